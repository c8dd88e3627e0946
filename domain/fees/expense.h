#pragma once

#include "domain/accounts/chart.h"

namespace tuoguan {

/// Books store the numbers: add at the end.
enum class ExpenseKind : std::uint8_t {
    Audit,
    Disclosure,
    Legal,
    Meeting,
    AccountUpkeep,
    BankCharge,
    Other,
    BeforeContract,
    Negligence,
    Unrelated,
};

inline constexpr auto expenseKinds = std::to_array<Word<ExpenseKind>>({
    {ExpenseKind::Audit, "audit"},
    {ExpenseKind::Disclosure, "disclosure"},
    {ExpenseKind::Legal, "legal"},
    {ExpenseKind::Meeting, "meeting"},
    {ExpenseKind::AccountUpkeep, "account_upkeep"},
    {ExpenseKind::BankCharge, "bank_charge"},
    {ExpenseKind::Other, "other"},
    {ExpenseKind::BeforeContract, "before_contract"},
    {ExpenseKind::Negligence, "negligence"},
    {ExpenseKind::Unrelated, "unrelated"},
});

[[nodiscard]] constexpr bool mayBeBorne(ExpenseKind kind)
{
    return kind != ExpenseKind::BeforeContract && kind != ExpenseKind::Negligence && kind != ExpenseKind::Unrelated;
}

/// An expense that is spread over days. One of the same name takes over from its own first day.
struct ExpensePlan
{
    std::string name;
    ExpenseKind kind = ExpenseKind::Audit;
    Money total;
    Date first;
    Date last;
    bool isPrepaid = false; // Paid first and amortised (待摊), or else accrued and paid later (预提).
    Source source;

    /// The last day takes the odd fen.
    [[nodiscard]] Money shareOf(Date day) const;
    [[nodiscard]] Account account() const { return {isPrepaid ? chart::prepaid : chart::accrued, name}; }
};

} // namespace tuoguan
