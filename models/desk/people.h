#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

inline constexpr int shortestPassword = 8;

/// Makes a real book with its first administrator, who is then logged in. Nothing is left behind on a refusal.
[[nodiscard]] Result<Desk> startBook(const QString& path, const std::string& custodian, User administrator,
                                     const std::string& password);

/// Names by login.
using People = std::map<std::string, std::string>;

[[nodiscard]] People peopleIn(store::Database& db);
[[nodiscard]] Result<People> people(Desk& desk);
[[nodiscard]] Result<std::vector<User>> users(Desk& desk);
Result<> addUser(Desk& desk, const User& user, const std::string& password);
/// An empty password leaves the user's as it is.
Result<> changeUser(Desk& desk, const User& user, const std::string& password);
Result<> changeOwnPassword(Desk& desk, const std::string& current, const std::string& password);

/// The latest records, oldest first.
[[nodiscard]] Result<std::vector<AuditRecord>> auditTrail(Desk& desk);

} // namespace tuoguan::desk
