#pragma once

#include "models/desk/supervision.h"
#include "models/tables/grid.h"

// What testing a limit found, in words.
namespace tuoguan {

[[nodiscard]] GridCell statusOf(limits::State state);
[[nodiscard]] GridCell statusOf(const desk::BreachLine& breach);
[[nodiscard]] QString causeName(bool isActive);

/// The percentage, the days, or for a ban the amount held. With ≥ or ≤ where it is not exact.
[[nodiscard]] GridCell figureOf(const limits::Limit& limit, const limits::GroupReading& reading);
[[nodiscard]] QString boundsText(const limits::Limit& limit, std::optional<Rate> least, std::optional<Rate> most);
[[nodiscard]] QString describe(const std::vector<limits::Gap>& gaps);
/// What is missing, or why the limit is not in force.
[[nodiscard]] QString noteOn(const limits::Reading& reading);

/// The limit as it was on the breach's first day.
[[nodiscard]] limits::Limit limitOf(const limits::Proof& proof);
/// What was found, against what bound.
[[nodiscard]] QString findingOf(const limits::Proof& proof);
/// Why it is active or passive.
[[nodiscard]] QString groundOf(const limits::Breach& breach);
/// When it must be cured, and how that stands.
[[nodiscard]] QString cureOf(const desk::BreachLine& breach);

} // namespace tuoguan
