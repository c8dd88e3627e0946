#include "models/desk/funds.h"
#include "models/desk/holders.h"
#include "models/tables/money_fund_grids.h"
#include "models/tables/wording/findings.h"
#include "views/list_screens.h"
#include "views/safekeeping/fund_tabs_screen.h"
#include "views/widgets/day_chart.h"

namespace tuoguan {
namespace {

using Lines = std::vector<DayChart::Line>;

Lines yieldLines(const desk::MoneyFundView& view)
{
    std::map<std::string, DayChart::Line> byClass;
    for (const DailyIncome& one : view.incomes)
        byClass.try_emplace(one.letter, DayChart::Line{className(one.letter)}).first->second.points[one.day] =
            percentCell(one.yield, 3).number;
    Lines lines;
    for (auto& [letter, line] : byClass)
        lines.push_back(std::move(line));
    return lines;
}

Lines deviationLines(const desk::MoneyFundView& view)
{
    Lines lines{{Text::tr("Shadow deviation %")}};
    for (const desk::MoneyDay& day : view.days)
        lines[0].points[day.day] = percentCell(day.deviation, 4).number;
    for (const Rate bound : {view.rules.stopAbove, -view.rules.mendBelow, -view.rules.coverBelow}) {
        DayChart::Line& line = lines.emplace_back(DayChart::Line{percent(bound), {}, true});
        for (const desk::MoneyDay& day : view.days)
            line.points[day.day] = percentFigure(bound);
    }
    return lines;
}

Lines averageLines(const desk::MoneyFundView& view, const QString& name, desk::Average desk::MoneyDay::*which)
{
    Lines lines{{name}, {Text::tr("Ceiling"), {}, true}};
    for (const desk::MoneyDay& day : view.days) {
        const desk::Average& average = day.*which;
        lines[0].points[day.day] = average.days ? average.days->text(0) : "";
        lines[1].points[day.day] = average.most ? average.most->text(0) : "";
    }
    return lines;
}

class MoneyFundScreen : public FundTabsScreen
{
public:
    explicit MoneyFundScreen(Session& session) : FundTabsScreen(session, Text::tr("Money-market fund"))
    {
        m_layout->insertWidget(1, m_summary);
        auto* charts = new QWidget;
        auto* layout = new QGridLayout(charts);
        for (int place = 0; DayChart * chart : m_charts) {
            layout->addWidget(chart, place / 2, place % 2);
            ++place;
        }
        addTab(charts, Text::tr("Charts"), [this] { showCharts(); });
        addGrid("incomes", Text::tr("Daily income"), incomesGrid, {});
        addGrid("moneyDays", Text::tr("Deviation and maturity"), moneyDaysGrid, {});
        addGrid("shadow", Text::tr("Shadow prices"),
                [](const desk::MoneyFundView& view) { return shadowGrid(view.book); }, {});
        addTab(pageOf(across({m_register, nullptr}), {m_classes, m_holders}), Text::tr("Holders' income"),
               [this] { showHolders(); });
        m_holders->namesHolders = true;
        m_holders->mayLeave = [this] {
            return succeeded(this, desk::noteHolderAccess(m_session.desk, m_session.fund, m_session.day.iso(), true));
        };
        addGrid("forcedFees", Text::tr("Forced redemption fees"), forcedFeesGrid,
                Text::tr("No redemption has met the conditions for the forced fee."));
    }

    void refresh() override
    {
        if (std::exchange(m_isArriving, false))
            preferAMoneyFund();

        m_view = m_fund->refresh() ? got(desk::moneyFundView(m_session.desk, m_session.fund, m_session.day))
                                   : desk::MoneyFundView();
        m_summary->say(summaryOf(m_view));
        m_tabs->setVisible(m_view.isMoneyFund);
        m_layout->setAlignment(m_view.isMoneyFund ? Qt::Alignment() : Qt::AlignTop);
        if (m_view.isMoneyFund)
            FundTabsScreen::refresh();
    }

private:
    void hideEvent(QHideEvent* /*event*/) override { m_isArriving = true; }

    void preferAMoneyFund()
    {
        if (const auto codes = got(desk::moneyFunds(m_session.desk)); !codes.empty() && !codes.contains(m_session.fund))
            m_session.displacedFund = std::exchange(m_session.fund, *codes.begin());
    }

    void addGrid(const char* name, const QString& title, const std::function<Grid(const desk::MoneyFundView&)>& gridOf,
                 const QString& whenEmpty)
    {
        GridView* grid = traced(new GridView(name, title));
        addTab(grid, title, [this, grid, gridOf, whenEmpty] {
            grid->setGrid(gridOf(m_view), whenEmpty.isEmpty() ? Text::tr("None on this day.") : whenEmpty);
        });
    }

    void showCharts()
    {
        Lines yields = yieldLines(m_view);
        for (DayChart::Line& line : yields)
            line.name += ' ' + Text::tr("7-day yield %");
        m_charts[0]->showLines(yields, 3);
        m_charts[1]->showLines(deviationLines(m_view), 2);
        m_charts[2]->showLines(averageLines(m_view, Text::tr("Average maturity, days"), &desk::MoneyDay::maturity), 0);
        m_charts[3]->showLines(averageLines(m_view, Text::tr("Average life, days"), &desk::MoneyDay::life), 0);
    }

    void showHolders()
    {
        const desk::HoldersView view = got(desk::holdersView(m_session.desk, m_session.fund, m_session.day));
        m_register->setText(summaryOf(view));
        m_classes->setGrid(classSharesGrid(view));
        m_classes->setVisible(view.concentration.has_value());
        m_holders->setGrid(holdersGrid(view),
                           Text::tr("Import a holder register of an earlier day, and run the day-end."));
    }

    desk::MoneyFundView m_view;
    bool m_isArriving = true;
    Badge* m_summary = new Badge(Badge::Style::Banner, "summary");
    std::array<DayChart*, 4> m_charts{new DayChart, new DayChart, new DayChart, new DayChart};
    QLabel* m_register = plainLabel({}, "hint");
    GridView* m_classes = new GridView("classShares", Text::tr("Holders' income"), GridView::Size::Fitted);
    GridView* m_holders = new GridView("holders", Text::tr("Holders' income"));
};

} // namespace

Screen* makeMoneyFundScreen(Session& session)
{
    return new MoneyFundScreen(session);
}

} // namespace tuoguan
