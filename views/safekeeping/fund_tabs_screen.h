#pragma once

#include "views/safekeeping/filings_view.h"

#include <QTabWidget>

namespace tuoguan {

/// A screen of tabs about the session's fund. Only the tab in sight is read.
class FundTabsScreen : public Screen
{
public:
    FundTabsScreen(Session& session, const QString& title);

    void refresh() override;

protected:
    /// The page goes in a tab, and `fill` is called whenever it must be read.
    void addTab(QWidget* page, const QString& title, std::function<void()> fill);
    void addFilings(const char* name, std::function<safekeeping::Record()> blank, const QString& purpose);
    /// Opening a line of the grid shows the row or the request behind it.
    GridView* traced(GridView* grid);
    /// Goes to a fund's first tab.
    void chooseFund(const std::string& code);

    FundPicker* m_fund = new FundPicker(m_session);
    QHBoxLayout* m_bar;
    QTabWidget* m_tabs = new QTabWidget;

private:
    std::vector<std::function<void()>> m_fills;
};

/// One above another. The last takes the room that is left.
[[nodiscard]] QWidget* pageOf(QLayout* bar, std::initializer_list<QWidget*> parts);

} // namespace tuoguan
