#pragma once

#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::store {

// Bytes are kept once, under the hash of what they decompress to.
void keepContents(Database& db, const std::string& hash, Blob contents);
[[nodiscard]] Blob keptContents(Database& db, const std::string& hash);

[[nodiscard]] std::int64_t nextFileId(Database& db);
std::int64_t addFile(Database& db, const StoredFile& file, Blob contents);
void withdrawFile(Database& db, std::int64_t id);

/// The last `most`, newest first.
[[nodiscard]] std::vector<StoredFile> files(Database& db, std::int64_t most = INT64_MAX);
[[nodiscard]] std::optional<StoredFile> file(Database& db, std::int64_t id);
/// Those not withdrawn whose last rows are of the day, or that came on it with no rows. Less valuation tables.
[[nodiscard]] std::vector<StoredFile> filesOfDay(Database& db, Date day);
[[nodiscard]] bool hasFileNamed(Database& db, const std::string& name);
/// A signed day that was booked with the file's rows in hand.
[[nodiscard]] std::optional<Date> signedDayUsing(Database& db, const Batch& batch);
/// The latest of those that have not been withdrawn. With `sheet`, of those that stand for that part of a workbook.
[[nodiscard]] std::optional<StoredFile> fileWithHash(Database& db, const std::string& hash,
                                                     const std::string& sheet = {});
[[nodiscard]] std::string contentsOf(Database& db, const StoredFile& file);
/// Changes whenever a file is added or withdrawn.
[[nodiscard]] std::int64_t filesRevision(Database& db);

// Batches of withdrawn files are left out. They come oldest first, so that a later one can override.

void addBatch(Database& db, const Batch& batch);
[[nodiscard]] std::optional<Batch> batch(Database& db, std::int64_t id);
[[nodiscard]] std::vector<Batch> batchesOfFile(Database& db, std::int64_t file);
/// Less statements, registers and reports, which are no input of a day-end.
[[nodiscard]] std::vector<Batch> batchesOfFund(Database& db, const std::string& fund, Date first, Date last);
/// All of a fund's, without their records.
[[nodiscard]] std::vector<Batch> batchHeads(Database& db, const std::string& fund, Date first, Date last);
/// Those that counted when a version of a day was made, withdrawn since or not, without their records.
[[nodiscard]] std::vector<Batch> securitiesBehind(Database& db, std::int64_t dayVersion);
/// A fund's without the manager's tables, which are most of their bulk.
[[nodiscard]] std::vector<Batch> activityBatches(Database& db, const std::string& fund, Date first, Date last);
[[nodiscard]] std::vector<Batch> batchesOfKind(Database& db, FileKind kind, Date first = {}, Date last = {9999, 1, 1});
[[nodiscard]] std::vector<Batch> batchesOf(Database& db, FileKind kind, const std::string& fund, Date first, Date last);
[[nodiscard]] std::vector<Batch> batchesOfName(Database& db, const std::string& name, Date first, Date last);
[[nodiscard]] std::optional<Batch> latestBatch(Database& db, FileKind kind, const std::string& fund, Date day);
[[nodiscard]] std::set<std::string> fundsWithBatch(Database& db, FileKind kind, Date day);
[[nodiscard]] std::optional<Date> lastDayWith(Database& db, FileKind kind);

void addHold(Database& db, const Hold& hold);
void releaseHold(Database& db, std::int64_t hold, std::int64_t byFile);
[[nodiscard]] std::vector<Hold> standingHolds(Database& db);

} // namespace tuoguan::store
