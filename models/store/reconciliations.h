#pragma once

#include "models/store/database.h"

namespace tuoguan::store {

/// A statement has come for a valuation day.
void markToReconcile(Database& db, const std::string& fund, Date day);
/// Only days that have had a statement are marked.
void markReconcileAgain(Database& db, const std::string& fund, Date first, Date last);
/// By fund, oldest first.
[[nodiscard]] std::map<std::string, std::vector<Date>> daysToReconcile(Database& db);
void saveCoverage(Database& db, const std::string& fund, Date day, const reconciliation::Coverage& coverage);
[[nodiscard]] Reconciled reconciled(Database& db, const std::string& fund, Date day);

/// Adds it if it has no id.
void saveBreak(Database& db, const std::string& fund, const reconciliation::Break& one);
[[nodiscard]] std::optional<StoredBreak> breakWithId(Database& db, std::int64_t id);
/// Those that are open, and those seen or closed on a day or later, oldest first.
[[nodiscard]] std::vector<StoredBreak> breaksSince(Database& db, const std::string& fund, Date day);
[[nodiscard]] std::vector<StoredBreak> openBreaks(Database& db);

} // namespace tuoguan::store
