#pragma once

#include "domain/calendar/date.h"
#include "domain/money/decimal.h"
#include "models/store/bytes.h"

#include <QVariant>

#include <set>
#include <vector>

namespace tuoguan::store {

/// A value bound to a statement. Users' text reaches SQL in no other way.
struct Value
{
    QVariant bound;

    Value() = default;
    Value(const std::string& text);
    Value(const char* text) : Value(std::string(text)) {}
    Value(const Blob& blob);
    Value(const std::set<std::string>& codes);
    Value(Date date) : Value(date.iso()) {}
    Value(Money money) : Value(money.scaled()) {}

    template <class Whole>
    Value(Whole number) requires std::is_enum_v<Whole> || std::is_integral_v<Whole>
        : bound(static_cast<qlonglong>(number))
    {
    }

    template <class T>
    Value(const std::optional<T>& value) : bound(value ? Value(*value).bound : QVariant())
    {
    }

    /// The same on either engine.
    [[nodiscard]] std::string bytes() const;
};

void assign(std::string& target, const QVariant& value);
void assign(Blob& target, const QVariant& value);
void assign(std::set<std::string>& codes, const QVariant& value);
void assign(Date& target, const QVariant& value);
void assign(Money& target, const QVariant& value);

template <class T>
void assign(T& target, const QVariant& value) requires std::is_enum_v<T> || std::is_integral_v<T>
{
    target = static_cast<T>(value.toLongLong());
}

template <class T>
void assign(std::optional<T>& target, const QVariant& value)
{
    if (!value.isNull())
        assign(target.emplace(), value);
}

struct Column
{
    std::string name;
    Value value;
};

/// A row of a table. Its first column is its key.
using Record = std::vector<Column>;

/// Of the columns that are not null, by name, so that a column added by a migration leaves old rows' hashes alone.
[[nodiscard]] std::string rowHash(const Record& record);

struct ResultRow
{
    std::vector<QVariant> values;

    template <class... Targets>
    void into(Targets&... targets) const
    {
        std::size_t column = 0;
        (assign(targets, values.at(column++)), ...);
    }
};

template <class T>
std::optional<T> firstOf(std::vector<T> found)
{
    return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

} // namespace tuoguan::store
