#pragma once

#include "domain/base/source.h"
#include "domain/base/words.h"
#include "domain/calendar/moment.h"
#include "domain/money/decimal.h"

#include <map>
#include <vector>

// Payment instructions (划款指令). Books store the numbers of these enumerations: add at the end.
namespace tuoguan::instructions {

/// Some have an earlier cut-off than the rest.
enum class Business : std::uint8_t { General, Interbank, SameDayGross, Offering, WarrantExercise };

inline constexpr auto businesses = std::to_array<Word<Business>>({
    {Business::General, "general", "一般"},
    {Business::Interbank, "interbank", "银行间"},
    {Business::SameDayGross, "same_day_gross", "非担保交收"},
    {Business::Offering, "offering", "网下申购"},
    {Business::WarrantExercise, "warrant_exercise", "权证行权"},
});

/// As it came, so an element may be missing.
struct Instruction
{
    std::string id;
    Moment received;
    std::optional<Date> payDate;
    std::optional<TimeOfDay> payBy;
    std::string purpose;
    std::optional<Money> amount;
    std::string amountInWords;
    std::string payeeName;
    std::string payeeAccount;
    std::string payeeBankCode;
    std::string sender;
    Business business = Business::General;
    Source source;
};

struct Authorisation
{
    std::string sender;
    Money limit; // For one instruction.
    std::optional<Moment> statedFrom;
    std::optional<Moment> confirmed;
    std::optional<Moment> revoked;
    Source source;

    /// Never before we have confirmed it.
    [[nodiscard]] std::optional<Moment> effective() const
    {
        return confirmed ? std::max(confirmed, statedFrom) : std::nullopt;
    }
};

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

} // namespace tuoguan::instructions
