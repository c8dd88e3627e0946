#pragma once

#include "domain/limits/bounds.h"
#include "domain/limits/tally.h"

namespace tuoguan::limits {

/// Worst first. Books store the numbers.
enum class State : std::uint8_t { Breached, Unknown, Warning, Holds, NotInForce };

inline constexpr auto states = std::to_array<Word<State>>({{State::Breached, "breached"},
                                                           {State::Unknown, "unevaluated"},
                                                           {State::Warning, "warning"},
                                                           {State::Holds, "holds"},
                                                           {State::NotInForce, "not_in_force"}});

struct GroupReading
{
    std::string group;
    State state = State::Holds;
    Amount amount;          // Where it is not exact, the end of its range that is furthest from failing.
    bool isPartial = false; // It is not exact.
    std::optional<Amount> base;
    std::optional<Rate> ratio; // For a limit in days, the days.
    std::optional<Rate> use;   // Of the nearer bound: 1 is at it.
    bool isBelow = false;      // That bound is the floor.
};

/// A limit on a day.
struct Reading
{
    std::string limit;
    std::string item;
    State state = State::Holds;
    Lapse lapse = Lapse::None;
    std::optional<Rate> least;
    std::optional<Rate> most;
    std::vector<GroupReading> groups; // Worst first.
    std::vector<Gap> gaps;            // Those that leave a group unevaluated.

    [[nodiscard]] const GroupReading* group(const std::string& name) const;
    /// Drops the groups that hold with room to spare, but for the worst.
    void trim();
};

/// A portfolio that is not one of the family's members is counted as well as them.
[[nodiscard]] Reading test(const Limit& limit, const Portfolio& portfolio, const Family& family);
/// Each of the fund's limits, trimmed.
[[nodiscard]] std::vector<Reading> testAll(const Portfolio& portfolio, const Family& family);
/// What is behind one group, or each that the fund holds, in every fund that the limit reaches, largest first.
[[nodiscard]] std::vector<Contribution> holdingsBehind(const Limit& limit, const std::optional<std::string>& group,
                                                       const Portfolio& portfolio, const Family& family);

} // namespace tuoguan::limits
