#pragma once

#include "domain/dayend/day_end.h"
#include "domain/valuation/valuation_table.h"

namespace tuoguan {

/// A table that shows no classes is one class, A.
[[nodiscard]] std::vector<ShareClass> classesOf(const ValuationTable& table);

/// Starts a fund's books from a valuation table, with an entry for each of its lines.
/// A table that does not add up is refused: books that start wrong stay wrong.
[[nodiscard]] Checked<DayEnd> openBooks(const ValuationTable& table, std::int64_t fileId, int navDecimals);

} // namespace tuoguan
