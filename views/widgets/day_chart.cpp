#include "views/widgets/day_chart.h"

#include "views/widgets/parts.h"

#include <QApplication>
#include <QAreaSeries>
#include <QChartView>
#include <QDateTime>
#include <QDateTimeAxis>
#include <QLegendMarker>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

// The doubles here only place points on the screen.
namespace tuoguan {
namespace {

QDateTime hourOf(Date day, int hour = 12)
{
    return {qDateOf(day), QTime(hour, 0)};
}

double placeOf(Date day, int hour = 12)
{
    return static_cast<double>(hourOf(day, hour).toMSecsSinceEpoch());
}

void addSeries(QChart& chart, QAbstractSeries* series, const QString& name, bool isInLegend)
{
    series->setName(name.toHtmlEscaped());
    chart.addSeries(series);
    for (QAbstractAxis* axis : chart.axes())
        series->attachAxis(axis);
    chart.legend()->markers(series).front()->setVisible(isInLegend);
}

void addLine(QChart& chart, const DayChart::Line& line, const QPen& pen)
{
    std::vector<QList<QPointF>> runs(1);
    for (const auto& [day, value] : line.points) {
        if (value.empty()) {
            runs.emplace_back();
            continue;
        }
        // A bound holds for the whole of each day, and moves in steps.
        for (const int hour : line.isBound ? std::vector{0, 23} : std::vector{12})
            runs.back().emplace_back(placeOf(day, hour), QString::fromStdString(value).toDouble());
    }
    std::erase(runs, QList<QPointF>());
    for (const QList<QPointF>& run : runs) {
        auto* series = new QLineSeries;
        series->append(run);
        series->setPointsVisible(!line.isBound && run.size() < 10);
        series->setPen(pen);
        addSeries(chart, series, line.name, &run == &runs.front());
    }
}

} // namespace

DayChart::DayChart() : m_chart(new QChart)
{
    m_chart->setBackgroundRoundness(0);
    m_chart->setMargins({4, 0, 12, 0});
    m_chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    auto* view = new QChartView(m_chart);
    view->setRenderHint(QPainter::Antialiasing);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view);
}

void DayChart::showLines(const std::vector<Line>& lines, int places, const Bands& bands)
{
    m_chart->removeAllSeries();
    for (QAbstractAxis* axis : m_chart->axes()) {
        m_chart->removeAxis(axis);
        delete axis;
    }
    std::set<Date> days;
    std::set<double> heights;
    for (const Line& line : lines) {
        for (const auto& [day, value] : line.points) {
            days.insert(day);
            if (!value.empty())
                heights.insert(QString::fromStdString(value).toDouble());
        }
    }
    if (heights.empty())
        return;
    auto* dates = new QDateTimeAxis;
    dates->setFormat("yyyy-MM-dd");
    // The ticks are whole days apart, so that each stands under its own day's point.
    const int length = *days.rbegin() - *days.begin() + 2;
    const int gaps = std::min(length, 4);
    const Date first = *days.begin() - 1;
    dates->setRange(hourOf(first), hourOf(first + (length + gaps - 1) / gaps * gaps));
    dates->setTickCount(gaps + 1);
    auto* values = new QValueAxis;
    values->setLabelFormat("%." + QString::number(places) + 'f');
    const double margin = std::pow(10.0, 1 - places);
    values->setRange(*heights.begin() < 0 ? *heights.begin() - margin : std::max(*heights.begin() - margin, 0.0),
                     *heights.rbegin() + margin);
    values->applyNiceNumbers();
    m_chart->addAxis(dates, Qt::AlignBottom);
    m_chart->addAxis(values, Qt::AlignLeft);
    const QPalette colours = QApplication::palette();
    m_chart->setBackgroundBrush(colours.base());
    m_chart->legend()->setLabelColor(colours.text().color());
    for (QAbstractAxis* axis : m_chart->axes()) {
        axis->setLabelsBrush(colours.text());
        axis->setGridLineColor(colours.mid().color());
    }

    for (const auto& span : bands.spans) {
        auto* area = new QAreaSeries;
        for (const double height : {values->max(), values->min()}) {
            auto* edge = new QLineSeries(area);
            edge->append({{placeOf(span.first, 0), height}, {placeOf(span.second, 23), height}});
            area->upperSeries() == nullptr ? area->setUpperSeries(edge) : area->setLowerSeries(edge);
        }
        area->setPen(QPen(Qt::transparent));
        area->setBrush(QColor(122, 135, 152, 55));
        addSeries(*m_chart, area, bands.name, &span == &bands.spans.front());
        m_chart->legend()->markers(area).front()->setBrush(QColor("#c9cfd8"));
    }
    const std::array pens{QPen(QColor("#3f7fd1"), 2), QPen(QColor("#d9820b"), 2, Qt::DashLine),
                          QPen(QColor("#8a6bd0"), 2, Qt::DotLine)};
    for (std::size_t index = 0; index < lines.size(); ++index)
        addLine(*m_chart, lines[index],
                lines[index].isBound ? QPen(QColor("#c4362e"), 1.5, Qt::DashLine) : pens.at(index % pens.size()));
}

} // namespace tuoguan
