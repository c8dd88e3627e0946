#include "models/desk/breaks.h"

#include "models/desk/approvals.h"
#include "models/store/reconciliations.h"
#include "models/store/users.h"

namespace tuoguan::desk {
namespace {

using reconciliation::Resolution;

std::vector<StoredBreak> breaksOfOneFund(Work& work, const std::vector<std::int64_t>& ids, bool areOpen)
{
    require(!ids.empty(), Why::Incomplete);
    std::vector<StoredBreak> all;
    for (const std::int64_t id : std::set(ids.begin(), ids.end())) {
        const StoredBreak& one = all.emplace_back(required(store::breakWithId(work.db, id)));
        require(work.sees(one.fund), Why::NotFound);
        require(one.fund == all[0].fund, Why::DoNotCancelOut);
        require(one.isOpen() == areOpen, Why::Changed);
    }
    return all;
}

void keep(Work& work, const StoredBreak& one, const std::string& step, const std::string& detail)
{
    work.audit("break." + step, one.fund + ' ' + one.day.iso() + " #" + std::to_string(one.id), detail);
    store::saveBreak(work.db, one.fund, one);
}

void closeAll(Work& work, std::vector<StoredBreak> all, Resolution resolution, const std::string& note)
{
    requireReason(note);
    for (StoredBreak& one : all) {
        one.resolution = resolution;
        one.closedOn = std::max(work.today(), one.lastDay);
        one.note = note;
        one.closedBy = work.user.login;
        one.matchedAs = resolution == Resolution::Matched ? '#' + std::to_string(all[0].id) : "";
        keep(work, one, resolution == Resolution::Matched ? "match" : "explain", note);
    }
}

} // namespace

Result<std::vector<StoredBreak>> openBreaks(Desk& desk, const std::string& fund)
{
    return desk.read(Right::Read, [&](Work& work) {
        std::vector<StoredBreak> all =
            fund.empty() ? store::openBreaks(work.db) : store::breaksSince(work.db, work.fund(fund).code, {9999, 1, 1});
        std::erase_if(all, [&](const StoredBreak& one) { return !work.sees(one.fund); });
        return all;
    });
}

Result<> assignBreaks(Desk& desk, const std::vector<std::int64_t>& ids, const std::string& login)
{
    return desk.write(Right::Operate, [&](Work& work) {
        for (StoredBreak& one : breaksOfOneFund(work, ids, true)) {
            const User owner = required(store::user(work.db, login), login);
            require(owner.active && hasRight(owner.role, Right::Operate) &&
                        (owner.funds.empty() || owner.funds.contains(one.fund)),
                    Why::NotFound, login);
            one.owner = login;
            keep(work, one, "assign", login);
        }
    });
}

Result<> matchBreaks(Desk& desk, const std::vector<std::int64_t>& ids, const std::string& note)
{
    return desk.write(Right::Operate, [&](Work& work) {
        const std::vector<StoredBreak> all = breaksOfOneFund(work, ids, true);
        require(reconciliation::cancelOut({all.begin(), all.end()}), Why::DoNotCancelOut);
        closeAll(work, all, Resolution::Matched, note);
    });
}

Result<> explainBreaks(Desk& desk, const std::vector<std::int64_t>& ids, const std::string& note)
{
    return desk.write(Right::Sign, [&](Work& work) {
        closeAll(work, breaksOfOneFund(work, ids, true), Resolution::Explained, note);
    });
}

Result<> reopenBreaks(Desk& desk, const std::vector<std::int64_t>& ids, const std::string& reason)
{
    return desk.write(Right::Operate, [&](Work& work) {
        const std::vector<StoredBreak> chosen = breaksOfOneFund(work, ids, false);
        requireReason(reason);
        for (const StoredBreak& one : chosen) {
            require(one.resolution >= Resolution::Matched, Why::Changed);
            for (StoredBreak& other : store::breaksSince(work.db, one.fund, one.day)) {
                if (other.isOpen() ||
                    (other.id != one.id && (one.matchedAs.empty() || other.matchedAs != one.matchedAs)))
                    continue;
                other.reopen();
                keep(work, other, "reopen", reason);
            }
        }
    });
}

} // namespace tuoguan::desk
