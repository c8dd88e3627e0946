#include "models/tables/reconciliation_grids.h"

#include "models/tables/cash_grids.h"
#include "models/tables/wording/findings.h"

namespace tuoguan {
namespace {

using reconciliation::Finding;

QString partsIn(const std::set<std::string>& parts)
{
    QStringList names;
    for (const std::string& part : parts) {
        names << (part == reconciliation::cashPart       ? Text::tr("money")
                  : part == reconciliation::reservePart  ? Text::tr("the reserve")
                  : part == reconciliation::depositsPart ? Text::tr("deposits")
                  : part == reconciliation::tradesPart
                      ? Text::tr("trades")
                      : Text::tr("holdings in %1")
                            .arg(language() == Language::Chinese && !chart::marketName(part).empty()
                                     ? shown(chart::marketName(part))
                                     : shown(part)));
    }
    return names.join(Text::tr(", ", "between the items of a list"));
}

QString kindOf(const Finding& finding)
{
    return nth(
        finding.kind,
        {finding.isLateReceipt() ? Text::tr("Receivable is late") : Text::tr("In our books, not on the statement"),
         Text::tr("On the statement, not in our books"), Text::tr("A trade that the manager lacks"),
         Text::tr("A trade that we lack"), Text::tr("The balances differ"), Text::tr("The deposit differs"),
         Text::tr("The holding differs"), Text::tr("The statement's balances do not follow"),
         Text::tr("Paid with no instruction"), Text::tr("Above the fund's threshold"),
         Text::tr("With a blocked account"), Text::tr("With another fund"),
         Text::tr("Not one of the fund's open accounts")});
}

GridCell figureOf(const reconciliation::Figure& figure)
{
    return figure.amount ? GridCell(figure.amount) : GridCell(figure.quantity);
}

GridCell gapOf(const Finding& finding)
{
    const auto& [ours, theirs] = std::tie(finding.ours, finding.theirs);
    return ours.amount && theirs.amount       ? GridCell(*theirs.amount - *ours.amount)
           : ours.quantity && theirs.quantity ? GridCell(*theirs.quantity - *ours.quantity)
                                              : GridCell();
}

QString contentOf(const Finding& finding)
{
    const std::optional<Quantity> traded = finding.ours.quantity ? finding.ours.quantity : finding.theirs.quantity;
    return ((finding.entry ? nameOf(*finding.entry) : QString()) + ' ' + shown(finding.subject) + ' ' +
            (finding.isUnmatched() && traded ? Text::tr("%1: %2").arg(Text::tr("Quantity"), GridCell(traded).text)
                                             : QString()))
        .trimmed();
}

} // namespace

GridCell statusOf(const Reconciled& state)
{
    if (state.openBreaks > 0)
        return {Text::tr("Open breaks: %1").arg(state.openBreaks), Tone::Bad};
    if (state.isDue)
        return {Text::tr("To reconcile after the day-end"), Tone::Waiting};
    if (!state.coverage || state.coverage->compared.empty())
        return {Text::tr("Not reconciled"), Tone::Waiting};
    return state.coverage->missing.empty() ? GridCell(Text::tr("Reconciled"), Tone::Good)
                                           : GridCell(Text::tr("Reconciled in part"), Tone::Warning);
}

GridCell summaryOf(const Reconciled& state)
{
    GridCell cell = statusOf(state);
    QStringList parts{cell.text};
    if (state.isDue && state.coverage)
        parts << Text::tr("The books have changed: run the day-end again");
    if (state.coverage && !state.coverage->compared.empty())
        parts << Text::tr("Compared: %1").arg(partsIn(state.coverage->compared));
    if (state.coverage && !state.coverage->missing.empty())
        parts << Text::tr("No statement for: %1").arg(partsIn(state.coverage->missing));
    return {parts.join("  ·  "), cell.tone};
}

QString describe(const Finding& finding)
{
    QStringList parts{kindOf(finding), contentOf(finding)};
    for (const auto& [side, figure] : {std::pair(Text::tr("Our figure"), figureOf(finding.ours)),
                                       {Text::tr("Their figure"), figureOf(finding.theirs)}}) {
        if (!figure.text.isEmpty())
            parts << side + ' ' + figure.text;
    }
    parts.removeAll(QString());
    return parts.join(Text::tr("; "));
}

Grid reconciliationsGrid(const std::vector<desk::ReconciliationLine>& lines, Date today)
{
    Grid grid{{Text::tr("Code"), Text::tr("Fund"), Text::tr("Oldest break, in days"), Text::tr("Status")}};
    for (const desk::ReconciliationLine& one : lines)
        grid.add({one.fund.code, one.fund.name,
                  one.oldestBreak ? GridCell::count(std::max(0, today - *one.oldestBreak)) : GridCell(),
                  summaryOf(one.state)});
    return grid;
}

Grid breaksGrid(const std::vector<StoredBreak>& breaks, const desk::People& people, Date today)
{
    Grid grid{{Text::tr("No."), Text::tr("Status"), Text::tr("Kind"), Text::tr("Date"), Text::tr("Age in days"),
               Text::tr("Our figure"), Text::tr("Their figure"), Text::tr("Gap"), Text::tr("Owner"),
               Text::tr("Content")}};
    for (const StoredBreak& one : breaks) {
        const GridCell status =
            ranked(one.resolution, {{Text::tr("Unresolved"), one.finding.isAlarm() ? Tone::Bad : Tone::Warning},
                                    {Text::tr("Cleared"), Tone::Good},
                                    {Text::tr("Timing"), Tone::Good},
                                    {Text::tr("Matched by hand"), Tone::Done},
                                    {Text::tr("Explained"), Tone::Done}});
        const QString note = one.note.empty() ? QString()
                                              : "  " + Text::tr("%1: %2").arg(shown(desk::nameIn(people, one.closedBy)),
                                                                              shown(one.note));
        grid.add({GridCell::count(one.id), status, kindOf(one.finding), one.day, GridCell::count(one.ageOn(today)),
                  figureOf(one.finding.ours), figureOf(one.finding.theirs), gapOf(one.finding),
                  desk::nameIn(people, one.owner), contentOf(one.finding) + note})
            .source = one.finding.source;
    }
    return grid;
}

Grid matchesGrid(const reconciliation::Outcome& outcome)
{
    Grid grid{{Text::tr("Status"), Text::tr("In our books"), Text::tr("Our figure"), Text::tr("Their figure"),
               Text::tr("On the statement")}};
    const auto add = [&](const GridCell& status, const reconciliation::Match& match) {
        for (std::size_t index = 0; index < std::max(match.ours.size(), match.theirs.size()); ++index) {
            Grid::Line& line = grid.add({status, {}, {}, {}, {}});
            if (index < match.ours.size()) {
                const CashLine& ours = outcome.ours[match.ours[index]];
                line.cells[1] = describe(ours);
                line.cells[2] = ours.amount;
                line.source = ours.source;
            }
            if (index < match.theirs.size()) {
                const reconciliation::BankLine& theirs = outcome.theirs[match.theirs[index]];
                line.cells[3] = theirs.amount;
                line.cells[4] = shown(theirs.memo + ' ' + theirs.counterparty + ' ' + theirs.reference).simplified();
                line.source = theirs.source;
            }
        }
    };
    const GridCell unmatched(Text::tr("Unmatched"), Tone::Warning);
    add(unmatched, {outcome.matching.unmatched.ours, {}});
    add(unmatched, {{}, outcome.matching.unmatched.theirs});
    for (int number = 0; const reconciliation::Match& match : outcome.matching.matches) {
        GridCell status(Text::tr("Match %1").arg(++number), Tone::Good);
        status.order = number;
        add(status, match);
    }
    return grid;
}

notices::Draft draftOf(const reconciliation::Break& one, const std::string& clause)
{
    const InChinese chinese;
    return {kindOf(one.finding).toStdString(),
            Text::tr("Reconciling %1, we found: %2.").arg(shown(one.day), describe(one.finding)).toStdString(), clause};
}

} // namespace tuoguan
