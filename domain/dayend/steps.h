#pragma once

#include "domain/dayend/bookkeeper.h"

namespace tuoguan {

void bookCalendarDay(Bookkeeper& keeper);

// The steps of one calendar day, in the order of docs/bookkeeping.md.
void closeYear(Bookkeeper& keeper);
void accrueFees(Bookkeeper& keeper);
void accrueExpenses(Bookkeeper& keeper);
void bookEntitlements(Bookkeeper& keeper);
void bookTrades(Bookkeeper& keeper);
void bookFlows(Bookkeeper& keeper);
void bookPlacements(Bookkeeper& keeper);
void moveCash(Bookkeeper& keeper);
void accrueBankInterest(Bookkeeper& keeper);

// The steps of a valuation day.
void markPositions(Bookkeeper& keeper);
void splitBetweenClasses(Bookkeeper& keeper);
void flagUnattendedBalances(Bookkeeper& keeper);

// What each kind of record leaves in the books until it ends.
[[nodiscard]] Due dueOf(const Trade& trade);
[[nodiscard]] std::vector<Due> duesOf(const Flow& flow);
[[nodiscard]] Due dueOf(const CorporateAction& action, Quantity held);
[[nodiscard]] Posting principalOf(const Placement& placement);
[[nodiscard]] Posting interestOf(const Placement& placement, Date accruedThrough);

/// Takes `quantity` out of a position with its share of cost and unrealised gain; the rest of `proceeds` is realised.
[[nodiscard]] std::vector<Posting> dispose(const SecurityId& security, Position& position, Quantity quantity,
                                           Money proceeds);

} // namespace tuoguan
