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
[[nodiscard]] std::vector<Effect> effectsOfPaying(Exposure bought, const Portfolio& portfolio, const Family& others);

} // namespace tuoguan::limits
