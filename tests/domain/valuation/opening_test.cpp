#include "../fixtures.h"
#include "domain/valuation/printed_rows.h"

namespace tuoguan::test {

class OpeningTest : public QObject
{
    Q_OBJECT

private slots:
    void dividesEquityIntoCapitalAndProfit()
    {
        const ValuationTable table =
            openingTable("2025-03-03"_date, {bondLine("500"_cny)},
                         {{.account = chart::custodyFeePayable, .amount = "-70"_cny, .row = 9}});
        const DayEnd opened = openBooks(table, 7, 4).value();
        QCOMPARE(shown(opened.book.trialBalance()),
                 "1002.01 7998570.00, 1102.01.999001 SH 900000.00, 1102.99.999001 SH 100000.00, "
                 "1103.01.999101 IB 1002000.00, 1103.99.999101 IB -1000.00, 1204.10.999101 IB 500.00, 2207 -70.00, "
                 "4001.A -8000000.00, 4104.01 -1901000.00, 4104.02 -99000.00");
        QCOMPARE(opened.book.classes.at(0).nav, "1.25"_price);
        QCOMPARE(opened.journal.at(2).source, (Source{Source::Origin::File, 7, 9}));
    }

    void joinsTheLinesOfOneSecurity()
    {
        const HoldingLine lockedUp{stock, "示例制造", "1102", "50000"_qty, "400000"_cny, "9"_price, {}, "450000"_cny};
        const SampleFund fund(openingTable("2025-03-03"_date, {lockedUp}));
        const Position& position = fund.book.positions.at(stock);
        QCOMPARE(position.quantity, "150000"_qty);
        QCOMPARE(position.cost, "1300000"_cny);
        QCOMPARE(position.marketValue(), "1450000"_cny);
    }

    void keepsAValueThatThePrintedPriceDoesNotGive()
    {
        // Even at eight places, no price gives this value.
        const HoldingLine line{otherStock, "示例电子", "1102", "3000000"_qty, {}, "0.33"_price, {}, "1000000"_cny};
        SampleFund fund(openingTable("2025-03-03"_date, {line}));
        fund.runDay();
        QCOMPARE(fund.book.positions.at(otherStock).marketValue(), "1000000"_cny);
        fund.trade(Side::Sell, otherStock, "1500000"_qty, "0.33"_price);
        fund.runDay();
        QCOMPARE(fund.book.positions.at(otherStock).marketValue(), "500000"_cny);
    }

    void carriesWhatALineWithNoQuantityStillShows()
    {
        const HoldingLine soldOut{.security = otherStock, .account = "1102"};
        const HoldingLine matured{.security = bond, .account = "1103", .marketValue = "7"_cny, .interest = "300"_cny};
        SampleFund fund(openingTable("2025-03-03"_date, {soldOut, matured}));
        fund.runDay();
        QCOMPARE(fund.book.netAssets(), "10000000"_cny);
        QCOMPARE(fund.flagged(FlagKind::Carried), "1103.999101 IB 7.00, 1204.11.999101 IB 300.00");
    }

    void refusesATableThatDoesNotAddUpOrHasNoUnits()
    {
        ValuationTable table = openingTable();
        table.units.reset();
        QCOMPARE(problemsOf(openBooks(table, 1, 4)), problem(Cause::MissingTotal, "实收资本"));
        table.faults = problem(Cause::NetAssetsDoNotAddUp, "1.00", "2.00");
        QCOMPARE(problemsOf(openBooks(table, 1, 4)), table.faults);
    }

    void tellsTheNavsPlaces()
    {
        ValuationTable table{.netAssets = "123456"_cny, .units = "100000"_qty, .nav = "1.235"_price};
        QCOMPARE(table.navDecimals(), 3);
        table.nav = "1.2346"_price;
        QCOMPARE(table.navDecimals(), 4);
    }

    void runsOffWhatWasOpenAndFlagsTheRest()
    {
        SampleFund fund(openingTable("2025-03-03"_date, {},
                                     {{.account = {chart::settlement, "SH"}, .amount = "-10000"_cny},
                                      {.account = chart::subscriptionsReceivable, .amount = "1300"_cny},
                                      {.account = chart::dividendsReceivable, .amount = "9900"_cny},
                                      {.account = chart::reverseRepo, .amount = "1000000"_cny},
                                      {.account = chart::reverseRepoInterest, .amount = "354.76"_cny},
                                      {.account = {"1221", "01"}, .amount = "42"_cny, .carried = true}}));
        const Date friday = "2025-02-28"_date;
        const Date monday = "2025-03-03"_date;
        const Date tuesday = "2025-03-04"_date;
        fund.activity.trades = {{"settled", friday, monday, stock, Side::Buy, "500"_qty, "10"_price},
                                {"open", monday, tuesday, stock, Side::Buy, "1000"_qty, "10"_price}};
        fund.activity.flows = {{"A", FlowKind::Subscription, friday, monday, tuesday, "1000"_qty, "1250"_cny}};
        fund.activity.placements = {
            {"P", PlacementKind::ReverseRepo, "IB", "", tuesday - 7, tuesday, "1000000"_cny, "0.0185"_rate}};
        // The shares bought since the ex-date earn nothing, which only the table's balance can tell.
        fund.market.add(CorporateAction{stock, monday, tuesday, "0.10"_price});
        fund.book = withOpenItems(fund.book, fund.inputs()).value();
        fund.runDay();
        QCOMPARE(fund.posted(EntryKind::Settlement), "1002.01 1150.00, 1203 -9900.00, 1207 -1250.00, 3003.SH 10000.00");
        QCOMPARE(fund.flagged(FlagKind::Carried), "1207 50.00, 1221.01 42.00");
        QCOMPARE(fund.book.netAssets(), "10000000.03"_cny);
    }

    /// 30 June 2024 is a Sunday. The coupon is 30,000.00, and each day since accrues 82.19.
    void receivesACouponThatFellDueWhileTheMarketWasShut()
    {
        const Date sunday = "2024-06-30"_date;
        for (const ValuationTable& table :
             {openingTable(sunday, {bondLine("30164.38"_cny)}),
              openingTable(sunday, {bondLine("164.38"_cny)},
                           {{.account = chart::bondProceedsDue, .amount = "30000"_cny}})}) {
            SampleFund fund(table);
            fund.addBond("2023-06-29"_date, "2028-06-29"_date);
            const Money before = fund.cash();
            fund.book = withOpenItems(fund.book, fund.inputs()).value();
            fund.runDay();
            QCOMPARE(fund.cash() - before, "30000"_cny);
            QCOMPARE(fund.book.netAssets(), "10000082.20"_cny);
        }
    }

    void receivesTheDividendOfSharesSoldBeforeTheOpening()
    {
        SampleFund fund(
            openingTable("2025-03-03"_date, {}, {{.account = chart::dividendsReceivable, .amount = "500"_cny}}));
        const Date friday = "2025-02-28"_date;
        fund.market.add(CorporateAction{otherStock, friday, "2025-03-04"_date, "0.10"_price, "0.2"_rate});
        fund.activity.trades = {{"T", friday, friday, otherStock, Side::Sell, "6000"_qty, "10"_price}};
        fund.book = withOpenItems(fund.book, fund.inputs()).value();
        fund.runDay();
        QCOMPARE(fund.posted(EntryKind::Settlement), "1002.01 500.00, 1203 -500.00");
    }

    /// 33 days of 8,000,000 × 2.41% ÷ 360 are 17,673.33 rounded once, and 17,673.48 rounded daily.
    void leavesNoOddFenOfADepositThatWasRunning()
    {
        SampleFund fund(openingTable("2025-03-03"_date, {},
                                     {{.account = chart::termDeposit, .amount = "8000000"_cny},
                                      {.account = chart::termInterest, .amount = "17673.33"_cny}}));
        const Date end = "2025-03-04"_date;
        fund.activity.placements = {
            {"P", PlacementKind::Deposit, "", "", end - 33, end, "8000000"_cny, "0.0241"_rate, 360}};
        fund.book = withOpenItems(fund.book, fund.inputs()).value();
        fund.runDay();
        QCOMPARE(fund.book.balance(chart::termInterest), "0"_cny);
        QCOMPARE(fund.book.netAssets(), "10000000"_cny);
    }

    void refusesARunningPlacementThatTheTableLacks()
    {
        SampleFund fund;
        fund.activity.placements = {
            {.id = "P", .start = "2025-03-03"_date, .end = "2025-06-03"_date, .principal = "1"_cny}};
        QCOMPARE(problemsOf(withOpenItems(fund.book, fund.inputs())),
                 problem(Cause::PlacementNotInOpening, "P", "0.00"));
    }

    void printsEachAccountUnderItsParents()
    {
        const SampleFund fund(openingTable(
            "2025-03-03"_date, {},
            {{.account = Account("2241"), .amount = "-70"_cny}, {.account = {"2241", "01"}, .amount = "-5"_cny}}));
        std::vector<Posting> values;
        for (const PrintedRow& row : printedRows(fund.book))
            values.push_back({row.account, row.marketValue});
        QCOMPARE(shown(values), "1002 9000075.00, 1002.01 9000075.00, 1102 1000000.00, 1102.01 1000000.00, "
                                "1102.01.999001 SH 1000000.00, 2241 75.00, 2241.00 70.00, 2241.01 5.00");
    }
};

TEST_SUITE(OpeningTest)

} // namespace tuoguan::test

#include "opening_test.moc"
