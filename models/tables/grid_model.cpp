#include "models/tables/grid_model.h"

namespace tuoguan {
namespace {

QVariant alignment(bool toRight)
{
    return static_cast<int>(Qt::AlignVCenter | (toRight ? Qt::AlignRight : Qt::AlignLeft));
}

} // namespace

void GridModel::setGrid(Grid grid)
{
    beginResetModel();
    m_grid = std::move(grid);
    m_figures.clear();
    while (std::ssize(m_figures) < m_grid.headings.size())
        m_figures.push_back(m_grid.holdsFigures(m_figures.size()));
    arrange();
    endResetModel();
}

void GridModel::setFilter(const QString& text)
{
    beginResetModel();
    m_filter = text.trimmed();
    arrange();
    endResetModel();
}

void GridModel::sort(int column, Qt::SortOrder order)
{
    beginResetModel();
    m_sortColumn = column;
    m_sortOrder = order;
    arrange();
    endResetModel();
}

void GridModel::arrange()
{
    const auto matches = [this](const GridCell& cell) {
        return cell.text.contains(m_filter, Qt::CaseInsensitive) || shown(cell.number).contains(m_filter);
    };
    m_shown.clear();
    for (std::size_t line = 0; line < m_grid.lines.size(); ++line) {
        if (m_filter.isEmpty() || std::ranges::any_of(m_grid.lines[line].cells, matches))
            m_shown.push_back(line);
    }
    if (m_sortColumn < 0)
        return;
    std::ranges::stable_sort(m_shown, [this](std::size_t one, std::size_t other) {
        if (m_sortOrder == Qt::DescendingOrder)
            std::swap(one, other);
        const auto column = static_cast<std::size_t>(m_sortColumn);
        return m_grid.at(one, column).sortsBefore(m_grid.at(other, column));
    });
}

int GridModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

int GridModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_grid.headings.size());
}

QVariant GridModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const std::size_t line = m_shown.at(static_cast<std::size_t>(index.row()));
    const GridCell& cell = m_grid.at(line, static_cast<std::size_t>(index.column()));
    switch (role) {
    case Qt::DisplayRole: return cell.text;
    // A tooltip is read as rich text if it looks like it.
    case Qt::ToolTipRole: return cell.text.size() > 16 ? "<p>" + cell.text.toHtmlEscaped() + "</p>" : QVariant();
    case Qt::TextAlignmentRole: return alignment(!cell.number.empty());
    case ToneRole: return static_cast<int>(cell.tone);
    case BarRole: return cell.bar;
    case BarToneRole: return static_cast<int>(cell.barTone);
    case StrongRole: return m_grid.lines[line].isStrong;
    default: return {};
    }
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= m_grid.headings.size())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignment(holdsFigures(static_cast<std::size_t>(section)));
    return role == Qt::DisplayRole ? m_grid.headings[section] : QVariant();
}

} // namespace tuoguan
