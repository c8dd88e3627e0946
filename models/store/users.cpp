#include "models/store/users.h"

namespace tuoguan::store {
namespace {

std::vector<User> usersWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<User> all;
    for (const ResultRow& row :
         db.select("SELECT u.login, name, role, manager, active, funds, revision, is_temporary, waits_until "
                   "FROM users u LEFT JOIN credentials c ON c.login = u.login " +
                       clause,
                   values)) {
        User& one = all.emplace_back();
        row.into(one.login, one.name, one.role, one.manager, one.active, one.funds, one.revision,
                 one.mustChangePassword, one.waitsUntil);
    }
    return all;
}

} // namespace

std::vector<User> users(Database& db)
{
    return usersWhere(db, "ORDER BY u.login", {});
}

std::optional<User> user(Database& db, const std::string& login)
{
    return firstOf(usersWhere(db, "WHERE u.login = ?", {login}));
}

void saveUser(Database& db, const User& user)
{
    const int revision = db.scalar<int>("SELECT revision FROM users WHERE login = ?", {user.login}).value_or(0);
    db.put("users", {{"login", user.login},
                     {"name", user.name},
                     {"role", user.role},
                     {"manager", user.manager},
                     {"active", user.active},
                     {"funds", user.funds},
                     {"revision", revision + 1}});
}

Credentials credentials(Database& db, const std::string& login)
{
    Credentials found;
    for (const ResultRow& row : db.select(
             "SELECT password_hash, is_temporary, locked_key, failures, waits_until FROM credentials WHERE login = ?",
             {login}))
        row.into(found.passwordHash, found.isTemporary, found.lockedKey, found.failures, found.waitsUntil);
    return found;
}

void saveCredentials(Database& db, const std::string& login, const Credentials& credentials)
{
    db.put("credentials", {{"login", login},
                           {"password_hash", credentials.passwordHash},
                           {"is_temporary", credentials.isTemporary},
                           {"locked_key", credentials.lockedKey},
                           {"failures", credentials.failures},
                           {"waits_until", credentials.waitsUntil}});
}

void addPublicKey(Database& db, const std::string& key, const Stamp& owner)
{
    db.insertIfNew("signing_keys", {{"public_key", key}, {"login", owner.by}, {"made_at", owner.at}});
}

std::map<std::string, std::string> keyOwners(Database& db)
{
    std::map<std::string, std::string> owners;
    for (const ResultRow& row : db.select("SELECT public_key, login FROM signing_keys")) {
        std::string key;
        row.into(key);
        assign(owners[key], row.values[1]);
    }
    return owners;
}

} // namespace tuoguan::store
