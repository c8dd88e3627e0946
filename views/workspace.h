#pragma once

#include "views/session.h"

#include <QListWidget>
#include <QStackedWidget>

namespace tuoguan {

/// The sidebar, the business date and the screens, for one user. Another user gets a new one.
class Workspace : public QWidget
{
    Q_OBJECT

public:
    Workspace(Session& session, Place place);

    [[nodiscard]] Place place() const;

signals:
    void standInWanted(tuoguan::Role role);
    void switchWanted();

private:
    void addPlaces();
    QWidget* makeTopBar();
    void goTo(Place place);
    void refresh();
    void stepDay(bool forward);

    Session& m_session;
    QListWidget* m_sidebar = new QListWidget;
    QStackedWidget* m_stack = new QStackedWidget;
    std::vector<Place> m_places;
    std::map<Place, Screen*> m_screens; // Made when first visited.
    DateField* m_date;
};

} // namespace tuoguan
