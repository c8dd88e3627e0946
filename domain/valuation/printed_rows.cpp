#include "domain/valuation/printed_rows.h"

namespace tuoguan {
namespace {

class RowCollector
{
public:
    explicit RowCollector(const Book& book) : m_book(book) {}

    void add(const Account& account, Money cost, Money marketValue, const Position* position = nullptr)
    {
        std::vector<Account> path{account.topLevel()};
        if (account.code.size() > 4)
            path.emplace_back(account.code);
        if (!account.detail.empty())
            path.push_back(account);
        int depth = 0;
        for (const Account& step : path) {
            PrintedRow& row = m_rows[step];
            row.account = step;
            row.name = nameOf(step);
            row.depth = depth++;
            row.cost += cost;
            row.marketValue += marketValue;
        }
        m_rows[account].position = position;
    }

    std::vector<PrintedRow> take()
    {
        std::vector<PrintedRow> rows;
        rows.reserve(m_rows.size());
        for (auto& [account, row] : m_rows)
            rows.push_back(std::move(row));
        return rows;
    }

private:
    [[nodiscard]] std::string nameOf(const Account& account) const
    {
        if (!account.detail.empty())
            return m_book.detailName(account);
        const chart::Heading* heading = chart::find(account.code);
        return std::string(heading != nullptr ? heading->name : "其他科目");
    }

    const Book& m_book;
    std::map<Account, PrintedRow> m_rows;
};

} // namespace

std::vector<PrintedRow> printedRows(const Book& book)
{
    RowCollector rows(book);
    for (const auto& [account, balance] : book.balances) {
        if (!account.countsInNetAssets())
            continue;
        // A parent must equal its children, so its own balance needs a row where it also has details.
        const auto next = book.balances.upper_bound(account);
        const bool isParent = account.detail.empty() && next != book.balances.end() && account.covers(next->first);
        const Money amount = account.isLiability() ? -balance : balance;
        rows.add(isParent ? Account(account.code, "00") : account, amount, amount);
    }
    for (const auto& [security, position] : book.positions) {
        rows.add(chart::costOf(position.account, security), position.cost, position.marketValue(), &position);
        if (!position.interest.isZero())
            rows.add({chart::bondInterest, security}, position.interest, position.interest);
    }
    return rows.take();
}

} // namespace tuoguan
