#pragma once

#include "domain/cash/forecast.h"
#include "domain/cash/on_hand.h"
#include "domain/fees/statement.h"
#include "domain/safekeeping/register.h"
#include "models/desk/desk.h"

namespace tuoguan::desk {

/// What the cash of all funds is worked out against.
class CashContext
{
public:
    explicit CashContext(store::Database& database);

    /// Securities and corporate actions, with no prices. They are read when first wanted.
    const Market& market();

    store::Database& db;
    Calendar calendar;
    safekeeping::Registers registers;
    std::string custodian;
    std::set<std::string> lackingDeals; // Funds; an empty code stands for all.

private:
    std::optional<Market> m_market;
};

/// A fund's cash from its last sound close on, inside a use case.
class FundCash
{
public:
    /// From an earlier close, if `latest` is before the last.
    FundCash(CashContext& context, Fund stored, Date latest = {9999, 1, 1});

    /// `open` are the fund's instructions that are open or concern the days after the close.
    [[nodiscard]] CashPosition position(const std::vector<StoredInstruction>& open, Date through) const;
    [[nodiscard]] Prospects prospects(Moment now, Date through) const;
    /// Needs no connection.
    [[nodiscard]] Forecast forecast(const Prospects& prospects) const;

    /// The month's totals alone, which is much quicker than its statement.
    [[nodiscard]] FeeStatement feeTotals(Date inMonth) const { return feesFrom(inMonth.monthEnd() + 1, inMonth); }
    [[nodiscard]] FeeStatement feeStatement(Date inMonth) const { return feesFrom(inMonth.monthStart(), inMonth); }
    /// What our books make of a fee or of the registrar's money.
    [[nodiscard]] std::optional<Money> owed(const instructions::Instruction& one, Date payDay) const;

    Fund fund;
    TermsHistory terms;
    Book close;
    bool lacksDeals; // A file of its trades or repos could not be read.

private:
    [[nodiscard]] DayInputs inputs() const;
    [[nodiscard]] FeeStatement feesFrom(Date start, Date inMonth) const;
    [[nodiscard]] std::vector<reconciliation::BankLine> bankLinesFrom(Date first) const;

    CashContext& m_context;
    const Market& m_market;
    Activity m_activity;
    mutable std::map<Date, FeeStatement> m_feeTotals;
};

/// The journals of a fund's current days, run together.
[[nodiscard]] Journal journalOf(store::Database& db, const std::string& fund, Date first, Date last);

/// The first working day from `day` that is after the fund's last signed day.
[[nodiscard]] Date firstDayToPay(store::Database& db, const Calendar& calendar, const Fund& fund, Date day);

} // namespace tuoguan::desk
