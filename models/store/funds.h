#pragma once

#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::store {

void addFund(Database& db, const Fund& fund);
[[nodiscard]] std::vector<Fund> funds(Database& db);
[[nodiscard]] std::vector<Fund> fundsBetween(Database& db, const std::string& firstCode, const std::string& lastCode);
[[nodiscard]] std::optional<Fund> fund(Database& db, const std::string& code);

/// Keeps how far the fund's books have come: its last day, what is stale, and where a run stopped.
void saveProgress(Database& db, const Fund& fund);
/// Keeps its manager, its termination and its last day with us.
void saveLife(Database& db, const Fund& fund);

void markTested(Database& db, const std::string& code, Date through);

// With no code, these apply to all funds.

/// Whatever stopped the last run may have been mended.
void forgetStop(Database& db, const std::string& code);
void markUntested(Database& db, const std::string& code, Date day);
/// Input for `day` has changed: booked days from then on must be run again, and a stop is forgotten.
void markStale(Database& db, const std::string& code, Date day);
/// Whether the fund, or with no code any, is stopped or has been worked through that day. If not, the day's input
/// can change nothing that is stored.
[[nodiscard]] bool hasReached(Database& db, const std::string& code, Date day);

} // namespace tuoguan::store
