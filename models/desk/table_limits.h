#pragma once

#include "models/desk/supervision.h"

namespace tuoguan::desk {

struct TableTest
{
    QString table;
    Terms terms;
    QStringList reference; // Files of securities, facts or lists.
    bool isOpen = false;   // Whether a periodic fund is in an open period.
};

/// Holds a valuation table against terms, with no books behind it. With a desk, its reference data counts too.
[[nodiscard]] Result<std::vector<LimitDetail>> testTable(const TableTest& test, Desk* desk = nullptr);

/// A shipped template by its name, or else the terms file at that path.
[[nodiscard]] Checked<Terms> termsAt(const QString& nameOrPath);

} // namespace tuoguan::desk
