#pragma once

#include "models/desk/filings.h"
#include "models/tables/grid.h"

namespace tuoguan {

/// Those of the kind of `like`.
[[nodiscard]] std::vector<safekeeping::Filing> filingsLike(const safekeeping::Record& like, const desk::FundFile& file);
/// A line each, all of one kind. With `file`, each line says how its record stands today.
[[nodiscard]] Grid filingsGrid(const std::vector<safekeeping::Filing>& filings, const desk::FundFile* file = nullptr);
/// In a few words.
[[nodiscard]] QString describe(const safekeeping::Filing& filing);

} // namespace tuoguan
