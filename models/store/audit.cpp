#include "models/store/audit.h"

namespace tuoguan::store {

void appendAudit(Database& db, AuditRecord record)
{
    const std::vector<AuditRecord> last = auditTrail(db, 1);
    record.id = last.empty() ? 1 : last.front().id + 1;
    // Hashed as it will be read back, should it hold bytes that are not text.
    for (std::string* text : {&record.stamp.by, &record.subject, &record.detail})
        assign(*text, Value(*text).bound);
    record.hash = chainedHash(last.empty() ? std::string() : last.front().hash, record);
    db.execute(
        "INSERT INTO audit VALUES (?, ?, ?, ?, ?, ?, ?)",
        {record.id, record.stamp.at, record.stamp.by, record.action, record.subject, record.detail, record.hash});
}

std::vector<AuditRecord> auditTrail(Database& db, std::int64_t most)
{
    std::vector<AuditRecord> records;
    for (const ResultRow& row :
         db.select("SELECT id, at, login, action, subject, detail, hash FROM audit ORDER BY id DESC LIMIT ?", {most})) {
        AuditRecord& one = records.emplace_back();
        row.into(one.id, one.stamp.at, one.stamp.by, one.action, one.subject, one.detail, one.hash);
    }
    std::ranges::reverse(records);
    return records;
}

std::string chainedHash(const std::string& previousHash, const AuditRecord& record)
{
    return hashOf({previousHash, std::to_string(record.id), record.stamp.at, record.stamp.by, record.action,
                   record.subject, record.detail});
}

} // namespace tuoguan::store
