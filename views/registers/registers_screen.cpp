#include "models/desk/calendars.h"
#include "models/tables/register_grids.h"
#include "views/list_screens.h"
#include "views/notices/notice_dialogs.h"
#include "views/reference/reference_forms.h"
#include "views/registers/holders_dialog.h"
#include "views/safekeeping/fund_tabs_screen.h"
#include "views/today/day_actions.h"
#include "views/widgets/grid_view.h"

#include <QCalendarWidget>
#include <QTextCharFormat>

namespace tuoguan {
namespace {

class RegistersScreen : public FundTabsScreen
{
public:
    explicit RegistersScreen(Session& session) : FundTabsScreen(session, Text::tr("Holders and dealing"))
    {
        QPushButton* import = command("importRegister", Text::tr("Import a register…"), [this] {
            if (const QStringList paths = chooseTables(this, Text::tr("Holder register")); !paths.isEmpty())
                importPaths(m_session, paths);
        });
        addTab(pageOf(across({nullptr, import, m_holders}), {m_findings, m_ties, m_versions}),
               Text::tr("Holder register"), [this] { listVersions(); });
        addTab(pageOf(across({nullptr, m_chase}), {m_dues}), Text::tr("Registers due"), [this] { listDues(); });
        addFilings(
            "calls", [&] { return RegisterCall{session.day}; },
            Text::tr("The record day of a holders' meeting, or any other day of which we want a register. It is then "
                     "chased."));
        addTab(pageOf(across({plainLabel(Text::tr("Applied for since")), m_since, nullptr}), {m_days, traced(m_flows)}),
               Text::tr("Confirmations of dealing"), [this] { listDealing(); });
        addOpenPeriods();

        connect(m_versions, &GridView::selectionChanged, this, [this] { showVersion(); });
        connect(m_versions, &GridView::opened, this, [this] { openHolders(); });
        connect(m_dues, &GridView::selectionChanged, this, [this] {
            const std::vector<RegisterDue> chosen = m_dues->selectedOf(m_view.dues);
            m_chase->setEnabled(chosen.size() == 1 && chosen[0].day <= m_view.today &&
                                m_view.currentOf(chosen[0].day) == nullptr);
        });
        connect(m_since, &QDateEdit::dateChanged, this, [this] { listDealing(); });
    }

private:
    void addOpenPeriods()
    {
        m_calendar->setObjectName("calendar");
        m_calendar->setLocale(QLocale(language() == Language::Chinese ? QLocale::Chinese : QLocale::English));
        m_calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
        m_calendar->setSelectionMode(QCalendarWidget::NoSelection);
        m_calendar->setFixedSize(460, 380);
        auto* both = new QWidget;
        auto* layout = new QHBoxLayout(both);
        layout->setContentsMargins({});
        layout->addWidget(m_calendar, 1, Qt::AlignTop);
        layout->addWidget(traced(m_periods), 1);
        addTab(pageOf(across({m_opening, nullptr,
                              command("addPeriod", Text::tr("Add an open period…"),
                                      [this] { requestPeriod(m_session); })}),
                      {both}),
               Text::tr("Calendar of open periods"), [this] { listPeriods(); });
        connect(m_periods, &GridView::selectionChanged, this, [this] {
            for (const limits::Period& one : m_periods->selectedOf(m_dealing.periods))
                m_calendar->setCurrentPage(one.start.year(), one.start.month());
        });
    }

    void readRegisters()
    {
        m_view =
            m_session.fund.empty() ? desk::RegistersView() : got(desk::registersView(m_session.desk, m_session.fund));
    }

    void listVersions()
    {
        readRegisters();
        m_versions->setGrid(registerVersionsGrid(m_view),
                            Text::tr("No register of this fund has come. Import one, or drop it on the window."));
        if (m_versions->selectedLines().empty())
            m_versions->selectLine(0);
        showVersion();
    }

    void showVersion()
    {
        const std::vector<desk::RegisterVersion> chosen = m_versions->selectedOf(m_view.versions);
        const bool isOne = chosen.size() == 1;
        m_holders->setEnabled(isOne);
        m_findings->say(isOne ? findingsIn(chosen[0], m_view.rules) : GridCell());
        m_ties->setGrid(isOne ? classTiesGrid(chosen[0]) : Grid());
        m_ties->setVisible(isOne && !chosen[0].ties.empty());
    }

    void openHolders()
    {
        showHolders(m_session, m_versions->selectedOf(m_view.versions).at(0).id, std::vector(m_view.versions));
    }

    void listDues()
    {
        readRegisters();
        m_dues->setGrid(registerDuesGrid(m_view), Text::tr("No register is due."));
        const auto isMissing = [this](const RegisterDue& due) {
            return due.day <= m_view.today && m_view.currentOf(due.day) == nullptr;
        };
        if (m_dues->selectedLines().empty())
            m_dues->selectLine(
                static_cast<std::size_t>(std::ranges::find_if(m_view.dues, isMissing) - m_view.dues.begin()));
    }

    void chase()
    {
        const RegisterDue due = m_dues->selectedOf(m_view.dues).at(0);
        draftFinding(m_session, m_session.fund, chaserFor(shown(due.day) + "的基金份额持有人名册", due.duty));
    }

    void readDealing(Date first)
    {
        m_dealing = m_session.fund.empty() ? desk::DealingView()
                                           : got(desk::dealingView(m_session.desk, m_session.fund, first, never));
    }

    void listDealing()
    {
        readDealing(m_since->day());
        m_days->setGrid(netRedemptionsGrid(m_dealing));
        m_days->setVisible(!m_dealing.days.empty());
        m_flows->setGrid(dealingGrid(m_dealing), Text::tr("The registrar has confirmed nothing for these days."));
    }

    void listPeriods()
    {
        readDealing(never);
        m_opening->say(m_dealing.isPeriodic ? Text::tr("Days in bold green are open. Dealing on any other is flagged.")
                                            : Text::tr("This fund is open on every trading day."));
        m_periods->setGrid(openPeriodsGrid(m_dealing.periods, m_session.desk.today()),
                           Text::tr("No open period is on file."));
        QTextCharFormat open;
        open.setFontWeight(QFont::Bold);
        open.setForeground(QColor("#14532d"));
        open.setBackground(QColor("#cdeed8"));
        const Calendar days = got(desk::calendar(m_session.desk));
        m_calendar->setDateTextFormat({}, {});
        for (const limits::Period& one : m_dealing.periods) {
            for (Date day = one.start; day <= std::min(one.end, one.start + 366); ++day) {
                if (days.counts(day).value_or(true))
                    m_calendar->setDateTextFormat(qDateOf(day), open);
            }
        }
        const auto next = std::ranges::find_if(m_dealing.periods,
                                               [this](const limits::Period& one) { return one.end >= m_session.day; });
        const Date page = next != m_dealing.periods.end() ? next->start : m_session.day;
        m_calendar->setSelectedDate(qDateOf(m_session.day));
        m_calendar->setCurrentPage(page.year(), page.month());
        tintWeekends(*m_calendar);
    }

    desk::RegistersView m_view;
    desk::DealingView m_dealing;
    Badge* m_findings = new Badge(Badge::Style::Banner, "findings");
    GridView* m_ties = new GridView("classTies", Text::tr("Holder register"), GridView::Size::Fitted);
    GridView* m_versions = new GridView("registers", Text::tr("Holder register"));
    QPushButton* m_holders = primary(button("showHolders", Text::tr("Holders…"), [this] { openHolders(); }));
    GridView* m_dues = new GridView("registerDues", Text::tr("Registers due"));
    QPushButton* m_chase = primary(command("chase", Text::tr("Chase in writing…"), [this] { chase(); }));
    DateField* m_since = new DateField("since", m_session.day.plusMonths(-1));
    GridView* m_days = new GridView("netRedemptions", Text::tr("Confirmations of dealing"), GridView::Size::Fitted);
    GridView* m_flows = new GridView("dealing", Text::tr("Confirmations of dealing"));
    Badge* m_opening = new Badge(Badge::Style::Inline, "opening");
    QCalendarWidget* m_calendar = new QCalendarWidget;
    GridView* m_periods = new GridView("openPeriods", Text::tr("Calendar of open periods"));
};

} // namespace

Screen* makeRegistersScreen(Session& session)
{
    return new RegistersScreen(session);
}

} // namespace tuoguan
