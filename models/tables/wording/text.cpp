#include "models/tables/wording/text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace tuoguan {
namespace {

Language current = Language::English;

} // namespace

void setLanguage(Language language)
{
    current = language;
    const bool chinese = language == Language::Chinese;
    QLocale::setDefault(chinese ? QLocale(QLocale::Chinese, QLocale::China)
                                : QLocale(QLocale::English, QLocale::UnitedKingdom));
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>());
    if (!chinese)
        return;
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_zh_CN.qm", QString(":/i18n/zh_CN.qm")}) {
        if (auto* translator = new QTranslator(application); translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

Language language()
{
    return current;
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
