#pragma once

#include "models/desk/fees.h"
#include "models/tables/grid.h"

namespace tuoguan {

[[nodiscard]] QString nameOf(Fee fee);
/// A line for each of the month's lines.
[[nodiscard]] Grid feeTotalsGrid(const desk::FeeMonth& month, Date today);
/// Each day's base, rate and amount, and a total for each fee and class.
[[nodiscard]] Grid feeDaysGrid(const FeeStatement& statement);

} // namespace tuoguan
