#pragma once

#include "domain/money/decimal.h"

#include <array>

namespace tuoguan {

enum class Rounding : std::uint8_t { HalfAwayFromZero, TowardZero };

/// A product or quotient that has not been rounded yet. It keeps its factors and multiplies them out only when asked,
/// which keeps the wide integers out of this header.
class Exact
{
public:
    Exact(std::int64_t number) : m_above{{number}, 1} {}

    template <class Tag, int Places>
    Exact(Decimal<Tag, Places> number) : m_above{{number.scaled()}, 1}, m_places(Places)
    {
    }

    /// Throws std::overflow_error where the result does not fit or the divisor is zero.
    template <class Result>
    [[nodiscard]] Result rounded(int places = Result::places, Rounding mode = Rounding::HalfAwayFromZero) const
    {
        return Result::fromScaled(scaledTo(places, Result::places, mode));
    }

    [[nodiscard]] Money toFen() const { return rounded<Money>(); }

    /// Exact, so that a ratio is held against its bound before any rounding.
    [[nodiscard]] std::strong_ordering compare(const Exact& other) const;

    friend Exact operator*(Exact left, const Exact& right);
    friend Exact operator/(Exact left, const Exact& right);

    struct Factors
    {
        std::array<std::int64_t, 4> values{};
        std::size_t count = 0;

        void append(const Factors& others);
    };

private:
    [[nodiscard]] std::int64_t scaledTo(int places, int resultPlaces, Rounding mode) const;

    Factors m_above;
    Factors m_below;
    int m_places = 0;
};

Exact operator*(Exact left, const Exact& right);
Exact operator/(Exact left, const Exact& right);

} // namespace tuoguan
