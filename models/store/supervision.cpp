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
    for (const ResultRow& row :
         db.select("SELECT id, day_version, readings FROM supervisions WHERE fund = ? AND day = ? AND is_current = 1",
                   {day.fund, day.day})) {
        std::int64_t id = 0;
        std::int64_t version = 0;
        Blob earlier;
        row.into(id, version, earlier);
        if (version == day.id && earlier == readings)
            return false;
        db.update("supervisions", {{"is_current", false}}, "id = ?", {id});
    }
    db.add("supervisions", {{"fund", day.fund},
                            {"day", day.day},
                            {"day_version", day.id},
                            {"is_current", true},
                            {"readings", readings},
                            {"made_by", stamp.by},
                            {"made_at", stamp.at}});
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
        "supervisions s WHERE s.fund = a.fund AND s.day = a.day AND s.day_version = a.day_version) ORDER BY a.day DESC "
        "LIMIT 1",
        {fund, ApprovalKind::SignOff, ApprovalState::Approved});
}

std::int64_t addBreach(Database& db, const std::string& fund, const limits::Breach& breach)
{
    return db.add("breaches", {{"fund", fund},
                               {"first_day", breach.firstDay},
                               {"cured_on", breach.curedOn},
                               {"withdrawn", false},
                               {"record", recordOf(breach)},
                               {"proof", encode(breach.proof)}});
}

void updateBreach(Database& db, std::int64_t id, const limits::Breach& breach, bool isRestated)
{
    Record changes{{"cured_on", breach.curedOn}, {"record", recordOf(breach)}, {"withdrawn", false}};
    if (isRestated) {
        const Blob proof = encode(breach.proof);
        changes.push_back(
            {"restated", db.scalar<Blob>("SELECT proof FROM breaches WHERE id = ?", {id}) == proof ? Value() : proof});
    }
    db.update("breaches", changes, "id = ?", {id});
}

void withdrawBreach(Database& db, const StoredBreach& breach)
{
    db.update("breaches", {{"withdrawn", true}, {"cured_on", breach.firstDay}}, "id = ?", {breach.id});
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
    db.add("rulings", {{"breach", breach},
                       {"is_active", ruling.isActive},
                       {"reason", ruling.reason},
                       {"ruled_by", ruling.stamp.by},
                       {"ruled_at", ruling.stamp.at}});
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
