#pragma once

#include "models/formats/correspondence.h"
#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::store {

std::int64_t addNotice(Database& db, const StoredNotice& notice);
/// Adds the event, which is never changed, and keeps what the notice has come to. `owedBy` is the first day by
/// which anyone owes something on it.
void addEvent(Database& db, const StoredNotice& notice, const notices::Event& event, std::optional<Date> owedBy);

[[nodiscard]] std::optional<StoredNotice> notice(Database& db, std::int64_t id);
[[nodiscard]] std::optional<StoredNotice> noticeOfBreach(Database& db, std::int64_t breach);
[[nodiscard]] std::optional<StoredNotice> noticeOfNav(Database& db, const std::string& fund, Date day);
[[nodiscard]] std::vector<StoredNotice> liveNotices(Database& db);
/// Oldest first.
[[nodiscard]] std::vector<notices::Event> eventsOf(Database& db, std::int64_t notice);

/// Open ones first, by their next date, and then the latest.
[[nodiscard]] std::vector<NoticeLine> noticeLines(Database& db, const NoticeQuery& query);

/// The next of a series in a year. It is taken in the transaction that keeps the letter, so none is skipped.
[[nodiscard]] std::int64_t takeNumber(Database& db, const std::string& series, int year);

[[nodiscard]] std::optional<std::string> letterTemplate(Database& db, LetterKind kind);
void addLetterTemplate(Database& db, LetterKind kind, const std::string& text, const Stamp& stamp);

} // namespace tuoguan::store
