#pragma once

#include "models/desk/desk.h"

namespace tuoguan::demo {

/// Does a day's work on the demo's notices. The second manager's run their course; the first's waits for its liaison.
void workNotices(desk::Desk& demo);

/// Adds old cases to a book, closed but for one in a hundred, to measure the list by. They have no PDFs.
desk::Result<> addSampleNotices(desk::Desk& desk, int count);

} // namespace tuoguan::demo
