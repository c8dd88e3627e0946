#pragma once

#include "domain/calendar/date.h"

#include <QWidget>

class QChart;

namespace tuoguan {

/// Figures over days.
class DayChart : public QWidget
{
public:
    struct Line
    {
        QString name;
        std::map<Date, std::string> points; // Plain decimals. An empty one breaks the line.
        bool isBound = false;
    };

    /// Stretches of days to shade.
    struct Bands
    {
        QString name;
        std::vector<std::pair<Date, Date>> spans;
    };

    DayChart();

    void showLines(const std::vector<Line>& lines, int places, const Bands& bands = {});

private:
    QChart* m_chart;
};

} // namespace tuoguan
