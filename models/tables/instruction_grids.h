#pragma once

#include "models/desk/instructions.h"
#include "models/formats/letter.h"
#include "models/tables/grid.h"

namespace tuoguan {

/// Pending ones first, by the time left; then those on their way; then the rest.
void sortAsQueue(std::vector<desk::InstructionLine>& lines);
/// With `now`, the desk's queue; without, the verdicts of a parallel run.
[[nodiscard]] Grid instructionsGrid(const std::vector<desk::InstructionLine>& lines, std::optional<Moment> now = {});
/// As the manager sees them.
[[nodiscard]] Grid sentInstructionsGrid(const std::vector<desk::InstructionLine>& lines);
/// Released ones, as they go to the bank.
[[nodiscard]] Grid batchGrid(const std::vector<desk::InstructionLine>& lines);

/// Its elements, and what it was held against.
[[nodiscard]] Grid elementsGrid(const instructions::Screened& screened);
[[nodiscard]] Grid timelineGrid(const desk::InstructionCase& file);
/// Where it stands, and then its reasons, a line each.
[[nodiscard]] GridCell summaryOf(const instructions::Screened& screened);
/// Tells the manager, in Chinese, that it is held or was not paid, and why.
[[nodiscard]] Letter instructionLetter(const desk::InstructionCase& file);

} // namespace tuoguan
