#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

inline constexpr int shortestPassword = 8;
inline constexpr int longestIdleMinutes = 240;

/// Makes a real book with its first administrator, who is then logged in.
[[nodiscard]] Result<Desk> startBook(const Address& address, const std::string& custodian, User administrator,
                                     const std::string& password);

/// Names by login.
using People = std::map<std::string, std::string>;
/// The login itself, for one who is not among them.
[[nodiscard]] std::string nameIn(const People& people, const std::string& login);

[[nodiscard]] People peopleIn(store::Database& db);
void requireStrong(const std::string& password);
store::SigningKey giveKey(Work& work, const std::string& login, const std::string& password);

[[nodiscard]] Result<People> people(Desk& desk);
[[nodiscard]] Result<std::vector<User>> users(Desk& desk);

// A password that an administrator sets serves only to choose another.
Result<> addUser(Desk& desk, const User& user, const std::string& password);
/// An empty password leaves the user's as it is. It is refused if the user has a revision and it is not the latest.
Result<> changeUser(Desk& desk, const User& user, const std::string& password);
Result<> unlockUser(Desk& desk, const std::string& login);

[[nodiscard]] Result<std::vector<ServerAccount>> serverAccounts(Desk& desk);
/// Lets a role of the server in, or shuts it out. The desk must be connected as the book's owner.
Result<> admitAccount(Desk& desk, const ServerAccount& account, const std::optional<ServerAccount>& was = {});

struct Settings
{
    int idleMinutes = 15;
    QString backupFolder;
    instructions::WorkingHours hours = instructions::usualWorkingHours;

    bool operator==(const Settings&) const = default;
};

[[nodiscard]] instructions::WorkingHours workingHoursOf(store::Database& db);
[[nodiscard]] Result<Settings> settings(Desk& desk);
Result<> changeSettings(Desk& desk, const Settings& settings, const std::optional<Settings>& was = {});

/// The latest records, oldest first.
[[nodiscard]] Result<std::vector<AuditRecord>> auditTrail(Desk& desk);

} // namespace tuoguan::desk
