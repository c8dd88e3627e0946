#pragma once

#include "models/demo/sample_files.h"
#include "models/desk/desk.h"

namespace tuoguan::demo {

/// Where the demo is kept between runs.
[[nodiscard]] QString defaultFolder();
[[nodiscard]] QString bookIn(const QString& folder);
/// The files that put the last day's slips right.
[[nodiscard]] QString correctionsFor(const desk::Desk& demo);

/// The latest trading day up to today that the shipped calendar leaves room to deal on.
[[nodiscard]] Date latestDay();

/// Makes the demo in a folder, in place of any that is there. Its files go through the importers and the day-end like
/// any others; all days but the last are signed, and the last is imported and waits to be run.
desk::Result<> makeDemo(const QString& folder, const SampleSize& size, desk::Progress& progress);

// For whatever fills a demo book. These throw a refusal.
void addSamplePeople(desk::Work& work);
/// As the supervisor. The officer is then at the desk.
void approveWhatWaits(desk::Desk& demo);

} // namespace tuoguan::demo
