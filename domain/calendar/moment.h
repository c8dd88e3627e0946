#pragma once

#include "domain/calendar/date.h"

#include <chrono>

namespace tuoguan {

/// Since midnight.
using TimeOfDay = std::chrono::seconds;

/// In Beijing.
struct Moment
{
    Date day;
    TimeOfDay time{};

    auto operator<=>(const Moment&) const = default;
    std::chrono::seconds operator-(const Moment& other) const
    {
        return std::chrono::days(day - other.day) + time - other.time;
    }
    /// 2024-01-04 14:30
    [[nodiscard]] std::string text() const;
};

/// 9:05 or 09:05:30.
[[nodiscard]] std::optional<TimeOfDay> timeOfDayFrom(std::string_view text);
/// With seconds only if there are some.
[[nodiscard]] std::string clockText(TimeOfDay time);

} // namespace tuoguan
