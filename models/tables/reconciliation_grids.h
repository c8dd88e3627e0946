#pragma once

#include "models/desk/reconciliations.h"
#include "models/tables/grid.h"

namespace tuoguan {

/// A day with no statement is never said to agree.
[[nodiscard]] GridCell statusOf(const Reconciled& state);
/// With what was compared and what is missing.
[[nodiscard]] GridCell summaryOf(const Reconciled& state);
[[nodiscard]] QString describe(const reconciliation::Finding& finding);

// These have one line for each item, in the order given.
[[nodiscard]] Grid reconciliationsGrid(const std::vector<desk::ReconciliationLine>& lines, Date today);
[[nodiscard]] Grid breaksGrid(const std::vector<StoredBreak>& breaks, const desk::People& people, Date today);
/// Our cash beside the bank's, each match's lines together and the unmatched first.
[[nodiscard]] Grid matchesGrid(const reconciliation::Outcome& outcome);

/// In Chinese.
[[nodiscard]] notices::Draft draftOf(const reconciliation::Break& one, const std::string& clause);

} // namespace tuoguan
