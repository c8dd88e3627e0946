#pragma once

#include "models/formats/valuation/layout.h"

#include <deque>

namespace tuoguan {

/// An account as the sender printed it, in the tree that the codes make.
struct AccountRow
{
    int row = 0;
    std::string code;
    std::string name;
    std::optional<Quantity> quantity; // Never zero: some systems print that for a blank.
    std::optional<Money> cost;
    std::optional<Price> price;
    std::optional<Rate> exchangeRate;
    Money value;
    const AccountRow* parent = nullptr;
    std::vector<const AccountRow*> children;
    std::string meaning;    // Our account for it, where an officer has said.
    std::string_view named; // The same by its name, for a row at the top.

    [[nodiscard]] const AccountRow& top() const { return parent != nullptr ? parent->top() : *this; }
    /// The part of the code that names a security or a contract.
    [[nodiscard]] std::string_view ownCode() const;
    /// Its name and its parents', short of the top level.
    [[nodiscard]] std::string namesBelowTop() const;
    /// An account for the gain on its siblings, which their market value may already hold.
    [[nodiscard]] bool isIncrement() const;
};

[[nodiscard]] bool isAccountCode(std::string_view code);

/// The rows of assets and liabilities (1xxx to 3xxx), in the table's order.
[[nodiscard]] std::deque<AccountRow> accountRows(const Sheet& sheet, const Layout& layout, Problems& problems);

} // namespace tuoguan
