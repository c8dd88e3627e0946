#include "models/desk/breaks.h"
#include "models/desk/reconciliations.h"
#include "paying_bank.h"

namespace tuoguan::test {

class ReconciliationTest : public QObject
{
    Q_OBJECT

    static QString breaksOf(PayingBank& bank)
    {
        QStringList found;
        for (const StoredBreak& one : desk::required(desk::openBreaks(bank.officer, "F1")))
            found << QString::fromUtf8(keyOf(reconciliation::kinds, one.finding.kind));
        found.sort();
        return found.join(' ');
    }

    static std::vector<std::int64_t> idsOf(PayingBank& bank, std::initializer_list<reconciliation::Kind> kinds)
    {
        std::vector<std::int64_t> ids;
        for (const StoredBreak& one : desk::required(desk::openBreaks(bank.officer, "F1"))) {
            if (std::ranges::count(kinds, one.finding.kind) > 0)
                ids.push_back(one.id);
        }
        return ids;
    }

    static void hold(PayingBank& bank, const QString& day, const QString& quantity)
    {
        bank.import(
            {bank.files.write("held.csv", "fund,date,security,held\nF1," + day + ",609001.SH," + quantity + '\n')});
    }

private slots:
    void saysNothingAgreesWithoutItsStatement()
    {
        PayingBank bank;
        bank.runThrough(tue);
        QVERIFY(!bank.view(tue).standing.reconciled.isClean());
        bank.state("2025-03-04,0,6300000,,");
        QCOMPARE(bank.view(tue).standing.reconciled.coverage->missing, std::set<std::string>{"SH"});
        QVERIFY(!bank.view(tue).standing.reconciled.isClean());
        hold(bank, "2025-03-04", "100000");
        QVERIFY(bank.view(tue).standing.reconciled.isClean());
        QVERIFY(!bank.view(tue).standing.fund.staleFrom);
        bank.pay("审计费", "1"_cny);
        QVERIFY(!bank.view(tue).standing.reconciled.isClean());
    }

    void confirmsAPaymentOnlyWhileTheStatementShowsIt()
    {
        PayingBank bank;
        const std::int64_t serial = bank.pay("审计费", "100"_cny);
        QVERIFY(desk::sendBatch(bank.officer, {serial}));
        bank.runThrough(tue);
        bank.state("2025-03-04,-100,6299900,7777,Z1");
        QCOMPARE(bank.standing(serial), instructions::Standing::Sent);
        QCOMPARE(breaksOf(bank), "no_instruction");

        const std::int64_t corrected = bank.state("2025-03-04,-100,6299900,6201,Z1");
        QCOMPARE(bank.standing(serial), instructions::Standing::Paid);
        QCOMPARE(breaksOf(bank), "");
        QVERIFY(desk::withdrawFile(bank.officer, corrected, "x"));
        QCOMPARE(bank.standing(serial), instructions::Standing::Sent);
        QCOMPARE(breaksOf(bank), "no_instruction");
    }

    void letsASupervisorConfirmAPaymentMadeInParts()
    {
        PayingBank bank;
        const std::int64_t serial = bank.pay("审计费", "100"_cny);
        QCOMPARE(whyNot(desk::confirmByHand(bank.supervisor, serial, "分两笔")), Why::NoStatementYet);
        bank.state("2025-03-04,-60,6299940,,\n2025-03-04,-40,6299900,,");
        QVERIFY(desk::confirmByHand(bank.supervisor, serial, "分两笔"));
        bank.state("2025-03-04,5,6299905,,", "later.csv");
        QCOMPARE(bank.standing(serial), instructions::Standing::Paid);
        QCOMPARE(bank.line(bank.instruct("审计费", "1"_cny)).onHand, "6299905"_cny);
    }

    void matchesTheExchangesNetAndTheManagersFills()
    {
        PayingBank bank;
        bank.import(
            {bank.files.write("t.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,300,10,,0\n"
                                                       "F1,T2,2025-03-04,2025-03-05,609001.SH,buy,200,10,,0\n"
                                                       "F1,T3,2025-03-04,2025-03-05,609001.SH,sell,100,11,,0\n"),
             bank.files.write("m.csv",
                              "fund,manager_id,date,security,side,quantity,price\n"
                              "F1,M1,2025-03-04,609001.SH,buy,500,10\nF1,M2,2025-03-04,609001.SH,sell,100,11.01\n")});
        bank.state("2025-03-05,-3900,6296100,,");
        bank.runThrough(wed);
        QCOMPARE(breaksOf(bank), "only_our_trade only_their_trade");
        const reconciliation::Matching cash = desk::reconciliationOf(bank.officer, "F1", wed)->outcome->matching;
        QCOMPARE(cash.matches.size(), 1U);
        QCOMPARE(cash.matches[0].ours.size(), 3U);
    }

    void flagsWhatMustBeAccountedFor()
    {
        using namespace safekeeping;
        PayingBank bank;
        bank.file(
            FundAccount{.number = "9901", .name = "示例一号", .institution = "示例银行", .threshold = "1000"_cny});
        bank.file(FundAccount{.number = "9902", .name = "示例二号", .institution = "示例银行"}, "F2");
        bank.file(Payee{PayeeUse::Blocked, "示例黑名单", "6666", "", tue});
        bank.runThrough(tue);
        bank.state("2025-03-04,1000,6301000,9902,\n2025-03-04,-1000.01,6299999.99,6666,");
        QCOMPARE(
            breaksOf(bank),
            "above_threshold balance blocked_account no_instruction only_on_statement only_on_statement other_fund");
        QCOMPARE(bank.view(tue).standing.reconciled.openBreaks, 7);
        QCOMPARE(bank.duty(Obligation::Kind::ResolveBreaks)->due, wed);
    }

    void followsABreakFromDayToDay()
    {
        PayingBank bank;
        bank.runThrough("2025-03-06"_date);
        hold(bank, "2025-03-04", "99900");
        hold(bank, "2025-03-05", "99900");
        const std::vector<StoredBreak> open = desk::openBreaks(bank.officer, "F1").value();
        QCOMPARE(open.size(), 1U);
        QCOMPARE(open[0].ageOn("2025-03-06"_date), 2);
        QCOMPARE(open[0].owner, "officer");
        QVERIFY(desk::assignBreaks(bank.officer, {open[0].id}, "supervisor"));
        QCOMPARE(whyNot(desk::assignBreaks(bank.officer, {open[0].id}, "admin")), Why::NotFound);

        QVERIFY(desk::explainBreaks(bank.supervisor, {open[0].id}, "在途"));
        QCOMPARE(breaksOf(bank), "");
        hold(bank, "2025-03-06", "99800");
        QCOMPARE(breaksOf(bank), "holding");
    }

    void keepsABreakOpenWhileItsPartHasNoStatement()
    {
        PayingBank bank;
        bank.file(safekeeping::FundAccount{safekeeping::AccountKind::Reserve, "9903", "示例一号", "示例登记结算公司"});
        bank.runThrough(wed);
        bank.import({bank.files.write("r.csv", "fund,account,date,amount,balance\nF1,9903,2025-03-04,0,7\n")});
        bank.state("2025-03-05,0,6300000,,");
        QCOMPARE(breaksOf(bank), "balance");
    }

    void chasesALateReceiptUntilItComes()
    {
        PayingBank bank;
        bank.import({bank.files.write("c.csv", "fund,date,kind,amount\nF1,2025-03-04,bank_interest,50\n")});
        bank.runThrough(wed);
        bank.state("2025-03-04,0,6300000,,");
        QCOMPARE(breaksOf(bank), "balance only_in_books");
        QCOMPARE(bank.duty(Obligation::Kind::Chase)->clause, "五(一)6");
        bank.state("2025-03-05,50,6300050,,");
        QCOMPARE(breaksOf(bank), "");
    }

    void matchesByHandOnlyWhatAddsUp()
    {
        using enum reconciliation::Kind;
        PayingBank bank;
        bank.import({bank.files.write("c.csv", "fund,date,kind,amount\nF1,2025-03-04,bank_interest,50\n")});
        bank.runThrough(tue);
        bank.state("2025-03-04,20,6300020,1,\n2025-03-04,30,6300050,2,");
        std::vector<std::int64_t> ids = idsOf(bank, {OnlyInBooks, OnlyOnStatement});
        QCOMPARE(ids.size(), 3U);
        QCOMPARE(whyNot(desk::matchBreaks(bank.officer, {ids[0], ids[1]}, "x")), Why::DoNotCancelOut);
        QVERIFY(desk::matchBreaks(bank.officer, ids, "分两笔到账"));
        hold(bank, "2025-03-04", "100000");
        QVERIFY(bank.view(tue).standing.reconciled.isClean());

        QVERIFY(desk::reopenBreaks(bank.officer, {ids[1]}, "勾错了"));
        QCOMPARE(idsOf(bank, {OnlyInBooks, OnlyOnStatement}), ids);
    }

    void comparesDepositsWithTheirBanks()
    {
        PayingBank bank;
        bank.import(
            {bank.files.write("p.csv", "fund,id,kind,market,counterparty,start_date,end_date,principal,rate,basis\n"
                                       "F1,D1,deposit,,示例城市银行,2025-03-04,2025-06-04,1000000,0.02,360\n"),
             bank.files.write("d.csv",
                              "fund,date,deposit,principal\nF1,2025-03-04,D1,1000000\nF1,2025-03-05,D1,900000\n")});
        bank.runThrough(tue);
        QCOMPARE(breaksOf(bank), "");
        bank.runThrough(wed);
        QCOMPARE(breaksOf(bank), "deposit");
    }
};

TEST_SUITE(ReconciliationTest)

} // namespace tuoguan::test

#include "reconciliation_test.moc"
