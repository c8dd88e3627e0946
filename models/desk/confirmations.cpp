#include "models/desk/confirmations.h"

#include "models/desk/funds.h"
#include "models/desk/people.h"
#include "models/desk/signed_statement.h"
#include "models/store/approvals.h"
#include "models/store/days.h"

namespace tuoguan::desk {

Result<std::vector<SignedDay>> signedDays(Desk& desk, Date last)
{
    constexpr std::size_t enough = 500;
    return desk.read(Right::ReadShared, [&](Work& work) {
        std::map<std::string, Fund> funds = byCode(work.funds());
        People people = peopleIn(work.db);
        std::vector<SignedDay> all;
        for (Date day = last; day >= last.plusMonths(-1) && all.size() < enough; day = day - 1) {
            std::map<std::int64_t, Approval> signOffs;
            for (const Approval& one : store::signaturesOf(work.db, day))
                signOffs[one.dayVersion.value()] = one;
            for (DaySummary& summary : signOffs.empty() ? std::vector<DaySummary>() : store::daysOn(work.db, day)) {
                if (const auto signOff = signOffs.find(summary.id);
                    signOff != signOffs.end() && funds.contains(summary.fund))
                    all.push_back({funds[signOff->second.fund], std::move(summary), signOff->second,
                                   people[signOff->second.decided.by]});
            }
        }
        return all;
    });
}

Result<std::vector<Confirmation>> confirmations(Desk& desk, Date first, Date last, const std::string& code)
{
    return desk.read(Right::ReadShared, [&](Work& work) {
        std::vector<Confirmation> all;
        People people = peopleIn(work.db);
        for (const Fund& fund : code.empty() ? work.funds() : std::vector{work.fund(code)}) {
            const TermsHistory terms = termsHistoryOf(work.db, fund);
            for (const DaySummary& day : store::days(work.db, fund.code, first, last)) {
                const std::optional<Approval> signOff = store::signOffOf(work.db, day.id);
                if (signOff && signOff->state == ApprovalState::Approved) {
                    const Signature signature = required(store::signatureOn(work.db, signOff->id));
                    all.push_back({{fund, day, *signOff, people[signOff->decided.by]},
                                   terms.on(day.day).review,
                                   desk.custodian(),
                                   people[signOff->requested.by],
                                   signature.publicKey,
                                   statementIn(signature)["chain_head"].toString().toStdString(),
                                   hasTheFigures(signature, day, *signOff)});
                }
            }
        }
        std::ranges::stable_sort(all, std::greater(), [](const Confirmation& one) { return one.summary.day; });
        return all;
    });
}

} // namespace tuoguan::desk
