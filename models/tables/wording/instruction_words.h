#pragma once

#include "domain/instructions/screening.h"
#include "models/tables/grid.h"

namespace tuoguan {

[[nodiscard]] GridCell statusOf(instructions::Verdict verdict);
[[nodiscard]] GridCell statusOf(instructions::Standing standing);
[[nodiscard]] QString nameOf(instructions::Step step);
[[nodiscard]] QString nameOf(instructions::Reason reason);
[[nodiscard]] QString nameOf(instructions::Business business);
[[nodiscard]] QString nameOf(instructions::Nature nature);
[[nodiscard]] QString nameOf(ExpenseKind kind);

[[nodiscard]] QString describe(const instructions::Booking& booking);
[[nodiscard]] QString describe(instructions::Reason reason, const instructions::Screened& screened);
[[nodiscard]] QStringList reasonsOf(const instructions::Screened& screened);
[[nodiscard]] QString withClause(const QString& text, const std::string& clause);

} // namespace tuoguan
