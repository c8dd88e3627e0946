#include "models/tables/wording/text.h"
#include "support/suites.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    const QGuiApplication application(argc, argv);
    tuoguan::setLanguage(tuoguan::Language::English);
    return tuoguan::test::runSuites(QGuiApplication::arguments());
}
