#include "domain/reconciliation/statements.h"

namespace tuoguan::reconciliation {

std::optional<ClosingBalance> closingBalanceOf(std::vector<BankLine> lines, std::optional<Money> expected)
{
    if (lines.empty())
        return std::nullopt;
    const Date day = std::ranges::max_element(lines, {}, &BankLine::day)->day;
    std::erase_if(lines, [&](const BankLine& line) { return line.day != day; });
    const auto follows = [](const BankLine& earlier, const BankLine& later) {
        return earlier.balance + later.amount == later.balance;
    };
    const bool runsForwards = std::adjacent_find(lines.begin(), lines.end(), std::not_fn(follows)) == lines.end();
    const bool runsBackwards = std::adjacent_find(lines.rbegin(), lines.rend(), std::not_fn(follows)) == lines.rend();
    const bool takesFirst =
        runsBackwards && (!runsForwards || lines.front().balance == expected ||
                          (lines.back().balance != expected && lines.front().balance < lines.back().balance));
    const BankLine& last = takesFirst ? lines.front() : lines.back();
    return ClosingBalance{day, last.balance, runsForwards || runsBackwards, last.source};
}

} // namespace tuoguan::reconciliation
