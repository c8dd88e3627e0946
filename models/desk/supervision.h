#pragma once

#include "domain/limits/what_if.h"
#include "models/desk/people.h"
#include "models/store/approvals.h"

namespace tuoguan::desk {

/// A breach as it stood on a day.
struct BreachLine : StoredBreach
{
    std::string fundName;
    std::optional<int> daysLeft; // Trading days to its cure date; negative once that has passed.
};

struct AttestationLine
{
    limits::Attestation duty;
    std::optional<Date> lastDay; // That an approved one covers.
    std::string finding;
    Date due;
    bool isPending = false;
};

/// The approved amendments and the attestations of one fund or of all, read at once.
class Undertakings
{
public:
    explicit Undertakings(store::Database& db, const std::string& fund = {});

    [[nodiscard]] Terms termsOf(const Fund& fund, Date day) const;
    [[nodiscard]] std::vector<AttestationLine> attestationsOf(const Fund& fund, const Terms& terms, Date day,
                                                              const Calendar& calendar) const;

private:
    store::ApprovalsByFund m_amendments;
    store::ApprovalsByFund m_attested;
    store::ApprovalsByFund m_pending;
};

/// A fund's limits on its latest tested day, on or before the day asked for.
struct LimitsView
{
    Fund fund;
    std::optional<Date> day;
    bool isCurrent = false;    // It is of the valuation day asked for, and nothing has changed since.
    bool lacksPeriods = false; // The fund opens periodically, and no open period is on record.
    std::shared_ptr<const limits::Rulebook> rules;
    std::vector<limits::Reading> readings;
    std::vector<BreachLine> breaches; // Those that stand.
    std::vector<AttestationLine> attestations;

    [[nodiscard]] std::ptrdiff_t count(limits::State state) const;
};

[[nodiscard]] Result<LimitsView> limitsOf(Desk& desk, const std::string& fund, Date day);
/// Every fund that has books on the day, worst first.
[[nodiscard]] Result<std::vector<LimitsView>> allLimits(Desk& desk, Date day);
/// Every tested day of a fund, oldest first.
[[nodiscard]] Result<std::vector<std::pair<Date, std::vector<limits::Reading>>>> limitHistory(Desk& desk,
                                                                                              const std::string& fund);

/// One limit in full. The groups and holdings are worked out afresh from the day's books.
struct LimitDetail
{
    limits::Limit limit;
    limits::Reading reading;
    std::vector<limits::Contribution> holdings;
    std::vector<std::pair<Date, limits::Reading>> history; // A year, oldest first.
};

[[nodiscard]] Result<LimitDetail> limitDetail(Desk& desk, const std::string& fund, Date day, const std::string& limit);
[[nodiscard]] Result<limits::Outlook> whatIf(Desk& desk, const std::string& fund, Date day,
                                             const limits::Proposal& proposal);

/// Those that stood at some time since `first`, as of `day`: standing ones first. With no fund, of all.
[[nodiscard]] Result<std::vector<BreachLine>> breaches(Desk& desk, const std::string& fund, Date first, Date day);

struct BreachCase
{
    BreachLine breach;
    std::vector<limits::Proof> proofs; // As first recorded, then as restated after a correction.
    std::vector<Ruling> rulings;
    People people;
};

[[nodiscard]] Result<BreachCase> breachCase(Desk& desk, std::int64_t id, Date day);
Result<> overrule(Desk& desk, std::int64_t breach, bool isActive, const std::string& reason);

/// `finding` says what was checked and found.
Result<std::int64_t> requestAttestation(Desk& desk, const std::string& fund, Date day,
                                        const std::vector<std::string>& ids, const std::string& finding);

} // namespace tuoguan::desk
