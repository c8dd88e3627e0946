#pragma once

#include "models/formats/valuation/layout.h"

namespace tuoguan {

/// Fills in the date, the product and the NAV from the rows above the headings.
void readTitles(const Sheet& sheet, Layout& layout);

/// Refuses a table printed in thousands or more: its figures are rounded, and would be taken for yuan.
[[nodiscard]] std::optional<Problem> unitProblem(const Sheet& sheet, const Layout& layout);

} // namespace tuoguan
