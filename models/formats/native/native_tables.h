#pragma once

#include "models/formats/native/headings.h"

namespace tuoguan {

[[nodiscard]] InputFile readNativeTable(const Sheet& sheet, const Headings& headings, KeepRecords keep);

} // namespace tuoguan
