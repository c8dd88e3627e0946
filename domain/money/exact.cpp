#include "domain/money/exact.h"

#include <boost/multiprecision/cpp_int.hpp>

#include <bit>

namespace tuoguan {
namespace {

using Narrow = boost::multiprecision::checked_int128_t;
using Wide = boost::multiprecision::checked_int1024_t;

template <class Integer>
Integer product(const Exact::Factors& factors, int tens)
{
    Integer result = 1;
    for (std::size_t i = 0; i < factors.count; ++i)
        result *= factors.values[i];
    for (; tens > 0; tens -= 18)
        result *= detail::powerOfTen(std::min(tens, 18));
    return result;
}

bool fitsNarrow(const Exact::Factors& factors, int tens)
{
    int bits = std::max(tens, 0) * 10 / 3 + 1;
    for (std::size_t i = 0; i < factors.count; ++i)
        bits += 64 - std::countl_zero(static_cast<std::uint64_t>(std::abs(factors.values[i])));
    return bits < 126;
}

template <class Integer>
std::int64_t quotient(const Exact::Factors& above, const Exact::Factors& below, int tens, int padding, Rounding mode)
{
    const auto dividend = product<Integer>(above, tens);
    const auto divisor = product<Integer>(below, -tens);
    if (divisor == 0)
        throw std::overflow_error("division by zero");
    Integer result = abs(dividend) / abs(divisor);
    if (mode == Rounding::HalfAwayFromZero && (abs(dividend) - result * abs(divisor)) * 2 >= abs(divisor))
        ++result;
    const std::int64_t scale = detail::powerOfTen(padding);
    if (result > std::numeric_limits<std::int64_t>::max() / scale)
        throw std::overflow_error("product out of range");
    const std::int64_t size = result.template convert_to<std::int64_t>() * scale;
    return (dividend < 0) == (divisor < 0) ? size : -size;
}

} // namespace

void Exact::Factors::append(const Factors& others)
{
    for (std::size_t i = 0; i < others.count; ++i)
        values.at(count++) = others.values[i];
}

Exact operator*(Exact left, const Exact& right)
{
    left.m_above.append(right.m_above);
    left.m_below.append(right.m_below);
    left.m_places += right.m_places;
    return left;
}

Exact operator/(Exact left, const Exact& right)
{
    left.m_above.append(right.m_below);
    left.m_below.append(right.m_above);
    left.m_places -= right.m_places;
    return left;
}

std::int64_t Exact::scaledTo(int places, int resultPlaces, Rounding mode) const
{
    const int tens = places - m_places;
    if (fitsNarrow(m_above, tens) && fitsNarrow(m_below, -tens))
        return quotient<Narrow>(m_above, m_below, tens, resultPlaces - places, mode);
    return quotient<Wide>(m_above, m_below, tens, resultPlaces - places, mode);
}

std::strong_ordering Exact::compare(const Exact& other) const
{
    const int tens = other.m_places - m_places;
    if (m_below.count + other.m_below.count == 0 && fitsNarrow(m_above, tens) && fitsNarrow(other.m_above, -tens))
        return product<Narrow>(m_above, tens).compare(product<Narrow>(other.m_above, -tens)) <=> 0;
    const auto below = product<Wide>(m_below, 0);
    const auto otherBelow = product<Wide>(other.m_below, 0);
    if (below == 0 || otherBelow == 0)
        throw std::overflow_error("division by zero");
    const Wide gap = product<Wide>(m_above, other.m_places - m_places) * otherBelow -
                     product<Wide>(other.m_above, m_places - other.m_places) * below;
    return gap.sign() * below.sign() * otherBelow.sign() <=> 0;
}

} // namespace tuoguan
