#pragma once

#include "views/session.h"

namespace tuoguan {

/// The first-run dialog: where the book goes, whose it is, and its first administrator, who is then logged in.
[[nodiscard]] std::optional<desk::Desk> askForNewBook(QWidget* parent);
bool askToLogIn(QWidget* parent, desk::Desk& desk);
void changeOwnPassword(Session& session);
/// A new user, if none is given.
void editUser(Session& session, const std::optional<User>& user);

} // namespace tuoguan
