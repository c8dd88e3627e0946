#include "operator.h"

#include <QFileInfo>

namespace tuoguan::test {

class LimitsWindowTest : public QObject
{
    Q_OBJECT

    static void openLimits(Operator& user)
    {
        user.openDemo();
        user.click("run");
        user.goTo("投资监督");
    }

    static void approveAndRun(Operator& user, const QString& request)
    {
        user.click("asSupervisor");
        user.goTo("审批");
        user.select("approvals", request);
        user.click("approve");
        user.menu("run");
        user.click("asOfficer");
    }

private slots:
    void showsABreachDownToItsHoldingsAndOverrulesIt()
    {
        Operator user;
        openLimits(user);
        QVERIFY(user.read("overview").startsWith("超标|990001"));
        user.open("overview", "990001");
        user.through([&] { user.open("readings", "超标|4|"); },
                     [&] {
                         VERIFY_SHOWS(user.read("story"), "三(一)(4)");
                         VERIFY_SHOWS(user.read("story"), "个交易日");
                         VERIFY_SHOWS(user.read("holdings"), "690001.SH");
                         user.escape();
                     });
        user.click("asSupervisor");
        user.showTab("超标记录");
        VERIFY_SHOWS(user.read("breaches"), "已恢复|990004|5|");
        user.through([&] { user.open("breaches", "990001|4|"); },
                     [&] {
                         user.click("overrule", [&] {
                             user.type("reason", "示例理由");
                             user.click("ok");
                         });
                         VERIFY_SHOWS(user.read("story"), "改判为主动超标：示例理由");
                         user.escape();
                     });
        const QString pdf = user.files.filePath("report.pdf");
        user.click("reportPdf", [&] { user.pick(pdf); });
        VERIFY_SHOWS(textOfPdf(pdf), "主动超标");
        user.click("reportXlsx", [&] { user.pick(user.files.filePath("report.xlsx")); });
        QVERIFY(QFileInfo(user.files.filePath("report.xlsx")).size() > 5'000);
    }

    void triesATrade()
    {
        Operator user;
        openLimits(user);
        user.open("overview", "990004");
        user.click("whatIf", [&] {
            user.type("security", "9900001.IB");
            user.type("quantity", "10,000");
            user.click("ok");
            VERIFY_SHOWS(user.read("effects"), "将超标|5|");
            VERIFY_SHOWS(user.read("verdict"), "最多为 5,000（"); // It holds 95,000 of an issue of 1,000,000.
            user.escape();
        });
    }

    void addsALimitInAForm()
    {
        Operator user;
        openLimits(user);
        user.goTo("基金");
        user.select("funds", "990002");
        user.showTab("投资限制");
        user.click("addLimit", [&] {
            user.type("clause", "补充协议一");
            user.choose("holdings1Class", "信用债");
            user.click("holdings1Conditions", [&] {
                user.click("conditionsAdd");
                user.choose("conditions1Attribute", "剩余期限");
                user.choose("conditions1Comparison", "不低于");
                user.click("ok");
            });
            user.type("bounds1Bound", "2.5");
            user.type("reason", "示例理由");
            VERIFY_SHOWS(user.read("sentence"), "剩余期限不低于1年的信用债，合计不超过基金资产净值的2.5%");
            user.click("ok");
        });
        approveAndRun(user, "条款变更");
        user.restart();
        user.window->openLastBook();
        user.goTo("投资监督");
        user.showTab("超标记录");
        VERIFY_SHOWS(user.read("breaches"), "超标|990002|补充协议一");
    }

    void recordsAFactUnderFourEyes()
    {
        Operator user;
        openLimits(user);
        user.goTo("基础资料");
        user.click("add", [&] {
            user.choose("fact", "发行量");
            user.type("subject", "9900001.IB");
            user.type("value", "900,000");
            user.type("reason", "部分回售");
            user.click("ok");
        });
        QVERIFY(!user.read("facts").contains("9900001.IB"));
        approveAndRun(user, "9900001.IB");
        user.goTo("基础资料");
        VERIFY_SHOWS(user.read("facts"), "9900001.IB|发行量|900,000");
        user.goTo("投资监督");
        VERIFY_SHOWS(user.read("overview"), "第 5 项 9900001.IB 被动超标");
    }

    void testsATableWithNoBook()
    {
        Operator user;
        user.menu("testTable", [&] {
            user.type("table", user.files.write("t.csv", tuesday.table()));
            user.choose("template", "混合");
            user.click("ok");
            VERIFY_SHOWS(user.read("readings"), "609001.SH|14.29%|≤ 10%");
            user.escape();
        });
    }
};

TEST_SUITE(LimitsWindowTest)

} // namespace tuoguan::test

#include "limits_test.moc"
