#include "domain/calendar/date.h"

#include "domain/base/words.h"

#include <chrono>

namespace tuoguan {
namespace {

namespace chrono = std::chrono;

chrono::sys_days pointOf(Date date)
{
    return chrono::sys_days(chrono::days(date.serial()));
}

chrono::year_month_day partsOf(Date date)
{
    return pointOf(date);
}

Date dateOf(chrono::year_month_day parts)
{
    return Date::fromSerial(static_cast<int>(chrono::sys_days(parts).time_since_epoch().count()));
}

} // namespace

Date::Date(int year, int month, int day) : Date(from(year, month, day).value()) {}

std::optional<Date> Date::from(int year, int month, int day)
{
    if (year < 1900 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31)
        return std::nullopt;
    const chrono::year_month_day parts = chrono::year(year) / month / day;
    return parts.ok() ? std::optional(dateOf(parts)) : std::nullopt;
}

std::optional<Date> Date::fromIso(std::string_view text)
{
    if (text.size() != 10 || text[4] != '-' || text[7] != '-')
        return std::nullopt;
    const auto number = [&](std::size_t start, std::size_t length) {
        const std::string_view digits = text.substr(start, length);
        return isDigits(digits) ? std::stoi(std::string(digits)) : 0;
    };
    return from(number(0, 4), number(5, 2), number(8, 2));
}

int Date::year() const
{
    return static_cast<int>(partsOf(*this).year());
}

int Date::month() const
{
    return static_cast<int>(static_cast<unsigned>(partsOf(*this).month()));
}

int Date::day() const
{
    return static_cast<int>(static_cast<unsigned>(partsOf(*this).day()));
}

int Date::daysInYear() const
{
    return partsOf(*this).year().is_leap() ? 366 : 365;
}

bool Date::isWeekend() const
{
    return chrono::weekday(pointOf(*this)).iso_encoding() >= 6;
}

Date Date::plusMonths(int months) const
{
    const chrono::year_month_day moved = partsOf(*this) + chrono::months(months);
    return dateOf(moved.ok() ? moved : moved.year() / moved.month() / chrono::last);
}

std::string Date::compact() const
{
    return std::to_string(year() * 10000 + month() * 100 + day());
}

std::string Date::iso() const
{
    return compact().insert(6, 1, '-').insert(4, 1, '-');
}

} // namespace tuoguan
