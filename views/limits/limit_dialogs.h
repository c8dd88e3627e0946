#pragma once

#include "models/desk/supervision.h"
#include "views/session.h"

namespace tuoguan {

/// A limit's clause, its groups with the holdings behind each, and its history. `standing` says how its breaches stand.
void showLimit(QWidget* parent, const QString& title, const desk::LimitDetail& detail, const QString& standing = {});
void showBreach(Session& session, std::int64_t id);
void askWhatIf(Session& session, const desk::LimitsView& fund);
/// With no desk, only the files that the user gives are known.
void testTableLimits(QWidget* parent, desk::Desk* desk);

} // namespace tuoguan
