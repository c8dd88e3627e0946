#pragma once

#include "models/formats/sheet/sheet.h"

#include <optional>

namespace tuoguan {

/// Numbers are written as numbers and all else as text, so that nothing a user typed becomes a formula.
/// The rows through `headingRow` (from 0) stay in sight. Empty if the library fails.
[[nodiscard]] std::optional<std::string> toXlsx(const std::vector<Row>& rows, std::size_t headingRow = 0);

/// With a tab as the delimiter, this is what a spreadsheet takes from the clipboard.
/// Text that a spreadsheet would take for a formula gets an apostrophe first.
[[nodiscard]] std::string toDelimited(const std::vector<Row>& rows, char delimiter = ',');

/// Columns on a terminal or in a spreadsheet: a Chinese character takes two.
[[nodiscard]] std::size_t displayWidth(std::string_view text);

} // namespace tuoguan
