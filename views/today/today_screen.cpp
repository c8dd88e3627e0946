#include "views/today/today_screen.h"

#include "models/demo/demo_book.h"
#include "models/tables/desk_grids.h"
#include "views/funds/fund_forms.h"
#include "views/review/sign_off.h"

namespace tuoguan {

using desk::Stage;

constexpr int mostFundsToWaitFor = 50;

TodayScreen::TodayScreen(Session& session)
    : Screen(session), m_takeOn(primary(command("takeOn", Text::tr("Take on a fund…"), [&] { takeOnFund(session); }))),
      m_corrections(command("corrections", Text::tr("Import the demo's corrected files"),
                            [&] { importPaths(session, {demo::correctionsFor(session.desk)}); })),
      m_run(command("run", Text::tr("Run the day-end"), [&] { runDayEnd(session); })),
      m_submit(command("submitMatches", {}, [this] { submitMatches(m_session, linesAt(Stage::Matches)); })),
      m_sign(button("signMatches", {}, [this] { signDays(m_session, matchesToSign()); }))
{
    m_layout->addLayout(
        across({plainLabel(Text::tr("Today"), "title"), nullptr, m_takeOn,
                command("importFiles", Text::tr("Import files…"), [&] { importChosenFiles(session); }),
                command("importFolder", Text::tr("Import a folder…"), [&] { importChosenFolder(session); }), m_run,
                m_submit, m_sign}));
    m_next->layout()->addWidget(m_corrections);
    m_layout->addWidget(m_agendaTitle);
    m_layout->addWidget(m_agenda);
    m_layout->addWidget(m_next);
    m_layout->addLayout(across({m_inputs, nullptr}));
    m_layout->addWidget(m_grid, 1);
    setFocusProxy(m_grid);
    m_agenda->onChanged = [this] { showWhatIsDue(); };
    connect(m_grid, &GridView::opened, this, [this](std::size_t line) {
        m_session.fund = m_today.lines.at(line).fund.code;
        m_session.day = m_today.lines.at(line).day;
        emit m_session.placeWanted(Place::Review);
    });
}

void TodayScreen::refresh()
{
    std::optional<desk::Today> ahead = std::exchange(m_session.readAhead, {});
    m_today =
        ahead && ahead->day == m_session.day ? std::move(*ahead) : got(desk::today(m_session.desk, m_session.day));
    // A trial signs nothing, so an earlier day that matched is done with.
    if (m_session.desk.kind() == desk::BookKind::Trial)
        std::erase_if(m_today.lines, [this](const desk::FundDay& one) {
            return one.day < m_today.day && one.stage == Stage::Matches && one.reconciled.openBreaks == 0;
        });
    m_grid->setGrid(todayGrid(m_today), Text::tr("No fund has work on this day."));
    m_inputs->showFor(m_today);
    m_agenda->mostLines = m_session.window->height() < 640 ? 2 : 6;
    if (m_today.fundsInBook > mostFundsToWaitFor)
        m_agenda->refreshInBackground();
    else
        m_agenda->refresh();
    m_takeOn->setVisible(m_today.fundsInBook == 0);
    const bool hasSlips =
        linesAt(Stage::NotRun).empty() && !m_today.lines.empty() && m_today.lines.front().stage <= Stage::NoTable;
    m_corrections->setVisible(m_session.desk.kind() == desk::BookKind::Demo && hasSlips);

    const std::size_t matches = linesAt(Stage::Matches).size();
    m_submit->setText(Text::tr("Submit the matches (%1)").arg(matches));
    m_submit->setEnabled(matches > 0);
    m_sign->setText(Text::tr("Sign the matches (%1)").arg(matchesToSign().size()));
    m_sign->setEnabled(!matchesToSign().empty());
    m_sign->setVisible(m_session.desk.may(desk::Right::Sign));
    const bool needsRun =
        !linesAt(Stage::NotRun).empty() || !linesAt(Stage::Stale).empty() || !linesAt(Stage::Stopped).empty();
    setPrimary(m_run, needsRun);
    setPrimary(m_submit, !needsRun && matches > 0);
    setPrimary(m_sign, m_sign->isEnabled());
}

void TodayScreen::showWhatIsDue()
{
    const std::size_t due = m_agenda->grid().lines.size();
    m_agendaTitle->setText(m_agenda->isGathering() ? Text::tr("Gathering what is to do…")
                                                   : Text::tr("To do as of %1: %2. Double-click one to deal with it.")
                                                         .arg(shown(m_session.desk.today()))
                                                         .arg(due));
    m_agendaTitle->setVisible(due > 0 || m_agenda->isGathering());
    m_agenda->setVisible(due > 0);
    m_next->say(m_session.desk.may(desk::Right::Operate) ? nextStep() : GridCell());
}

std::vector<desk::FundDay> TodayScreen::linesAt(Stage stage) const
{
    std::vector<desk::FundDay> lines;
    std::ranges::copy_if(m_today.lines, std::back_inserter(lines),
                         [&](const desk::FundDay& line) { return line.stage == stage; });
    return lines;
}

std::vector<desk::FundDay> TodayScreen::matchesToSign() const
{
    std::vector<desk::FundDay> lines = linesAt(Stage::Submitted);
    std::erase_if(lines, [&](const desk::FundDay& line) {
        return line.signOff->outcome != Outcome::Agreed || !mayDecide(m_session, *line.signOff);
    });
    return lines;
}

GridCell TodayScreen::nextStep() const
{
    const auto count = [this](std::initializer_list<Stage> stages) {
        return std::ranges::count_if(m_today.lines,
                                     [&](const auto& line) { return std::ranges::count(stages, line.stage) > 0; });
    };
    if (m_today.fundsInBook == 0)
        return {Text::tr("This book has no funds yet. Take one on from its valuation table."), Tone::Waiting};
    if (count({Stage::NotRun, Stage::Stale}) > 0 && !m_today.needsPrices)
        return {Text::tr("Files are in. Run the day-end (F5)."), Tone::Waiting};
    if (m_today.needsPrices && count({Stage::NotRun, Stage::Stopped}) > 0)
        return {
            Text::tr("Drop the day's files, or their folder, on this window: prices, trades and the managers' tables."),
            Tone::Waiting};
    if (const auto wrong = count({Stage::Stopped, Stage::Returned, Stage::Differs, Stage::NoTable, Stage::Suspended});
        wrong > 0)
        return {Text::tr("Fund-days that need a look: %1. Double-click one to see why.").arg(wrong), Tone::Warning};
    if (const std::size_t days = matchesToSign().size(); days > 0)
        return {Text::tr("Matches that wait for your signature: %1.").arg(days), Tone::Waiting};
    if (m_today.pendingAdjustments > 0)
        return {Text::tr("Requests waiting under Approvals: %1.").arg(m_today.pendingAdjustments), Tone::Waiting};
    if (count({Stage::Matches}) > 0)
        return {Text::tr("Submit the matches for signing."), Tone::Waiting};
    if (count({Stage::Submitted}) > 0)
        return {Text::tr("Waiting for a supervisor to sign."), Tone::Waiting};
    if (!m_today.isValuationDay)
        return {Text::tr("This is not a valuation day."), Tone::Done};
    if (m_agenda->isGathering() || !m_agenda->grid().lines.empty())
        return {Text::tr("The day-end is done."), Tone::Good};
    return {Text::tr("Nothing is left to do on this day. Drop the next day's files on this window when they come."),
            Tone::Good};
}

} // namespace tuoguan
