#include "models/desk/verify.h"

#include "models/desk/backups.h"
#include "models/desk/signed_statement.h"
#include "models/store/accounts.h"
#include "models/store/approvals.h"
#include "models/store/audit.h"
#include "models/store/users.h"

#include <QRegularExpression>

namespace tuoguan::desk {
namespace {

using Kind = Fault::Kind;
using How = Fault::How;

/// What a person would know the row by.
std::string labelOf(const store::Record& row)
{
    std::string label;
    for (const char* name : {"fund", "day", "first_day", "number", "name"}) {
        const auto column = std::ranges::find(row.begin() + 1, row.end(), name, &store::Column::name);
        if (column != row.end() && !column->value.bytes().empty())
            label.append(label.empty() ? "" : " ").append(column->value.bytes());
    }
    return label;
}

class Verifier
{
public:
    Verifier(store::Database& db, Progress& progress) : m_db(db), m_progress(progress) {}

    std::vector<Fault> faults;

    void checkChain()
    {
        ChainHead last;
        const bool isReadable = holds([&] {
            store::walkChain(m_db, [&](const AuditRecord& record, bool follows, const std::vector<RowChange>& changes) {
                require(!m_progress.cancelled, Why::Cancelled);
                if (record.id > last.id + 1)
                    faults.push_back({Kind::AuditChain, std::to_string(last.id + 1), How::Removed});
                else if (!follows)
                    faults.push_back({Kind::AuditChain, std::to_string(record.id)});
                last = {record.id, record.hash};
                for (const RowChange& change : changes) {
                    std::string& sealed = m_sealed[change.table][change.key];
                    if (sealed != change.before)
                        blame(change.table, change.key,
                              sealed.empty()          ? How::Added
                              : change.before.empty() ? How::Removed
                                                      : How::Changed);
                    sealed = change.after;
                }
            });
            const ChainHead head = store::chainHead(m_db);
            if (head != last)
                faults.push_back({Kind::AuditChain, std::to_string(std::max(head.id, last.id)),
                                  head.id > last.id ? How::Removed : How::Changed});
            return true;
        });
        if (!isReadable)
            faults.push_back({Kind::AuditChain, std::to_string(last.id)});
    }

    void checkTable(const std::string& table)
    {
        std::map<std::string, std::string>& sealed = m_sealed[table];
        const bool isReadable = holds([&] {
            m_db.scan("SELECT * FROM " + table + " ORDER BY 1", {}, [&](const store::Record& row) {
                require(!m_progress.cancelled, Why::Cancelled);
                const std::string key = row[0].value.bytes();
                const auto known = sealed.extract(key);
                if (!known || known.mapped() != store::rowHash(row) || (table == "file_contents" && !hasItsHash(row)))
                    blame(table, key, known ? How::Changed : How::Added, labelOf(row));
            });
            return true;
        });
        if (!isReadable)
            return blame(table, "*", How::Removed);
        for (const auto& [key, hash] : sealed)
            blame(table, key, How::Removed);
    }

    /// These tell even of a chain that was made anew, by someone without the signers' passwords.
    void checkSignatures()
    {
        std::map<std::string, std::string> owners;
        std::vector<std::pair<std::int64_t, std::string>> approvers;
        holds([&] {
            owners = store::keyOwners(m_db);
            if (store::setting(m_db, "kind") != "trial")
                approvers = store::approvers(m_db);
            return true;
        });
        for (const auto& approver : approvers) {
            require(!m_progress.cancelled, Why::Cancelled);
            std::string subject = '#' + std::to_string(approver.first);
            if (!holds([&] {
                    const Approval approval = required(store::approval(m_db, approver.first));
                    subject.insert(0, approval.fund + ' ' + approval.day.iso() + ' ');
                    const std::optional<Signature> signature = store::signatureOn(m_db, approval.id);
                    return signature && owners[signature->publicKey] == approver.second &&
                           vouchesFor(m_db, *signature, approval, approver.second);
                }))
                faults.push_back({Kind::Signature, subject});
        }
    }

    void checkHead(const ChainHead& head)
    {
        if (!holds([&] { return store::isInChain(m_db, head); }))
            faults.push_back({Kind::Head, head.text()});
    }

private:
    void blame(const std::string& table, const std::string& key, How how, const std::string& label = {})
    {
        const Kind kind = table.starts_with("file")  ? Kind::File
                          : table.starts_with("day") ? Kind::Day
                          : table == "decisions"     ? Kind::Signature
                                                     : Kind::Record;
        faults.push_back({kind, label.empty() ? table + ' ' + key : label, how, table, key});
    }

    static bool hasItsHash(const store::Record& contents)
    {
        try {
            return store::fileHash(store::decompress({contents[1].value.bytes()})) == contents[0].value.bytes();
        } catch (const store::Failure&) {
            return false;
        }
    }

    /// What cannot be read is a fault of the book, unless it is the connection that failed.
    bool holds(const std::function<bool()>& check)
    {
        const store::Transaction step(m_db, store::Transaction::Mode::Read);
        try {
            return check();
        } catch (const store::Failure& failure) {
            if (failure.kind != store::Failure::Kind::Other)
                throw;
        } catch (const Refusal& refusal) {
            if (refusal.why == Why::Cancelled)
                throw;
        }
        return false;
    }

    store::Database& m_db;
    Progress& m_progress;
    std::map<std::string, std::map<std::string, std::string>> m_sealed; // Rows' hashes, by table and key.
};

} // namespace

std::optional<ChainHead> headIn(const std::string& text)
{
    const QRegularExpressionMatch found = QRegularExpression("^([0-9]{1,18}):([0-9a-f]{64})$")
                                              .match(QString::fromStdString(text).simplified().remove(' ').toLower());
    if (!found.hasMatch())
        return std::nullopt;
    return ChainHead{found.captured(1).toLongLong(), found.captured(2).toStdString()};
}

std::vector<Fault> faultsIn(store::Database& db, const std::vector<ChainHead>& heads, Progress& progress)
{
    const std::vector<std::string> tables = store::tablesOf(store::migrations());
    progress.done = 0;
    progress.total = static_cast<int>(tables.size());
    Verifier verifier(db, progress);
    verifier.checkChain();
    for (const std::string& table : tables) {
        if (table != "audit" && table != "chain_head")
            verifier.checkTable(table);
        ++progress.done;
    }
    verifier.checkSignatures();
    for (const ChainHead& head : heads)
        verifier.checkHead(head);
    return verifier.faults;
}

Result<std::vector<Fault>> verify(Desk& desk, Progress& progress, std::vector<ChainHead> heads)
{
    return desk.read(Right::None, [&](Work& work) {
        // A fault would name other firms' funds.
        require(work.user.role != Role::Liaison && !store::seesPartOnly(work.db), Why::NotAllowed);
        if (!desk.isBackup())
            std::ranges::copy(keptHeadsOf(work.db), std::back_inserter(heads));
        return faultsIn(work.db, heads, progress);
    });
}

} // namespace tuoguan::desk
