#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace tuoguan::store {

/// The book cannot be read or written: a full disk, a lock that did not lift, a damaged record.
struct Failure : std::runtime_error
{
    enum class Kind : std::uint8_t { Other, Busy, Unreachable, Disconnected, InDoubt, NotADatabase, Denied };

    explicit Failure(const std::string& what, Kind how = Kind::Other) : std::runtime_error(what), kind(how) {}

    Kind kind;
};

/// Compressed bytes, as the book keeps them.
struct Blob
{
    std::string bytes;

    bool operator==(const Blob&) const = default;
};

[[noreturn]] void damaged();
void startSodium();

/// zstd's levels. Tables of figures come out no larger with the least. A record whose bytes are compared keeps its own.
enum class Effort : std::uint8_t { Least = 1, Usual = 3 };

[[nodiscard]] Blob compress(std::string_view bytes, Effort effort = Effort::Usual);
[[nodiscard]] Blob compressInBlocks(std::span<const std::string_view> blocks, Effort effort);
[[nodiscard]] std::string decompress(const Blob& blob);

/// `fileHash` and `compress` of bytes that come a part at a time.
class Compressor
{
public:
    explicit Compressor(std::size_t size);
    ~Compressor();
    Compressor(const Compressor&) = delete;
    Compressor& operator=(const Compressor&) = delete;

    void add(std::string_view bytes);
    /// Throws unless it was given just the size that it was promised.
    [[nodiscard]] std::pair<std::string, Blob> finish();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

/// BLAKE2b-256 in hex. Each part's length is hashed with it, so that no two lists of parts run together alike.
[[nodiscard]] std::string hashOf(std::initializer_list<std::string_view> parts);
/// BLAKE2b-256 of the bytes alone, as `b2sum -l 256` prints it.
[[nodiscard]] std::string fileHash(std::string_view bytes);

/// Argon2id, with its salt and parameters.
[[nodiscard]] std::string hashPassword(const std::string& password);
[[nodiscard]] bool passwordMatches(const std::string& hash, const std::string& password);

} // namespace tuoguan::store
