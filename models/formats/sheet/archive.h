#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace tuoguan {

enum class Archive : std::uint8_t { Ole2, Zip };

/// The bytes of a file inside another, by its path with slashes; none if there is no such file.
/// Throws std::length_error if it is too large to be a table, and std::runtime_error if the archive is damaged.
[[nodiscard]] std::optional<std::string> memberOf(std::string_view bytes, Archive kind, std::string_view path);

} // namespace tuoguan
