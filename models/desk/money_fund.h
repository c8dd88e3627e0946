#pragma once

#include "domain/limits/reading.h"
#include "domain/moneymarket/safeguards.h"
#include "models/desk/desk.h"

namespace tuoguan::desk {

/// An average in days, against the tightest bound in force.
struct Average
{
    std::optional<Rate> days;
    std::optional<Rate> most;
};

struct MoneyDay
{
    Date day;
    std::optional<Money> shadowGap;
    std::optional<Rate> deviation;
    std::optional<Rate> liquid; // As a share of net assets.
    std::optional<Rate> topTen;
    Average maturity;
    Average life;
};

/// A money-market fund's last year, through a day.
struct MoneyFundView
{
    bool isMoneyFund = false;
    MoneyFundRules rules;
    std::vector<DailyIncome> incomes; // Oldest first, as are the days.
    std::vector<MoneyDay> days;
    std::vector<ForcedFee> forcedFees;
    std::vector<Obligation> duties;
    Book book; // Of the last day.
};

[[nodiscard]] Result<MoneyFundView> moneyFundView(Desk& desk, const std::string& fund, Date day);

/// The codes of those that are valued at amortised cost by their latest terms.
[[nodiscard]] Result<std::set<std::string>> moneyFunds(Desk& desk);

/// What the manager owes by the fund's latest books. Nothing for a fund of another kind.
[[nodiscard]] std::vector<Obligation> moneyFundDuties(store::Database& db, const Fund& fund, const Calendar& calendar);

/// Who earned what on a calendar day, by the latest register before each day. Holders are masked.
struct HoldersView
{
    struct Class
    {
        DailyIncome earned;
        HolderIncome shares;
        Quantity registered;
    };

    static constexpr std::int64_t mostRows = 100'000;

    Date day;
    std::optional<Concentration> concentration; // Of the register in use. None if there is none.
    std::vector<Holder> holders;                // One a holder and class, largest first.
    std::map<std::string, Class> classes;
    std::optional<Quantity> classBFrom;
    bool isTooLong = false; // A register has more rows than can be shared among while the user waits.
};

[[nodiscard]] Result<HoldersView> holdersView(Desk& desk, const std::string& fund, Date day);

} // namespace tuoguan::desk
