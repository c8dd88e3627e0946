#pragma once

#include "models/tables/grid_model.h"

#include <QTableView>

// How a grid's cells are drawn, and how wide its columns are.
namespace tuoguan {

[[nodiscard]] QAbstractItemDelegate* makeGridDelegate(QObject* parent);
/// That would show each column whole. Zero for a hidden one.
[[nodiscard]] std::vector<int> wholeWidths(const QTableView& table, const GridModel& model);
/// Long text gives way before a scroll bar is needed, and figures never do.
[[nodiscard]] std::vector<int> fittedWidths(const std::vector<int>& whole, const GridModel& model, int room);

} // namespace tuoguan
