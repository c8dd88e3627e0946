#include "models/store/users.h"

namespace tuoguan::store {

std::vector<User> users(Database& db)
{
    std::vector<User> all;
    for (const ResultRow& row : db.select("SELECT login, name, role, manager, active FROM users ORDER BY login")) {
        User& one = all.emplace_back();
        row.into(one.login, one.name, one.role, one.manager, one.active);
    }
    return all;
}

std::optional<User> user(Database& db, const std::string& login)
{
    const std::vector<User> all = users(db);
    const auto found = std::ranges::find(all, login, &User::login);
    return found == all.end() ? std::nullopt : std::optional(*found);
}

void saveUser(Database& db, const User& user)
{
    db.execute("INSERT INTO users VALUES (?, ?, ?, ?, '', ?) ON CONFLICT (login) DO UPDATE SET name = excluded.name, "
               "role = excluded.role, manager = excluded.manager, active = excluded.active",
               {user.login, user.name, user.role, user.manager, user.active});
}

std::string passwordHash(Database& db, const std::string& login)
{
    return db.scalar<std::string>("SELECT password_hash FROM users WHERE login = ?", {login}).value_or("");
}

void setPasswordHash(Database& db, const std::string& login, const std::string& hash)
{
    db.execute("UPDATE users SET password_hash = ? WHERE login = ?", {hash, login});
}

} // namespace tuoguan::store
