#pragma once

#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::store {

/// Makes them the day's current readings, and says whether they differ from those before, which stay.
bool saveReadings(Database& db, const DaySummary& day, const Blob& readings, const Stamp& stamp);
/// Current ones, oldest first.
[[nodiscard]] std::vector<std::pair<Date, std::vector<limits::Reading>>> readings(Database& db, const std::string& fund,
                                                                                  Date first, Date last);
/// The last signed day whose limits have been tested. It and the days before it are not tested again.
[[nodiscard]] std::optional<Date> lastSettledDay(Database& db, const std::string& fund);

std::int64_t addBreach(Database& db, const std::string& fund, const limits::Breach& breach);
/// If it carries its holdings and they are not those first recorded, they are kept beside those.
void updateBreach(Database& db, std::int64_t id, const limits::Breach& breach, bool isRestated);
/// A correction has shown that there was none. It stays in the book.
void withdrawBreach(Database& db, const StoredBreach& breach);

// Their proofs come without holdings and trades.
[[nodiscard]] std::optional<StoredBreach> breach(Database& db, std::int64_t id);
/// Those that stood on or after a day, withdrawn ones too, oldest first. With no fund, of all.
[[nodiscard]] std::vector<StoredBreach> breachesSince(Database& db, const std::string& fund, Date day);
/// As first recorded, and then as restated if it has been.
[[nodiscard]] std::vector<limits::Proof> proofsOf(Database& db, std::int64_t breach);

void addRuling(Database& db, std::int64_t breach, const Ruling& ruling);
[[nodiscard]] std::vector<Ruling> rulingsOn(Database& db, std::int64_t breach);

} // namespace tuoguan::store
