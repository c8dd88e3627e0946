#include "models/store/schema.h"

namespace tuoguan::store {
namespace {

constexpr std::int64_t applicationId = 0x5447'424B; // "TGBK"
constexpr std::int64_t backupId = 0x5447'4255;      // "TGBU"

// Step N takes a book from format N to N + 1. A step that has been released never changes.
// Dates are ISO text, times are Beijing time, money is in fen, and blobs are as in fields.h.
// A table's first column is its key. No column has a default, since a row is hashed as it is given.
constexpr auto releasedSteps = std::to_array<std::string_view>(
    {R"(
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE users (
    login TEXT PRIMARY KEY, name TEXT NOT NULL, role INTEGER NOT NULL, manager TEXT NOT NULL, active INTEGER NOT NULL,
    funds TEXT NOT NULL, revision INTEGER NOT NULL);
CREATE TABLE credentials (
    login TEXT PRIMARY KEY REFERENCES users, password_hash TEXT NOT NULL, is_temporary INTEGER NOT NULL,
    locked_key BLOB, failures INTEGER NOT NULL, waits_until TEXT NOT NULL);
CREATE TABLE signing_keys (public_key TEXT PRIMARY KEY, login TEXT NOT NULL REFERENCES users, made_at TEXT NOT NULL);
CREATE TABLE accounts (name TEXT PRIMARY KEY, manager TEXT NOT NULL, active INTEGER NOT NULL);
CREATE TABLE audit (
    id INTEGER PRIMARY KEY, at TEXT NOT NULL, login TEXT NOT NULL, action TEXT NOT NULL, subject TEXT NOT NULL,
    detail TEXT NOT NULL, hash TEXT NOT NULL, changes BLOB);
CREATE TABLE chain_head (id INTEGER NOT NULL, hash TEXT NOT NULL);
INSERT INTO chain_head VALUES (0, '');

CREATE TABLE file_contents (hash TEXT PRIMARY KEY, bytes BLOB NOT NULL);
CREATE TABLE files (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, kind INTEGER NOT NULL, hash TEXT NOT NULL REFERENCES file_contents,
    row_count INTEGER NOT NULL, first_day TEXT, last_day TEXT, imported_at TEXT NOT NULL, imported_by TEXT NOT NULL,
    withdrawn INTEGER NOT NULL, withdrawn_after INTEGER, funds TEXT NOT NULL, shared_with TEXT);
CREATE INDEX files_by_hash ON files (hash);
CREATE INDEX files_by_name ON files (name, last_day);
CREATE TABLE batches (
    id INTEGER PRIMARY KEY, file INTEGER NOT NULL REFERENCES files, kind INTEGER NOT NULL, fund TEXT NOT NULL,
    day TEXT NOT NULL, hash TEXT NOT NULL, records BLOB NOT NULL);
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
    last_batch INTEGER, UNIQUE (fund, day, version));
CREATE INDEX days_by_day ON days (day);
CREATE UNIQUE INDEX days_current ON days (fund, day) WHERE is_current = 1;
CREATE TABLE day_records (
    day INTEGER PRIMARY KEY REFERENCES days, book BLOB NOT NULL, journal BLOB NOT NULL, flags BLOB NOT NULL);

CREATE TABLE approvals (
    id INTEGER PRIMARY KEY, kind INTEGER NOT NULL, fund TEXT REFERENCES funds, day TEXT NOT NULL,
    day_version INTEGER REFERENCES days, outcome INTEGER NOT NULL, payload BLOB, reason TEXT NOT NULL,
    requested_by TEXT NOT NULL, requested_at TEXT NOT NULL, state INTEGER NOT NULL, last_decision INTEGER);
CREATE INDEX approvals_by_fund ON approvals (fund, kind, day);
CREATE INDEX approvals_by_state ON approvals (state, kind, day);
CREATE INDEX approvals_by_version ON approvals (day_version);
CREATE UNIQUE INDEX approvals_signed_once ON approvals (day_version) WHERE state = 1;
CREATE TABLE decisions (
    id INTEGER PRIMARY KEY, approval INTEGER NOT NULL REFERENCES approvals, state INTEGER NOT NULL,
    reason TEXT NOT NULL, decided_by TEXT NOT NULL, decided_at TEXT NOT NULL,
    public_key TEXT REFERENCES signing_keys, statement BLOB, signature TEXT, inputs BLOB);
CREATE INDEX decisions_by_approval ON decisions (approval);

CREATE TABLE supervisions (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, day TEXT NOT NULL,
    day_version INTEGER NOT NULL REFERENCES days, is_current INTEGER NOT NULL, readings BLOB NOT NULL,
    made_by TEXT NOT NULL, made_at TEXT NOT NULL);
CREATE INDEX supervisions_by_fund ON supervisions (fund, day);
CREATE TABLE breaches (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, first_day TEXT NOT NULL, cured_on TEXT,
    withdrawn INTEGER NOT NULL, record BLOB NOT NULL, proof BLOB NOT NULL, restated BLOB);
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
CREATE TABLE notice_events (
    id INTEGER PRIMARY KEY, notice INTEGER NOT NULL REFERENCES notices, is_shared INTEGER NOT NULL, record BLOB NOT NULL);
CREATE INDEX notice_events_by_notice ON notice_events (notice);
CREATE TABLE notice_words (
    event INTEGER PRIMARY KEY REFERENCES notice_events, notice INTEGER NOT NULL, is_shared INTEGER NOT NULL,
    words TEXT NOT NULL);
CREATE TABLE letter_numbers (
    id INTEGER PRIMARY KEY, series TEXT NOT NULL, year INTEGER NOT NULL, serial INTEGER NOT NULL,
    UNIQUE (series, year, serial));
CREATE TABLE letter_templates (
    id INTEGER PRIMARY KEY, kind INTEGER NOT NULL, text TEXT NOT NULL, made_by TEXT NOT NULL, made_at TEXT NOT NULL);

CREATE TABLE instructions (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, day TEXT NOT NULL, number TEXT NOT NULL,
    file INTEGER REFERENCES files, record BLOB NOT NULL, standing INTEGER NOT NULL, last_day TEXT NOT NULL,
    booking BLOB NOT NULL, handling BLOB NOT NULL);
CREATE UNIQUE INDEX instructions_once ON instructions (fund, day, number) WHERE standing < 6;
CREATE INDEX instructions_by_fund ON instructions (fund, last_day);
CREATE INDEX instructions_open ON instructions (fund) WHERE standing < 5;
CREATE INDEX instructions_by_file ON instructions (file);
CREATE TABLE instruction_events (
    id INTEGER PRIMARY KEY, instruction INTEGER NOT NULL REFERENCES instructions, record BLOB NOT NULL);
CREATE INDEX instruction_events_by_instruction ON instruction_events (instruction);
CREATE TABLE fee_claims (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, day TEXT NOT NULL, amounts BLOB NOT NULL);
CREATE INDEX fee_claims_by_fund ON fee_claims (fund, day);
CREATE TABLE reconciliations (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, day TEXT NOT NULL, is_due INTEGER NOT NULL,
    coverage BLOB, UNIQUE (fund, day));
CREATE INDEX reconciliations_due ON reconciliations (fund, day) WHERE is_due = 1;
CREATE TABLE breaks (
    id INTEGER PRIMARY KEY, fund TEXT NOT NULL REFERENCES funds, day TEXT NOT NULL, is_open INTEGER NOT NULL,
    last_day TEXT NOT NULL, record BLOB NOT NULL);
CREATE INDEX breaks_by_fund ON breaks (fund, last_day);
CREATE INDEX breaks_open ON breaks (fund, day) WHERE is_open = 1
)",
     R"(
ALTER TABLE funds ADD COLUMN terminated_on TEXT;
ALTER TABLE funds ADD COLUMN closed_on TEXT;
CREATE TABLE agreements (
    id INTEGER PRIMARY KEY, file INTEGER NOT NULL REFERENCES files, fund TEXT NOT NULL, amends INTEGER NOT NULL,
    wording BLOB NOT NULL, terms BLOB NOT NULL, revision INTEGER NOT NULL, request INTEGER REFERENCES approvals,
    is_discarded INTEGER NOT NULL)
)",
     // From this format on, a day's books and a manager's table are stored as in columns.h.
     R"(
ALTER TABLE funds ADD COLUMN signed_through TEXT;
CREATE INDEX files_withdrawn ON files (id) WHERE withdrawn = 1
)"});

std::int64_t pragma(Database& db, const std::string& name)
{
    return db.scalar<std::int64_t>("PRAGMA " + name).value_or(0);
}

/// Text is ordered by its bytes on both engines.
std::string forServer(std::string_view sql)
{
    QString text = QString::fromUtf8(sql);
    return text.replace("INTEGER", "BIGINT")
        .replace("BLOB", "BYTEA")
        .replace("TEXT", R"(TEXT COLLATE "C")")
        .toStdString();
}

Format serverFormatOf(Database& db)
{
    if (db.scalar<std::string>("SELECT current_setting('server_encoding')") != "UTF8")
        throw Failure("the database's encoding must be UTF8");
    if (db.scalar<std::string>("SELECT to_regclass('book_format')::text"))
        return {.isBook = true, .version = db.scalar<std::size_t>("SELECT version FROM book_format").value_or(0)};
    return {.isEmpty = db.select("SELECT 1 FROM pg_tables WHERE schemaname = 'public'").empty()};
}

} // namespace

Migrations migrations()
{
    return releasedSteps;
}

Format formatOf(Database& db)
{
    if (db.isServer())
        return serverFormatOf(db);
    const std::int64_t id = pragma(db, "application_id");
    if (id != applicationId && id != backupId)
        return {.isEmpty = id == 0 && db.select("SELECT 1 FROM sqlite_schema").empty()};
    return {false, true, id == backupId, static_cast<std::size_t>(pragma(db, "user_version"))};
}

void migrate(Database& db, Migrations steps)
{
    const Format format = formatOf(db);
    for (const std::string_view step : steps.subspan(format.version)) {
        for (std::size_t start = 0, end = 0; end != step.npos; start = end + 1) {
            end = step.find(';', start);
            const std::string_view sql = step.substr(start, end - start);
            db.execute(db.isServer() ? forServer(sql) : std::string(sql));
        }
    }
    if (!db.isServer()) {
        db.execute("PRAGMA application_id = " + std::to_string(applicationId));
        return db.execute("PRAGMA user_version = " + std::to_string(steps.size()));
    }
    if (format.isEmpty)
        db.execute("CREATE TABLE book_format AS SELECT 0 AS version");
    db.execute("UPDATE book_format SET version = ?", {steps.size()});
}

void markAsBackup(Database& db)
{
    db.execute("PRAGMA application_id = " + std::to_string(backupId));
}

std::vector<std::string> tablesOf(Migrations steps)
{
    constexpr std::string_view start = "CREATE TABLE ";
    std::vector<std::string> tables;
    for (const std::string_view step : steps) {
        for (std::size_t at = step.find(start); at != step.npos; at = step.find(start, at)) {
            at += start.size();
            tables.emplace_back(step.substr(at, step.find(' ', at) - at));
        }
    }
    return tables;
}

std::string setting(Database& db, const std::string& key)
{
    return db.scalar<std::string>("SELECT value FROM settings WHERE key = ?", {key}).value_or("");
}

void setSetting(Database& db, const std::string& key, const std::string& value)
{
    db.put("settings", {{"key", key}, {"value", value}});
}

} // namespace tuoguan::store
