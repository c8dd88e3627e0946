#pragma once

#include "domain/accounts/chart.h"
#include "models/formats/sheet/sheet.h"
#include "models/tables/wording/text.h"

#include <QStringList>

namespace tuoguan {

/// A view shows a tone as an icon beside the word, never by colour alone.
enum class Tone : std::uint8_t { Plain, Good, Done, Waiting, Warning, Bad };

struct GridCell
{
    QString text;
    std::string number; // The plain decimal behind a figure, to sort and export by.
    Tone tone = Tone::Plain;
    int order = 0; // Sorts before the text does.
    int bar = -1;  // A share, in percent, to draw behind the figure.
    Tone barTone = Tone::Plain;

    GridCell() = default;
    GridCell(QString words, Tone mood = Tone::Plain) : text(std::move(words)), tone(mood) {}
    GridCell(const std::string& words) : text(shown(words)) {}
    GridCell(Date date) : text(shown(date)) {}
    GridCell(Money amount) : GridCell(figure(amount.text())) {}
    GridCell(Quantity quantity) : GridCell(figure(quantity.text(quantity.scaled() % 10'000 == 0 ? 0 : 2))) {}
    GridCell(Price price) : GridCell(figure(price.text(2))) {}

    /// What is unknown is blank, never zero.
    template <class T>
    GridCell(const std::optional<T>& value) : GridCell(value ? GridCell(*value) : GridCell())
    {
    }

    [[nodiscard]] static GridCell figure(std::string decimal);
    [[nodiscard]] static GridCell count(std::int64_t number) { return figure(std::to_string(number)); }
    [[nodiscard]] static GridCell unlessZero(Money amount) { return amount.isZero() ? GridCell() : GridCell(amount); }
    [[nodiscard]] bool sortsBefore(const GridCell& other) const;
};

/// The one of `all` at an enumerator's place.
template <class Enum>
[[nodiscard]] QString nth(Enum value, const QStringList& all)
{
    return all.at(static_cast<qsizetype>(value));
}

/// The same, and it sorts by that place.
template <class Enum>
[[nodiscard]] GridCell ranked(Enum value, const std::vector<GridCell>& all)
{
    GridCell cell = all.at(static_cast<std::size_t>(value));
    cell.order = static_cast<int>(value);
    return cell;
}

/// A table as it is shown, computed before any view sees it.
struct Grid
{
    struct Line
    {
        std::vector<GridCell> cells;
        bool isStrong = false;
        // Where the line leads, if anywhere.
        std::optional<Account> account;
        Source source;
    };

    QStringList headings;
    std::vector<Line> lines;

    Line& add(std::initializer_list<GridCell> cells);
    [[nodiscard]] const GridCell& at(std::size_t line, std::size_t column) const;
    [[nodiscard]] bool holdsFigures(std::size_t column) const;
    /// The headings and the lines given, for a spreadsheet.
    [[nodiscard]] std::vector<Row> rows(const std::vector<std::size_t>& which) const;
    /// In aligned columns, for a terminal.
    [[nodiscard]] QString printed() const;
};

} // namespace tuoguan
