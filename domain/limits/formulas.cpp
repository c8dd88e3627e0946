#include "domain/limits/tally.h"
#include "domain/money/exact.h"

namespace tuoguan::limits {
namespace {

std::optional<int> daysOf(const Exposure& held, const Portfolio& portfolio, bool toReset)
{
    if (held.kinds == kind::cash || held.kinds == kind::reserve)
        return 0;
    const Fact* reset =
        toReset && held.facts != nullptr ? held.facts->on(Attribute::NextReset, portfolio.day) : nullptr;
    std::optional<Date> end = held.maturity;
    const Coupon* coupon = held.security != nullptr && held.security->coupon ? &*held.security->coupon : nullptr;
    if (toReset && coupon != nullptr && coupon->isFloating)
        end = std::min(end.value_or(coupon->maturity), coupon->periodOf(portfolio.day).end);
    if (const std::optional<Date> next = reset != nullptr ? Date::fromIso(reset->value) : std::nullopt;
        next > portfolio.day)
        end = std::min(end.value_or(*next), *next);
    if (!end)
        return std::nullopt;
    int days = 0;
    for (Date day = portfolio.day + 1; held.kinds == kind::settlement && day <= *end; ++day)
        days += portfolio.calendar->counts(day).value_or(true) ? 1 : 0;
    return held.kinds == kind::settlement ? days : std::max(*end - portfolio.day, 0);
}

/// The annex to 证监会公告〔2015〕30号. It takes repo borrowing off and adds it back, so that is left out.
Tally averageDays(const Portfolio& portfolio, bool toReset, std::vector<Contribution>* parts)
{
    const Kinds counted = kindsNamed("instrument") | kind::cash | kind::reserve | kind::settlement;
    Tally tally;
    Range& range = tally.groups[""];
    Money weight;
    Money weighted;
    for (const Exposure& held : portfolio.exposures) {
        if (held.role != Exposure::Role::Held || (held.kinds & counted) == 0)
            continue;
        const std::optional<int> days = daysOf(held, portfolio, toReset);
        weight += held.value;
        weighted += (held.value * days.value_or(0)).toFen();
        if (!days) {
            (held.value.isNegative() ? range.openBelow : range.openAbove) = true;
            note(tally.gaps, {Attribute::Maturity, held.id});
        }
        if (parts != nullptr)
            parts->push_back(
                {portfolio.fund, held.id, held.name, {}, days ? std::optional(Amount::whole(*days)) : std::nullopt});
    }
    if (weight.isPositive())
        range.low = range.high = (weighted / weight).rounded<Amount>();
    return tally;
}

/// The part of written calls that the shares held do not cover, and of written puts that cash does not.
Tally uncoveredOptions(const Portfolio& portfolio, std::vector<Contribution>* parts)
{
    Tally tally;
    Range& uncovered = tally.groups[""];
    if (std::ranges::none_of(portfolio.exposures,
                             [](const Exposure& held) { return (held.kinds & kind::option) != 0; }))
        return tally;
    std::map<SecurityId, Quantity> shares;
    Money cash;
    for (const Exposure& held : portfolio.exposures) {
        if (held.role == Exposure::Role::Held) {
            shares[held.id] += held.quantity;
            cash += held.kinds == kind::cash ? held.value : Money();
        }
    }
    for (const Exposure& held : portfolio.exposures) {
        const std::shared_ptr<Contract>& option = held.contract;
        if (held.role != Exposure::Role::Held || (held.kinds & kind::option) == 0 || (option && !option->isShort))
            continue;
        std::optional<Amount> bare;
        if (!option || !option->notional || (option->isCall && !option->deliverable.isPositive())) {
            note(tally.gaps, {Attribute::Figure, held.id});
        } else if (option->isCall) {
            const Quantity cover = std::min(shares[option->underlying], option->deliverable);
            shares[option->underlying] -= cover;
            bare = (*option->notional * (option->deliverable - cover) / option->deliverable).rounded<Amount>();
        } else {
            const Money cover = std::clamp(cash, Money(), *option->notional);
            cash -= cover;
            bare = amountOf(*option->notional - cover);
        }
        uncovered += Range::of(bare);
        if (parts != nullptr)
            parts->push_back({portfolio.fund, held.id, held.name, {}, bare});
    }
    return tally;
}

} // namespace

Tally tallyByFormula(Formula formula, const Portfolio& portfolio, std::vector<Contribution>* parts)
{
    return formula == Formula::UncoveredOptions ? uncoveredOptions(portfolio, parts)
                                                : averageDays(portfolio, formula == Formula::AverageMaturity, parts);
}

} // namespace tuoguan::limits
