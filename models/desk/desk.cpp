#include "models/desk/desk.h"

#include "models/formats/sheet/text.h"
#include "models/store/audit.h"
#include "models/store/schema.h"
#include "models/store/users.h"

#include <QDateTime>
#include <QStorageInfo>

namespace tuoguan::desk {
namespace {

constexpr auto bookKinds =
    std::to_array<Word<BookKind>>({{BookKind::Real, "real"}, {BookKind::Demo, "demo"}, {BookKind::Trial, "trial"}});

/// SQLite's locks cannot be trusted there.
bool isOnNetworkShare(const QFileInfo& file)
{
    const QStorageInfo volume(file.absolutePath());
    return file.absoluteFilePath().startsWith("//") || volume.device().startsWith(R"(\\?\UNC)") ||
           startsWithAny(volume.fileSystemType().toStdString(), {"nfs", "cifs", "smb", "fuse.sshfs", "afs", "davfs"});
}

bool looksLikeSqlite(const QString& path)
{
    QFile file(path);
    return !file.open(QIODevice::ReadOnly) || file.size() == 0 || file.read(15) == "SQLite format 3";
}

} // namespace

bool hasRight(Role role, Right right)
{
    switch (right) {
    case Right::Read: return role != Role::Liaison;
    case Right::Operate: return role == Role::Officer || role == Role::Supervisor;
    case Right::Correspond: return role != Role::Administrator;
    case Right::Sign: return role == Role::Supervisor;
    case Right::Administer: return role == Role::Administrator;
    default: return true;
    }
}

std::string beijingTime()
{
    return QDateTime::currentDateTimeUtc().addSecs(8LL * 3600).toString("yyyy-MM-dd HH:mm:ss").toStdString();
}

Date beijingToday()
{
    return Date::fromIso(beijingTime().substr(0, 10)).value();
}

void Work::audit(const std::string& action, const std::string& subject, const std::string& detail) const
{
    store::appendAudit(db, {.stamp = stamp, .action = action, .subject = subject, .detail = detail});
}

Result<Desk> Desk::connect(const QString& path, const std::function<void(Desk&)>& prepare)
{
    try {
        require(!isOnNetworkShare(QFileInfo(path)), Why::NetworkShare, path.toStdString());
        require(looksLikeSqlite(path), Why::NotABook, path.toStdString());
        Desk desk;
        desk.m_path = QFileInfo(path).absoluteFilePath();
        desk.m_db = std::make_unique<store::Database>(desk.m_path);
        prepare(desk);
        const std::string kind = store::setting(*desk.m_db, "kind");
        for (const Word<BookKind>& word : bookKinds)
            desk.m_kind = word.key == kind ? word.value : desk.m_kind;
        desk.m_custodian = store::setting(*desk.m_db, "custodian");
        return desk;
    } catch (const Refusal& refusal) {
        return tl::unexpected(refusal);
    } catch (const store::Failure& failure) {
        return tl::unexpected(Refusal{Why::Storage, failure.what()});
    }
}

Result<Desk> Desk::open(const QString& path)
{
    if (!QFileInfo(path).isFile())
        return tl::unexpected(Refusal{Why::NoSuchBook, path.toStdString()});
    return connect(path, [&](Desk& desk) {
        const store::Format format = store::formatOf(*desk.m_db);
        require(format != store::Format::Empty, Why::NoSuchBook, path.toStdString());
        require(format != store::Format::NotABook, Why::NotABook, path.toStdString());
        require(format != store::Format::Newer, Why::NewerBook, path.toStdString());
        if (format == store::Format::Older) {
            store::Transaction transaction(*desk.m_db, store::Transaction::Mode::Write);
            store::migrate(*desk.m_db);
            transaction.commit();
        }
    });
}

Result<Desk> Desk::create(const QString& path, BookKind kind, const std::string& custodian)
{
    return connect(path, [&](Desk& desk) {
        require(store::formatOf(*desk.m_db) == store::Format::Empty, Why::BookExists, path.toStdString());
        required(desk.write(Right::None, [&](Work& work) {
            store::migrate(work.db);
            store::setSetting(work.db, "kind", std::string(keyOf(bookKinds, kind)));
            store::setSetting(work.db, "custodian", custodian);
            work.audit("book.create", custodian, std::string(keyOf(bookKinds, kind)));
        }));
    });
}

Result<Desk> Desk::forThisThread() const
{
    return connect(m_path, [&](Desk& desk) {
        desk.m_user = m_user;
        desk.m_clock = m_clock;
    });
}

bool Desk::may(Right right) const
{
    if (m_kind == BookKind::Trial)
        return right != Right::Sign && right != Right::Administer;
    return right == Right::None || (m_user && m_user->active && hasRight(m_user->role, right));
}

Result<> Desk::logIn(const std::string& login, const std::string& password)
{
    m_user.reset();
    // The attempt is recorded whether or not it succeeds, so the refusal comes after the commit.
    const Result<std::optional<User>> found = write(Right::None, [&](Work& work) {
        const std::optional<User> user = store::user(work.db, std::string(trimmed(login)));
        const bool known = user && user->active;
        const bool admitted = known && store::passwordMatches(store::passwordHash(work.db, user->login), password);
        // What was typed for an unknown login may be a password in the wrong box.
        work.stamp.by = user ? user->login : "";
        work.audit(admitted ? "login" : "login.failed", work.stamp.by);
        return admitted ? user : std::nullopt;
    });
    if (!found)
        return tl::unexpected(found.error());
    m_user = *found;
    return m_user ? Result<>() : tl::unexpected(Refusal{Why::WrongPassword});
}

Result<> Desk::standIn(Role role)
{
    return read(Right::None, [&](Work& work) {
        for (const User& user : store::users(work.db)) {
            if (m_kind == BookKind::Demo && user.role == role && user.active &&
                store::passwordHash(work.db, user.login).empty()) {
                m_user = user;
                return;
            }
        }
        throw Refusal{Why::NotAllowed};
    });
}

Result<> Desk::transact(Right right, store::Transaction::Mode mode, const std::function<void(Work&)>& useCase)
{
    try {
        store::Transaction transaction(*m_db, mode);
        // Read afresh, so that a role taken away is gone at once.
        if (m_user)
            m_user = store::user(*m_db, m_user->login);
        require(may(right), Why::NotAllowed);
        const User user = m_user.value_or(User());
        Work work{*m_db, user, {user.login, m_clock()}};
        useCase(work);
        transaction.commit();
        return {};
    } catch (const Refusal& refusal) {
        return tl::unexpected(refusal);
    } catch (const store::Failure& failure) {
        return tl::unexpected(Refusal{Why::Storage, failure.what()});
    } catch (const std::overflow_error&) {
        return tl::unexpected(Refusal{Why::BadInput, {}, {{.cause = Cause::AmountTooLarge}}});
    }
}

} // namespace tuoguan::desk
