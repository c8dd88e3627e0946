#include "models/store/days.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

std::vector<PackedDay> headsWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<PackedDay> all;
    for (const ResultRow& row : db.select(
             "SELECT id, fund, day, version, is_current, total_assets, net_assets, nav_decimals, classes, review, "
             "flag_count, manager_table, made_by, made_at, seal FROM days WHERE " +
                 clause,
             values)) {
        PackedDay& packed = all.emplace_back();
        DaySummary& one = packed.summary;
        row.into(one.id, one.fund, one.day, one.version, one.isCurrent, one.totalAssets, one.netAssets, one.navDecimals,
                 packed.classes, packed.review, one.flagCount, one.managerTable, one.made.by, one.made.at, one.seal);
        one.classes = decode<std::vector<ShareClass>>(packed.classes);
        one.review = decode<Review>(packed.review);
    }
    return all;
}

std::vector<DaySummary> daysWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<DaySummary> all;
    for (PackedDay& packed : headsWhere(db, clause, values))
        all.push_back(std::move(packed.summary));
    return all;
}

} // namespace

PackedDay PackedDay::of(const std::string& fund, int version, const DayEnd& day, Review review)
{
    PackedDay packed{.summary = {.fund = fund,
                                 .day = day.book.date,
                                 .version = version,
                                 .totalAssets = day.book.totalAssets(),
                                 .netAssets = day.book.netAssets(),
                                 .navDecimals = day.book.navDecimals,
                                 .classes = day.book.classes,
                                 .flagCount = static_cast<int>(day.flags.size())},
                     .classes = encode(day.book.classes),
                     .review = encode(review),
                     .book = encode(day.book),
                     .journal = encode(day.journal),
                     .flags = encode(day.flags)};
    packed.summary.review = std::move(review);
    packed.summary.seal = packed.seal();
    return packed;
}

DayEnd PackedDay::unpacked() const
{
    return {decode<Book>(book), decode<Journal>(journal), decode<std::vector<Flag>>(flags)};
}

std::string PackedDay::seal() const
{
    return hashOf({summary.fund, summary.day.iso(), std::to_string(summary.version), summary.totalAssets.text(),
                   summary.netAssets.text(), classes.bytes, review.bytes, book.bytes, journal.bytes, flags.bytes});
}

std::int64_t addDay(Database& db, const PackedDay& day)
{
    const DaySummary& one = day.summary;
    if (one.version > 1)
        db.update("days", {{"is_current", false}}, "fund = ? AND day = ? AND is_current = 1", {one.fund, one.day});
    const std::int64_t lastBatch = db.lastId("batches");
    const std::int64_t id = db.add("days", {{"fund", one.fund},
                                            {"day", one.day},
                                            {"version", one.version},
                                            {"is_current", true},
                                            {"total_assets", one.totalAssets},
                                            {"net_assets", one.netAssets},
                                            {"nav_decimals", one.navDecimals},
                                            {"classes", day.classes},
                                            {"review", day.review},
                                            {"flag_count", one.flagCount},
                                            {"manager_table", one.managerTable},
                                            {"made_by", one.made.by},
                                            {"made_at", one.made.at},
                                            {"seal", one.seal},
                                            {"last_batch", lastBatch > 0 ? Value(lastBatch) : Value()}});
    db.insert("day_records", {{"day", id}, {"book", day.book}, {"journal", day.journal}, {"flags", day.flags}});
    return id;
}

PackedDay packedDay(Database& db, std::int64_t id)
{
    std::optional<PackedDay> day = firstOf(headsWhere(db, "id = ?", {id}));
    const auto bulk = firstOf(db.select("SELECT book, journal, flags FROM day_records WHERE day = ?", {id}));
    if (!day || !bulk)
        throw Failure("a stored day is missing");
    bulk->into(day->book, day->journal, day->flags);
    return std::move(*day);
}

Blob bookOf(Database& db, std::int64_t id)
{
    return db.scalar<Blob>("SELECT book FROM day_records WHERE day = ?", {id}).value_or(Blob());
}

std::map<std::string, Blob> booksOn(Database& db, const std::string& manager, Date day)
{
    std::map<std::string, Blob> books;
    db.scan("SELECT d.fund, r.book FROM days d JOIN funds ON code = d.fund JOIN day_records r ON r.day = d.id "
            "WHERE d.day = ? AND d.is_current = 1 AND manager = ?",
            {day, manager}, [&](const Record& row) { books[row[0].value.bytes()] = {row[1].value.bytes()}; });
    return books;
}

std::vector<DaySummary> days(Database& db, const std::string& fund, Date first, Date last)
{
    return daysWhere(db, "fund = ? AND day BETWEEN ? AND ? AND is_current = 1 ORDER BY day", {fund, first, last});
}

std::vector<DaySummary> daysOfFunds(Database& db, const std::string& firstCode, const std::string& lastCode)
{
    return daysWhere(db, "fund BETWEEN ? AND ? AND is_current = 1 ORDER BY fund, day", {firstCode, lastCode});
}

std::optional<DaySummary> dayBefore(Database& db, const std::string& fund, Date day)
{
    return firstOf(daysWhere(db, "fund = ? AND day < ? AND is_current = 1 ORDER BY day DESC LIMIT 1", {fund, day}));
}

std::map<std::string, DaySummary> daysBefore(Database& db, const std::string& manager, Date day)
{
    std::map<std::string, DaySummary> all;
    for (DaySummary& one :
         daysWhere(db,
                   "id IN (SELECT (SELECT d.id FROM days d WHERE d.fund = code AND d.day < ? AND d.is_current = 1 "
                   "ORDER BY d.day DESC LIMIT 1) FROM funds WHERE manager = ?)",
                   {day, manager}))
        all.emplace(std::string(one.fund), std::move(one));
    return all;
}

std::vector<DaySummary> daysInHand(Database& db, Date day)
{
    // CROSS keeps SQLite to going fund by fund.
    return daysWhere(db,
                     "id IN (SELECT d.id FROM funds CROSS JOIN days d WHERE d.fund = code AND d.is_current = 1 AND "
                     "d.day > coalesce(signed_through, opening_day) AND d.day < ? AND "
                     "NOT EXISTS (SELECT 1 FROM approvals WHERE day_version = d.id AND state = 1) "
                     "UNION SELECT d.id FROM days d JOIN funds ON code = d.fund "
                     "WHERE d.day = ? AND d.is_current = 1 AND d.day > opening_day)",
                     {day, day});
}

std::vector<DaySummary> daysOn(Database& db, Date day)
{
    return daysWhere(db, "day = ? AND is_current = 1 ORDER BY fund", {day});
}

std::vector<DaySummary> versions(Database& db, const std::string& fund, Date day)
{
    return daysWhere(db, "fund = ? AND day = ? ORDER BY version DESC", {fund, day});
}

} // namespace tuoguan::store
