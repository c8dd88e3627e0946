#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

/// Tests the limits of each booked day that is untested, or whose books, terms or reference data have changed, and
/// opens and closes the breaches. It follows the day-end since some limits reach over all of a manager's funds.
/// Returns the number of fund-days tested.
int testLimits(Work& work, Progress& progress);

} // namespace tuoguan::desk
