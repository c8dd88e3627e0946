#include "models/store/transaction.h"

#include "models/store/audit.h"

#include <chrono>
#include <thread>

namespace tuoguan::store {

Transaction::Transaction(Database& database, Mode mode) : m_database(database)
{
    if (database.m_depth > 0) {
        database.execute("SAVEPOINT step");
        m_atSavepoint = database.unsealed;
    } else {
        database.unsealed = {};
        try {
            begin(mode);
        } catch (const Failure& failure) {
            if (failure.kind != Failure::Kind::Disconnected)
                throw;
            database.connect();
            begin(mode);
        }
    }
    ++database.m_depth;
}

void Transaction::begin(Mode mode)
{
    if (!m_database.isServer())
        return m_database.execute(mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    if (mode == Mode::Read)
        return m_database.execute("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    m_database.execute("BEGIN ISOLATION LEVEL READ COMMITTED");
    try {
        m_database.execute("SELECT pg_advisory_xact_lock(0, 0)");
    } catch (const Failure&) {
        rollBack();
        throw;
    }
}

Transaction::~Transaction()
{
    --m_database.m_depth;
    if (!m_committed)
        rollBack();
}

void Transaction::rollBack() noexcept
{
    try {
        m_database.m_connection->abandon();
        if (!m_atSavepoint) {
            m_database.m_isAborted = false;
            return m_database.execute("ROLLBACK");
        }
        m_database.execute("ROLLBACK TO step");
        m_database.execute("RELEASE step");
        m_database.unsealed = std::move(*m_atSavepoint);
    } catch (const std::exception&) {
        // After a full disk or a lost connection the engine has rolled back all of it by itself.
        m_database.m_isAborted = m_atSavepoint.has_value();
    }
}

bool Transaction::needsAuditRecord() const
{
    return !m_atSavepoint && !m_database.unsealed.record && !m_database.unsealed.changes.empty();
}

void Transaction::commit()
{
    if (needsAuditRecord())
        throw std::logic_error("a change has no audit record");
    const std::optional<ChainHead> ours = m_atSavepoint ? std::nullopt : closeChain(m_database);
    try {
        m_database.execute(m_atSavepoint ? "RELEASE step" : "COMMIT");
    } catch (const Failure& failure) {
        if (ours && failure.kind == Failure::Kind::Disconnected) {
            settleDoubt(*ours);
        } else {
            if (!ours)
                throw;
            // SQLite reports a failure to sync the folder, though the commit has happened by then.
            rollBack();
            if (!isInChain(m_database, *ours))
                throw;
        }
    }
    m_committed = true;
}

void Transaction::settleDoubt(const ChainHead& ours)
{
    for (int attempt = 0; attempt < 80; ++attempt) {
        bool isKept = false;
        try {
            m_database.connect();
            // Our turn to write comes only when the lost transaction has ended, one way or the other.
            begin(Mode::Write);
            isKept = isInChain(m_database, ours);
            m_database.execute("ROLLBACK");
        } catch (const Failure&) {
            std::this_thread::sleep_for(std::chrono::milliseconds(250));
            continue;
        }
        if (isKept)
            return;
        throw Failure("lost while committing", Failure::Kind::Disconnected);
    }
    throw Failure("lost while committing", Failure::Kind::InDoubt);
}

std::set<std::string> Claim::take(const std::set<std::string>& funds)
{
    if (!m_database.isServer())
        return funds;
    return m_database
        .scalar<std::set<std::string>>("SELECT string_agg(fund, ' ') FROM unnest(string_to_array(?, ' ')) fund "
                                       "WHERE pg_try_advisory_lock(1, hashtext(fund))",
                                       {funds})
        .value_or(std::set<std::string>());
}

Claim::~Claim()
{
    try {
        if (m_database.isServer())
            m_database.execute("SELECT pg_advisory_unlock_all()");
    } catch (const Failure&) {
        // The connection has gone, and the claim with it.
    }
}

} // namespace tuoguan::store
