#include "views/books/nav_chart.h"

#include "models/tables/wording/findings.h"

#include <QChartView>
#include <QDateTime>
#include <QDateTimeAxis>
#include <QLineSeries>
#include <QVBoxLayout>
#include <QValueAxis>

namespace tuoguan {
namespace {

QDateTime noonOf(Date day)
{
    return {QDate(day.year(), day.month(), day.day()), QTime(12, 0)};
}

} // namespace

NavChart::NavChart() : m_chart(new QChart)
{
    m_chart->setBackgroundRoundness(0);
    m_chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    auto* view = new QChartView(m_chart);
    view->setRenderHint(QPainter::Antialiasing);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view);
}

void NavChart::showDays(const std::vector<DaySummary>& days)
{
    m_chart->removeAllSeries();
    for (QAbstractAxis* axis : m_chart->axes()) {
        m_chart->removeAxis(axis);
        delete axis;
    }
    // These doubles only place points on the screen.
    std::map<std::string, QList<QPointF>> points;
    std::set<double> heights;
    for (const DaySummary& day : days) {
        for (const ShareClass& one : day.classes) {
            if (one.nav)
                points[one.letter].emplace_back(noonOf(day.day).toMSecsSinceEpoch(),
                                                *heights.insert(shown(one.nav->text()).toDouble()).first);
        }
    }
    if (points.empty())
        return;
    auto* dates = new QDateTimeAxis;
    dates->setFormat("yyyy-MM-dd");
    dates->setRange(noonOf(days.front().day), noonOf(std::max(days.back().day, days.front().day + 1)));
    dates->setTickCount(std::clamp(days.back().day - days.front().day + 1, 2, 5));
    auto* navs = new QValueAxis;
    navs->setLabelFormat("%.4f");
    navs->setRange(*heights.begin() - 0.001, *heights.rbegin() + 0.001);
    navs->applyNiceNumbers();
    m_chart->addAxis(dates, Qt::AlignBottom);
    m_chart->addAxis(navs, Qt::AlignLeft);

    const std::array pens{QPen(QColor("#2563b0"), 2), QPen(QColor("#d9820b"), 2, Qt::DashLine),
                          QPen(QColor("#6b4fa3"), 2, Qt::DotLine)};
    for (const auto& [letter, line] : points) {
        auto* series = new QLineSeries;
        series->setName(className(letter).toHtmlEscaped());
        series->append(line);
        series->setPointsVisible(line.size() < 10);
        series->setPen(pens.at(static_cast<std::size_t>(m_chart->series().size()) % pens.size()));
        m_chart->addSeries(series);
        series->attachAxis(dates);
        series->attachAxis(navs);
    }
}

} // namespace tuoguan
