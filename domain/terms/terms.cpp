#include "domain/terms/terms.h"

namespace tuoguan {

Problems missingTerms(const Terms& terms)
{
    Problems problems;
    const auto require = [&](bool stated, const char* name) {
        if (!stated)
            problems.push_back({.cause = Cause::MissingTerm, .found = name, .expected = terms.templateName});
    };
    require(terms.management.rate.has_value(), "management_rate");
    require(terms.custody.rate.has_value(), "custody_rate");
    require(terms.bankRate.has_value(), "bank_rate");
    require(terms.navDecimals.has_value(), "nav_decimals");
    return problems;
}

const Terms& TermsHistory::on(Date day) const
{
    if (m_versions.empty())
        throw std::logic_error("a fund has no terms");
    const auto later = m_versions.upper_bound(day);
    return (later == m_versions.begin() ? later : std::prev(later))->second;
}

} // namespace tuoguan
