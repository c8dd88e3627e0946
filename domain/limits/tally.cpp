#include "domain/limits/tally.h"

namespace tuoguan::limits {
namespace {

bool takes(const Part& part, const Exposure& exposure)
{
    switch (part.measure) {
    case Measure::Purchases: return exposure.role == Exposure::Role::Bought;
    case Measure::Deals: return exposure.role != Exposure::Role::Held;
    case Measure::Turnover:
        return exposure.role != Exposure::Role::Held && !(exposure.contract && exposure.contract->closes);
    default: break;
    }
    // Settlement and derivatives are assets only while they are owed to the fund.
    const bool isOwing = (exposure.kinds & (kind::settlement | kind::derivative)) != 0 && exposure.value.isNegative();
    return exposure.role == Exposure::Role::Held && !(isOwing && (part.kinds & kind::otherAsset) != 0);
}

std::optional<Amount> measured(Measure measure, const Exposure& exposure)
{
    const auto figure = [&](std::optional<Money> Contract::*member) {
        return exposure.contract && *exposure.contract.*member ? std::optional(amountOf(*(*exposure.contract.*member)))
                                                               : std::nullopt;
    };
    switch (measure) {
    case Measure::Units: return exposure.quantity;
    case Measure::Notional:
    case Measure::Turnover: return figure(&Contract::notional);
    case Measure::Margin: return figure(&Contract::margin);
    case Measure::Premium: return figure(&Contract::premium);
    default: return amountOf(exposure.value);
    }
}

const std::string& groupOf(Grouping per, const Exposure& exposure)
{
    static const std::string none;
    switch (per) {
    case Grouping::None: return none;
    case Grouping::BySecurity: return exposure.id;
    case Grouping::ByUnderlying: return exposure.contract ? exposure.contract->underlying : none;
    default: return exposure.party;
    }
}

/// Calls `count` with each holding that the selection may take, once for each sign and measure.
template <class Count>
void forEachCounted(const Selection& selection, const Portfolio& portfolio, std::vector<Gap>& gaps, Count count)
{
    Gap gap;
    for (auto first = selection.begin(); first != selection.end(); ++first) {
        const auto isAlike = [&](const Part& part) {
            return part.subtracts == first->subtracts && part.measure == first->measure;
        };
        if (std::any_of(selection.begin(), first, isAlike))
            continue;
        for (const Exposure& exposure : portfolio.exposures) {
            Truth truth = Truth::No;
            for (auto part = first; part != selection.end() && truth != Truth::Yes; ++part) {
                if ((part->kinds & exposure.kinds) != 0 && isAlike(*part) && takes(*part, exposure))
                    truth = std::max(truth, isIn(*part, exposure, portfolio, gap));
            }
            if (truth == Truth::No)
                continue;
            const std::optional<Amount> amount = measured(first->measure, exposure);
            if (truth == Truth::Maybe)
                note(gaps, gap);
            else if (!amount)
                note(gaps, {Attribute::Figure, exposure.id});
            count(exposure, *first, amount, truth);
        }
    }
}

Range rangeOf(const Part& part, std::optional<Amount> amount, Truth truth)
{
    Range range = Range::of(amount);
    if (truth == Truth::Maybe) {
        range.low = std::min(range.low, Amount());
        range.high = std::max(range.high, Amount());
    }
    return part.subtracts ? Range{-range.high, -range.low, range.openAbove, range.openBelow} : range;
}

} // namespace

Range Range::of(std::optional<Amount> amount)
{
    return amount ? Range{*amount, *amount} : Range{.openAbove = true};
}

Range& Range::operator+=(const Range& other)
{
    return *this = {low + other.low, high + other.high, openBelow || other.openBelow, openAbove || other.openAbove};
}

Range Tally::of(const std::string& group) const
{
    const auto found = groups.find(group);
    Range range = found == groups.end() ? Range() : found->second;
    return range += unplaced;
}

Tally tallyOf(const Limit& limit, const Portfolio& portfolio)
{
    if (limit.formula != Formula::Sum)
        return tallyByFormula(limit.formula, portfolio);
    Tally tally;
    if (limit.per == Grouping::None)
        tally.groups[""];
    forEachCounted(
        limit.holdings, portfolio, tally.gaps,
        [&](const Exposure& exposure, const Part& part, std::optional<Amount> amount, Truth truth) {
            // What is banned counts even when it is worth nothing.
            if (limit.isBan())
                amount = std::max(amount.value_or(Amount()).abs(), Amount::fromScaled(1));
            const Range range = rangeOf(part, amount, truth);
            if (const std::string& group = groupOf(limit.per, exposure);
                !group.empty() || limit.per == Grouping::None) {
                tally.groups[group] += range;
                return;
            }
            // It is at least a group of its own.
            tally.groups[exposure.id] += Range{.low = range.low};
            tally.unplaced += Range{.high = range.high, .openAbove = range.openAbove};
            note(tally.gaps, {exposure.facts != nullptr ? Attribute::Issuer : Attribute::Counterparty, exposure.id});
        });
    return tally;
}

Range sumOf(const Selection& selection, const Portfolio& portfolio, std::vector<Gap>& gaps)
{
    Range sum;
    forEachCounted(selection, portfolio, gaps,
                   [&](const Exposure&, const Part& part, std::optional<Amount> amount, Truth truth) {
                       sum += rangeOf(part, amount, truth);
                   });
    return sum;
}

std::vector<Contribution> contributionsTo(const Limit& limit, const Portfolio& portfolio)
{
    std::vector<Contribution> parts;
    std::vector<Gap> gaps;
    if (limit.formula != Formula::Sum)
        std::ignore = tallyByFormula(limit.formula, portfolio, &parts);
    forEachCounted(limit.holdings, portfolio, gaps,
                   [&](const Exposure& exposure, const Part& part, std::optional<Amount> amount, Truth truth) {
                       const std::string& group = groupOf(limit.per, exposure);
                       parts.push_back({portfolio.fund, exposure.id, exposure.name,
                                        group.empty() && limit.per != Grouping::None ? exposure.id : group,
                                        amount && part.subtracts ? -*amount : amount, truth});
                   });
    return parts;
}

bool isWithin(Reach reach, const Portfolio& portfolio)
{
    return reach == Reach::OpenEndedFunds
               ? portfolio.isOpenOn(portfolio.day)
               : reach != Reach::MoneyFunds || portfolio.terms->basis == ValuationBasis::AmortisedCost;
}

const Tally& Family::tally(const Limit& limit) const
{
    const std::scoped_lock lock(m_mutex);
    const std::tuple key(limit.across, limit.per, textOf(limit.holdings));
    if (const auto known = m_tallies.find(key); known != m_tallies.end())
        return known->second;
    Tally all;
    for (const std::string& fund : m_absent) {
        all.unplaced.openAbove = true;
        note(all.gaps, {Attribute::Books, fund});
    }
    for (const Portfolio* member : m_members) {
        if (!isWithin(limit.across, *member))
            continue;
        Tally one = tallyOf(limit, *member);
        for (const auto& [group, range] : one.groups)
            all.groups[group] += range;
        all.unplaced += one.unplaced;
        for (Gap& gap : one.gaps)
            note(all.gaps, std::move(gap));
    }
    return m_tallies[key] = std::move(all);
}

} // namespace tuoguan::limits
