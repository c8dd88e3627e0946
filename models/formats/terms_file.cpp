#include "models/formats/terms_file.h"

#include "domain/base/words.h"

#include <QDir>

#include <toml++/toml.h>

namespace tuoguan {
namespace {

// What ships with the program is ours and is tested, so a fault in it throws.
toml::table resource(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::logic_error("a resource is missing");
    return toml::parse(file.readAll().toStdString());
}

using Node = toml::node_view<const toml::node>;

std::string textAt(Node node)
{
    return node.value_or(std::string());
}

/// Rates are written as strings, because a TOML float is a double.
std::optional<Rate> rateAt(Node node)
{
    return node ? std::optional(Rate::parse(textAt(node)).value()) : std::nullopt;
}

FeeTerm feeAt(Node fee)
{
    const std::string excludes = textAt(fee["excludes"]);
    return {rateAt(fee["rate"]),
            excludes == "own_managed_funds"     ? FeeExclusion::OwnManagedFunds
            : excludes == "own_custodied_funds" ? FeeExclusion::OwnCustodiedFunds
                                                : FeeExclusion::None,
            textAt(fee["clause"])};
}

Terms templateIn(const QFileInfo& file)
{
    const toml::table table = resource(file.filePath());
    Terms terms{.templateName = file.baseName().toStdString(),
                .title = textAt(table["title"]),
                .englishTitle = textAt(table["english_title"]),
                .management = feeAt(table["management_fee"]),
                .custody = feeAt(table["custody_fee"]),
                .salesClause = textAt(table["sales_fee"]["clause"]),
                .navDecimals = table["nav"]["decimals"].value<int>(),
                .navClause = textAt(table["nav"]["clause"]),
                .fullPriceClause = textAt(table["nav"]["convertible_full_price_clause"]),
                .review = {.errorDecimals = table["review"]["error_decimals"].value<int>(),
                           .reportFrom = rateAt(table["review"]["report_from"]),
                           .announceFrom = rateAt(table["review"]["announce_from"]),
                           .clause = textAt(table["review"]["clause"]),
                           .dissentClause = textAt(table["review"]["dissent_clause"])}};
    if (textAt(table["nav"]["basis"]) == "amortised_cost")
        terms.basis = ValuationBasis::AmortisedCost;
    if (const toml::table* rates = table["sales_fee"]["rates"].as_table()) {
        for (const auto& [letter, rate] : *rates)
            terms.salesRates[std::string(letter.str())] = rateAt(Node(rate)).value();
    }
    return terms;
}

std::optional<Cause> applyOverride(Terms& terms, const std::string& key, const std::string& value)
{
    if (key == "class_split") {
        terms.classSplit = value == "units" ? ClassSplit::ByUnits : ClassSplit::ByNetAssets;
        return isOneOf(value, {"units", "net_assets"}) ? std::nullopt : std::optional(Cause::BadTerms);
    }
    if (isOneOf(key, {"nav_decimals", "error_decimals"})) {
        if (value.size() != 1 || value[0] < '2' || value[0] > '8')
            return Cause::BadTerms;
        (key == "nav_decimals" ? terms.navDecimals : terms.review.errorDecimals) = value[0] - '0';
        return std::nullopt;
    }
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

CalendarYear yearAt(int number, Node node)
{
    const auto lists = [&](const char* key, Date day) {
        return textAt(node[key]).find(day.iso().substr(5)) != std::string::npos;
    };
    CalendarYear year{number, node["provisional"].value_or(false)};
    for (Date day(number, 1, 1); day.year() == number; ++day) {
        const bool ordinary = !day.isWeekend() && !lists("holidays", day);
        year.set(day, ordinary && !lists("exchange_closed", day), ordinary || lists("working_weekends", day));
    }
    return year;
}

} // namespace

bool isPlausibleRate(Rate rate)
{
    return !rate.isNegative() && rate < Rate::parse("0.1").value();
}

const std::vector<Terms>& termsTemplates()
{
    static const std::vector<Terms> templates = [] {
        std::vector<Terms> all;
        for (const QFileInfo& file : QDir(":/terms").entryInfoList(QDir::Files, QDir::Name))
            all.push_back(templateIn(file));
        return all;
    }();
    return templates;
}

Checked<Terms> termsOf(const std::string& templateName, const TermOverrides& overrides)
{
    const auto found = std::ranges::find(termsTemplates(), templateName, &Terms::templateName);
    if (found == termsTemplates().end()) {
        std::string known;
        for (const Terms& terms : termsTemplates())
            known.append(known.empty() ? "" : ", ").append(terms.templateName);
        return fail(Problems{{.cause = Cause::UnknownTemplate, .found = templateName, .expected = known}});
    }
    Terms terms = *found;
    Problems problems;
    for (const auto& [key, value] : overrides) {
        if (const std::optional<Cause> cause = applyOverride(terms, key, value))
            problems.push_back({.cause = *cause, .column = key, .found = value});
    }
    if (!problems.empty())
        return fail(problems);
    return terms;
}

const Calendar& shippedCalendar()
{
    static const Calendar calendar = [] {
        Calendar all;
        const toml::table table = resource(":/calendar.toml");
        for (const auto& [year, days] : table)
            all.add(yearAt(std::stoi(std::string(year.str())), Node(days)));
        return all;
    }();
    return calendar;
}

} // namespace tuoguan
