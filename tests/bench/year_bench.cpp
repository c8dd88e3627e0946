// For scripts/bench-scale: works folders of files into a demo book, as a desk would, and prints how many milliseconds
// each day-end takes. A folder that is named by a date is run and signed, or with --import-only just imported.
// Usage: year_bench [--import-only] BOOK FOLDER...
#include "models/demo/demo_book.h"
#include "models/desk/approvals.h"
#include "models/desk/day_run.h"
#include "models/desk/intake.h"
#include "models/desk/today.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFileInfo>

namespace {

using namespace tuoguan;
using desk::required;

desk::Desk demoAt(const QString& path)
{
    if (QFileInfo::exists(path))
        return required(desk::Desk::open(path));
    return required(desk::Desk::create(path, desk::BookKind::Demo, "示例银行资产托管部", demo::addSamplePeople));
}

void signDay(desk::Desk& book, Date day)
{
    std::vector<std::int64_t> ids;
    for (const desk::FundDay& line : required(desk::today(book, day)).lines)
        ids.push_back(required(line.summary).id);
    required(desk::submitAll(book, ids)); // It fails unless all match.
    ids.clear();
    required(book.standIn(Role::Supervisor));
    for (const Approval& request : required(desk::pendingApprovals(book)))
        ids.push_back(request.id);
    required(desk::approveAll(book, ids));
}

void workFolder(desk::Desk& book, const QString& folder, bool runs)
{
    required(book.standIn(Role::Officer));
    desk::Progress progress;
    QElapsedTimer clock;
    clock.start();
    required(desk::importFiles(book, {folder}, progress));
    const std::optional<Date> day = Date::fromIso(QFileInfo(folder).fileName().toStdString());
    if (!day || !runs)
        return demo::approveWhatWaits(book);
    required(desk::runDays(book, *day, progress));
    std::printf("%lld\n", clock.elapsed());
    signDay(book, *day);
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QStringList arguments = QCoreApplication::arguments().mid(1);
    const bool runs = !arguments.removeOne("--import-only");
    const desk::Result<> done = desk::guarded([&] {
        desk::Desk book = demoAt(arguments.value(0));
        for (const QString& folder : arguments.mid(1))
            workFolder(book, folder, runs);
    });
    if (!done)
        qCritical("refused: %d %s", static_cast<int>(done.error().why), done.error().subject.c_str());
    return done ? 0 : 1;
}
