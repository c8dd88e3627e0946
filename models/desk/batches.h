#pragma once

#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::desk {

/// A file's rows by fund and day, ready to store.
[[nodiscard]] std::vector<Batch> batchesOf(const InputFile& file);

/// What others say of a fund, to be reconciled. It is no input of a day-end.
[[nodiscard]] bool isStatement(FileKind kind);
/// The securities' particulars and bonds' schedules, which have no date and no fund.
[[nodiscard]] bool isStanding(FileKind kind);
[[nodiscard]] std::vector<Batch> standingBatches(store::Database& db);

[[nodiscard]] bool isActivity(FileKind kind);

/// What a fund did, from its batches. A later file replaces an earlier one of the same name for the day; under
/// another name it replaces the rows that it repeats, and adds the rest.
[[nodiscard]] Activity activityFrom(const std::vector<Batch>& batches);

/// Adds what two people have put into the books for `first` and later: manual entries, price overrides, payments,
/// expenses, the reserve's levels, special days and distributions.
void addAdjustments(store::Database& db, const std::string& fund, Date first, Activity& activity);
/// The same, from an activity that holds only those.
void setAdjustments(const Activity& adjustments, Activity& activity);

/// An opening book looks back so many days for the dividends that it is still owed.
inline constexpr int dividendLookBack = 62;

[[nodiscard]] const Batch* managerTableIn(const std::vector<Batch>& batches, Date day);

[[nodiscard]] Market marketFrom(const std::vector<Batch>& batches);
/// All securities, with prices and corporate actions for the days given. A later file overrides an earlier.
[[nodiscard]] Market marketOf(store::Database& db, Date firstPrice, Date last);
[[nodiscard]] Market securitiesOf(store::Database& db);

/// A table that an earlier format stored has other bytes for the same rows.
[[nodiscard]] bool haveSameRecords(const Batch& one, const Batch& other);

} // namespace tuoguan::desk
