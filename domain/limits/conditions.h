#pragma once

#include "domain/limits/portfolio.h"

namespace tuoguan::limits {

enum class Truth : std::uint8_t { No, Maybe, Yes };

/// Something that would have to be known.
struct Gap
{
    std::string attribute; // Its key.
    std::string subject;

    Gap() = default;
    Gap(Attribute what, std::string of) : attribute(wordFor(what).key), subject(std::move(of)) {}

    bool operator==(const Gap&) const = default;
};

/// Keeps the first few, each once.
void note(std::vector<Gap>& gaps, Gap gap);

/// Whether a holding is of a part's class and meets its conditions. On Maybe, `gap` says what is missing.
[[nodiscard]] Truth isIn(const Part& part, const Exposure& exposure, const Portfolio& portfolio, Gap& gap);
/// A fact that is a number. An issue's size may also come from the securities table.
[[nodiscard]] std::optional<Amount> numberOf(Attribute attribute, const std::string& subject,
                                             const Portfolio& portfolio);

} // namespace tuoguan::limits
