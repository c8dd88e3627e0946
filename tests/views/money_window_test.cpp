#include "models/desk/intake.h"
#include "operator.h"

#include <QDir>

namespace tuoguan::test {

class MoneyWindowTest : public QObject
{
    Q_OBJECT

    /// On Tuesday 4 March 2025, with the officer logged in, and F1's sender and custody account put on file by form.
    struct Office : Operator
    {
        Office()
        {
            window->setClock([this] { return now + ":00"; });
            desk::Desk book = staffedBook(files, {{"officer", "示例经办"},
                                                  {"supervisor", "示例主管", Role::Supervisor},
                                                  {"liaison", "示例联络人", Role::Liaison, "示例基金公司"}});
            desk::required(book.logIn("officer", "not a real password"));
            desk::Progress progress;
            const QString folder = files.dataFolder();
            desk::required(desk::importFiles(book, {folder + "/funds.csv", folder + "/opening"}, progress));
            through([&] { window->openBook(book.path()); }, [&] { logIn("officer"); });
            QImage seal(40, 40, QImage::Format_RGB32);
            seal.fill(Qt::red);
            seal.save(files.filePath("seal.png"));

            goTo("财产保管");
            submit("add",
                   {{"number", "9901"}, {"name", "示例一号"}, {"institution", "示例银行"}, {"reason", "开户回执"}});
            goTo("划款指令");
            showTab("授权书");
            submit("add", {{"sender", "甲"},
                           {"limit", "1,000,000"},
                           {"original", "2025-03-04 09:00"},
                           {"paper", files.filePath("seal.png")},
                           {"reason", "授权通知"}});
            approveAll({"基金账户", "授权书"});
            now = "2025-03-04 10:00";
        }

        void submit(const QString& command, const std::vector<std::pair<QString, QString>>& fields)
        {
            click(command, [&] {
                for (const auto& [name, text] : fields)
                    type(name, text);
                click("ok");
            });
        }

        void become(const QString& login)
        {
            click("switchUser", [&] { logIn(login); });
        }

        void approveAll(const QStringList& requests)
        {
            become("supervisor");
            goTo("审批");
            for (const QString& request : requests) {
                select("approvals", request);
                click("approve");
            }
            become("officer");
        }

        void inInstruction(const QString& grid, const QString& line, const Steps& steps)
        {
            through([&] { open(grid, line); },
                    [&] {
                        steps();
                        click("dismiss");
                    });
        }

        void release()
        {
            become("supervisor");
            goTo("今日");
            inInstruction("agenda", "划款放行", [&] { submit("release", {}); });
            become("officer");
        }

        std::string now = "2025-03-04 09:00";
    };

private slots:
    void takesAnInstructionFromImportToACleanReconciliation()
    {
        Office user;
        user.drop({user.files.write(
                      "z.csv",
                      "基金代码,指令编号,收到时间,付款日期,用途,金额,大写金额,收款户名,收款账号,收款行号,发送人\n"
                      "F1,Z1,2025-03-04 09:30,2025-03-04,<b>审计费,80000,捌万元整,示例事务所,6201,102100099996,甲\n")},
                  [&] { user.escape(); });
        user.goTo("划款指令");
        VERIFY_SHOWS(user.read("instructions"), "Z1|待审核|5小时0分");
        user.inInstruction("instructions", "<b>审计费", [&] {
            VERIFY_SHOWS(user.read("specimen"), "seal.png");
            QVERIFY(!user.read("specimen").contains("不是可显示"));
            user.submit("check", {{"telephoned", "09:50 与甲确认"}});
            QVERIFY(!user.offers("release"));
        });
        user.release();

        user.goTo("划款指令");
        user.submit("exportBatch", {{"folder", user.files.path()}});
        QVERIFY(QFileInfo::exists(user.files.filePath("payments-20250304-1.csv")));
        QVERIFY(!user.offers("exportBatch"));
        user.drop(
            {user.files.prices(tuesday),
             user.files.write(
                 "bank.csv",
                 "基金代码,日期,账号,借方发生额,贷方发生额,余额,对方账号\nF1,2025-03-04,9901,80000,,6220000,6201\n"),
             user.files.write("held.csv", "基金代码,日期,证券代码,持有数量\nF1,2025-03-04,609001.SH,100000\n")},
            [&] { user.click("run"); });

        user.restart();
        user.through([&] { user.window->openLastBook(); }, [&] { user.logIn("officer"); });
        user.goTo("划款指令");
        VERIFY_SHOWS(user.read("instructions"), "Z1|已付讫");
        user.goTo("对账");
        VERIFY_SHOWS(user.read("headline"), "对账相符");
        user.showTab("资金逐笔勾对");
        VERIFY_SHOWS(user.read("matches"), "-80,000.00|-80,000.00");
        user.goTo("今日");
        VERIFY_SHOWS(user.read("today"), "对账相符");
    }

    void takesAnInstructionThroughRefusalToANotice()
    {
        Office user;
        user.goTo("划款指令");
        const auto typeIt = [&] {
            for (const auto& [name, text] : std::map<QString, QString>{{"number", "P1"},
                                                                       {"purpose", "律师费"},
                                                                       {"amount", "1050"},
                                                                       {"words", "壹仟伍佰元整"},
                                                                       {"payee", "示例律所"},
                                                                       {"account", "6202"},
                                                                       {"bankCode", "102100099996"},
                                                                       {"sender", "甲"}})
                user.type(name, text);
            VERIFY_SHOWS(user.read("hint"), "大小写金额不符");
            user.click("ok");
        };
        const auto refuseIt = [&] {
            VERIFY_SHOWS(user.read("summary"), "应拒绝");
            user.submit("refuse", {});
            user.click("letter", [&] { user.pick(user.files.filePath("letter.pdf")); });
            user.click("notice", [&] {
                VERIFY_SHOWS(user.read("letter"), "壹仟零伍拾元整");
                user.submit("submit", {});
                user.click("dismiss");
            });
            user.click("dismiss");
        };
        user.through({typeIt, refuseIt}, [&] { user.click("typeInstruction"); });
        VERIFY_SHOWS(textOfPdf(user.files.filePath("letter.pdf")), "已拒绝");

        user.become("supervisor");
        user.goTo("今日");
        user.inInstruction("agenda", "P1号划款指令不予执行", [&] {
            user.submit("sign", {});
            user.submit("send", {{"text", "传真"}});
        });
        user.become("liaison");
        user.goTo("限期纠正");
        VERIFY_SHOWS(user.read("notices"), "托管纠字〔2025〕1号|F1|示例一号|P1号划款指令不予执行");
        user.goTo("划款指令");
        VERIFY_SHOWS(user.read("instructions"), "P1|已拒绝");
        VERIFY_SHOWS(user.read("instructions"), "壹仟零伍拾元整");
    }

    void warnsOfAnOverdraftAndResolvesABreak()
    {
        Office user;
        user.drop(
            {user.files.prices(tuesday),
             user.files.write("t.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,700000,10,,0\n"),
             user.files.write("held.csv", "fund,date,security,held\nF1,2025-03-04,609001.SH,799900\n")},
            [&] { user.click("run"); });
        user.goTo("今日");
        user.open("agenda", "2025-03-05 10:00|管理人|补足头寸");
        VERIFY_SHOWS(user.read("alerts"), "缺口 700,000.00 元");
        VERIFY_SHOWS(user.read("forecast"), "日终余额|-700,000.00");

        user.goTo("对账");
        user.select("breaks", "持仓不符");
        QVERIFY(!user.offers("explain"));
        user.become("supervisor");
        user.select("breaks", "800,000|799,900|-100|示例经办");
        user.submit("explain", {{"reason", "登记公司次日补记"}});
        VERIFY_SHOWS(user.read("breaks"), "已说明");
    }

    void paysLastMonthsFee()
    {
        Office user;
        user.goTo("划款指令");
        user.showTab("预留收款账户");
        user.submit("add",
                    {{"name", "示例基金公司"}, {"account", "7001"}, {"bankCode", "102100099996"}, {"reason", "协议"}});
        user.approveAll({"预留收款账户"});
        QString prices = "date,security,price\n";
        for (Date day(2025, 3, 4); day.month() == 3; ++day)
            prices += day.isWeekend() ? QString() : shown(day) + ",609001.SH,10\n";
        user.now = "2025-04-01 10:00";
        user.drop({user.files.write("prices.csv", prices)}, [&] { user.click("run"); });

        user.goTo("费用");
        VERIFY_SHOWS(user.read("feeDays"), "2025-03-04|7,300,000.00|0.80%|365|160.00");
        user.submit("claim", {{"management", "4478.38"}});
        user.click("pay", [&] {
            user.submit("check", {});
            user.click("dismiss");
        });
        user.release();
        user.goTo("费用");
        VERIFY_SHOWS(user.read("feeTotals"), "管理费|已付讫");
    }
};

TEST_SUITE(MoneyWindowTest)

} // namespace tuoguan::test

#include "money_window_test.moc"
