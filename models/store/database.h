#pragma once

#include "domain/calendar/date.h"
#include "domain/money/decimal.h"
#include "models/store/bytes.h"

#include <QVariant>

#include <memory>
#include <vector>

namespace tuoguan::store {

/// A value bound to a statement. Users' text reaches SQL in no other way.
struct Value
{
    QVariant bound;

    Value(const std::string& text);
    Value(const char* text) : Value(std::string(text)) {}
    Value(const Blob& blob);
    Value(std::int64_t number);
    Value(Date date) : Value(date.iso()) {}
    Value(Money money) : Value(money.scaled()) {}

    template <class Enum>
    Value(Enum value) requires std::is_enum_v<Enum> : Value(static_cast<std::int64_t>(value))
    {
    }

    template <class T>
    Value(const std::optional<T>& value) : bound(value ? Value(*value).bound : QVariant())
    {
    }
};

void assign(std::string& target, const QVariant& value);
void assign(Blob& target, const QVariant& value);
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

/// One connection to a book, for the thread that opened it. Every function throws Failure.
class Database
{
public:
    using Values = std::initializer_list<Value>;

    explicit Database(const QString& path);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    /// Returns the id of the last row inserted.
    std::int64_t execute(const std::string& sql, Values values = {});
    [[nodiscard]] std::vector<ResultRow> select(const std::string& sql, Values values = {});

    /// The first column of the first row, if there is one and it is not null.
    template <class T>
    [[nodiscard]] std::optional<T> scalar(const std::string& sql, Values values = {})
    {
        std::optional<T> value;
        if (const std::vector<ResultRow> rows = select(sql, values); !rows.empty())
            rows.front().into(value);
        return value;
    }

private:
    friend class Transaction;
    struct Connection;

    std::unique_ptr<Connection> m_connection;
    int m_depth = 0;
};

/// Rolls back unless committed. One inside another is a savepoint.
class Transaction
{
public:
    enum class Mode : std::uint8_t { Read, Write };

    Transaction(Database& database, Mode mode);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit();

private:
    Database& m_database;
    bool m_nested;
    bool m_committed = false;
};

} // namespace tuoguan::store
