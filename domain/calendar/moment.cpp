#include "domain/calendar/moment.h"

#include <charconv>
#include <vector>

namespace tuoguan {

std::string Moment::text() const
{
    return day.iso() + ' ' + clockText(time);
}

std::optional<TimeOfDay> timeOfDayFrom(std::string_view text)
{
    std::vector<unsigned> parts;
    for (std::size_t start = 0, end = 0; end != text.size(); start = end + 1) {
        end = std::min(text.find(':', start), text.size());
        const auto [stop, error] = std::from_chars(text.data() + start, text.data() + end, parts.emplace_back());
        if (error != std::errc() || stop != text.data() + end || parts.back() > (start == 0 ? 23U : 59U))
            return std::nullopt;
    }
    if (parts.size() != 2 && parts.size() != 3)
        return std::nullopt;
    parts.resize(3);
    return TimeOfDay(parts[0] * 3600 + parts[1] * 60 + parts[2]);
}

std::string clockText(TimeOfDay time)
{
    const auto two = [](std::int64_t number) { return std::to_string(100 + number).substr(1); };
    const std::int64_t seconds = time.count();
    return two(seconds / 3600) + ':' + two(seconds / 60 % 60) + (seconds % 60 == 0 ? "" : ':' + two(seconds % 60));
}

} // namespace tuoguan
