#include "models/formats/sheet/text.h"
#include "models/formats/valuation/parts.h"

namespace tuoguan {
namespace {

enum class Figure : std::uint8_t { TotalAssets, TotalLiabilities, NetAssets, Units, Nav };

struct SummaryLabel
{
    std::string_view text;
    Figure figure;
};

// Matched whole, since 单位净值 also ends the labels of yesterday's and the cumulative NAV.
constexpr auto summaryLabels = std::to_array<SummaryLabel>({
    {"资产类合计", Figure::TotalAssets},
    {"资产合计", Figure::TotalAssets},
    {"资产总计", Figure::TotalAssets},
    {"资产总值", Figure::TotalAssets},
    {"负债类合计", Figure::TotalLiabilities},
    {"负债合计", Figure::TotalLiabilities},
    {"负债总计", Figure::TotalLiabilities},
    {"资产净值", Figure::NetAssets},
    {"资产净值合计", Figure::NetAssets},
    {"净资产", Figure::NetAssets},
    {"实收资本", Figure::Units},
    {"实收资本金额", Figure::Units},
    {"实收基金", Figure::Units},
    {"实收信托", Figure::Units},
    {"份额总额", Figure::Units},
    {"总份额", Figure::Units},
    {"单位净值", Figure::Nav},
    {"份额净值", Figure::Nav},
});

struct Labelled
{
    Figure figure;
    std::string letter; // Empty for the fund as a whole.
};

/// The letter before 类, else the capital that ends the name, else the name itself.
std::string classLetterIn(std::string_view text)
{
    if (const std::size_t mark = text.rfind("类"); mark != text.npos && mark > 0 && isCapital(text[mark - 1]))
        return {text[mark - 1]};
    for (const std::string_view ending : {"]", ")", "份额", "级"}) {
        if (text.ends_with(ending))
            text.remove_suffix(ending.size());
    }
    if (!text.empty() && isCapital(text.back()))
        return {text.back()};
    return std::string(text.substr(text.find_last_of(":[(") + 1));
}

std::optional<Labelled> labelIn(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of("-'"), text.size()));
    std::string letter;
    if (!text.empty() && isCapital(text[0]) && text.substr(1).starts_with("类")) {
        letter = text[0];
        text.remove_prefix(1 + std::string_view("类").size());
    }
    for (const std::string_view prefix : {"今日", "基金", "产品", "集合计划", "计划", "委托", "信托"}) {
        if (text.starts_with(prefix))
            text.remove_prefix(prefix.size());
    }
    for (const SummaryLabel& label : summaryLabels) {
        if (!text.starts_with(label.text))
            continue;
        const std::string_view rest = text.substr(label.text.size());
        if (isOneOf(rest, {"", ":", "(元)", "(元):", "(份)", "(份):"}))
            return Labelled{label.figure, letter};
        if (!containsAny(rest, {"%"}) && (startsWithAny(rest, {":", "其中", "(", "[", "_", "-"}) || isCapital(rest[0])))
            return Labelled{label.figure, classLetterIn(rest)};
    }
    return std::nullopt;
}

template <class Number>
struct Stated
{
    std::optional<Number> figure;
    int row = 0;
};

/// What the foot of the table says of the fund or of one class.
struct Statement
{
    Stated<Money> totalAssets;
    Stated<Money> totalLiabilities;
    Stated<Money> netAssets;
    Stated<Quantity> units;
    Stated<Price> nav;
};

std::map<std::string, Statement> statementsIn(const Sheet& sheet, const Layout& layout, Problems& problems)
{
    std::map<std::string, Statement> statements;
    for (std::size_t row = layout.firstRow; row < sheet.rows.size(); ++row) {
        const Cell& code = cellAt(sheet.rows[row], layout.code.index);
        const bool inNameColumn = isBlank(code);
        if (isAccountCode(code.text))
            continue;
        const auto label = labelIn(folded((inNameColumn ? cellAt(sheet.rows[row], layout.name.index) : code).text));
        if (!label)
            continue;
        const Layout::Column beside = inNameColumn ? layout.quantity : layout.name;
        const auto take = [&]<class Number>(Stated<Number>& stated, std::initializer_list<Layout::Column> columns) {
            for (const Layout::Column& column : columns) {
                if (!stated.figure)
                    stated = {figureAt<Number>(sheet, row, column, problems), static_cast<int>(row) + 1};
            }
        };
        Statement& statement = statements[label->letter];
        switch (label->figure) {
        case Figure::TotalAssets: take(statement.totalAssets, {layout.value, beside}); break;
        case Figure::TotalLiabilities: take(statement.totalLiabilities, {layout.value, beside}); break;
        case Figure::NetAssets: take(statement.netAssets, {layout.value, beside}); break;
        case Figure::Units: take(statement.units, {layout.quantity, layout.value, beside}); break;
        case Figure::Nav: take(statement.nav, {beside, layout.value}); break;
        }
    }
    return statements;
}

void addClasses(const std::map<std::string, Statement>& classes, const Statement& fund, ValuationTable& table)
{
    // NAVs alone cannot be held against the fund's net assets, so such a table is read as showing no classes.
    if (std::ranges::none_of(classes, [](const auto& stated) { return stated.second.netAssets.figure.has_value(); }))
        return;
    Money netAssets;
    Quantity units;
    for (const auto& [letter, stated] : classes) {
        const Quantity held = stated.units.figure.value_or(Quantity());
        table.classes.push_back({letter, held, stated.netAssets.figure.value_or(Money()),
                                 held.isZero() ? std::nullopt : stated.nav.figure});
        netAssets += table.classes.back().netAssets;
        units += held;
    }
    if (netAssets != table.netAssets) {
        table.faults.push_back(
            {Cause::ClassesDoNotAddUp, {}, fund.netAssets.row, "资产净值", table.netAssets.text(), netAssets.text()});
    }
    if (!table.units)
        table.units = units;
    else if (units != table.units)
        table.faults.push_back(
            {Cause::ClassesDoNotAddUp, {}, fund.units.row, "实收资本", table.units->text(2), units.text(2)});
}

void checkNav(const ShareClass& stated, int row, ValuationTable& table)
{
    const std::optional<Price> nav = navOf(stated.netAssets, stated.units, table.navDecimals());
    if (nav && stated.nav && nav != stated.nav)
        table.faults.push_back({Cause::NavDoesNotFollow, {}, row, stated.letter, stated.nav->text(4), nav->text(4)});
}

} // namespace

void readSummary(const Sheet& sheet, const Layout& layout, Money accountsTotal, ValuationTable& table,
                 Problems& problems)
{
    std::map<std::string, Statement> classes = statementsIn(sheet, layout, problems);
    const Statement fund = classes[""];
    classes.erase("");
    if (!fund.netAssets.figure) {
        problems.push_back({.cause = Cause::MissingTotal, .row = fund.netAssets.row, .found = "资产净值"});
        return;
    }
    table.totalAssets = fund.totalAssets.figure;
    table.totalLiabilities = fund.totalLiabilities.figure;
    table.netAssets = *fund.netAssets.figure;
    table.units = fund.units.figure;
    table.unitsRow = fund.units.row;
    table.nav = fund.nav.figure ? fund.nav.figure : layout.nav;

    const auto checkNetAssets = [&](Cause cause, Money computed) {
        if (computed != table.netAssets)
            table.faults.push_back({cause, {}, fund.netAssets.row, {}, table.netAssets.text(), computed.text()});
    };
    checkNetAssets(Cause::NetAssetsDoNotAddUp, accountsTotal);
    // How 3xxx is divided between the two totals is a matter of presentation, so only their difference is checked.
    if (table.totalAssets && table.totalLiabilities)
        checkNetAssets(Cause::TotalsDoNotAddUp, *table.totalAssets - *table.totalLiabilities);

    addClasses(classes, fund, table);
    for (const ShareClass& shareClass : table.classes)
        checkNav(shareClass, classes[shareClass.letter].nav.row, table);
    if (table.classes.empty() && table.units)
        checkNav({"", *table.units, table.netAssets, table.nav}, fund.nav.row, table);
}

} // namespace tuoguan
