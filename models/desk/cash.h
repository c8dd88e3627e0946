#pragma once

#include "models/desk/fund_cash.h"

namespace tuoguan::desk {

struct CashView
{
    Fund fund;
    Forecast forecast;
};

/// From the last sound close on or before `day`, for `forecastDays` trading days after it. With no fund,
/// of all, the gravest first.
[[nodiscard]] Result<std::vector<CashView>> cashForecasts(Desk& desk, const std::string& fund, Date day);
[[nodiscard]] std::vector<CashView> forecastsOf(Work& work, CashContext& context, const std::vector<Fund>& funds,
                                                Date day);

inline constexpr int forecastDays = 7;

} // namespace tuoguan::desk
