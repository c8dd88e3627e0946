#include "models/desk/approvals.h"
#include "models/desk/day_run.h"
#include "models/desk/intake.h"
#include "models/desk/people.h"
#include "models/desk/today.h"
#include "operator.h"
#include "support/server.h"

#include <QLineEdit>
#include <QTimer>

namespace tuoguan::test {

/// Several desks, locks, evidence and backups, in the window.
class KeepingWindowTest : public QObject
{
    Q_OBJECT

    static constexpr auto password = "not a real password";

    /// With F1's Tuesday submitted, as approval 1.
    static QString makeBook(const Scratch& files)
    {
        desk::Desk book = staffedBook(files, {{"officer", "示例经办"},
                                              {"supervisor", "示例主管", Role::Supervisor},
                                              {"second", "示例副主管", Role::Supervisor},
                                              {"auditor", "示例审计", Role::Auditor, {}, true}});
        desk::required(book.logIn("officer", password));
        files.managerTable("F1", tuesday);
        desk::Progress progress;
        desk::required(desk::importFiles(book, {files.dataFolder()}, progress));
        desk::required(desk::runDays(book, {2025, 3, 4}, progress));
        desk::required(desk::submit(book, 3, Outcome::Agreed, {}));
        return book.path();
    }

    static void open(Operator& user, const QString& book, const QString& login)
    {
        user.through([&] { user.window->openBook(book); }, [&] { user.logIn(login); });
    }

    static desk::Desk elsewhere(const QString& book, const std::string& login)
    {
        desk::Desk other = desk::Desk::open(book).value();
        desk::required(other.logIn(login, password));
        return other;
    }

    static void giveServer(Operator& user, const store::Address& server)
    {
        user.type("host", server.host);
        user.type("port", QString::number(server.port));
        user.type("database", server.database);
        user.type("account", server.account);
    }

private slots:
    void movesToAServerAndWorksBesideAnotherDesk()
    {
        Operator user;
        const QString server = Server::shared().newDatabase();
        open(user, makeBook(user.files), "admin");
        user.through({[&] {
                          giveServer(user, server);
                          user.click("ok");
                      },
                      [&] {
                          VERIFY_SHOWS(user.read(), "逐行核对一致");
                          user.escape();
                      },
                      [&] { user.logIn("admin"); }},
                     [&] { user.click("move"); });
        user.showTab("数据库账号");
        user.click("addAccount", [&] {
            user.type("name", "desk");
            user.click("ok");
        });
        VERIFY_SHOWS(user.read("accounts"), "desk|托管人");

        user.restart();
        user.through({[&] {
                          user.type("account", "desk");
                          user.type("serverPassword", "a wrong one");
                          user.click("ok");
                          VERIFY_SHOWS(user.read("message"), "无法连接服务器");
                          user.type("serverPassword", Server::password);
                          user.click("ok");
                      },
                      [&] {
                          VERIFY_SHOWS(user.read(), "密码不会存到别处");
                          user.escape();
                      },
                      [&] { user.logIn("supervisor"); }},
                     [&] { user.menu("connect"); });
        desk::Desk other = elsewhere(asAccount(server, "desk"), "second");
        user.open("today", "待签发");
        user.click("sign", [&] {
            QVERIFY(desk::sendBack(other, 1, "再看"));
            user.click("ok");
            VERIFY_SHOWS(user.read("message"), "示例副主管");
            user.escape();
        });
        QVERIFY(desk::submit(other, 3, Outcome::Agreed, {}));
        QTRY_VERIFY_WITH_TIMEOUT(user.offers("sign"), 30'000);

        Server::shared().crash();
        QTRY_VERIFY_WITH_TIMEOUT(user.offers("offline"), 30'000);
        VERIFY_SHOWS(user.read("headline"), "分毫不差");
        Server::shared().start();
        QTRY_VERIFY_WITH_TIMEOUT(!user.offers("offline"), 30'000);
        user.click("sign", [&] { user.click("ok"); });
        QCOMPARE(desk::approvals(other)->at(0).decided.by, "supervisor");
    }

    void locksWhenIdleAndKeepsWhatWasTyped()
    {
        Operator user;
        open(user, makeBook(user.files), "officer");
        user.goTo("限期纠正");
        auto* idle = user.window->findChild<QTimer*>("idle");
        QCOMPARE(idle->interval(), 15 * 60'000);
        const auto isCovered = [&] { return user.window->findChildren<QWidget*>("cover").size(); };
        user.click("newNotice", [&] {
            user.type("title", "写了一半");
            user.through([&] { idle->start(1); },
                         [&] {
                             QCOMPARE(isCovered(), 2);
                             user.type("password", "a guess");
                             user.click("ok");
                             user.type("password", password);
                             user.click("ok");
                         });
            QCOMPARE(isCovered(), 0);
            QCOMPARE(user.window->findChild<QLineEdit*>("title")->text(), "写了一半");
            user.escape();
        });
        user.through({[&] {
                          user.through([&] { idle->start(1); }, [&] { user.click("cancel"); });
                          QTRY_VERIFY(!user.offers("title"));
                      },
                      [&] { user.logIn("supervisor"); }},
                     [&] { user.click("newNotice"); });
        VERIFY_SHOWS(user.read("user"), "示例主管");
        QTRY_COMPARE(isCovered(), 0);
    }

    void putsOutAUserWhoIsDisabled()
    {
        Operator user;
        const QString book = makeBook(user.files);
        open(user, book, "officer");
        desk::Desk administrator = elsewhere(book, "admin");
        user.through(
            [&] {
                desk::required(desk::changeUser(administrator, {"officer", "示例经办", Role::Officer, {}, false}, {}));
            },
            [&] { user.escape(); });
        QVERIFY(user.offers("logIn") && !user.offers("today"));
    }

    void letsAnAuditorProveADayAndChangeNothing()
    {
        Operator user;
        const QString book = makeBook(user.files);
        desk::Desk supervisor = elsewhere(book, "supervisor");
        QVERIFY(desk::approve(supervisor, 1));
        open(user, book, "auditor");
        for (const char* screen :
             {"今日", "净值复核", "投资监督", "限期纠正", "账簿", "审批", "文件", "基础资料", "基金", "系统管理"}) {
            user.goTo(screen);
            for (const char* command : {"importFiles", "run", "submit", "manualEntry", "withdraw", "takeOn", "add",
                                        "approve", "return", "newNotice", "incoming", "addUser", "settings"})
                QVERIFY2(!user.offers(command), command);
        }
        user.goTo("净值复核");
        user.click("earlierDay");
        const QString pack = user.files.filePath("pack.zip");
        user.click("prove", [&] {
            VERIFY_SHOWS(user.read("verdict"), "F1 2025-03-04 验证通过");
            user.click("exportPack", [&] { user.pick(pack); });
            user.click("close");
        });
        store::Database(book).execute("UPDATE funds SET manager = 'x' WHERE code = 'F2'");
        user.goTo("系统管理");
        user.showTab("审计日志");
        user.click("verify", [&] {
            user.click("ok");
            VERIFY_SHOWS(user.read("faults"), "funds 表的记录 F2");
            user.escape();
        });

        user.restart();
        user.through({[&] { user.pick(pack); },
                      [&] {
                          VERIFY_SHOWS(user.read("verdict"), "验证通过");
                          user.click("close");
                      }},
                     [&] { user.menu("checkPack"); });
    }

    void backsUpAndRestores()
    {
        Operator user;
        open(user, makeBook(user.files), "admin");
        user.showTab("备份");
        VERIFY_SHOWS(user.read("backups"), "automatic");
        user.click("backUp");
        user.select("backups", "manual");
        user.through({[&] {
                          user.type("path", user.files.filePath("restored.tgbook"));
                          user.click("ok");
                      },
                      [&] { user.escape(); }, [&] { user.logIn("officer"); }},
                     [&] { user.click("restore"); });
        VERIFY_SHOWS(user.window->windowTitle(), "restored.tgbook");
        VERIFY_SHOWS(user.read("today"), "待签发|F1|示例一号|2025-03-04|A 1.0068");
    }
};

TEST_SUITE(KeepingWindowTest)

} // namespace tuoguan::test

#include "keeping_window_test.moc"
