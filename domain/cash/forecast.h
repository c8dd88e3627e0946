#pragma once

#include "domain/cash/on_hand.h"
#include "domain/cash/registrar.h"
#include "domain/dayend/day_end.h"

#include <set>

namespace tuoguan {

/// Something about a fund's settlement that the manager must be told of.
struct Alert
{
    enum class Kind : std::uint8_t {
        TopUp, // The exchanges' settlement would overdraw the account.
        Overdraft,
        Oversold,
        PledgedSold,
        RepoShortfall,
        LateReceivable,
        LateSettlement,   // The registrar's date is later than the agreement allows.
        ReliesOnReceipts, // The exchanges can be paid only if the day's other money comes first.
        PledgesUnknown,
        DealsUnknown,
    };

    Kind kind = Kind::TopUp;
    Date day;
    std::optional<Money> amount; // That is short or late.
    std::string clause;
    std::optional<TimeOfDay> by;
    std::string subject;
    std::optional<Quantity> quantity;
    std::optional<Money> collateral;
    std::string collateralClause;

    [[nodiscard]] bool isGrave() const { return kind <= Kind::LateReceivable; }
};

struct Forecast
{
    struct Day
    {
        Date day;
        Money opening;
        std::map<Stream, Money> streams;
        Money closing;
    };

    Date closed;
    std::vector<Day> days; // Trading days, and any other on which cash moves.
    std::vector<CashLine> lines;
    std::vector<RegistrarTransfer> transfers;
    std::set<std::pair<Date, Fee>> feesToPay; // By the month's last day: those that nothing pays yet.
    std::vector<Alert> alerts;                // The gravest first.
};

struct Prospects
{
    Date through;
    Moment now;
    std::vector<instructions::Instruction> instructions; // Pending, and released for after the close.
    std::vector<reconciliation::Holding> holdings;       // The depositories' latest.
    std::vector<reconciliation::BankLine> statement;     // After the close.
    std::map<Fee, Money> unpaidFees;                     // At the close, of the month before its own.
    bool lacksDeals = false;                             // A file of trades or repos could not be read.
};

/// Keeps the books forward from a close with all that is known, unvalued, so that it follows the day-end's own rules.
[[nodiscard]] Forecast forecast(const Book& close, const DayInputs& inputs, const Prospects& prospects);

/// The cash of those books alone.
[[nodiscard]] std::vector<CashLine> comingCash(const Book& close, const DayInputs& inputs, Date through);

/// The first on or after `day` on which the banks or the exchanges work, as far as the calendar can tell.
[[nodiscard]] Date firstWorkingDay(const Calendar& calendar, Date day);

} // namespace tuoguan
