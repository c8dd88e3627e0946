#pragma once

#include "domain/calendar/calendar.h"
#include "domain/terms/terms.h"

namespace tuoguan {

/// What a fund changes in its template, by the keys of docs/terms.md. Rates are fractions.
using TermOverrides = std::map<std::string, std::string>;

/// No fee or demand deposit pays a tenth: such a figure is a percentage typed as a fraction.
[[nodiscard]] bool isPlausibleRate(Rate rate);

/// The templates that ship in resources/terms.
[[nodiscard]] const std::vector<Terms>& termsTemplates();
[[nodiscard]] Checked<Terms> termsOf(const std::string& templateName, const TermOverrides& overrides);

/// The years that ship in resources/calendar.toml.
[[nodiscard]] const Calendar& shippedCalendar();

} // namespace tuoguan
