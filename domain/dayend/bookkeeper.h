#pragma once

#include "domain/dayend/day_end.h"

namespace tuoguan {

/// The working state of one day-end, handed from step to step.
struct Bookkeeper
{
    /// What a class alone gained or bore since the last valuation.
    struct ClassMovement
    {
        Money flows;
        Money salesFee;
    };

    const Book& previous;
    const DayInputs& inputs;
    Book book; // Its date is the calendar day being booked.
    Journal journal;
    std::vector<Flag> flags;
    Problems problems;
    std::map<std::string, ClassMovement> classMovements;

    [[nodiscard]] Date today() const { return book.date; }
    [[nodiscard]] const Terms& terms() const { return inputs.terms.on(today()); }

    /// Dates and posts an entry, less its empty lines.
    void post(Entry entry);
    void refuse(Cause cause, const Source& source, std::string found, std::string expected = {});
};

} // namespace tuoguan
