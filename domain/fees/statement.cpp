#include "domain/fees/statement.h"

namespace tuoguan {
namespace {

std::optional<Fee> feeAccruedBy(EntryKind kind)
{
    switch (kind) {
    case EntryKind::ManagementFee: return Fee::Management;
    case EntryKind::CustodyFee: return Fee::Custody;
    case EntryKind::SalesFee: return Fee::Sales;
    default: return std::nullopt;
    }
}

} // namespace

std::string_view payableOf(Fee fee)
{
    constexpr std::array accounts{chart::managementFeePayable, chart::custodyFeePayable, chart::salesFeePayable};
    return accounts.at(static_cast<std::size_t>(fee));
}

FeeStatement feeStatement(Date inMonth, const Book& start, const Journal& journal, Date bookedThrough,
                          const Activity& activity)
{
    FeeStatement month{inMonth.monthStart(), inMonth.monthEnd(), bookedThrough >= inMonth.monthEnd()};
    for (const Word<Fee>& fee : fees) {
        month.totals[fee.value] = {.earlier = -start.balanceUnder(payableOf(fee.value)),
                                   .paid = feePaid(fee.value, activity, month.last + 1, (month.last + 1).monthEnd())};
    }
    for (const Entry& entry : journal) {
        if (entry.date > month.last)
            continue;
        if (const std::optional<Fee> fee = feeAccruedBy(entry.kind); fee && entry.date >= month.first) {
            month.days.push_back({entry.date, *fee, entry.subject, entry.accrual.value()});
            month.totals[*fee].accrued += entry.accrual->amount();
            continue;
        }
        for (const Word<Fee>& fee : fees)
            month.totals[fee.value].earlier -= entry.debitTo(payableOf(fee.value));
    }
    return month;
}

Money feePaid(Fee fee, const Activity& activity, Date first, Date last)
{
    const auto counts = [&](Date day, const Account& debit) {
        return first <= day && day <= last && debit.topLevel() == payableOf(fee);
    };
    Money paid;
    for (const CashMovement& movement : cashBesidesPayments(activity))
        paid += counts(movement.date, accountOf(movement.kind)) ? movement.amount : Money();
    for (const Payment& payment : activity.payments)
        paid += counts(payment.date, payment.debit) ? payment.amount : Money();
    return paid;
}

Checked<Date> feeDueDay(Fee fee, Date monthEnd, const Terms& terms, const Calendar& calendar)
{
    return terms.custodyRules->paymentOf(fee)
        .due.within.value_or(limits::Span{5, limits::Span::Unit::WorkingDays})
        .after(monthEnd, calendar, terms.workingDays);
}

} // namespace tuoguan
