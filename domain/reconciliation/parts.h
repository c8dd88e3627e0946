#pragma once

#include "domain/reconciliation/reconcile.h"

namespace tuoguan::reconciliation {

void reconcileCash(const Day& day, Outcome& outcome);

/// Notes whether a part has its statement, and says so.
bool cover(Outcome& outcome, std::string_view part, bool hasStatement, bool needsOne);

template <class Line, class ItemOf>
std::vector<Item> itemsOf(const std::vector<Line>& lines, ItemOf itemOfLine)
{
    std::vector<Item> items;
    items.reserve(lines.size());
    std::ranges::transform(lines, std::back_inserter(items), itemOfLine);
    return items;
}

} // namespace tuoguan::reconciliation
