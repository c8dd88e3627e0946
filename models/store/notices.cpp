#include "models/store/notices.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

std::vector<StoredNotice> noticesWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<StoredNotice> all;
    for (const ResultRow& row : db.select(
             "SELECT id, fund, breach, nav_day, record FROM notices JOIN notice_records ON notice = id WHERE " + clause,
             values)) {
        StoredNotice& one = all.emplace_back();
        Blob record;
        row.into(one.id, one.fund, one.breach, one.navDay, record);
        static_cast<notices::Notice&>(one) = decode<notices::Notice>(record);
    }
    return all;
}

std::string wordsOf(const notices::Event& event)
{
    std::string words = event.text;
    if (event.draft)
        words.append("\n").append(event.draft->facts);
    if (event.letter)
        words.append("\n").append(event.letter->number);
    return words;
}

std::int64_t flag(bool isSet)
{
    return isSet ? 1 : 0;
}

} // namespace

std::int64_t addNotice(Database& db, const StoredNotice& notice)
{
    return db.execute("INSERT INTO notices (fund, origin, breach, nav_day) VALUES (?, ?, ?, ?)",
                      {notice.fund, notice.origin, notice.breach, notice.navDay});
}

void addEvent(Database& db, const StoredNotice& notice, const notices::Event& event, std::optional<Date> owedBy)
{
    const std::optional<notices::Event> shared = notices::sharedPartOf(event);
    const bool isShared = shared && wordsOf(*shared) == wordsOf(event);
    const std::int64_t id =
        db.execute("INSERT INTO notice_events (notice, record) VALUES (?, ?)", {notice.id, encode(event)});
    if (!wordsOf(event).empty())
        db.execute("INSERT INTO notice_words VALUES (?, ?, ?, lower(?))",
                   {id, notice.id, flag(isShared), wordsOf(event)});
    const bool awaitsReply =
        notice.standing == notices::Standing::Sent || notice.standing == notices::Standing::ToAnswer;
    db.execute("UPDATE notices SET standing = ?, number = ?, title = ?, opened = ?, reply_by = ?, deadline = ?, "
               "next_date = ?, is_shared = ?, is_reported = ?, is_live = ? WHERE id = ?",
               {notice.standing, notice.number, notice.draft.title, notice.sentOn.value_or(notice.opened),
                notice.replyBy, notice.draft.deadline,
                !notice.isOpen()            ? owedBy
                : awaitsReply               ? notice.replyBy
                : notice.isKnownToManager() ? notice.draft.deadline
                                            : notice.opened,
                flag(notice.isKnownToManager()), flag(notice.reportedOn.has_value()), flag(notice.isOpen() || owedBy),
                notice.id});
    db.execute("INSERT INTO notice_records VALUES (?, ?) ON CONFLICT (notice) DO UPDATE SET record = excluded.record",
               {notice.id, encode<notices::Notice>(notice)});
}

std::optional<StoredNotice> notice(Database& db, std::int64_t id)
{
    return firstOf(noticesWhere(db, "id = ?", {id}));
}

std::optional<StoredNotice> noticeOfBreach(Database& db, std::int64_t breach)
{
    return firstOf(noticesWhere(db, "breach = ?", {breach}));
}

std::optional<StoredNotice> noticeOfNav(Database& db, const std::string& fund, Date day)
{
    return firstOf(noticesWhere(db, "fund = ? AND nav_day = ?", {fund, day}));
}

std::vector<StoredNotice> liveNotices(Database& db)
{
    return noticesWhere(db, "is_live = 1 ORDER BY id", {});
}

std::vector<notices::Event> eventsOf(Database& db, std::int64_t notice)
{
    std::vector<notices::Event> all;
    for (const ResultRow& row : db.select("SELECT record FROM notice_events WHERE notice = ? ORDER BY id", {notice})) {
        Blob record;
        row.into(record);
        all.push_back(decode<notices::Event>(record));
    }
    return all;
}

std::vector<NoticeLine> noticeLines(Database& db, const NoticeQuery& query)
{
    // The manager's own view passes over whatever is ours alone, or a search would give it away.
    const std::int64_t isOurs = flag(!query.manager);
    std::vector<NoticeLine> all;
    for (const ResultRow& row : db.select(
             "SELECT n.id, n.fund, f.name, origin, standing, number, title, opened, reply_by, deadline, "
             "CASE WHEN ? = 1 OR standing < ? THEN next_date END AS due, is_reported * ? "
             "FROM notices n JOIN funds f ON f.code = n.fund "
             "WHERE (? = 1 OR (f.manager = ? AND is_shared = 1)) AND standing BETWEEN ? AND ? AND (? = '' "
             "OR instr(lower(number || ' ' || n.fund || ' ' || f.name || ' ' || f.manager || ' ' || title), lower(?)) "
             "> 0 "
             "OR n.id IN (SELECT notice FROM notice_words WHERE (? = 1 OR is_shared = 1) AND instr(words, lower(?)) > "
             "0)) "
             "ORDER BY due NULLS LAST, standing >= ?, n.id DESC LIMIT ?",
             {isOurs, notices::Standing::Closed, isOurs, isOurs, query.manager.value_or(""), query.first, query.last,
              query.words, query.words, isOurs, query.words, notices::Standing::Closed, query.most})) {
        NoticeLine& one = all.emplace_back();
        row.into(one.id, one.fund, one.fundName, one.origin, one.standing, one.number, one.title, one.opened,
                 one.replyBy, one.deadline, one.nextDate, one.isReported);
    }
    return all;
}

std::int64_t takeNumber(Database& db, const std::string& series, int year)
{
    const std::int64_t serial =
        db.scalar<std::int64_t>("SELECT max(serial) FROM letter_numbers WHERE series = ? AND year = ?",
                                {series, std::int64_t{year}})
            .value_or(0) +
        1;
    db.execute("INSERT INTO letter_numbers VALUES (?, ?, ?)", {series, std::int64_t{year}, serial});
    return serial;
}

std::optional<std::string> letterTemplate(Database& db, LetterKind kind)
{
    return db.scalar<std::string>("SELECT text FROM letter_templates WHERE kind = ? ORDER BY id DESC LIMIT 1", {kind});
}

void addLetterTemplate(Database& db, LetterKind kind, const std::string& text, const Stamp& stamp)
{
    db.execute("INSERT INTO letter_templates (kind, text, made_by, made_at) VALUES (?, ?, ?, ?)",
               {kind, text, stamp.by, stamp.at});
}

} // namespace tuoguan::store
