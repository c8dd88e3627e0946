#include "models/store/files.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

std::vector<StoredFile> filesWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<StoredFile> all;
    for (const ResultRow& row : db.select("SELECT id, name, kind, hash, row_count, first_day, last_day, imported_by, "
                                          "imported_at, withdrawn, funds FROM files " +
                                              clause,
                                          values)) {
        StoredFile& one = all.emplace_back();
        row.into(one.id, one.name, one.kind, one.hash, one.rows, one.firstDay, one.lastDay, one.imported.by,
                 one.imported.at, one.withdrawn, one.funds);
    }
    return all;
}

std::vector<Batch> batchesWhere(Database& db, const std::string& clause, Database::Values values,
                                const std::string& records = "b.records")
{
    std::vector<Batch> all;
    const std::string sql = "SELECT b.kind, b.fund, b.day, " + records +
                            ", b.id, b.file, f.name, f.hash, b.hash "
                            "FROM batches b JOIN files f ON f.id = b.file WHERE " +
                            clause;
    for (const ResultRow& row : db.select(sql, values)) {
        Batch& one = all.emplace_back();
        row.into(one.kind, one.fund, one.day, one.records, one.id, one.file, one.fileName, one.fileHash, one.hash);
    }
    std::ranges::sort(all, {}, &Batch::id);
    return all;
}

std::vector<Batch> inputBatches(Database& db, const std::string& fund, Date first, Date last, FileKind without)
{
    return batchesWhere(db,
                        "f.withdrawn = 0 AND b.fund = ? AND b.day BETWEEN ? AND ? AND b.kind NOT IN (?, ?) AND b.kind "
                        "NOT BETWEEN ? AND ? AND "
                        "b.kind NOT BETWEEN ? AND ?",
                        {fund, first, last, without, FileKind::Register, FileKind::Concentration, FileKind::Report,
                         FileKind::BankStatement, FileKind::ManagerTrades});
}

} // namespace

void keepContents(Database& db, const std::string& hash, Blob contents)
{
    // A register may be a hundred megabytes, of which the engine makes a copy of its own.
    const Value bytes(contents);
    std::string().swap(contents.bytes);
    db.insertIfNew("file_contents", {{"hash", hash}, {"bytes", bytes}});
}

std::int64_t nextFileId(Database& db)
{
    return db.lastId("files") + 1;
}

std::int64_t addFile(Database& db, const StoredFile& file, Blob contents)
{
    keepContents(db, file.hash, std::move(contents));
    return db.add("files", {{"name", file.name},
                            {"kind", file.kind},
                            {"hash", file.hash},
                            {"row_count", file.rows},
                            {"first_day", file.firstDay},
                            {"last_day", file.lastDay},
                            {"imported_by", file.imported.by},
                            {"imported_at", file.imported.at},
                            {"withdrawn", false},
                            {"funds", file.funds},
                            {"shared_with", file.isShared ? Value(file.funds) : Value()}});
}

void withdrawFile(Database& db, std::int64_t id)
{
    db.update("files", {{"withdrawn", true}, {"withdrawn_after", db.scalar<std::int64_t>("SELECT max(id) FROM days")}},
              "id = ?", {id});
}

std::vector<StoredFile> files(Database& db, std::int64_t most)
{
    return filesWhere(db, "ORDER BY id DESC LIMIT ?", {most});
}

std::optional<StoredFile> file(Database& db, std::int64_t id)
{
    return firstOf(filesWhere(db, "WHERE id = ?", {id}));
}

std::vector<StoredFile> filesOfDay(Database& db, Date day)
{
    std::vector<StoredFile> all;
    for (const FileKind kind : {FileKind::Prices, FileKind::Trades, FileKind::Flows, FileKind::BankStatement,
                                FileKind::DepositBalances, FileKind::Depository, FileKind::ManagerTrades}) {
        std::ranges::move(
            filesWhere(
                db,
                "WHERE withdrawn = 0 AND last_day = ? AND id IN (SELECT file FROM batches WHERE kind = ? AND day = ?)",
                {day, kind, day}),
            std::back_inserter(all));
    }
    // Only the latest are looked through, since no index goes by these columns.
    std::ranges::move(filesWhere(db,
                                 "WHERE id > (SELECT max(id) FROM files) - 50000 AND withdrawn = 0 AND row_count = 0 "
                                 "AND kind IN (?, ?) AND imported_at BETWEEN ? AND ?",
                                 {FileKind::Trades, FileKind::Flows, day, day + 1}),
                      std::back_inserter(all));
    return all;
}

bool hasFileNamed(Database& db, const std::string& name)
{
    return !filesWhere(db, "WHERE name = ? AND withdrawn = 0 LIMIT 1", {name}).empty();
}

std::optional<Date> signedDayUsing(Database& db, const Batch& batch)
{
    return db.scalar<Date>(
        "SELECT d.day FROM approvals a JOIN days d ON d.id = a.day_version WHERE a.state = ? AND a.kind = ? AND a.day "
        ">= ? AND d.last_batch >= ? AND ? IN ('', d.fund) ORDER BY a.day LIMIT 1",
        {ApprovalState::Approved, ApprovalKind::SignOff, batch.day, batch.id, batch.fund});
}

std::optional<StoredFile> fileWithHash(Database& db, const std::string& hash, const std::string& sheet)
{
    std::vector<StoredFile> same =
        filesWhere(db, "WHERE hash = ? AND withdrawn = 0 AND kind != ? ORDER BY id DESC", {hash, FileKind::Paper});
    std::erase_if(same,
                  [&](const StoredFile& one) { return !sheet.empty() && !containsAny(one.name, {'[' + sheet + ']'}); });
    return firstOf(std::move(same));
}

Blob keptContents(Database& db, const std::string& hash)
{
    return db.scalar<Blob>("SELECT bytes FROM file_contents WHERE hash = ?", {hash}).value_or(Blob());
}

std::string contentsOf(Database& db, const StoredFile& file)
{
    return decompress(keptContents(db, file.hash));
}

std::int64_t filesRevision(Database& db)
{
    return db
        .scalar<std::int64_t>("SELECT (SELECT max(id) FROM files) + (SELECT count(*) FROM files WHERE withdrawn = 1)")
        .value_or(0);
}

void addBatch(Database& db, const Batch& batch)
{
    db.add("batches", {{"file", batch.file},
                       {"kind", batch.kind},
                       {"fund", batch.fund},
                       {"day", batch.day},
                       {"hash", fileHash(batch.records.bytes)},
                       {"records", batch.records}});
}

std::optional<Batch> batch(Database& db, std::int64_t id)
{
    return firstOf(batchesWhere(db, "b.id = ?", {id}));
}

std::vector<Batch> batchesOfFile(Database& db, std::int64_t file)
{
    return batchesWhere(db, "f.withdrawn = 0 AND b.file = ?", {file});
}

std::vector<Batch> batchesOfFund(Database& db, const std::string& fund, Date first, Date last)
{
    return inputBatches(db, fund, first, last, FileKind::Unknown);
}

std::vector<Batch> batchHeads(Database& db, const std::string& fund, Date first, Date last)
{
    return batchesWhere(db, "f.withdrawn = 0 AND b.fund = ? AND b.day BETWEEN ? AND ?", {fund, first, last}, "NULL");
}

std::vector<Batch> securitiesBehind(Database& db, std::int64_t dayVersion)
{
    return batchesWhere(
        db,
        "b.kind IN (?, ?) AND b.id <= (SELECT last_batch FROM days WHERE id = ?) AND (f.withdrawn = 0 OR "
        "f.withdrawn_after >= ?)",
        {FileKind::Securities, FileKind::Schedules, dayVersion, dayVersion}, "NULL");
}

std::vector<Batch> activityBatches(Database& db, const std::string& fund, Date first, Date last)
{
    return inputBatches(db, fund, first, last, FileKind::Valuation);
}

std::vector<Batch> batchesOfKind(Database& db, FileKind kind, Date first, Date last)
{
    return batchesWhere(db, "f.withdrawn = 0 AND b.kind = ? AND b.day BETWEEN ? AND ?", {kind, first, last});
}

std::vector<Batch> batchesOf(Database& db, FileKind kind, const std::string& fund, Date first, Date last)
{
    // The plus keeps SQLite to the index by fund: that by kind would visit every fund's rows.
    return batchesWhere(db, "f.withdrawn = 0 AND +b.kind = ? AND b.fund = ? AND b.day BETWEEN ? AND ?",
                        {kind, fund, first, last});
}

std::vector<Batch> batchesOfName(Database& db, const std::string& name, Date first, Date last)
{
    return batchesWhere(db, "f.withdrawn = 0 AND f.name = ? AND f.last_day >= ? AND b.day BETWEEN ? AND ?",
                        {name, first, first, last});
}

std::optional<Batch> latestBatch(Database& db, FileKind kind, const std::string& fund, Date day)
{
    return firstOf(
        batchesWhere(db, "f.withdrawn = 0 AND b.kind = ? AND b.fund = ? AND b.day = ? ORDER BY b.id DESC LIMIT 1",
                     {kind, fund, day}));
}

std::set<std::string> fundsWithBatch(Database& db, FileKind kind, Date day)
{
    std::set<std::string> funds;
    for (const ResultRow& row : db.select("SELECT b.fund FROM batches b JOIN files f ON f.id = b.file "
                                          "WHERE f.withdrawn = 0 AND b.kind = ? AND b.day = ?",
                                          {kind, day})) {
        std::string fund;
        row.into(fund);
        funds.insert(fund);
    }
    return funds;
}

std::optional<Date> lastDayWith(Database& db, FileKind kind)
{
    return db.scalar<Date>("SELECT b.day FROM batches b JOIN files f ON f.id = b.file "
                           "WHERE f.withdrawn = 0 AND b.kind = ? ORDER BY b.day DESC LIMIT 1",
                           {kind});
}

void addHold(Database& db, const Hold& hold)
{
    db.add("holds", {{"file", hold.file}, {"fund", hold.fund}, {"day", hold.day}, {"problems", encode(hold.problems)}});
}

void releaseHold(Database& db, std::int64_t hold, std::int64_t byFile)
{
    db.update("holds", {{"released_by", byFile}}, "id = ?", {hold});
}

std::vector<Hold> standingHolds(Database& db)
{
    std::vector<Hold> holds;
    for (const ResultRow& row :
         db.select("SELECT h.id, h.file, h.fund, h.day, h.problems FROM holds h JOIN files f ON f.id = h.file "
                   "LEFT JOIN files r ON r.id = h.released_by WHERE f.withdrawn = 0 AND (r.id IS NULL OR r.withdrawn = "
                   "1) ORDER BY h.id")) {
        Hold& hold = holds.emplace_back();
        Blob problems;
        row.into(hold.id, hold.file, hold.fund, hold.day, problems);
        hold.problems = decode<Problems>(problems, hold.file);
    }
    return holds;
}

} // namespace tuoguan::store
