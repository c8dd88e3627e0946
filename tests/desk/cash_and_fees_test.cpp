#include "domain/safekeeping/duties.h"
#include "models/desk/cash.h"
#include "models/desk/fees.h"
#include "models/desk/funds.h"
#include "paying_bank.h"

namespace tuoguan::test {

class CashAndFeesTest : public QObject
{
    Q_OBJECT

    static Forecast forecastOf(PayingBank& bank, Date day, const std::string& fund = "F1")
    {
        return desk::cashForecasts(bank.officer, fund, day).value().at(0).forecast;
    }

private slots:
    void forecastsEachStreamOnItsDay()
    {
        PayingBank bank;
        bank.import(
            {bank.files.write("t.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,1000,10,,5\n"),
             bank.files.write("p.csv", "fund,id,kind,market,counterparty,start_date,end_date,principal,rate,basis\n"
                                       "F1,R1,reverse_repo,IB,示例城市银行,2025-03-04,2025-03-06,3650000,0.02,365\n"),
             bank.files.write("f.csv", "fund,class,kind,apply_date,confirm_date,settle_date,units,amount,fee_to_fund\n"
                                       "F1,,subscription,2025-03-03,2025-03-04,2025-03-06,700,700,0\n"
                                       "F1,,redemption,2025-03-03,2025-03-04,2025-03-06,1000,1000,0\n")});
        bank.file(ReserveLevel{false, "2025-03-07"_date, "50000"_cny});
        bank.instruct("审计费", "80000"_cny, "6201", "2025-03-10"_date);
        bank.runThrough(tue);

        const Forecast forecast = forecastOf(bank, tue);
        QStringList closings;
        for (const Forecast::Day& day : std::span(forecast.days).first(4))
            closings << QString::fromStdString(day.closing.text());
        // 6,300,000 less the repo; the shares; the repo with 400 of interest less 300 net; the reserve; the audit.
        QCOMPARE(closings.join(' '), "2639995.00 6290095.00 6240095.00 6160095.00");
        QCOMPARE(forecast.transfers.size(), 1U);
        QCOMPARE(forecast.transfers[0].amount, "-300"_cny);
        QVERIFY(forecast.alerts.empty());

        bank.runThrough("2025-03-07"_date);
        QCOMPARE(bank.cashOn("2025-03-07"_date), "6240095"_cny);
    }

    void forecastsWhatFridayLeftUnpaidForMonday()
    {
        PayingBank bank;
        const Date friday(2025, 3, 7);
        bank.instruct("审计费", "80000"_cny, "6201", friday);
        bank.runThrough(friday);
        const Forecast forecast = forecastOf(bank, friday);
        QCOMPARE(forecast.days.at(0).day, "2025-03-10"_date);
        QCOMPARE(forecast.days[0].closing, "6220000"_cny);
    }

    void raisesEachAgreementsTopUp_data()
    {
        QTest::addColumn<QString>("expected");
        QTest::newRow("bond-two-windows") << "700000.00";
        QTest::newRow("mixed-one-year") << "700000.00 10:00";
        QTest::newRow("bond-annual") << "700000.00 10:00";
        QTest::newRow("bond-half-year") << "700000.00 12:00 840000.00";
    }

    void raisesEachAgreementsTopUp()
    {
        QFETCH(QString, expected);
        PayingBank bank;
        QVERIFY(desk::takeOn(
            bank.officer,
            {"F3",
             "示例三号",
             QTest::currentDataTag(),
             "示例基金公司",
             {},
             {{"bank_rate", "0"}, {"management_rate", "0.003"}, {"custody_rate", "0.001"}, {"nav_decimals", "4"}}},
            bank.files.write("F3.csv", monday.table().replace("一号", "三号"))));
        bank.import(
            {bank.files.write("t.csv", tradeHeadings + "F3,T1,2025-03-04,2025-03-05,609001.SH,buy,700000,10,,0\n")});
        const Alert alert = forecastOf(bank, tue, "F3").alerts.at(0);
        QCOMPARE(std::pair(alert.kind, alert.day), std::pair(Alert::Kind::TopUp, wed));
        const std::string told = alert.amount->text() + ' ' + (alert.by ? clockText(*alert.by) : "") + ' ' +
                                 (alert.collateral ? alert.collateral->text() : "");
        QCOMPARE(QString::fromStdString(told).trimmed(), expected);
    }

    void flagsSalesAndPledges()
    {
        PayingBank bank;
        bank.import(
            {bank.files.write("p.csv", "fund,id,kind,market,counterparty,start_date,end_date,principal,rate,basis\n"
                                       "F1,R1,repo,SH,,2025-03-04,2025-03-18,4100000,0.02,365\n")});
        bank.runThrough(tue);
        QCOMPARE(forecastOf(bank, tue).alerts.at(0).kind, Alert::Kind::PledgesUnknown);

        bank.import(
            {bank.files.write(
                 "h.csv", "fund,date,security,held,pledged,pledge_rate\nF1,2025-03-04,609001.SH,100000,80000,0.5\n"),
             bank.files.write("t.csv", tradeHeadings + "F1,T1,2025-03-05,2025-03-06,609001.SH,sell,30000,10,,0\n"
                                                       "F1,T2,2025-03-06,2025-03-07,609001.SH,sell,70500,10,,0\n")});
        const std::vector<Alert> alerts = forecastOf(bank, tue).alerts;
        QCOMPARE(alerts.size(), 3U);
        QCOMPARE(std::pair(alerts[0].kind, *alerts[0].quantity), std::pair(Alert::Kind::Oversold, "500"_qty));
        QCOMPARE(std::pair(alerts[1].kind, *alerts[1].quantity), std::pair(Alert::Kind::PledgedSold, "10000"_qty));
        QCOMPARE(std::pair(alerts[2].kind, *alerts[2].amount), std::pair(Alert::Kind::RepoShortfall, "100000"_cny));
        QVERIFY(!bank.duty(Obligation::Kind::Cover)->isOurs);
    }

    void settlesTheRegistrarsMoneyAsEachAgreementSays_data()
    {
        QTest::addColumn<QString>("expected");
        // Applications of Thursday 6 March: 100 in and 30 out.
        QTest::newRow("bond-two-windows") << "70.00 2025-03-10 15:00";
        QTest::newRow("mixed-one-year") << "70.00 2025-03-11";
        QTest::newRow("bond-annual") << "70.00 2025-03-10 15:00";
        QTest::newRow("bond-half-year") << "70.00 15:00";
        QTest::newRow("money-market") << "100.00 2025-03-10 -30.00 2025-03-07";
    }

    void settlesTheRegistrarsMoneyAsEachAgreementSays()
    {
        QFETCH(QString, expected);
        const Date applied(2025, 3, 6);
        const std::vector<Flow> flows{{"A", FlowKind::Subscription, applied, applied + 1, applied + 4, {}, "100"_cny},
                                      {"A", FlowKind::Redemption, applied, applied + 1, applied + 4, {}, "30"_cny}};
        std::string told;
        for (const RegistrarTransfer& one :
             registrarTransfers(flows, termsOf(QTest::currentDataTag(), {}).value(), shippedCalendar()))
            told.append(one.amount.text())
                .append(" ")
                .append(one.lastAllowed ? one.lastAllowed->iso() : "")
                .append(" ")
                .append(one.by ? clockText(*one.by) : "")
                .append(" ");
        QCOMPARE(QString::fromStdString(told).simplified(), expected);
    }

    /// The exchanges were shut from 4 to 6 April 2025.
    void givesEachAgreementsLastDayForFees()
    {
        const auto due = [](const char* name) {
            return feeDueDay(Fee::Management, {2025, 3, 31}, termsOf(name, {}).value(), shippedCalendar()).value();
        };
        QCOMPARE(due("bond-two-windows"), "2025-04-08"_date);
        QCOMPARE(due("mixed-one-year"), "2025-04-08"_date);
        QCOMPARE(due("bond-annual"), "2025-04-03"_date);
        QCOMPARE(due("money-market"), "2025-04-03"_date);
    }

    /// The totals are of each day's fee on the last valuation day's net assets, worked with Python's Decimal: 0.8%
    /// through 16 March and 0.4% after it, and 0.2% throughout.
    void statesAgreesAndPaysAMonthsFees()
    {
        using safekeeping::PayeeUse;
        PayingBank bank;
        const Date march(2025, 3, 1);
        QVERIFY(desk::approve(
            bank.supervisor,
            desk::requestAmendment(bank.officer, "F1", {2025, 3, 17}, {{"management_rate", "0.004"}}, "降费").value()));
        bank.runThrough({2025, 3, 31});
        bank.setTime("2025-04-01 10:00");
        const desk::FeeMonth month = desk::feeMonth(bank.officer, "F1", march).value();
        QCOMPARE(month.statement.days.size(), 2U * 28);
        QCOMPARE(month.statement.days[0].accrual.base, "7300000"_cny);
        QCOMPARE(month.lines.at(0).accrued, "3279.13"_cny);
        QCOMPARE(month.lines.at(1).accrued, "1119.66"_cny);
        QCOMPARE(bank.duty(Obligation::Kind::PayFees)->due, "2025-04-08"_date);

        QVERIFY(desk::recordFeeClaim(bank.officer, "F1", march, {{Fee::Management, "3279.13"_cny + "0.01"_cny}}));
        QCOMPARE(whyNot(desk::raiseFeePayment(bank.officer, "F1", Fee::Management)), Why::FeeNotAgreed);
        QVERIFY(desk::recordFeeClaim(bank.officer, "F1", march, {{Fee::Management, "3279.13"_cny}}));
        QCOMPARE(whyNot(desk::raiseFeePayment(bank.officer, "F1", Fee::Management)), Why::NoPayee);
        bank.file(safekeeping::Payee{PayeeUse::ManagementFee, "示例基金公司", "7001", soundBankCode, march});
        // 十一(五): a new account needs five working days' notice.
        bank.file(safekeeping::Payee{PayeeUse::ManagementFee, "示例基金公司", "7002", soundBankCode, {2025, 3, 26}});
        const std::int64_t serial = desk::raiseFeePayment(bank.officer, "F1", Fee::Management).value();
        QCOMPARE(bank.line(serial).instruction.payeeAccount, "7001");
        QCOMPARE(whyNot(desk::raiseFeePayment(bank.officer, "F1", Fee::Management)), Why::NothingOwed);
        QVERIFY(desk::approve(bank.supervisor, desk::checkInstruction(bank.officer, serial, {}).value()));

        QCOMPARE(bank.reasons(bank.instruct("管理费", "3279.13"_cny, "7002")), "refuse wrong_account amount_differs");
        bank.import({bank.files.write("c.csv", "fund,date,kind,amount\nF1,2025-04-01,management_fee,3279.13\n")});
        bank.runThrough({2025, 4, 1});
        QCOMPARE(bank.cashOn({2025, 4, 1}), "6300000"_cny - "3279.13"_cny);
        QCOMPARE(desk::feeMonth(bank.officer, "F1", march)->lines.at(0).unpaid(), Money());
    }

    void spreadsAnExpenseOverItsDays()
    {
        PayingBank bank;
        const ExpensePlan audit{"年度审计费", ExpenseKind::Audit, "100"_cny, tue, tue + 2};
        bank.file(audit);
        const ExpensePlan advertising{"广告费", ExpenseKind::Unrelated, "1"_cny, tue, tue};
        QCOMPARE(desk::requestFiling(bank.officer, "F1", advertising, {}, "x").error().problems.at(0).cause,
                 Cause::NotBorne);
        bank.runThrough(tue + 2);
        QCOMPARE(bank.view(wed).books.book.balance(audit.account()), "-66.66"_cny);
        QCOMPARE(bank.view(tue + 2).books.book.balance(audit.account()), "-100"_cny);

        bank.setTime("2025-03-07 10:00");
        const std::int64_t serial = bank.instruct("审计费", "100"_cny);
        QVERIFY(
            desk::classify(bank.officer, serial, {instructions::Nature::Expense, ExpenseKind::Audit, audit.account()}));
        QVERIFY(desk::approve(bank.supervisor, bank.check(serial)));
        bank.runThrough(tue + 3);
        QCOMPARE(bank.view(tue + 3).books.book.balance(audit.account()), Money());
        QCOMPARE(bank.view(tue + 3).books.book.balance(chart::otherExpenses), "100"_cny);
    }

    void chasesOriginalsAndCountsTheVault()
    {
        using namespace safekeeping;
        using Kind = Obligation::Kind;
        Register records;
        const auto duties = [&](const char* name) {
            std::map<Kind, std::string> found;
            for (const Obligation& one : dutiesOf(records, termsOf(name, {}).value(), shippedCalendar(), {2025, 3, 20}))
                found[one.kind] = one.due.iso();
            return found;
        };
        records.add({Contract{.title = "存款协议", .signedOn = tue}});
        records.add({VaultItem{.number = "1", .pieces = "1"_qty, .face = "100"_cny, .in = tue}});
        QCOMPARE(duties("mixed-one-year")[Kind::SendContract], "2025-03-18");
        QCOMPARE(duties("bond-annual")[Kind::SendContract], "2025-04-03");
        QCOMPARE(duties("bond-two-windows")[Kind::CountVault], "2025-03-31");
        QVERIFY(!duties("mixed-one-year").contains(Kind::CountVault));
        records.add({VaultCount{wed, "1"_qty, "99"_cny}});
        QVERIFY(duties("mixed-one-year").contains(Kind::Recount));

        records.add({instructions::Authorisation{.sender = "甲", .limit = "1"_cny, .confirmed = Moment{tue}}});
        const auto isInEffect = [&](const char* name) {
            return records.authorisations(*termsOf(name, {})->custodyRules).at(0).effective().has_value();
        };
        QVERIFY(!isInEffect("mixed-one-year") && !isInEffect("money-market"));
        QVERIFY(isInEffect("bond-half-year"));
        QCOMPARE(duties("bond-half-year")[Kind::SendAuthorisation], "2025-03-07");
    }
};

TEST_SUITE(CashAndFeesTest)

} // namespace tuoguan::test

#include "cash_and_fees_test.moc"
