#include "models/tables/fee_grids.h"

#include "models/tables/wording/findings.h"
#include "models/tables/wording/instruction_words.h"

namespace tuoguan {
namespace {

GridCell standingOf(const desk::FeeLine& line, bool isComplete, Date today)
{
    if (!isComplete)
        return {Text::tr("Still accruing"), Tone::Waiting};
    if (line.claimed && !line.isAgreed())
        return {Text::tr("The claim differs by %1").arg(shown(*line.claimed - line.accrued)), Tone::Bad};
    if (line.unpaid().isNegative())
        return {Text::tr("Overpaid"), Tone::Bad};
    if (line.unpaid().isZero())
        return {Text::tr("Paid"), Tone::Good};
    const QString next = line.pending   ? Text::tr("Instruction %1 is in hand").arg(shown(line.pending->id))
                         : line.claimed ? Text::tr("Agreed, to be paid")
                                        : Text::tr("To be agreed with the manager");
    return line.due && *line.due < today ? GridCell(Text::tr("%1: %2").arg(Text::tr("Past due"), next), Tone::Bad)
                                         : GridCell(next, Tone::Waiting);
}

} // namespace

QString nameOf(Fee fee)
{
    return nameOf(instructions::natureOf(fee));
}

Grid feeTotalsGrid(const desk::FeeMonth& month, Date today)
{
    Grid grid{{Text::tr("Fees"), Text::tr("Status"), Text::tr("Accrued in the month"), Text::tr("Manager's claim"),
               Text::tr("Owed from before"), Text::tr("Paid since"), Text::tr("Unpaid"), Text::tr("Pay by"),
               Text::tr("How it is paid")}};
    for (const desk::FeeLine& line : month.lines) {
        grid.add({nameOf(line.fee), standingOf(line, month.statement.isComplete, today), line.accrued, line.claimed,
                  line.earlier, line.paid, line.unpaid(), line.due,
                  withClause(line.rule.isAutomatic ? Text::tr("Automatically") : Text::tr("On an instruction"),
                             line.rule.due.clause)});
    }
    return grid;
}

Grid feeDaysGrid(const FeeStatement& statement)
{
    std::map<std::pair<Fee, std::string>, std::vector<const FeeStatement::Day*>> groups;
    for (const FeeStatement::Day& day : statement.days)
        groups[{day.fee, day.shareClass}].push_back(&day);

    Grid grid{{Text::tr("Fees"), Text::tr("Class"), Text::tr("Date"), Text::tr("Base of the fee"),
               Text::tr("Annual rate"), Text::tr("Days in the year"), Text::tr("Amount")}};
    for (const auto& [key, days] : groups) {
        Money total;
        for (const FeeStatement::Day* day : days) {
            const DailyAccrual& accrual = day->accrual;
            grid.add({nameOf(key.first), key.second, day->day, accrual.base, percent(accrual.rate),
                      GridCell::count(accrual.daysInYear), accrual.amount()});
            total += accrual.amount();
        }
        grid.add({nameOf(key.first), key.second, Text::tr("Total"), {}, {}, {}, total}).isStrong = true;
    }
    return grid;
}

} // namespace tuoguan
