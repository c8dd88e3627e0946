#pragma once

#include "models/store/schema.h"

namespace tuoguan::store {

/// Copies every row into an empty database of either engine, and then reads both again and compares them. Returns the
/// number of rows. Both must be inside a transaction. `tick` is called for each row, and may throw.
std::int64_t copyBook(Database& from, Database& to, Migrations steps, const std::function<void()>& tick);

} // namespace tuoguan::store
