#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

/// A fund's statements over some days, oldest day first. A later file replaces what an earlier one of the same name
/// said of the same day and account or market; under another name it replaces the rows that it repeats.
[[nodiscard]] reconciliation::Statements statementsOf(store::Database& db, const std::string& fund, Date first,
                                                      Date last, std::optional<FileKind> only = {});

} // namespace tuoguan::desk
