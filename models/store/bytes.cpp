#include "models/store/bytes.h"

#include <sodium.h>
#include <zstd.h>

namespace tuoguan::store {
namespace {

std::string blake2b(std::initializer_list<std::string_view> parts, bool withLengths)
{
    startSodium();
    std::array<unsigned char, 32> digest{};
    crypto_generichash_state state;
    crypto_generichash_init(&state, nullptr, 0, digest.size());
    const auto add = [&](std::string_view bytes) {
        crypto_generichash_update(&state, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    };
    for (const std::string_view part : parts) {
        if (withLengths)
            add(std::to_string(part.size()) + ':');
        add(part);
    }
    crypto_generichash_final(&state, digest.data(), digest.size());
    std::array<char, 65> hex{};
    return sodium_bin2hex(hex.data(), hex.size(), digest.data(), digest.size());
}

} // namespace

void startSodium()
{
    static const bool started = sodium_init() >= 0;
    if (!started)
        throw Failure("libsodium cannot start");
}

Blob compress(std::string_view bytes)
{
    thread_local const std::unique_ptr<ZSTD_CCtx, std::size_t (*)(ZSTD_CCtx*)> context(ZSTD_createCCtx(),
                                                                                       ZSTD_freeCCtx);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    Blob blob{std::string(ZSTD_compressBound(bytes.size()), '\0')};
    const std::size_t size =
        ZSTD_compress2(context.get(), blob.bytes.data(), blob.bytes.size(), bytes.data(), bytes.size());
    if (ZSTD_isError(size) != 0)
        throw Failure(ZSTD_getErrorName(size));
    blob.bytes.resize(size);
    blob.bytes.shrink_to_fit();
    return blob;
}

std::string decompress(const Blob& blob)
{
    const unsigned long long size = ZSTD_getFrameContentSize(blob.bytes.data(), blob.bytes.size());
    if (size > 1ULL << 31U)
        throw Failure("a stored record is damaged");
    std::string bytes(size, '\0');
    if (ZSTD_decompress(bytes.data(), bytes.size(), blob.bytes.data(), blob.bytes.size()) != size)
        throw Failure("a stored record is damaged");
    return bytes;
}

std::string hashOf(std::initializer_list<std::string_view> parts)
{
    return blake2b(parts, true);
}

std::string fileHash(std::string_view bytes)
{
    return blake2b({bytes}, false);
}

std::string hashPassword(const std::string& password)
{
    startSodium();
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    if (crypto_pwhash_str_alg(hash.data(), password.data(), password.size(), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                              crypto_pwhash_MEMLIMIT_INTERACTIVE, crypto_pwhash_ALG_ARGON2ID13) != 0)
        throw Failure("out of memory");
    return hash.data();
}

bool passwordMatches(const std::string& hash, const std::string& password)
{
    startSodium();
    return crypto_pwhash_str_verify(hash.c_str(), password.data(), password.size()) == 0;
}

} // namespace tuoguan::store
