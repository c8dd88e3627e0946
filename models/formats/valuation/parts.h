#pragma once

#include "domain/valuation/valuation_table.h"
#include "models/formats/valuation/account_rows.h"

namespace tuoguan {

/// Adds the holdings and balances, and a fault for each account that is not the sum of those under it.
void readLines(const std::deque<AccountRow>& rows, ValuationTable& table);

/// One line a contract, with its cost, offset and gain rows netted. The lines sum to the account's value.
[[nodiscard]] std::vector<BalanceLine> derivativeLines(const AccountRow& top);

/// Adds the stated totals, units and NAVs, and a fault for each that does not follow from the others.
/// `accountsTotal` is the net of the top-level accounts.
void readSummary(const Sheet& sheet, const Layout& layout, Money accountsTotal, ValuationTable& table,
                 Problems& problems);

} // namespace tuoguan
