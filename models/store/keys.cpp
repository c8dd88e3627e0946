#include "models/store/keys.h"

#include <QByteArray>

#include <sodium.h>

namespace tuoguan::store {
namespace {

// A locked key is a salt, a nonce and a secret box.
constexpr std::size_t nonceAt = crypto_pwhash_SALTBYTES;
constexpr std::size_t boxAt = nonceAt + crypto_secretbox_NONCEBYTES;
constexpr std::size_t boxSize = crypto_secretbox_MACBYTES + crypto_sign_SECRETKEYBYTES;

const unsigned char* unsignedBytes(std::string_view bytes)
{
    return reinterpret_cast<const unsigned char*>(bytes.data());
}

template <std::size_t Size>
std::string inHex(const std::array<unsigned char, Size>& bytes)
{
    return QByteArray(reinterpret_cast<const char*>(bytes.data()), Size).toHex().toStdString();
}

struct LockKey
{
    LockKey(const std::string& password, const unsigned char* salt)
    {
        startSodium();
        // The demo's people have no password, and so nothing to guess.
        if (!password.empty() &&
            crypto_pwhash(bytes.data(), bytes.size(), password.data(), password.size(), salt,
                          crypto_pwhash_argon2id_OPSLIMIT_INTERACTIVE, crypto_pwhash_argon2id_MEMLIMIT_INTERACTIVE,
                          crypto_pwhash_ALG_ARGON2ID13) != 0)
            throw Failure("out of memory");
    }
    ~LockKey() { sodium_memzero(bytes.data(), bytes.size()); }
    LockKey(const LockKey&) = delete;
    LockKey& operator=(const LockKey&) = delete;

    std::array<unsigned char, crypto_secretbox_KEYBYTES> bytes{};
};

} // namespace

SigningKey SigningKey::generate()
{
    startSodium();
    SigningKey key;
    std::array<unsigned char, crypto_sign_PUBLICKEYBYTES> unused{};
    crypto_sign_keypair(unused.data(), key.m_secret.data());
    return key;
}

std::optional<SigningKey> SigningKey::unlock(const Blob& locked, const std::string& password)
{
    if (locked.bytes.size() != boxAt + boxSize)
        return std::nullopt;
    const unsigned char* bytes = unsignedBytes(locked.bytes);
    SigningKey key;
    if (crypto_secretbox_open_easy(key.m_secret.data(), bytes + boxAt, boxSize, bytes + nonceAt,
                                   LockKey(password, bytes).bytes.data()) != 0)
        return std::nullopt;
    return key;
}

SigningKey::~SigningKey()
{
    sodium_memzero(m_secret.data(), m_secret.size());
}

Blob SigningKey::locked(const std::string& password) const
{
    std::array<unsigned char, boxAt + boxSize> bytes{};
    randombytes_buf(bytes.data(), boxAt);
    crypto_secretbox_easy(&bytes[boxAt], m_secret.data(), m_secret.size(), &bytes[nonceAt],
                          LockKey(password, bytes.data()).bytes.data());
    return {std::string(bytes.begin(), bytes.end())};
}

std::string SigningKey::publicKey() const
{
    std::array<unsigned char, crypto_sign_PUBLICKEYBYTES> key{};
    crypto_sign_ed25519_sk_to_pk(key.data(), m_secret.data());
    return inHex(key);
}

std::string SigningKey::sign(std::string_view message) const
{
    std::array<unsigned char, crypto_sign_BYTES> signature{};
    crypto_sign_detached(signature.data(), nullptr, unsignedBytes(message), message.size(), m_secret.data());
    return inHex(signature);
}

bool isSignedBy(const std::string& publicKey, std::string_view message, const std::string& signature)
{
    startSodium();
    const std::string key = QByteArray::fromHex(publicKey.c_str()).toStdString();
    const std::string mark = QByteArray::fromHex(signature.c_str()).toStdString();
    return key.size() == crypto_sign_PUBLICKEYBYTES && mark.size() == crypto_sign_BYTES &&
           crypto_sign_verify_detached(unsignedBytes(mark), unsignedBytes(message), message.size(),
                                       unsignedBytes(key)) == 0;
}

} // namespace tuoguan::store
