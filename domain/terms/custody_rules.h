#pragma once

#include "domain/calendar/moment.h"
#include "domain/limits/vocabulary.h"

namespace tuoguan {

/// Books store the numbers.
enum class Fee : std::uint8_t { Management, Custody, Sales };

inline constexpr auto fees =
    std::to_array<Word<Fee>>({{Fee::Management, "management"}, {Fee::Custody, "custody"}, {Fee::Sales, "sales"}});

/// What an agreement says of moving a fund's money and keeping its assets. What it leaves unsaid is empty.
struct CustodyRules
{
    struct Period
    {
        std::optional<limits::Span> within;
        std::string clause;
    };

    struct FeePayment
    {
        Period due; // From the end of the month.
        bool isAutomatic = false;
        Period accountChange; // The notice that a new account for it needs.
    };

    /// The registrar's money, in one direction.
    struct Leg
    {
        Period due; // From the day of the applications.
        std::optional<TimeOfDay> by;
    };

    bool firstOriginalComesFirst = false; // A fund's first authorisation counts only once its original is in hand.
    Period firstOriginal;
    Period laterOriginal;
    bool newNoticeVoidsOld = false; // As a whole, so that whoever it leaves out loses their authority.
    std::string refusalClause;

    std::array<FeePayment, fees.size()> feePayments;
    std::string expensesClause;

    std::optional<TimeOfDay> topUpBy; // On the day that the exchanges settle.
    std::string topUpClause;
    std::optional<int> collateralPercent;
    std::string collateralClause;
    std::string oversellClause;
    std::string repoClause;
    bool isRegistrarNet = true;
    Leg receivable;
    Leg payable;
    std::string chaseClause;

    std::string reconciliationClause;
    Period contractOriginal;
    std::string countClause; // Where the vault must be counted at each month's end.

    [[nodiscard]] const FeePayment& paymentOf(Fee fee) const { return feePayments.at(static_cast<std::size_t>(fee)); }
};

} // namespace tuoguan
