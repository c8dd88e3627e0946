#pragma once

#include "domain/dayend/activity.h"
#include "domain/terms/custody_rules.h"
#include "domain/terms/terms.h"

namespace tuoguan {

[[nodiscard]] std::string_view payableOf(Fee fee);

/// A fund's fees for a calendar month.
struct FeeStatement
{
    struct Day
    {
        Date day;
        Fee fee = Fee::Management;
        std::string shareClass; // Of a sales service fee.
        DailyAccrual accrual;
    };

    struct Total
    {
        Money accrued;
        Money earlier; // Owed from before the month, and still unpaid at its end.
        Money paid;    // In the month after.

        [[nodiscard]] Money owed() const { return accrued + earlier; }
        [[nodiscard]] Money unpaid() const { return owed() - paid; }
    };

    Date first;
    Date last;
    bool isComplete = false; // The books have reached the month's last day.
    std::vector<Day> days;
    std::map<Fee, Total> totals;
};

/// `journal` runs on from `start`, the last close before the month, or the opening.
[[nodiscard]] FeeStatement feeStatement(Date inMonth, const Book& start, const Journal& journal, Date bookedThrough,
                                        const Activity& activity);

/// What the cash table and released instructions have paid of a fee over some days.
[[nodiscard]] Money feePaid(Fee fee, const Activity& activity, Date first, Date last);

/// The last day for paying a month's fee. Where the agreement names none, it is the fifth working day.
[[nodiscard]] Checked<Date> feeDueDay(Fee fee, Date monthEnd, const Terms& terms, const Calendar& calendar);

} // namespace tuoguan
