#pragma once

#include "domain/accounts/entry.h"
#include "domain/market/market.h"

#include <map>

namespace tuoguan {

/// The price at which a position was last valued.
struct Mark
{
    Date date;
    Price price;
    std::optional<Rate> exchangeRate;
    Quantity quantity; // Held at the time.
    Source source;

    [[nodiscard]] Money valueOf(Quantity held) const;
};

struct Position
{
    std::string name;
    std::string account; // The top-level investment account.
    Quantity quantity;
    Money cost;
    Money gain;
    Money interest;
    std::optional<Mark> mark;

    [[nodiscard]] Money marketValue() const { return cost + gain; }
};

enum class PlacementKind : std::uint8_t { Deposit, Repo, ReverseRepo };

/// Money lent or borrowed for a term.
struct Placement
{
    std::string id;
    PlacementKind kind = PlacementKind::Deposit;
    std::string market;
    std::string counterparty;
    Date start;
    Date end;
    Money principal;
    Rate rate;
    int basis = 365;
    Source source;
    std::string settlementMethod;
    bool isWithdrawable = false;
    bool isRolledOver = false; // It carries on, under the same id, from one that ended the day it began.
};

/// A balance that turns into cash on a known day.
struct Due
{
    Date date;
    Posting balance;
    std::string subject;
    Source source;
};

struct ShareClass
{
    std::string letter;
    Quantity units;
    Money netAssets;
    std::optional<Price> nav; // None without units.
};

/// A line of the opening table that no rule of ours moves.
struct CarriedLine
{
    std::string name;
    Source source;
};

/// A fund's books at the close of a valuation day.
struct Book
{
    Date date;
    int navDecimals = 4;
    std::map<Account, Money> balances; // Debits are positive. Positions keep their own accounts.
    std::map<SecurityId, Position> positions;
    std::vector<Placement> placements;
    std::vector<Due> dues;
    std::vector<ShareClass> classes;
    std::map<Account, CarriedLine> carried;

    /// Throws std::logic_error unless the entry balances: that would be our mistake, not the input's.
    void post(const Entry& entry);

    [[nodiscard]] Money balance(const Account& account) const;
    /// Of a code and all that is kept under it, positions apart.
    [[nodiscard]] Money balanceUnder(std::string_view code) const;
    /// Every account with a balance, positions included, in the chart's order.
    [[nodiscard]] std::vector<Posting> trialBalance() const;
    [[nodiscard]] Money netAssets() const;
    [[nodiscard]] Money totalAssets() const;
    [[nodiscard]] Money unrealisedProfit() const;
    [[nodiscard]] Quantity units() const;
    /// What an account's detail stands for: a security's name, a market, a line of the opening table.
    [[nodiscard]] std::string detailName(const Account& account) const;
};

/// Those of the chart, and those that this book keeps by a detail, in the chart's order.
[[nodiscard]] std::vector<Account> accountsForManualEntries(const Book& book);

[[nodiscard]] std::optional<Price> navOf(Money netAssets, Quantity units, int decimals);

} // namespace tuoguan
