#include "bank.h"

namespace tuoguan::test {

class ApprovalsTest : public QObject
{
    Q_OBJECT

private slots:
    void keepsInHandWhatIsUnsignedOrReopened()
    {
        Bank bank;
        bank.work(tuesday);
        bank.work(wednesday);
        const auto earlierDays = [&] {
            const desk::Today today = desk::today(bank.officer, wed + 1).value();
            return std::ranges::count_if(
                today.lines, [](const desk::FundDay& one) { return one.fund.code == "F1" && one.day <= wed; });
        };
        QCOMPARE(earlierDays(), 2);
        const std::int64_t first = bank.sign(tue);
        QCOMPARE(earlierDays(), 1);
        bank.sign(wed);
        QCOMPARE(earlierDays(), 0);
        QCOMPARE(desk::signedDays(bank.officer, wed)->at(1).summary.netAssets, "7349800.00"_cny);
        QVERIFY(desk::revoke(bank.supervisor, first, "重做"));
        QCOMPARE(earlierDays(), 2);
        QVERIFY(desk::signedDays(bank.officer, wed)->empty());
    }

    void needsASupervisorWhoIsSomeoneElse()
    {
        Bank bank;
        bank.work(tuesday);
        const std::int64_t asked = desk::submit(bank.supervisor, bank.summary(tue).id, Outcome::Agreed, {}).value();
        QCOMPARE(whyNot(desk::approve(bank.supervisor, asked)), Why::OwnWork);
        QCOMPARE(whyNot(desk::approve(bank.officer, asked)), Why::NotAllowed);
        QCOMPARE(whyNot(desk::approve(bank.administrator, asked)), Why::NotAllowed);
        desk::Desk other = bank.enter({"other", "另一示例主管", Role::Supervisor});
        QVERIFY(desk::approve(other, asked));
        QCOMPARE(bank.stage(tue), Stage::Signed);
        QCOMPARE(whyNot(desk::approve(other, asked)), Why::AlreadyDecided);
    }

    void returnsWithAReason()
    {
        Bank bank;
        bank.work(tuesday);
        const std::int64_t asked = desk::submit(bank.officer, bank.summary(tue).id, Outcome::Agreed, {}).value();
        QCOMPARE(whyNot(desk::sendBack(bank.supervisor, asked, " ")), Why::NeedsReason);
        QVERIFY(desk::sendBack(bank.supervisor, asked, "请核对价格"));
        QCOMPARE(bank.stage(tue), Stage::Returned);
        QCOMPARE(bank.view(tue).standing.signOff->decisionReason, "请核对价格");
        bank.sign(tue);
        QCOMPARE(bank.stage(tue), Stage::Signed);
    }

    void signsADifferenceOnlyAsDissent()
    {
        Bank bank;
        bank.import({bank.files.prices(tuesday), bank.files.managerTable("F1", tuesdayAtMondaysPrice)});
        bank.run(tue);
        const std::int64_t version = bank.summary(tue).id;
        QCOMPARE(whyNot(desk::submit(bank.officer, version, Outcome::Agreed, {})), Why::OutcomeDoesNotFit);
        QCOMPARE(whyNot(desk::submit(bank.officer, version, Outcome::Noted, "小")), Why::OutcomeDoesNotFit);
        QCOMPARE(whyNot(desk::submit(bank.officer, version, Outcome::Dissent, {})), Why::NeedsReason);
        QVERIFY(
            desk::approve(bank.supervisor, desk::submit(bank.officer, version, Outcome::Dissent, "未更正").value()));
        const desk::Confirmation told = desk::confirmations(bank.officer, tue, tue)->at(0);
        QCOMPARE(told.signOff.outcome, Outcome::Dissent);
        QCOMPARE(told.signer, "示例主管");
        QCOMPARE(whyNot(desk::submit(bank.officer, bank.summary(tue, "F2").id, Outcome::Dissent, "无表")),
                 Why::NoManagerTable);
    }

    void signsNothingThatHasChangedSinceItWasSubmitted()
    {
        Bank bank;
        bank.work(tuesday);
        const std::int64_t asked = desk::submit(bank.officer, bank.summary(tue).id, Outcome::Agreed, {}).value();
        bank.import({bank.files.prices(tuesdayAtMondaysPrice)});
        QCOMPARE(whyNot(desk::approve(bank.supervisor, asked)), Why::NeedsRun);
        bank.run(tue);
        QCOMPARE(desk::approvals(bank.officer)->at(0).state, ApprovalState::Lapsed);
        QCOMPARE(bank.stage(tue), Stage::Differs);
    }

    void freezesASignedDayUntilItIsReopened()
    {
        Bank bank;
        bank.work(tuesday);
        bank.work(wednesday);
        const std::int64_t signOff = bank.sign(tue);
        bank.sign(wed);
        QCOMPARE(whyNot(desk::requestPrice(bank.officer, "F1", {tue, "609001.SH", "9"_price}, "改价")),
                 Why::DayIsSigned);

        QCOMPARE(bank.import({bank.files.prices(tuesdayAtMondaysPrice)}).at(0).warnings.at(0).cause,
                 Cause::TouchesSignedDay);
        const Problem stop = bank.run(wed).stopped.at(0).stoppedBy.at(0);
        QCOMPARE(stop.cause, Cause::SignedDayWouldChange);
        QCOMPARE(stop.file, "prices-2025-03-04.csv");
        QCOMPARE(bank.summary(tue).netAssets, "7349800"_cny);

        QCOMPARE(whyNot(desk::revoke(bank.officer, signOff, "行情更正")), Why::NotAllowed);
        QCOMPARE(whyNot(desk::revoke(bank.supervisor, signOff, {})), Why::NeedsReason);
        QVERIFY(desk::revoke(bank.supervisor, signOff, "行情更正"));
        QVERIFY(bank.run(wed).stopped.empty());
        QCOMPARE(bank.summary(tue).netAssets, "7299800"_cny);
        QVERIFY(desk::confirmations(bank.officer, tue, wed)->empty());
    }

    void rewritesNoDayBeneathASignedOne()
    {
        Bank bank;
        bank.work(tuesday);
        bank.work(wednesday);
        bank.sign(wed);
        bank.import({bank.files.prices(tuesdayAtMondaysPrice)});
        QCOMPARE(bank.run(wed).stopped.at(0).stoppedOn, wed);
        QCOMPARE(bank.summary(tue).version, 1);
        QCOMPARE(bank.stage(tue), Stage::Stale);
    }

    void booksAManualEntryOnceItIsApproved()
    {
        Bank bank;
        bank.work(tuesday);
        const auto ask = [&](const Account& debit, Money credit, const std::string& reason) {
            return desk::requestEntry(bank.officer, "F1", tue, {{debit, "12.34"_cny}, {chart::otherIncome, -credit}},
                                      reason);
        };
        QCOMPARE(whyNot(ask(chart::demandDeposit, "12.33"_cny, "赔款")), Why::Unbalanced);
        QCOMPARE(whyNot(ask(chart::demandDeposit, "12.34"_cny, {})), Why::NeedsReason);
        QCOMPARE(whyNot(ask({"1102.01", "609001.SH"}, "12.34"_cny, "赔款")), Why::AccountNotManual);
        const std::int64_t asked = ask(chart::demandDeposit, "12.34"_cny, "赔款").value();
        QCOMPARE(bank.run(tue).newVersions, 0);

        QVERIFY(desk::approve(bank.supervisor, asked));
        bank.run(tue);
        QCOMPARE(bank.summary(tue).netAssets, "7349812.34"_cny);
        QVERIFY(desk::revoke(bank.supervisor, asked, "记错基金"));
        bank.run(tue);
        QCOMPARE(bank.summary(tue).netAssets, "7349800"_cny);
    }

    void submitsNoDayWhileARequestForItWaits()
    {
        Bank bank;
        bank.work(tuesday);
        const auto asked = desk::requestPrice(bank.officer, "F1", {tue, "609001.SH", "9"_price}, "停牌估值");
        QCOMPARE(whyNot(desk::submit(bank.officer, bank.summary(tue).id, Outcome::Agreed, {})), Why::RequestsPending);
        desk::Desk colleague = bank.enter({"colleague", "另一示例经办"});
        QCOMPARE(whyNot(desk::sendBack(colleague, *asked, "填错")), Why::NotAllowed);
        QVERIFY(desk::sendBack(bank.officer, *asked, "填错"));
        bank.sign(tue);
    }

    void overridesAPriceForOneFund()
    {
        Bank bank;
        bank.work(tuesday);
        const auto asked = desk::requestPrice(bank.officer, "F1", {tue, "609001.SH", "9"_price}, "停牌估值");
        QVERIFY(desk::approve(bank.supervisor, asked.value()));
        bank.run(tue);
        QCOMPARE(bank.summary(tue).netAssets, "7199800"_cny);
        QCOMPARE(bank.summary(tue, "F2").netAssets, "7349800"_cny);
        const DayEnd day = bank.view(tue).books;
        QCOMPARE(day.flags.at(0).kind, FlagKind::PriceOverridden);
        const Source source = day.book.positions.at("609001.SH").mark->source;
        QCOMPARE(desk::provenance(bank.officer, source)->approval->reason, "停牌估值");
    }

    void changesTermsFromTheirDate()
    {
        Bank bank;
        bank.work(tuesday);
        bank.work(wednesday);
        const auto asked = desk::requestAmendment(bank.officer, "F1", wed, {{"management_rate", "0.004"}}, "降费");
        QVERIFY(desk::approve(bank.supervisor, asked.value()));
        QCOMPARE(bank.run(wed).newVersions, 1);
        QCOMPARE(bank.view(wed).books.book.balance(chart::managementFeePayable), "-240.55"_cny); // 160.00 + 80.55
    }

    void showsALiaisonTheirOwnFirmsConfirmationsAlone()
    {
        Bank bank;
        bank.work(tuesday);
        bank.sign(tue);
        desk::Desk own = bank.enter({"own", "示例联络人", Role::Liaison, "示例基金公司"});
        desk::Desk other = bank.enter({"other", "另一示例联络人", Role::Liaison, "另一示例基金公司"});
        QCOMPARE(desk::confirmations(own, tue, tue)->size(), 1U);
        QCOMPARE(desk::confirmations(other, tue, tue)->size(), 0U);
        QCOMPARE(whyNot(desk::dayView(own, "F1", tue)), Why::NotAllowed);
        QCOMPARE(whyNot(desk::files(own)), Why::NotAllowed);
    }
};

TEST_SUITE(ApprovalsTest)

} // namespace tuoguan::test

#include "approvals_test.moc"
