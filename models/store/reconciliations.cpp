#include "models/store/reconciliations.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

std::vector<StoredBreak> breaksWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<StoredBreak> all;
    for (const ResultRow& row : db.select("SELECT id, fund, record FROM breaks WHERE " + clause, values)) {
        std::int64_t id = 0;
        std::string fund;
        Blob record;
        row.into(id, fund, record);
        all.emplace_back(StoredBreak{decode<reconciliation::Break>(record), fund}).id = id;
    }
    std::ranges::sort(all, {}, &StoredBreak::id);
    return all;
}

} // namespace

void markToReconcile(Database& db, const std::string& fund, Date day)
{
    if (db.update("reconciliations", {{"is_due", true}}, "fund = ? AND day = ?", {fund, day}) == 0)
        db.add("reconciliations", {{"fund", fund}, {"day", day}, {"is_due", true}});
}

void markReconcileAgain(Database& db, const std::string& fund, Date first, Date last)
{
    db.update("reconciliations", {{"is_due", true}}, "fund = ? AND day BETWEEN ? AND ? AND is_due = 0",
              {fund, first, last});
}

std::map<std::string, std::vector<Date>> daysToReconcile(Database& db)
{
    std::map<std::string, std::vector<Date>> due;
    for (const ResultRow& row :
         db.select("SELECT fund, day FROM reconciliations WHERE is_due = 1 ORDER BY fund, day")) {
        std::string fund;
        Date day;
        row.into(fund, day);
        due[fund].push_back(day);
    }
    return due;
}

void saveCoverage(Database& db, const std::string& fund, Date day, const reconciliation::Coverage& coverage)
{
    db.update("reconciliations", {{"is_due", false}, {"coverage", encode(coverage)}}, "fund = ? AND day = ?",
              {fund, day});
}

Reconciled reconciled(Database& db, const std::string& fund, Date day)
{
    Reconciled found;
    std::optional<Blob> coverage;
    for (const ResultRow& row : db.select("SELECT CASE WHEN stale_from <= day THEN 1 ELSE is_due END, coverage FROM "
                                          "reconciliations JOIN funds ON code = fund WHERE fund = ? AND day = ?",
                                          {fund, day}))
        row.into(found.isDue, coverage);
    if (coverage)
        found.coverage = decode<reconciliation::Coverage>(*coverage);
    found.openBreaks =
        db.scalar<int>("SELECT count(*) FROM breaks WHERE is_open = 1 AND fund = ? AND day <= ?", {fund, day}).value();
    return found;
}

void saveBreak(Database& db, const std::string& fund, const reconciliation::Break& one)
{
    Record row{{"is_open", one.isOpen()},
               {"last_day", std::max(one.lastDay, one.closedOn.value_or(one.lastDay))},
               {"record", encode(one)}};
    if (one.id != 0) {
        db.update("breaks", row, "id = ?", {one.id});
        return;
    }
    row.insert(row.begin(), {{"fund", fund}, {"day", one.day}});
    db.add("breaks", row);
}

std::optional<StoredBreak> breakWithId(Database& db, std::int64_t id)
{
    return firstOf(breaksWhere(db, "id = ?", {id}));
}

std::vector<StoredBreak> breaksSince(Database& db, const std::string& fund, Date day)
{
    return breaksWhere(db,
                       "id IN (SELECT id FROM breaks WHERE is_open = 1 AND fund = ? UNION "
                       "SELECT id FROM breaks WHERE fund = ? AND last_day >= ?)",
                       {fund, fund, day});
}

std::vector<StoredBreak> openBreaks(Database& db)
{
    return breaksWhere(db, "is_open = 1", {});
}

} // namespace tuoguan::store
