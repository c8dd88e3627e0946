#pragma once

#include "models/store/database.h"

namespace tuoguan::store {

[[nodiscard]] std::vector<User> users(Database& db);
[[nodiscard]] std::optional<User> user(Database& db, const std::string& login);
/// Adds the user, with no password, or changes one who has the login.
void saveUser(Database& db, const User& user);

/// Kept apart from the user, since a liaison's account on a server may read the staff's names and not these.
struct Credentials
{
    std::string passwordHash; // Empty in the demo.
    bool isTemporary = false; // An administrator set it.
    std::optional<Blob> lockedKey;
    int failures = 0; // Since the last login.
    std::string waitsUntil;
};

[[nodiscard]] Credentials credentials(Database& db, const std::string& login);
void saveCredentials(Database& db, const std::string& login, const Credentials& credentials);

// A key stays when its owner gets another, so that what it signed can still be checked.
void addPublicKey(Database& db, const std::string& key, const Stamp& owner);
/// Logins by key.
[[nodiscard]] std::map<std::string, std::string> keyOwners(Database& db);

} // namespace tuoguan::store
