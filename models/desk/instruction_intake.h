#pragma once

#include "models/desk/arrival.h"

namespace tuoguan::desk {

// An instruction is known by its fund, its number and the day on which it came. One that comes again unchanged is
// passed over, and a changed one takes its place only while nobody has dealt with it.

/// If not, the arrival has a problem for each row that would change an instruction in hand.
[[nodiscard]] bool bringsOnlyNews(store::Database& db, Arrival& arrival);
void receiveAll(Work& work, const Arrival& arrival, std::int64_t file);
/// Refused once one of them has been released.
void withdrawInstructionsOf(Work& work, std::int64_t file, const std::string& reason);

/// Returns its serial.
std::int64_t receive(Work& work, StoredInstruction one);
/// As it came, even with an element missing. `scan` may be empty. If it has a serial, it corrects our typing of that
/// one. Returns its own serial.
Result<std::int64_t> typeInstruction(Desk& desk, const std::string& fund, const instructions::Instruction& typed,
                                     const QString& scan);

} // namespace tuoguan::desk
