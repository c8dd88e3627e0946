#include "support/suites.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

#include <map>

namespace tuoguan::test {
namespace {

auto& suites()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

} // namespace

bool addSuite(const char* file, std::function<std::unique_ptr<QObject>()> make)
{
    return suites().emplace(QFileInfo(file).baseName(), std::move(make)).second;
}

int runSuites(QStringList arguments)
{
    const QTemporaryDir data; // Where a server's backups would go.
    qputenv("XDG_DATA_HOME", data.path().toLocal8Bit());
    if (arguments.size() > 1) {
        const auto suite = suites().find(arguments.takeAt(1));
        if (suite == suites().end()) {
            qCritical("No such suite");
            return 2;
        }
        return QTest::qExec(suite->second().get(), arguments);
    }
    int failures = 0;
    for (const auto& [name, make] : suites())
        failures += QTest::qExec(make().get(), arguments);
    return failures == 0 ? 0 : 1;
}

} // namespace tuoguan::test
