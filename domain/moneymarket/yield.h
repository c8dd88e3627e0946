#pragma once

#include "domain/money/decimal.h"

#include <array>
#include <optional>

namespace tuoguan {

/// Incomes per 10,000 units (每万份收益) of seven calendar days in a row.
using WeekOfIncome = std::array<Price, 7>;

// The 7-day annualised yield (七日年化收益率) as a fraction, rounded half up to three places of a percent.

/// For a fund that carries income into units daily. None if a day lost all that there was.
[[nodiscard]] std::optional<Rate> compoundYield(const WeekOfIncome& week);
/// For one that carries it monthly.
[[nodiscard]] Rate simpleYield(const WeekOfIncome& week, int daysInYear = 365);

} // namespace tuoguan
