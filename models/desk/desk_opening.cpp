// How a desk comes by its book.
#include "models/desk/backups.h"
#include "models/formats/sheet/text.h"
#include "models/store/accounts.h"

#include <QFileInfo>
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

} // namespace

std::unique_ptr<store::Database> connectTo(const Address& address, bool isToWorkIn)
{
    const std::string where = address.text().toStdString();
    require(!address.wasWrittenWithPassword, Why::PasswordInAddress);
    if (address.isServer()) {
        require(!address.host.isEmpty() && !address.database.isEmpty(), Why::BadAddress);
    } else {
        require(!isToWorkIn || !isOnNetworkShare(QFileInfo(address.file)), Why::NetworkShare, where);
        // SQLite would take a very short file for an empty book, and write over it.
        const qint64 size = QFileInfo(address.file).size();
        require(size == 0 || size >= 512, Why::NotABook, where);
    }
    return std::make_unique<store::Database>(address);
}

store::Format formatOfBook(store::Database& db, store::Migrations steps)
{
    const std::string where = db.address().text().toStdString();
    const store::Format format = store::formatOf(db);
    require(!format.isEmpty, Why::NoSuchBook, where);
    require(format.isBook, Why::NotABook, where);
    require(format.version <= steps.size(), Why::NewerBook, where);
    return format;
}

Result<Desk> Desk::connect(const Address& address, const std::function<void(Desk&)>& prepare)
{
    Desk desk;
    const Result<> connected = guarded([&] {
        desk.m_db = connectTo(address, !address.file.endsWith(backupSuffix));
        prepare(desk);
        desk.m_format = store::formatOf(*desk.m_db).version;
        const std::string kind = store::setting(*desk.m_db, "kind");
        for (const Word<BookKind>& word : bookKinds)
            desk.m_kind = word.key == kind ? word.value : desk.m_kind;
        desk.m_custodian = store::setting(*desk.m_db, "custodian");
    });
    return connected ? Result<Desk>(std::move(desk)) : tl::unexpected(connected.error());
}

Result<Desk> Desk::open(const Address& address, store::Migrations steps)
{
    if (!address.isServer() && !QFileInfo(address.file).isFile())
        return tl::unexpected(Refusal{Why::NoSuchBook, address.file.toStdString()});
    return connect(address, [&](Desk& desk) {
        const store::Format format = formatOfBook(*desk.m_db, steps);
        desk.m_isBackup = format.isBackup;
        if (format.version == steps.size())
            return;
        require(store::isOwner(*desk.m_db), Why::NeedsOwner);
        required(desk.write(Right::None, [&](Work& work) {
            if (formatOfBook(work.db, steps).version == steps.size())
                return; // Another desk was quicker.
            Progress unseen;
            const Backup before = writeBackup(work, backupFolderOf(work.db), "before-upgrade", steps, unseen);
            store::migrate(work.db, steps);
            store::secureServer(work.db, steps);
            work.audit("book.migrate", std::to_string(steps.size()), before.path.toStdString());
        }));
    });
}

Result<Desk> Desk::create(const Address& address, BookKind kind, const std::string& custodian,
                          const std::function<void(Work&)>& fill)
{
    return connect(address, [&](Desk& desk) {
        required(desk.write(Right::None, [&](Work& work) {
            require(store::formatOf(work.db).isEmpty, Why::BookExists, address.text().toStdString());
            store::migrate(work.db, store::migrations());
            store::secureServer(work.db, store::migrations());
            store::setSetting(work.db, "kind", std::string(keyOf(bookKinds, kind)));
            store::setSetting(work.db, "custodian", custodian);
            giveNewIdentity(work.db);
            work.audit("book.create", custodian, std::string(keyOf(bookKinds, kind)));
            if (fill)
                fill(work);
        }));
    });
}

Result<Desk> Desk::forThisThread() const
{
    return connect(address(), [&](Desk& desk) {
        desk.m_isBackup = m_isBackup;
        desk.m_user = m_user;
        desk.m_passwordHash = m_passwordHash;
        desk.m_key = m_key;
        desk.m_clock = m_clock;
    });
}

} // namespace tuoguan::desk
