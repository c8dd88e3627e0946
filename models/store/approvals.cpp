#include "models/store/approvals.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

using ReferencePayload = std::pair<limits::Records, std::vector<std::int64_t>>;
using FilingPayload = std::pair<std::vector<safekeeping::Filing>, std::vector<std::int64_t>>;
using PaymentPayload = std::pair<std::pair<std::int64_t, instructions::Instruction>,
                                 std::pair<instructions::Booking, instructions::Handling>>;

instructions::Instruction paymentIn(const Blob& payload)
{
    auto [asItCame, ours] = decode<PaymentPayload>(payload);
    asItCame.second.serial = asItCame.first;
    std::tie(asItCame.second.booking, asItCame.second.handling) = ours;
    return asItCame.second;
}

std::optional<Blob> payloadOf(const Approval& approval)
{
    switch (approval.kind) {
    case ApprovalKind::SignOff: return std::nullopt;
    case ApprovalKind::Agreement:
    case ApprovalKind::Amendment: return encode(approval.amendment);
    case ApprovalKind::ReferenceData: return encode(ReferencePayload(approval.records, approval.files));
    case ApprovalKind::Attestation: return encode(approval.attested);
    case ApprovalKind::Notice: return encode(approval.notice);
    case ApprovalKind::Filing: return encode(FilingPayload(approval.filings, approval.files));
    case ApprovalKind::Payment:
        return encode(PaymentPayload({approval.payment.serial, approval.payment},
                                     {approval.payment.booking, approval.payment.handling}));
    default: return encode(approval.adjustment);
    }
}

std::vector<Approval> approvalsWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<Approval> all;
    for (const ResultRow& row : db.select(
             "SELECT a.id, kind, fund, day, day_version, outcome, payload, a.reason, requested_by, requested_at, "
             "a.state, "
             "decided_by, decided_at, d.reason FROM approvals a LEFT JOIN decisions d ON d.id = last_decision WHERE " +
                 clause,
             values)) {
        Approval& one = all.emplace_back();
        Blob payload;
        row.into(one.id, one.kind, one.fund, one.day, one.dayVersion, one.outcome, payload, one.reason,
                 one.requested.by, one.requested.at, one.state, one.decided.by, one.decided.at, one.decisionReason);
        if (one.kind == ApprovalKind::Amendment || one.kind == ApprovalKind::Agreement)
            one.amendment = decode<TermOverrides>(payload);
        else if (one.kind == ApprovalKind::ReferenceData)
            std::tie(one.records, one.files) = decode<ReferencePayload>(payload);
        else if (one.kind == ApprovalKind::Notice)
            one.notice = decode<std::int64_t>(payload);
        else if (one.kind == ApprovalKind::Filing)
            std::tie(one.filings, one.files) = decode<FilingPayload>(payload);
        else if (one.kind == ApprovalKind::Payment)
            one.payment = paymentIn(payload);
        else if (one.kind == ApprovalKind::Attestation)
            one.attested = decode<std::vector<std::string>>(payload);
        else if (one.kind != ApprovalKind::SignOff)
            one.adjustment = decode<Activity>(payload);
        const auto cite = [&](auto&... lists) {
            (std::ranges::for_each(lists, [&](auto& item) { item.source = {Source::Origin::Approval, one.id}; }), ...);
        };
        cite(one.adjustment.manualEntries, one.adjustment.priceOverrides, one.records.facts, one.records.periods,
             one.records.lists, one.records.consents, one.filings);
    }
    return all;
}

/// Keeps the day through which all of a fund's days are signed, so that nothing need look among them for one that is
/// not.
void followSignOff(Database& db, const std::string& fund, Date day)
{
    const Date known = std::min(
        day - 1,
        db.scalar<Date>("SELECT coalesce(signed_through, opening_day) FROM funds WHERE code = ?", {fund}).value());
    const std::optional<Date> unsignedDay =
        db.scalar<Date>("SELECT day FROM days WHERE fund = ? AND day > ? AND is_current = 1 AND NOT EXISTS "
                        "(SELECT 1 FROM approvals WHERE day_version = days.id AND state = 1) ORDER BY day LIMIT 1",
                        {fund, known});
    const Date through = db.scalar<Date>("SELECT max(day) FROM days WHERE fund = ? AND day < ? AND is_current = 1",
                                         {fund, unsignedDay.value_or(never)})
                             .value();
    db.update("funds", {{"signed_through", through}}, "code = ?", {fund});
}

} // namespace

std::int64_t addApproval(Database& db, const Approval& approval)
{
    const std::optional<std::string> fund = approval.fund.empty() ? std::nullopt : std::optional(approval.fund);
    return db.add("approvals", {{"kind", approval.kind},
                                {"fund", fund},
                                {"day", approval.day},
                                {"day_version", approval.dayVersion},
                                {"outcome", approval.outcome},
                                {"payload", payloadOf(approval)},
                                {"reason", approval.reason},
                                {"requested_by", approval.requested.by},
                                {"requested_at", approval.requested.at},
                                {"state", ApprovalState::Pending}});
}

void addDecision(Database& db, std::int64_t approval, ApprovalState state, const std::string& reason,
                 const Stamp& stamp, const std::optional<Signature>& signature)
{
    Record decision{{"approval", approval},
                    {"state", state},
                    {"reason", reason},
                    {"decided_by", stamp.by},
                    {"decided_at", stamp.at}};
    if (signature) {
        decision.insert(decision.end(), {{"public_key", signature->publicKey},
                                         {"statement", compress(signature->statement)},
                                         {"signature", signature->signature},
                                         {"inputs", signature->inputs ? Value(encode(*signature->inputs)) : Value()}});
    }
    db.update("approvals", {{"state", state}, {"last_decision", db.add("decisions", decision)}}, "id = ?", {approval});
    if (state != ApprovalState::Approved && state != ApprovalState::Revoked)
        return;
    for (const Approval& signOff : approvalsWhere(db, "a.id = ? AND kind = ?", {approval, ApprovalKind::SignOff}))
        followSignOff(db, signOff.fund, signOff.day);
}

std::optional<Signature> signatureOn(Database& db, std::int64_t approval)
{
    const std::optional<ResultRow> row =
        firstOf(db.select("SELECT public_key, statement, signature, inputs FROM decisions "
                          "WHERE approval = ? AND signature IS NOT NULL",
                          {approval}));
    if (!row)
        return std::nullopt;
    Signature found;
    Blob statement;
    std::optional<Blob> inputs;
    row->into(found.publicKey, statement, found.signature, inputs);
    found.statement = decompress(statement);
    if (inputs)
        found.inputs = decode<Manifest>(*inputs);
    return found;
}

std::vector<std::pair<std::int64_t, std::string>> approvers(Database& db)
{
    std::vector<std::pair<std::int64_t, std::string>> all;
    for (const ResultRow& row : db.select("SELECT approval, decided_by FROM decisions WHERE state = ? ORDER BY id",
                                          {ApprovalState::Approved})) {
        auto& [approval, login] = all.emplace_back();
        row.into(approval, login);
    }
    return all;
}

std::string payloadHash(Database& db, std::int64_t approval)
{
    return fileHash(db.scalar<Blob>("SELECT payload FROM approvals WHERE id = ?", {approval}).value_or(Blob()).bytes);
}

std::int64_t decisionsRevision(Database& db)
{
    return db.scalar<std::int64_t>("SELECT max(id) FROM decisions").value_or(0);
}

std::optional<Approval> approval(Database& db, std::int64_t id)
{
    return firstOf(approvalsWhere(db, "a.id = ?", {id}));
}

std::vector<Approval> approvals(Database& db, const std::string& fund, ApprovalKind kind, ApprovalState state,
                                Date from)
{
    if (fund.empty())
        return approvalsWhere(db, "fund IS NULL AND kind = ? AND day >= ? AND +a.state = ? ORDER BY a.id",
                              {kind, from, state});
    // The plus keeps SQLite to the index by fund.
    return approvalsWhere(db, "fund = ? AND kind = ? AND day >= ? AND +a.state = ? ORDER BY a.id",
                          {fund, kind, from, state});
}

std::vector<Approval> approvalsOfKind(Database& db, ApprovalKind kind, ApprovalState state)
{
    return approvalsWhere(db, "a.state = ? AND kind = ? ORDER BY a.id", {state, kind});
}

std::vector<Approval> signaturesOf(Database& db, Date day)
{
    return approvalsWhere(db, "a.state = ? AND kind = ? AND day = ?",
                          {ApprovalState::Approved, ApprovalKind::SignOff, day});
}

ApprovalsByFund::ApprovalsByFund(Database& db, ApprovalKind kind, ApprovalState state, const std::string& fund)
{
    for (Approval& one : fund.empty() ? approvalsOfKind(db, kind, state) : approvals(db, fund, kind, state))
        m_all[one.fund].push_back(std::move(one));
}

const std::vector<Approval>& ApprovalsByFund::of(const std::string& fund) const
{
    static const std::vector<Approval> none;
    const auto found = m_all.find(fund);
    return found == m_all.end() ? none : found->second;
}

std::vector<Approval> recentApprovals(Database& db, std::int64_t most)
{
    // With OR, SQLite would read them all.
    return approvalsWhere(db,
                          "a.id IN (SELECT id FROM approvals WHERE state = ? UNION "
                          "SELECT id FROM approvals WHERE id > (SELECT max(id) FROM approvals) - ?) ORDER BY a.id",
                          {ApprovalState::Pending, most});
}

std::optional<Date> lastSignedDay(Database& db, const std::string& fund)
{
    if (fund.empty())
        return db.scalar<Date>("SELECT max(day) FROM approvals WHERE kind = ? AND state = ?",
                               {ApprovalKind::SignOff, ApprovalState::Approved});
    return db.scalar<Date>(
        "SELECT day FROM approvals WHERE fund = ? AND kind = ? AND +state = ? ORDER BY day DESC LIMIT 1",
        {fund, ApprovalKind::SignOff, ApprovalState::Approved});
}

std::optional<Approval> signOffOf(Database& db, std::int64_t dayVersion)
{
    return firstOf(approvalsWhere(db, "day_version = ? ORDER BY a.id DESC LIMIT 1", {dayVersion}));
}

} // namespace tuoguan::store
