#pragma once

#include "models/store/address.h"

namespace tuoguan {

// A server account's password, in the system's keychain and nowhere else.

/// Empty if there is none, or no keychain.
[[nodiscard]] QString passwordInKeychain(const store::Address& server);
/// Says whether the keychain took it.
bool keepInKeychain(const store::Address& server);
void forgetInKeychain(const store::Address& server);

} // namespace tuoguan
