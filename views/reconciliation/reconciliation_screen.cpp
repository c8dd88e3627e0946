#include "models/desk/breaks.h"
#include "models/tables/reconciliation_grids.h"
#include "views/list_screens.h"
#include "views/notices/notice_dialogs.h"
#include "views/safekeeping/fund_tabs_screen.h"
#include "views/today/day_actions.h"
#include "views/widgets/form.h"

namespace tuoguan {
namespace {

class ReconciliationScreen : public FundTabsScreen
{
public:
    explicit ReconciliationScreen(Session& session) : FundTabsScreen(session, Text::tr("Reconciliation"))
    {
        m_bar->addWidget(
            primary(command("importFiles", Text::tr("Import statements…"), [&] { importChosenFiles(session); })));
        m_layout->insertWidget(1, m_headline);
        addTab(pageOf(across({nullptr, m_tell, m_assign, m_reopen, m_explain, m_match}), {m_breaks}),
               Text::tr("Breaks"), [this] {
                   load();
                   m_breaks->setGrid(breaksGrid(m_view.breaks, m_view.people, m_session.desk.today()),
                                     m_view.state.coverage
                                         ? Text::tr("There are no breaks.")
                                         : Text::tr("Import the bank's statement, the depositories' holdings and the "
                                                    "manager's trades. They are matched once the day-end has run."));
                   showChosen();
               });
        addTab(pageOf(nullptr, {m_matches}), Text::tr("Cash, line by line"), [this] {
            load();
            m_matches->setGrid(m_view.outcome ? matchesGrid(*m_view.outcome) : Grid(),
                               Text::tr("No cash has been matched for this day."));
        });
        addTab(pageOf(nullptr, {m_all}), Text::tr("All funds"), [this] {
            load();
            m_lines = got(desk::reconciliations(m_session.desk, m_session.day));
            m_all->setGrid(reconciliationsGrid(m_lines, m_session.desk.today()));
        });
        connect(m_all, &GridView::opened, this, [this](std::size_t line) { chooseFund(m_lines.at(line).fund.code); });
        connect(m_breaks, &GridView::selectionChanged, this, [this] { showChosen(); });
    }

private:
    using Closing = desk::Result<> (*)(desk::Desk&, const std::vector<std::int64_t>&, const std::string&);

    void load()
    {
        m_view = m_session.fund.empty() ? desk::ReconciliationView()
                                        : got(desk::reconciliationOf(m_session.desk, m_session.fund, m_session.day));
        m_headline->say(summaryOf(m_view.state));
    }

    [[nodiscard]] std::vector<StoredBreak> chosen() const
    {
        return m_breaks->grid().lines.size() == m_view.breaks.size() ? m_breaks->selectedOf(m_view.breaks)
                                                                     : std::vector<StoredBreak>();
    }

    [[nodiscard]] std::vector<std::int64_t> chosenIds() const
    {
        std::vector<std::int64_t> ids;
        std::ranges::transform(chosen(), std::back_inserter(ids), &StoredBreak::id);
        return ids;
    }

    void showChosen()
    {
        const std::vector<StoredBreak> some = chosen();
        const bool areOpen = !some.empty() && std::ranges::all_of(some, &StoredBreak::isOpen);
        m_assign->setEnabled(areOpen);
        m_explain->setEnabled(areOpen);
        m_match->setEnabled(areOpen && some.size() > 1);
        m_tell->setEnabled(areOpen && some.size() == 1);
        m_reopen->setEnabled(some.size() == 1 && some[0].resolution >= reconciliation::Resolution::Matched);
    }

    void withNote(const QString& verb, Closing act)
    {
        QStringList lines;
        for (const StoredBreak& one : chosen())
            lines << describe(one.finding);
        const std::vector<std::int64_t> ids = chosenIds();
        if (withReason(m_session.window, verb, lines.mid(0, 10).join('\n'),
                       [&](const std::string& note) { return act(m_session.desk, ids, note); }))
            emit m_session.changed();
    }

    void assign()
    {
        Form form(m_session.window, Text::tr("Owner"), Text::tr("Save"));
        QComboBox* owner = form.addChoice("owner", Text::tr("Owner"), {});
        for (const User& user : m_view.owners)
            owner->addItem(shown(user.name), shown(user.login));
        const std::vector<std::int64_t> ids = chosenIds();
        if (form.run(
                [&] { return desk::assignBreaks(m_session.desk, ids, owner->currentData().toString().toStdString()); }))
            emit m_session.changed();
    }

    void tell()
    {
        const StoredBreak one = chosen().at(0);
        const CustodyRules& rules = m_view.rules;
        draftFinding(m_session, one.fund,
                     draftOf(one, one.finding.isLateReceipt() ? rules.chaseClause : rules.reconciliationClause));
    }

    desk::ReconciliationView m_view;
    std::vector<desk::ReconciliationLine> m_lines;
    Badge* m_headline = new Badge(Badge::Style::Banner, "headline");
    GridView* m_breaks = traced(new GridView("breaks", Text::tr("Breaks")));
    GridView* m_matches = traced(new GridView("matches", Text::tr("Cash, line by line")));
    GridView* m_all = new GridView("reconciliations", Text::tr("Reconciliation"));
    QPushButton* m_tell = command("tell", Text::tr("Notify the manager…"), [this] { tell(); });
    QPushButton* m_assign = command("assign", Text::tr("Assign…"), [this] { assign(); });
    QPushButton* m_reopen = command("reopen", Text::tr("Open again") + "…",
                                    [this] { withNote(Text::tr("Open again"), desk::reopenBreaks); });
    QPushButton* m_explain = command(
        "explain", Text::tr("Close with an explanation") + "…",
        [this] { withNote(Text::tr("Close with an explanation"), desk::explainBreaks); }, desk::Right::Sign);
    QPushButton* m_match = command("match", Text::tr("Match by hand") + "…",
                                   [this] { withNote(Text::tr("Match by hand"), desk::matchBreaks); });
};

} // namespace

Screen* makeReconciliationScreen(Session& session)
{
    return new ReconciliationScreen(session);
}

} // namespace tuoguan
