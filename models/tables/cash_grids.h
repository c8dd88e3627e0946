#pragma once

#include "models/desk/cash.h"
#include "models/tables/grid.h"

namespace tuoguan {

[[nodiscard]] QString nameOf(Stream stream);
[[nodiscard]] QString describe(const CashLine& line);
[[nodiscard]] QString describe(const Alert& alert);

/// A column a day.
[[nodiscard]] Grid forecastGrid(const Forecast& forecast);
// These have one line for each item, in the order given.
[[nodiscard]] Grid alertsGrid(const std::vector<Alert>& alerts);
[[nodiscard]] Grid cashLinesGrid(const std::vector<CashLine>& lines);
[[nodiscard]] Grid transfersGrid(const std::vector<RegistrarTransfer>& transfers);
[[nodiscard]] Grid forecastsGrid(const std::vector<desk::CashView>& views);

/// In Chinese.
[[nodiscard]] notices::Draft draftOf(const Alert& alert);

} // namespace tuoguan
