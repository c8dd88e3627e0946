#include "models/desk/backups.h"

#include "models/desk/disk.h"
#include "models/store/accounts.h"
#include "models/store/audit.h"
#include "models/store/copy.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace tuoguan::desk {
namespace {

using store::Transaction;

const QString timeInName = "yyyyMMdd-HHmmss";
const QString timeInStamp = "yyyy-MM-dd HH:mm:ss";
const QString automatic = "automatic";

QString prefixOf(store::Database& db)
{
    return QString::fromStdString("tuoguan-" + store::setting(db, "id") + '-');
}

QString headBeside(const QString& backup)
{
    return backup.chopped(backupSuffix.size()) + ".head";
}

/// `finish` is done in the copy's own transaction. A file that this made is removed if anything fails.
std::int64_t copyTo(store::Database& from, const Address& address, store::Migrations steps, Progress& progress,
                    const std::function<void(store::Database&)>& finish)
{
    auto tidy = qScopeGuard([&, isOurs = !address.isServer() && !QFile::exists(address.file)] {
        if (isOurs)
            QFile::remove(address.file);
    });
    const std::unique_ptr<store::Database> to = connectTo(address, !address.file.contains(backupSuffix));
    if (!address.isServer()) // A book that has lost a row is the more worth keeping.
        to->execute("PRAGMA foreign_keys = OFF");
    Transaction transaction(*to, Transaction::Mode::Write);
    require(store::formatOf(*to).isEmpty, Why::BookExists, address.text().toStdString());
    const std::int64_t rows = store::copyBook(from, *to, steps, [&] { require(!progress.cancelled, Why::Cancelled); });
    finish(*to);
    transaction.commit();
    tidy.dismiss();
    return rows;
}

void thinOut(const std::vector<Backup>& newestFirst)
{
    constexpr std::size_t recent = 7;
    std::vector<Backup> all = newestFirst;
    std::erase_if(all,
                  [](const Backup& one) { return one.bytes == 0 || !one.path.endsWith(automatic + backupSuffix); });
    for (std::size_t index = recent; index + 1 < all.size(); ++index) {
        if (all[index].at.substr(0, 7) == all[index + 1].at.substr(0, 7))
            QFile::remove(all[index].path);
    }
}

Result<Backup> backUpAs(Desk& desk, Right right, const QString& folder, const QString& occasion, Progress& progress)
{
    const auto copy = [&](Work& work) {
        return writeBackup(work, folder.isEmpty() ? backupFolderOf(work.db) : folder, occasion, store::migrations(),
                           progress);
    };
    // Copied under a read, which on a server holds nobody up.
    return desk.read(right, copy).and_then([&](const Backup& made) {
        return desk.write(right, [&](Work& work) {
            work.audit("book.backup", made.path.toStdString(), made.head.text());
            return made;
        });
    });
}

} // namespace

void giveNewIdentity(store::Database& db)
{
    store::setSetting(db, "id", QUuid::createUuid().toString(QUuid::Id128).left(8).toStdString());
}

QString backupFolderOf(store::Database& db)
{
    if (const std::string chosen = store::setting(db, "backup_folder"); !chosen.empty())
        return QString::fromStdString(chosen);
    return db.isServer() ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/tuoguan/backups"
                         : db.address().file + ".backups";
}

std::vector<Backup> backupsOf(store::Database& db)
{
    const QString prefix = prefixOf(db);
    std::vector<Backup> all;
    for (const QFileInfo& file :
         QDir(backupFolderOf(db)).entryInfoList({prefix + "*.head"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        const QString path = file.dir().filePath(file.completeBaseName() + backupSuffix);
        const QString time = file.fileName().mid(prefix.size(), timeInName.size());
        all.push_back({path, QDateTime::fromString(time, timeInName).toString(timeInStamp).toStdString(),
                       headIn(bytesOf(file.filePath()).value_or("")).value_or(ChainHead()), QFileInfo(path).size()});
    }
    return all;
}

std::vector<ChainHead> keptHeadsOf(store::Database& db)
{
    std::vector<ChainHead> heads;
    std::ranges::transform(backupsOf(db), std::back_inserter(heads), &Backup::head);
    return heads;
}

Backup writeBackup(Work& work, const QString& folder, const QString& occasion, store::Migrations steps,
                   Progress& progress)
{
    require(!store::seesPartOnly(work.db), Why::NotAllowed);
    const std::vector<ChainHead> heads = keptHeadsOf(work.db);
    Backup made{.at = work.stamp.at, .head = store::chainHead(work.db)};
    const QString time = QString::fromStdString(made.at).remove('-').remove(':').replace(' ', '-');
    made.path = QDir(folder).absoluteFilePath(prefixOf(work.db) + time + '-' + QString::number(made.head.id) + '-' +
                                              occasion + backupSuffix);
    if (!QDir(folder).exists()) {
        require(QDir().mkpath(folder), Why::CannotWrite, folder.toStdString());
        QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    const QString unfinished = made.path + ".part";
    const auto tidy = qScopeGuard([&] { QFile::remove(unfinished); });
    copyTo(work.db, unfinished, steps, progress, store::markAsBackup);
    {
        store::Database copy(unfinished);
        const Transaction reading(copy, Transaction::Mode::Read);
        if (copy.scalar<std::string>("PRAGMA integrity_check") != "ok" || store::chainHead(copy) != made.head)
            throw store::Failure("the backup does not read back");
        if (store::formatOf(copy).version == store::migrations().size())
            made.faults = faultsIn(copy, heads, progress).size();
    }
    QFile::remove(made.path); // Of the same second and head, and so the same.
    require(QFile::rename(unfinished, made.path), Why::CannotWrite, made.path.toStdString());
    required(saveFile(headBeside(made.path), made.head.text() + '\n'));
    QFile::setPermissions(headBeside(made.path), QFile::ReadOwner | QFile::WriteOwner);
    made.bytes = QFileInfo(made.path).size();
    return made;
}

Result<Backups> backups(Desk& desk)
{
    return desk.read(Right::Oversee, [](Work& work) { return Backups{backupFolderOf(work.db), backupsOf(work.db)}; });
}

Result<Backup> backUp(Desk& desk, Progress& progress, const QString& folder)
{
    return backUpAs(desk, desk.kind() == BookKind::Trial ? Right::Operate : Right::Administer, folder, "manual",
                    progress);
}

Result<std::optional<Backup>> backUpIfDue(Desk& desk, Progress& progress)
{
    using Made = Result<std::optional<Backup>>;
    const Right right = desk.may(Right::Administer) ? Right::Administer : Right::Operate;
    std::vector<Backup> earlier;
    const auto isDue = [&](Work& work) {
        earlier = backupsOf(work.db);
        const bool isReachable =
            !work.db.isServer() || right == Right::Administer || QDir(backupFolderOf(work.db)).exists();
        return desk.kind() == BookKind::Real && isReachable && std::ranges::none_of(earlier, [&](const Backup& one) {
                   return one.bytes > 0 && one.at.starts_with(work.today().iso());
               });
    };
    return desk.read(right, isDue).and_then([&](bool due) {
        return !due ? Made() : backUpAs(desk, right, {}, automatic, progress).map([&](const Backup& made) {
            earlier.insert(earlier.begin(), made);
            // Older ones may be the last that are sound.
            if (made.faults == 0)
                thinOut(earlier);
            return std::optional(made);
        });
    });
}

Result<> restore(const QString& backup, const Address& to, Progress& progress, OnFaults onFaults)
{
    return guarded([&] {
        require(QFileInfo(backup).isFile(), Why::NoSuchBook, backup.toStdString());
        const std::unique_ptr<store::Database> from = connectTo(backup, false);
        const Transaction reading(*from, Transaction::Mode::Read);
        std::ignore = formatOfBook(*from, store::migrations());
        std::vector<ChainHead> heads;
        if (const std::optional<ChainHead> kept = headIn(bytesOf(headBeside(backup)).value_or("")))
            heads.push_back(*kept);
        copyTo(*from, to, store::migrations(), progress, [&](store::Database& db) {
            store::migrate(db, store::migrations());
            const std::size_t faults = faultsIn(db, heads, progress).size();
            require(faults == 0 || onFaults == OnFaults::Restore, Why::BackupHasFaults, std::to_string(faults));
            store::secureServer(db, store::migrations());
            giveNewIdentity(db);
            db.update("settings", {{"value", ""}}, "key = ?", {"moved_to"});
            Work{db, {}, {{}, beijingTime()}}.audit("book.restore", nameOf(backup), store::chainHead(db).text());
        });
    });
}

Result<std::int64_t> moveBook(Desk& desk, const Address& to, Progress& progress)
{
    return desk.write(desk.kind() == BookKind::Trial ? Right::Operate : Right::Administer, [&](Work& work) {
        require(to.text() != desk.path(), Why::BookExists, to.text().toStdString());
        Address forDesks = to; // Each has an account of its own.
        forDesks.account.clear();
        const std::string target = forDesks.text().toStdString();
        const std::int64_t rows = copyTo(work.db, to, store::migrations(), progress, [&](store::Database& db) {
            store::secureServer(db, store::migrations());
            Work{db, work.user, work.stamp}.audit("book.move", target, store::chainHead(db).text());
        });
        store::setSetting(work.db, "moved_to", target);
        work.audit("book.move", target);
        return rows;
    });
}

} // namespace tuoguan::desk
