#pragma once

#include "views/session.h"

namespace tuoguan {

void verifyBook(Session& session);
void backUpNow(Session& session);
void backUpIfDue(Session& session);
void editSettings(Session& session);
/// A new account, if none is given.
void editServerAccount(Session& session, const std::optional<ServerAccount>& account);

/// The session's fund and day.
void proveDay(Session& session);
void checkEvidencePack(QWidget* parent);

} // namespace tuoguan
