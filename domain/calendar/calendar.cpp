#include "domain/calendar/calendar.h"

namespace tuoguan {

bool CalendarYear::counts(Date day, DayCount count) const
{
    return (count == DayCount::Trading ? trading : statutory).test(static_cast<std::size_t>(day.dayOfYear()));
}

void CalendarYear::set(Date day, bool isTrading, bool isStatutory)
{
    trading.set(static_cast<std::size_t>(day.dayOfYear()), isTrading);
    statutory.set(static_cast<std::size_t>(day.dayOfYear()), isStatutory);
}

Checked<bool> Calendar::counts(Date day, DayCount count) const
{
    const auto year = m_years.find(day.year());
    if (year == m_years.end())
        return fail(Cause::YearNotCovered, std::to_string(day.year()));
    return year->second.counts(day, count);
}

Checked<bool> Calendar::isValuationDay(Date day) const
{
    const bool halfYearEnd = day == Date(day.year(), 6, 30) || day == Date(day.year(), 12, 31);
    return counts(day).map([&](bool trading) { return trading || halfYearEnd; });
}

bool Calendar::isProvisional(Date day) const
{
    const auto year = m_years.find(day.year());
    return year != m_years.end() && year->second.provisional;
}

Checked<Date> Calendar::addDays(Date day, int days, DayCount count) const
{
    if (const Checked<bool> known = counts(day, count); !known)
        return fail(known.error());
    const int step = days < 0 ? -1 : 1;
    while (days != 0) {
        day = day + step;
        const Checked<bool> counted = counts(day, count);
        if (!counted)
            return fail(counted.error());
        days -= *counted ? step : 0;
    }
    return day;
}

Checked<Date> Calendar::valuationDayFrom(Date day, int step) const
{
    for (;;) {
        day = day + step;
        const Checked<bool> valued = isValuationDay(day);
        if (!valued)
            return fail(valued.error());
        if (*valued)
            return day;
    }
}

} // namespace tuoguan
