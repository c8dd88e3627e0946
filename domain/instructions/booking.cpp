#include "domain/instructions/booking.h"

#include "domain/fees/statement.h"

namespace tuoguan::instructions {
namespace {

struct Clue
{
    std::string_view word;
    Nature nature;
    ExpenseKind expense = ExpenseKind::Other;
};

// The first that fits decides, so what a fund may not bear comes first.
constexpr auto clues = std::to_array<Clue>({
    {"验资", Nature::Expense, ExpenseKind::BeforeContract},
    {"合同生效前", Nature::Expense, ExpenseKind::BeforeContract},
    {"募集期", Nature::Expense, ExpenseKind::BeforeContract},
    {"罚款", Nature::Expense, ExpenseKind::Negligence},
    {"违约金", Nature::Expense, ExpenseKind::Negligence},
    {"滞纳金", Nature::Expense, ExpenseKind::Negligence},
    {"广告", Nature::Expense, ExpenseKind::Unrelated},
    {"招待", Nature::Expense, ExpenseKind::Unrelated},

    {"管理费", Nature::ManagementFee},
    {"管理人报酬", Nature::ManagementFee},
    {"托管费", Nature::CustodyFee},
    {"销售服务费", Nature::SalesFee},
    {"佣金", Nature::Commission},
    {"审计", Nature::Expense, ExpenseKind::Audit},
    {"会计师费", Nature::Expense, ExpenseKind::Audit},
    {"披露", Nature::Expense, ExpenseKind::Disclosure},
    {"律师", Nature::Expense, ExpenseKind::Legal},
    {"持有人大会", Nature::Expense, ExpenseKind::Meeting},
    {"账户维护", Nature::Expense, ExpenseKind::AccountUpkeep},
    {"开户费", Nature::Expense, ExpenseKind::AccountUpkeep},
    {"汇划费", Nature::Expense, ExpenseKind::BankCharge},
    {"税", Nature::Tax}, // After the fees and expenses, which may say that they include it.
    {"赎回", Nature::Redemption},
    {"分红", Nature::Distribution},
    {"红利", Nature::Distribution},
    {"逆回购", Nature::ReverseRepo},
    {"买入返售", Nature::ReverseRepo},
    {"回购到期", Nature::RepoRepayment},
    {"存款", Nature::Deposit},
    {"保证金", Nature::Margin},
    {"入金", Nature::Margin},
    {"买入", Nature::Purchase},
});

} // namespace

std::optional<Fee> Booking::fee() const
{
    const auto found = std::ranges::find(fees, nature, [](const Word<Fee>& one) { return natureOf(one.value); });
    return found == fees.end() ? std::nullopt : std::optional(found->value);
}

std::optional<Account> Booking::debit() const
{
    switch (nature) {
    case Nature::ManagementFee:
    case Nature::CustodyFee:
    case Nature::SalesFee: return payableOf(fee().value());
    case Nature::Commission: return chart::commissionPayable;
    case Nature::Expense: return provision.value_or(chart::otherExpenses);
    case Nature::Tax: return chart::taxPayable;
    case Nature::Margin: return Account(chart::margin, chart::marginWithBrokers);
    case Nature::Distribution: return chart::distributionsPayable;
    case Nature::Unknown:
    case Nature::Other: return chart::otherReceivables;
    default: return std::nullopt;
    }
}

Nature natureOf(Fee fee)
{
    constexpr std::array all{Nature::ManagementFee, Nature::CustodyFee, Nature::SalesFee};
    return all.at(static_cast<std::size_t>(fee));
}

Booking bookingFrom(std::string_view purpose)
{
    const auto clue = std::ranges::find_if(clues, [&](const Clue& one) { return containsAny(purpose, {one.word}); });
    return clue == clues.end() ? Booking() : Booking{clue->nature, clue->expense};
}

} // namespace tuoguan::instructions
