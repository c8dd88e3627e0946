#pragma once

#include "views/session.h"
#include "views/widgets/form.h"

namespace tuoguan {

/// With a second field to type it again.
QLineEdit* addNewPassword(Form& form, bool isNeeded);

/// A temporary password must be changed before this succeeds.
bool askToLogIn(Session& session);
bool changeOwnPassword(Session& session);
/// A new user, if none is given.
void editUser(Session& session, const std::optional<User>& user);

} // namespace tuoguan
