#include "models/tables/wording/text.h"

#include "models/formats/letter.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace tuoguan {
namespace {

Language current = Language::English;
thread_local int chineseScopes = 0;

/// Stays installed, and answers only while the language is Chinese.
class ChineseTranslator : public QTranslator
{
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* disambiguation, int count) const override
    {
        return tuoguan::language() == Language::Chinese ? QTranslator::translate(context, source, disambiguation, count)
                                                        : QString();
    }
};

} // namespace

void setLanguage(Language language)
{
    current = language;
    QLocale::setDefault(language == Language::Chinese ? QLocale(QLocale::Chinese, QLocale::China)
                                                      : QLocale(QLocale::English, QLocale::UnitedKingdom));
    QCoreApplication* application = QCoreApplication::instance();
    if (application->findChild<QTranslator*>() != nullptr)
        return;
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_zh_CN.qm", QString(":/i18n/zh_CN.qm")}) {
        if (auto* translator = new ChineseTranslator(application); translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

Language language()
{
    return chineseScopes > 0 ? Language::Chinese : current;
}

InChinese::InChinese()
{
    ++chineseScopes;
}

InChinese::~InChinese()
{
    --chineseScopes;
}

QString grouped(std::string_view decimal)
{
    QString text = shown(decimal);
    if (decimal.find_first_not_of("-.0123456789") != decimal.npos)
        return text;
    const qsizetype first = text.startsWith('-') ? 1 : 0;
    for (qsizetype at = (text.contains('.') ? text.indexOf('.') : text.size()) - 3; at > first; at -= 3)
        text.insert(at, ',');
    return text;
}

QString letterDate(Date day)
{
    return language() == Language::Chinese ? shown(chineseDate(day)) : shown(day);
}

std::string percentFigure(Rate rate)
{
    static_assert(Rate::places == Price::places + 2);
    return Price::fromScaled(rate.scaled()).text(2);
}

QString percent(Rate rate)
{
    return shown(percentFigure(rate)) + '%';
}

} // namespace tuoguan
