#include "domain/safekeeping/duties.h"

namespace tuoguan::safekeeping {
namespace {

using Kind = Obligation::Kind;

std::optional<Obligation> owedWithin(const CustodyRules::Period& period, Date from, Obligation duty, const Terms& terms,
                                     const Calendar& calendar)
{
    if (!period.within)
        return std::nullopt;
    duty.isOurs = false;
    duty.due = period.within->after(from, calendar, terms.workingDays).value_or(from);
    duty.clause = period.clause;
    return duty;
}

/// A count in a month's last working day or the days after it serves for that month.
void addCounts(const Register& records, const Terms& terms, const Calendar& calendar, Date today,
               std::vector<Obligation>& duties)
{
    const std::string& clause = terms.custodyRules->countClause;
    const std::vector<VaultCount> counts = records.all<VaultCount>();
    if (!counts.empty()) {
        const VaultCount expected = records.inVaultOn(counts.back().day);
        if (counts.back().pieces != expected.pieces || counts.back().face != expected.face)
            duties.push_back({.kind = Kind::Recount, .due = expected.day, .clause = clause});
    }
    for (const Date end : {today.monthStart() - 1, today.monthEnd()}) {
        const Date due = calendar.addDays(end + 1, -1, terms.workingDays).value_or(end);
        if (!clause.empty() && records.inVaultOn(due).pieces.isPositive() &&
            (counts.empty() || counts.back().day < due))
            return duties.push_back({.kind = Kind::CountVault, .due = due, .clause = clause});
    }
}

} // namespace

std::optional<Obligation> originalOwed(const instructions::Authorisation& authorisation, const Terms& terms,
                                       const Calendar& calendar)
{
    const CustodyRules& rules = *terms.custodyRules;
    if (authorisation.originalReceived || !authorisation.confirmed)
        return std::nullopt;
    const CustodyRules::Period atOnce{limits::Span(), rules.firstOriginal.clause};
    return owedWithin(authorisation.needsOriginal ? atOnce
                      : authorisation.isFirst     ? rules.firstOriginal
                                                  : rules.laterOriginal,
                      authorisation.confirmed->day, {.kind = Kind::SendAuthorisation, .subject = authorisation.sender},
                      terms, calendar);
}

std::optional<Obligation> originalOwed(const Contract& contract, const Terms& terms, const Calendar& calendar)
{
    if (contract.originalReceived)
        return std::nullopt;
    return owedWithin(terms.custodyRules->contractOriginal, contract.signedOn,
                      {.kind = Kind::SendContract, .subject = contract.title}, terms, calendar);
}

std::vector<Obligation> dutiesOf(const Register& records, const Terms& terms, const Calendar& calendar, Date today)
{
    std::vector<Obligation> duties;
    const auto addOriginals = [&](const auto& papers) {
        for (const auto& paper : papers) {
            if (const std::optional<Obligation> owed = originalOwed(paper, terms, calendar))
                duties.push_back(*owed);
        }
    };
    addOriginals(records.authorisations(*terms.custodyRules));
    addOriginals(records.all<Contract>());
    addCounts(records, terms, calendar, today, duties);
    return duties;
}

} // namespace tuoguan::safekeeping
