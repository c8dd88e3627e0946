#pragma once

#include "domain/base/words.h"
#include "domain/calendar/moment.h"

#include <map>

namespace tuoguan::instructions {

/// Some have an earlier cut-off than the rest. Books store the numbers: add at the end.
enum class Business : std::uint8_t { General, Interbank, SameDayGross, Offering, WarrantExercise };

inline constexpr auto businesses = std::to_array<Word<Business>>({
    {Business::General, "general", "一般"},
    {Business::Interbank, "interbank", "银行间"},
    {Business::SameDayGross, "same_day_gross", "非担保交收"},
    {Business::Offering, "offering", "网下申购"},
    {Business::WarrantExercise, "warrant_exercise", "权证行权"},
});

/// What an agreement says of when instructions must come.
struct Rules
{
    struct CutOff
    {
        TimeOfDay time;
        std::string clause;
    };

    std::map<Business, CutOff> cutOffs; // On the pay date. The general one binds all.
    std::chrono::hours notice{0};       // Before a time that the instruction names.
    bool noticeIsInWorkingHours = false;
    std::string noticeClause;

    [[nodiscard]] const CutOff* cutOffFor(Business business) const;
};

/// The desk opens, closes for lunch, opens again and closes.
using WorkingHours = std::array<TimeOfDay, 4>;

inline constexpr WorkingHours usualWorkingHours{std::chrono::hours(9), std::chrono::minutes(11 * 60 + 30),
                                                std::chrono::hours(13), std::chrono::hours(17)};

} // namespace tuoguan::instructions
