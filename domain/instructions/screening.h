#pragma once

#include "domain/instructions/instruction.h"
#include "domain/terms/terms.h"

#include <functional>

namespace tuoguan::instructions {

/// The gravest first, as are the reasons.
enum class Verdict : std::uint8_t { Refuse, Hold, Late, Accept };

inline constexpr auto verdicts = std::to_array<Word<Verdict>>(
    {{Verdict::Refuse, "refuse"}, {Verdict::Hold, "hold"}, {Verdict::Late, "late"}, {Verdict::Accept, "accept"}});

enum class Reason : std::uint8_t {
    MissingElement,
    WordsDiffer,
    BadBankCode,
    Unauthorised,
    OverAuthority,
    InsufficientFunds,
    Duplicate,
    AfterCutOff,
    ShortNotice,
};

inline constexpr auto reasons = std::to_array<Word<Reason>>({
    {Reason::MissingElement, "missing_element"},
    {Reason::WordsDiffer, "words_differ"},
    {Reason::BadBankCode, "bad_bank_code"},
    {Reason::Unauthorised, "unauthorised"},
    {Reason::OverAuthority, "over_authority"},
    {Reason::InsufficientFunds, "insufficient_funds"},
    {Reason::Duplicate, "duplicate"},
    {Reason::AfterCutOff, "after_cutoff"},
    {Reason::ShortNotice, "short_notice"},
});

struct Screened
{
    Instruction instruction;
    std::vector<Reason> reasons;

    // What it was held against.
    std::optional<Money> authority;
    std::optional<Money> onHand;
    std::string duplicateOf;
    std::optional<Rules::CutOff> cutOff;
    std::string noticeClause;

    [[nodiscard]] Verdict verdict() const;
};

struct Setting
{
    const std::vector<Authorisation>& authorisations;
    const TermsHistory& terms;
    const Calendar& calendar;
    /// The demand balance at the close of the day before. If it is unknown, nothing is let through.
    std::function<std::optional<Money>(Date)> balanceBefore;
};

/// One fund's, in the order received. Each that is let through leaves less on hand for its pay date.
[[nodiscard]] std::vector<Screened> screen(std::vector<Instruction> all, const Setting& setting);

/// Twelve digits, the last a check by ISO 7064 MOD 11,10. A code that passes need not exist.
[[nodiscard]] bool isBankCode(std::string_view code);

} // namespace tuoguan::instructions
