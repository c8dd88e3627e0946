#pragma once

#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::store {

/// Gives the record its id and hash, and adds it to the chain.
void appendAudit(Database& db, AuditRecord record);
/// The last `most` records, oldest first; all of them if it is negative.
[[nodiscard]] std::vector<AuditRecord> auditTrail(Database& db, std::int64_t most = -1);
[[nodiscard]] std::string chainedHash(const std::string& previousHash, const AuditRecord& record);

} // namespace tuoguan::store
