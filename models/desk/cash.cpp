#include "models/desk/cash.h"

#include "models/desk/parallel.h"

#include <deque>

namespace tuoguan::desk {

std::vector<CashView> forecastsOf(Work& work, CashContext& context, const std::vector<Fund>& funds, Date day)
{
    constexpr std::size_t atOnce = 64; // To bound memory.
    std::vector<CashView> views(funds.size());
    for (std::size_t first = 0; first < funds.size(); first += atOnce) {
        std::deque<FundCash> group;
        std::vector<Prospects> prospects;
        for (const Fund& fund : std::span(funds).subspan(first, std::min(atOnce, funds.size() - first))) {
            const FundCash& cash = group.emplace_back(context, fund, day);
            const Date from = std::clamp(day, cash.close.date, cash.close.date + 62);
            prospects.push_back(
                cash.prospects(work.now(), context.calendar.addDays(from, forecastDays).value_or(from + forecastDays)));
        }
        inParallel(group.size(), [&](std::size_t index) {
            views[first + index] = {group[index].fund, group[index].forecast(prospects[index])};
        });
    }
    return views;
}

Result<std::vector<CashView>> cashForecasts(Desk& desk, const std::string& fund, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        CashContext context(work.db);
        std::vector<CashView> views =
            forecastsOf(work, context, fund.empty() ? work.funds() : std::vector{work.fund(fund)}, day);
        std::ranges::stable_sort(views, {}, [](const CashView& one) {
            const std::vector<Alert>& alerts = one.forecast.alerts;
            return std::pair(alerts.empty(), alerts.empty() ? Alert::Kind() : alerts[0].kind);
        });
        return views;
    });
}

} // namespace tuoguan::desk
