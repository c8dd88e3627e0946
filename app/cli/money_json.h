#pragma once

#include "models/desk/instructions.h"

#include <QJsonArray>

namespace tuoguan::cli {

[[nodiscard]] QJsonArray instructionsJson(const std::vector<desk::InstructionLine>& lines);
[[nodiscard]] QJsonArray breaksJson(const std::vector<StoredBreak>& breaks);

} // namespace tuoguan::cli
