#include "domain/money/exact.h"
#include "models/formats/sheet/text.h"
#include "models/formats/valuation/foot_labels.h"
#include "models/formats/valuation/parts.h"

namespace tuoguan {
namespace {

template <class Number>
struct Stated
{
    std::optional<Number> figure;
    int row = 0;
    bool isProper = false; // Found where such a figure belongs.
};

/// What the foot of the table says of the fund or of one class.
struct Statement
{
    Stated<Money> totalAssets;
    Stated<Money> totalLiabilities;
    Stated<Money> netAssets;
    Stated<Quantity> units;
    Stated<Price> nav;
    Stated<Price> income;
    Stated<Rate> yield;
    Stated<Rate> deviation;
};

/// Reads a figure from a row of the foot. A figure in its proper column beats one found elsewhere on any row.
class FootRow
{
public:
    FootRow(const Sheet& sheet, std::size_t row, const Labelled& label, Problems& problems)
        : m_sheet(sheet), m_row(row), m_label(label), m_problems(problems)
    {
    }

    /// The first of `columns` is the proper one.
    template <class Number>
    void take(Stated<Number>& stated, std::initializer_list<Layout::Column> columns)
    {
        const int number = static_cast<int>(m_row) + 1;
        if (stated.row == 0)
            stated.row = number;
        if (const auto figure = numberIn<Number>({m_label.inlineFigure}); figure && !stated.isProper)
            stated = {*figure, number, true};
        for (const Layout::Column& column : columns) {
            const bool isProper = &column == columns.begin();
            // Some systems print 0 for a blank, so a zero gives way too.
            const bool isKnown = stated.figure && !stated.figure->isZero();
            if (stated.isProper || (isKnown && !isProper) || repeatsLabel(column))
                continue;
            Problems ignored;
            const auto figure =
                figureAt<Number>(m_sheet, m_row, column, isProper || !stated.figure ? m_problems : ignored);
            if (figure && (!stated.figure || !figure->isZero()))
                stated = {figure, number, isProper && !figure->isZero()};
        }
    }

    /// A bare figure is in percent. Only a yield, with no percent sign in its row, can be told for a fraction by its
    /// size.
    void takePercentage(Stated<Rate>& stated, std::initializer_list<Layout::Column> columns, bool mayBeFraction)
    {
        if (stated.figure)
            return;
        take(stated, columns);
        const Row& cells = m_sheet.rows[m_row];
        const auto isSigned = [](const Cell& cell) {
            return folded(cell.text).ends_with('%') && numberIn<Rate>(cell, ExtraPlaces::Round);
        };
        if (!stated.figure || std::ranges::any_of(cells, isSigned))
            return;
        const bool isLabelled =
            std::ranges::any_of(cells, [](const Cell& cell) { return containsAny(folded(cell.text), {"%"}); });
        if (isLabelled || !mayBeFraction || stated.figure->abs() >= Rate::parse("0.2").value())
            stated.figure = (*stated.figure / 100).rounded<Rate>();
    }

private:
    /// As the cells under a merged one may.
    [[nodiscard]] bool repeatsLabel(const Layout::Column& column) const
    {
        return labelIn(folded(cellAt(m_sheet.rows[m_row], column.index).text)).has_value();
    }

    const Sheet& m_sheet;
    std::size_t m_row;
    const Labelled& m_label;
    Problems& m_problems;
};

/// A label stands under the names where the code is blank, a row's number, or a top-level account of capital.
bool leavesLabelToName(const Cell& cell)
{
    const std::string code = codeIn(cell);
    return isBlank(cell) || (isDigits(code) && (code.size() < 4 || (code.size() == 4 && code[0] > '3')));
}

std::map<std::string, Statement> statementsIn(const Sheet& sheet, const Layout& layout, Problems& problems)
{
    std::map<std::string, Statement> statements;
    for (std::size_t row = layout.firstRow; row < sheet.rows.size(); ++row) {
        const Cell& code = cellAt(sheet.rows[row], layout.code.index);
        // Most rows are accounts of assets and liabilities.
        if (code.text.size() > 4 && code.text[0] <= '3' && isDigits(std::string_view(code.text).substr(0, 4)) &&
            isAscii(code.text))
            continue;
        const bool inNameColumn = leavesLabelToName(code);
        const auto label = labelIn(folded((inNameColumn ? cellAt(sheet.rows[row], layout.name.index) : code).text));
        if (!label)
            continue;
        const Layout::Column beside = inNameColumn ? layout.quantity : layout.name;
        FootRow foot(sheet, row, *label, problems);
        Statement& statement = statements[label->letter];
        switch (label->figure) {
        case Figure::TotalAssets: foot.take(statement.totalAssets, {layout.value, beside}); break;
        case Figure::TotalLiabilities: foot.take(statement.totalLiabilities, {layout.value, beside}); break;
        case Figure::NetAssets: foot.take(statement.netAssets, {layout.value, beside}); break;
        case Figure::Units: foot.take(statement.units, {layout.quantity, layout.value, beside, layout.cost}); break;
        case Figure::Nav: foot.take(statement.nav, {beside, layout.value, layout.quantity}); break;
        case Figure::Income: foot.take(statement.income, {beside, layout.value, layout.quantity}); break;
        case Figure::Yield: foot.takePercentage(statement.yield, {beside, layout.value, layout.quantity}, true); break;
        case Figure::Deviation:
            foot.takePercentage(statement.deviation, {beside, layout.value, layout.quantity}, false);
            break;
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
    for (const auto& [letter, stated] : classes) {
        if (stated.income.figure || stated.yield.figure)
            table.incomes[letter] = {stated.income.figure, stated.yield.figure,
                                     std::max(stated.income.row, stated.yield.row)};
    }
    if (table.incomes.size() > 1)
        table.incomes.erase("");
    const Statement fund = classes[""];
    table.deviation = fund.deviation.figure;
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
