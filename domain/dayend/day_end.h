#pragma once

#include "domain/calendar/calendar.h"
#include "domain/dayend/activity.h"
#include "domain/dayend/flag.h"
#include "domain/terms/terms.h"

namespace tuoguan {

struct DayInputs
{
    const Activity& activity;
    const Market& market;
    const TermsHistory& terms;
    const Calendar& calendar;
    std::string manager;
    std::string custodian;
};

struct DayEnd
{
    Book book;
    Journal journal;
    std::vector<Flag> flags;
};

/// Books each calendar day after `previous` through the next valuation day, and values the fund on it.
/// A pure function, so funds can run in parallel and a past day can be run again.
[[nodiscard]] Checked<DayEnd> runDayEnd(const Book& previous, const DayInputs& inputs);

/// Gives an opening book the dates that a valuation table lacks: which earlier trades, confirmations and dividends
/// are still to settle, and which deposits and repos are running.
[[nodiscard]] Checked<Book> withOpenItems(Book opening, const DayInputs& inputs);

} // namespace tuoguan
