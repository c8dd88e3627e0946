#pragma once

#include "models/formats/sheet/sheet.h"

namespace tuoguan {

// One reader for each kind of file that holds sheets. They may throw on a damaged file: readSheets catches it.
[[nodiscard]] Checked<std::vector<Sheet>> readCsv(std::string_view text);
[[nodiscard]] Checked<std::vector<Sheet>> readXls(std::string_view bytes);
[[nodiscard]] std::vector<Sheet> readXlsx(std::string_view bytes);
[[nodiscard]] std::vector<Sheet> readSpreadsheetXml(std::string_view text);
[[nodiscard]] std::vector<Sheet> readHtml(std::string_view text);

} // namespace tuoguan
