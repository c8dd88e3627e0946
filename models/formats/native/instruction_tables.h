#pragma once

#include "models/formats/native/row_reader.h"

namespace tuoguan {

/// 2024-01-04 14:30 as people and spreadsheets write it.
[[nodiscard]] std::optional<Moment> momentOf(const Cell& cell, bool datesFrom1904 = false);

/// A blank element is the instruction's fault and not the file's, so it is left for the screening.
[[nodiscard]] instructions::Instruction instructionIn(RowReader& row);
[[nodiscard]] instructions::Authorisation authorisationIn(RowReader& row);

} // namespace tuoguan
