#include "domain/money/exact.h"
#include "models/desk/disk.h"
#include "models/desk/instruction_intake.h"
#include "models/desk/notices.h"
#include "models/desk/proof.h"
#include "models/desk/reference.h"
#include "models/tables/wording/text.h"
#include "paying_bank.h"

#include <barrier>
#include <thread>

namespace tuoguan::test {

/// F1 has 6,300,000.00 in the bank, and 7,300,000.00 of net assets.
class PaymentsTest : public QObject
{
    Q_OBJECT

    using Reason = instructions::Reason;
    using Standing = instructions::Standing;
    using Step = instructions::Step;

    /// Two supervisors, each at a desk of their own, approve at the same moment. Returns how many succeeded.
    static int releaseAtOnce(PayingBank& bank, desk::Desk& other, std::array<std::int64_t, 2> requests)
    {
        std::barrier start(2);
        std::atomic<int> released = 0;
        const auto release = [&](const desk::Desk& user, std::int64_t request) {
            desk::Desk own = user.forThisThread().value();
            own.setClock([] { return "2025-03-04 10:30:00"; });
            start.arrive_and_wait();
            released += desk::approve(own, request) ? 1 : 0;
        };
        std::thread first(release, std::cref(bank.supervisor), requests[0]);
        release(other, requests[1]);
        first.join();
        return released;
    }

private slots:
    void postsAReleasedPaymentOnce()
    {
        PayingBank bank;
        const std::int64_t serial = bank.instruct("审计费", "80000"_cny);
        QCOMPARE(whyNot(desk::checkInstruction(bank.officer, serial, {})), Why::Incomplete);
        const std::int64_t request = desk::checkInstruction(bank.supervisor, serial, {.telephoned = "已确认"}).value();
        QCOMPARE(whyNot(desk::approve(bank.supervisor, request)), Why::OwnWork);
        QVERIFY(desk::sendBack(bank.supervisor, request, "换人审核"));
        bank.runThrough(tue);
        QCOMPARE(bank.cashOn(tue), "6300000"_cny);

        const std::int64_t again = bank.check(serial);
        QVERIFY(desk::approve(bank.supervisor, again));
        QCOMPARE(whyNot(desk::approve(bank.supervisor, again)), Why::AlreadyDecided);
        QCOMPARE(whyNot(desk::revoke(bank.supervisor, again, "x")), Why::TakeBackOnInstruction);
        // The same row in another file is no second payment.
        bank.import(
            {bank.files.write("again.csv", shown(desk::bytesOf(bank.files.filePath("Z1.csv")).value()) + "\n\n")});
        bank.runThrough(wed);
        QCOMPARE(bank.cashOn(tue), "6220000"_cny);
        QCOMPARE(bank.cashOn(wed), "6220000"_cny);
        QCOMPARE(bank.summary(tue).netAssets, "7219800"_cny);

        const NamedBytes batch = desk::sendBatch(bank.officer, {serial}).value();
        VERIFY_SHOWS(shown(batch.bytes),
                     "20250304-1,F1,Z1,2025-03-04,,9901,示例一号,6201,示例公司,102100099996,80000.00,审计费");
        QCOMPARE(whyNot(desk::sendBatch(bank.officer, {serial})), Why::WrongStanding);
        QCOMPARE(whyNot(desk::stopOrResume(bank.supervisor, serial, Step::Withdraw, "x")), Why::WrongStanding);
        QVERIFY(bank.faults().empty());
    }

    void paysOnTheNextDayOnceOneIsSigned()
    {
        PayingBank bank;
        bank.work(tuesday);
        bank.sign(tue);
        bank.pay("审计费", "1000"_cny);
        bank.work(wednesday);
        QCOMPARE(bank.stage(tue), Stage::Signed);
        QCOMPARE(bank.cashOn(wed), "6299000"_cny);

        QVERIFY(desk::approve(bank.supervisor,
                              desk::submit(bank.officer, bank.summary(wed).id, Outcome::Dissent, "x").value()));
        QVERIFY(desk::proveDay(bank.supervisor, "F1", wed)->holds());
    }

    void twoDesksNeitherOverdrawNorPayTwice()
    {
        for (int round = 0; round < 3; ++round) {
            PayingBank bank;
            desk::Desk other = bank.enter({"other", "示例主管乙", Role::Supervisor});
            const std::int64_t once = bank.check(bank.instruct("期货保证金", "300000"_cny));
            QCOMPARE(releaseAtOnce(bank, other, {once, once}), 1);

            // Each is within the balance of its own day, and the two together are not.
            const std::int64_t one = bank.check(bank.instruct("期货保证金", "4000000"_cny));
            const std::int64_t two = bank.check(bank.instruct("期货保证金", "4000000"_cny, "6202", wed));
            QCOMPARE(releaseAtOnce(bank, other, {one, two}), 1);
            bank.runThrough(wed);
            QCOMPARE(bank.cashOn(wed), "2000000"_cny);
            QVERIFY(bank.faults().empty());
        }
    }

    void countsWhatIsPromisedAndNoReceiptUntilItComes()
    {
        PayingBank bank;
        bank.import(
            {bank.files.write("t.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,500000,10,,0\n"),
             bank.files.write("f.csv", "fund,class,kind,apply_date,confirm_date,settle_date,units,amount,fee_to_fund\n"
                                       "F1,,subscription,2025-03-03,2025-03-04,2025-03-05,900000,900000,0\n")});
        bank.pay("期货保证金", "300000"_cny);
        bank.runThrough(tue);
        bank.setTime("2025-03-05 09:00");
        const std::int64_t serial = bank.instruct("期货保证金", "1000000.01"_cny);
        QCOMPARE(bank.line(serial).onHand, "1000000"_cny);
        QCOMPARE(bank.reasons(serial), "hold insufficient_funds");
        QCOMPARE(whyNot(desk::checkInstruction(bank.officer, serial, {true, "x", {Reason::InsufficientFunds}, "x"})),
                 Why::ScreeningStops);

        bank.state("2025-03-04,-300000,6000000,6201,Z1\n2025-03-05,900000,6900000,,");
        QCOMPARE(bank.line(serial).onHand, "1900000"_cny);
    }

    void holdsAnInstructionAgainstTheRecords()
    {
        using namespace safekeeping;
        PayingBank bank;
        bank.file(FundAccount{.number = "9902", .name = "示例二号", .institution = "示例银行"}, "F2");
        bank.file(Payee{PayeeUse::Blocked, "示例黑名单", "6666", "", tue}, "F2");
        QCOMPARE(bank.reasons(bank.instruct("审计费", "1"_cny, "9902")), "refuse other_funds_account");
        QCOMPARE(bank.reasons(bank.instruct("审计费", "1"_cny, "6666")), "refuse blocked_account");
        QCOMPARE(bank.reasons(bank.instruct("验资费", "2"_cny)), "refuse not_borne");
        QCOMPARE(bank.reasons(bank.instruct("赎回款", "3"_cny)), "hold no_registered_account amount_differs");
        QCOMPARE(whyNot(desk::requestFiling(bank.officer, "F1",
                                            FundAccount{.number = "9902", .name = "甲", .institution = "乙"}, {}, "x")),
                 Why::OtherFundsAccount);
        QCOMPARE(whyNot(desk::requestFiling(bank.officer, "F1",
                                            FundAccount{.number = "9903", .name = "甲", .institution = "乙"}, {}, "x")),
                 Why::HasCustodyAccount);

        const std::int64_t vague = bank.instruct("往来款", "4"_cny);
        QCOMPARE(bank.reasons(vague), "hold unclassified");
        QVERIFY(desk::classify(bank.officer, vague, {instructions::Nature::Margin}));
        QCOMPARE(bank.reasons(vague), "accept");

        // Its sender may no longer instruct fees, but it came before that.
        const std::int64_t earlier = bank.instruct("审计费", "5"_cny);
        bank.setTime("2025-03-04 11:00");
        const Moment now = bank.officer.moment();
        bank.file(instructions::Authorisation{
            .sender = "甲", .limit = "9"_cny, .statedFrom = now, .confirmed = now, .coversFees = false});
        QCOMPARE(bank.reasons(earlier), "accept");
        QCOMPARE(bank.reasons(bank.instruct("审计费", "6"_cny)), "refuse out_of_scope");
        QCOMPARE(bank.duty(Obligation::Kind::SendAuthorisation)->due, "2025-03-07"_date);
    }

    /// 三(一): one issuer's securities may be a tenth of net assets, which is 730,000.
    void holdsADealAgainstTheListsAndTheLimits()
    {
        PayingBank bank;
        bank.import({bank.files.write(
            "s.csv", "security,name,kind,issuer,rating,outstanding,coupon_rate,frequency,start_date,maturity_date\n"
                     "609001.SH,示例制造,stock,甲公司,,100000000,,,,\n"
                     "259001.IB,示例债,corporate_bond,乙公司,AAA,100000000,0.03,1,2025-01-01,2027-01-01\n")});
        const auto buy = [&](Money amount, const std::string& party) {
            const std::int64_t serial = bank.instruct("买入债券", amount);
            desk::required(desk::classify(bank.officer, serial,
                                          {.nature = instructions::Nature::Purchase,
                                           .counterparty = party,
                                           .security = "259001.IB",
                                           .quantity = (amount / 100).rounded<Quantity>()}));
            return serial;
        };
        const auto has = [&](std::int64_t serial, Reason reason) {
            return std::ranges::count(bank.line(serial).reasons, reason) > 0;
        };
        const std::int64_t first = buy("400000"_cny, "示例城市银行");
        QVERIFY(has(first, Reason::NoList));
        const limits::NameList list{
            "F1", limits::ListKind::Counterparties, "2025-01-02"_date, "2025-01-02"_date, {{"示例城市银行", ""}}};
        QVERIFY(
            desk::approve(bank.supervisor, desk::requestReference(bank.officer, {.lists = {list}}, {}, "x").value()));
        QVERIFY(!has(first, Reason::NoList) && !has(first, Reason::NotOnList) && !has(first, Reason::BreachesLimit));
        QVERIFY(has(buy("100"_cny, "别家银行"), Reason::NotOnList));

        const std::int64_t within = buy("330000"_cny, "示例城市银行");
        const std::int64_t beyond = buy("330100"_cny, "示例城市银行");
        QVERIFY(!has(beyond, Reason::BreachesLimit));
        QVERIFY(desk::approve(bank.supervisor, bank.check(first, {Reason::LimitsUntested})));
        QVERIFY(!has(within, Reason::BreachesLimit));
        QVERIFY(has(beyond, Reason::BreachesLimit));
    }

    void remembersWhatTheBankLackedAtItsLastStatement()
    {
        PayingBank bank;
        bank.state("2025-03-04,-6000000,300000,,");
        bank.runThrough(wed);
        bank.setTime("2025-03-06 09:00");
        QCOMPARE(bank.line(bank.instruct("审计费", "1"_cny)).onHand, "300000"_cny);
        // Newest first, though it could be read forwards.
        bank.state("2025-03-06,-100,300000,,\n2025-03-06,100,300100,,");
        QCOMPARE(bank.line(1).onHand, "300000"_cny);

        const QString ahead = "fund,account,date,amount,balance\nF1,9901,2052-03-06,0,9000000\n";
        QCOMPARE(bank.import({bank.files.write("ahead.csv", ahead)}).at(0).problems.at(0).cause, Cause::NotYetCome);
        bank.import(
            {bank.files.write("t.csv", tradeHeadings + "F1,T1,2025-03-06,2025-03-07,609001.SH,buy,many,10,,0\n")});
        QCOMPARE(bank.reasons(1), "hold insufficient_funds");
    }

    void screensForTheDayOnWhichItWouldBePaid()
    {
        PayingBank bank;
        bank.import(
            {bank.files.write("t.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,600000,10,,0\n")});
        const std::int64_t late = bank.instruct("期货保证金", "200000"_cny);
        QCOMPARE(bank.line(late).onHand, "6300000"_cny);
        bank.work(tuesday);
        QVERIFY(desk::approve(bank.supervisor,
                              desk::submit(bank.officer, bank.summary(tue).id, Outcome::Dissent, "x").value()));
        QCOMPARE(bank.line(late).onHand, "300000"_cny);
        QVERIFY(desk::approve(bank.supervisor, bank.check(late)));
        QCOMPARE(bank.reasons(bank.instruct("期货保证金", "200000"_cny, "6201", wed)),
                 "hold insufficient_funds duplicate");
    }

    void takesACashRowOfTheNextDayForThePayment()
    {
        PayingBank bank;
        bank.pay("交易佣金（含税）", "100"_cny);
        bank.state("2025-03-04,-100,6299900,,");
        QCOMPARE(bank.standing(1), Standing::Released);
        bank.runThrough(tue);
        bank.import({bank.files.write(
            "c.csv", "fund,date,kind,amount\nF1,2025-03-05,commission,40\nF1,2025-03-05,commission,60\n")});
        bank.runThrough(wed);
        QCOMPARE(bank.cashOn(wed), "6299900"_cny);
    }

    void endsAnAuthorityByALaterNotice()
    {
        PayingBank bank;
        const Moment now = bank.officer.moment();
        bank.file(instructions::Authorisation{"甲", "9"_cny, Moment{wed}, Moment{tue}});
        bank.file(instructions::Authorisation{"甲", Money(), now, now});
        bank.setTime("2025-03-05 10:00");
        QCOMPARE(bank.reasons(bank.instruct("审计费", "1"_cny)), "refuse unauthorised");

        safekeeping::Register records;
        records.add({instructions::Authorisation{"甲", "9"_cny, {}, Moment{tue}}});
        records.add({instructions::Authorisation{"乙", "9"_cny, {}, Moment{wed}}});
        QCOMPARE(records.authorisations(*termsOf("bond-half-year", {})->custodyRules).at(0).revoked, Moment{wed});
        QVERIFY(!records.authorisations(*termsOf("bond-annual", {})->custodyRules).at(0).revoked);
    }

    void lapsesAWaiverWhoseFactsHaveChanged()
    {
        PayingBank bank;
        bank.file(safekeeping::Payee{safekeeping::PayeeUse::Registrar, "示例登记机构", "6201", soundBankCode, tue});
        const std::int64_t request = bank.check(bank.instruct("赎回款", "100"_cny), {Reason::AmountDiffers});
        bank.import(
            {bank.files.write("f.csv", "fund,class,kind,apply_date,confirm_date,settle_date,units,amount,fee_to_fund\n"
                                       "F1,,redemption,2025-03-03,2025-03-04,2025-03-04,10,10,0\n")});
        QCOMPARE(whyNot(desk::approve(bank.supervisor, request)), Why::ScreeningStops);
    }

    void letsTwoPeopleExplainADuplicate()
    {
        PayingBank bank;
        bank.pay("审计费", "100"_cny);
        const std::int64_t twin = bank.instruct("审计费", "100"_cny);
        QCOMPARE(whyNot(desk::checkInstruction(bank.officer, twin, {true, "x"})), Why::ScreeningStops);
        QCOMPARE(whyNot(desk::checkInstruction(bank.officer, twin, {true, "x", {Reason::Duplicate}})),
                 Why::NeedsReason);
        QVERIFY(desk::approve(bank.supervisor, bank.check(twin, {Reason::Duplicate})));
    }

    void screensAgainAtTheRelease()
    {
        PayingBank bank;
        const std::int64_t request = bank.check(bank.instruct("审计费", "100"_cny));
        const safekeeping::Payee blocked{safekeeping::PayeeUse::Blocked, "示例公司", "6201", "", tue};
        const std::int64_t blocking = desk::requestFiling(bank.officer, "F2", blocked, {}, "x").value();
        QCOMPARE(whyNot(desk::approve(bank.supervisor, request)), Why::FilingPending);
        QVERIFY(desk::approve(bank.supervisor, blocking));
        QCOMPARE(whyNot(desk::approve(bank.supervisor, request)), Why::ScreeningStops);
    }

    void needsTheScanOfOneThatWasTyped()
    {
        PayingBank bank;
        const instructions::Instruction typed{.id = "P1",
                                              .received = bank.officer.moment(),
                                              .payDate = tue,
                                              .purpose = "审计费",
                                              .amount = "1"_cny,
                                              .amountInWords = "壹元整",
                                              .payeeName = "示例公司",
                                              .payeeAccount = "1",
                                              .payeeBankCode = soundBankCode,
                                              .sender = "甲",
                                              .booking = {instructions::Nature::Expense}};
        const std::int64_t serial = desk::typeInstruction(bank.officer, "F1", typed, {}).value();
        QCOMPARE(desk::typeInstruction(bank.officer, "F1", typed, {}).error().problems.at(0).cause,
                 Cause::AlreadyInHand);
        QCOMPARE(whyNot(desk::checkInstruction(bank.officer, serial, {true, "x"})), Why::NeedsScan);
        QVERIFY(desk::attachScan(bank.officer, serial, bank.files.write("scan.png", "a scan")));
        QCOMPARE(whyNot(desk::checkInstruction(bank.officer, serial, {false, "x"})), Why::Incomplete);
        instructions::Instruction corrected = typed;
        corrected.serial = serial;
        corrected.payeeAccount = "2";
        QVERIFY(desk::checkInstruction(bank.officer, desk::typeInstruction(bank.officer, "F1", corrected, {}).value(),
                                       {true, "x"}));
        QCOMPARE(desk::screenInstructions(bank.officer, "F1")->size(), 1U);
        QCOMPARE(whyNot(desk::typeInstruction(bank.officer, "F1", corrected, {})), Why::WrongStanding);
    }

    void tellsTheManagerWhyItWasNotPaid()
    {
        PayingBank bank;
        desk::Desk liaison = bank.enter({"liaison", "示例联络人", Role::Liaison, "示例基金公司"});
        const std::int64_t serial = bank.instruct("审计费", "100"_cny);
        const std::int64_t request = bank.check(serial);
        QVERIFY(desk::stopOrResume(bank.officer, serial, Step::Hold, "待补发票"));
        QCOMPARE(whyNot(desk::approve(bank.supervisor, request)), Why::AlreadyDecided);
        QCOMPARE(desk::screenInstructions(liaison, {})->at(0).instruction.handling.told, "待补发票");

        const std::int64_t unlawful = bank.instruct("广告费", "200"_cny);
        QVERIFY(desk::stopOrResume(bank.officer, unlawful, Step::Refuse, "不得列支"));
        const desk::NoticeCase notice =
            desk::noticeCase(bank.officer, bank.line(unlawful).instruction.handling.notice).value();
        QCOMPARE(notice.notice.origin, notices::Origin::UnlawfulInstruction);
        QCOMPARE(notice.notice.draft.clause, "六(五)");
        QVERIFY(desk::instructionCase(liaison, unlawful)->events.empty());
    }

    void reversesAPaymentThatDidNotGo()
    {
        PayingBank bank;
        const std::int64_t withdrawn = bank.pay("审计费", "100"_cny);
        const std::int64_t bounced = bank.pay("律师费", "200"_cny);
        QCOMPARE(whyNot(desk::stopOrResume(bank.officer, withdrawn, Step::Withdraw, "x")), Why::NotAllowed);
        QVERIFY(desk::stopOrResume(bank.supervisor, withdrawn, Step::Withdraw, "管理人撤销"));
        QVERIFY(desk::sendBatch(bank.officer, {bounced}));
        bank.state("2025-03-04,-200,6299800,6201,Z2\n2025-03-05,200,6300000,6201,Z2");
        bank.setTime("2025-03-05 09:00");
        QVERIFY(desk::stopOrResume(bank.supervisor, bounced, Step::Fail, "户名不符"));
        bank.runThrough(wed);
        QCOMPARE(bank.cashOn(tue), "6299800"_cny);
        QCOMPARE(bank.cashOn(wed), "6300000"_cny);
        QCOMPARE(bank.view(wed).standing.reconciled.openBreaks, 0);
        QVERIFY(bank.faults().empty());
    }

    void takesACorrectedFileOnlyWhileNobodyHasDealtWithIt()
    {
        PayingBank bank;
        const auto send = [&](const QString& purpose, const QString& fund = "F1") {
            const QString row =
                fund + ",Z9,2025-03-04 09:00,2025-03-04,," + purpose + ",1,壹元整,示例公司,1,102100099996,甲\n";
            return bank.import({bank.files.write("z.csv", instructionHeadings + row)}).at(0);
        };
        send("审计费");
        send("律师费");
        const std::vector<desk::InstructionLine> lines = desk::screenInstructions(bank.officer, "F1").value();
        QCOMPARE(lines.size(), 1U);
        QCOMPARE(lines[0].instruction.purpose, "律师费");

        QVERIFY(desk::approve(bank.supervisor, bank.check(lines[0].instruction.serial)));
        const Problem problem = send("披露费").problems.at(0);
        QCOMPARE(std::tuple(problem.cause, problem.row), std::tuple(Cause::AlreadyInHand, 2));
        QCOMPARE(whyNot(desk::withdrawFile(bank.officer, lines[0].instruction.source.id, "x")), Why::HasPayments);
        QCOMPARE(send("审计费", "F9").fate, Fate::Refused);
    }
};

TEST_SUITE(PaymentsTest)

} // namespace tuoguan::test

#include "payments_test.moc"
