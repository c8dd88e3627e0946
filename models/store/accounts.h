#pragma once

#include "models/store/schema.h"

// What a PostgreSQL server itself enforces. The owner of the tables is bound by none of it but the triggers.
namespace tuoguan::store {

[[nodiscard]] std::vector<ServerAccount> serverAccounts(Database& db);
void saveServerAccount(Database& db, const ServerAccount& account);

[[nodiscard]] bool isOwner(Database& db);
/// Whether the server has such a role, and policies and grants would bind it.
[[nodiscard]] bool isOrdinaryRole(Database& db, const std::string& name);
/// Whether the connection is kept from some rows, as a liaison's is.
[[nodiscard]] bool seesPartOnly(Database& db);

/// Brings functions, triggers, grants and policies into line with the tables and the accounts. For the owner.
void secureServer(Database& db, Migrations steps);

} // namespace tuoguan::store
