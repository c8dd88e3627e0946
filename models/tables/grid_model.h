#pragma once

#include "models/tables/grid.h"

#include <QAbstractTableModel>

namespace tuoguan {

/// A Grid for Qt's views, sorted and filtered.
class GridModel : public QAbstractTableModel
{
public:
    enum GridRole { ToneRole = Qt::UserRole, StrongRole, BarRole, BarToneRole };

    using QAbstractTableModel::QAbstractTableModel;

    void setGrid(Grid grid);
    void setFilter(const QString& text);
    /// A negative column gives the grid's own order.
    void sort(int column, Qt::SortOrder order) override;

    [[nodiscard]] const Grid& grid() const { return m_grid; }
    [[nodiscard]] bool holdsFigures(std::size_t column) const { return column < m_figures.size() && m_figures[column]; }
    /// The grid's lines in the order shown.
    [[nodiscard]] const std::vector<std::size_t>& shownLines() const { return m_shown; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void arrange();

    Grid m_grid;
    std::vector<std::size_t> m_shown;
    std::vector<bool> m_figures;
    QString m_filter;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace tuoguan
