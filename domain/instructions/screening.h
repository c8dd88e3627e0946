#pragma once

#include "domain/instructions/authorisation.h"
#include "domain/instructions/instruction.h"
#include "domain/terms/terms.h"

#include <functional>

namespace tuoguan::instructions {

/// The gravest first.
enum class Verdict : std::uint8_t { Refuse, Hold, Late, Accept };

inline constexpr auto verdicts = std::to_array<Word<Verdict>>(
    {{Verdict::Refuse, "refuse"}, {Verdict::Hold, "hold"}, {Verdict::Late, "late"}, {Verdict::Accept, "accept"}});

[[nodiscard]] Verdict verdictOf(Reason reason);
/// Whether our records may be what is lacking, so that two people can let it through with an explanation.
[[nodiscard]] bool mayBeWaived(Reason reason);
/// Whether paying would break the law or the contract, as a slip in the instruction would not.
[[nodiscard]] bool isUnlawful(Reason reason);

struct Screened
{
    Instruction instruction;
    std::vector<Reason> reasons; // The gravest first. None once it is no longer pending.

    // What it was held against.
    Date payDay; // On which a pending one would be paid.
    std::optional<Authorisation> authority;
    std::optional<Money> onHand;
    std::optional<Money> owed;
    std::optional<Rules::CutOff> cutOff;
    std::map<Reason, std::string> particulars; // The other instruction, the registered account, the limits.
    std::map<Reason, std::string> clauses;

    /// A waiver lapses when the facts behind its reason change.
    [[nodiscard]] bool isWaived(Reason reason) const;
    /// Of the reasons that have not been waived.
    [[nodiscard]] Verdict verdict() const;
    /// The cut-off, or the time that it names if that is earlier.
    [[nodiscard]] std::optional<Moment> deadline() const;
};

struct Setting
{
    const std::vector<Authorisation>& authorisations;
    const TermsHistory& terms;
    const Calendar& calendar;
    /// For a pay date, before the pending instructions. If it is unknown, nothing is let through.
    std::function<std::optional<Money>(Date)> onHandFor;
    WorkingHours hours = usualWorkingHours;
    std::function<void(Screened&)> holdAgainstRecords;
    std::function<Date(Date)> dayPaid; // Where that may be later than the pay date.
};

/// One fund's, in the order received. Each that is let through leaves less on hand for its pay date.
[[nodiscard]] std::vector<Screened> screen(std::vector<Instruction> all, const Setting& setting);

/// Twelve digits, the last a check by ISO 7064 MOD 11,10. A code that passes need not exist.
[[nodiscard]] bool isBankCode(std::string_view code);

} // namespace tuoguan::instructions
