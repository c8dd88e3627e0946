#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

/// The shipped years, with those imported into the book in their place.
[[nodiscard]] Calendar calendarOf(store::Database& db);
[[nodiscard]] Result<Calendar> calendar(Desk& desk);

/// Adds whole years, or replaces them. Refused if it would add or remove a valuation day among those already booked.
Result<std::vector<int>> importCalendar(Desk& desk, const QString& path);

/// The rows of a year's import file, for an administrator to correct; a year not known is filled in from Monday to
/// Friday.
[[nodiscard]] std::vector<Row> calendarRows(const Calendar& calendar, int year);

} // namespace tuoguan::desk
