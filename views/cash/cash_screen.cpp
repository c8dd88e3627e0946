#include "domain/money/exact.h"
#include "models/tables/cash_grids.h"
#include "views/list_screens.h"
#include "views/notices/notice_dialogs.h"
#include "views/safekeeping/fund_tabs_screen.h"
#include "views/widgets/day_chart.h"

namespace tuoguan {
namespace {

class CashScreen : public FundTabsScreen
{
public:
    explicit CashScreen(Session& session) : FundTabsScreen(session, Text::tr("Cash forecast"))
    {
        m_days->mostLines = streams.size() + 2;
        m_alerts->mostLines = 3;
        addTab(pageOf(across({m_basis, nullptr, m_tell}), {m_alerts, m_days, m_chart}), Text::tr("By day"),
               [this] { showDays(); });
        addTab(pageOf(nullptr, {m_lines}), Text::tr("Movements"),
               [this] { m_lines->setGrid(cashLinesGrid(forecast().lines), Text::tr("No cash is expected to move.")); });
        addTab(pageOf(nullptr, {m_transfers}), Text::tr("Registrar's money"), [this] {
            m_transfers->setGrid(transfersGrid(forecast().transfers),
                                 Text::tr("Nothing is to be settled with the registrar."));
        });
        addFilings(
            "levels", [&] { return ReserveLevel{.from = session.desk.today()}; },
            Text::tr("What the clearing house requires. On the day, the books move the difference to or from the "
                     "custody account."));
        addTab(pageOf(nullptr, {m_all}), Text::tr("All funds"), [this] {
            m_views = got(desk::cashForecasts(m_session.desk, {}, m_session.day));
            m_all->setGrid(forecastsGrid(m_views));
        });
        connect(m_all, &GridView::opened, this, [this](std::size_t line) { chooseFund(m_views.at(line).fund.code); });
    }

private:
    Forecast forecast()
    {
        const auto views = m_session.fund.empty()
                               ? std::vector<desk::CashView>()
                               : got(desk::cashForecasts(m_session.desk, m_session.fund, m_session.day));
        return views.empty() ? Forecast() : views[0].forecast;
    }

    void showDays()
    {
        m_forecast = forecast();
        m_basis->setText(m_forecast.days.empty() ? QString()
                                                 : Text::tr("From the close of %1, with the trades and confirmations "
                                                            "in the book, and all instructions not yet refused.")
                                                       .arg(shown(m_forecast.closed)));
        m_alerts->setGrid(alertsGrid(m_forecast.alerts));
        m_alerts->setVisible(!m_forecast.alerts.empty());
        m_tell->setVisible(!m_forecast.alerts.empty());
        m_days->setGrid(m_forecast.days.empty() ? Grid() : forecastGrid(m_forecast));

        DayChart::Line balance{Text::tr("Closing balance, in 10,000 yuan")};
        DayChart::Line zero{Text::tr("Overdrawn below this"), {}, true};
        for (const Forecast::Day& day : m_forecast.days) {
            balance.points[day.day] = (day.closing / 10'000).toFen().text();
            zero.points[day.day] = "0";
        }
        m_chart->showLines({balance, zero}, 0);
    }

    void tell()
    {
        const std::vector<Alert> chosen = m_alerts->selectedOf(m_forecast.alerts);
        draftFinding(m_session, m_session.fund, draftOf(chosen.empty() ? m_forecast.alerts.at(0) : chosen[0]));
    }

    Forecast m_forecast;
    std::vector<desk::CashView> m_views;
    QLabel* m_basis = plainLabel({}, "hint");
    QPushButton* m_tell = primary(command("tell", Text::tr("Notify the manager…"), [this] { tell(); }));
    GridView* m_alerts = new GridView("alerts", Text::tr("What to know"), GridView::Size::Fitted);
    GridView* m_days = new GridView("forecast", Text::tr("Cash forecast"), GridView::Size::Fitted);
    DayChart* m_chart = new DayChart;
    GridView* m_lines = traced(new GridView("movements", Text::tr("Movements")));
    GridView* m_transfers = new GridView("transfers", Text::tr("Registrar's money"));
    GridView* m_all = new GridView("forecasts", Text::tr("Cash forecast"));
};

} // namespace

Screen* makeCashScreen(Session& session)
{
    return new CashScreen(session);
}

} // namespace tuoguan
