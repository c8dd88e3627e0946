#pragma once

#include "models/desk/instructions.h"
#include "models/tables/grid.h"

namespace tuoguan {

[[nodiscard]] Grid instructionsGrid(const std::vector<desk::InstructionLine>& lines);
/// Its elements, and then its reasons, a line each.
[[nodiscard]] GridCell detailOf(const instructions::Screened& screened);

} // namespace tuoguan
