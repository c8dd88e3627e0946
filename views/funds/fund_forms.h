#pragma once

#include "views/session.h"

namespace tuoguan {

/// Says whether a fund was taken on.
bool takeOnFund(Session& session, const QString& openingTable = {});
/// For the session's fund.
void requestAmendment(Session& session, const Terms& current);

} // namespace tuoguan
