#pragma once

#include "domain/calendar/date.h"
#include "domain/money/decimal.h"

#include <QByteArray>

namespace tuoguan {

// Written as text so that no figure passes through a double. One that is mistyped throws.

inline Money operator""_cny(const char* text, std::size_t size)
{
    return Money::parse({text, size}).value();
}

inline Quantity operator""_qty(const char* text, std::size_t size)
{
    return Quantity::parse({text, size}).value();
}

inline Price operator""_price(const char* text, std::size_t size)
{
    return Price::parse({text, size}).value();
}

/// A fraction: "0.008"_rate is 0.8%.
inline Rate operator""_rate(const char* text, std::size_t size)
{
    return Rate::parse({text, size}).value();
}

inline Date operator""_date(const char* text, std::size_t size)
{
    return Date::fromIso({text, size}).value();
}

// QCOMPARE finds these by argument-dependent lookup, and frees what they return.

template <class Tag, int Places>
char* toString(const Decimal<Tag, Places>& number)
{
    return qstrdup(number.text().c_str());
}

inline char* toString(const Date& date)
{
    return qstrdup(date.iso().c_str());
}

template <class Tag, int Places>
char* toString(const std::optional<Decimal<Tag, Places>>& number)
{
    return number ? toString(*number) : qstrdup("nothing");
}

inline char* toString(const std::optional<Date>& date)
{
    return date ? toString(*date) : qstrdup("nothing");
}

} // namespace tuoguan
