#include "../fixtures.h"

namespace tuoguan::test {

/// The steps of the day-end that concern the fund's balances and its holders.
class AccountsTest : public QObject
{
    Q_OBJECT

private slots:
    void roundsEachDaysFeeOnTheLastValuation()
    {
        SampleFund fund(openingTable("2025-03-07"_date));
        fund.terms.management.rate = "0.012"_rate;
        fund.terms.custody.rate = "0.002"_rate;
        fund.runDay();
        QCOMPARE(fund.book.date, "2025-03-10"_date);
        // Three days rounded together would be 986.30.
        QCOMPARE(fund.posted(EntryKind::ManagementFee), "2206 -986.31, 6403 986.31");
        QCOMPARE(fund.posted(EntryKind::CustodyFee), "2207 -164.37, 6404 164.37");
    }

    void dividesByTheDaysOfEachDaysYear()
    {
        SampleFund fund(openingTable("2023-12-29"_date));
        fund.terms.management.rate = "0.012"_rate;
        fund.runDay();
        QCOMPARE(fund.book.netAssets(), "9999342.46"_cny);
        fund.runDay();
        QCOMPARE(fund.posted(EntryKind::ManagementFee), "2206 -655.70, 6403 655.70");
    }

    void changesTheRateOnTheDayOfAnAmendment()
    {
        SampleFund fund(openingTable("2025-03-07"_date));
        fund.terms.management.rate = "0.006"_rate;
        fund.history.add("2025-03-09"_date, fund.terms);
        fund.terms.management.rate = "0.012"_rate;
        fund.runDay();
        QCOMPARE(fund.book.balance(chart::managementFee), "657.53"_cny); // 328.77 + 2 × 164.38
    }

    void leavesOwnFundsOutOfTheFeeBase()
    {
        const auto held = [](const char* id, Money value) {
            return HoldingLine{.security = id, .account = "1105", .quantity = "1000000"_qty, .marketValue = value};
        };
        SampleFund fund(
            openingTable("2025-03-03"_date, {held("999201.OF", "2000000"_cny), held("999202.OF", "3000000"_cny),
                                             held("999203.OF", "500000"_cny)}));
        fund.market.add(Security{.id = "999201.OF", .manager = "示例基金公司", .custodian = "虚构银行"});
        fund.market.add(Security{.id = "999202.OF", .manager = "虚构基金公司", .custodian = "示例银行"});
        fund.terms.management = {"0.012"_rate, FeeExclusion::OwnManagedFunds};
        fund.terms.custody = {"0.002"_rate, FeeExclusion::OwnCustodiedFunds};
        fund.runDay();
        QCOMPARE(fund.book.balance(chart::managementFee), "263.01"_cny);
        QCOMPARE(fund.book.balance(chart::custodyFee), "38.36"_cny);
        QCOMPARE(fund.flagged(FlagKind::FeeBaseUnknown), "1105.01.999203 OF");
    }

    void splitsFlowsIntoCapitalAndEqualisation()
    {
        SampleFund fund;
        fund.flow(FlowKind::Subscription, "A", "100000"_qty, "125000"_cny);
        Flow& redemption = fund.flow(FlowKind::Redemption, "", "200000"_qty, "250000"_cny);
        redemption.feeToFund = "312.50"_cny;
        redemption.feeToDistributor = "937.50"_cny;
        fund.runDay();
        // One per cent of the fund's net assets is unrealised.
        QCOMPARE(fund.posted(EntryKind::Subscription),
                 "1207 125000.00, 4001.A -100000.00, 4011.01 -23750.00, 4011.02 -1250.00");
        QCOMPARE(fund.posted(EntryKind::Redemption),
                 "2203 -248750.00, 2204 -937.50, 4001.A 200000.00, 4011.01 47500.00, 4011.02 2500.00, 6302 -312.50");
        QCOMPARE(fund.book.units(), "7900000"_qty);
        QCOMPARE(fund.book.netAssets(), "9875312.50"_cny);
        QCOMPARE(fund.book.totalAssets(), "10125000"_cny);
        fund.runDay();
        QCOMPARE(fund.posted(EntryKind::Settlement),
                 "1002.01 -124687.50, 1207 -125000.00, 2203 248750.00, 2204 937.50");
    }

    void splitsTheResultBetweenClasses_data()
    {
        QTest::addColumn<ClassSplit>("split");
        QTest::addColumn<Money>("classA");
        QTest::addColumn<Money>("classC");
        QTest::newRow("by net assets") << ClassSplit::ByNetAssets << "6259987.33"_cny
                                       << "3837380.87"_cny;
        QTest::newRow("by units") << ClassSplit::ByUnits << "6259799.98"_cny
                                  << "3837568.22"_cny;
    }

    void splitsTheResultBetweenClasses()
    {
        QFETCH(ClassSplit, split);
        SampleFund fund(withTwoClasses(openingTable()));
        fund.terms.classSplit = split;
        fund.terms.salesRates["C"] = "0.004"_rate;
        fund.terms.navDecimals = 3;
        fund.quote(stock, "2025-03-04"_date, "10.37"_price);
        fund.flow(FlowKind::Subscription, "C", "100000"_qty, "123330"_cny);
        fund.flow(FlowKind::Redemption, "A", "50000"_qty, "63000"_cny).feeToFund = "78.75"_cny;
        fund.runDay();
        QCOMPARE(fund.posted(EntryKind::SalesFee), "2208 -40.55, 6406.C 40.55");
        QTEST(fund.book.classes.at(0).netAssets, "classA");
        QTEST(fund.book.classes.at(1).netAssets, "classC");
        QCOMPARE(fund.book.classes.at(0).nav, "1.265"_price);
        QCOMPARE(fund.book.classes.at(1).nav, "1.238"_price);
    }

    void emptiesOneClassAndStartsAnother()
    {
        SampleFund fund(withTwoClasses(openingTable()));
        fund.terms.salesRates["E"] = Rate();
        fund.flow(FlowKind::Redemption, "C", "3000000"_qty, "3699900"_cny);
        fund.flow(FlowKind::Subscription, "E", "700000"_qty, "700000"_cny);
        fund.runDay();
        QCOMPARE(fund.book.classes.at(0).netAssets, "6300090"_cny);
        QCOMPARE(fund.book.classes.at(1).netAssets, "0"_cny);
        QVERIFY(!fund.book.classes.at(1).nav);
        QCOMPARE(fund.book.classes.at(2).netAssets, "700010"_cny);
        QCOMPARE(fund.flagged(FlagKind::ClassNotInTerms), "6406.C");
    }

    void runsAPlacement_data()
    {
        QTest::addColumn<PlacementKind>("kind");
        QTest::addColumn<int>("basis");
        QTest::addColumn<QString>("start");
        QTest::addColumn<QString>("end");

        QTest::newRow("deposit") << PlacementKind::Deposit << 360 << "1002.01 -1000000.00, 1002.02 1000000.00"
                                 << "1002.01 1000359.72, 1002.02 -1000000.00, 1204.02 -359.73, 6011.01 0.01";
        QTest::newRow("reverse repo") << PlacementKind::ReverseRepo << 365 << "1002.01 -1000000.00, 1202 1000000.00"
                                      << "1002.01 1000354.79, 1202 -1000000.00, 1204.91 -354.76, 6011.03 -0.03";
        QTest::newRow("repo") << PlacementKind::Repo << 365 << "1002.01 1000000.00, 2202 -1000000.00"
                              << "1002.01 -1000354.79, 2202 1000000.00, 2231 354.76, 6411 0.03";
    }

    void runsAPlacement()
    {
        QFETCH(PlacementKind, kind);
        QFETCH(int, basis);
        SampleFund fund;
        fund.activity.placements = {
            {"P", kind, "IB", "虚构银行", "2025-03-04"_date, "2025-03-11"_date, "1000000"_cny, "0.0185"_rate, basis}};
        fund.runDay();
        QTEST(fund.posted(EntryKind::PlacementStart), "start");
        while (fund.book.date < "2025-03-11"_date) {
            fund.runDay();
            // A daily accrual that is missed or misplaced would be left over, and flagged.
            QCOMPARE(fund.flagged(FlagKind::Carried), "");
        }
        QTEST(fund.posted(EntryKind::PlacementEnd), "end");
        QVERIFY(fund.book.placements.empty());
    }

    void accruesBankInterestOnTheClosingBalance()
    {
        SampleFund fund(openingTable("2025-03-03"_date, {},
                                     {{.account = chart::managementFeePayable, .amount = "-3000"_cny},
                                      {.account = chart::demandInterest, .amount = "500"_cny}}));
        fund.terms.bankRate = "0.0035"_rate;
        fund.activity.cash = {{"2025-03-04"_date, CashKind::ManagementFee, "3000"_cny},
                              {"2025-03-04"_date, CashKind::BankInterest, "480"_cny},
                              {"2025-03-05"_date, CashKind::CustodyFee, "700"_cny}};
        fund.runDay();
        QCOMPARE(fund.posted(EntryKind::FeePayment), "1002.01 -3000.00, 2206 3000.00");
        QCOMPARE(fund.posted(EntryKind::BankInterestReceived), "1002.01 480.00, 1204.01 -480.00");
        // The opening balance would give 87.52.
        QCOMPARE(fund.posted(EntryKind::BankInterest), "1204.01 87.50, 6011.01 -87.50");
    }

    void flagsAnOverdraftAndAProvisionalCalendar()
    {
        SampleFund fund;
        CalendarYear year = fund.calendar.years().at(2025);
        year.provisional = true;
        fund.calendar.add(year);
        fund.activity.cash = {{"2025-03-04"_date, CashKind::Commission, "9000000.01"_cny}};
        fund.runDay();
        QCOMPARE(fund.flagged(FlagKind::Overdrawn), "1002.01 -0.01 2025-03-04");
        QCOMPARE(fund.flagged(FlagKind::ProvisionalCalendar), "2025-03-04");
    }

    void booksAManualEntryOnItsDayOnly()
    {
        SampleFund fund;
        fund.activity.manualEntries = {
            {.date = "2025-03-05"_date, .postings = {{Account("6605"), "80"_cny}, {Account("2241"), "-80"_cny}}}};
        for (const Money netAssets : {"10000000"_cny, "9999920"_cny, "9999920"_cny}) {
            fund.runDay();
            QCOMPARE(fund.book.netAssets(), netAssets);
        }
        QVERIFY_THROWS_EXCEPTION(std::logic_error, fund.book.post({.postings = {{Account("6605"), "0.01"_cny}}}));
    }

    void keepsManualEntriesOffAccountsWithAQuantity()
    {
        QVERIFY(chart::takesManualEntries(chart::demandDeposit));
        QVERIFY(!chart::takesManualEntries(chart::costOf(chart::stocks, stock)));
        QVERIFY(!chart::takesManualEntries({chart::capital, "A"}));
        QVERIFY(!chart::takesManualEntries(chart::interestReceivable));
        QVERIFY(!chart::takesManualEntries(Account("9999")));
    }

    void closesTheYearOnNewYearsDay()
    {
        SampleFund fund(openingTable("2024-12-30"_date));
        fund.terms.management.rate = "0.012"_rate;
        fund.quote(stock, "2024-12-31"_date, "10.50"_price);
        fund.flow(FlowKind::Subscription, "A", "100000"_qty, "125000"_cny);
        fund.runDay();
        QCOMPARE(fund.book.balance(chart::managementFee), "327.87"_cny);
        fund.runDay();
        QCOMPARE(fund.posted(EntryKind::YearEnd), "4011.01 23750.00, 4011.02 1250.00, 4104.01 -23422.13, "
                                                  "4104.02 -51250.00, 6101 50000.00, 6403 -327.87");
        QCOMPARE(fund.book.balance(chart::managementFee), "669.02"_cny); // 2 × 334.51, of the new year only
    }

    void refusesFlowsThatCannotBeBooked()
    {
        SampleFund fund;
        Flow& flow = fund.flow(FlowKind::Redemption, "Z", "8000000.01"_qty, "10000000"_cny);
        QCOMPARE(fund.refusals(), problem(Cause::UnknownClass, "Z"));
        flow.shareClass = "A";
        QCOMPARE(fund.refusals(), problem(Cause::OverRedeemed, "A", "8000000.00"));
        flow.units = "8000000"_qty;
        QCOMPARE(fund.refusals(), problem(Cause::NoUnits, "2025-03-04"));
    }

    void refusesADayWithoutTermsOrCalendar()
    {
        SampleFund fund;
        fund.terms.custody.rate.reset();
        QCOMPARE(fund.refusals(), problem(Cause::MissingTerm, "custody_rate"));
        QCOMPARE(SampleFund(openingTable("2025-12-31"_date)).refusals(), problem(Cause::YearNotCovered, "2026"));
    }
};

TEST_SUITE(AccountsTest)

} // namespace tuoguan::test

#include "accounts_test.moc"
