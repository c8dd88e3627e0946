#pragma once

#include <cstddef>
#include <functional>

namespace tuoguan::desk {

/// Calls `work` with each index below `count`, on all cores. If a call throws, so does this, once all have ended.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace tuoguan::desk
