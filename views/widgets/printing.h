#pragma once

#include "models/formats/letter.h"

#include <QWidget>

namespace tuoguan {

/// Asks for a printer, and prints one or more, each from a new page.
void printLetters(QWidget* parent, const std::vector<Letter>& letters);

} // namespace tuoguan
