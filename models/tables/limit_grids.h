#pragma once

#include "models/desk/supervision.h"
#include "models/formats/letter.h"
#include "models/tables/grid.h"

// Unless it says otherwise, each grid has one line for each item, in the order given.
namespace tuoguan {

[[nodiscard]] Grid limitsOverviewGrid(const std::vector<desk::LimitsView>& funds, Date day);
void sortWorstFirst(std::vector<limits::Reading>& readings);
[[nodiscard]] Grid readingsGrid(const limits::Rulebook& rules, const std::vector<limits::Reading>& readings,
                                const std::vector<desk::BreachLine>& breaches = {});
[[nodiscard]] Grid groupsGrid(const desk::LimitDetail& detail);
[[nodiscard]] Grid contributionsGrid(const std::vector<limits::Contribution>& parts);
[[nodiscard]] Grid breachesGrid(const std::vector<desk::BreachLine>& breaches);
[[nodiscard]] Grid attestationsGrid(const std::vector<desk::AttestationLine>& lines, Date day);
[[nodiscard]] Grid effectsGrid(const limits::Rulebook& rules, const limits::Outlook& outlook);
/// The limits and then the attestations, as sentences.
[[nodiscard]] Grid rulesGrid(const limits::Rulebook& rules);
/// A line for each fact, period, consent and listed name, newest first. `listsFrom` is as in ReferenceView, or empty.
[[nodiscard]] Grid recordsGrid(const limits::Records& records, std::span<const std::optional<Date>> listsFrom = {});

/// The daily supervision report (投资监督日报).
[[nodiscard]] Letter supervisionReport(const std::vector<desk::LimitsView>& funds, Date day,
                                       const std::string& custodian);
/// The same with every limit of every fund.
[[nodiscard]] std::vector<Row> supervisionRows(const std::vector<desk::LimitsView>& funds);

} // namespace tuoguan
