#include "models/desk/agreements.h"
#include "models/desk/funds.h"
#include "models/formats/terms_file.h"
#include "models/store/approvals.h"

namespace tuoguan::desk {
namespace {

std::vector<Approval> amendmentsOf(store::Database& db, const Fund& fund)
{
    return store::approvals(db, fund.code, ApprovalKind::Amendment, ApprovalState::Approved);
}

std::vector<std::pair<Date, TermOverrides>> overridesAfter(std::vector<Approval> amendments, const Fund& fund)
{
    std::ranges::stable_sort(amendments, {}, &Approval::day);
    std::vector<std::pair<Date, TermOverrides>> all{{fund.openingDay, fund.overrides}};
    for (Approval& approved : amendments) {
        TermOverrides earlier = all.back().second;
        // An agreement's terms file has all the limits, those kept from earlier changes included.
        if (approved.amendment.contains(agreementKey))
            std::erase_if(earlier, [](const auto& one) { return one.first.starts_with(limitKey); });
        approved.amendment.merge(earlier);
        all.emplace_back(approved.day, std::move(approved.amendment));
    }
    if (fund.terminatedOn) {
        for (auto& [from, overrides] : all)
            overrides[terminatedKey] = fund.terminatedOn->iso();
    }
    return all;
}

std::vector<TermsVersion> versionsAfter(const std::vector<Approval>& amendments, const Fund& fund)
{
    std::vector<TermsVersion> versions;
    for (const auto& [from, overrides] : overridesAfter(amendments, fund)) {
        Terms& terms = versions.emplace_back(TermsVersion{from, required(termsOf(fund.templateName, overrides))}).terms;
        if (!terms.effectiveDate)
            terms.effectiveDate = fund.effectiveDate;
    }
    return versions;
}

} // namespace

std::vector<std::pair<Date, TermOverrides>> overridesOf(store::Database& db, const Fund& fund)
{
    return overridesAfter(amendmentsOf(db, fund), fund);
}

std::vector<TermsVersion> termsVersionsOf(store::Database& db, const Fund& fund)
{
    return versionsAfter(amendmentsOf(db, fund), fund);
}

TermsHistory termsHistoryOf(store::Database& db, const Fund& fund)
{
    return termsHistoryAfter(amendmentsOf(db, fund), fund);
}

TermsHistory termsHistoryAfter(const std::vector<Approval>& amendments, const Fund& fund)
{
    TermsHistory history;
    for (TermsVersion& version : versionsAfter(amendments, fund))
        history.add(version.from, std::move(version.terms));
    return history;
}

Result<std::vector<TermsVersion>> termsVersions(Desk& desk, const std::string& fund)
{
    return desk.read(Right::Read, [&](Work& work) { return termsVersionsOf(work.db, work.fund(fund)); });
}

} // namespace tuoguan::desk
