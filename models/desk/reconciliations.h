#pragma once

#include "models/desk/desk.h"
#include "models/desk/people.h"

namespace tuoguan::desk {

/// For a file of statements that came or went.
void statementsChanged(Work& work, const std::vector<Batch>& batches);
/// Marks released payments as paid where the bank's lines from a day on show them, and unmarks those that they no
/// longer show.
void confirmPayments(Work& work, const safekeeping::Registers& registers, const std::string& fund, Date first);
/// Each day whose statements or books have changed, once its books stand. New breaks are the user's.
void reconcileWhatIsDue(Work& work);

struct ReconciliationLine
{
    Fund fund;
    Reconciled state;
    std::optional<Date> oldestBreak;
};

/// Every fund that has books on the day, worst first.
[[nodiscard]] Result<std::vector<ReconciliationLine>> reconciliations(Desk& desk, Date day);

struct ReconciliationView
{
    Reconciled state;
    std::optional<reconciliation::Outcome> outcome; // None until the day's books stand.
    std::vector<StoredBreak> breaks;                // The open ones, and those closed on the day or later.
    People people;
    std::vector<User> owners; // To whom a break may be given.
    CustodyRules rules;
};

[[nodiscard]] Result<ReconciliationView> reconciliationOf(Desk& desk, const std::string& fund, Date day);

} // namespace tuoguan::desk
