#include "models/demo/sample_files.h"
#include "models/desk/agenda.h"
#include "models/desk/disk.h"
#include "models/desk/replay.h"
#include "operator.h"
#include "views/today/agenda_view.h"
#include "views/widgets/look.h"

#include <QApplication>
#include <QDialog>
#include <QHeaderView>
#include <QListWidget>
#include <QMenu>
#include <QProcess>
#include <QRegularExpression>
#include <QScreen>
#include <QTableView>
#include <QTimer>

namespace tuoguan::test {

class ComfortsTest : public QObject
{
    Q_OBJECT

    static QTableView* tableOf(const Operator& user, const char* grid)
    {
        return user.window->findChild<QWidget*>(grid)->findChild<QTableView*>();
    }

    static void typeAndEnter(Operator& user, const QString& words)
    {
        user.type("words", words);
        QTest::keyClick(QApplication::activeModalWidget()->findChild<QWidget*>("words"), Qt::Key_Return);
    }

private slots:
    void goesToAFundASecurityAndANotice()
    {
        Operator user;
        user.openDemo();
        user.menu("goTo", [&] { typeAndEnter(user, "990002"); });
        QCOMPARE(user.window->findChild<QListWidget*>("sidebar")->currentItem()->text(), "净值复核");
        user.menu("goTo", [&] { typeAndEnter(user, "账簿"); });
        user.showTab("持仓");
        const QString security =
            user.read("holdings").section(QRegularExpression(R"((?=\b\d+\.(SH|SZ|IB)))"), 1, 1).section('|', 0, 0);
        user.through({[&] { typeAndEnter(user, security); }, [&] { user.open("heldBy", "990002"); }},
                     [&] { user.menu("goTo"); });
        VERIFY_SHOWS(user.read("holdings"), security);
        user.through({[&] {
                          user.type("words", "990001");
                          user.open("destinations", "通知");
                      },
                      [&] {
                          VERIFY_SHOWS(user.read("letter"), "990001");
                          user.escape();
                      }},
                     [&] { user.menu("goTo"); });
    }

    void remembersAndPrintsATableAsItWasLeft()
    {
        Operator user;
        user.openDemo();
        user.goTo("账簿");
        QTimer::singleShot(0, [] {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            menu->setActiveAction(menu->actions().at(3));
            QTest::keyClick(menu, Qt::Key_Return);
        });
        emit tableOf(user, "valuation")->horizontalHeader()->customContextMenuRequested({});
        tableOf(user, "valuation")->sortByColumn(5, Qt::DescendingOrder);
        user.type("filter", "1102");
        const QString left = user.read("valuation");
        VERIFY_SHOWS(left, "已筛选");

        user.restart();
        user.window->openLastBook();
        user.goTo("账簿");
        QCOMPARE(user.read("valuation"), left);
        QVERIFY(tableOf(user, "valuation")->isColumnHidden(3));
        user.click("print", [&] {
            user.type("filename", user.files.filePath("printed.pdf"));
            qobject_cast<QDialog*>(QApplication::activeModalWidget())->accept();
        });
        QProcess reader;
        reader.start("pdftotext", {user.files.filePath("printed.pdf"), "-"});
        QVERIFY(reader.waitForFinished());
        const QString printed = reader.readAllStandardOutput();
        QVERIFY(printed.contains("1102.01") && printed.contains("市值") && !printed.contains("1002.01"));
    }

    void printsEachConfirmationFromANewPage()
    {
        Operator user;
        user.openDemo();
        user.goTo("确认函");
        QTableView* table = tableOf(user, "confirmations");
        for (const int row : {0, 1})
            table->selectionModel()->select(table->model()->index(row, 0),
                                            QItemSelectionModel::Select | QItemSelectionModel::Rows);
        user.click("printLetters", [&] {
            user.type("filename", user.files.filePath("printed.pdf"));
            qobject_cast<QDialog*>(QApplication::activeModalWidget())->accept();
        });
        QStringList pages = textOfPdf(user.files.filePath("printed.pdf")).split('\f', Qt::SkipEmptyParts);
        QCOMPARE(pages.size(), 2);
        QVERIFY(pages[0].contains("基金") && pages[0].contains("990001") && !pages[0].contains("990002") &&
                pages[1].contains("990002"));
    }

    void fitsADialogToASmallScreen()
    {
        Operator user;
        user.openDemo();
        const QSize small = user.window->screen()->availableSize().boundedTo({960, 540});
        user.window->resize(small);
        QCOMPARE(user.window->size(), small);
        user.through({[&] {
                          user.type("words", "990001");
                          user.open("destinations", "通知");
                      },
                      [&] {
                          const QWidget* dialog = QApplication::activeModalWidget();
                          QVERIFY(dialog->screen()->availableGeometry().contains(dialog->geometry()));
                          user.click("dismiss");
                      }},
                     [&] { user.menu("goTo"); });
    }

    void keepsTheFundInHandPastTheMoneyFundsScreen()
    {
        Operator user;
        user.openDemo();
        user.menu("goTo", [&] { typeAndEnter(user, "990002"); });
        user.goTo("货币基金");
        user.goTo("账簿");
        const auto pickers = user.window->findChildren<QComboBox*>("fund");
        QCOMPARE((*std::ranges::find_if(pickers, &QWidget::isVisible))->currentData(), "990002");
    }

    void showsALargeBooksDayBeforeItsAgenda()
    {
        Operator user;
        QVERIFY(demo::writeSampleFiles(user.files.filePath("in"), {{2025, 3, 4}, 1, 60, 12, 1, false}));
        desk::Desk book = desk::trialBook(user.files.filePath("large.tgbook")).value();
        desk::Progress progress;
        QVERIFY(desk::replay(book, user.files.filePath("in/setup"), progress));
        const std::size_t due = desk::agenda(book)->lines.size();
        QVERIFY(due > 0);
        user.window->openBook(book.address());
        QVERIFY(dynamic_cast<AgendaView*>(user.window->findChild<QWidget*>("agenda"))->isGathering());
        VERIFY_SHOWS(user.read("today"), "990060");
        QTRY_COMPARE_WITH_TIMEOUT(tableOf(user, "agenda")->model()->rowCount(), static_cast<int>(due), 60'000);
        QVERIFY(!user.read().contains("正在汇总"));
    }

    void hasHelpOnEveryScreen()
    {
        Operator user;
        user.openDemo();
        user.click("asSupervisor");
        for (const char* language : {"en", "zh"}) {
            user.menu(language);
            const auto* sidebar = user.window->findChild<QListWidget*>("sidebar");
            for (int row = 0; row < sidebar->count(); ++row) {
                const QString name = sidebar->item(row)->text();
                user.goTo(name);
                user.menu("help", [&] {
                    QCOMPARE(user.read("help").trimmed().section('\n', 0, 0), name);
                    user.click("close");
                });
            }
        }
    }

    void turnsDarkAndBack()
    {
        Operator user;
        user.menu("dark");
        QVERIFY(isDarkLook() && QApplication::palette().base().color().lightness() < 80);
        user.menu("dark");
        QCOMPARE(QApplication::palette().base().color(), QColor(Qt::white));
    }

    void savesAJournalThatLedgerBalances()
    {
        Operator user;
        user.openDemo();
        user.goTo("账簿");
        const QString path = user.files.filePath("journal.ledger");
        user.click("exportJournal", [&] { user.pick(path); });
        const auto ledgerOf = [](const QString& file) {
            return QProcess::execute("ledger", {"--args-only", "-f", file, "-o", "/dev/null", "balance"});
        };
        QCOMPARE(ledgerOf(path), 0);
        QStringList entries = shown(desk::bytesOf(path).value()).split("\n\n");
        QVERIFY(entries.size() > 100);
        entries.removeAt(5);
        QVERIFY(ledgerOf(user.files.write("short.ledger", entries.join("\n\n"))) != 0);
    }
};

TEST_SUITE(ComfortsTest)

} // namespace tuoguan::test

#include "comforts_test.moc"
