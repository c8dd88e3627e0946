#pragma once

#include "domain/money/decimal.h"

#include <array>
#include <vector>

namespace tuoguan::reconciliation {

/// A line of one side.
struct Item
{
    Money amount;
    Quantity quantity;
    std::string key;       // Lines with different keys never match.
    std::string reference; // Lines that share one are tried first.
    /// The lines that the other side may show as one, narrowly and then widely. Empty: it stands alone.
    std::array<std::string, 2> groups;
};

/// Places in each side. One side is empty where the other's lines cancel out.
struct Match
{
    std::vector<std::size_t> ours;
    std::vector<std::size_t> theirs;
};

struct Matching
{
    std::vector<Match> matches;
    Match unmatched;
};

/// Lines match, singly or as whole groups, only where their sums are equal. It tries no other subsets, so it takes
/// n log n and finds no match by chance among many.
[[nodiscard]] Matching match(const std::vector<Item>& ours, const std::vector<Item>& theirs);

} // namespace tuoguan::reconciliation
