#include "domain/limits/reading.h"

#include "domain/money/exact.h"

#include <set>

namespace tuoguan::limits {
namespace {

Range exactly(Money money)
{
    return Range::of(amountOf(money));
}

std::optional<Attribute> factBehind(Base base)
{
    switch (base) {
    case Base::IssueSize: return Attribute::IssueSize;
    case Base::TradableShares: return Attribute::TradableShares;
    case Base::OriginatorIssues: return Attribute::AbsIssued;
    case Base::BankNetAssets: return Attribute::NetAssets;
    case Base::FundNetAssets: return Attribute::FundNetAssets;
    default: return std::nullopt;
    }
}

/// The base that all groups share, if they do.
std::optional<Range> commonBase(const Limit& limit, const Portfolio& portfolio, std::vector<Gap>& gaps)
{
    switch (limit.of) {
    case Base::None: return Range::of(Amount::whole(1));
    case Base::Holdings: return sumOf(limit.ofHoldings, portfolio, gaps);
    case Base::NetAssets: return exactly(portfolio.netAssets);
    case Base::TotalAssets: return exactly(portfolio.totalAssets);
    case Base::PreviousNetAssets:
        if (portfolio.previousNetAssets)
            return exactly(*portfolio.previousNetAssets);
        note(gaps, {Attribute::Books, (portfolio.day - 1).iso()});
        return Range::of(std::nullopt);
    default: return std::nullopt;
    }
}

Range baseOf(Base base, const std::string& group, const Portfolio& portfolio)
{
    if (const std::optional<Attribute> fact = factBehind(base))
        return Range::of(numberOf(*fact, group, portfolio));
    Money face;
    for (const Exposure& held : portfolio.exposures)
        face += held.id == group && held.role == Exposure::Role::Held ? (held.quantity * 100).toFen() : Money();
    return exactly(face);
}

std::optional<Rate> quotient(const Exact& above, const Exact& below)
{
    try {
        return (above / below).rounded<Rate>();
    } catch (const std::overflow_error&) {
        return std::nullopt;
    }
}

State stateOf(const Range& amount, const Range& base, const Bounds& bounds)
{
    const auto order = [](Amount value, Rate bound, Amount of) { return Exact(value).compare(bound * of); };
    const Bound& most = bounds.most;
    const Bound& least = bounds.least;
    const bool meetsCap = !most.strict || (!amount.openAbove && !base.openBelow &&
                                           std::is_lteq(order(amount.high, *most.strict, base.low)));
    const bool meetsFloor = !least.strict || (!amount.openBelow && !base.openAbove &&
                                              std::is_gteq(order(amount.low, *least.strict, base.high)));
    if (meetsCap && meetsFloor)
        return State::Holds;
    const bool isOver =
        most.loose && !amount.openBelow && !base.openAbove && std::is_gt(order(amount.low, *most.loose, base.high));
    const bool isUnder =
        least.loose && !amount.openAbove && !base.openBelow && std::is_lt(order(amount.high, *least.loose, base.low));
    return isOver || isUnder ? State::Breached : State::Unknown;
}

GroupReading readingOf(const Limit& limit, const std::string& group, const Range& amount, const Range& base,
                       const Bounds& bounds)
{
    GroupReading reading{group, bounds.lapse == Lapse::None ? stateOf(amount, base, bounds) : State::NotInForce,
                         amount.low, !amount.isExact()};
    if (limit.isBan() || !base.isExact())
        return reading;
    if (!limit.isInDays())
        reading.base = base.low;
    reading.ratio = base.low.isPositive() ? quotient(amount.low, base.low) : std::nullopt;
    const std::optional<Rate>& least = bounds.least.strict;
    const std::optional<Rate>& most = bounds.most.strict;
    reading.isBelow = least && (!most || (reading.ratio && *reading.ratio + *reading.ratio < *least + *most));
    if (reading.isBelow && reading.isPartial) {
        reading.amount = amount.high;
        reading.ratio = base.low.isPositive() && !amount.openAbove ? quotient(amount.high, base.low) : std::nullopt;
    }
    if (reading.ratio && reading.isBelow && reading.ratio->isPositive())
        reading.use = quotient(*least, *reading.ratio);
    else if (reading.ratio && !reading.isBelow && most && most->isPositive())
        reading.use = quotient(*reading.ratio, *most);
    if (reading.state == State::Holds && reading.use >= limit.warnAt)
        reading.state = State::Warning;
    return reading;
}

bool isWorse(const GroupReading& one, const GroupReading& other)
{
    return std::tie(one.state, other.use, other.ratio, other.amount, one.group) <
           std::tie(other.state, one.use, one.ratio, one.amount, other.group);
}

} // namespace

const GroupReading* Reading::group(const std::string& name) const
{
    const auto found = std::ranges::find(groups, name, &GroupReading::group);
    return found == groups.end() ? nullptr : &*found;
}

void Reading::trim()
{
    const auto breached = static_cast<std::size_t>(std::ranges::count(groups, State::Breached, &GroupReading::state));
    groups.resize(std::min(groups.size(), std::max<std::size_t>(breached, 1)));
    groups.shrink_to_fit();
}

Reading test(const Limit& limit, const Portfolio& portfolio, const Family& family)
{
    Bounds bounds = boundsOf(limit, portfolio, portfolio.day);
    if (!isWithin(limit.across, portfolio))
        bounds = {.lapse = Lapse::NotApplicable};
    Reading reading{limit.id,     limit.item,          bounds.lapse == Lapse::None ? State::Holds : State::NotInForce,
                    bounds.lapse, bounds.least.strict, bounds.most.strict};
    const Tally own = tallyOf(limit, portfolio);
    const Tally* all = limit.across != Reach::OneFund && !own.groups.empty() ? &family.tally(limit) : nullptr;
    const bool addsOwn = all == nullptr || !family.has(portfolio);

    std::vector<Gap> gaps = bounds.gaps;
    const std::optional<Range> common = commonBase(limit, portfolio, gaps);
    reading.groups.reserve(own.groups.size());
    for (const auto& [group, held] : own.groups) {
        Range amount = all != nullptr ? all->of(group) : Range();
        if (addsOwn)
            (amount += held) += own.unplaced;
        const Range base = common ? *common : baseOf(limit.of, group, portfolio);
        reading.groups.push_back(readingOf(limit, group, amount, base, bounds));
        reading.state = std::min(reading.state, reading.groups.back().state);
        if (!common && base.openAbove)
            note(gaps, {factBehind(limit.of).value(), group});
    }
    std::ranges::sort(reading.groups, isWorse);
    if (std::ranges::count(reading.groups, State::Unknown, &GroupReading::state) == 0)
        return reading;
    reading.gaps = own.gaps;
    for (const Gap& gap : all != nullptr ? all->gaps : own.gaps)
        note(reading.gaps, gap);
    for (Gap& gap : gaps)
        note(reading.gaps, std::move(gap));
    return reading;
}

std::vector<Reading> testAll(const Portfolio& portfolio, const Family& family)
{
    std::vector<Reading> readings;
    for (const Limit& limit : portfolio.rules().limits)
        readings.emplace_back(test(limit, portfolio, family)).trim();
    return readings;
}

std::vector<Contribution> holdingsBehind(const Limit& limit, const std::optional<std::string>& group,
                                         const Portfolio& portfolio, const Family& family)
{
    std::vector<Contribution> parts = contributionsTo(limit, portfolio);
    std::erase_if(parts, [&](const Contribution& part) { return group && part.group != *group; });
    std::set<std::string> held;
    for (const Contribution& part : parts)
        held.insert(part.group);
    for (const Portfolio* member : family.members()) {
        if (limit.across != Reach::OneFund && member != &portfolio && isWithin(limit.across, *member))
            std::ranges::copy_if(contributionsTo(limit, *member), std::back_inserter(parts),
                                 [&](const Contribution& part) { return held.contains(part.group); });
    }
    std::ranges::stable_sort(parts, std::greater(), &Contribution::amount);
    return parts;
}

} // namespace tuoguan::limits
