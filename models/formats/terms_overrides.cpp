#include "models/formats/terms_file.h"

namespace tuoguan {
namespace {

Checked<Terms> baseTerms(const std::string& name, const TermOverrides& overrides)
{
    if (const auto own = overrides.find(ownTermsKey); own != overrides.end())
        return readTerms(own->second, name);
    const auto found = std::ranges::find(termsTemplates(), name, &Terms::templateName);
    if (found != termsTemplates().end())
        return *found;
    std::string known;
    for (const Terms& terms : termsTemplates())
        known.append(known.empty() ? "" : ", ").append(terms.templateName);
    return fail(Problems{{.cause = Cause::UnknownTemplate, .found = name, .expected = known}});
}

Problems changeLimit(limits::Rulebook& rules, const std::string& id, const std::string& text)
{
    const auto found = std::ranges::find(rules.limits, id, &limits::Limit::id);
    if (text.empty()) {
        if (found != rules.limits.end())
            rules.limits.erase(found);
        return {};
    }
    const Checked<limits::Limit> limit = limits::unpackedLimit(text);
    if (!limit)
        return limit.error();
    if (limit->id != id || std::ranges::count(rules.attestations, id, &limits::Attestation::id) > 0)
        return {{.cause = Cause::RepeatedId, .found = limit->id}};
    (found != rules.limits.end() ? *found : rules.limits.emplace_back()) = *limit;
    return {};
}

std::optional<Cause> applyRate(Terms& terms, const std::string& key, const std::string& value)
{
    const auto rate = Rate::parse(value);
    if (!rate || !isPlausibleRate(*rate))
        return Cause::BadTerms;
    const std::map<std::string_view, std::optional<Rate>*> rates{{"management_rate", &terms.management.rate},
                                                                 {"custody_rate", &terms.custody.rate},
                                                                 {"bank_rate", &terms.bankRate},
                                                                 {"report_from", &terms.review.reportFrom},
                                                                 {"announce_from", &terms.review.announceFrom}};
    if (constexpr std::string_view sales = "sales_rate_"; key.starts_with(sales))
        terms.salesRates[key.substr(sales.size())] = *rate;
    else if (rates.contains(key))
        *rates.at(key) = *rate;
    else
        return Cause::UnknownTerm;
    return std::nullopt;
}

std::optional<Cause> applyOverride(Terms& terms, const std::string& key, const std::string& value)
{
    const auto among = [&](std::string_view one, std::string_view other) {
        return value == one || value == other ? std::nullopt : std::optional(Cause::BadTerms);
    };
    if (key == "class_split") {
        terms.classSplit = value == "units" ? ClassSplit::ByUnits : ClassSplit::ByNetAssets;
        return among("units", "net_assets");
    }
    if (key == "working_days") {
        terms.workingDays = value == "statutory" ? DayCount::Statutory : DayCount::Trading;
        return among("statutory", "trading");
    }
    if (key == "bonds_in_limits") {
        terms.limitsCountInterest = value == "with_interest";
        return among("with_interest", "clean");
    }
    if (key == "effective_date")
        return (terms.effectiveDate = Date::fromIso(value)) ? std::nullopt : std::optional(Cause::InvalidDate);
    if (isOneOf(key, {"nav_decimals", "error_decimals"})) {
        if (value.size() != 1 || value[0] < '2' || value[0] > '8')
            return Cause::BadTerms;
        (key == "nav_decimals" ? terms.navDecimals : terms.review.errorDecimals) = value[0] - '0';
        return std::nullopt;
    }
    return key == ownTermsKey ? std::nullopt : applyRate(terms, key, value);
}

} // namespace

bool isPlausibleRate(Rate rate)
{
    return !rate.isNegative() && rate < Rate::parse("0.1").value();
}

std::map<std::string, std::array<std::string, 2>> choicesIn(const Terms& terms)
{
    const auto either = [](bool isFirst, const std::string& first, const std::string& second) {
        return isFirst ? std::array{first, second} : std::array{second, first};
    };
    return {{"class_split", either(terms.classSplit == ClassSplit::ByUnits, "units", "net_assets")},
            {"working_days", either(terms.workingDays == DayCount::Statutory, "statutory", "trading")},
            {"bonds_in_limits", either(terms.limitsCountInterest, "with_interest", "clean")}};
}

Checked<Terms> termsOf(const std::string& templateName, const TermOverrides& overrides)
{
    Checked<Terms> terms = baseTerms(templateName, overrides);
    if (!terms)
        return terms;
    Problems problems;
    std::shared_ptr<limits::Rulebook> amended;
    for (const auto& [key, value] : overrides) {
        if (key.starts_with(limitKey)) {
            if (!amended)
                terms->rules = amended = std::make_shared<limits::Rulebook>(*terms->rules);
            std::ranges::copy(changeLimit(*amended, key.substr(limitKey.size()), value), std::back_inserter(problems));
        } else if (const std::optional<Cause> cause = applyOverride(*terms, key, value)) {
            problems.push_back({.cause = *cause, .column = key, .found = value});
        }
    }
    return problems.empty() ? terms : fail(problems);
}

} // namespace tuoguan
