#pragma once

#include "views/session.h"

// The ways to a book. Each returns nothing if the user gives up.
namespace tuoguan {

/// The first-run dialog: where the book goes, whose it is, and its first administrator, who is then logged in.
[[nodiscard]] std::optional<desk::Desk> askForNewBook(QWidget* parent);
[[nodiscard]] std::optional<desk::Desk> askForServer(QWidget* parent, const store::Address& last,
                                                     const QString& trouble = {});
/// A server's password comes from the keychain, or else is asked for.
[[nodiscard]] std::optional<desk::Desk> openWithDialogs(QWidget* parent, store::Address address);
[[nodiscard]] std::optional<desk::Desk> askToRestore(QWidget* parent, const QString& backup);
[[nodiscard]] std::optional<desk::Desk> askToMove(Session& session);

} // namespace tuoguan
