#pragma once

#include "models/desk/books.h"
#include "models/desk/confirmations.h"
#include "models/formats/letter.h"

namespace tuoguan {

/// What the custodian tells the manager of a signed day (净值复核确认函).
[[nodiscard]] Letter confirmationLetter(const desk::Confirmation& confirmation);

} // namespace tuoguan
