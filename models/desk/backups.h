#pragma once

#include "models/desk/verify.h"

// A backup is a SQLite file, whichever engine holds the book. Beside it a small file keeps the head of the chain.
namespace tuoguan::desk {

inline const QString backupSuffix = ".tgbackup";

struct Backup
{
    QString path;
    std::string at;
    ChainHead head;
    std::int64_t bytes = 0; // None if only its head is left.
    std::size_t faults = 0; // That checking it found, when it has just been made.
};

/// The one that was set, or else one beside the book or, for a server, on this computer.
[[nodiscard]] QString backupFolderOf(store::Database& db);
/// This book's in that folder, newest first.
[[nodiscard]] std::vector<Backup> backupsOf(store::Database& db);
[[nodiscard]] std::vector<ChainHead> keptHeadsOf(store::Database& db);
/// Copies the book, then opens the copy afresh and checks it. Only then is it given its name.
Backup writeBackup(Work& work, const QString& folder, const QString& occasion, store::Migrations steps,
                   Progress& progress);
/// It tells a book's backups from others'. A restored book gets a new one, since its chain parts from the old.
void giveNewIdentity(store::Database& db);

struct Backups
{
    QString folder;
    std::vector<Backup> newestFirst;
};

[[nodiscard]] Result<Backups> backups(Desk& desk);
Result<Backup> backUp(Desk& desk, Progress& progress, const QString& folder = {});
/// Once a day, for a real book. On a server it falls to a computer that has the folder, or to an administrator's.
/// Of automatic backups the last seven and each month's first are kept.
Result<std::optional<Backup>> backUpIfDue(Desk& desk, Progress& progress);

enum class OnFaults : bool { Refuse, Restore };

/// Into a new file or an empty database: nothing is overwritten.
Result<> restore(const QString& backup, const Address& to, Progress& progress, OnFaults onFaults = OnFaults::Refuse);

/// Copies the book to an empty database or a new file, proves the copy equal, and closes the original to writing.
/// Returns the number of rows.
Result<std::int64_t> moveBook(Desk& desk, const Address& to, Progress& progress);

} // namespace tuoguan::desk
