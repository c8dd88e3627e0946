#pragma once

#include "domain/base/source.h"
#include "models/store/bytes.h"

#include <cstdint>

namespace tuoguan::store {

// Records are kept compressed, as MessagePack or as in columns.h. These exist for the types listed at the end of
// codec.cpp.

template <class T>
[[nodiscard]] Blob encode(const T& record);

/// Rows are encoded before their file has an id: `fileId` is given to each source that lacks one.
template <class T>
[[nodiscard]] T decode(const Blob& blob, std::int64_t fileId = 0);

/// For a record from another book: all that it cites there becomes `cited`.
template <class T>
[[nodiscard]] T decodeCiting(const Blob& blob, const Source& cited);

/// A hash of a record, less the files and rows that it cites.
template <class T>
[[nodiscard]] std::string fingerprint(const T& record);

/// Whether two records differ at most in the files and rows that they cite.
template <class T>
[[nodiscard]] bool sameFigures(const T& one, const T& other);

} // namespace tuoguan::store
