#include "domain/money/exact.h"
#include "domain/review/review.h"
#include "fixtures.h"

#include <rapidcheck.h>

namespace tuoguan::test {

/// Random funds over a week or two. CTest fixes the seed through RC_PARAMS, and RapidCheck prints it.
class PropertiesTest : public QObject
{
    Q_OBJECT

    /// Both ends included. At full size from the first case, so that few cases are needed.
    static int between(int least, int most)
    {
        return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
    }

    static Money upTo(int yuan) { return Money::fromScaled(between(0, yuan * 100)); }

    /// Opens just before a year end, with a bond that pays or matures within days.
    static SampleFund randomFund()
    {
        const Date opened = "2023-12-25"_date + between(0, 4);
        SampleFund fund(withTwoClasses(openingTable(opened, {bondLine(upTo(30000))})));
        const Date start = "2022-12-30"_date + between(0, 6);
        fund.addBond(start, start.plusMonths(12 * between(1, 2)));
        fund.terms.management.rate = "0.012"_rate;
        fund.terms.custody.rate = "0.002"_rate;
        fund.terms.salesRates["C"] = "0.004"_rate;
        fund.terms.bankRate = "0.0035"_rate;
        fund.terms.classSplit = between(0, 1) == 0 ? ClassSplit::ByNetAssets : ClassSplit::ByUnits;
        return fund;
    }

    static void addTrading(SampleFund& fund, const SecurityId& security, Date day)
    {
        const auto price = (upTo(100) * "1.001"_rate).rounded<Price>() + "0.01"_price;
        const auto held = fund.book.positions.find(security);
        const bool isHeld = held != fund.book.positions.end();
        if (!isHeld || between(0, 3) > 0)
            fund.quote(security, day, price);
        const Side side = isHeld && between(0, 1) == 0 ? Side::Sell : Side::Buy;
        const Quantity lot = Quantity::whole(between(1, 20000));
        const Money commission = upTo(50);
        fund.activity.trades.push_back({"T",
                                        day,
                                        day + between(0, 3),
                                        security,
                                        side,
                                        side == Side::Sell ? std::min(lot, held->second.quantity) : lot,
                                        price,
                                        {},
                                        security == bond ? upTo(3000) : Money(),
                                        commission + upTo(50),
                                        commission});
    }

    static void runRandomDay(SampleFund& fund)
    {
        const Date day = fund.calendar.nextValuationDay(fund.book.date).value();
        addTrading(fund, stock, day);
        addTrading(fund, otherStock, day);
        if (day < fund.market.security(bond)->coupon->maturity)
            addTrading(fund, bond, day);
        const auto bonus = Rate::fromScaled(between(0, 2000000000));
        fund.market.add(
            CorporateAction{otherStock, day, day + between(0, 3), Price::fromScaled(between(0, 99999999)), bonus});
        for (const ShareClass& shareClass : fund.book.classes) {
            const bool redeems = between(0, 1) == 0;
            const auto units = Exact(upTo(100000)).rounded<Quantity>();
            const Money amount = (units * shareClass.nav.value()).toFen();
            const Money fee = redeems ? (amount * "0.0025"_rate).toFen() : Money();
            fund.activity.flows.push_back({shareClass.letter, redeems ? FlowKind::Redemption : FlowKind::Subscription,
                                           fund.book.date, day, day + between(0, 3), units, amount, fee, fee});
        }
        fund.activity.placements.push_back({"P", static_cast<PlacementKind>(between(0, 2)), "IB", "虚构银行", day,
                                            day + between(1, 5), upTo(500000), "0.0185"_rate});
        fund.activity.cash.push_back({day, static_cast<CashKind>(between(0, 4)), upTo(300)});
        fund.runDay();
    }

    template <class Check>
    static bool holdsEveryDay(Check check)
    {
        return rc::check([&] {
            SampleFund fund = randomFund();
            for (int days = between(1, 6); days > 0; --days) {
                runRandomDay(fund);
                check(fund);
            }
        });
    }

private slots:
    void booksBalanceAndFollowFromTheJournal()
    {
        QVERIFY(holdsEveryDay([](const SampleFund& fund) {
            std::map<Account, Money> replayed;
            for (const Posting& line : fund.previous.trialBalance())
                replayed[line.account] = line.amount;
            for (const Entry& entry : fund.journal) {
                RC_ASSERT(totalOf(entry.postings).scaled() == 0);
                for (const Posting& posting : entry.postings)
                    replayed[posting.account] += posting.amount;
            }
            RC_ASSERT(totalOf(fund.book.trialBalance()).scaled() == 0);
            for (const Posting& line : fund.book.trialBalance())
                replayed[line.account] -= line.amount;
            for (const auto& rest : replayed)
                RC_ASSERT(rest.second.scaled() == 0);
            // Whatever is owed either way has a date on which it settles.
            RC_ASSERT(fund.flagged(FlagKind::Carried).isEmpty());
        }));
    }

    void classesAddUpToTheFund()
    {
        QVERIFY(holdsEveryDay([](const SampleFund& fund) {
            Money sum;
            for (const ShareClass& shareClass : fund.book.classes) {
                sum += shareClass.netAssets;
                const Money capital = -fund.book.balance({chart::capital, shareClass.letter});
                RC_ASSERT(capital.text() == shareClass.units.text(2));
            }
            RC_ASSERT(sum.text() == fund.book.netAssets().text());
        }));
    }

    /// Yesterday's table stands in for a manager's that is wrong in every way at once.
    void differencesAddUpToTheTotal()
    {
        QVERIFY(holdsEveryDay([](const SampleFund& fund) {
            ValuationTable theirs = valuationOf(fund.previous);
            theirs.netAssets += upTo(1);
            const Evidence evidence{fund.previous, fund.book, fund.journal, fund.market};
            const Review result = review(valuationOf(fund.book), theirs, {}, &evidence);
            Money sum;
            for (const Difference& difference : result.differences)
                sum += difference.amount;
            RC_ASSERT(sum == result.difference);
            RC_ASSERT(sum.text() == (theirs.netAssets - fund.book.netAssets()).text());
        }));
    }

    void runningADayAgainIgnoresWhatCameLater()
    {
        QVERIFY(rc::check([] {
            SampleFund fund = randomFund();
            runRandomDay(fund);
            runRandomDay(fund);
            const SampleFund then = fund;
            runRandomDay(fund);
            fund.book = then.previous;
            fund.runDay();
            RC_ASSERT(fund.book.trialBalance() == then.book.trialBalance());
            RC_ASSERT(fund.book.classes.back().netAssets == then.book.classes.back().netAssets);
            RC_ASSERT(std::ranges::equal(fund.journal, then.journal, {}, &Entry::postings, &Entry::postings));
        }));
    }
};

TEST_SUITE(PropertiesTest)

} // namespace tuoguan::test

#include "properties_test.moc"
