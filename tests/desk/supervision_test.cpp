#include "bank.h"
#include "models/desk/funds.h"
#include "models/desk/reference.h"
#include "models/desk/table_limits.h"

namespace tuoguan::test {

/// F1 and F2 hold 13.7% of their net assets in one share, so item 4 of their agreement fails from the start.
class SupervisionTest : public QObject
{
    Q_OBJECT

    static inline const Date thu{2025, 3, 6};

    static void listSecurities(Bank& bank)
    {
        bank.import({bank.files.write(
                         "securities.csv",
                         "security,name,kind,issuer,rating,outstanding,coupon_rate,frequency,start_date,maturity_date\n"
                         "609001.SH,示例制造,stock,甲公司,,9000000,,,,\n"
                         "609002.SH,示例电子,stock,乙公司,,1000000,,,,\n"
                         "990001.IB,示例票据,corporate_bond,丙公司,AAA,90000000,0,,2025-01-01,2027-01-01\n"
                         "990002.IB,示例优先级,abs,丁公司,AA,90000000,0,,2025-01-01,2027-01-01\n"),
                     bank.files.write("quotes.csv",
                                      "date,security,price\n2025-03-04,609001.SH,10.50\n2025-03-05,609001.SH,10."
                                      "20\n2025-03-06,609001.SH,10.20\n"
                                      "2025-03-04,609002.SH,1\n2025-03-04,990001.IB,100\n2025-03-04,990002.IB,100\n")});
    }

    static void trade(Bank& bank, const QString& rows)
    {
        bank.import({bank.files.write("trades.csv", QString(tradeHeadings).replace("\n", ",counterparty\n") + rows)});
    }

    static void approveAll(Bank& bank)
    {
        for (const Approval& one : desk::required(desk::approvals(bank.supervisor))) {
            if (one.state == ApprovalState::Pending)
                desk::required(desk::approve(bank.supervisor, one.id));
        }
    }

    static std::vector<desk::BreachLine> breachesOf(Bank& bank, const std::string& limit, Date day,
                                                    const std::string& fund = "F1")
    {
        std::vector<desk::BreachLine> all = desk::breaches(bank.officer, fund, Date(), day).value();
        std::erase_if(all, [&](const desk::BreachLine& one) { return one.limit != limit; });
        return all;
    }

    static void takeOn(Bank& bank, const std::string& code, const std::string& name, TermOverrides overrides = {})
    {
        overrides["bank_rate"] = "0";
        desk::required(desk::takeOn(bank.officer, {code, "示例三号", name, "示例基金公司", {}, overrides},
                                    bank.files.write("F3.csv", monday.table())));
    }

private slots:
    void followsAPassiveBreachToItsCure()
    {
        Bank bank;
        listSecurities(bank);
        trade(bank, "F1,T1,2025-03-05,2025-03-06,609001.SH,buy,100,10.20,,0\nF1,T2,2025-03-06,2025-03-07,609001.SH,"
                    "sell,50000,10.20,,0\n");
        bank.run(thu);
        const desk::BreachLine standing = breachesOf(bank, "4", wed).at(0);
        QCOMPARE(standing.group, "甲公司");
        QCOMPARE(standing.firstDay, tue);
        QVERIFY(!standing.isActive() && !standing.curedOn);
        QCOMPARE(standing.cureBy(), "2025-03-18"_date);
        QCOMPARE(standing.daysLeft, 9);
        QCOMPARE(standing.worsenedOn(), std::vector{wed});
        QCOMPARE(standing.proof.found.amount, "1050000"_qty);
        QCOMPARE(breachesOf(bank, "4", thu).at(0).curedOn, thu);
        QCOMPARE(bank.run(thu).limitsTested, 0);
    }

    void blamesEveryFundForTheManagersTrade()
    {
        Bank bank;
        listSecurities(bank);
        takeOn(bank, "F3", "mixed-one-year");
        trade(bank, "F1,T1,2025-03-04,2025-03-05,609002.SH,buy,60000,1,,0\nF2,T1,2025-03-04,2025-03-05,609002.SH,buy,"
                    "90000,1,,0\n"
                    "F3,T1,2025-03-05,2025-03-06,609002.SH,buy,40001,1,,0\n");
        bank.run(wed);
        const desk::BreachLine breach = breachesOf(bank, "5a", wed).at(0);
        QCOMPARE(breach.firstDay, wed);
        QCOMPARE(breach.ground, limits::Ground::WouldHaveHeld);
        QVERIFY(!breach.cureBy());
        QCOMPARE(desk::breachCase(bank.officer, breach.id, wed)->proofs.at(0).trades.at(0).fund, "F3");
        QCOMPARE(breachesOf(bank, "5a", wed, "F3").size(), 1U);
        QCOMPARE(breachesOf(bank, "5a", wed, "F2").size(), 0U); // It has another manager.
    }

    void cannotTellWhileAnotherFundOfTheManagerIsStopped()
    {
        Bank bank;
        listSecurities(bank);
        takeOn(bank, "F3", "mixed-one-year");
        trade(bank, "F3,T1,2025-03-04,2025-03-05,609001.SH,buy,1O0,1,,0\n");
        const auto reading = [&] {
            bank.run(tue);
            const desk::LimitsView view = desk::limitsOf(bank.officer, "F1", tue).value();
            return *std::ranges::find(view.readings, "5a", &limits::Reading::limit);
        };
        QCOMPARE(reading().gaps, (std::vector<limits::Gap>{{limits::Attribute::Books, "F3"}}));
        trade(bank, "F3,T1,2025-03-04,2025-03-05,609001.SH,buy,100,1,,0\n");
        QCOMPARE(reading().groups.at(0).amount, "200100"_qty);
    }

    void keepsTheFirstEvidenceThroughACorrection()
    {
        Bank bank;
        listSecurities(bank);
        bank.run(tue);
        const std::int64_t id = breachesOf(bank, "4", tue).at(0).id;
        bank.import({bank.files.prices(tuesdayAtMondaysPrice)});
        bank.run(tue);
        const desk::BreachCase restated = desk::breachCase(bank.officer, id, tue).value();
        QCOMPARE(restated.proofs.at(0).found.amount, "1050000"_qty);
        QCOMPARE(restated.proofs.at(1).found.amount, "1000000"_qty);

        trade(bank, "F1,T1,2025-03-04,2025-03-05,609001.SH,sell,50000,10,,0\n");
        bank.run(tue);
        QVERIFY(breachesOf(bank, "4", tue).at(0).withdrawn);
        QCOMPARE(std::ranges::count(desk::limitsOf(bank.officer, "F1", tue)->breaches, id, &desk::BreachLine::id), 0);
    }

    void letsASupervisorOverruleTheCause()
    {
        Bank bank;
        listSecurities(bank);
        bank.run(tue);
        const std::int64_t id = breachesOf(bank, "4", tue).at(0).id;
        QCOMPARE(whyNot(desk::overrule(bank.officer, id, true, "建账前买入")), Why::NotAllowed);
        QCOMPARE(whyNot(desk::overrule(bank.supervisor, id, true, {})), Why::NeedsReason);
        QVERIFY(desk::overrule(bank.supervisor, id, true, "建账前买入"));
        bank.run(wed);
        QVERIFY(breachesOf(bank, "4", wed).at(0).isActive());
        QVERIFY(!breachesOf(bank, "4", wed).at(0).cureBy());
    }

    void countsTheMonthsFromTheRatingReport()
    {
        Bank bank;
        listSecurities(bank);
        takeOn(bank, "F3", "bond-annual");
        trade(bank, "F3,T1,2025-03-04,2025-03-04,990002.IB,buy,1000,100,,0\n");
        const QString facts = "对象,项目,取值,生效日期,评级机构\n990002.IB,债项评级,BB+,2025-03-02,示例评级\n990002.IB,"
                              "债项评级,B,2025-03-04,示例评级\n";
        QCOMPARE(bank.import({bank.files.write("facts.csv", facts)}).at(0).fate, Fate::Referred);
        bank.run(thu);
        QVERIFY(breachesOf(bank, "12", thu, "F3").empty());
        QCOMPARE(whyNot(desk::withdrawFile(bank.officer, desk::files(bank.officer)->front().id, "不要")),
                 Why::RevokeInstead);
        approveAll(bank);
        bank.run(thu);
        const desk::BreachLine breach = breachesOf(bank, "12", thu, "F3").at(0);
        QCOMPARE(breach.firstDay, tue);
        QCOMPARE(breach.passiveCureBy, "2025-06-02"_date);
    }

    void sparesWhatWasAgreedBeforeANewList()
    {
        Bank bank;
        listSecurities(bank);
        bank.import(
            {bank.files.write("lists.csv",
                              "fund,list,date,confirmed_on,name\nF1,counterparties,2025-02-01,2025-02-01,甲银行(中国)\n"
                              "F1,counterparties,2025-03-04,2025-03-06,乙银行\n"),
             bank.files.write("repos.csv",
                              "fund,id,kind,market,counterparty,start_date,end_date,principal,rate,basis\n"
                              "F1,R1,reverse_repo,IB,甲银行（中国）,2025-03-05,2025-03-12,1000,0.02,365\n")});
        trade(bank, "F1,T1,2025-03-06,2025-03-06,990001.IB,buy,10,100,,0,甲银行\n");
        approveAll(bank);
        bank.run(thu);
        const std::vector<desk::BreachLine> found = breachesOf(bank, "counterparty", thu);
        QCOMPARE(found.size(), 1U);
        QCOMPARE(found[0].group, "990001.IB");
        QCOMPARE(found[0].item, "三(四)");
    }

    void recordsAConsentOnlyWithItsPapers()
    {
        Bank bank;
        listSecurities(bank);
        trade(bank, "F1,T1,2025-03-04,2025-03-04,990001.IB,buy,10,100,,0\nF1,T2,2025-03-05,2025-03-05,990001.IB,buy,10,"
                    "100,,0\n");
        const limits::Records records{
            .lists = {{"示例基金公司", limits::ListKind::RelatedParties, tue - 9, tue - 9, {{"丙公司", ""}}}},
            .consents = {{"F1", limits::ConsentKind::RelatedParty, "990001.IB", wed, thu}}};
        QCOMPARE(whyNot(desk::requestReference(bank.officer, records, {}, "来函")), Why::NeedsPapers);
        QVERIFY(desk::requestReference(bank.officer, records, {bank.files.write("来函.pdf", "扫描件")}, "来函"));
        approveAll(bank);
        bank.run(wed);
        QCOMPARE(breachesOf(bank, "related", wed).at(0).firstDay, tue);
        QCOMPARE(breachesOf(bank, "related", wed).at(0).curedOn, wed);
        const std::int64_t paper = desk::approvals(bank.officer)->at(0).files.at(0);
        QCOMPARE(desk::provenance(bank.officer, {Source::Origin::File, paper})->bytes, "扫描件");
    }

    void blamesTheManagerForWhatAnOpenPeriodBringsIntoForce()
    {
        Bank bank;
        listSecurities(bank);
        takeOn(bank, "F3", "bond-annual");
        const limits::Records records{{{"甲公司", "tradable_shares", "1000000", tue}},
                                      {{"F3", limits::PeriodKind::Open, wed, thu}}};
        QVERIFY(desk::requestReference(bank.officer, records, {}, "开放公告"));
        approveAll(bank);
        bank.run(wed);
        QCOMPARE(breachesOf(bank, "5b", wed, "F3").at(0).firstDay, wed);
        QCOMPARE(breachesOf(bank, "5b", wed, "F3").at(0).ground, limits::Ground::CameIntoForce);
    }

    void amendsALimitFromItsDate()
    {
        Bank bank;
        listSecurities(bank);
        bank.run(wed);
        const std::string tighter =
            "id: 1a\nitem: 1\nclause: 三\nholdings: share\nof: total_assets\nat_most: 12%\ncure: 10td";
        QVERIFY(desk::requestAmendment(bank.officer, "F1", wed, {{"limit.1a", tighter}, {"limit.4", ""}}, "补充协议"));
        approveAll(bank);
        bank.run(wed);
        QCOMPARE(desk::limitDetail(bank.officer, "F1", tue, "1a")->reading.most, "0.3"_rate);
        QCOMPARE(breachesOf(bank, "1a", wed).at(0).ground, limits::Ground::CameIntoForce);
        QCOMPARE(breachesOf(bank, "4", wed).at(0).curedOn, wed);
        QVERIFY(breachesOf(bank, "4", wed).at(0).hasLapsed);
    }

    void leavesASignedDayAsItWasTested()
    {
        Bank bank;
        listSecurities(bank);
        bank.work(tuesday);
        bank.sign(tue);
        QVERIFY(desk::requestReference(bank.officer, {.facts = {{"609001.SH", "issuer", "戊公司", tue}}}, {}, "更名"));
        approveAll(bank);
        bank.run(wed);
        const std::vector<desk::BreachLine> found = breachesOf(bank, "4", wed);
        QCOMPARE(found.at(0).group, "戊公司");
        QCOMPARE(found.at(0).firstDay, wed);
        QCOMPARE(found.at(1).firstDay, tue);
    }

    void saysTheMostThatCouldBeBought()
    {
        Bank bank;
        listSecurities(bank);
        bank.run(tue);
        const auto outlook = [&](const char* security, Quantity quantity, Price price) {
            return desk::whatIf(bank.officer, "F1", tue, {limits::Proposal::Kind::Buy, security, quantity, price})
                .value();
        };
        const limits::Outlook bonds = outlook("990001.IB", "8000"_qty, "100"_price);
        QVERIFY(bonds.effects.at(0).breaches);
        QCOMPARE(bonds.effects.at(0).after.item, "4");
        QCOMPARE(bonds.most, "7349"_qty);                                      // A tenth of 7,349,800.
        QCOMPARE(outlook("609002.SH", "1"_qty, "1"_price).most, "100000"_qty); // A tenth of the issue.
        QCOMPARE(outlook("609001.SH", "1"_qty, "10.5"_price).most, "0"_qty);
    }

    void attestsWhatNoDataCanTest()
    {
        Bank bank;
        const auto line = [&] {
            const desk::LimitsView view = desk::limitsOf(bank.officer, "F1", wed).value();
            return *std::ranges::find(view.attestations, "underwriting", [](const auto& one) { return one.duty.id; });
        };
        QCOMPARE(line().due, "2025-06-03"_date);
        QCOMPARE(whyNot(desk::requestAttestation(bank.officer, "F1", wed, {"underwriting"}, {})), Why::NeedsReason);
        QVERIFY(desk::requestAttestation(bank.officer, "F1", wed, {"underwriting"}, "已核对流水"));
        QVERIFY(line().isPending);
        approveAll(bank);
        QCOMPARE(line().due, "2025-06-05"_date);
    }

    void runsAFundOnTermsOfItsOwn()
    {
        Bank bank;
        listSecurities(bank);
        const QString terms =
            "title = \"示例股票型\"\n[management_fee]\nrate = \"1.2%\"\n[custody_fee]\nrate = \"0.002\"\n"
            "[[limit]]\nid = \"1\"\nclause = \"三1\"\nholdings = \"share\"\nof = \"total_assets\"\nat_least = "
            "\"80%\"\ncure = \"5td\"\n";
        bank.files.write("more/terms/equity.toml", terms);
        bank.files.write("more/opening/F6.csv", monday.table().replace("一号", "六号"));
        bank.files.write("more/funds.csv", "fund,name,template,manager,bank_rate\nF6,示例六号,equity,示例基金公司,0\n");
        bank.import({bank.files.filePath("more")});
        bank.run(tue);
        QCOMPARE(breachesOf(bank, "1", tue, "F6").at(0).cureBy(), "2025-03-11"_date);

        const auto faults = [&](const QString& from, const QString& to) {
            return desk::termsAt(bank.files.write("bad.toml", QString(terms).replace(from, to))).error();
        };
        QCOMPARE(faults("80%", "80"), (Problems{{Cause::NotLike, "bad.toml", 11, "at_least", "80", "10%"}}));
        QCOMPARE(faults("\"share\"", "\"shares\"").at(0).row, 9);
        QCOMPARE(faults("rate = \"0.002\"", "rait = \"0.002\""),
                 (Problems{{Cause::UnknownTerm, "bad.toml", 5, "rait", "0.002"}}));
        QCOMPARE(faults("total_assets", "issue_size").at(0).cause, Cause::DoesNotGoWith);
        QCOMPARE(faults("[custody_fee]", "[custody_fee").at(0).row, 4);
    }

    void testsATableWithNoBook()
    {
        const Scratch files;
        const auto found =
            desk::testTable({files.write("t.csv", tuesday.table()), termsOf("mixed-one-year", {}).value()}).value();
        const auto stateOf = [&](const char* id) {
            return std::ranges::find(found, id, [](const auto& one) { return one.limit.id; })->reading.state;
        };
        QCOMPARE(stateOf("4"), limits::State::Breached);
        QCOMPARE(stateOf("2"), limits::State::Holds);
        QCOMPARE(stateOf("5a"), limits::State::Unknown);
        QCOMPARE(stateOf("counterparty"), limits::State::Unknown);
    }
};

TEST_SUITE(SupervisionTest)

} // namespace tuoguan::test

#include "supervision_test.moc"
