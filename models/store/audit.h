#pragma once

#include "models/store/database.h"

namespace tuoguan::store {

/// The record joins the chain with the next one or at the commit, and seals the rows that were changed until then.
void appendAudit(Database& db, AuditRecord record);
/// For the commit. Returns the new head, if the transaction has added to the chain.
std::optional<ChainHead> closeChain(Database& db);

[[nodiscard]] ChainHead chainHead(Database& db);
[[nodiscard]] bool isInChain(Database& db, const ChainHead& link);

/// The last `most` records, oldest first.
[[nodiscard]] std::vector<AuditRecord> auditTrail(Database& db, std::int64_t most);
[[nodiscard]] std::optional<AuditRecord> lastAudit(Database& db, const std::string& action, const std::string& subject);

/// Every record in order, with whether its hash follows from it and the one before, and the rows that it seals.
/// `take` must not use the database.
void walkChain(Database& db, const std::function<void(const AuditRecord&, bool, const std::vector<RowChange>&)>& take);

} // namespace tuoguan::store
