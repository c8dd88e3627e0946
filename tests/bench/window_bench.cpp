// For scripts/bench-scale: opens a demo book in the real window, and prints how long each thing takes.
// Usage: window_bench BOOK
#include "views/main_window.h"
#include "views/today/agenda_view.h"
#include "views/widgets/look.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QElapsedTimer>
#include <QListWidget>
#include <QSettings>
#include <QTemporaryDir>
#include <QTimer>

namespace {

void report(const QString& what, qint64 milliseconds)
{
    std::printf("%s\t%lld\n", qUtf8Printable(what), milliseconds);
}

void awaitAgenda(const QWidget& window)
{
    while (dynamic_cast<tuoguan::AgendaView*>(window.findChild<QWidget*>("agenda"))->isGathering())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// Of the event loop, from the command until its dialogs have gone.
qint64 longestStallIn(QAction& command)
{
    QElapsedTimer sinceTick;
    qint64 longest = 0;
    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout, [&] {
        longest = std::max(longest, sinceTick.restart());
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            dialog != nullptr && dialog->objectName() != "progress")
            dialog->reject();
    });
    ticks.start(2);
    sinceTick.start();
    command.trigger();
    QApplication::sendPostedEvents();
    return std::max(longest, sinceTick.elapsed());
}

} // namespace

int main(int argc, char** argv)
{
    using namespace tuoguan;
    QElapsedTimer clock;
    clock.start();
    const QApplication application(argc, argv);
    const QTemporaryDir scratch;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, scratch.path());
    setLanguage(Language::English);
    applyLook();
    MainWindow window(scratch.path());
    window.show();
    window.openBook(QApplication::arguments().value(1));
    QApplication::processEvents();
    report("Start", clock.elapsed());

    awaitAgenda(window);
    report("Start, with the agenda", clock.elapsed());

    report("Longest stall of a day-end", longestStallIn(*window.findChild<QAction*>("run")));
    awaitAgenda(window);
    auto* sidebar = window.findChild<QListWidget*>("sidebar");
    for (int row = sidebar->count(); row-- > 0;) {
        clock.restart();
        sidebar->setCurrentRow(row);
        window.repaint();
        report(sidebar->item(row)->text(), clock.elapsed());
    }
}
