#pragma once

#include "domain/cash/cash_line.h"
#include "domain/instructions/instruction.h"
#include "domain/reconciliation/matching.h"
#include "domain/reconciliation/statements.h"
#include "domain/safekeeping/register.h"

#include <set>

namespace tuoguan::reconciliation {

// The parts of a reconciliation. Each market's holdings are a part too, under the market's key.
inline constexpr std::string_view cashPart = "cash";
inline constexpr std::string_view reservePart = "reserve";
inline constexpr std::string_view depositsPart = "deposits";
inline constexpr std::string_view tradesPart = "trades";

/// Books store the numbers: add at the end.
enum class Kind : std::uint8_t {
    OnlyInBooks,
    OnlyOnStatement,
    OnlyOurTrade,
    OnlyTheirTrade,
    Balance,
    Deposit,
    Holding,
    StatementGap,
    NoInstruction,
    AboveThreshold,
    BlockedAccount,
    OtherFund,
    UnknownAccount,
};

inline constexpr auto kinds = std::to_array<Word<Kind>>({
    {Kind::OnlyInBooks, "only_in_books"},
    {Kind::OnlyOnStatement, "only_on_statement"},
    {Kind::OnlyOurTrade, "only_our_trade"},
    {Kind::OnlyTheirTrade, "only_their_trade"},
    {Kind::Balance, "balance"},
    {Kind::Deposit, "deposit"},
    {Kind::Holding, "holding"},
    {Kind::StatementGap, "statement_gap"},
    {Kind::NoInstruction, "no_instruction"},
    {Kind::AboveThreshold, "above_threshold"},
    {Kind::BlockedAccount, "blocked_account"},
    {Kind::OtherFund, "other_fund"},
    {Kind::UnknownAccount, "unknown_account"},
});

/// One side's figure. A sale is negative.
struct Figure
{
    std::optional<Money> amount;
    std::optional<Quantity> quantity;

    bool operator==(const Figure&) const = default;
};

struct Finding
{
    Kind kind = Kind::OnlyInBooks;
    std::string part;
    std::string key; // The same when the day is reconciled again.
    std::string subject;
    Figure ours;
    Figure theirs;
    std::optional<EntryKind> entry;
    Source source;

    bool operator==(const Finding&) const = default;
    /// A line that could still find its counterpart.
    [[nodiscard]] bool isUnmatched() const { return kind <= Kind::OnlyTheirTrade; }
    /// A difference of balances, which lasts from day to day.
    [[nodiscard]] bool persists() const { return kind >= Kind::Balance && kind <= Kind::Holding; }
    /// A movement that someone must account for, matched or not.
    [[nodiscard]] bool isAlarm() const { return kind >= Kind::NoInstruction; }
    /// Money that our books expected, and that the bank has not had.
    [[nodiscard]] bool isLateReceipt() const { return kind == Kind::OnlyInBooks && ours.amount > Money(); }
};

struct Coverage
{
    std::set<std::string> compared;
    std::set<std::string> missing; // The fund has something there, and no statement has come.
    int lines = 0;                 // Of the statements.
};

struct Outcome
{
    Coverage coverage;
    std::vector<Finding> findings;
    // Cash, line by line.
    std::vector<CashLine> ours;
    std::vector<BankLine> theirs;
    Matching matching;
};

/// A fund's valuation day, with the calendar days that it books.
struct Day
{
    std::string fund;
    const Book& book;
    const Journal& journal;
    Date previous;
    const Activity& activity; // Back far enough for trades and repos that are still open.
    const Statements& statements;
    const std::vector<instructions::Instruction>& confirmed; // By these statements.
    const safekeeping::Registers& registers;
    const CustodyRules& rules;
};

[[nodiscard]] Outcome reconcile(const Day& day);

/// Those that are not on another of the fund's registered accounts, or on any other fund's.
[[nodiscard]] std::vector<BankLine> custodyLinesOf(const Statements& statements, const std::string& fund,
                                                   const safekeeping::Registers& registers);

/// For each released instruction, the place of the line that shows it paid, if there is one. A line that names an
/// account must name the payee's.
[[nodiscard]] std::vector<std::optional<std::size_t>>
confirmationsOf(const std::vector<instructions::Instruction>& released, const std::vector<BankLine>& lines);

[[nodiscard]] Item itemOf(const CashLine& line);

} // namespace tuoguan::reconciliation
