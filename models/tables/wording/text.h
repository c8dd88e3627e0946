#pragma once

#include "domain/calendar/date.h"
#include "domain/money/decimal.h"

#include <QCoreApplication>

namespace tuoguan {

enum class Language : std::uint8_t { Chinese, English };

void setLanguage(Language language);
[[nodiscard]] Language language();

/// While it lives, this thread words things in Chinese: letters are, whatever the window's language.
class InChinese
{
public:
    InChinese();
    ~InChinese();
    InChinese(const InChinese&) = delete;
    InChinese& operator=(const InChinese&) = delete;
};

/// The one translation context, so that a phrase is translated once.
struct Text
{
    Q_DECLARE_TR_FUNCTIONS(tuoguan::Text)
};

[[nodiscard]] inline QString shown(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

[[nodiscard]] inline QString shown(Date date)
{
    return shown(date.iso());
}

/// A plain decimal with its thousands grouped. Anything else comes back as it is.
[[nodiscard]] QString grouped(std::string_view decimal);

[[nodiscard]] inline QString shown(Money amount)
{
    return grouped(amount.text());
}

/// 0.008 as 0.80%, with no digit lost.
[[nodiscard]] QString percent(Rate rate);
/// The number before that percent sign.
[[nodiscard]] std::string percentFigure(Rate rate);

/// As it stands under a letter.
[[nodiscard]] QString letterDate(Date day);

} // namespace tuoguan
