#pragma once

#include "domain/base/problem.h"
#include "domain/calendar/date.h"

#include <bitset>
#include <map>

namespace tuoguan {

enum class DayCount : std::uint8_t { Trading, Statutory };

struct CalendarYear
{
    int year = 0;
    bool provisional = false; // Inferred from the holiday notice, before the exchanges published their own.
    std::bitset<367> trading; // By day of the year, from 1.
    std::bitset<367> statutory;

    [[nodiscard]] bool counts(Date day, DayCount count) const;
    void set(Date day, bool isTrading, bool isStatutory);
};

/// Trading and working days. A year that it was not given is an error, never a guess.
class Calendar
{
public:
    void add(const CalendarYear& year) { m_years[year.year] = year; }
    [[nodiscard]] const std::map<int, CalendarYear>& years() const { return m_years; }

    [[nodiscard]] Checked<bool> counts(Date day, DayCount count = DayCount::Trading) const;
    /// A trading day, 30 June or 31 December.
    [[nodiscard]] Checked<bool> isValuationDay(Date day) const;
    [[nodiscard]] bool isProvisional(Date day) const;

    /// The Nth such day after `day`, or before it if N is negative.
    [[nodiscard]] Checked<Date> addDays(Date day, int days, DayCount count = DayCount::Trading) const;
    [[nodiscard]] Checked<Date> nextValuationDay(Date day) const { return valuationDayFrom(day, 1); }
    [[nodiscard]] Checked<Date> previousValuationDay(Date day) const { return valuationDayFrom(day, -1); }

private:
    [[nodiscard]] Checked<Date> valuationDayFrom(Date day, int step) const;

    std::map<int, CalendarYear> m_years;
};

} // namespace tuoguan
