#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

/// Oldest first. With no fund, of all.
[[nodiscard]] Result<std::vector<StoredBreak>> openBreaks(Desk& desk, const std::string& fund);

// Each takes breaks of one fund, and does all or none.

Result<> assignBreaks(Desk& desk, const std::vector<std::int64_t>& ids, const std::string& login);
/// Lines that the matching left over, whose two sides add up to the same.
Result<> matchBreaks(Desk& desk, const std::vector<std::int64_t>& ids, const std::string& note);
/// Closes them with the difference standing, which takes a supervisor.
Result<> explainBreaks(Desk& desk, const std::vector<std::int64_t>& ids, const std::string& note);
/// Undoes a match by hand or an explanation. All that were matched together open together.
Result<> reopenBreaks(Desk& desk, const std::vector<std::int64_t>& ids, const std::string& reason);

} // namespace tuoguan::desk
