#include "models/tables/grid.h"

#include "models/formats/sheet/sheet_writer.h"

#include <QCollator>

namespace tuoguan {
namespace {

/// By their digits, since they may be of any size and precision.
bool isLess(std::string_view one, std::string_view other)
{
    if (one.starts_with('-') || other.starts_with('-'))
        return one.starts_with('-') && (!other.starts_with('-') || isLess(other.substr(1), one.substr(1)));
    const auto key = [](std::string_view digits) {
        return std::pair(std::min(digits.find('.'), digits.size()), digits);
    };
    return key(one) < key(other);
}

} // namespace

GridCell GridCell::figure(std::string decimal)
{
    GridCell cell(grouped(decimal));
    cell.number = std::move(decimal);
    return cell;
}

bool GridCell::sortsBefore(const GridCell& other) const
{
    if (number.empty() != other.number.empty())
        return number.empty();
    if (!number.empty())
        return isLess(number, other.number);
    thread_local const QCollator pinyin{QLocale(QLocale::Chinese, QLocale::China)};
    return order != other.order ? order < other.order : pinyin.compare(text, other.text) < 0;
}

Grid::Line& Grid::add(std::initializer_list<GridCell> cells)
{
    return lines.emplace_back(Line{cells});
}

const GridCell& Grid::at(std::size_t line, std::size_t column) const
{
    static const GridCell blank;
    return column < lines.at(line).cells.size() ? lines[line].cells[column] : blank;
}

bool Grid::holdsFigures(std::size_t column) const
{
    return std::ranges::any_of(
        lines, [&](const Line& line) { return column < line.cells.size() && !line.cells[column].number.empty(); });
}

std::vector<Row> Grid::rows(const std::vector<std::size_t>& which) const
{
    std::vector<Row> all(1);
    for (const QString& heading : headings)
        all[0].push_back({heading.toStdString()});
    for (const std::size_t line : which) {
        Row& row = all.emplace_back();
        for (const GridCell& cell : lines.at(line).cells)
            row.push_back(cell.number.empty() ? Cell{cell.text.toStdString()} : Cell{cell.number, true});
    }
    return all;
}

QString Grid::printed() const
{
    std::vector<QString> text(lines.size() + 1);
    for (std::size_t column = 0; column < static_cast<std::size_t>(headings.size()); ++column) {
        std::vector<QString> cells{headings[static_cast<qsizetype>(column)]};
        for (std::size_t line = 0; line < lines.size(); ++line)
            cells.push_back(at(line, column).text);
        const auto widthOf = [](const QString& cell) {
            return static_cast<qsizetype>(displayWidth(cell.toStdString()));
        };
        const qsizetype width = widthOf(*std::ranges::max_element(cells, {}, widthOf));
        const bool toRight = holdsFigures(column);
        for (std::size_t line = 0; line < cells.size(); ++line) {
            const QString padding(width - widthOf(cells[line]), ' ');
            text[line] += (toRight ? padding + cells[line] : cells[line] + padding) + "  ";
        }
    }
    QString whole;
    for (QString& line : text) {
        // A file's control characters must not reach the terminal.
        std::ranges::replace_if(
            line, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(' '));
        while (line.endsWith(' '))
            line.chop(1);
        whole += line + '\n';
    }
    return whole;
}

} // namespace tuoguan
