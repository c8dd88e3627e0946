#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace tuoguan::store {

/// The book cannot be read or written: a full disk, a lock that did not lift, a damaged record.
struct Failure : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

/// Compressed bytes, as the book keeps them.
struct Blob
{
    std::string bytes;

    bool operator==(const Blob&) const = default;
};

[[nodiscard]] Blob compress(std::string_view bytes);
[[nodiscard]] std::string decompress(const Blob& blob);

/// BLAKE2b-256 in hex. Each part's length is hashed with it, so that no two lists of parts run together alike.
[[nodiscard]] std::string hashOf(std::initializer_list<std::string_view> parts);
/// BLAKE2b-256 of the bytes alone, as `b2sum -l 256` prints it.
[[nodiscard]] std::string fileHash(std::string_view bytes);

/// Argon2id, with its salt and parameters.
[[nodiscard]] std::string hashPassword(const std::string& password);
[[nodiscard]] bool passwordMatches(const std::string& hash, const std::string& password);

} // namespace tuoguan::store
