#pragma once

#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::desk {

/// A file's rows by fund and day, ready to store.
[[nodiscard]] std::vector<Batch> batchesOf(const InputFile& file);

/// These are no input of a day-end.
[[nodiscard]] bool isScreened(FileKind kind);
[[nodiscard]] bool isActivity(FileKind kind);

/// What a fund did, from its batches. A later file replaces an earlier one of the same name for the day; under
/// another name it replaces the rows that it repeats, and adds the rest.
[[nodiscard]] Activity activityFrom(const std::vector<Batch>& batches);

/// Adds the manual entries and price overrides approved for `first` and later.
void addAdjustments(store::Database& db, const std::string& fund, Date first, Activity& activity);

/// An opening book looks back so many days for the dividends that it is still owed.
inline constexpr int dividendLookBack = 62;

[[nodiscard]] const Batch* managerTableIn(const std::vector<Batch>& batches, Date day);

[[nodiscard]] Market marketFrom(const std::vector<Batch>& batches);
/// All securities, with prices and corporate actions for the days given. A later file overrides an earlier.
[[nodiscard]] Market marketOf(store::Database& db, Date firstPrice, Date last);
[[nodiscard]] Market securitiesOf(store::Database& db);

} // namespace tuoguan::desk
