#pragma once

#include "domain/terms/custody_rules.h"
#include "models/store/database.h"

namespace tuoguan::store {

/// What came is never changed. Returns its serial.
std::int64_t addInstruction(Database& db, const StoredInstruction& one);
/// Adds the event, and keeps the booking and the handling as they now are.
void addEvent(Database& db, const StoredInstruction& one, const instructions::Event& event);

// Lists come in the order added.
[[nodiscard]] std::optional<StoredInstruction> instruction(Database& db, std::int64_t serial);
/// Those whose last day is this one or later.
[[nodiscard]] std::vector<StoredInstruction> instructionsSince(Database& db, const std::string& fund, Date day);
/// The same, less those that are pending.
[[nodiscard]] std::vector<StoredInstruction> decidedSince(Database& db, const std::string& fund, Date day);
/// Those that are pending, or that no statement shows paid yet. With no fund, of all.
[[nodiscard]] std::vector<StoredInstruction> openInstructions(Database& db, const std::string& fund);
/// The open ones, and the others since a day.
[[nodiscard]] std::vector<StoredInstruction> instructionsInView(Database& db, const std::string& fund, Date day);
[[nodiscard]] std::vector<StoredInstruction> instructionsOfFile(Database& db, std::int64_t file);
[[nodiscard]] std::vector<instructions::Event> instructionEvents(Database& db, std::int64_t serial);

// What the manager makes of a month's fees. The latest stands.
void addFeeClaim(Database& db, const std::string& fund, Date month, const std::map<Fee, Money>& amounts);
[[nodiscard]] std::map<Fee, Money> feeClaim(Database& db, const std::string& fund, Date month);

} // namespace tuoguan::store
