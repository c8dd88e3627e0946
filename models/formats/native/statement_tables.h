#pragma once

#include "models/formats/native/row_reader.h"

namespace tuoguan {

inline constexpr auto sides = std::to_array<Word<Side>>(
    {{Side::Buy, "buy", "买入"}, {Side::Sell, "sell", "卖出"}, {Side::Buy, "b", "买"}, {Side::Sell, "s", "卖"}});

// What banks, depositories and the manager send for us to reconcile with.
[[nodiscard]] reconciliation::BankLine bankLineIn(RowReader& row);
[[nodiscard]] reconciliation::DepositBalance depositBalanceIn(RowReader& row);
[[nodiscard]] reconciliation::Holding holdingIn(RowReader& row);
[[nodiscard]] reconciliation::ManagerTrade managerTradeIn(RowReader& row);

} // namespace tuoguan
