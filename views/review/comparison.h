#pragma once

#include "domain/review/review.h"
#include "views/widgets/grid_view.h"
#include "views/widgets/parts.h"

#include <QTabWidget>

namespace tuoguan {

/// Two valuation tables: the NAVs by class, the differences in words, and every line side by side.
class TableComparison : public QWidget
{
public:
    TableComparison();
    void showTables(const Review& review, const ValuationTable& ours, const ValuationTable* theirs,
                    std::int64_t theirFile = 0);

    GridView* classes = new GridView("classes", Text::tr("NAV"), GridView::Size::Fitted);
    GridView* differences = new GridView("differences", Text::tr("Differences"), GridView::Size::Fitted);
    GridView* lines = new GridView("sideBySide", Text::tr("Side by side"));
    QTabWidget* tabs = new QTabWidget;
};

/// Needs no book.
void compareTwoTables(QWidget* parent);

} // namespace tuoguan
