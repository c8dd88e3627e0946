#pragma once

#include "models/store/records.h"

#include <QWidget>

class QChart;

namespace tuoguan {

/// A line for each class's NAV.
class NavChart : public QWidget
{
public:
    NavChart();
    void showDays(const std::vector<DaySummary>& days);

private:
    QChart* m_chart;
};

} // namespace tuoguan
