#pragma once

#include "domain/review/review.h"
#include "models/tables/grid.h"

namespace tuoguan {

// `theirFile` is the stored file that their table's rows lead to, if it is in a book.

[[nodiscard]] Grid differencesGrid(const Review& review, std::int64_t theirFile = 0);
[[nodiscard]] Grid classesGrid(const Review& review, const ValuationTable& ours, const ValuationTable* theirs);
/// Lines that differ come first.
[[nodiscard]] Grid sideBySideGrid(const ValuationTable& ours, const ValuationTable& theirs, std::int64_t theirFile = 0);

/// What a reader of the comparison should know of the two tables themselves.
[[nodiscard]] Problems warningsOf(const ValuationTable& ours, const ValuationTable& theirs);

/// Every line of a table as it was understood, and its totals.
[[nodiscard]] Grid tableGrid(const ValuationTable& table);

} // namespace tuoguan
