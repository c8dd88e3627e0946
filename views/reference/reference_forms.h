#pragma once

#include "models/desk/reference.h"
#include "views/session.h"

namespace tuoguan {

void requestFact(Session& session, const desk::ReferenceView& known);
/// It starts from the latest list of the kind, so that one name can be added or struck out.
void requestList(Session& session, const desk::ReferenceView& known);
void requestPeriod(Session& session);
void requestConsent(Session& session, const desk::ReferenceView& known);

} // namespace tuoguan
