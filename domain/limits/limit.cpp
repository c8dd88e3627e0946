#include "domain/limits/limit.h"

#include "domain/money/exact.h"

namespace tuoguan::limits {
namespace {

void join(std::string& text, std::string_view mark, std::string_view piece)
{
    text.append(text.empty() ? "" : mark).append(piece);
}

std::string percentText(Rate rate)
{
    return (rate * 100).rounded<Rate>().text(0) + '%';
}

std::string conditionText(const Condition& condition)
{
    const std::string key(wordFor(condition.attribute).key);
    if (condition.value.empty())
        return condition.comparison == Comparison::Is ? key : "not " + key;
    return key + ' ' + std::string(entryFor(comparisons(), condition.comparison).key) + ' ' + condition.value;
}

std::string whenText(const Tier& tier)
{
    std::string text;
    if (tier.open)
        text = *tier.open ? "open" : "closed";
    if (tier.topTenAbove)
        join(text, ", ", "top10 > " + percentText(*tier.topTenAbove));
    if (tier.holds != 0)
        join(text, ", ", "holds " + std::string(entryFor(classes(), tier.holds).key));
    if (tier.withPool)
        join(text, ", ", "pool");
    return text;
}

std::string tiersText(const std::vector<Tier>& tiers, bool inDays)
{
    std::string text;
    for (const Tier& tier : tiers) {
        join(text, "; ", inDays ? tier.bound.text(0) + 'd' : percentText(tier.bound));
        if (!tier.isAlways())
            text += " if " + whenText(tier);
    }
    return text;
}

std::string cureText(const Cure& cure)
{
    switch (cure.kind) {
    case Cure::Kind::NoNewPurchases: return "no_new_purchases";
    case Cure::Kind::AfterBreach: return cure.span.text();
    case Cure::Kind::AfterDowngrade: return cure.span.text() + " after downgrade";
    case Cure::Kind::AfterTradable: return cure.span.text() + " after tradable";
    case Cure::Kind::None: break;
    }
    return "none";
}

} // namespace

const Limit* Rulebook::limit(std::string_view id) const
{
    const auto found = std::ranges::find(limits, id, &Limit::id);
    return found == limits.end() ? nullptr : &*found;
}

std::string textOf(const Selection& selection)
{
    std::string text;
    for (const Part& part : selection) {
        text += part.subtracts ? " - " : text.empty() ? "" : " + ";
        if (part.measure != Measure::Value)
            text.append(entryFor(measures(), part.measure).key).append(" of ");
        text += entryFor(classes(), part.kinds).key;
        std::string conditions;
        for (const Condition& condition : part.conditions)
            join(conditions, ", ", conditionText(condition));
        if (!conditions.empty())
            text += '[' + conditions + ']';
    }
    return text;
}

LimitText textOf(const Limit& limit)
{
    LimitText text{{"id", limit.id},
                   {"item", limit.item},
                   {"clause", limit.clause},
                   {"per", std::string(entryFor(groupings(), limit.per).key)},
                   {"across", std::string(entryFor(reaches(), limit.across).key)},
                   {"from", limit.fromStart ? "start" : "build_up"},
                   {"cure", cureText(limit.cure)},
                   {"warn_at", percentText(limit.warnAt)}};
    text[limit.isBan() ? "forbids" : "holdings"] =
        limit.formula == Formula::Sum ? textOf(limit.holdings) : std::string(entryFor(formulas(), limit.formula).key);
    if (limit.isBan()) {
        text["when"] = limit.atMost.empty() ? "" : whenText(limit.atMost.front());
    } else {
        text["at_least"] = tiersText(limit.atLeast, limit.isInDays());
        text["at_most"] = tiersText(limit.atMost, limit.isInDays());
    }
    if (limit.of != Base::None)
        text["of"] =
            limit.of == Base::Holdings ? textOf(limit.ofHoldings) : std::string(entryFor(bases(), limit.of).key);
    for (const Exemption& exemption : limit.exemptions)
        join(text["except"], "; ",
             std::string(entryFor(periodKinds(), exemption.period).key) + ' ' + exemption.margin.text());
    if (limit.exceptHeavyRedemptions)
        join(text["except"], "; ", "heavy_redemptions");
    std::erase_if(text, [](const auto& entry) { return entry.second.empty(); });
    return text;
}

std::string packed(const Limit& limit)
{
    std::string text;
    for (auto [key, value] : textOf(limit)) {
        std::ranges::replace(value, '\n', ' ');
        text.append(key).append(": ").append(value).append("\n");
    }
    return text;
}

} // namespace tuoguan::limits
