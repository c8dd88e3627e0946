#pragma once

#include "models/store/database.h"

namespace tuoguan::store {

enum class Format : std::uint8_t { Empty, Older, Current, Newer, NotABook };

[[nodiscard]] Format formatOf(Database& db);
/// Brings an empty or older book to the current format. Call it inside a transaction.
void migrate(Database& db);

[[nodiscard]] std::string setting(Database& db, const std::string& key);
void setSetting(Database& db, const std::string& key, const std::string& value);

} // namespace tuoguan::store
