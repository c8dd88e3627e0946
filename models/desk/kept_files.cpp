#include "models/desk/approvals.h"
#include "models/desk/arrival.h"
#include "models/desk/batches.h"
#include "models/desk/filings.h"
#include "models/desk/instruction_intake.h"
#include "models/desk/reconciliations.h"
#include "models/desk/reference.h"
#include "models/store/approvals.h"
#include "models/store/audit.h"
#include "models/store/files.h"
#include "models/store/funds.h"

namespace tuoguan::desk {
namespace {

void markRequested(std::vector<StoredFile>& files, const std::vector<Approval>& requests, bool StoredFile::*mark)
{
    std::set<std::int64_t> ids;
    for (const Approval& request : requests)
        ids.insert(request.files.begin(), request.files.end());
    for (StoredFile& file : files)
        file.*mark |= file.kind != FileKind::Paper && ids.contains(file.id);
}

} // namespace

std::int64_t keepPaper(Work& work, const std::string& name, const std::string& bytes,
                       const std::set<std::string>& funds, bool isShared)
{
    const StoredFile file{.name = name,
                          .kind = FileKind::Paper,
                          .hash = store::fileHash(bytes),
                          .imported = work.stamp,
                          .funds = funds,
                          .isShared = isShared};
    work.audit("file.import", file.name, file.hash);
    return store::addFile(work.db, file, store::compress(bytes));
}

Result<> withdrawFile(Desk& desk, std::int64_t id, const std::string& reason)
{
    return desk.write(Right::Operate, [&](Work& work) {
        const StoredFile file = work.seen(store::file(work.db, id));
        requireReason(reason);
        if (const auto earlier = file.withdrawn ? store::lastAudit(work.db, "file.withdraw", file.name) : std::nullopt)
            work.refuseAsOvertaken(Why::AlreadyDecided, earlier->stamp, earlier->action);
        require(!file.withdrawn, Why::AlreadyDecided);
        require(file.kind != FileKind::Holidays && file.kind != FileKind::Paper, Why::NotAllowed);
        for (const std::string& fund : file.kind == FileKind::Report ? file.funds : std::set<std::string>()) {
            for (const auto& [opinion, request] : requestsOf<reports::Opinion>(work.db, fund))
                require(opinion.file != id, Why::OpinionGiven);
        }
        if (isReference(file.kind) || file.kind == FileKind::Authorisations || file.kind == FileKind::Accounts) {
            require(desk.kind() == BookKind::Trial, Why::RevokeInstead);
            const ApprovalKind kind = isReference(file.kind) ? ApprovalKind::ReferenceData : ApprovalKind::Filing;
            for (const Approval& approved : store::approvalsOfKind(work.db, kind, ApprovalState::Approved)) {
                if (approved.files == std::vector{id})
                    store::addDecision(work.db, approved.id, ApprovalState::Revoked, reason, work.stamp);
            }
            store::markUntested(work.db, {}, Date());
        }
        withdrawInstructionsOf(work, id, reason);
        for (const Fund& fund : store::funds(work.db))
            require(fund.openingFile != id, Why::OpeningFile, fund.code);
        const std::vector<Batch> batches = store::batchesOfFile(work.db, id);
        for (const Batch& batch : batches) {
            const bool isDated = isBooked(batch.kind) && !isStanding(batch.kind);
            if (const std::optional<Date> day = isDated ? store::signedDayUsing(work.db, batch) : std::nullopt)
                throw Refusal{Why::FileIsSigned, day->iso()};
            markStale(work.db, batch);
        }
        store::withdrawFile(work.db, id);
        store::forgetStop(work.db, {});
        work.audit("file.withdraw", file.name, reason);
        if (isStatement(file.kind)) {
            statementsChanged(work, batches);
            reconcileWhatIsDue(work);
        }
    });
}

Result<std::vector<StoredFile>> files(Desk& desk, std::size_t most)
{
    return desk.read(Right::Read, [most](Work& work) {
        std::vector<StoredFile> latest = store::files(work.db, static_cast<std::int64_t>(most));
        const std::vector<Hold> holds = store::standingHolds(work.db);
        for (const Hold& hold : holds) {
            if (std::ranges::count(latest, hold.file, &StoredFile::id) == 0)
                latest.push_back(required(store::file(work.db, hold.file)));
        }
        for (StoredFile& file : latest)
            file.stopsFunds = std::ranges::find(holds, file.id, &Hold::file) != holds.end();
        for (const ApprovalKind kind : {ApprovalKind::ReferenceData, ApprovalKind::Filing}) {
            markRequested(latest, store::approvalsOfKind(work.db, kind, ApprovalState::Pending),
                          &StoredFile::awaitsApproval);
            markRequested(latest, store::approvalsOfKind(work.db, kind, ApprovalState::Returned),
                          &StoredFile::wasSentBack);
        }
        return work.seen(std::move(latest));
    });
}

} // namespace tuoguan::desk
