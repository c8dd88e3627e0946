#pragma once

#include "views/session.h"

namespace tuoguan {

// Both are for the session's fund, and take effect once a supervisor approves.
void requestManualEntry(Session& session, Date day);
void requestPriceOverride(Session& session, Date day, const std::string& security);

} // namespace tuoguan
