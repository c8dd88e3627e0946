#include "domain/limits/what_if.h"

#include "domain/money/exact.h"

namespace tuoguan::limits {
namespace {

Exposure& heldIn(Portfolio& portfolio, const Exposure& like)
{
    const auto found = std::ranges::find_if(portfolio.exposures, [&](const Exposure& one) {
        return one.role == Exposure::Role::Held &&
               (like.kinds == kind::cash ? one.kinds == like.kinds : one.id == like.id);
    });
    return found != portfolio.exposures.end() ? *found : portfolio.exposures.emplace_back(like);
}

Exposure& cashIn(Portfolio& portfolio)
{
    return heldIn(portfolio, {.kinds = kind::cash, .id = std::string(chart::demandDeposit)});
}

Price priceWithInterest(const Proposal& proposal, const Portfolio& portfolio)
{
    const Security* security = portfolio.market->security(proposal.security);
    return proposal.price + (security != nullptr && security->coupon
                                 ? security->coupon->accruedThrough(portfolio.day, accrualOf(security->id))
                                 : Price());
}

Portfolio withTrade(Portfolio portfolio, const Proposal& proposal, Quantity quantity)
{
    const Money amount = (quantity * priceWithInterest(proposal, portfolio)).toFen();
    Exposure deal = portfolio.exposureTo(proposal.security);
    if (proposal.kind == Proposal::Kind::Bid) {
        deal.kinds = kind::shareBid;
    } else {
        const bool buys = proposal.kind == Proposal::Kind::Buy;
        Exposure& held = heldIn(portfolio, deal);
        deal.kinds = held.kinds;
        const Money moved = buys ? amount : -(held.value * quantity / held.quantity).toFen();
        held.value += moved;
        held.quantity += buys ? quantity : -quantity;
        const Money paid = buys ? amount : -amount;
        cashIn(portfolio).value -= paid;
        portfolio.netAssets += moved - paid;
        portfolio.totalAssets += moved - paid;
        deal.role = buys ? Exposure::Role::Bought : Exposure::Role::Sold;
        std::erase_if(portfolio.exposures,
                      [&](const Exposure& one) { return one.id == deal.id && one.quantity.isZero(); });
    }
    deal.value = amount;
    deal.quantity = quantity;
    deal.start = portfolio.day;
    deal.counterparty = proposal.counterparty;
    deal.settlementMethod = proposal.settlementMethod;
    portfolio.exposures.push_back(std::move(deal));
    return portfolio;
}

/// Keeps, of each reading, the worst group that moved.
std::vector<Effect> effectsOf(const Portfolio& after, const std::vector<Reading>& before, const Family& others)
{
    std::vector<Effect> effects;
    for (const Reading& was : before) {
        Effect effect{was, test(*after.rules().limit(was.limit), after, others)};
        std::map<std::string_view, const GroupReading*> earlier;
        for (const GroupReading& group : was.groups)
            earlier[group.group] = &group;
        const auto moved = std::ranges::find_if(effect.after.groups, [&](const GroupReading& now) {
            const GroupReading* then = earlier[now.group];
            return then == nullptr || then->amount != now.amount || then->state != now.state;
        });
        if (moved == effect.after.groups.end())
            continue;
        const GroupReading now = *moved;
        const GroupReading then = earlier[now.group] != nullptr ? *earlier[now.group] : GroupReading{now.group};
        effect.breaches =
            now.state == State::Breached &&
            (then.state != State::Breached || (now.isBelow ? now.amount < then.amount : now.amount > then.amount));
        effect.before.groups = {then};
        effect.after.groups = {now};
        effect.after.state = now.state;
        effects.push_back(std::move(effect));
    }
    std::ranges::stable_sort(effects, {}, [](const Effect& one) { return std::pair(!one.breaches, one.after.state); });
    return effects;
}

/// `change` holds only what a deal adds and takes away.
bool mayMove(const Limit& limit, const Portfolio& change)
{
    const auto asksWhatIsHeld = [](const Tier& tier) { return tier.holds != 0; };
    return limit.formula != Formula::Sum || std::ranges::any_of(limit.atLeast, asksWhatIsHeld) ||
           std::ranges::any_of(limit.atMost, asksWhatIsHeld) || !contributionsTo(limit, change).empty() ||
           !contributionsTo({.holdings = limit.ofHoldings}, change).empty();
}

std::vector<Reading> readingsOf(const Portfolio& portfolio, const Family& others)
{
    std::vector<Reading> readings;
    for (const Limit& limit : portfolio.rules().limits)
        readings.push_back(test(limit, portfolio, others));
    return readings;
}

} // namespace

Portfolio afterPaying(Exposure bought, Portfolio portfolio)
{
    cashIn(portfolio).value -= bought.value;
    if ((bought.kinds & (kind::deposit | kind::reverseRepo)) == 0) {
        Exposure& held = heldIn(portfolio, portfolio.exposureTo(bought.id));
        held.value += bought.value;
        held.quantity += bought.quantity;
        bought.role = Exposure::Role::Bought;
    }
    portfolio.exposures.push_back(std::move(bought));
    return portfolio;
}

DealTest::DealTest(Portfolio portfolio, const Family& others)
    : m_portfolio(std::move(portfolio)), m_others(others), m_empty(m_portfolio)
{
    m_empty.exposures = {};
}

std::vector<Effect> DealTest::effectsOf(const Exposure& bought)
{
    const Portfolio change = afterPaying(bought, m_empty);
    std::vector<Reading> before;
    for (const Limit& limit : m_portfolio.rules().limits) {
        if (!mayMove(limit, change))
            continue;
        if (!m_before.contains(limit.id))
            m_before[limit.id] = test(limit, m_portfolio, m_others);
        before.push_back(m_before[limit.id]);
    }
    return limits::effectsOf(afterPaying(bought, m_portfolio), before, m_others);
}

Checked<Outlook> whatIf(const Proposal& proposal, const Portfolio& portfolio, const Family& others)
{
    Portfolio scratch = portfolio;
    const Quantity held = heldIn(scratch, portfolio.exposureTo(proposal.security)).quantity;
    const bool sells = proposal.kind == Proposal::Kind::Sell;
    if (!proposal.quantity.isPositive() || !proposal.price.isPositive())
        return fail(Cause::NotPositive, std::min(proposal.quantity, Exact(proposal.price).rounded<Quantity>()).text(0));
    if (sells && proposal.quantity > held)
        return fail(Problems{{.cause = Cause::Oversold, .found = proposal.security, .expected = held.text(0)}});
    if (held.isZero() && portfolio.market->security(proposal.security) == nullptr)
        return fail(Cause::UnknownSecurity, proposal.security);

    const std::vector<Reading> before = readingsOf(portfolio, others);
    Portfolio after = withTrade(portfolio, proposal, proposal.quantity);
    Outlook outlook{effectsOf(after, before, others), cashIn(after).value};

    const Money means = proposal.kind == Proposal::Kind::Bid ? portfolio.totalAssets + portfolio.totalAssets
                                                             : std::max(cashIn(scratch).value, Money());
    const Exact ceiling = sells ? Exact(held) : means / priceWithInterest(proposal, portfolio);
    const Quantity one = Quantity::whole(1);
    for (Quantity tooMany = ceiling.rounded<Quantity>(0, Rounding::TowardZero) + one; outlook.most + one < tooMany;) {
        const auto middle = ((outlook.most + tooMany) / 2).rounded<Quantity>(0, Rounding::TowardZero);
        const std::vector<Effect> effects = effectsOf(withTrade(portfolio, proposal, middle), before, others);
        if (effects.empty() || !effects.front().breaches) {
            outlook.most = middle;
        } else {
            tooMany = middle;
            outlook.stoppedBy = effects.front().after.limit;
        }
    }
    return outlook;
}

} // namespace tuoguan::limits
