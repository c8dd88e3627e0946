#pragma once

#include "domain/money/decimal.h"

// 大写金额, by the People's Bank's rules for filling in bills and settlement vouchers.
namespace tuoguan::instructions {

/// For an amount that is not negative. It begins with 人民币.
[[nodiscard]] std::string inWords(Money amount);

/// Whether it is any of the right spellings. A form may have 人民币 printed on it, so that may be left out.
[[nodiscard]] bool spells(std::string_view words, Money amount);

} // namespace tuoguan::instructions
