#pragma once

#include "domain/limits/breach.h"
#include "models/desk/desk.h"
#include "models/store/approvals.h"

#include <deque>

namespace tuoguan::desk {

/// What the limits of all funds are tested against.
struct LimitContext
{
    Calendar calendar;
    Market securities;
    limits::Reference reference;
    std::string custodian;
    store::ApprovalsByFund amendments;

    [[nodiscard]] static LimitContext of(store::Database& db);
};

/// The last day whose books stand: none after it has been booked, or its input has changed.
[[nodiscard]] Date lastSoundDay(const Fund& fund);

/// One manager's funds on one valuation day. It is loaded on the connection's thread and worked out on all cores.
class FamilyDay
{
public:
    struct Member
    {
        Fund fund;
        TermsHistory terms;
        DaySummary summary;
        std::optional<DaySummary> previous;
        Activity activity;
        limits::Portfolio portfolio;
        std::optional<limits::Portfolio> withoutActs;
    };

    FamilyDay(store::Database& db, const LimitContext& context, const std::vector<Fund>& funds, Date day);

    /// Runs these members' day again without the manager's acts.
    void undoActs(store::Database& db, const Market& market, const std::vector<Member*>& which);

    [[nodiscard]] Member* member(const std::string& code);
    /// With `except` left out, if it is given.
    [[nodiscard]] limits::Family family(const Member* except = nullptr) const;
    [[nodiscard]] limits::Family familyWithoutActs() const;

    std::deque<Member> members;

private:
    const LimitContext& m_context;
    std::vector<std::string> m_absent;
};

} // namespace tuoguan::desk
