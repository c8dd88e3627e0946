#include "models/formats/valuation/meaning.h"
#include "models/formats/valuation/parts.h"

namespace tuoguan {
namespace {

class LineReader
{
public:
    explicit LineReader(ValuationTable& table) : m_table(table) {}

    void descend(const AccountRow& row)
    {
        if (row.children.empty())
            return addLeaf(row);
        Money withIncrements;
        Money without;
        for (const AccountRow* child : row.children) {
            withIncrements += child->value;
            without += child->isIncrement() ? Money() : child->value;
        }
        // Increments count only where the parent needs them: most systems have the gain in the siblings' value too.
        const bool incrementsCount = (row.value - withIncrements).abs() < (row.value - without).abs();
        if (const Money sum = incrementsCount ? withIncrements : without; sum != row.value) {
            m_table.faults.push_back(
                {Cause::AccountDoesNotAddUp, {}, row.row, row.code + ' ' + row.name, row.value.text(), sum.text()});
        }
        for (const AccountRow* child : row.children) {
            if (incrementsCount || !child->isIncrement())
                descend(*child);
        }
    }

    /// After all holdings are known, since a bond's interest may be printed before the bond.
    void addBalances()
    {
        std::multimap<std::string_view, HoldingLine*> byCode;
        for (HoldingLine& holding : m_table.holdings)
            byCode.emplace(codeOf(holding.security), &holding);
        for (const AccountRow* row : m_balances) {
            HoldingLine* holding = holdingOf(*row, byCode);
            if (holding == nullptr) {
                addBalance(*row);
            } else if (isAccruedInterest(*row)) {
                holding->interest += row->value;
            } else {
                holding->marketValue += row->value;
                if (holding->cost && !row->isIncrement() && !row->parent->isIncrement())
                    *holding->cost += row->cost.value_or(Money());
            }
        }
    }

private:
    void addLeaf(const AccountRow& row)
    {
        const std::string topLevel = topLevelOf(row);
        const bool isSecurity = topLevel.starts_with("11") && row.quantity && row.ownCode().size() >= 5;
        if (isSecurity && (row.price || !isAccruedInterest(row))) {
            m_table.holdings.push_back({securityOf(row, topLevel),
                                        row.name,
                                        topLevel,
                                        *row.quantity,
                                        row.cost,
                                        row.price,
                                        row.exchangeRate,
                                        row.value,
                                        {},
                                        row.row});
        } else if (!row.value.isZero()) {
            m_balances.push_back(&row);
        }
    }

    static HoldingLine* holdingOf(const AccountRow& row, const std::multimap<std::string_view, HoldingLine*>& byCode)
    {
        const std::string topLevel = topLevelOf(row);
        const bool isInterest = topLevel == chart::interestReceivable;
        if (row.parent == nullptr || (!isInterest && !topLevel.starts_with("11")) || ruledAccountOf(row))
            return nullptr;
        const SecurityId security = securityOf(row, isInterest ? chart::bonds : topLevel);
        HoldingLine* found = nullptr;
        for (auto [same, end] = byCode.equal_range(codeOf(security)); same != end; ++same) {
            HoldingLine* holding = same->second;
            const bool fits = isInterest ? chart::bearsInterest(holding->account) : holding->account == topLevel;
            if (fits && (found == nullptr || holding->security == security))
                found = holding;
        }
        return found;
    }

    void addBalance(const AccountRow& row)
    {
        const std::optional<Account> ruled = ruledAccountOf(row);
        m_table.balances.push_back({.account = ruled ? *ruled : carriedAccountOf(row),
                                    .code = row.code,
                                    .name = row.name,
                                    .amount = row.code.starts_with('2') ? -row.value : row.value,
                                    .carried = !ruled,
                                    .row = row.row});
    }

    ValuationTable& m_table;
    std::vector<const AccountRow*> m_balances;
};

} // namespace

void readLines(const std::deque<AccountRow>& rows, ValuationTable& table)
{
    LineReader reader(table);
    for (const AccountRow& row : rows) {
        if (row.parent != nullptr)
            continue;
        if (row.code.starts_with('3') && topLevelOf(row) != chart::settlement)
            std::ranges::move(derivativeLines(row), std::back_inserter(table.balances));
        else
            reader.descend(row);
    }
    reader.addBalances();
    std::ranges::stable_sort(table.balances, {}, &BalanceLine::row);
}

} // namespace tuoguan
