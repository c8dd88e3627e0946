#include "support/suites.h"
#include "views/widgets/look.h"

#include <QApplication>

int main(int argc, char** argv)
{
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("tuoguan-tests");
    tuoguan::applyLook();
    return tuoguan::test::runSuites(QApplication::arguments());
}
