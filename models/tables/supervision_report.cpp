#include "models/tables/limit_grids.h"
#include "models/tables/wording/limit_findings.h"

#include <numeric>

namespace tuoguan {
namespace {

std::vector<QStringList> tableOf(const Grid& grid, std::initializer_list<std::size_t> columns)
{
    std::vector<QStringList> table(grid.lines.size() + 1);
    for (const std::size_t column : columns) {
        table[0] << grid.headings[static_cast<qsizetype>(column)];
        for (std::size_t line = 0; line < grid.lines.size(); ++line)
            table[line + 1] << grid.at(line, column).text;
    }
    return table;
}

/// Every fund's lines under one heading, each with its fund and day first.
Grid readingsOfAll(const std::vector<desk::LimitsView>& funds, limits::State atLeastAsBad)
{
    Grid all = readingsGrid({}, {});
    all.headings = QStringList{Text::tr("Code"), Text::tr("Fund"), Text::tr("Tested on")} + all.headings;
    for (const desk::LimitsView& fund : funds) {
        std::vector<limits::Reading> readings = fund.readings;
        std::erase_if(readings, [&](const limits::Reading& one) { return one.state > atLeastAsBad; });
        sortWorstFirst(readings);
        Grid own = readingsGrid(*fund.rules, readings, fund.breaches);
        if (!fund.isCurrent)
            own.lines.insert(own.lines.begin(), {{GridCell(Text::tr("Not yet tested"))}});
        for (Grid::Line& line : own.lines) {
            line.cells.insert(line.cells.begin(), {fund.fund.code, fund.fund.name, fund.day});
            all.lines.push_back(std::move(line));
        }
    }
    return all;
}

} // namespace

Letter supervisionReport(const std::vector<desk::LimitsView>& funds, Date day, const std::string& custodian)
{
    std::vector<desk::BreachLine> breaches;
    for (const desk::LimitsView& fund : funds)
        breaches.insert(breaches.end(), fund.breaches.begin(), fund.breaches.end());
    Letter letter{.title = Text::tr("Daily supervision report"),
                  .footnote = Text::tr("We see only the funds in our custody."),
                  .isWide = true};
    const QString summary =
        Text::tr("Funds: %1, of which not yet tested: %2. Breaches standing: %3, of which overdue: %4.")
            .arg(funds.size())
            .arg(std::ranges::count(funds, false, &desk::LimitsView::isCurrent))
            .arg(breaches.size())
            .arg(std::ranges::count_if(breaches, &desk::BreachLine::isOverdue));
    letter.sections.push_back({{},
                               {shown(custodian) + "  " + shown(day), summary},
                               tableOf(limitsOverviewGrid(funds, day), {0, 1, 2, 3, 4, 5, 6, 7}),
                               4});
    if (!breaches.empty())
        letter.sections.push_back(
            {Text::tr("Breaches"), {}, tableOf(breachesGrid(breaches), {0, 1, 2, 11, 3, 4, 7, 8, 5, 9}), 8});
    if (const Grid watched = readingsOfAll(funds, limits::State::Warning); !watched.lines.empty())
        letter.sections.push_back(
            {Text::tr("Limits that need a look"), {}, tableOf(watched, {3, 0, 4, 5, 6, 10, 7, 8}), 6});
    letter.sections.push_back({{}, {Text::tr("Officer: ____________    Supervisor: ____________")}});
    return letter;
}

std::vector<Row> supervisionRows(const std::vector<desk::LimitsView>& funds)
{
    const Grid grid = readingsOfAll(funds, limits::State::NotInForce);
    std::vector<std::size_t> lines(grid.lines.size());
    std::iota(lines.begin(), lines.end(), 0);
    return grid.rows(lines);
}

} // namespace tuoguan
