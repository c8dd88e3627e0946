#pragma once

#include "domain/limits/conditions.h"

#include <mutex>
#include <set>

namespace tuoguan::limits {

/// An amount as far as it is known. A limit holds only if it would hold anywhere in the range, and fails only if it
/// would fail anywhere in it.
struct Range
{
    Amount low;
    Amount high;
    bool openBelow = false;
    bool openAbove = false;

    [[nodiscard]] static Range of(std::optional<Amount> amount);
    Range& operator+=(const Range& other);
    [[nodiscard]] bool isExact() const { return low == high && !openBelow && !openAbove; }
};

/// A limit's measure, by group.
struct Tally
{
    std::unordered_map<std::string, Range> groups;
    Range unplaced; // What may belong to any group, since its own is not known.
    std::vector<Gap> gaps;

    [[nodiscard]] Range of(const std::string& group) const;
};

/// One holding's part in a limit.
struct Contribution
{
    std::string fund;
    std::string id;
    std::string name;
    std::string group;
    std::optional<Amount> amount;
    Truth counts = Truth::Yes;
};

[[nodiscard]] Tally tallyOf(const Limit& limit, const Portfolio& portfolio);
[[nodiscard]] Range sumOf(const Selection& selection, const Portfolio& portfolio, std::vector<Gap>& gaps);
[[nodiscard]] std::vector<Contribution> contributionsTo(const Limit& limit, const Portfolio& portfolio);
/// For the formulas that are not sums. In days, a contribution is the holding's own days.
[[nodiscard]] Tally tallyByFormula(Formula formula, const Portfolio& portfolio,
                                   std::vector<Contribution>* parts = nullptr);

/// A manager's funds in our custody on one day. It may be used from several threads.
class Family
{
public:
    /// `absent` are the funds whose day has not been booked.
    explicit Family(std::vector<const Portfolio*> members = {}, std::vector<std::string> absent = {})
        : m_members(std::move(members)), m_isMember(m_members.begin(), m_members.end()), m_absent(std::move(absent))
    {
    }

    [[nodiscard]] const std::vector<const Portfolio*>& members() const { return m_members; }
    [[nodiscard]] bool has(const Portfolio& portfolio) const { return m_isMember.contains(&portfolio); }
    [[nodiscard]] const Tally& tally(const Limit& limit) const;

private:
    std::vector<const Portfolio*> m_members;
    std::set<const Portfolio*> m_isMember;
    std::vector<std::string> m_absent;
    mutable std::mutex m_mutex;
    mutable std::map<std::tuple<Reach, Grouping, std::string>, Tally> m_tallies;
};

[[nodiscard]] bool isWithin(Reach reach, const Portfolio& portfolio);

} // namespace tuoguan::limits
