#pragma once

#include "domain/calendar/date.h"
#include "domain/money/decimal.h"

namespace tuoguan {

enum class Accrual : std::uint8_t { Interbank, Exchange };

/// A fixed-rate bond's schedule. Quantities are in units of 100 face.
struct Coupon
{
    Rate rate;
    int frequency = 1; // Payments a year; divides 12.
    Date start;
    Date maturity;

    struct Period
    {
        Date start;
        Date end;
    };

    [[nodiscard]] Period periodOf(Date day) const;
    [[nodiscard]] bool paysOn(Date day) const;
    [[nodiscard]] Money payment(Quantity held) const;
    /// Less than a whole coupon where the last period is cut short, as that of 270-day paper is.
    [[nodiscard]] Money lastPayment(Quantity held) const;
    /// Per 100 face, to 8 places, through the end of `day`.
    [[nodiscard]] Price accruedThrough(Date day, Accrual accrual) const;

    bool operator==(const Coupon&) const = default;
};

} // namespace tuoguan
