#include "operator.h"

#include <QRegularExpression>

namespace tuoguan::test {

class DemoWindowTest : public QObject
{
    Q_OBJECT

    static void runTheLatestDay(Operator& user)
    {
        user.openDemo();
        user.click("run");
    }

private slots:
    void screensTheDaysInstructions()
    {
        Operator user;
        user.openDemo();
        user.goTo("划款指令");
        VERIFY_SHOWS(user.read("instructions"), "晚于 15:00");
        user.select("instructions", "应拒绝");
        VERIFY_SHOWS(user.read("detail"), "人民币壹拾贰万零伍佰元整");
    }

    void namesEachSlipAndTakesTheCorrections()
    {
        Operator user;
        runTheLatestDay(user);
        for (const char* slip :
             {"昨日收盘价", "管理人漏记今日买入的", "管理费：少计一天", "尚未收到管理人估值表", "不是数字"})
            VERIFY_SHOWS(user.read("today"), slip);
        user.click("corrections", [&] { user.click("run"); });
        user.click("submitMatches");
        QVERIFY(!user.offers("signMatches"));
        user.click("asSupervisor");
        user.click("signMatches", [&] {
            VERIFY_SHOWS(user.read("caution"), "共签发 7 个");
            user.click("ok");
        });
        QCOMPARE(user.read("today").count("已签发"), 7);
        user.click("asLiaison");
        QVERIFY(!user.read("sidebar").contains("账簿"));
        VERIFY_SHOWS(user.read("agenda"), "完成纠正");
        user.goTo("确认函");
        VERIFY_SHOWS(user.read("confirmations"), "复核一致");
    }

    void returnsADayAndSignsItsDissent()
    {
        Operator user;
        runTheLatestDay(user);
        const auto submit = [&] {
            user.click("submit", [&] {
                user.choose("outcome", "异议");
                user.type("reason", "对方未更正");
                user.click("ok");
            });
        };
        user.open("today", "昨日收盘价");
        submit();
        user.click("asSupervisor");
        user.click("return", [&] {
            QVERIFY(!user.offers("ok"));
            user.type("reason", "请再联系一次");
            user.click("ok");
        });
        user.click("asOfficer");
        VERIFY_SHOWS(user.read("headline"), "请再联系一次");
        submit();
        user.click("asSupervisor");
        user.click("sign", [&] { user.click("ok"); });
        user.goTo("确认函");
        VERIFY_SHOWS(user.read("confirmations"), "我方保留异议");
    }

    void booksAManualEntryAfterASecondPerson()
    {
        Operator user;
        runTheLatestDay(user);
        user.goTo("账簿");
        user.click("manualEntry", [&] {
            user.choose("account1", "1002.01");
            user.type("debit1", "1,234.56");
            user.choose("account2", "6302");
            user.type("credit2", "1234.50");
            user.type("reason", "示例赔款");
            VERIFY_SHOWS(user.read("message"), "借贷相差 0.06");
            user.type("credit2", "1234.56");
            user.click("ok");
        });
        user.click("asSupervisor");
        user.goTo("审批");
        user.select("approvals", "手工凭证");
        user.click("approve");
        user.menu("run");
        user.goTo("账簿");
        user.showTab("凭证");
        VERIFY_SHOWS(user.read("journal"), "示例赔款");
    }

    void drillsFromAHoldingToTheRowOfItsPrice()
    {
        Operator user;
        runTheLatestDay(user);
        user.goTo("账簿");
        user.showTab("持仓");
        const QString security = user.read("holdings").section('|', 0, 0);
        user.through([&] { user.open("holdings", security); },
                     [&] {
                         user.click("ourPrice", [&] {
                             VERIFY_SHOWS(user.read("sheet"), security);
                             user.escape();
                         });
                         user.escape();
                     });
    }

    void showsEveryScreenInEnglish()
    {
        Operator user;
        runTheLatestDay(user);
        user.click("asSupervisor");
        user.menu("en");
        user.restart();
        user.window->openLastBook();
        user.click("asSupervisor");
        VERIFY_SHOWS(user.read("today"), "yesterday's close");
        QVERIFY(!user.read("sidebar").contains(QRegularExpression("\\p{Han}")));
        for (const QString& screen : user.read("sidebar").split('\n')) {
            user.goTo(screen);
            if (screen == "Money-market fund")
                user.showTab("Daily income");
            if (screen == "Archive")
                user.click("search");
            if (screen == "Distributions")
                user.choose("fund", "990003");
            // The demo has no special day.
            QVERIFY2(screen == "Special valuation" || user.read().contains('|'),
                     qPrintable(screen + " has no table with lines"));
        }
    }
};

TEST_SUITE(DemoWindowTest)

} // namespace tuoguan::test

#include "demo_test.moc"
