#pragma once

#include "domain/base/words.h"
#include "domain/calendar/date.h"

#include <optional>

namespace tuoguan {

enum class RecordKind : std::uint8_t { Books, Contracts, Registers, Liquidation };

inline constexpr auto recordKinds = std::to_array<Word<RecordKind>>({{RecordKind::Books, "books"},
                                                                     {RecordKind::Contracts, "contracts"},
                                                                     {RecordKind::Registers, "registers"},
                                                                     {RecordKind::Liquidation, "liquidation"}});

/// How long a kind of record must be kept (保管期限).
struct Retention
{
    enum class Start : std::uint8_t { Record, Termination };
    static constexpr int usualYears = 20;

    std::optional<int> years; // Empty where the agreement gives no number.
    Start from = Start::Record;
    std::string clause;

    /// Nothing while the period has not begun: such a record is kept with no end in sight.
    [[nodiscard]] std::optional<Date> keptThrough(Date made, std::optional<Date> terminated) const
    {
        const std::optional<Date> start = from == Start::Record ? made : terminated;
        return start ? std::optional(start->plusMonths(12 * years.value_or(usualYears))) : std::nullopt;
    }
};

} // namespace tuoguan
