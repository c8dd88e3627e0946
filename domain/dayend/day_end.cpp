#include "domain/dayend/day_end.h"

#include "domain/dayend/steps.h"

namespace tuoguan {
namespace {

void bookManualEntries(Bookkeeper& keeper)
{
    for (const Entry& entry : keeper.inputs.activity.manualEntries) {
        if (entry.date == keeper.today())
            keeper.post(entry);
    }
}

} // namespace

void bookCalendarDay(Bookkeeper& keeper)
{
    closeYear(keeper);
    accrueFees(keeper);
    accrueExpenses(keeper);
    bookEntitlements(keeper);
    bookTrades(keeper);
    bookFlows(keeper);
    bookPlacements(keeper);
    moveCash(keeper);
    bookManualEntries(keeper);
    accrueBankInterest(keeper);
}

Checked<DayEnd> runDayEnd(const Book& previous, const DayInputs& inputs)
{
    const Checked<Date> valuationDay = inputs.calendar.nextValuationDay(previous.date);
    if (!valuationDay)
        return fail(valuationDay.error());

    Bookkeeper keeper{.previous = previous, .inputs = inputs, .book = previous};
    try {
        while (keeper.today() < *valuationDay && keeper.problems.empty()) {
            ++keeper.book.date;
            keeper.problems = missingTerms(keeper.terms());
            if (keeper.problems.empty())
                bookCalendarDay(keeper);
        }
        if (keeper.problems.empty())
            markPositions(keeper);
        if (keeper.problems.empty())
            splitBetweenClasses(keeper);
        flagUnattendedBalances(keeper);
    } catch (const std::overflow_error&) {
        return fail(Cause::AmountTooLarge, keeper.today().iso());
    }
    if (!keeper.problems.empty())
        return fail(std::move(keeper.problems));
    if (inputs.calendar.isProvisional(*valuationDay))
        keeper.flags.push_back({.kind = FlagKind::ProvisionalCalendar, .date = *valuationDay});
    return DayEnd{std::move(keeper.book), std::move(keeper.journal), std::move(keeper.flags)};
}

} // namespace tuoguan
