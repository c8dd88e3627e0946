#pragma once

#include "domain/dayend/day_end.h"
#include "domain/limits/reading.h"

namespace tuoguan::limits {

/// Why a breach is active, or that it is not. Books store the numbers: add at the end.
enum class Ground : std::uint8_t {
    OutsideCauses, // It would have failed as badly without the manager's acts.
    WouldHaveHeld,
    MadeWorse,
    CameIntoForce,
};

/// A breach's first day, as it stood.
struct Proof
{
    std::string limit; // Packed.
    std::optional<Rate> least;
    std::optional<Rate> most;
    GroupReading found;
    GroupReading withoutActs;
    std::vector<Contribution> holdings;
    std::vector<Contribution> trades; // The day's, in those holdings. A sale is negative.
};

/// One limit and one group, from the first day it fails to the first on which it holds or is not in force.
struct Breach
{
    std::string limit;
    std::string item;
    std::string group;
    Date firstDay;
    Date lastDay; // The last on which it was seen to stand.
    Ground ground = Ground::OutsideCauses;
    Cure cure;
    std::optional<Date> passiveCureBy; // Also empty while the calendar does not reach it.
    std::optional<Date> curedOn;
    std::vector<Date> addedToOn;
    Proof proof;
    bool hasLapsed = false;          // It ended because the limit changed or ceased to apply.
    std::optional<bool> ruledActive; // By a supervisor.

    [[nodiscard]] bool isActive() const { return ruledActive.value_or(ground != Ground::OutsideCauses); }
    [[nodiscard]] std::optional<Date> cureBy() const { return isActive() ? std::nullopt : passiveCureBy; }
    /// Whether it still stood at the close of its cure date.
    [[nodiscard]] bool isOverdue() const;
    [[nodiscard]] std::vector<Date> worsenedOn() const { return isActive() ? std::vector<Date>() : addedToOn; }
    /// Forgets what happened after a day.
    void rewindTo(Date day);
};

/// The day again without the manager's own acts: trades, new placements, and the settlement of earlier trades.
[[nodiscard]] Checked<Book> bookWithoutActs(Book previous, const DayInputs& inputs);

/// A fund's day as it was, and as it would have been.
struct Day
{
    const Portfolio& portfolio;
    const Family& family;
    const std::vector<Reading>& readings;
    // Needed only where a limit is breached.
    const Portfolio* withoutActs = nullptr;
    const Family* familyWithoutActs = nullptr;
    Date previousDay;
    const Rulebook* previousRules = nullptr;
};

/// Opens, ages and closes a fund's breaches.
void follow(std::vector<Breach>& breaches, const Day& day);

} // namespace tuoguan::limits
