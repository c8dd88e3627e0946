#pragma once

#include "models/store/address.h"
#include "models/store/value.h"

#include <functional>
#include <memory>
#include <span>

namespace tuoguan::store {

/// The line to SQLite or PostgreSQL, for the thread that opened it. Every function throws Failure.
class Connection
{
public:
    Connection() = default;
    virtual ~Connection() = default;
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    /// Returns how many rows it changed. One with no values is not prepared, so it may be any statement.
    virtual int execute(const std::string& sql, std::span<const Value> values) = 0;
    /// For a write within a transaction. A server is not waited for: its refusal comes from a later call, and it then
    /// takes nothing but a rollback.
    virtual void post(const std::string& sql, std::span<const Value> values) { execute(sql, values); }
    /// Passes over the failures of what was posted, which is about to be rolled back.
    virtual void abandon() {}
    [[nodiscard]] virtual std::vector<ResultRow> select(const std::string& sql, std::span<const Value> values) = 0;
    /// A row at a time. `take` must not use this connection.
    virtual void scan(const std::string& sql, std::span<const Value> values,
                      const std::function<void(Record)>& take) = 0;
};

[[nodiscard]] std::unique_ptr<Connection> connectToFile(const QString& path);
[[nodiscard]] std::unique_ptr<Connection> connectToServer(const Address& address);

} // namespace tuoguan::store
