#pragma once

#include "models/store/address.h"
#include "models/store/value.h"

#include <functional>
#include <memory>
#include <span>

class QSqlQuery;

namespace tuoguan::store {

/// The line to SQLite or PostgreSQL, for the thread that opened it. Every function throws Failure.
class Connection
{
public:
    explicit Connection(Address address);
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    [[nodiscard]] const Address& address() const { return m_address; }
    void reopen();

    /// Returns how many rows it changed. One with no values is not prepared, so it may be any statement.
    int execute(const std::string& sql, std::span<const Value> values = {});
    [[nodiscard]] std::vector<ResultRow> select(const std::string& sql, std::span<const Value> values);
    /// A row at a time. `take` must not use this connection.
    void scan(const std::string& sql, std::span<const Value> values, const std::function<void(Record)>& take);

private:
    struct Handles;

    QSqlQuery& run(const std::string& sql, std::span<const Value> values);
    void finish(QSqlQuery& query);
    [[noreturn]] void fail(const QSqlQuery& query) const;

    Address m_address;
    std::unique_ptr<Handles> m_handles;
};

} // namespace tuoguan::store
