#pragma once

#include "models/store/database.h"

namespace tuoguan::store {

/// Step N takes a book from format N to N + 1.
using Migrations = std::span<const std::string_view>;
[[nodiscard]] Migrations migrations();

struct Format
{
    bool isEmpty = false;
    bool isBook = false;
    bool isBackup = false;
    std::size_t version = 0;
};

[[nodiscard]] Format formatOf(Database& db);
/// Takes an empty or older book through the steps that it lacks. Call it inside a transaction.
void migrate(Database& db, Migrations steps);
/// A backup can be checked and restored, and not worked in.
void markAsBackup(Database& db);

/// The tables that those steps make, each after those that it refers to.
[[nodiscard]] std::vector<std::string> tablesOf(Migrations steps);

[[nodiscard]] std::string setting(Database& db, const std::string& key);
void setSetting(Database& db, const std::string& key, const std::string& value);

} // namespace tuoguan::store
