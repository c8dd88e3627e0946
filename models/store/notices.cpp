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

/// As SQL's lower() does it on both engines: ASCII alone.
std::string inLowerCase(const std::string& text)
{
    return QByteArray::fromStdString(text).toLower().toStdString();
}

} // namespace

std::int64_t addNotice(Database& db, const StoredNotice& notice)
{
    return db.add("notices", {{"fund", notice.fund},
                              {"origin", notice.origin},
                              {"breach", notice.breach},
                              {"nav_day", notice.navDay},
                              {"is_shared", notice.isKnownToManager()}});
}

void addEvent(Database& db, const StoredNotice& notice, const notices::Event& event, std::optional<Date> owedBy)
{
    const std::optional<notices::Event> shared = notices::sharedPartOf(event);
    const bool isShared = shared && wordsOf(*shared) == wordsOf(event);
    const std::int64_t id =
        db.add("notice_events", {{"notice", notice.id}, {"is_shared", shared.has_value()}, {"record", encode(event)}});
    if (!wordsOf(event).empty())
        db.insert(
            "notice_words",
            {{"event", id}, {"notice", notice.id}, {"is_shared", isShared}, {"words", inLowerCase(wordsOf(event))}});
    const bool awaitsReply =
        notice.standing == notices::Standing::Sent || notice.standing == notices::Standing::ToAnswer;
    const std::optional<Date> next = !notice.isOpen()            ? owedBy
                                     : awaitsReply               ? notice.replyBy
                                     : notice.isKnownToManager() ? notice.draft.deadline
                                                                 : notice.opened;
    db.update("notices",
              {{"standing", notice.standing},
               {"number", notice.number},
               {"title", notice.draft.title},
               {"opened", notice.sentOn.value_or(notice.opened)},
               {"reply_by", notice.replyBy},
               {"deadline", notice.draft.deadline},
               {"next_date", next},
               {"is_shared", notice.isKnownToManager()},
               {"is_reported", notice.reportedOn.has_value()},
               {"is_live", notice.isOpen() || owedBy}},
              "id = ?", {notice.id});
    db.put("notice_records", {{"notice", notice.id}, {"record", encode<notices::Notice>(notice)}});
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
    const bool isOurs = !query.manager;
    const std::string words = inLowerCase(query.words);
    const std::string funds = ' ' + Value(query.funds).bytes() + ' ';
    std::vector<NoticeLine> all;
    // In two parts, so that the many closed cases are read newest first and never sorted.
    for (const ResultRow& row : db.select(R"(
        WITH said AS MATERIALIZED (
            SELECT notice FROM notice_words WHERE ? <> '' AND (? = 1 OR is_shared = 1) AND instr(words, ?) > 0),
        found AS NOT MATERIALIZED (
            SELECT *, CASE WHEN ? = 1 THEN is_live = 1 ELSE standing < ? END AS is_owed FROM notices
            WHERE standing BETWEEN ? AND ?
            AND (? = 1 OR (is_shared = 1 AND fund IN (SELECT code FROM funds WHERE manager = ?)))
            AND (? = '  ' OR instr(?, ' ' || fund || ' ') > 0)
            AND (? = '' OR instr(lower(title), ?) > 0 OR instr(number, ?) > 0 OR id IN (SELECT notice FROM said)
                 OR fund IN (SELECT code FROM funds WHERE instr(lower(code || ' ' || name || ' ' || manager), ?) > 0)))
        SELECT id, fund, name, origin, standing, number, title, opened, reply_by, deadline,
               CASE WHEN is_owed THEN next_date END AS due, is_reported * ?
        FROM (SELECT * FROM found WHERE is_live = 1 AND is_owed
              UNION ALL SELECT * FROM (SELECT * FROM found WHERE NOT is_owed ORDER BY id DESC LIMIT ?) AS latest) AS listed
        JOIN funds ON code = fund ORDER BY is_owed DESC, due NULLS LAST, id DESC LIMIT ?)",
                                          {words, isOurs, words, isOurs, notices::Standing::Closed, query.first,
                                           query.last, isOurs, query.manager.value_or(""), funds, funds, words, words,
                                           words, words, isOurs, query.most, query.most})) {
        NoticeLine& one = all.emplace_back();
        row.into(one.id, one.fund, one.fundName, one.origin, one.standing, one.number, one.title, one.opened,
                 one.replyBy, one.deadline, one.nextDate, one.isReported);
    }
    return all;
}

std::int64_t takeNumber(Database& db, const std::string& series, int year)
{
    const std::int64_t serial =
        db.scalar<std::int64_t>("SELECT max(serial) FROM letter_numbers WHERE series = ? AND year = ?", {series, year})
            .value_or(0) +
        1;
    db.add("letter_numbers", {{"series", series}, {"year", year}, {"serial", serial}});
    return serial;
}

std::optional<std::string> letterTemplate(Database& db, LetterKind kind)
{
    return db.scalar<std::string>("SELECT text FROM letter_templates WHERE kind = ? ORDER BY id DESC LIMIT 1", {kind});
}

void addLetterTemplate(Database& db, LetterKind kind, const std::string& text, const Stamp& stamp)
{
    db.add("letter_templates", {{"kind", kind}, {"text", text}, {"made_by", stamp.by}, {"made_at", stamp.at}});
}

} // namespace tuoguan::store
