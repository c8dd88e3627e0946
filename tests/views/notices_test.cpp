#include "models/desk/intake.h"
#include "operator.h"

#include <QFileInfo>

namespace tuoguan::test {

class NoticesWindowTest : public QObject
{
    Q_OBJECT

    /// Two shares at 9% each. The first rises on 1 February 2024, to 10.2%, and stays there.
    static QString makeBook(const Scratch& files)
    {
        const std::string password = "not a real password";
        desk::Desk book = staffedBook(files, {{"officer", "示例经办"},
                                              {"supervisor", "示例主管", Role::Supervisor},
                                              {"liaison", "示例联络人", Role::Liaison, "示例基金公司"}});
        files.write("in/funds.csv",
                    "fund,name,template,manager,bank_rate\nF1,示例<b>一号,mixed-one-year,示例基金公司,0\n");
        files.write(
            "in/opening/F1.csv",
            "估值日期：2024-01-31\n科目代码,科目名称,数量,市价,市值\n1002,银行存款,,,8200000\n1102,股票投资,,,1800000\n"
            "1102.01.609001 SH,示例制造,90000,10,900000\n1102.01.609002 SH,示例电子,90000,10,900000\n"
            "实收资本,,10000000\n资产净值,,,,10000000\n");
        files.write("in/securities.csv",
                    "security,name,kind,issuer\n609001.SH,示例制造,stock,甲公司\n609002.SH,示例电子,stock,乙公司\n");
        desk::required(book.logIn("officer", password));
        desk::Progress progress;
        desk::required(desk::importFiles(book, {files.filePath("in")}, progress));
        return book.path();
    }

    static QString pricesThrough(const Scratch& files, Date last)
    {
        QString text = "date,security,price\n";
        for (Date day(2024, 2, 1); day <= last; day = shippedCalendar().addDays(day, 1).value())
            text += shown(day) + ",609001.SH,11.5\n" + shown(day) + ",609002.SH,10\n";
        return files.write("prices.csv", text);
    }

private slots:
    /// The exchanges were shut from 9 to 18 February, so ten trading days from the 1st end on the 23rd.
    void takesAPassiveBreachFromNoticeToClosing()
    {
        Operator user;
        std::string today = "2024-02-01";
        user.window->setClock([&] { return today + " 18:00:00"; });
        const auto become = [&](const QString& login) {
            user.click("switchUser", [&] { user.logIn(login); });
            user.goTo("今日");
        };
        const auto dealWith = [&](const QString& duty, const Operator::Steps& steps) {
            user.through([&] { user.open("agenda", duty); },
                         [&] {
                             steps();
                             user.click("dismiss");
                         });
        };
        const auto take = [&](const QString& step, const QString& text = {}) {
            user.click(step, [&] {
                if (!text.isEmpty())
                    user.type("text", text);
                user.click("ok");
            });
        };

        user.through([&] { user.window->openBook(makeBook(user.files)); }, [&] { user.logIn("officer"); });
        user.drop({pricesThrough(user.files, {2024, 2, 1})}, [&] { user.click("run"); });
        dealWith("发起通知", [&] {
            for (const char* part :
                 {"示例<b>一号", "甲公司", "10.21%", "2024-02-02 前书面回函", "2024-02-23 前完成纠正"})
                VERIFY_SHOWS(user.read("letter"), part);
            QVERIFY(!user.offers("send"));
            take("submit");
            QVERIFY(!user.offers("sign"));
        });
        become("supervisor");
        dealWith("待我签批", [&] {
            take("sign");
            VERIFY_SHOWS(user.read("letter"), "托管纠字〔2024〕1号");
        });
        become("officer");
        dealWith("发出通知", [&] {
            user.click("saveMail", [&] { user.pick(user.files.filePath("notice.eml")); });
            take("send", "电子邮件");
        });
        QVERIFY(QFileInfo(user.files.filePath("notice.eml")).size() > 10'000);

        today = "2024-02-02";
        become("liaison");
        dealWith("今日到期|2024-02-02|管理人|书面回函", [&] {
            take("receive");
            take("reply", "<i>股价上涨</i>\n将择机卖出");
            VERIFY_SHOWS(user.read("timeline"), "<i>股价上涨</i>\n将择机卖出");
            QVERIFY(!user.offers("note"));
        });

        today = "2024-02-22";
        become("supervisor");
        user.drop({pricesThrough(user.files, {2024, 2, 22})}, [&] { user.click("run"); });
        QVERIFY(!user.read("agenda").contains("证监会"));
        today = "2024-02-26";
        user.drop({pricesThrough(user.files, {2024, 2, 23})}, [&] { user.click("run"); });
        dealWith("今日到期|2024-02-26|托管人|报告证监会", [&] {
            QVERIFY(!user.offers("close"));
            take("report", "管理人未按期卖出。");
            VERIFY_SHOWS(user.read("letter"), "中国证券监督管理委员会");
            VERIFY_SHOWS(user.read("letter"), "将择机卖出");
        });

        today = "2024-02-27";
        become("officer");
        user.drop({pricesThrough(user.files, {2024, 2, 27}),
                   user.files.write("trades.csv",
                                    tradeHeadings + "F1,T1,2024-02-27,2024-02-28,609001.SH,sell,10000,11.5,,0\n")},
                  [&] { user.click("run"); });
        dealWith("复查办结", [&] { take("close"); });
        become("supervisor");
        dealWith("报告纠正结果", [&] {
            take("report_outcome", "已降至一成以下。");
            user.click("exportCase", [&] { user.pick(user.files.filePath("case.zip")); });
        });
        QVERIFY(!user.offers("agenda"));
        QVERIFY(QFileInfo(user.files.filePath("case.zip")).size() > 30'000);

        user.restart();
        user.through([&] { user.window->openLastBook(); }, [&] { user.logIn("liaison"); });
        user.goTo("限期纠正");
        VERIFY_SHOWS(user.read("notices"), "已办结|托管纠字〔2024〕1号|F1|示例<b>一号");
        QVERIFY(!user.read("notices").contains("证监会"));
        user.type("search", "按期卖出");
        QTRY_VERIFY(!user.read("notices").contains("F1"));
        user.type("search", "择机");
        QTRY_VERIFY(user.read("notices").contains("F1"));
    }
};

TEST_SUITE(NoticesWindowTest)

} // namespace tuoguan::test

#include "notices_test.moc"
