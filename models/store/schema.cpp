#include "models/store/schema.h"

namespace tuoguan::store {
namespace {

constexpr std::int64_t applicationId = 0x5447'424B; // "TGBK"

// Step N takes a book from format N to N + 1. A step that has been released never changes.
// Dates are ISO text, times are Beijing time, money is in fen, and blobs are as in fields.h.
constexpr auto migrations = std::to_array<std::string_view>({R"(
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE users (
    login TEXT PRIMARY KEY, name TEXT NOT NULL, role INTEGER NOT NULL, manager TEXT NOT NULL,
    password_hash TEXT NOT NULL, active INTEGER NOT NULL);
CREATE TABLE audit (
    id INTEGER PRIMARY KEY, at TEXT NOT NULL, login TEXT NOT NULL, action TEXT NOT NULL, subject TEXT NOT NULL,
    detail TEXT NOT NULL, hash TEXT NOT NULL);

CREATE TABLE file_contents (hash TEXT PRIMARY KEY, bytes BLOB NOT NULL);
CREATE TABLE files (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, kind INTEGER NOT NULL, hash TEXT NOT NULL REFERENCES file_contents,
    row_count INTEGER NOT NULL, first_day TEXT, last_day TEXT, imported_at TEXT NOT NULL, imported_by TEXT NOT NULL,
    withdrawn INTEGER NOT NULL DEFAULT 0);
CREATE INDEX files_by_hash ON files (hash);
CREATE INDEX files_by_name ON files (name, last_day);
CREATE TABLE batches (
    id INTEGER PRIMARY KEY, file INTEGER NOT NULL REFERENCES files, kind INTEGER NOT NULL, fund TEXT NOT NULL,
    day TEXT NOT NULL, records BLOB NOT NULL);
CREATE INDEX batches_by_fund ON batches (fund, day, kind);
CREATE INDEX batches_by_day ON batches (kind, day, fund);
CREATE INDEX batches_by_file ON batches (file);
CREATE TABLE holds (
    id INTEGER PRIMARY KEY, file INTEGER NOT NULL REFERENCES files, fund TEXT NOT NULL, day TEXT,
    problems BLOB NOT NULL, released_by INTEGER REFERENCES files);

CREATE TABLE funds (
    code TEXT PRIMARY KEY, name TEXT NOT NULL, manager TEXT NOT NULL, template TEXT NOT NULL, overrides BLOB NOT NULL,
    effective_date TEXT, product TEXT NOT NULL, opening_day TEXT NOT NULL,
    opening_file INTEGER NOT NULL REFERENCES files, last_day TEXT NOT NULL, stale_from TEXT, stopped_on TEXT,
    stopped_by BLOB, untested_from TEXT NOT NULL);
CREATE TABLE days (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, day TEXT NOT NULL, version INTEGER NOT NULL,
    is_current INTEGER NOT NULL, total_assets INTEGER NOT NULL, net_assets INTEGER NOT NULL,
    nav_decimals INTEGER NOT NULL, classes BLOB NOT NULL, review BLOB NOT NULL, flag_count INTEGER NOT NULL,
    manager_table INTEGER REFERENCES batches, made_at TEXT NOT NULL, made_by TEXT NOT NULL, seal TEXT NOT NULL,
    UNIQUE (fund, day, version));
CREATE INDEX days_by_day ON days (day);
CREATE TABLE day_records (
    day INTEGER PRIMARY KEY REFERENCES days, book BLOB NOT NULL, journal BLOB NOT NULL, flags BLOB NOT NULL);

CREATE TABLE approvals (
    id INTEGER PRIMARY KEY, kind INTEGER NOT NULL, fund TEXT REFERENCES funds, day TEXT NOT NULL,
    day_version INTEGER REFERENCES days, outcome INTEGER NOT NULL, payload BLOB, reason TEXT NOT NULL,
    requested_by TEXT NOT NULL, requested_at TEXT NOT NULL, state INTEGER NOT NULL, last_decision INTEGER);
CREATE INDEX approvals_by_fund ON approvals (fund, kind, day);
CREATE INDEX approvals_by_state ON approvals (state, kind, day);
CREATE INDEX approvals_by_version ON approvals (day_version);
CREATE TABLE decisions (
    id INTEGER PRIMARY KEY, approval INTEGER NOT NULL REFERENCES approvals, state INTEGER NOT NULL,
    reason TEXT NOT NULL, decided_by TEXT NOT NULL, decided_at TEXT NOT NULL);

CREATE TABLE supervisions (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, day TEXT NOT NULL,
    day_version INTEGER NOT NULL REFERENCES days, is_current INTEGER NOT NULL, readings BLOB NOT NULL,
    made_by TEXT NOT NULL, made_at TEXT NOT NULL);
CREATE INDEX supervisions_by_fund ON supervisions (fund, day);
CREATE TABLE breaches (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, first_day TEXT NOT NULL, cured_on TEXT,
    withdrawn INTEGER NOT NULL DEFAULT 0, record BLOB NOT NULL, proof BLOB NOT NULL, restated BLOB);
CREATE INDEX breaches_by_fund ON breaches (fund, cured_on);
CREATE TABLE rulings (
    id INTEGER PRIMARY KEY, breach INTEGER NOT NULL REFERENCES breaches, is_active INTEGER NOT NULL,
    reason TEXT NOT NULL, ruled_by TEXT NOT NULL, ruled_at TEXT NOT NULL);
CREATE INDEX rulings_by_breach ON rulings (breach);

CREATE TABLE notices (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, origin INTEGER NOT NULL,
    breach INTEGER UNIQUE REFERENCES breaches, nav_day TEXT, standing INTEGER, number TEXT, title TEXT, opened TEXT,
    reply_by TEXT, deadline TEXT, next_date TEXT, is_shared INTEGER, is_reported INTEGER, is_live INTEGER,
    UNIQUE (fund, nav_day));
CREATE INDEX notices_live ON notices (id) WHERE is_live = 1;
CREATE TABLE notice_records (notice INTEGER PRIMARY KEY REFERENCES notices, record BLOB NOT NULL);
CREATE TABLE notice_events (id INTEGER PRIMARY KEY, notice INTEGER NOT NULL REFERENCES notices, record BLOB NOT NULL);
CREATE INDEX notice_events_by_notice ON notice_events (notice);
CREATE TABLE notice_words (
    event INTEGER PRIMARY KEY REFERENCES notice_events, notice INTEGER NOT NULL, is_shared INTEGER NOT NULL,
    words TEXT NOT NULL);
CREATE TABLE letter_numbers (
    series TEXT NOT NULL, year INTEGER NOT NULL, serial INTEGER NOT NULL, PRIMARY KEY (series, year, serial));
CREATE TABLE letter_templates (
    id INTEGER PRIMARY KEY, kind INTEGER NOT NULL, text TEXT NOT NULL, made_by TEXT NOT NULL, made_at TEXT NOT NULL)
)"});

std::int64_t pragma(Database& db, const std::string& name)
{
    return db.scalar<std::int64_t>("PRAGMA " + name).value_or(0);
}

} // namespace

Format formatOf(Database& db)
{
    if (pragma(db, "application_id") != applicationId)
        return pragma(db, "page_count") == 0 ? Format::Empty : Format::NotABook;
    const std::int64_t version = pragma(db, "user_version");
    if (version == std::ssize(migrations))
        return Format::Current;
    return version < std::ssize(migrations) ? Format::Older : Format::Newer;
}

void migrate(Database& db)
{
    for (const std::string_view step :
         std::span(migrations).subspan(static_cast<std::size_t>(pragma(db, "user_version")))) {
        for (std::size_t start = 0, end = 0; end != step.npos; start = end + 1) {
            end = step.find(';', start);
            db.execute(std::string(step.substr(start, end - start)));
        }
    }
    db.execute("PRAGMA application_id = " + std::to_string(applicationId));
    db.execute("PRAGMA user_version = " + std::to_string(migrations.size()));
}

std::string setting(Database& db, const std::string& key)
{
    return db.scalar<std::string>("SELECT value FROM settings WHERE key = ?", {key}).value_or("");
}

void setSetting(Database& db, const std::string& key, const std::string& value)
{
    db.execute("INSERT INTO settings VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET value = excluded.value",
               {key, value});
}

} // namespace tuoguan::store
