#include "models/desk/verify.h"

#include "models/store/approvals.h"
#include "models/store/audit.h"
#include "models/store/days.h"
#include "models/store/files.h"

namespace tuoguan::desk {
namespace {

class Verifier
{
public:
    explicit Verifier(store::Database& db) : m_db(db) {}

    std::vector<Fault> faults;

    void checkChain()
    {
        std::string previous;
        for (const AuditRecord& record : store::auditTrail(m_db)) {
            if (store::chainedHash(previous, record) != record.hash)
                faults.push_back({Fault::Kind::AuditChain, std::to_string(record.id)});
            previous = record.hash;
            if (record.action == "day.approve") // Its detail is the outcome, then the seal.
                m_signers[record.detail.substr(record.detail.find(' ') + 1)] = record.stamp.by;
            else if (record.action == "day.revoke")
                m_signers.erase(record.detail.substr(record.detail.find(' ') + 1, 64));
            else if (record.action == "day.run")
                m_days[record.detail] = record.subject;
            else if (record.action == "file.import")
                m_files.insert(record.detail);
        }
    }

    void checkFiles()
    {
        for (const StoredFile& file : store::files(m_db)) {
            if (!m_files.contains(file.hash) ||
                !holds([&] { return store::fileHash(store::contentsOf(m_db, file)) == file.hash; }))
                faults.push_back({Fault::Kind::File, file.name});
        }
    }

    void checkDays(Progress& progress)
    {
        const std::vector<std::int64_t> ids = store::allVersionIds(m_db);
        progress.total = static_cast<int>(ids.size());
        for (const std::int64_t id : ids) {
            require(!progress.cancelled, Why::Cancelled);
            ++progress.done;
            // A day that is altered or unreadable leaves its seal unclaimed, and is reported by that.
            holds([&] {
                const store::PackedDay day = store::packedDay(m_db, id);
                const std::string subject = day.summary.fund + ' ' + day.summary.day.iso();
                if (m_days.erase(day.seal()) == 0 && !m_days.contains(day.summary.seal))
                    faults.push_back({Fault::Kind::Day, subject});
                const std::optional<Approval> signOff = store::signOffOf(m_db, id);
                const bool isSigned = signOff && signOff->state == ApprovalState::Approved;
                if ((isSigned ? signOff->decided.by : "") != m_signers[day.summary.seal])
                    faults.push_back({Fault::Kind::Signature, subject});
                return true;
            });
        }
        for (const auto& [seal, subject] : m_days)
            faults.push_back({Fault::Kind::Day, subject});
    }

private:
    static bool holds(const std::function<bool()>& check)
    {
        try {
            return check();
        } catch (const store::Failure&) {
            return false;
        }
    }

    store::Database& m_db;
    std::set<std::string> m_files;
    std::map<std::string, std::string> m_days;    // By seal.
    std::map<std::string, std::string> m_signers; // By seal.
};

} // namespace

Result<std::vector<Fault>> verify(Desk& desk, Progress& progress)
{
    return desk.read(Right::None, [&](Work& work) {
        require(work.user.role != Role::Liaison, Why::NotAllowed); // A fault would name other firms' funds.
        Verifier verifier(work.db);
        verifier.checkChain();
        verifier.checkFiles();
        verifier.checkDays(progress);
        return verifier.faults;
    });
}

} // namespace tuoguan::desk
