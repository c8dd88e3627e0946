#pragma once

#include "domain/base/problem.h"

#include <compare>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>

namespace tuoguan {

/// What to do with digits beyond a type's places.
enum class ExtraPlaces : std::uint8_t { Refuse, Round };

namespace detail {

tl::expected<std::int64_t, Cause> parseScaled(std::string_view text, int places, ExtraPlaces extra);
std::string formatScaled(std::int64_t scaled, int places, int leastPlaces);

constexpr std::int64_t powerOfTen(int exponent)
{
    std::int64_t power = 1;
    for (int i = 0; i < exponent; ++i)
        power *= 10;
    return power;
}

constexpr std::int64_t checkedSum(std::int64_t a, std::int64_t b)
{
    // The range is kept symmetric, so that negation cannot overflow.
    constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
    if (b > 0 ? a > most - b : a < -most - b)
        throw std::overflow_error("sum out of range");
    return a + b;
}

} // namespace detail

/// An exact decimal with a fixed number of places. The tag keeps kinds of figure from mixing.
/// Products and quotients go through Exact, which makes the caller say where to round.
template <class Tag, int Places>
class Decimal
{
public:
    static constexpr int places = Places;

    constexpr Decimal() = default;

    static constexpr Decimal fromScaled(std::int64_t scaled) { return Decimal(scaled); }
    static constexpr Decimal whole(int number) { return Decimal(number * detail::powerOfTen(Places)); }

    /// Reads a sign, digits, a point and an exponent, and nothing else: grouping is a matter for file readers.
    static tl::expected<Decimal, Cause> parse(std::string_view text, ExtraPlaces extra = ExtraPlaces::Refuse)
    {
        const auto scaled = detail::parseScaled(text, Places, extra);
        if (!scaled)
            return tl::unexpected<Cause>(scaled.error());
        return Decimal(*scaled);
    }

    /// Never rounds: trailing zeros are dropped down to `leastPlaces`.
    [[nodiscard]] std::string text(int leastPlaces = Places) const
    {
        return detail::formatScaled(m_scaled, Places, leastPlaces);
    }

    [[nodiscard]] constexpr std::int64_t scaled() const { return m_scaled; }
    [[nodiscard]] constexpr bool isZero() const { return m_scaled == 0; }
    [[nodiscard]] constexpr bool isNegative() const { return m_scaled < 0; }
    [[nodiscard]] constexpr bool isPositive() const { return m_scaled > 0; }
    [[nodiscard]] constexpr Decimal abs() const { return isNegative() ? -*this : *this; }

    constexpr Decimal operator-() const { return Decimal(-m_scaled); }
    constexpr Decimal operator+(Decimal other) const { return Decimal(detail::checkedSum(m_scaled, other.m_scaled)); }
    constexpr Decimal operator-(Decimal other) const { return *this + -other; }
    constexpr Decimal& operator+=(Decimal other) { return *this = *this + other; }
    constexpr Decimal& operator-=(Decimal other) { return *this = *this - other; }
    constexpr auto operator<=>(const Decimal&) const = default;

private:
    constexpr explicit Decimal(std::int64_t scaled) : m_scaled(scaled) {}

    std::int64_t m_scaled = 0;
};

/// Yuan, to the fen.
using Money = Decimal<struct MoneyTag, 2>;
/// Shares, bonds in units of 100 face, or a fund's units.
using Quantity = Decimal<struct QuantityTag, 4>;
/// For one unit: a price, a NAV, a dividend.
using Price = Decimal<struct PriceTag, 8>;
/// A fraction (0.008 is 0.8%) or an exchange rate.
using Rate = Decimal<struct RateTag, 10>;

} // namespace tuoguan
