#pragma once

#include "models/formats/native/row_reader.h"

namespace tuoguan {

/// A blank element is the instruction's fault and not the file's, so it is left for the screening.
[[nodiscard]] instructions::Instruction instructionIn(RowReader& row);
[[nodiscard]] instructions::Authorisation authorisationIn(RowReader& row);

} // namespace tuoguan
