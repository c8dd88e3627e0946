#pragma once

#include "models/store/database.h"

namespace tuoguan::store {

/// Rolls back unless committed. One inside another is a savepoint. A reader sees one moment of the book, and writers
/// take turns, as a chain of hashes requires. A connection that was lost is opened again at the start.
class Transaction
{
public:
    enum class Mode : std::uint8_t { Read, Write };

    Transaction(Database& database, Mode mode);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    [[nodiscard]] bool isWithinAnother() const { return m_atSavepoint.has_value(); }
    /// Whether rows have been changed that no audit record would cover.
    [[nodiscard]] bool needsAuditRecord() const;
    /// If the connection is lost meanwhile, it finds out from the server what happened.
    void commit();

private:
    void begin(Mode mode);
    void rollBack() noexcept;
    void settleDoubt(const ChainHead& ours);

    Database& m_database;
    std::optional<Unsealed> m_atSavepoint;
    bool m_committed = false;
};

/// A desk's hold on some funds while it runs their day-end, so that other desks on a server take others. It spares work
/// and guards nothing: it lapses with the connection.
class Claim
{
public:
    explicit Claim(Database& database) : m_database(database) {}
    ~Claim();
    Claim(const Claim&) = delete;
    Claim& operator=(const Claim&) = delete;

    /// Gives those that no other desk has.
    [[nodiscard]] std::set<std::string> take(const std::set<std::string>& funds);

private:
    Database& m_database;
};

} // namespace tuoguan::store
