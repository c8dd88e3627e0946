#include "views/widgets/grid_layout.h"

#include "views/widgets/look.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

#include <numeric>

namespace tuoguan {
namespace {

class GridDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const int share = index.data(GridModel::BarRole).toInt();
        if (share < 0)
            return;
        const auto tone = static_cast<Tone>(index.data(GridModel::BarToneRole).toInt());
        QRect bar(option.rect.left() + 6, option.rect.bottom() - 4, option.rect.width() - 12, 3);
        painter->fillRect(bar, option.palette.mid());
        bar.setWidth(bar.width() * share / 100);
        painter->fillRect(bar, QColor(tone == Tone::Bad ? "#c4362e" : tone == Tone::Warning ? "#e09112" : "#5b8fd0"));
    }

    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->font.setBold(index.data(GridModel::StrongRole).toBool());
        option->fontMetrics = QFontMetrics(option->font);
        if (const auto tone = static_cast<Tone>(index.data(GridModel::ToneRole).toInt()); tone != Tone::Plain) {
            option->icon = iconOf(tone);
            option->features |= QStyleOptionViewItem::HasDecoration;
            option->decorationSize = {16, 16};
        }
    }
};

/// In half-widths. Shaping a text costs a thousand times as much, so only the longest by this are measured.
qsizetype roughWidth(const GridCell& cell, bool isStrong)
{
    // A Chinese character is three bytes and two half-widths.
    const qsizetype halves = (cell.text.size() + cell.text.toUtf8().size()) / 2;
    return halves + (isStrong ? halves / 10 + 1 : 0) + (cell.tone != Tone::Plain ? 3 : 0);
}

} // namespace

QAbstractItemDelegate* makeGridDelegate(QObject* parent)
{
    return new GridDelegate(parent);
}

std::vector<int> wholeWidths(const QTableView& table, const GridModel& model)
{
    constexpr std::size_t mostMeasured = 12;
    const Grid& grid = model.grid();
    QHeaderView* header = table.horizontalHeader();
    // The header would leave room in every column for a sort arrow.
    header->setSortIndicatorShown(false);
    std::vector<int> widths;
    for (int column = 0; column < model.columnCount(); ++column) {
        std::multimap<qsizetype, int> longest;
        int row = 0;
        for (const std::size_t line : model.shownLines()) {
            const qsizetype rough =
                roughWidth(grid.at(line, static_cast<std::size_t>(column)), grid.lines[line].isStrong);
            if (longest.size() < mostMeasured || rough > longest.begin()->first)
                longest.emplace(rough, row);
            if (longest.size() > mostMeasured)
                longest.erase(longest.begin());
            ++row;
        }
        int width = header->sectionSizeHint(column);
        for (const auto& one : longest)
            width = std::max(width, table.sizeHintForIndex(model.index(one.second, column)).width());
        widths.push_back(table.isColumnHidden(column) ? 0 : width + 2);
    }
    header->setSortIndicatorShown(true);
    return widths;
}

std::vector<int> fittedWidths(const std::vector<int>& whole, const GridModel& model, int room)
{
    // The last column is usually the one that explains.
    const auto widthsUpTo = [&](int widestText) {
        std::vector<int> widths = whole;
        for (std::size_t column = 0; column < widths.size(); ++column)
            widths[column] =
                model.holdsFigures(column)
                    ? widths[column]
                    : std::min(widths[column], column + 1 == widths.size()
                                                   ? std::max(widestText, std::min(2 * widestText - 130, 420))
                                                   : widestText);
        return widths;
    };
    const auto spareWith = [&](const std::vector<int>& widths) {
        return room - std::accumulate(widths.begin(), widths.end(), 0);
    };
    int widestText = room;
    while (widestText > 150 && spareWith(widthsUpTo(widestText)) < 0)
        widestText -= 4;
    std::vector<int> widths = widthsUpTo(widestText);
    const int each = std::clamp(spareWith(widths) / static_cast<int>(widths.size()), 0, 48);
    for (int& width : widths)
        width += width > 0 ? each : 0;
    if (!model.holdsFigures(widths.size() - 1))
        widths.back() += std::max(spareWith(widths), 0);
    return widths;
}

} // namespace tuoguan
