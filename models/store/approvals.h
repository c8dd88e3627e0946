#pragma once

#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::store {

std::int64_t addApproval(Database& db, const Approval& approval);
/// Earlier decisions on it stay in the book.
void addDecision(Database& db, std::int64_t approval, ApprovalState state, const std::string& reason,
                 const Stamp& stamp, const std::optional<Signature>& signature = {});
/// It stays when the approval is revoked.
[[nodiscard]] std::optional<Signature> signatureOn(Database& db, std::int64_t approval);
/// Each request that was ever approved, and by whom.
[[nodiscard]] std::vector<std::pair<std::int64_t, std::string>> approvers(Database& db);
/// Of what was asked for, as it is stored.
[[nodiscard]] std::string payloadHash(Database& db, std::int64_t approval);
/// Changes with every decision.
[[nodiscard]] std::int64_t decisionsRevision(Database& db);

// Lists come oldest first.
[[nodiscard]] std::optional<Approval> approval(Database& db, std::int64_t id);
[[nodiscard]] std::vector<Approval> approvals(Database& db, const std::string& fund, ApprovalKind kind,
                                              ApprovalState state, Date from = {});
[[nodiscard]] std::vector<Approval> approvalsOfKind(Database& db, ApprovalKind kind, ApprovalState state);
/// Those that are pending, and the last `most` others.
[[nodiscard]] std::vector<Approval> recentApprovals(Database& db, std::int64_t most);
/// With no fund, of any.
[[nodiscard]] std::optional<Date> lastSignedDay(Database& db, const std::string& fund);
/// The last request to sign a version of a day.
[[nodiscard]] std::optional<Approval> signOffOf(Database& db, std::int64_t dayVersion);

/// The sign-offs of all funds that stand for a day.
[[nodiscard]] std::vector<Approval> signaturesOf(Database& db, Date day);

/// `approvals` of one fund or of all, in one statement.
class ApprovalsByFund
{
public:
    ApprovalsByFund() = default;
    ApprovalsByFund(Database& db, ApprovalKind kind, ApprovalState state, const std::string& fund = {});

    [[nodiscard]] const std::vector<Approval>& of(const std::string& fund) const;

private:
    std::map<std::string, std::vector<Approval>> m_all;
};

} // namespace tuoguan::store
