#pragma once

#include "models/desk/books.h"
#include "models/desk/confirmations.h"
#include "views/session.h"

namespace tuoguan {

[[nodiscard]] bool mayDecide(const Session& session, const Approval& approval);

void submitDay(Session& session, const desk::DayView& view);
void submitMatches(Session& session, const std::vector<desk::FundDay>& days);
/// After showing what is being signed.
void signDays(Session& session, const std::vector<desk::FundDay>& days);
void sendBack(Session& session, const Approval& approval);
void revoke(Session& session, const Approval& approval);
/// One to a file that the user names, or several to a folder.
void saveConfirmations(Session& session, const std::vector<desk::Confirmation>& confirmations);
void printConfirmations(Session& session, const std::vector<desk::Confirmation>& confirmations);

} // namespace tuoguan
