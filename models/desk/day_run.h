#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

struct RunReport
{
    int funds = 0;       // That had days to run.
    int newVersions = 0; // A day that comes out as before gets none.
    std::vector<Fund> stopped;
    bool cancelled = false;
    int limitsTested = 0; // Fund-days.
    std::int64_t limitsMilliseconds = 0;
};

/// Runs every fund's day-ends through a day, and reruns those whose input has changed. Funds are committed in groups,
/// so a run that is cancelled or cut off keeps the funds that it finished. Several desks may run at once, and share
/// the funds. Then it tests the limits, and reconciles the days that have statements.
Result<RunReport> runDays(Desk& desk, Date through, Progress& progress);

} // namespace tuoguan::desk
