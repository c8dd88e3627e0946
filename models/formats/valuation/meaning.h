#pragma once

#include "domain/accounts/chart.h"
#include "models/formats/valuation/account_rows.h"

namespace tuoguan {

/// Our account for a top-level row, by its name alone. Empty if it is none that we know.
[[nodiscard]] std::string_view accountNamedBy(const AccountRow& top);

// What another system's accounts are on our chart. Names decide before numbers, which differ by system.

[[nodiscard]] std::string topLevelOf(const AccountRow& row);
[[nodiscard]] bool isAccruedInterest(const AccountRow& row);
[[nodiscard]] SecurityId securityOf(const AccountRow& row, std::string_view investmentAccount);

/// The code of a derivative, which is over the counter unless it is plainly an exchange's. `kind` is its second-level
/// account.
[[nodiscard]] SecurityId contractOf(const AccountRow& row, const AccountRow& kind);

/// The account that our rules keep for such a balance, if they keep one.
[[nodiscard]] std::optional<Account> ruledAccountOf(const AccountRow& row);
/// An account of its own for a balance that they do not.
[[nodiscard]] Account carriedAccountOf(const AccountRow& row);

} // namespace tuoguan
