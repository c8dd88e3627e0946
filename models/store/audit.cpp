#include "models/store/audit.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

const std::string auditColumns = "SELECT id, at, login, action, subject, detail, hash";

Record linkOf(const AuditRecord& record, const std::optional<Blob>& changes)
{
    return {{"id", record.id},         {"at", record.stamp.at},     {"login", record.stamp.by},
            {"action", record.action}, {"subject", record.subject}, {"detail", record.detail},
            {"changes", changes}};
}

std::string chained(const std::string& previous, const Record& link)
{
    return hashOf({previous, rowHash(link)});
}

void writeHeldRecord(Database& db)
{
    Unsealed& open = db.unsealed;
    const ChainHead previous = chainHead(db);
    open.record->id = previous.id + 1;
    if (!open.head && !db.select("SELECT 1 FROM audit WHERE id = ?", {open.record->id}).empty())
        throw Failure("the audit chain goes on past its head");
    Record link = linkOf(*open.record, open.changes.empty() ? std::nullopt : std::optional(encode(open.changes)));
    open.head = {open.record->id, chained(previous.hash, link)};
    link.push_back({"hash", open.head->hash});
    db.insertUnsealed("audit", link);
    open.record.reset();
    open.changes.clear();
}

std::vector<AuditRecord> auditWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<AuditRecord> records;
    const std::string sql = auditColumns + " FROM audit " + clause;
    for (const ResultRow& row : db.select(sql, values)) {
        AuditRecord& one = records.emplace_back();
        row.into(one.id, one.stamp.at, one.stamp.by, one.action, one.subject, one.detail, one.hash);
    }
    return records;
}

} // namespace

void appendAudit(Database& db, AuditRecord record)
{
    if (db.unsealed.record)
        writeHeldRecord(db);
    db.unsealed.record = std::move(record);
}

std::optional<ChainHead> closeChain(Database& db)
{
    if (!db.unsealed.record)
        return std::nullopt;
    writeHeldRecord(db);
    db.execute("UPDATE chain_head SET id = ?, hash = ?", {db.unsealed.head->id, db.unsealed.head->hash});
    return db.unsealed.head;
}

ChainHead chainHead(Database& db)
{
    if (db.unsealed.head)
        return *db.unsealed.head;
    const std::vector<ResultRow> rows = db.select("SELECT id, hash FROM chain_head");
    if (rows.size() != 1)
        throw Failure("the head of the audit chain is missing");
    ChainHead head;
    rows[0].into(head.id, head.hash);
    return head;
}

bool isInChain(Database& db, const ChainHead& link)
{
    return db.scalar<std::string>("SELECT hash FROM audit WHERE id = ?", {link.id}) == link.hash;
}

std::vector<AuditRecord> auditTrail(Database& db, std::int64_t most)
{
    std::vector<AuditRecord> records = auditWhere(db, "ORDER BY id DESC LIMIT ?", {most});
    std::ranges::reverse(records);
    return records;
}

std::optional<AuditRecord> lastAudit(Database& db, const std::string& action, const std::string& subject)
{
    return firstOf(auditWhere(db, "WHERE action = ? AND subject = ? ORDER BY id DESC LIMIT 1", {action, subject}));
}

void walkChain(Database& db, const std::function<void(const AuditRecord&, bool, const std::vector<RowChange>&)>& take)
{
    std::string previous;
    db.scan(auditColumns + ", changes FROM audit ORDER BY id", {}, [&](Record link) {
        ResultRow row;
        for (const Column& column : link)
            row.values.push_back(column.value.bound);
        AuditRecord one;
        std::optional<Blob> changes;
        row.into(one.id, one.stamp.at, one.stamp.by, one.action, one.subject, one.detail, one.hash, changes);
        std::erase_if(link, [](const Column& column) { return column.name == "hash"; });
        std::vector<RowChange> sealed;
        try {
            sealed = changes ? decode<std::vector<RowChange>>(*changes) : sealed;
        } catch (const Failure&) {
            // Its hash, or else the rows that it leaves unsealed, will tell of it.
        }
        take(one, chained(previous, link) == one.hash, sealed);
        previous = one.hash;
    });
}

} // namespace tuoguan::store
