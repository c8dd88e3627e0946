#include "models/store/bytes.h"

#include "models/store/blake2b.h"

#include <sodium.h>
#include <zstd.h>

namespace tuoguan::store {

struct Compressor::State
{
    Blake2b hash;
    std::unique_ptr<ZSTD_CCtx, std::size_t (*)(ZSTD_CCtx*)> context{ZSTD_createCCtx(), ZSTD_freeCCtx};
    Blob blob;

    void squeeze(std::string_view bytes, ZSTD_EndDirective directive)
    {
        ZSTD_inBuffer in{bytes.data(), bytes.size(), 0};
        std::string buffer(ZSTD_CStreamOutSize(), '\0');
        for (bool isDone = false; !isDone;) {
            ZSTD_outBuffer out{buffer.data(), buffer.size(), 0};
            const std::size_t left = ZSTD_compressStream2(context.get(), &out, &in, directive);
            if (ZSTD_isError(left) != 0)
                throw Failure(ZSTD_getErrorName(left));
            blob.bytes.append(buffer, 0, out.pos);
            isDone = directive == ZSTD_e_end ? left == 0 : in.pos == in.size;
        }
    }
};

Compressor::Compressor(std::size_t size) : m_state(std::make_unique<State>())
{
    ZSTD_CCtx_setParameter(m_state->context.get(), ZSTD_c_checksumFlag, 1);
    ZSTD_CCtx_setPledgedSrcSize(m_state->context.get(), size);
    // Pages that are never written cost nothing, and growing would copy.
    m_state->blob.bytes.reserve(size / 2);
}

Compressor::~Compressor() = default;

void Compressor::add(std::string_view bytes)
{
    m_state->hash.add(bytes);
    m_state->squeeze(bytes, ZSTD_e_continue);
}

std::pair<std::string, Blob> Compressor::finish()
{
    m_state->squeeze({}, ZSTD_e_end);
    return {m_state->hash.finish(), std::move(m_state->blob)};
}

void damaged()
{
    throw Failure("a stored record is damaged");
}

void startSodium()
{
    static const bool started = sodium_init() >= 0;
    if (!started)
        throw Failure("libsodium cannot start");
}

Blob compress(std::string_view bytes, Effort effort)
{
    return compressInBlocks({&bytes, 1}, effort);
}

Blob compressInBlocks(std::span<const std::string_view> blocks, Effort effort)
{
    thread_local const std::unique_ptr<ZSTD_CCtx, std::size_t (*)(ZSTD_CCtx*)> context(ZSTD_createCCtx(),
                                                                                       ZSTD_freeCCtx);
    std::size_t size = 0;
    std::size_t most = 0;
    for (const std::string_view block : blocks) {
        size += block.size();
        most += ZSTD_compressBound(block.size());
    }
    ZSTD_CCtx_reset(context.get(), ZSTD_reset_session_only);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, static_cast<int>(effort));
    ZSTD_CCtx_setPledgedSrcSize(context.get(), size);
    Blob blob{std::string(most, '\0')};
    ZSTD_outBuffer out{blob.bytes.data(), most, 0};
    for (const std::string_view& block : blocks) {
        ZSTD_inBuffer in{block.data(), block.size(), 0};
        // With room for the worst, nothing is left over unless it has failed.
        if (const std::size_t left =
                ZSTD_compressStream2(context.get(), &out, &in, &block == &blocks.back() ? ZSTD_e_end : ZSTD_e_flush);
            left != 0)
            throw Failure(ZSTD_getErrorName(left));
    }
    blob.bytes.resize(out.pos);
    blob.bytes.shrink_to_fit();
    return blob;
}

std::string decompress(const Blob& blob)
{
    const unsigned long long size = ZSTD_getFrameContentSize(blob.bytes.data(), blob.bytes.size());
    if (size > 1ULL << 31U)
        damaged();
    std::string bytes(size, '\0');
    thread_local const std::unique_ptr<ZSTD_DCtx, std::size_t (*)(ZSTD_DCtx*)> context(ZSTD_createDCtx(),
                                                                                       ZSTD_freeDCtx);
    if (ZSTD_decompressDCtx(context.get(), bytes.data(), bytes.size(), blob.bytes.data(), blob.bytes.size()) != size)
        damaged();
    return bytes;
}

std::string hashOf(std::initializer_list<std::string_view> parts)
{
    Blake2b hash;
    for (const std::string_view part : parts) {
        hash.add(std::to_string(part.size()) + ':');
        hash.add(part);
    }
    return hash.finish();
}

std::string fileHash(std::string_view bytes)
{
    Blake2b hash;
    hash.add(bytes);
    return hash.finish();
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
