#pragma once

#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::store {

[[nodiscard]] std::vector<User> users(Database& db);
[[nodiscard]] std::optional<User> user(Database& db, const std::string& login);
/// Adds the user, with no password, or changes one who has the login.
void saveUser(Database& db, const User& user);

/// Empty for a user who has none.
[[nodiscard]] std::string passwordHash(Database& db, const std::string& login);
void setPasswordHash(Database& db, const std::string& login, const std::string& hash);

} // namespace tuoguan::store
