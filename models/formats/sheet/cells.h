#pragma once

#include "domain/calendar/date.h"
#include "domain/money/decimal.h"
#include "models/formats/sheet/sheet.h"

namespace tuoguan {

/// Empty, or the dash that people type for nothing.
[[nodiscard]] bool isBlank(const Cell& cell);
[[nodiscard]] bool isBlank(const Row& row);

/// Narrowed, less the apostrophe or ="…" with which exports keep a code's leading zeros.
[[nodiscard]] std::string codeIn(const Cell& cell);
/// The same, less the spaces that group an account's digits.
[[nodiscard]] std::string accountIn(const Cell& cell);

/// A figure as people write it (grouped, in brackets, with ¥), as Decimal::parse reads it.
/// A comma that does not group thousands is left in, to be refused: it may be a decimal comma.
[[nodiscard]] std::string plainNumber(const Cell& cell);

template <class Number>
[[nodiscard]] tl::expected<Number, Cause> numberIn(const Cell& cell, ExtraPlaces extra = ExtraPlaces::Refuse)
{
    std::string text = plainNumber(cell);
    if (std::is_same_v<Number, Rate> && text.ends_with('%'))
        text.replace(text.size() - 1, 1, "e-2");
    return Number::parse(text, extra);
}

/// A code with its market, as 600000 sh or 700.HK may be typed.
[[nodiscard]] std::optional<std::string> securityIn(const Cell& cell);
[[nodiscard]] std::optional<bool> flagIn(const Cell& cell);

/// Year first, or a spreadsheet's serial number. 01/02/2024 is refused, since it can be read two ways.
[[nodiscard]] std::optional<Date> dateIn(const Cell& cell, bool datesFrom1904 = false);

/// The first YYYYMMDD or YYYY-MM-DD in a title or a file's name.
[[nodiscard]] std::optional<Date> dateWithin(std::string_view text);

} // namespace tuoguan
