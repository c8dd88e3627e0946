#pragma once

#include "domain/limits/reading.h"

namespace tuoguan::limits {

struct Proposal
{
    enum class Kind : std::uint8_t { Buy, Sell, Bid };

    Kind kind = Kind::Buy;
    SecurityId security;
    Quantity quantity;
    Price price; // In yuan; clean, for a bond.
    std::string counterparty;
    std::string settlementMethod;
};

struct Effect
{
    Reading before;
    Reading after;
    bool breaches = false; // Newly, or further.
};

struct Outlook
{
    std::vector<Effect> effects; // On the limits that it moves, worst first.
    Money cashAfter;
    /// The most, in whole units, that breaches no limit that can be evaluated. For a purchase, cash is a limit too.
    Quantity most;
    std::string stoppedBy; // The limit that one more would breach. Empty if cash or the holding runs out first.
};

/// As if the trade were made and settled at the close. `others` are the manager's other funds.
[[nodiscard]] Checked<Outlook> whatIf(const Proposal& proposal, const Portfolio& portfolio, const Family& others);

// For a purchase, a deposit or a reverse repo, paid for in cash.
[[nodiscard]] Portfolio afterPaying(Exposure bought, Portfolio portfolio);

/// Tests many such deals, each against the same portfolio, and only against the limits that it could move.
class DealTest
{
public:
    DealTest(Portfolio portfolio, const Family& others);

    [[nodiscard]] const Portfolio& portfolio() const { return m_portfolio; }
    [[nodiscard]] std::vector<Effect> effectsOf(const Exposure& bought);

private:
    Portfolio m_portfolio;
    const Family& m_others;
    Portfolio m_empty;
    std::map<std::string, Reading> m_before;
};

} // namespace tuoguan::limits
