#include "domain/money/decimal.h"

#include "domain/base/words.h"

#include <charconv>
#include <optional>

namespace tuoguan::detail {
namespace {

// Eighteen digits leave room in 64 bits to add several of the largest figures.
constexpr std::int64_t tooLarge = powerOfTen(18);

bool takeMinus(std::string_view& text)
{
    const bool minus = text.starts_with('-');
    if (minus || text.starts_with('+'))
        text.remove_prefix(1);
    return minus;
}

std::optional<int> takeExponent(std::string_view& text)
{
    const auto mark = std::ranges::find_if(text, [](char c) { return c == 'e' || c == 'E'; });
    if (mark == text.end())
        return 0;
    std::string_view digits(mark + 1, text.end());
    text = std::string_view(text.begin(), mark);
    const bool minus = takeMinus(digits);
    if (!isDigits(digits) || digits.size() > 3)
        return std::nullopt;
    int exponent = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), exponent);
    return minus ? -exponent : exponent;
}

} // namespace

tl::expected<std::int64_t, Cause> parseScaled(std::string_view text, int places, ExtraPlaces extra)
{
    using Failed = tl::unexpected<Cause>;
    const bool minus = takeMinus(text);
    const std::optional<int> exponent = takeExponent(text);
    const std::size_t point = text.find('.');
    const std::string_view whole = text.substr(0, point);
    const std::string_view fraction = point == text.npos ? std::string_view() : text.substr(point + 1);
    if (!exponent || (whole.empty() && fraction.empty()) || !std::ranges::all_of(whole, isDigit) ||
        !std::ranges::all_of(fraction, isDigit))
        return Failed(Cause::NotANumber);

    std::int64_t digitsToKeep = std::ssize(whole) + *exponent + places;
    std::int64_t scaled = 0;
    bool roundUp = false;
    for (const std::string_view part : {whole, fraction}) {
        for (const char digit : part) {
            if (digitsToKeep > 0) {
                if (scaled >= tooLarge / 10)
                    return Failed(Cause::OutOfRange);
                scaled = scaled * 10 + (digit - '0');
            } else if (digit != '0' && extra == ExtraPlaces::Refuse) {
                return Failed(Cause::TooManyDecimals);
            } else if (digitsToKeep == 0) {
                roundUp = digit >= '5';
            }
            --digitsToKeep;
        }
    }
    for (; digitsToKeep > 0; --digitsToKeep) {
        if (scaled >= tooLarge / 10)
            return Failed(Cause::OutOfRange);
        scaled *= 10;
    }
    scaled += roundUp ? 1 : 0;
    return minus ? -scaled : scaled;
}

std::string formatScaled(std::int64_t scaled, int places, int leastPlaces)
{
    std::string text = std::to_string(scaled < 0 ? -scaled : scaled);
    auto shown = static_cast<std::size_t>(places);
    if (text.size() <= shown)
        text.insert(0, shown + 1 - text.size(), '0');
    for (; shown > static_cast<std::size_t>(leastPlaces) && text.back() == '0'; --shown)
        text.pop_back();
    if (shown > 0)
        text.insert(text.size() - shown, 1, '.');
    if (scaled < 0)
        text.insert(0, 1, '-');
    return text;
}

} // namespace tuoguan::detail
