#pragma once

#include "domain/fees/expense.h"
#include "domain/terms/custody_rules.h"

namespace tuoguan::instructions {

/// What a payment is for. Books store the numbers: add at the end.
enum class Nature : std::uint8_t {
    Unknown,
    ManagementFee,
    CustodyFee,
    SalesFee,
    Commission,
    Expense,
    Tax,
    Purchase,
    Deposit,
    ReverseRepo,
    RepoRepayment,
    Margin,
    Redemption,
    Distribution,
    Other,
};

inline constexpr auto natures = std::to_array<Word<Nature>>({
    {Nature::Unknown, "unknown", "待定"},
    {Nature::ManagementFee, "management_fee", "管理费"},
    {Nature::CustodyFee, "custody_fee", "托管费"},
    {Nature::SalesFee, "sales_fee", "销售服务费"},
    {Nature::Commission, "commission", "佣金"},
    {Nature::Expense, "expense", "其他费用"},
    {Nature::Tax, "tax", "税费"},
    {Nature::Purchase, "purchase", "买入证券"},
    {Nature::Deposit, "deposit", "定期存款"},
    {Nature::ReverseRepo, "reverse_repo", "逆回购"},
    {Nature::RepoRepayment, "repo_repayment", "正回购到期"},
    {Nature::Margin, "margin", "保证金"},
    {Nature::Redemption, "redemption", "赎回款"},
    {Nature::Distribution, "distribution", "分红款"},
    {Nature::Other, "other", "其他"},
});

/// How we read an instruction: which checks it meets, and what it posts.
struct Booking
{
    Nature nature = Nature::Unknown;
    ExpenseKind expense = ExpenseKind::Other;
    std::optional<Account> provision; // From which an expense is paid, if it was accrued or is to be amortised.
    std::string counterparty;         // Or the deposit bank. If empty, the payee.
    SecurityId security;
    std::optional<Quantity> quantity;
    std::optional<Date> maturity;

    [[nodiscard]] std::optional<Fee> fee() const;
    /// None where a ticket or the registrar's confirmation already moves the cash in the books.
    [[nodiscard]] std::optional<Account> debit() const;
};

[[nodiscard]] Nature natureOf(Fee fee);

/// A first reading of an instruction's purpose, for the officer to confirm.
[[nodiscard]] Booking bookingFrom(std::string_view purpose);

} // namespace tuoguan::instructions
