#pragma once

#include "domain/dayend/day_end.h"
#include "domain/valuation/opening.h"
#include "support/literals.h"
#include "support/suites.h"

#include <QTest>

#include <utility>

// Expected figures in these tests were worked out from docs/bookkeeping.md with Python's Decimal and ROUND_HALF_UP.
namespace tuoguan::test {

inline const SecurityId stock = "999001.SH";
inline const SecurityId otherStock = "999002.SZ";
inline const SecurityId bond = "999101.IB";

/// 2023 to 2025: weekdays less New Year's Day and 1 to 8 October, with one Saturday worked in lieu.
inline Calendar sampleCalendar()
{
    Calendar calendar;
    for (const int number : {2023, 2024, 2025}) {
        CalendarYear year{.year = number};
        for (Date day(number, 1, 1); day.year() == number; ++day) {
            const bool trading = !day.isWeekend() && day.dayOfYear() != 1 && (day.month() != 10 || day.day() > 8);
            year.set(day, trading, trading || day == Date(2025, 10, 11));
        }
        calendar.add(year);
    }
    return calendar;
}

/// Net assets of 10,000,000.00 at a NAV of 1.25: 100,000 shares bought at 9.00 and priced at 10.00, the lines given,
/// and the rest in cash. 3 March 2025 is a Monday.
inline ValuationTable openingTable(Date day = "2025-03-03"_date, std::vector<HoldingLine> holdings = {},
                                   std::vector<BalanceLine> balances = {})
{
    ValuationTable table{.date = day, .holdings = std::move(holdings), .balances = std::move(balances)};
    table.holdings.push_back({stock, "示例制造", "1102", "100000"_qty, "900000"_cny, "10"_price, {}, "1000000"_cny});
    table.netAssets = "10000000"_cny;
    table.units = "8000000"_qty;
    table.balances.push_back({.account = chart::demandDeposit, .amount = table.netAssets - table.sumOfLines()});
    return table;
}

inline HoldingLine bondLine(Money interest)
{
    return {bond, "示例国债", "1103", "10000"_qty, "1002000"_cny, "100.10"_price, {}, "1001000"_cny, interest};
}

inline ValuationTable withTwoClasses(ValuationTable table)
{
    table.classes = {{"A", "5000000"_qty, "6300000"_cny, "1.26"_price},
                     {"C", "3000000"_qty, "3700000"_cny, "1.2333"_price}};
    return table;
}

inline Problems problem(Cause cause, std::string found, std::string expected = {})
{
    return {{.cause = cause, .found = std::move(found), .expected = std::move(expected)}};
}

template <class T>
Problems problemsOf(const Checked<T>& result)
{
    return result ? Problems() : result.error();
}

/// Each account with its net debit, in the chart's order.
inline QString shown(const std::vector<Posting>& postings)
{
    std::map<Account, Money> debits;
    for (const Posting& posting : postings)
        debits[posting.account] += posting.amount;
    QStringList lines;
    for (const auto& [account, amount] : debits)
        lines << QString::fromStdString(account.printed() + ' ' + amount.text());
    return lines.join(", ");
}

/// A fund with all that its day-end reads. Every rate is zero until a test sets it, so that one rule shows at a time.
struct SampleFund
{
    explicit SampleFund(const ValuationTable& opening = openingTable()) : book(openBooks(opening, 1, 4).value().book)
    {
        market.add(Security{.id = otherStock, .name = "示例电子"});
        market.add(Security{.id = stock, .name = "示例制造"});
        addBond("2023-03-08"_date, "2028-03-08"_date);
    }

    /// Pays 3% once a year.
    void addBond(Date start, Date maturity)
    {
        market.add(
            Security{.id = bond, .kind = SecurityKind::GovernmentBond, .coupon = {{"0.03"_rate, 1, start, maturity}}});
    }

    void quote(const SecurityId& security, Date day, Price price) { market.add(Quote{day, security, price}); }

    /// On the next calendar day, to settle the day after.
    Trade& trade(Side side, const SecurityId& security, Quantity quantity, Price price)
    {
        return activity.trades.emplace_back(Trade{"T", book.date + 1, book.date + 2, security, side, quantity, price});
    }

    /// Confirmed on the next calendar day, to settle the day after.
    Flow& flow(FlowKind kind, const std::string& letter, Quantity units, Money amount)
    {
        return activity.flows.emplace_back(Flow{letter, kind, book.date, book.date + 1, book.date + 2, units, amount});
    }

    DayInputs inputs()
    {
        history.add(Date(), terms);
        return {activity, market, history, calendar, "示例基金公司", "示例银行"};
    }

    /// Through the next valuation day. Throws if the day is refused.
    void runDay()
    {
        DayEnd day = runDayEnd(book, inputs()).value();
        previous = std::exchange(book, std::move(day.book));
        journal = std::move(day.journal);
        flags = std::move(day.flags);
    }

    Problems refusals() { return problemsOf(runDayEnd(book, inputs())); }

    /// What the last run's entries of one kind posted, together.
    QString posted(EntryKind kind) const
    {
        std::vector<Posting> postings;
        for (const Entry& entry : journal) {
            if (entry.kind == kind)
                postings.insert(postings.end(), entry.postings.begin(), entry.postings.end());
        }
        return shown(postings);
    }

    QString flagged(FlagKind kind) const
    {
        QStringList lines;
        for (const Flag& flag : flags) {
            if (flag.kind == kind) {
                lines << QString::fromStdString(flag.account.printed() +
                                                (flag.amount ? ' ' + flag.amount->text() : "") +
                                                (flag.date ? ' ' + flag.date->iso() : ""));
            }
        }
        return lines.join(", ").trimmed();
    }

    Money cash() const { return book.balance(chart::demandDeposit); }

    Terms terms{.management = {Rate()},
                .custody = {Rate()},
                .salesRates = {{"A", Rate()}},
                .bankRate = Rate(),
                .navDecimals = 4};
    TermsHistory history;
    Calendar calendar = sampleCalendar();
    Market market;
    Activity activity;
    Book previous;
    Book book;
    Journal journal;
    std::vector<Flag> flags;
};

} // namespace tuoguan::test
