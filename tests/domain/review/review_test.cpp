#include "../fixtures.h"
#include "domain/review/review.h"

namespace tuoguan::test {

class ReviewTest : public QObject
{
    Q_OBJECT

    HoldingLine& theirHolding(const SecurityId& security)
    {
        const auto line = std::ranges::find(m_theirs.holdings, security, &HoldingLine::security);
        return line != m_theirs.holdings.end() ? *line : m_theirs.holdings.emplace_back(HoldingLine{security});
    }

    /// Reviews their table as it stands, and words each difference.
    QString findings()
    {
        const Evidence evidence{m_fund.previous, m_fund.book, m_fund.journal, m_fund.market};
        m_review = review(valuationOf(m_fund.book), m_theirs, {}, &evidence);
        QStringList lines;
        for (const Difference& difference : m_review.differences) {
            lines << QString::fromStdString(std::string(keyOf(differenceKinds, difference.kind)) + ' ' +
                                            difference.subject + ' ' + difference.amount.text());
        }
        return lines.join(", ").simplified();
    }

    /// The same, once their totals follow from their altered lines.
    QString findingsOnceFooted()
    {
        m_theirs.netAssets = m_theirs.sumOfLines();
        m_theirs.nav = navOf(m_theirs.netAssets, m_theirs.units.value(), 4);
        m_theirs.classes.clear();
        return findings();
    }

    const Difference& first() const { return m_review.differences.at(0); }

    SampleFund m_fund;
    ValuationTable m_theirs;
    Review m_review;

private slots:
    /// On the day reviewed the stock rises from 10.20 to 10.50 and 5,000 are bought, the other stock has no price,
    /// the bond has an agreed one, and the management fee is 329.42.
    void initTestCase()
    {
        const HoldingLine suspended{otherStock, "示例电子", "1102", "10000"_qty, {}, "20"_price, {}, "200000"_cny};
        m_fund = SampleFund(openingTable("2025-03-03"_date, {bondLine("29671.23"_cny), suspended}));
        m_fund.terms.management.rate = "0.012"_rate;
        m_fund.quote(stock, "2025-03-03"_date, "10"_price);
        m_fund.quote(stock, "2025-03-04"_date, "10.20"_price);
        m_fund.quote(stock, "2025-03-05"_date, "10.50"_price);
        m_fund.quote("999003.SH", "2025-03-05"_date, "5"_price);
        m_fund.activity.priceOverrides = {{"2025-03-05"_date, bond, "99"_price, {}, {Source::Origin::Approval}}};
        m_fund.runDay();
        m_fund.trade(Side::Buy, stock, "3000"_qty, "10.40"_price);
        m_fund.trade(Side::Buy, stock, "2000"_qty, "10.40"_price);
        m_fund.flow(FlowKind::Subscription, "A", "80000"_qty, "100200"_cny);
        m_fund.runDay();
    }

    void init() { m_theirs = valuationOf(m_fund.book); }

    void matchesTablesThatNumberTheirAccountsDifferently()
    {
        m_theirs.balances.push_back({.account = chart::demandDeposit, .amount = "-500"_cny});
        m_theirs.balances.push_back({.account = {"1002", "07"}, .amount = "500"_cny});
        QCOMPARE(findings(), "");
        QCOMPARE(m_review.verdict, Verdict::Match);
        QCOMPARE(m_review.level, Level::None);
    }

    void explainsAHolding_data()
    {
        QTest::addColumn<SecurityId>("security");
        QTest::addColumn<Quantity>("quantity");
        QTest::addColumn<Price>("price");
        QTest::addColumn<Money>("value");
        QTest::addColumn<QString>("findings");
        QTest::addColumn<Explanation>("explanation");
        const auto row = [](const char* name, const SecurityId& security, Quantity quantity, Price price, Money value,
                            const char* expected, Explanation explanation) {
            QTest::newRow(name) << security << quantity << price << value << expected << explanation;
        };
        row("yesterday's price", stock, "105000"_qty, "10.20"_price, "1071000"_cny, "price 999001.SH -31500.00",
            Explanation::TheirPriceIsYesterdays);
        row("older price", stock, "105000"_qty, "10"_price, "1050000"_cny, "price 999001.SH -52500.00",
            Explanation::TheirPriceIsOlder);
        row("slipped point", stock, "105000"_qty, "1.05"_price, "110250"_cny, "price 999001.SH -992250.00",
            Explanation::DecimalPointSlipped);
        row("same price", stock, "105000"_qty, "10.50"_price, "1102500.01"_cny, "price 999001.SH 0.01",
            Explanation::SamePriceOtherValue);
        row("price of no day", stock, "105000"_qty, "10.51"_price, "1103550"_cny, "price 999001.SH 1050.00",
            Explanation::None);
        row("ours is stale", otherStock, "10000"_qty, "18"_price, "180000"_cny, "price 999002.SZ -20000.00",
            Explanation::OurPriceIsStale);
        row("ours is agreed", bond, "10000"_qty, "100.10"_price, "1001000"_cny, "price 999101.IB 11000.00",
            Explanation::OurPriceIsOverridden);
        row("missed trade", stock, "103000"_qty, "10.50"_price, "1081500"_cny, "quantity 999001.SH -21000.00",
            Explanation::TheyLackEntry);
        row("doubled trade", stock, "108000"_qty, "10.50"_price, "1134000"_cny, "quantity 999001.SH 31500.00",
            Explanation::TheyDoubledEntry);
        row("missed day", stock, "100000"_qty, "10.20"_price, "1020000"_cny,
            "quantity 999001.SH -52500.00, price 999001.SH -30000.00", Explanation::TheyLackDaysTrades);
        row("only theirs", "999003.SH", "100"_qty, "5.10"_price, "510"_cny,
            "quantity 999003.SH 500.00, price 999003.SH 10.00", Explanation::OnlyTheirs);
        row("only theirs, unquoted", "999004.SH", "100"_qty, "5.10"_price, "510"_cny, "quantity 999004.SH 510.00",
            Explanation::OnlyTheirs);
    }

    void explainsAHolding()
    {
        QFETCH(SecurityId, security);
        QFETCH(Quantity, quantity);
        QFETCH(Price, price);
        QFETCH(Money, value);
        HoldingLine& line = theirHolding(security);
        line.quantity = quantity;
        line.price = price;
        line.marketValue = value;
        QTEST(findingsOnceFooted(), "findings");
        QTEST(first().explanation, "explanation");
    }

    void explainsAnAccount_data()
    {
        QTest::addColumn<Money>("extra");
        QTest::addColumn<Explanation>("explanation");
        QTest::addColumn<int>("days");

        QTest::newRow("two days too many") << "-658.84"_cny << Explanation::DaysOfAccrual << 2;
        QTest::newRow("a day short") << "329.42"_cny << Explanation::DaysOfAccrual << -1;
        QTest::newRow("360-day year") << "-4.57"_cny << Explanation::YearLength << 360;
        QTest::newRow("366-day year") << "0.90"_cny << Explanation::YearLength << 366;
        QTest::newRow("a fen off any story") << "329.43"_cny << Explanation::None << 0;
    }

    void explainsAnAccount()
    {
        QFETCH(Money, extra);
        m_theirs.balances.push_back({.account = chart::managementFeePayable, .amount = extra});
        QCOMPARE(findingsOnceFooted(), QString::fromStdString("account 2206 " + extra.text()));
        QTEST(first().explanation, "explanation");
        QTEST(first().days, "days");
    }

    void findsAHoldingThatTheyLack()
    {
        std::erase_if(m_theirs.holdings, [](const HoldingLine& line) { return line.security == bond; });
        QCOMPARE(findingsOnceFooted(), "quantity 999101.IB -990000.00, interest 999101.IB -29835.62");
        QCOMPARE(first().explanation, Explanation::OnlyOurs);
        QCOMPARE(m_review.difference, "-1019835.62"_cny);
        QCOMPARE(m_review.level, Level::Announce);
    }

    void countsTheDaysOfBondInterest()
    {
        theirHolding(bond).interest = "29753.42"_cny;
        QCOMPARE(findingsOnceFooted(), "interest 999101.IB -82.20");
        QCOMPARE(first().explanation, Explanation::DaysOfAccrual);
        QCOMPARE(first().days, -1);
    }

    void tracesAMissedSubscription()
    {
        std::erase_if(m_theirs.balances, [](const BalanceLine& line) { return line.account.code == "1207"; });
        m_theirs.units = "8000000"_qty;
        QCOMPARE(findingsOnceFooted(), "account 1207 -100200.00, units 0.00");
        for (const Difference& difference : m_review.differences) {
            QCOMPARE(difference.explanation, Explanation::TheyLackEntry);
            QCOMPARE(difference.entry.value().kind, EntryKind::Subscription);
        }
    }

    void listsCostOnlyWhereQuantitiesAgree()
    {
        theirHolding(stock).cost = "1"_cny;
        QCOMPARE(findings(), "cost 999001.SH 0.00");
        QCOMPARE(m_review.verdict, Verdict::Differs);
        theirHolding(stock).quantity += "1"_qty;
        theirHolding(stock).marketValue += "10.50"_cny;
        QCOMPARE(findingsOnceFooted(), "quantity 999001.SH 10.50");
    }

    void showsWhatTheirLinesLeaveOver()
    {
        m_theirs.netAssets += "12.34"_cny;
        QCOMPARE(findings(), "unexplained 12.34");
    }

    void differsWhenErrorsCancel()
    {
        theirHolding(stock).marketValue += "1050"_cny;
        m_theirs.balances.push_back({.account = Account("2241"), .amount = "-1050"_cny});
        QCOMPARE(findings(), "price 999001.SH 1050.00, account 2241 -1050.00");
        QCOMPARE(m_review.difference, "0"_cny);
        QCOMPARE(m_review.verdict, Verdict::Differs);
        QCOMPARE(m_review.level, Level::None);
    }

    void findsANavThatDoesNotFollow()
    {
        m_theirs.classes.at(0).nav.value() += "0.0001"_price;
        QCOMPARE(findings(), "class A 0.00");
        QCOMPARE(first().explanation, Explanation::NavDoesNotFollow);
        QCOMPARE(m_review.level, Level::Error);
    }

    void takesTheLevelFromTheClassFurthestOff()
    {
        ValuationTable theirs = openingTable();
        theirs.classes = {{"A", "5000000"_qty, "6310000"_cny, "1.262"_price},
                          {"C", "3000000"_qty, "3690000"_cny, "1.23"_price}};
        m_review = review(withTwoClasses(openingTable()), theirs, {});
        QCOMPARE(m_review.differences.size(), 2U);
        QCOMPARE(first().kind, DifferenceKind::InClass);
        QCOMPARE(m_review.classes.at(0).level, Level::Error);
        QCOMPARE(m_review.classes.at(1).deviation, "-0.0026757480"_rate);
        QCOMPARE(m_review.level, Level::Report);
    }

    void doesNotMatchClassesThatItCannotSee()
    {
        m_review = review(withTwoClasses(openingTable()), openingTable(), {});
        QCOMPARE(m_review.verdict, Verdict::Differs);
        QCOMPARE(first().explanation, Explanation::ClassesNotShown);
    }

    void gradesFromEachThresholdExactly()
    {
        QCOMPARE(levelOf("1.2"_price, "1.2"_price, {}), Level::None);
        QCOMPARE(levelOf("1.2"_price, "1.20299999"_price, {}), Level::Error);
        QCOMPARE(levelOf("1.2"_price, "1.203"_price, {}), Level::Report);
        QCOMPARE(levelOf("1.2"_price, "1.197"_price, {}), Level::Report);
        QCOMPARE(levelOf("1.2"_price, "1.19400001"_price, {}), Level::Report);
        QCOMPARE(levelOf("1.2"_price, "1.194"_price, {}), Level::Announce);
        QCOMPARE(levelOf("1.2"_price, "1.206"_price, {}), Level::Announce);
    }

    void findsAWrongSplitBesideAnotherDifference()
    {
        const ValuationTable ours = withTwoClasses(openingTable());
        ValuationTable theirs = ours;
        theirs.balances.back().amount += "0.01"_cny;
        theirs.netAssets += "0.01"_cny;
        theirs.classes[0].netAssets += "0.01"_cny;
        QCOMPARE(review(ours, theirs, {}).differences.size(), 1U);
        theirs.classes[0].netAssets += "50000"_cny;
        theirs.classes[1].netAssets -= "50000"_cny;
        QCOMPARE(std::ranges::count(review(ours, theirs, {}).differences, DifferenceKind::InClass, &Difference::kind),
                 2);
    }

    void takesACouponDueWithItsBondOrApart()
    {
        SampleFund fund(openingTable("2024-06-28"_date, {bondLine("30000"_cny)}));
        fund.addBond("2023-06-29"_date, "2028-06-29"_date);
        fund.runDay();
        const ValuationTable ours = valuationOf(fund.book);
        ValuationTable theirs = ours;
        QCOMPARE(std::erase_if(theirs.balances, [](const BalanceLine& line) { return line.account.code == "1204.11"; }),
                 1U);
        std::ranges::find(theirs.holdings, bond, &HoldingLine::security)->interest += "30000"_cny;
        const Evidence evidence{fund.previous, fund.book, fund.journal, fund.market};
        QCOMPARE(review(ours, theirs, {}, &evidence).verdict, Verdict::Match);
    }

    void gradesByTheAgreementsTerms()
    {
        QCOMPARE(levelOf("1.2001"_price, "1.2002"_price, {.errorDecimals = 4}), Level::Error);
        QCOMPARE(levelOf("1.2001"_price, "1.2002"_price, {.errorDecimals = 3}), Level::None);
        QCOMPARE(levelOf("1.0005"_price, "1.0014"_price, {.errorDecimals = 3}), Level::Error);
        QCOMPARE(levelOf("1.2001"_price, "1.2011"_price, {.errorDecimals = 3}), Level::Error);
        QCOMPARE(levelOf("1.2"_price, "1.204"_price, {.reportFrom = std::nullopt}), Level::Error);
        QCOMPARE(levelOf("1.2"_price, "1.206"_price, {.announceFrom = "0.01"_rate}), Level::Report);
    }
};

TEST_SUITE(ReviewTest)

} // namespace tuoguan::test

#include "review_test.moc"
