#pragma once

#include "models/store/connection.h"
#include "models/store/records.h"

namespace tuoguan::store {

/// What the open transaction has done that is not yet in the audit chain.
struct Unsealed
{
    std::optional<AuditRecord> record; // Held back, so that it can take in the rows written after it.
    std::vector<RowChange> changes;
    std::optional<ChainHead> head;
    std::map<std::string, std::int64_t> lastIds;
};

/// A book's tables. Rows are written through `add`, `insert` and `update` alone, which note each change for the audit
/// chain. Nothing deletes a row. Every function throws Failure.
class Database
{
public:
    using Values = std::initializer_list<Value>;

    explicit Database(Address address) : m_address(std::move(address)) { connect(); }

    [[nodiscard]] const Address& address() const { return m_address; }
    [[nodiscard]] bool isServer() const { return address().isServer(); }

    /// Zero for an empty table. For a writer only.
    [[nodiscard]] std::int64_t lastId(const std::string& table);
    /// Gives the row the next id, and returns that.
    std::int64_t add(const std::string& table, Record record);
    /// For a row that has its key. As with `add`, a server's refusal may be thrown by a later call.
    void insert(const std::string& table, const Record& record);
    /// Says whether it is new; if not, it is left as it was.
    bool insertIfNew(const std::string& table, const Record& record);
    /// Returns how many rows matched.
    std::size_t update(const std::string& table, const Record& changes, const std::string& where, Values values);
    /// Inserts or updates.
    void put(const std::string& table, const Record& record);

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

    /// `take` must not use this database.
    void scan(const std::string& sql, Values values, const std::function<void(Record)>& take);

    // These pass the chain by: they are for the schema, the chain itself and copies.
    void execute(const std::string& sql, Values values = {});
    void insertUnsealed(const std::string& table, const Record& record);

    Unsealed unsealed;

private:
    friend class Transaction;

    void connect();
    Connection& line();

    Address m_address;
    std::unique_ptr<Connection> m_connection;
    int m_depth = 0;
    bool m_isAborted = false; // The engine has ended the transaction under us.
};

} // namespace tuoguan::store
