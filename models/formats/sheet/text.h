#pragma once

#include "domain/base/problem.h"

#include <string_view>

namespace tuoguan {

/// To UTF-8, from UTF-8, UTF-16 or GB18030.
[[nodiscard]] Checked<std::string> decodeText(std::string_view bytes);

/// Without the spaces at either end, full-width and invisible ones included.
[[nodiscard]] std::string_view trimmed(std::string_view text);
/// Trimmed, with full-width letters, digits and punctuation made ASCII.
[[nodiscard]] std::string narrowed(std::string_view text);
/// Narrowed and with no spaces at all, for matching labels.
[[nodiscard]] std::string folded(std::string_view text);
/// One spelling for an institution: single spaces, and in a Chinese name none, with full-width brackets.
[[nodiscard]] std::string institutionName(std::string_view text);
[[nodiscard]] std::string inCapitals(std::string text);

} // namespace tuoguan
