#pragma once

#include "domain/accounts/book.h"

namespace tuoguan {

/// An account row of our own valuation table. As on any such table, liabilities are printed positive.
struct PrintedRow
{
    Account account;
    std::string name;
    int depth = 0;
    Money cost;
    Money marketValue;
    const Position* position = nullptr; // Into the book; set on a security's own row.
};

/// Each account under its parents, in the chart's order.
[[nodiscard]] std::vector<PrintedRow> printedRows(const Book& book);

} // namespace tuoguan
