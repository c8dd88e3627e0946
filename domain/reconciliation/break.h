#pragma once

#include "domain/reconciliation/reconcile.h"

namespace tuoguan::reconciliation {

/// Books store the numbers: add at the end.
enum class Resolution : std::uint8_t {
    Open,
    Cleared, // The figures came to agree, or were corrected.
    Timing,  // Its counterpart came on another day.
    Matched, // By hand.
    Explained,
};

inline constexpr auto resolutions = std::to_array<Word<Resolution>>({{Resolution::Open, "open"},
                                                                     {Resolution::Cleared, "cleared"},
                                                                     {Resolution::Timing, "timing"},
                                                                     {Resolution::Matched, "matched"},
                                                                     {Resolution::Explained, "explained"}});

struct Break
{
    Finding finding;
    Date day;     // The valuation day on which it was first found.
    Date lastDay; // And last.
    std::string owner;
    Resolution resolution = Resolution::Open;
    std::optional<Date> closedOn;
    std::string note;
    std::string closedBy;
    std::string matchedAs; // The same for all that were matched together.
    std::int64_t id = 0;

    bool operator==(const Break&) const = default;
    void reopen() { *this = {.finding = finding, .day = day, .lastDay = lastDay, .owner = owner, .id = id}; }
    [[nodiscard]] bool isOpen() const { return resolution == Resolution::Open; }
    [[nodiscard]] int ageOn(Date today) const { return std::max(0, closedOn.value_or(today) - day); }
};

/// Brings a fund's breaks up to date with a day's outcome. New ones are added at the end, and are `owner`'s.
void follow(std::vector<Break>& breaks, const Outcome& outcome, Date day, const std::string& owner);

/// Whether they are unmatched lines of one part whose two sides add up to the same.
[[nodiscard]] bool cancelOut(const std::vector<Break>& breaks);

} // namespace tuoguan::reconciliation
