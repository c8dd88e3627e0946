#include "domain/market/coupon.h"

#include "domain/money/exact.h"

namespace tuoguan {
namespace {

int leapDaysWithin(Date first, Date last)
{
    int count = 0;
    for (int year = first.year(); year <= last.year(); ++year) {
        const std::optional<Date> leapDay = Date::from(year, 2, 29);
        count += leapDay && first <= *leapDay && *leapDay <= last ? 1 : 0;
    }
    return count;
}

} // namespace

Coupon::Period Coupon::periodOf(Date day) const
{
    // Always counted from the start date, so that a 31st survives the short months between.
    const int months = 12 / frequency;
    int elapsed = ((day.year() - start.year()) * 12 + day.month() - start.month()) / months;
    if (start.plusMonths(elapsed * months) > day)
        --elapsed;
    return {start.plusMonths(elapsed * months), start.plusMonths((elapsed + 1) * months)};
}

bool Coupon::paysOn(Date day) const
{
    return day == maturity || (day > start && day < maturity && periodOf(day).start == day);
}

Money Coupon::payment(Quantity held) const
{
    return (held * 100 * rate / frequency).toFen();
}

Money Coupon::lastPayment(Quantity held) const
{
    const Period period = periodOf(maturity - 1);
    return (held * 100 * rate * (maturity - period.start) / (std::int64_t{frequency} * (period.end - period.start)))
        .toFen();
}

Price Coupon::accruedThrough(Date day, Accrual accrual) const
{
    if (day < start || day >= maturity)
        return {};
    const Period period = periodOf(day);
    const int days = day - period.start + 1;
    if (accrual == Accrual::Interbank)
        return (rate * 100 / frequency * days / (period.end - period.start)).rounded<Price>();
    return (rate * 100 * (days - leapDaysWithin(period.start, day)) / 365).rounded<Price>();
}

} // namespace tuoguan
