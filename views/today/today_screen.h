#pragma once

#include "views/today/agenda_view.h"
#include "views/today/day_actions.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {

/// What is due and what is wrong, worst first.
class TodayScreen : public Screen
{
public:
    explicit TodayScreen(Session& session);
    void refresh() override;

private:
    void showWhatIsDue();
    [[nodiscard]] GridCell nextStep() const;
    [[nodiscard]] std::vector<desk::FundDay> linesAt(desk::Stage stage) const;
    [[nodiscard]] std::vector<desk::FundDay> matchesToSign() const;

    desk::Today m_today;
    Badge* m_next = new Badge(Badge::Style::Banner, "nextStep");
    InputsBar* m_inputs = new InputsBar;
    GridView* m_grid = new GridView("today", Text::tr("Today"));
    QLabel* m_agendaTitle = plainLabel({}, "hint");
    AgendaView* m_agenda = new AgendaView(m_session, GridView::Size::Fitted);
    QPushButton* m_takeOn;
    QPushButton* m_corrections;
    QPushButton* m_run;
    QPushButton* m_submit;
    QPushButton* m_sign;
};

} // namespace tuoguan
