#pragma once

#include "models/desk/intake.h"
#include "models/desk/people.h"
#include "models/desk/today.h"
#include "models/tables/grid.h"

namespace tuoguan {

// Where things stand, as a word with its tone.
[[nodiscard]] GridCell statusOf(desk::Stage stage);
[[nodiscard]] GridCell statusOf(desk::Receipt::Fate fate);
[[nodiscard]] GridCell statusOf(ApprovalState state);
[[nodiscard]] GridCell statusOf(std::optional<Level> level);

[[nodiscard]] QString nameOf(FileKind kind);
[[nodiscard]] QString nameOf(Role role);
[[nodiscard]] QString nameOf(ApprovalKind kind);
[[nodiscard]] QString nameOf(Outcome outcome);
/// The value of a key of TermOverrides.
[[nodiscard]] QString termValue(const std::string& key, const std::string& value);
[[nodiscard]] QString titleOf(const Terms& terms);
[[nodiscard]] QString actionName(const std::string& auditAction);

/// The first thing to know about a fund's day.
[[nodiscard]] QString describe(const desk::FundDay& line);
/// What is being asked for.
[[nodiscard]] QString describe(const Approval& approval);
[[nodiscard]] QString describe(const Stamp& stamp, const desk::People& people);
/// What was asked for, why, and what became of it.
[[nodiscard]] QString historyOf(const Approval& approval, const desk::People& people);

} // namespace tuoguan
