#pragma once

#include "models/desk/refusal.h"
#include "models/tables/wording/text.h"

namespace tuoguan {

/// With its file, row and column: trades.csv, row 17, column "amount": "1,2O0.00" is not a number.
[[nodiscard]] QString describe(const Problem& problem);
[[nodiscard]] QString causeOf(const Problem& problem);
/// One a line, and past `most` a count of the rest.
[[nodiscard]] QString describe(const Problems& problems, std::size_t most = 12);
[[nodiscard]] QString describe(const desk::Refusal& refusal);

/// The name of a key of TermOverrides.
[[nodiscard]] QString termName(const std::string& key);

} // namespace tuoguan
