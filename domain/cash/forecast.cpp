#include "domain/cash/forecast.h"

#include "domain/dayend/steps.h"
#include "domain/fees/statement.h"
#include "domain/money/exact.h"

namespace tuoguan {
namespace {

using instructions::Instruction;
using Kind = Alert::Kind;

/// A sale that the holding does not cover is left out, and is among the keeper's problems.
Bookkeeper keptForward(const Book& close, const DayInputs& inputs, Date through)
{
    Bookkeeper keeper{.previous = close, .inputs = inputs, .book = close};
    while (keeper.today() < through && missingTerms(inputs.terms.on(keeper.today() + 1)).empty()) {
        ++keeper.book.date;
        bookCalendarDay(keeper);
    }
    return keeper;
}

std::vector<CashLine> linesOf(const Bookkeeper& keeper)
{
    std::vector<Placement> placements = keeper.previous.placements;
    std::ranges::copy(keeper.inputs.activity.placements, std::back_inserter(placements));
    return cashLinesOf(keeper.journal, placements);
}

Stream streamOf(const Instruction& one)
{
    using enum instructions::Nature;
    switch (one.booking.nature) {
    case Purchase: return Stream::Interbank;
    case Deposit:
    case ReverseRepo:
    case RepoRepayment: return Stream::Placements;
    case Redemption:
    case Distribution: return Stream::Registrar;
    case Margin: return Stream::Reserve;
    default: return one.booking.nature == Unknown || one.booking.nature > Expense ? Stream::Other : Stream::Fees;
    }
}

/// Those that the books do not yet show.
void addInstructions(Forecast& result, const Prospects& prospects, const Calendar& calendar)
{
    std::vector<Instruction> unbooked = withoutTickets(prospects.instructions, result.lines);
    std::ranges::copy_if(prospects.instructions, std::back_inserter(unbooked), [](const Instruction& one) {
        return one.handling.isPending() && one.booking.debit() && one.amount && one.payDate;
    });
    for (const Instruction& one : unbooked) {
        result.lines.push_back(
            {.day = firstWorkingDay(calendar, std::max(one.handling.paidOn.value_or(*one.payDate), result.closed + 1)),
             .amount = -*one.amount,
             .stream = streamOf(one),
             .kind = EntryKind::Payment,
             .subject = one.id,
             .against = one.booking.debit().value_or(Account()),
             .source = one.source});
    }
}

/// A month's fee that nothing pays yet is taken to leave on its last day for payment.
void addFees(Forecast& result, const Bookkeeper& keeper, const std::map<Fee, Money>& unpaid)
{
    const DayInputs& inputs = keeper.inputs;
    for (const Word<Fee>& fee : fees) {
        const Account payable(payableOf(fee.value));
        for (const Date end : {result.closed.monthStart() - 1, result.closed.monthEnd()}) {
            Money owed = unpaid.contains(fee.value) ? unpaid.at(fee.value) : Money();
            if (end >= result.closed) {
                owed = -keeper.previous.balanceUnder(payable.code);
                for (const Entry& entry : keeper.journal)
                    owed -= entry.accrual && entry.date <= end ? entry.debitTo(payable) : Money();
            }
            for (const CashLine& line : result.lines)
                owed += line.against.topLevel() == payable.code ? line.amount : Money();
            const Checked<Date> due = feeDueDay(fee.value, end, inputs.terms.on(end), inputs.calendar);
            if (!due || !owed.isPositive())
                continue;
            result.feesToPay.emplace(end, fee.value);
            result.lines.push_back({.day = firstWorkingDay(inputs.calendar, std::max(*due, result.closed + 1)),
                                    .amount = -owed,
                                    .stream = Stream::Fees,
                                    .kind = EntryKind::FeePayment,
                                    .against = payable});
        }
    }
}

void addDays(Forecast& result, const Book& close, const Calendar& calendar, Date through)
{
    std::erase_if(result.lines, [&](const CashLine& line) { return line.day > through; });
    std::ranges::stable_sort(result.lines, {}, &CashLine::day);
    Money balance = close.balance(chart::demandDeposit);
    auto line = result.lines.begin();
    for (Date date = close.date + 1; date <= through; ++date) {
        Forecast::Day day{date, balance};
        for (; line != result.lines.end() && line->day == date; ++line) {
            day.streams[line->stream] += line->amount;
            balance += line->amount;
        }
        day.closing = balance;
        if (!day.streams.empty() || calendar.counts(date).value_or(true))
            result.days.push_back(std::move(day));
    }
}

void alertToOverdrafts(Forecast& result, const CustodyRules& rules)
{
    Money lowest;
    for (const Forecast::Day& day : result.days) {
        const Money exchange = day.streams.contains(Stream::Exchange) ? day.streams.at(Stream::Exchange) : Money();
        const Money uncovered = -exchange - std::max(day.opening, Money());
        if (uncovered.isPositive()) {
            const bool isShort = day.closing.isNegative();
            Alert alert{isShort ? Kind::TopUp : Kind::ReliesOnReceipts, day.day,
                        isShort ? std::min(uncovered, -day.closing) : uncovered, rules.topUpClause, rules.topUpBy};
            if (isShort && rules.collateralPercent) {
                alert.collateral = (*alert.amount * *rules.collateralPercent / 100).toFen();
                alert.collateralClause = rules.collateralClause;
            }
            if (isShort)
                lowest = std::min(lowest, -*alert.amount);
            result.alerts.push_back(std::move(alert));
        }
        // The same hole is told of once.
        if (day.closing < lowest)
            result.alerts.push_back({Kind::Overdraft, day.day, -day.closing, rules.topUpClause});
        lowest = std::min(lowest, day.closing);
    }
}

void alertToSales(Forecast& result, const Bookkeeper& keeper, const CustodyRules& rules)
{
    for (const Problem& problem : keeper.problems) {
        const auto trade = std::ranges::find(keeper.inputs.activity.trades, problem.source, &Trade::source);
        if (problem.cause == Cause::Oversold && trade != keeper.inputs.activity.trades.end())
            result.alerts.push_back({.kind = Kind::Oversold,
                                     .day = trade->date,
                                     .clause = rules.oversellClause,
                                     .subject = trade->security,
                                     .quantity = trade->quantity - Quantity::parse(problem.expected).value()});
    }
}

/// Each exchange lends against the bonds pledged with it, at their face times the day's rate.
void alertToPledges(Forecast& result, const Bookkeeper& keeper, const Prospects& prospects, const CustodyRules& rules)
{
    const Date day = result.closed + 1;
    std::map<std::string, std::optional<Money>> collateral;
    for (const reconciliation::Holding& holding : prospects.holdings) {
        const auto position = keeper.book.positions.find(holding.security);
        const Quantity held = position == keeper.book.positions.end() ? Quantity() : position->second.quantity;
        const bool isSold = std::ranges::any_of(keeper.inputs.activity.trades, [&](const Trade& trade) {
            return trade.security == holding.security && trade.side == Side::Sell && trade.date >= holding.day;
        });
        if (held < holding.pledged && isSold)
            result.alerts.push_back({.kind = Kind::PledgedSold,
                                     .day = day,
                                     .clause = rules.oversellClause,
                                     .subject = holding.security,
                                     .quantity = holding.pledged - held});
        auto& sum = collateral.try_emplace(std::string(marketOf(holding.security)), Money()).first->second;
        if (holding.pledged.isPositive())
            sum = sum && holding.pledgeRate
                      ? std::optional(*sum + (holding.pledged * 100 * *holding.pledgeRate).toFen())
                      : std::nullopt;
    }
    std::map<std::string, Money> borrowed;
    for (const Placement& placement : keeper.previous.placements) {
        if (placement.kind == PlacementKind::Repo && !isOneOf(placement.market, {"", "IB"}))
            borrowed[placement.market] += placement.principal;
    }
    for (const auto& [market, principal] : borrowed) {
        if (const std::optional<Money> cover = collateral[market]; cover < principal)
            result.alerts.push_back({.kind = cover ? Kind::RepoShortfall : Kind::PledgesUnknown,
                                     .day = day,
                                     .amount = principal - cover.value_or(Money()),
                                     .clause = rules.repoClause.empty() ? rules.oversellClause : rules.repoClause,
                                     .subject = market});
    }
}

void alertToRegistrar(Forecast& result, const Prospects& prospects)
{
    for (const RegistrarTransfer& transfer : result.transfers) {
        if (transfer.day > transfer.lastAllowed.value_or(transfer.day))
            result.alerts.push_back(
                {Kind::LateSettlement, *transfer.lastAllowed, transfer.amount, transfer.clause, transfer.by});
        // With no statement of that day, nobody can say that it has not come.
        Money credited;
        bool isStated = false;
        bool hasCome = false;
        for (const reconciliation::BankLine& line : prospects.statement) {
            isStated |= line.day >= transfer.day;
            credited += line.day >= transfer.day ? std::max(line.amount, Money()) : Money();
            hasCome |= line.amount == transfer.amount || credited == transfer.amount;
        }
        if (transfer.amount.isPositive() && isStated && !hasCome &&
            prospects.now > Moment{transfer.day, transfer.by.value_or(std::chrono::days(1))})
            result.alerts.push_back(
                {Kind::LateReceivable, transfer.day, transfer.amount, transfer.clause, transfer.by});
    }
}

} // namespace

std::vector<CashLine> comingCash(const Book& close, const DayInputs& inputs, Date through)
{
    return linesOf(keptForward(close, inputs, through));
}

Date firstWorkingDay(const Calendar& calendar, Date day)
{
    while (!calendar.counts(day).value_or(true) && !calendar.counts(day, DayCount::Statutory).value_or(true))
        ++day;
    return day;
}

Forecast forecast(const Book& close, const DayInputs& inputs, const Prospects& prospects)
{
    const Terms& terms = inputs.terms.on(close.date + 1);
    const Bookkeeper keeper = keptForward(close, inputs, prospects.through);
    Forecast result{.closed = close.date, .lines = linesOf(keeper)};
    addInstructions(result, prospects, inputs.calendar);
    addFees(result, keeper, prospects.unpaidFees);
    addDays(result, close, inputs.calendar, prospects.through);
    result.transfers = registrarTransfers(inputs.activity.flows, terms, inputs.calendar);
    std::erase_if(result.transfers, [&](const RegistrarTransfer& one) { return one.day <= close.date; });

    alertToOverdrafts(result, *terms.custodyRules);
    alertToSales(result, keeper, *terms.custodyRules);
    alertToPledges(result, keeper, prospects, *terms.custodyRules);
    alertToRegistrar(result, prospects);
    if (prospects.lacksDeals)
        result.alerts.push_back({Kind::DealsUnknown, close.date + 1});
    std::ranges::stable_sort(result.alerts, {}, &Alert::kind);
    return result;
}

} // namespace tuoguan
