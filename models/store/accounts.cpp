#include "models/store/accounts.h"

namespace tuoguan::store {
namespace {

constexpr auto routines = R"(
CREATE OR REPLACE FUNCTION instr(text, text) RETURNS integer LANGUAGE sql IMMUTABLE RETURN strpos($1, $2);

CREATE OR REPLACE FUNCTION last_id(name text) RETURNS bigint LANGUAGE plpgsql SECURITY DEFINER
SET search_path = public, pg_temp AS $$
DECLARE last bigint;
BEGIN
    EXECUTE format('SELECT max(id) FROM public.%I', name) INTO last;
    RETURN last;
END $$;

CREATE OR REPLACE FUNCTION has_others_rows(wanted text, own text) RETURNS boolean LANGUAGE sql STABLE
SECURITY DEFINER SET search_path = public, pg_temp AS $$
    SELECT EXISTS (SELECT FROM files f, unnest(string_to_array(f.funds, ' ')) AS named
                   WHERE f.hash = wanted AND f.kind <> %1 AND named NOT IN (SELECT code FROM funds WHERE manager = own))
$$;

CREATE OR REPLACE FUNCTION keep_signed_day() RETURNS trigger LANGUAGE plpgsql SET search_path = public, pg_temp AS $$
BEGIN
    IF EXISTS (SELECT FROM approvals WHERE state = 1
               AND day_version = (to_jsonb(OLD) ->> TG_ARGV[0])::bigint) THEN
        RAISE insufficient_privilege USING MESSAGE = 'the day is signed';
    END IF;
    RETURN NEW;
END $$;
CREATE OR REPLACE TRIGGER keep_signed BEFORE UPDATE ON days FOR EACH ROW EXECUTE FUNCTION keep_signed_day('id');
CREATE OR REPLACE TRIGGER keep_signed BEFORE UPDATE ON supervisions FOR EACH ROW
EXECUTE FUNCTION keep_signed_day('day_version');

CREATE OR REPLACE FUNCTION follow_decision() RETURNS trigger LANGUAGE plpgsql SET search_path = public, pg_temp AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM decisions WHERE id = NEW.last_decision AND approval = NEW.id AND state = NEW.state
                   AND id > coalesce(OLD.last_decision, 0)) THEN
        RAISE insufficient_privilege USING MESSAGE = 'an approval changes only by a new decision';
    END IF;
    RETURN NEW;
END $$;
CREATE OR REPLACE TRIGGER follow_decision BEFORE UPDATE ON approvals FOR EACH ROW EXECUTE FUNCTION follow_decision()
)";

/// All that a desk may update. It may delete nothing.
const std::map<std::string, std::string> changeable{
    {"chain_head", "id, hash"},
    {"settings", "value"},
    {"users", "name, role, manager, active, funds, revision"},
    {"credentials", "password_hash, is_temporary, locked_key, failures, waits_until"},
    {"files", "withdrawn, withdrawn_after"},
    {"holds", "released_by"},
    {"funds",
     "last_day, stale_from, stopped_on, stopped_by, untested_from, manager, terminated_on, closed_on, signed_through"},
    {"days", "is_current"},
    {"approvals", "state, last_decision"},
    {"agreements", "fund, terms, revision, request, is_discarded"},
    {"supervisions", "is_current"},
    {"breaches", "cured_on, withdrawn, record, restated"},
    {"notices", "standing, number, title, opened, reply_by, deadline, next_date, is_shared, is_reported, is_live"},
    {"notice_records", "record"},
    {"instructions", "standing, last_day, booking, handling"},
    {"reconciliations", "is_due, coverage"},
    {"breaks", "is_open, last_day, record"}};

/// What a liaison's account may do with a table. Of one that is not listed it sees nothing.
struct Opening
{
    std::string rows;
    bool adds = false;
    bool changes = false;
};

std::map<std::string, Opening> openingsFor(const std::string& quotedManager)
{
    // A policy's subquery is itself under policy, so `funds` and `notices` here are the manager's own.
    const std::string ownFund = "fund IN (SELECT code FROM funds)";
    const std::string ownNotice = "notice IN (SELECT id FROM notices)";
    const std::string ownLogin = "login IN (SELECT login FROM users WHERE manager = " + quotedManager + ')';
    const std::string isCalendar = "kind = " + std::to_string(static_cast<int>(FileKind::Holidays));
    const std::string kinds = std::to_string(static_cast<int>(ApprovalKind::SignOff)) + ", " +
                              std::to_string(static_cast<int>(ApprovalKind::Amendment));
    return {{"settings", {"true"}},
            {"chain_head", {"true", false, true}},
            {"users", {"manager IN ('', " + quotedManager + ')'}},
            {"credentials", {ownLogin, false, true}},
            {"audit", {ownLogin + " OR (login = '' AND action = 'login.failed')", true}},
            {"funds", {"manager = " + quotedManager}},
            {"files", {isCalendar + " OR shared_with IN (SELECT code FROM funds)", true}},
            // It could add a paper that claims the hash of a file named in one of its statements.
            {"file_contents",
             {"hash IN (SELECT hash FROM files) AND NOT has_others_rows(hash, " + quotedManager + ')', true}},
            {"batches", {isCalendar}},
            {"days", {ownFund}},
            {"instructions", {ownFund}},
            {"approvals", {ownFund + " AND kind IN (" + kinds + ')'}},
            {"decisions", {"approval IN (SELECT id FROM approvals)"}},
            {"breaches", {"id IN (SELECT breach FROM notices)"}},
            {"notices", {ownFund + " AND is_shared = 1", true, true}},
            {"notice_records", {ownNotice, true, true}},
            {"notice_events", {ownNotice + " AND is_shared = 1", true}},
            {"notice_words", {ownNotice + " AND is_shared = 1", true}}};
}

void admit(Database& db, const ServerAccount& account, const std::vector<std::string>& tables)
{
    const std::string role = db.scalar<std::string>("SELECT quote_ident(?)", {account.name}).value();
    const auto openings =
        openingsFor(db.scalar<std::string>("SELECT quote_literal(?::text)", {account.manager}).value());
    const auto sql = [&](std::initializer_list<std::string_view> words) {
        std::string text;
        for (const std::string_view word : words)
            text.append(word).append(" ");
        db.execute(text);
    };
    sql({"REVOKE ALL ON ALL TABLES IN SCHEMA public FROM", role});
    if (account.active)
        sql({"GRANT SELECT ON ALL TABLES IN SCHEMA public TO", role});
    for (const std::string& table : tables) {
        sql({"DROP POLICY IF EXISTS", role, "ON", table});
        const Opening opening = account.manager.empty()
                                    ? Opening{"true", table != "accounts" && table != "chain_head", true}
                                : openings.contains(table) ? openings.at(table)
                                                           : Opening();
        if (!account.active || opening.rows.empty())
            continue;
        // A file's contents are stored before the row that makes them visible.
        sql({"CREATE POLICY", role, "ON", table, "TO", role, "USING (", opening.rows, ")",
             table == "file_contents" ? "WITH CHECK (true)" : ""});
        if (opening.adds)
            sql({"GRANT INSERT ON", table, "TO", role});
        if (opening.changes && changeable.contains(table))
            sql({"GRANT UPDATE (", changeable.at(table), ") ON", table, "TO", role});
    }
}

} // namespace

std::vector<ServerAccount> serverAccounts(Database& db)
{
    std::vector<ServerAccount> all;
    for (const ResultRow& row : db.select("SELECT name, manager, active FROM accounts ORDER BY name")) {
        ServerAccount& one = all.emplace_back();
        row.into(one.name, one.manager, one.active);
    }
    return all;
}

void saveServerAccount(Database& db, const ServerAccount& account)
{
    db.put("accounts", {{"name", account.name}, {"manager", account.manager}, {"active", account.active}});
}

bool isOwner(Database& db)
{
    return !db.isServer() ||
           db.scalar<bool>("SELECT pg_has_role(relowner, 'USAGE') FROM pg_class WHERE oid = 'audit'::regclass").value();
}

bool isOrdinaryRole(Database& db, const std::string& name)
{
    return db
        .scalar<bool>(
            "SELECT NOT (rolsuper OR rolbypassrls OR rolcreaterole OR pg_has_role(r.oid, relowner, 'MEMBER')) "
            "FROM pg_roles r, pg_class c WHERE rolname = ? AND c.oid = 'audit'::regclass",
            {name})
        .value_or(false);
}

bool seesPartOnly(Database& db)
{
    return !isOwner(db) && !db.scalar<bool>("SELECT has_table_privilege('days', 'INSERT')").value();
}

void secureServer(Database& db, Migrations steps)
{
    if (!db.isServer())
        return;
    db.execute(QString(routines).replace("%1", QString::number(static_cast<int>(FileKind::Paper))).toStdString());
    const std::vector<std::string> tables = tablesOf(steps);
    for (const std::string& table : tables)
        db.execute("ALTER TABLE " + table + " ENABLE ROW LEVEL SECURITY");
    // These are compressed already.
    db.execute("ALTER TABLE file_contents ALTER bytes SET STORAGE EXTERNAL");
    db.execute("ALTER TABLE batches ALTER records SET STORAGE EXTERNAL");
    db.execute("ALTER TABLE day_records ALTER book SET STORAGE EXTERNAL, ALTER journal SET STORAGE EXTERNAL");
    for (const ServerAccount& account : serverAccounts(db)) {
        // A book restored on another server may name roles that it has not got.
        if (isOrdinaryRole(db, account.name))
            admit(db, account, tables);
    }
}

} // namespace tuoguan::store
