#pragma once

#include "models/desk/books.h"
#include "models/desk/confirmations.h"
#include "models/desk/day_run.h"
#include "models/desk/funds.h"
#include "models/desk/intake.h"
#include "models/tables/grid.h"

namespace tuoguan {

// Unless it says otherwise, each grid has one line for each item, in the order given.

[[nodiscard]] Grid todayGrid(const desk::Today& today);
[[nodiscard]] Grid receiptsGrid(const std::vector<desk::Receipt>& receipts);
[[nodiscard]] Grid problemsGrid(const Problems& problems, Tone tone = Tone::Bad);
[[nodiscard]] Grid filesGrid(const std::vector<StoredFile>& files, const desk::People& people);
[[nodiscard]] Grid fundsGrid(const std::vector<Fund>& funds);
/// A line a term, and a column a version.
[[nodiscard]] Grid termsGrid(const std::vector<desk::TermsVersion>& versions);
[[nodiscard]] Grid approvalsGrid(const std::vector<Approval>& approvals, const desk::People& people);
[[nodiscard]] Grid confirmationsGrid(const std::vector<desk::SignedDay>& days);
/// Newest first.
[[nodiscard]] Grid auditGrid(const std::vector<AuditRecord>& records);
[[nodiscard]] Grid calendarGrid(const Calendar& calendar);

/// What has arrived for the day and what has not.
[[nodiscard]] std::vector<GridCell> inputsOf(const desk::Today& today);
[[nodiscard]] QString describe(const desk::RunReport& report);

} // namespace tuoguan
