#pragma once

#include "models/store/bytes.h"

#include <array>
#include <optional>

namespace tuoguan::store {

/// An Ed25519 secret key, which is wiped when it goes. Public keys and signatures are in hex.
class SigningKey
{
public:
    [[nodiscard]] static SigningKey generate();
    /// Nothing, if the password is not the one that it was locked with.
    [[nodiscard]] static std::optional<SigningKey> unlock(const Blob& locked, const std::string& password);

    ~SigningKey();
    SigningKey(const SigningKey&) = default;
    SigningKey& operator=(const SigningKey&) = default;

    /// Encrypted under a key that Argon2id derives from the password.
    [[nodiscard]] Blob locked(const std::string& password) const;
    [[nodiscard]] std::string publicKey() const;
    [[nodiscard]] std::string sign(std::string_view message) const;

private:
    SigningKey() = default;

    std::array<unsigned char, 64> m_secret{};
};

[[nodiscard]] bool isSignedBy(const std::string& publicKey, std::string_view message, const std::string& signature);

} // namespace tuoguan::store
