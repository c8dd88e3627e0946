#include "models/store/supervision.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

std::vector<StoredBreach> breachesWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<StoredBreach> all;
    for (const ResultRow& row :
         db.select("SELECT id, fund, record, withdrawn, (SELECT is_active FROM rulings WHERE breach = "
                   "breaches.id ORDER BY id DESC LIMIT 1) FROM breaches WHERE " +
                       clause,
                   values)) {
        StoredBreach& one = all.emplace_back();
        Blob record;
        std::optional<bool> ruledActive;
        row.into(one.id, one.fund, record, one.withdrawn, ruledActive);
        static_cast<limits::Breach&>(one) = decode<limits::Breach>(record);
        one.ruledActive = ruledActive;
    }
    return all;
}

Blob recordOf(limits::Breach breach)
{
    breach.proof.holdings.clear();
    breach.proof.trades.clear();
    return encode(breach);
}

} // namespace

bool saveReadings(Database& db, const DaySummary& day, const Blob& readings, const Stamp& stamp)
{
    if (db.scalar<Blob>("SELECT readings FROM supervisions WHERE fund = ? AND day = ? AND is_current = 1",
                        {day.fund, day.day}) == readings)
        return false;
    db.execute("UPDATE supervisions SET is_current = 0 WHERE fund = ? AND day = ?", {day.fund, day.day});
    db.execute("INSERT INTO supervisions (fund, day, day_version, is_current, readings, made_by, made_at) VALUES (?, "
               "?, ?, 1, ?, ?, ?)",
               {day.fund, day.day, day.id, readings, stamp.by, stamp.at});
    return true;
}

std::vector<std::pair<Date, std::vector<limits::Reading>>> readings(Database& db, const std::string& fund, Date first,
                                                                    Date last)
{
    std::vector<std::pair<Date, std::vector<limits::Reading>>> all;
    for (const ResultRow& row : db.select("SELECT day, readings FROM supervisions WHERE fund = ? AND day BETWEEN ? AND "
                                          "? AND is_current = 1 ORDER BY day",
                                          {fund, first, last})) {
        Date day;
        Blob blob;
        row.into(day, blob);
        all.emplace_back(day, decode<std::vector<limits::Reading>>(blob));
    }
    return all;
}

std::optional<Date> lastSettledDay(Database& db, const std::string& fund)
{
    return db.scalar<Date>(
        "SELECT a.day FROM approvals a WHERE a.fund = ? AND a.kind = ? AND +a.state = ? AND EXISTS (SELECT 1 FROM "
        "supervisions s WHERE s.fund = a.fund AND s.day = a.day) ORDER BY a.day DESC LIMIT 1",
        {fund, ApprovalKind::SignOff, ApprovalState::Approved});
}

std::int64_t addBreach(Database& db, const std::string& fund, const limits::Breach& breach)
{
    return db.execute("INSERT INTO breaches (fund, first_day, cured_on, record, proof) VALUES (?, ?, ?, ?, ?)",
                      {fund, breach.firstDay, breach.curedOn, recordOf(breach), encode(breach.proof)});
}

void updateBreach(Database& db, std::int64_t id, const limits::Breach& breach, bool isRestated)
{
    db.execute("UPDATE breaches SET cured_on = ?, record = ?, withdrawn = 0 WHERE id = ?",
               {breach.curedOn, recordOf(breach), id});
    if (isRestated)
        db.execute("UPDATE breaches SET restated = nullif(?, proof) WHERE id = ?", {encode(breach.proof), id});
}

void withdrawBreach(Database& db, std::int64_t id)
{
    db.execute("UPDATE breaches SET withdrawn = 1, cured_on = first_day WHERE id = ?", {id});
}

std::optional<StoredBreach> breach(Database& db, std::int64_t id)
{
    return firstOf(breachesWhere(db, "id = ?", {id}));
}

std::vector<StoredBreach> breachesSince(Database& db, const std::string& fund, Date day)
{
    const std::string since = " AND (cured_on IS NULL OR cured_on >= ?) ORDER BY first_day, id";
    return breachesWhere(db, (fund.empty() ? "? = ''" : "fund = ?") + since, {fund, day});
}

std::vector<limits::Proof> proofsOf(Database& db, std::int64_t breach)
{
    std::vector<limits::Proof> proofs;
    for (const std::string column : {"proof", "restated"}) {
        if (const std::optional<Blob> blob =
                db.scalar<Blob>("SELECT " + column + " FROM breaches WHERE id = ?", {breach}))
            proofs.push_back(decode<limits::Proof>(*blob));
    }
    return proofs;
}

void addRuling(Database& db, std::int64_t breach, const Ruling& ruling)
{
    db.execute("INSERT INTO rulings (breach, is_active, reason, ruled_by, ruled_at) VALUES (?, ?, ?, ?, ?)",
               {breach, std::int64_t{ruling.isActive ? 1 : 0}, ruling.reason, ruling.stamp.by, ruling.stamp.at});
}

std::vector<Ruling> rulingsOn(Database& db, std::int64_t breach)
{
    std::vector<Ruling> all;
    for (const ResultRow& row : db.select(
             "SELECT is_active, reason, ruled_by, ruled_at FROM rulings WHERE breach = ? ORDER BY id", {breach})) {
        Ruling& one = all.emplace_back();
        row.into(one.isActive, one.reason, one.stamp.by, one.stamp.at);
    }
    return all;
}

} // namespace tuoguan::store
