#pragma once

#include "models/desk/approvals.h"
#include "models/desk/books.h"
#include "models/desk/confirmations.h"
#include "models/desk/day_run.h"
#include "models/desk/intake.h"
#include "models/desk/notices.h"
#include "models/desk/supervision.h"
#include "models/desk/verify.h"
#include "models/tables/wording/text.h"
#include "support/literals.h"
#include "support/server.h"
#include "support/small_fund.h"
#include "support/suites.h"

#include <QTest>

namespace tuoguan::test {

using desk::Stage;
using desk::Why;
using Fate = desk::Receipt::Fate;

inline const std::string password = "not a real password";
inline const Date tue(2025, 3, 4);
inline const Date wed(2025, 3, 5);

template <class T>
std::optional<Why> whyNot(const desk::Result<T>& result)
{
    return result ? std::nullopt : std::optional(result.error().why);
}

/// A real book with its people logged in and funds F1 and F2 taken on. Its helpers throw on a refusal.
struct Bank
{
    Bank();

    /// Adds the user first. On a server they come through the desks' account, or their manager's.
    desk::Desk enter(const User& user);
    std::vector<desk::Receipt> import(const QStringList& paths);
    desk::RunReport run(Date through);
    /// Imports the day's prices and F1's table, and runs the day.
    void work(const Figures& day);
    desk::DayView view(Date day, const std::string& fund = "F1");
    Stage stage(Date day, const std::string& fund = "F1") { return view(day, fund).standing.stage; }
    DaySummary summary(Date day, const std::string& fund = "F1") { return view(day, fund).standing.summary.value(); }
    /// Submits F1's day as a match and signs it. Returns the sign-off.
    std::int64_t sign(Date day);

    /// Signs F1's Tuesday (approval 1) and sends the notice (1) of its breach (1). It has an instruction (1), a
    /// break (1) and a drafted agreement (1).
    void fillEveryTable();
    std::vector<desk::Fault> faults();

    Scratch files;
    QString book;
    desk::Desk administrator;
    desk::Desk officer;
    desk::Desk supervisor;
};

} // namespace tuoguan::test
