#include "domain/limits/portfolio.h"
#include "example.h"

namespace tuoguan::test {

/// Each instrument from its purchase to its end. The figures were worked by hand from docs/valuation.md, and those
/// with logarithms in Python.
class InstrumentsTest : public QObject
{
    Q_OBJECT

    /// 10,000 of a 3% bond at 100.20, bought 357 days into its year for 1,031,342.47.
    static void buyTheBond(Example& fund)
    {
        fund.bonds("9990008.IB,债,corporate_bond,0.03,1,2023-03-12,2028-03-12");
        fund.trades("2025-03-04,9990008.IB,buy,10000,100.2,29342.47");
        fund.prices("2025-03-04,9990008.IB,100.2");
    }

    static std::vector<limits::Exposure> exposuresOf(Example& fund, const SecurityId& id)
    {
        static const limits::Reference none;
        limits::Portfolio portfolio =
            limits::portfolioOf({{}, {}, {}, &fund.terms, &fund.market, &none, &fund.calendar}, fund.book);
        limits::addActivity(portfolio, fund.book, fund.previous.date, fund.activity);
        std::erase_if(portfolio.exposures, [&](const limits::Exposure& one) { return one.id != id; });
        return portfolio.exposures;
    }

private slots:
    void valuesStockConnectSharesAtTheDaysParity()
    {
        Example fund;
        fund.terms.valuation.taxRates.at(static_cast<std::size_t>(Tax::WithheldHkDividends)) = "0.2"_rate;
        fund.list("issuer", "09901.HK,港股,stock");
        fund.trades("2025-03-04,09901.HK,buy,10000,50,,,0.92;2025-03-07,09901.HK,sell,10000,52,,,0.92");
        fund.prices("2025-03-04,09901.HK,51;2025-03-04,HKD.FX,0.9215;2025-03-05,HKD.FX,0.918");
        fund.take("security,ex_date,pay_date,cash_per_share,bonus_per_share;09901.HK,2025-03-06,2025-03-07,0.5,");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("09901.HK"), "469965.00 close");
        fund.runTo("2025-03-05");
        QCOMPARE(fund.valued("09901.HK"), "468180.00 close");
        fund.runTo("2025-03-07");
        QCOMPARE(fund.made(), "22400.00");
    }

    void valuesDepositaryReceiptsLikeShares()
    {
        Example fund;
        fund.list("issuer", "689901.SH,存托,存托凭证");
        fund.trades("2025-03-04,689901.SH,buy,1000,40;2025-03-05,689901.SH,sell,1000,42");
        fund.prices("2025-03-04,689901.SH,41");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("689901.SH"), "41000.00 close");
        fund.runTo("2025-03-05");
        QCOMPARE(fund.made(), "2000.00");
    }

    void takesUpSomeRightsAndLetsTheRestLapse()
    {
        Example fund;
        fund.list("underlying,strike,maturity_date", "709001.SH,配股,right,999001.SH,8,2025-03-07");
        fund.take("security,ex_date,pay_date,cash_per_share,bonus_per_share,rights_per_share,rights;999001.SH,2025-03-"
                  "04,,,,0.3,709001.SH");
        fund.prices("2025-03-04,999001.SH,9.5;2025-03-06,999001.SH,9.6");
        fund.events("2025-03-06,exercise,709001.SH,,20000");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("709001.SH"), "45000.00 intrinsic_value");
        fund.runTo("2025-03-07");
        QCOMPARE(fund.held(stock).quantity, "120000"_qty);
        QCOMPARE(fund.held(stock).cost, "1092000"_cny);
        QCOMPARE(fund.made(), "-8000.00");
    }

    void keepsNewSharesAtCostUntilTheyList()
    {
        Example fund;
        fund.list("listing_date,underlying", "699001.SH,新股,stock,2025-03-07,;739001.SH,增发,stock,未上市,999001.SH");
        fund.trades("2025-03-04,699001.SH,buy,5000,20;2025-03-10,699001.SH,sell,5000,28;"
                    "2025-03-04,739001.SH,buy,1000,9;2025-03-10,739001.SH,sell,1000,10");
        fund.prices("2025-03-04,999001.SH,10;2025-03-07,699001.SH,30");
        fund.runTo("2025-03-06");
        QCOMPARE(fund.valued("699001.SH"), "100000.00 cost");
        QCOMPARE(fund.valued("739001.SH"), "10000.00 listed_share");
        fund.runTo("2025-03-07");
        QCOMPARE(fund.valued("699001.SH"), "150000.00 close");
        fund.runTo("2025-03-10");
        QCOMPARE(fund.made(), "41000.00");
    }

    void givesTheLockUpDiscount()
    {
        QCOMPARE(lockUpDiscount("0.3"_rate, {}, 365), "0.068495"_rate);
        QCOMPARE(lockUpDiscount("0.4"_rate, "0.01"_rate, 182), "0.064233"_rate);
        QCOMPARE(lockUpDiscount("0.25"_rate, "0.03"_rate, 1095), "0.089497"_rate);
        QCOMPARE(lockUpDiscount("0.8"_rate, {}, 730), "0.2293"_rate);
        QCOMPARE(lockUpDiscount("0.0001"_rate, {}, 1), "0.000001"_rate);
        QCOMPARE(lockUpDiscount("0.3"_rate, {}, 0), Rate());
    }

    void discountsOnlyTheSharesThatAreLockedUp()
    {
        Example fund;
        fund.trades("2025-03-04,999001.SH,buy,10000,8,,,,2025-03-06;2025-03-07,999001.SH,sell,10000,10");
        QCOMPARE(fund.refusals().at(0).cause, Cause::MissingVolatility);
        fund.prices("2025-03-04,999001.SH,10,,,,30%");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued(stock), "1099488.50 close"); // Two days: 0.005115.
        const std::vector<limits::Exposure> parts = exposuresOf(fund, stock);
        QCOMPARE(parts.at(0).value, "1000000"_cny);
        QVERIFY(!parts.at(0).isLockedUp && parts.at(1).isLockedUp);

        fund.trade(Side::Sell, stock, "100001"_qty, "10"_price);
        QCOMPARE(fund.refusals(), problem(Cause::SoldLockedUp, stock, "100000"));
        fund.activity.trades.pop_back();
        fund.runTo("2025-03-07");
        QCOMPARE(fund.made(), "20000.00");
    }

    void leavesOfferedSharesUndiscountedWhereTheAgreementDoes()
    {
        Example fund;
        fund.terms.valuation = termsOf("bond-two-windows", {})->valuation;
        fund.trades("2025-03-04,999001.SH,buy,10000,8,,,,2026-03-04,offering;2025-03-04,999001.SH,buy,10000,8,,,,2026-"
                    "03-04,placement");
        fund.prices("2025-03-04,999001.SH,10,,,,0.3");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued(stock), "1193150.50 close");
    }

    void holdsAnAgreedPriceThroughASuspension()
    {
        Example fund;
        fund.prices("2025-03-04,999001.SH,10;2025-03-05,999001.SH,10;2025-03-06,999001.SH,10");
        fund.activity.priceOverrides = {
            {.date = "2025-03-04"_date, .security = stock, .price = "8.5"_price, .through = "2025-03-06"_date}};
        fund.runTo("2025-03-06");
        QCOMPARE(fund.valued(stock), "850000.00 agreed_price");
        QCOMPARE(fund.flagged(FlagKind::StalePrice), "");
        fund.runTo("2025-03-07");
        QCOMPARE(fund.valued(stock), "1000000.00 close");
    }

    void exercisesAWarrant()
    {
        Example fund;
        fund.list("underlying,strike,multiplier", "589001.SH,权证,warrant,999001.SH,9,0.5");
        fund.trades("2025-03-04,589001.SH,buy,10000,0.4");
        fund.prices("2025-03-04,589001.SH,0.45;2025-03-05,999001.SH,10");
        fund.events("2025-03-05,exercise,589001.SH,,10000");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("589001.SH"), "4500.00 close");
        fund.runTo("2025-03-05");
        QCOMPARE(fund.held(stock).quantity, "105000"_qty);
        QCOMPARE(fund.made(), "1000.00");
    }

    void repaysAMarginLoanInTwoParts()
    {
        Example fund;
        fund.placements("F,RZ,margin_loan,2025-03-04,2025-03-11,1000000,0.072,360");
        fund.events("2025-03-07,withdraw,RZ,,,,400000");
        fund.runTo("2025-03-07");
        QCOMPARE(fund.posted(EntryKind::PlacementEnd), "1002.01 -400240.00, 2001 400000.00, 2231 240.00");
        QCOMPARE(exposuresOf(fund, "RZ").at(0).kinds, limits::kind::marginLoan);
        fund.runTo("2025-03-11");
        QCOMPARE(fund.made(), "-1080.00");
    }

    void accruesDiscountPaperToItsFace()
    {
        Example fund;
        fund.bonds("9990008.IB,存单,ncd,,,2025-02-01,2025-05-02,99.1");
        fund.trades("2025-03-04,9990008.IB,buy,10000,99.2,3100");
        fund.prices("2025-03-04,9990008.IB,99.15");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("9990008.IB"), "991500.00 clean_price");
        QCOMPARE(fund.held("9990008.IB").interest, "3200"_cny);
        fund.runTo("2025-05-02");
        QCOMPARE(fund.made(), "4900.00");
    }

    void resetsAFloater()
    {
        Example fund;
        fund.bonds("9990008.IB,浮息,policy_bank_bond,0.02,4,2024-12-10,2025-06-10,,1");
        fund.trades("2025-03-04,9990008.IB,buy,10000,100,4666.67");
        fund.prices("2025-03-04,9990008.IB,100");
        fund.runTo("2025-03-10");
        QCOMPARE(fund.flagged(FlagKind::StaleRate), "1103.01.9990008 IB 2025-03-10");
        fund.schedule("9990008.IB,2025-03-10,rate,2.4%");
        fund.runTo("2025-03-11");
        QCOMPARE(fund.held("9990008.IB").interest, "130.43"_cny);
        QCOMPARE(fund.flagged(FlagKind::StaleRate), "");
        fund.runTo("2025-06-10");
        QCOMPARE(fund.made(), "6333.33");
    }

    void repaysAnAbsByInstalments()
    {
        Example fund;
        fund.bonds("9990001.IB,优先A,abs,0.024,12,2025-02-10,2025-04-10");
        fund.schedule("9990001.IB,2025-03-10,repayment,,40");
        fund.trades("2025-03-04,9990001.IB,buy,10000,101,1571.43");
        fund.prices("2025-03-04,9990001.IB,100.5");
        fund.runTo("2025-03-10");
        QCOMPARE(fund.held("9990001.IB").cost, "606000"_cny);
        QCOMPARE(fund.valued("9990001.IB"), "603000.00 clean_price");
        QCOMPARE(fund.held("9990001.IB").interest, "38.71"_cny);
        fund.runTo("2025-04-10");
        QCOMPARE(fund.made(), "-8371.43");
    }

    void valuesWhatIsNotPutAtThePriceToMaturity()
    {
        Example fund;
        buyTheBond(fund);
        fund.schedule("9990008.IB,2025-03-06,put_deadline");
        fund.events("2025-03-05,put,9990008.IB,,4000,,,,2025-03-12");
        fund.prices("2025-03-05,9990008.IB,100.1;2025-03-05,9990008.IB,98,to_maturity;2025-03-06,9990008.IB,100.1;2025-"
                    "03-06,9990008.IB,98,to_"
                    "maturity");
        fund.trades("2025-03-13,9990008.IB,sell,6000,98,49.32");
        fund.runTo("2025-03-05");
        QCOMPARE(fund.valued("9990008.IB"), "1001000.00 clean_price");
        fund.runTo("2025-03-06");
        QCOMPARE(fund.valued("9990008.IB"), "988400.00 price_to_maturity");
        fund.runTo("2025-03-13");
        QCOMPARE(fund.made(), "-13293.15");
    }

    void redeemsACalledBond()
    {
        Example fund;
        buyTheBond(fund);
        fund.schedule("9990008.IB,2025-03-12,call,,101");
        fund.runTo("2025-03-12");
        QCOMPARE(fund.made(), "8657.53");
    }

    void stopsInterestOnADefault()
    {
        Example fund;
        buyTheBond(fund);
        fund.schedule("9990008.IB,2025-03-12,default");
        fund.prices("2025-03-13,9990008.IB,40,full");
        fund.trades("2025-03-14,9990008.IB,sell,10000,35");
        fund.runTo("2025-03-13");
        QCOMPARE(fund.held("9990008.IB").interest, "30000"_cny);
        QCOMPARE(fund.valued("9990008.IB"), "370000.00 full_price");
        QCOMPARE(fund.flagged(FlagKind::InDefault), "1103.01.9990008 IB 2025-03-12");
        fund.runTo("2025-03-14");
        QCOMPARE(fund.made(), "-681342.47");
    }

    void convertsABond()
    {
        Example fund;
        fund.terms.fullPriceClause = "8.2.2";
        fund.list("coupon_rate,frequency,start_date,maturity_date,underlying,strike",
                  "119001.SH,转债,可转债,0.0073,1,2025-01-01,2031-01-01,999001.SH,9.7");
        fund.trades("2025-03-04,119001.SH,buy,1000,119.874,126;2025-03-06,119001.SH,sell,400,109.87,52");
        fund.prices("2025-03-04,119001.SH,120;2025-03-05,999001.SH,10");
        fund.events("2025-03-05,convert,119001.SH,,600");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("119001.SH"), "119874.00 close");
        fund.runTo("2025-03-06");
        QCOMPARE(fund.held(stock).quantity, "106185"_qty);
        QCOMPARE(fund.made(), "-14144.50");
    }

    void keepsUnpricedPaperAtCostOnlyWhereTheAgreementSaysSo()
    {
        Example fund;
        fund.list("coupon_rate,frequency,start_date,maturity_date,listing_date",
                  "9990008.IB,新债,corporate_bond,0.0365,1,2025-03-04,2026-03-04,2025-03-06;9990007.IB,存单,ncd,0,,"
                  "2025-03-04,2025-"
                  "03-07,");
        fund.trades("2025-03-04,9990008.IB,buy,1000,100;2025-03-07,9990008.IB,sell,1000,100.3,30;2025-03-04,9990007.IB,"
                    "buy,1000,99.98");
        fund.prices("2025-03-06,9990008.IB,100.2");
        QCOMPARE(fund.refusals().at(0).found, "9990007.IB");
        fund.terms.valuation = termsOf("bond-two-windows", {})->valuation;
        fund.runTo("2025-03-05");
        QCOMPARE(fund.valued("9990008.IB"), "100000.00 cost");
        QCOMPARE(fund.valued("9990007.IB"), "99980.00 cost");
        fund.runTo("2025-03-07");
        QCOMPARE(fund.made(), "350.00");
    }

    void valuesOneBondInEachOfItsMarkets()
    {
        Example fund;
        fund.bonds(
            "259901.IB,国债,国债,0.0365,2,2025-01-01,2030-01-01;019901.SH,国债,国债,0.0365,2,2025-01-01,2030-01-01");
        fund.trades("2025-03-04,259901.IB,buy,1000,100,625.14;2025-03-04,019901.SH,buy,1000,100,630;2025-03-06,259901."
                    "IB,sell,2000,101,1290.61");
        fund.prices("2025-03-04,259901.IB,101.5,全价;2025-03-04,019901.SH,100.8,净价");
        fund.events("2025-03-05,transfer,019901.SH,259901.IB,1000");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("259901.IB"), "100864.78 full_price");
        QCOMPARE(fund.valued("019901.SH"), "100800.00 clean_price");
        QCOMPARE(fund.held("019901.SH").interest, "630"_cny);
        fund.runTo("2025-03-06");
        QCOMPARE(fund.made(), "2035.47");
    }

    void valuesEachKindOfFundItsOwnWay()
    {
        Example fund;
        fund.list("valued_at", "519901.SH,ETF,fund,;169901.SZ,LOF,fund,nav;009901.OF,场外,fund,");
        for (const QString id : {"519901.SH", "169901.SZ", "009901.OF"}) {
            fund.trades("2025-03-04," + id + ",buy,1000,2;2025-03-05," + id + ",sell,1000,2.1");
            fund.prices("2025-03-04," + id + ",2.0345,nav");
        }
        fund.prices("2025-03-04,519901.SH,2.01;2025-03-04,169901.SZ,2.01");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("519901.SH"), "2010.00 close");
        QCOMPARE(fund.valued("169901.SZ"), "2034.50 nav");
        QCOMPARE(fund.valued("009901.OF"), "2034.50 nav");
        fund.runTo("2025-03-05");
        QCOMPARE(fund.made(), "300.00");
    }

    void earnsAHeldMoneyFundsIncomeOverAWeekend()
    {
        Example fund;
        fund.list("valued_at", "009902.OF,货币,fund,income");
        fund.trades("2025-03-06,009902.OF,buy,1000000,1;2025-03-12,009902.OF,sell,1000175,1");
        fund.prices("2025-03-06,009902.OF,1,,,0.6;2025-03-07,009902.OF,1,,,0.5;2025-03-08,009902.OF,1,,,0.4;2025-03-09,"
                    "009902.OF,1,,,0.4;"
                    "2025-03-10,009902.OF,1,,,0.45;2025-03-11,009902.OF,1,,,0.5;2025-03-12,009902.OF,1,,,0.4");
        fund.events("2025-03-11,reinvest,009902.OF,,175");
        fund.runTo("2025-03-10");
        QCOMPARE(fund.valued("009902.OF"), "1000000.00 daily_income");
        QCOMPARE(fund.book.balanceUnder(chart::dividendsReceivable), "175"_cny);
        fund.runTo("2025-03-12");
        QCOMPARE(fund.made(), "265.01");
    }

    void marksAnIndexFutureEachDayWithItsMargin()
    {
        Example fund;
        fund.list("maturity_date,margin_rate", "IF2503.CFE,股指,index_future,2025-03-07,12%");
        fund.take("fund,date,kind,amount;F,2025-03-04,margin_in,500000;F,2025-03-10,margin_out,492450");
        fund.trades("2025-03-04,IF2503.CFX,sell,2,4000,,50;2025-03-05,IF2503.CFX,buy,3,4010");
        fund.prices("2025-03-04,IF2503.CFX,3990;2025-03-05,IF2503.CFX,4020;2025-03-07,IF2503.CFX,4005");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("IF2503.CFX"), "6000.00 settlement_price");
        QCOMPARE(fund.book.balanceUnder(chart::margin), "287280"_cny);
        QCOMPARE(fund.book.balanceUnder(chart::reserve), "218670"_cny);
        QCOMPARE(fund.book.netAssets(), "10005950"_cny);
        const limits::Contract held = *exposuresOf(fund, "IF2503.CFX").at(0).contract;
        QVERIFY(held.isShort);
        QCOMPARE(held.notional, "2394000"_cny);
        QCOMPARE(held.margin, "287280"_cny);

        // Books that open from this day's table go on alike.
        Example again(fund.printed());
        again.market = fund.market;
        again.activity = fund.activity;
        for (Example* one : {&fund, &again}) {
            one->runTo("2025-03-05");
            const std::vector<limits::Exposure> parts = exposuresOf(*one, "IF2503.CFX");
            QVERIFY(parts.at(1).contract->closes && !parts.at(2).contract->closes);
            QCOMPARE(parts.at(2).contract->notional, "1203000"_cny);
            one->runTo("2025-03-10");
            QCOMPARE(one->made(), "-7550.00");
        }
    }

    void callsForMarginOnATreasuryFuture()
    {
        Example fund;
        fund.list("margin_rate", "T2506.CFX,国债期货,treasury_future,0.02");
        fund.take("fund,date,kind,amount;F,2025-03-04,margin_in,100000;F,2025-03-06,margin_out,105000");
        fund.trades("2025-03-04,T2506.CFX,buy,5,108;2025-03-05,T2506.CFX,sell,5,108.1");
        fund.prices("2025-03-04,T2506.CFX,108.15");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.flagged(FlagKind::MarginCall), "1021.FUTURES 650.00");

        ValuationTable theirs = fund.printed();
        std::ranges::find(theirs.balances, "T2506.CFX", &BalanceLine::contract)->quantity = "6"_qty;
        QCOMPARE(review(valuationOf(fund.book), theirs, {}).differences.at(0).kind, DifferenceKind::InContracts);
        fund.runTo("2025-03-06");
        QCOMPARE(fund.made(), "5000.00");
    }

    void assignsAWrittenCallAndLetsAPutLapse()
    {
        Example fund;
        fund.list("underlying,strike,multiplier,option_type,maturity_date",
                  "10009001.SH,认购,option,999001.SH,10,10000,call,2025-03-06;10009002.SH,认沽,option,999001.SH,9,"
                  "10000,put,2025-03-06");
        fund.trades("2025-03-04,10009001.SH,sell,5,0.3;2025-03-04,10009002.SH,buy,4,0.05");
        fund.prices("2025-03-04,10009001.SH,0.35,,,,,,5000;2025-03-04,10009002.SH,0.04;2025-03-06,999001.SH,10.5");
        fund.events("2025-03-06,exercise,10009001.SH,,5");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("10009001.SH"), "-17500.00 settlement_price");
        QCOMPARE(fund.book.balanceUnder(chart::margin), "25000"_cny);
        QCOMPARE(fund.book.totalAssets() - fund.book.netAssets(), "17500"_cny);
        QCOMPARE(exposuresOf(fund, "10009001.SH").at(0).contract->notional, "500000"_cny);
        QCOMPARE(exposuresOf(fund, "10009002.SH").at(0).contract->premium, "2000"_cny);
        fund.runTo("2025-03-06");
        QCOMPARE(fund.held(stock).quantity, "50000"_qty);
        QCOMPARE(fund.made(), "38000.00"); // 15,000 less 2,000, and 0.50 on the shares that are left.
    }

    void valuesContractsAtTheSuppliedPrice()
    {
        Example fund;
        fund.list("underlying,maturity_date",
                  "9990009.IB,凭证,credit_warrant,999101.IB,2025-03-06;SWAP01.OTC,互换,otc_contract,,");
        fund.trades(
            "2025-03-04,9990009.IB,buy,10000,0.5;2025-03-04,SWAP01.OTC,buy,1,0;2025-03-06,SWAP01.OTC,sell,1,-800");
        fund.prices("2025-03-04,9990009.IB,0.45;2025-03-04,SWAP01.OTC,-1234.56");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("9990009.IB"), "4500.00 supplied_price");
        QCOMPARE(fund.valued("SWAP01.OTC"), "-1234.56 supplied_price");
        QCOMPARE(exposuresOf(fund, "9990009.IB").at(0).contract->notional, "1000000"_cny);
        fund.runTo("2025-03-06");
        QCOMPARE(fund.made(), "-5800.00");
    }

    void takesTheCouponOffAFullPriceThatIsOlder()
    {
        Example fund;
        buyTheBond(fund);
        fund.prices("2025-03-11,9990008.IB,103.2,full");
        fund.runTo("2025-03-11");
        const Money before = fund.book.netAssets();
        fund.runTo("2025-03-13");
        QCOMPARE(fund.book.netAssets(), before);
        QCOMPARE(fund.valued("9990008.IB"), "1001835.62 full_price"); // 102.00 less two days' interest.
    }

    void paysNoPutOnABondInDefault()
    {
        Example fund;
        buyTheBond(fund);
        fund.schedule("9990008.IB,2025-03-07,default");
        fund.events("2025-03-05,put,9990008.IB,,4000,,,,2025-03-12");
        fund.runTo("2025-03-12");
        QCOMPARE(fund.held("9990008.IB").freeQuantity(), "10000"_qty);
        QCOMPARE(fund.posted(EntryKind::Put), "");
    }

    void endsABondWithItsLastInstalment()
    {
        Example fund;
        buyTheBond(fund);
        fund.schedule("9990008.IB,2025-03-12,repayment,,100");
        fund.runTo("2025-03-12");
        QCOMPARE(fund.made(), "-1342.47");
    }

    void refusesAnEventOfTheWrongKind()
    {
        Example fund;
        fund.events("2025-03-04,put,999001.SH,,4000,,,,2025-03-12");
        QCOMPARE(fund.refusals().at(0).cause, Cause::NotForThisSecurity);
    }

    void flagsAnOptionThatLapsesInTheMoney()
    {
        Example fund;
        fund.list("underlying,strike,multiplier,option_type,maturity_date",
                  "10009001.SH,认购,option,999001.SH,10,10000,call,2025-03-04");
        fund.trades("2025-03-04,10009001.SH,sell,5,0.3");
        fund.prices("2025-03-04,999001.SH,10.5");
        fund.runTo("2025-03-04");
        QVERIFY(fund.flagged(FlagKind::LapsedInTheMoney).endsWith(" -25000.00"));
    }

    void takesUpRightsIntoSharesOfTheirOwnCode()
    {
        Example fund;
        fund.list("underlying,strike", "709001.SH,配股,right,999001.SH,8;739001.SH,新股,stock,999001.SH,");
        fund.trades("2025-03-04,709001.SH,buy,1000,1");
        fund.prices("2025-03-04,999001.SH,9.5");
        fund.events("2025-03-04,exercise,709001.SH,739001.SH,1000");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("739001.SH"), "9500.00 listed_share");
    }

    void neverTakesAHongKongPriceForYuanOnceItKnowsARate()
    {
        Example fund;
        fund.list("issuer", "09901.HK,港股,stock");
        fund.trades("2025-03-04,09901.HK,buy,10000,50,,,0.92");
        fund.prices("2025-03-04,09901.HK,51");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("09901.HK"), "469200.00 close");
        QVERIFY(!fund.flagged(FlagKind::StaleExchangeRate).isEmpty());

        Example inYuan(
            openingTable("2025-03-03"_date, {{"09901.HK", "港股", "1102", "100"_qty, {}, "46"_price, {}, "4600"_cny}}));
        inYuan.prices("2025-03-04,HKD.FX,0.92");
        inYuan.trades("2025-03-04,09901.HK,sell,100,50");
        QCOMPARE(inYuan.refusals().at(0).cause, Cause::MissingExchangeRate);
    }

    void opensWithPutsAndLockUpsThatAreRunning()
    {
        Example fund(openingTable("2025-03-03"_date, {bondLine("29671.23"_cny)}));
        fund.events("2025-02-20,put,999101.IB,,4000,,,,2025-03-05");
        fund.trades("2025-01-06,999001.SH,buy,10000,8,,,,2025-07-06");
        fund.book = withOpenItems(fund.book, fund.inputs()).value();
        fund.runTo("2025-03-05");
        QCOMPARE(fund.held(bond).quantity, "6000"_qty);
        QCOMPARE(fund.valued(stock), "1000000.00 opening_table");
    }

    void opensContractsThatArePrintedWithoutAPrice()
    {
        const auto line = [](const char* id, Money value) {
            return BalanceLine{
                .account = {chart::derivatives, id}, .amount = value, .quantity = "2"_qty, .contract = id};
        };
        Example fund(
            openingTable("2025-03-03"_date, {}, {line("10009001.SH", "6000"_cny), line("IF2506.CFX", "900"_cny)}));
        fund.list("underlying,strike,multiplier,option_type", "10009001.SH,认购,option,999001.SH,10,10000,call");
        QCOMPARE(problemsOf(withOpenItems(fund.book, fund.inputs())).at(0).found, "IF2506.CFX");
        fund.prices("2025-03-03,IF2506.CFX,3900;2025-03-04,IF2506.CFX,3910;2025-03-04,10009001.SH,0.35");
        fund.book = withOpenItems(fund.book, fund.inputs()).value();
        fund.runTo("2025-03-04");
        QCOMPARE(fund.valued("10009001.SH"), "7000.00 settlement_price");
        QCOMPARE(fund.valued("IF2506.CFX"), "6900.00 settlement_price");
    }

    void takesAnUnlistedFundWithAnIncomeForAMoneyFund()
    {
        Example fund;
        fund.list("issuer", "999901.OF,货币,fund");
        fund.trades("2025-03-04,999901.OF,buy,1000000,1");
        fund.prices("2025-03-04,999901.OF,1,,,0.5;2025-03-05,999901.OF,1,,,0.5");
        fund.runTo("2025-03-05");
        QCOMPARE(fund.book.netAssets(), "10000050"_cny);
    }

    void rollsTheRealSamplesForward()
    {
        if (!QFile::exists(sharedFolder + "valuation/expected.json"))
            QSKIP("../shared/valuation is absent");
        for (const char* name : {"dotted-b.xls", "undotted-a.xls", "undotted-c.xlsx", "undotted-d.xls"}) {
            const ValuationTable table =
                readInputFile(bytesAt(sharedFolder + "valuation/samples/" + name)).valuation.value();
            Example fund(table);
            Money risen;
            for (const BalanceLine& line : table.balances) {
                if (!line.isDerivative())
                    continue;
                fund.prices("2025-03-28," +
                            QString::fromStdString(line.contract + ',' + (line.amount + "100"_cny).text()));
                risen += "100"_cny;
            }
            QVERIFY(risen.isPositive());
            fund.runTo("2025-03-28");
            QCOMPARE(fund.book.netAssets(), table.netAssets + risen);
            QVERIFY2(!fund.flagged(FlagKind::Carried).contains("3102."), name);
        }
    }

    void withdrawsDeposits()
    {
        Example fund;
        fund.terms.bankRate = "0.0036"_rate;
        fund.placements(
            "F,TZ,call_deposit,2025-03-04,,3600000,0.01,360,7;F,DQ,deposit,2025-03-04,2025-06-04,3600000,0.02,360");
        fund.events("2025-03-14,withdraw,TZ;2025-03-14,withdraw,DQ,,,,1800000");
        fund.runTo("2025-03-04");
        QCOMPARE(exposuresOf(fund, "TZ").at(0).maturity, "2025-03-11"_date);
        fund.runTo("2025-03-14");
        // Ten days at 100 on the call deposit. The broken half had accrued 1,000, and earns 180.
        QCOMPARE(fund.posted(EntryKind::PlacementEnd),
                 "1002.01 5401180.00, 1002.02 -5400000.00, 1204.02 -2000.00, 6011.01 820.00");
        fund.runTo("2025-06-04");
        QCOMPARE(fund.posted(EntryKind::PlacementEnd), "1002.01 1809200.00, 1002.02 -1800000.00, 1204.02 -9200.00");
    }

    void paysAMaturityThatFallsOnAHoliday_data()
    {
        QTest::addColumn<Date>("paid");
        QTest::addColumn<QString>("interest");
        QTest::newRow("paid") << "2025-03-08"_date
                              << "400.00";
        QTest::newRow("deferred") << "2025-03-10"_date
                                  << "400.00";
        QTest::newRow("deferred_with_interest") << "2025-03-10"_date
                                                << "600.00";
    }

    void paysAMaturityThatFallsOnAHoliday()
    {
        Example fund;
        fund.placements(QString("F,DQ,deposit,2025-03-04,2025-03-08,1800000,0.02,360,,") + QTest::currentDataTag());
        fund.runTo("2025-03-10");
        QTEST(std::ranges::find(fund.journal, EntryKind::PlacementEnd, &Entry::kind)->date, "paid");
        QTEST(fund.made(), "interest");
    }

    void chargesVatOnInterestAndOnTheYearsGains()
    {
        Example fund;
        fund.terms.valuation =
            termsOf("mixed-one-year",
                    {{"vat_credit_interest", "0.03"}, {"vat_gains", "0.03"}, {"vat_surcharges", "0.12"}})
                ->valuation;
        fund.bonds("9990008.IB,债,corporate_bond,0.0365,1,2025-03-04,2026-03-04;9990007.IB,国债,国债,0.0365,1,2025-03-"
                   "04,2026-03-04");
        fund.trades("2025-03-04,9990008.IB,buy,10300,100;2025-03-04,9990007.IB,buy,10000,100");
        fund.prices(
            "2025-03-04,9990008.IB,100;2025-03-04,9990007.IB,100;2025-03-04,999001.SH,10.103;2025-03-05,999001.SH,9");
        fund.runTo("2025-03-04");
        QCOMPARE(fund.posted(EntryKind::Vat), "2221 -339.36, 6011.02 3.00, 6111.01 300.00, 6802 36.36");
        fund.runTo("2025-03-05");
        QCOMPARE(fund.posted(EntryKind::Vat), "2221 332.64, 6011.02 3.00, 6111.01 -300.00, 6802 -35.64");
    }

    void accruesInterestNetOfWithheldTax()
    {
        Example fund;
        fund.terms.valuation = termsOf("mixed-one-year", {{"withheld_interest", "0.2"}})->valuation;
        buyTheBond(fund);
        fund.runTo("2025-03-11");
        QCOMPARE(fund.held("9990008.IB").interest, "24000"_cny);
        fund.runTo("2025-03-12");
        QCOMPARE(fund.posted(EntryKind::Coupon), "1002.01 24000.00, 1204.10.9990008 IB -24000.00");
    }

    void reproducesEveryPublishedAccrual()
    {
        if (!QFile::exists(sharedFolder + "rules/accrued-cases.csv"))
            QSKIP("../shared/rules is absent");
        const QStringList rows =
            QString::fromStdString(bytesAt(sharedFolder + "rules/accrued-cases.csv")).trimmed().split('\n').mid(1);
        QVERIFY(rows.size() >= 5);
        for (const QString& row : rows) {
            const QStringList cell = row.split(',');
            Example fund;
            fund.bonds(QStringList{cell[8], cell[0], "国债", cell[1] + '%', cell[2], cell[3], cell[4]}.join(','));
            const SecurityId id = cell[8].toStdString();
            const Price accrued = fund.market.security(id)->coupon->accruedOnTicket(
                Date::fromIso(cell[5].toStdString()).value(), accrualOf(id));
            QCOMPARE(Exact(accrued).rounded<Price>(6).text(6), cell[7].toStdString());
        }
    }

    void namesTheRowAndColumnOfWhatAnInstrumentLacks()
    {
        const auto faultsIn = [](QString table) {
            return readInputFile(table.replace(';', '\n').toStdString()).problems;
        };
        QCOMPARE(faultsIn("security,name,kind,underlying,strike,option_type;10009001.SH,期权,option,999001.SH,10,call"),
                 Problems{faultAt(2, "multiplier", Cause::MissingValue)});
        QCOMPARE(faultsIn("date,security,price;2025-03-04,HKD.FX,92.15"),
                 Problems{faultAt(2, "price", Cause::NotLike, "92.15", "0.91234")});
        QCOMPARE(faultsIn("date,security,price,volatility;2025-03-04,999001.SH,10,30"),
                 Problems{faultAt(2, "volatility", Cause::NotAFraction, "30")});
        QCOMPARE(faultsIn("fund,id,date,event,subject,quantity;F,1,2025-03-04,put,9990008.IB,100"),
                 Problems{faultAt(2, "settle_date", Cause::MissingValue)});
        QCOMPARE(faultsIn("security,date,change,amount;9990008.IB,2025-03-04,repayment,120"),
                 Problems{faultAt(2, "amount", Cause::PartExceedsWhole, "120", "100")});
    }
};

TEST_SUITE(InstrumentsTest)

} // namespace tuoguan::test

#include "instruments_test.moc"
