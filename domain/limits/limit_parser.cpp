#include "domain/limits/limit.h"

namespace tuoguan::limits {
namespace {

[[noreturn]] void refuse(Cause cause, std::string_view found, std::string_view expected = {})
{
    throw Problem{.cause = cause, .found = std::string(found), .expected = std::string(expected)};
}

std::string_view stripped(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\n");
    return first == text.npos ? "" : text.substr(first, text.find_last_not_of(" \t\n") - first + 1);
}

std::pair<std::string_view, std::string_view> cut(std::string_view text, std::string_view mark)
{
    const std::size_t at = text.find(mark);
    return {stripped(text.substr(0, at)), at == text.npos ? "" : stripped(text.substr(at + mark.size()))};
}

std::vector<std::string_view> pieces(std::string_view text, std::string_view mark)
{
    std::vector<std::string_view> all;
    while (!text.empty())
        std::tie(all.emplace_back(), text) = cut(text, mark);
    return all;
}

template <class Entry>
const Entry& wordIn(std::span<const Entry> words, std::string_view text)
{
    const Entry* found = entryNamed(words, text);
    if (found == nullptr)
        refuse(Cause::UnknownWord, text, keysOf(words));
    return *found;
}

Span spanIn(std::string_view text)
{
    if (!Span::parse(text))
        refuse(Cause::NotLike, text, "397d, 10td, 10wd, 3m, 1y");
    return *Span::parse(text);
}

Rate percentIn(std::string_view text)
{
    const auto rate = Rate::parse(std::string(text.substr(0, text.size() - 1)) + "e-2");
    if (!text.ends_with('%') || !rate || rate->isNegative() || *rate > Rate::whole(100))
        refuse(Cause::NotLike, text, "10%");
    return *rate;
}

Rate daysIn(std::string_view text)
{
    const std::optional<Span> span = Span::parse(text);
    if (!span || span->unit != Span::Unit::Days)
        refuse(Cause::NotLike, text, "120d");
    return Rate::whole(span->count);
}

Condition conditionIn(std::string_view text)
{
    const bool negated = text.starts_with("not ");
    const std::string_view plain = negated ? stripped(text.substr(4)) : text;
    const std::size_t nameEnd = std::min(plain.find_first_of(" <>=!"), plain.size());
    std::vector<AttributeWord> usable;
    std::ranges::copy_if(attributes(), std::back_inserter(usable), &AttributeWord::selects);
    const auto& word = wordIn<AttributeWord>(usable, plain.substr(0, nameEnd));
    const std::string_view rest = stripped(plain.substr(nameEnd));
    if (word.type == ValueType::Flag && rest.empty())
        return {word.value, negated ? Comparison::IsNot : Comparison::Is};
    if (word.type == ValueType::Flag || negated || rest.empty())
        refuse(Cause::NotLike, text, "illiquid, not withdrawable, rating < BBB");

    const std::size_t signEnd = std::min(rest.find_first_not_of("<>=!"), rest.size());
    const std::string_view sign = rest.substr(0, signEnd);
    Condition condition{word.value,
                        wordIn(word.type == ValueType::Choice ? comparisons().first(2) : comparisons(), sign).value,
                        std::string(stripped(rest.substr(signEnd)))};
    if (word.type == ValueType::Choice)
        condition.value = wordIn(choicesOf(word.value), condition.value).key;
    else if (word.type == ValueType::Duration)
        spanIn(condition.value);
    else if (word.type == ValueType::Rating && !rankOf(condition.value))
        refuse(Cause::NotLike, condition.value, "AAA, AA+, BBB");
    else if (word.type == ValueType::Number && !Amount::parse(condition.value))
        refuse(Cause::NotANumber, condition.value);
    return condition;
}

Part partIn(std::string_view text, bool subtracts)
{
    const auto [head, tail] = cut(text, "[");
    const auto [first, second] = cut(head, " of ");
    Part part{subtracts, second.empty() ? Measure::Value : wordIn(measures(), first).value,
              wordIn(classes(), second.empty() ? first : second).value};
    if (head != stripped(text) &&
        (tail.size() < 2 || tail.find_first_of("[]") != tail.size() - 1 || tail.back() != ']'))
        refuse(Cause::NotLike, stripped(text), "abs[rating < BBB]");
    for (const std::string_view condition : pieces(tail.substr(0, tail.find(']')), ","))
        part.conditions.push_back(conditionIn(condition));
    return part;
}

Selection selectionIn(std::string_view text)
{
    Selection selection;
    std::size_t start = 0;
    bool inBrackets = false;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (at == text.size() || (!inBrackets && (text[at] == '+' || text[at] == '-'))) {
            selection.push_back(partIn(text.substr(start, at - start), start > 0 && text[start - 1] == '-'));
            start = at + 1;
        } else if (text[at] == '[' || text[at] == ']') {
            inBrackets = text[at] == '[';
        }
    }
    return selection;
}

Tier tierWhen(Rate bound, std::string_view conditions)
{
    Tier tier{bound};
    for (const std::string_view condition : pieces(conditions, ",")) {
        if (isOneOf(condition, {"open", "closed"}))
            tier.open = condition == "open";
        else if (condition == "pool")
            tier.withPool = true;
        else if (condition.starts_with("holds "))
            tier.holds = wordIn(classes(), stripped(condition.substr(6))).value;
        else if (cut(condition, ">").first == "top10")
            tier.topTenAbove = percentIn(cut(condition, ">").second);
        else
            refuse(Cause::UnknownWord, condition, "open, closed, pool, holds future, top10 > 20%");
    }
    return tier;
}

std::vector<Tier> tiersIn(std::string_view text, bool inDays)
{
    std::vector<Tier> tiers;
    for (const std::string_view tier : pieces(text, ";")) {
        const auto [bound, conditions] = cut(tier, " if ");
        tiers.push_back(tierWhen(inDays ? daysIn(bound) : percentIn(bound), conditions));
    }
    return tiers;
}

Cure cureIn(std::string_view text)
{
    if (isOneOf(text, {"none", "no_new_purchases"}))
        return {text == "none" ? Cure::Kind::None : Cure::Kind::NoNewPurchases};
    const auto [span, event] = cut(text, " after ");
    if (!Span::parse(span) || !isOneOf(event, {"", "downgrade", "tradable"}))
        refuse(Cause::NotLike, text, "10td, none, no_new_purchases, 3m after downgrade, 10td after tradable");
    return {event.empty()          ? Cure::Kind::AfterBreach
            : event == "downgrade" ? Cure::Kind::AfterDowngrade
                                   : Cure::Kind::AfterTradable,
            spanIn(span)};
}

void readHoldings(Limit& limit, std::string_view text)
{
    if (const Named<Formula>* formula = entryNamed(formulas().subspan(1), text))
        limit.formula = formula->value;
    else
        limit.holdings = selectionIn(text);
}

void readBase(Limit& limit, std::string_view text)
{
    const auto named = bases().first(bases().size() - 1);
    if (text.find_first_of(" [+") == text.npos && entryNamed(classes(), text) == nullptr) {
        limit.of = wordIn(named, text).value;
    } else {
        limit.of = Base::Holdings;
        limit.ofHoldings = selectionIn(text);
    }
}

void readExemptions(Limit& limit, std::string_view text)
{
    for (const std::string_view piece : pieces(text, ";")) {
        const auto [period, margin] = cut(piece, " ");
        if (piece == "heavy_redemptions")
            limit.exceptHeavyRedemptions = true;
        else
            limit.exemptions.push_back({wordIn(periodKinds(), period).value, margin.empty() ? Span() : spanIn(margin)});
    }
}

void read(Limit& limit, const std::string& key, std::string_view text, bool inDays)
{
    if (isOneOf(key, {"id", "item", "clause"}))
        (key == "id" ? limit.id : key == "item" ? limit.item : limit.clause) = text;
    else if (isOneOf(key, {"holdings", "forbids"}))
        readHoldings(limit, text);
    else if (key == "when")
        limit.atMost = {tierWhen({}, text)};
    else if (key == "per")
        limit.per = wordIn(groupings(), text).value;
    else if (key == "across")
        limit.across = wordIn(reaches(), text).value;
    else if (key == "of")
        readBase(limit, text);
    else if (isOneOf(key, {"at_least", "at_most"}))
        (key == "at_least" ? limit.atLeast : limit.atMost) = tiersIn(text, inDays);
    else if (key == "except")
        readExemptions(limit, text);
    else if (key == "from" && isOneOf(text, {"start", "build_up"}))
        limit.fromStart = text == "start";
    else if (key == "from")
        refuse(Cause::UnknownWord, text, "start, build_up");
    else if (key == "cure")
        limit.cure = cureIn(text);
    else if (key == "warn_at")
        limit.warnAt = percentIn(text);
    else
        refuse(Cause::UnknownTerm, key);
}

/// Keys that are each sound may still make no limit together.
Problems misfitsOf(const Limit& limit, const LimitText& text)
{
    Problems problems;
    const auto need = [&](bool met, const char* key) {
        if (!met)
            problems.push_back({.cause = Cause::MissingValue, .column = key});
    };
    const auto fit = [&](bool fits, const char* key, const char* other) {
        if (!fits)
            problems.push_back({.cause = Cause::DoesNotGoWith, .column = key, .expected = other});
    };
    need(!limit.id.empty(), "id");
    need(!limit.clause.empty(), "clause");
    if (text.contains("forbids")) {
        for (const char* key : {"holdings", "of", "at_least", "at_most"})
            fit(!text.contains(key), key, "forbids");
        fit(!limit.isInDays(), "forbids", "average_maturity, average_life");
    } else {
        need(text.contains("holdings"), "holdings");
        need(!limit.atLeast.empty() || !limit.atMost.empty(), "at_most");
        need(limit.isInDays() || limit.of != Base::None, "of");
        fit(!text.contains("when"), "when", "holdings");
    }
    if (limit.formula != Formula::Sum)
        fit(limit.per == Grouping::None && limit.across == Reach::OneFund && limit.of == Base::None, "holdings",
            "per, across, of");
    const bool byParty = limit.per >= Grouping::ByIssuer && limit.per <= Grouping::BySeller;
    if (limit.of == Base::IssueSize || limit.of == Base::FundNetAssets)
        fit(limit.per == Grouping::BySecurity, "of", "per ≠ security");
    else if (limit.of == Base::ProtectedFace)
        fit(limit.per == Grouping::ByUnderlying, "of", "per ≠ underlying");
    else if (limit.of >= Base::TradableShares)
        fit(byParty, "of", "per ≠ issuer, originator, bank");
    else
        fit(limit.across == Reach::OneFund, "across", "of = net_assets, total_assets…");
    const bool isCount = limit.of >= Base::IssueSize && limit.of <= Base::OriginatorIssues;
    const auto counts = [](const Part& part) { return part.measure == Measure::Units; };
    if (limit.of != Base::None && limit.of != Base::Holdings)
        fit(isCount ? std::ranges::all_of(limit.holdings, counts) : std::ranges::none_of(limit.holdings, counts), "of",
            isCount ? "value of …" : "quantity of …");
    if (limit.cure.kind > Cure::Kind::AfterBreach)
        fit(limit.per == Grouping::BySecurity, "cure", "per ≠ security");
    if (!limit.atLeast.empty() && !limit.atMost.empty())
        fit(limit.atLeast[0].bound <= limit.atMost[0].bound, "at_least", "at_most");
    return problems;
}

} // namespace

Checked<Limit> parseLimit(const LimitText& text, Cure usualCure)
{
    Limit limit{.cure = usualCure};
    if (const auto banned = text.find("forbids"); banned != text.end()) {
        limit.per = entryNamed(formulas(), banned->second) != nullptr ? Grouping::None : Grouping::BySecurity;
        limit.atMost = {Tier()};
        limit.fromStart = true;
        limit.cure = {};
    }
    const bool inDays = text.contains("holdings") && text.at("holdings").starts_with("average_");
    Problems problems;
    for (const auto& [key, value] : text) {
        try {
            read(limit, key, stripped(value), inDays);
        } catch (Problem& problem) {
            problem.column = key;
            problems.push_back(problem);
        }
    }
    if (problems.empty())
        problems = misfitsOf(limit, text);
    if (!problems.empty())
        return fail(problems);
    if (limit.item.empty())
        limit.item = limit.clause;
    return limit;
}

Checked<Cure> parseCure(std::string_view text)
{
    try {
        return cureIn(text);
    } catch (const Problem& problem) {
        return fail(Problems{problem});
    }
}

Checked<Limit> unpackedLimit(std::string_view text)
{
    LimitText keys;
    for (const std::string_view line : pieces(text, "\n"))
        keys.emplace(cut(line, ":"));
    return parseLimit(keys);
}

} // namespace tuoguan::limits
