#pragma once

#include "domain/dayend/activity.h"

namespace tuoguan::reconciliation {

/// One with no amount gives the balance of a day on which nothing moved.
struct BankLine
{
    Date day;
    std::string account;
    std::string id;
    Money amount;  // A credit is positive.
    Money balance; // After it.
    std::string counterparty;
    std::string counterpartyAccount;
    std::string reference; // The instruction's number.
    std::string memo;
    Source source;
};

struct DepositBalance
{
    Date day;
    std::string deposit;
    Money principal;
    Source source;
};

/// At a depository.
struct Holding
{
    Date day;
    SecurityId security;
    Quantity quantity; // Pledged or not.
    Quantity pledged;
    std::optional<Rate> pledgeRate; // 标准券折算率
    Source source;
};

struct ManagerTrade
{
    Date day;
    std::string id;
    SecurityId security;
    Side side = Side::Buy;
    Quantity quantity;
    Money amount; // Before interest and fees.
    Source source;
};

/// What others say of one fund, in the order of their files.
struct Statements
{
    std::vector<BankLine> bank;
    std::vector<DepositBalance> deposits;
    std::vector<Holding> holdings;
    std::vector<ManagerTrade> trades;
};

struct ClosingBalance
{
    Date day;
    Money balance;
    bool addsUp = true; // Each of that day's balances follows from the one before.
    Source source;
};

/// Of the last day among one account's lines, which may run forwards or backwards. Where they can be read both
/// ways, it is the reading that was expected, or else the lower.
[[nodiscard]] std::optional<ClosingBalance> closingBalanceOf(std::vector<BankLine> lines,
                                                             std::optional<Money> expected = {});

} // namespace tuoguan::reconciliation
