#include "support/suites.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    const QGuiApplication application(argc, argv); // For the fonts of a PDF.
    return tuoguan::test::runSuites(QGuiApplication::arguments());
}
