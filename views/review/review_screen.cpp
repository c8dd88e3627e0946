#include "views/review/review_screen.h"

#include "models/tables/book_grids.h"
#include "models/tables/desk_grids.h"
#include "models/tables/reconciliation_grids.h"
#include "models/tables/review_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/problems.h"
#include "models/tables/wording/standing.h"
#include "views/administration/keeping_dialogs.h"
#include "views/books/adjustment_forms.h"
#include "views/books/drill.h"
#include "views/review/sign_off.h"
#include "views/today/day_actions.h"

namespace tuoguan {

using desk::Stage;

ReviewScreen::ReviewScreen(Session& session) : Screen(session)
{
    const desk::FundDay& day = m_view.standing;
    const auto isOpen = [&] { return !day.isSigned() && day.day > day.fund.openingDay; };
    const auto isToDecide = [&] { return day.stage == Stage::Submitted && mayDecide(session, *day.signOff); };
    addCommand(command("importTable", Text::tr("Import files…"), [&] { importChosenFiles(session); }), isOpen);
    addCommand(command("overridePrice", Text::tr("Override a price…"),
                       [&] { requestPriceOverride(session, day.day, selectedSecurity()); }),
               isOpen);
    addCommand(primary(command("run", Text::tr("Run the day-end"), [&] { runDayEnd(session); })), [&] {
        return day.day > day.fund.openingDay &&
               (day.stage == Stage::NotRun || day.stage == Stage::Stale || day.stage == Stage::Stopped);
    });
    addCommand(primary(command("submit", Text::tr("Submit for signing"), [&] { submitDay(session, m_view); })),
               [&] { return day.canSubmit(); });
    addCommand(button("return", Text::tr("Return…"), [&] { sendBack(session, Approval(*day.signOff)); }), isToDecide);
    addCommand(primary(button("sign", Text::tr("Sign…"), [&] { signDays(session, {day}); })), isToDecide);
    addCommand(button("reopen", Text::tr("Reopen…"), [&] { revoke(session, Approval(*day.signOff)); }),
               [&] { return day.isSigned() && session.desk.may(desk::Right::Sign); });
    addCommand(button("prove", Text::tr("Prove this day") + "…", [&] { proveDay(session); }),
               [&] { return day.isSigned(); });
    addCommand(primary(button("confirmation", Text::tr("Save the confirmation…"), [this] { saveConfirmation(); })),
               [&] { return day.isSigned(); });

    m_version->setObjectName("version");
    m_version->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_comparison->tabs->addTab(m_flags, {});
    m_layout->addLayout(m_bar);
    m_layout->addWidget(m_headline);
    m_layout->addWidget(m_problems);
    m_layout->addWidget(m_comparison, 1000);
    m_layout->addStretch(1);
    setFocusProxy(m_fund);

    connect(m_version, &QComboBox::activated, this, [this] { showVersion(m_version->currentData().toInt()); });
    for (GridView* grid : {m_problems, m_comparison->differences, m_comparison->lines, m_flags})
        connect(grid, &GridView::opened, this,
                [this, grid](std::size_t line) { drill(m_session, m_view, grid->grid().lines.at(line)); });
}

void ReviewScreen::addCommand(QPushButton* action, std::function<bool()> applies)
{
    m_bar->addWidget(action);
    m_commands.emplace_back(action, std::move(applies));
}

void ReviewScreen::refresh()
{
    m_fund->refresh();
    showVersion(0);
}

void ReviewScreen::showVersion(int version)
{
    const bool hasFund = !m_session.fund.empty();
    m_view = hasFund ? got(desk::dayView(m_session.desk, m_session.fund, m_session.day, version)) : desk::DayView();
    const desk::FundDay& day = m_view.standing;
    const bool isCurrent = hasFund && (!day.summary || day.summary->isCurrent);

    m_version->clear();
    for (const DaySummary& one : m_view.versions)
        m_version->addItem(Text::tr("Version %1, %2").arg(one.version).arg(shown(one.made.at.substr(5, 11))),
                           one.version);
    m_version->setCurrentIndex(std::max(0, m_version->findData(version)));
    m_version->setVisible(m_view.versions.size() > 1);
    m_stage->say(isCurrent ? statusOf(day.stage) : GridCell(hasFund ? Text::tr("Superseded") : QString(), Tone::Done));
    m_headline->say(headline());
    m_problems->setGrid(problemsGrid(day.problems));
    m_problems->setVisible(day.stage == Stage::Stopped);
    for (const auto& [action, applies] : m_commands)
        action->setVisible(isCurrent && applies());

    m_comparison->setVisible(day.summary.has_value());
    if (!day.summary)
        return;
    m_comparison->showTables(day.summary->review, valuationOf(m_view.books.book),
                             m_view.theirs ? &*m_view.theirs : nullptr, m_view.theirFile ? m_view.theirFile->id : 0);
    m_flags->setGrid(flagsGrid(m_view.books), Text::tr("Nothing is flagged on this day."));
    m_comparison->tabs->setTabText(1, Text::tr("Flags (%1)").arg(m_view.books.flags.size()));
}

GridCell ReviewScreen::headline() const
{
    const desk::FundDay& day = m_view.standing;
    if (m_session.fund.empty())
        return {Text::tr("This book has no funds yet. Take one on from its valuation table."), Tone::Waiting};
    if (day.day < day.fund.openingDay)
        return {Text::tr("This fund's books open on %1.").arg(shown(day.fund.openingDay)), Tone::Done};
    if (day.stage == Stage::Stopped)
        return {Text::tr("The day-end is stopped for this fund. Import a corrected file, or withdraw the faulty one "
                         "under Files."),
                Tone::Bad};
    if (!day.summary || day.stage == Stage::Opening || day.stage == Stage::Stale)
        return {describe(day), statusOf(day.stage).tone};

    QStringList lines{describe(day.summary->review)};
    if (m_view.theirFile)
        lines[0] += "  " + Text::tr("Their table: %1").arg(shown(m_view.theirFile->name));
    if (const Problems warnings =
            m_view.theirs ? warningsOf(valuationOf(m_view.books.book), *m_view.theirs) : Problems();
        !warnings.empty())
        lines << describe(warnings, 1);
    lines << Text::tr("%1: %2").arg(Text::tr("Reconciliation"), summaryOf(day.reconciled).text);
    if (day.signOff)
        lines << historyOf(*day.signOff, m_view.people);
    return {lines.join('\n'), day.summary->review.verdict == Verdict::Match && day.reconciled.openBreaks == 0
                                  ? Tone::Good
                                  : Tone::Warning};
}

std::string ReviewScreen::selectedSecurity() const
{
    for (const GridView* grid : {m_comparison->differences, m_comparison->lines}) {
        for (const Grid::Line& line : grid->selectedOf(grid->grid().lines)) {
            if (line.account)
                return line.account->detail;
        }
    }
    const Problems& problems = m_view.standing.problems;
    if (const auto missing = std::ranges::find(problems, Cause::MissingPrice, &Problem::cause);
        missing != problems.end())
        return missing->found;
    const std::vector<Difference> differences = m_view.standing.summary.value_or(DaySummary()).review.differences;
    const auto price = std::ranges::find(differences, DifferenceKind::InPrice, &Difference::kind);
    return price != differences.end() ? price->subject : std::string();
}

void ReviewScreen::saveConfirmation()
{
    saveConfirmations(m_session,
                      got(desk::confirmations(m_session.desk, m_session.day, m_session.day, m_session.fund)));
}

} // namespace tuoguan
