#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

struct Fault
{
    enum class Kind : std::uint8_t { AuditChain, File, Day, Signature, Record, Head };
    enum class How : std::uint8_t { Changed, Added, Removed };

    Kind kind = Kind::AuditChain;
    std::string subject;
    How how = How::Changed;
    std::string table; // Of a row, as is the key.
    std::string key;
};

inline constexpr auto faultKinds = std::to_array<Word<Fault::Kind>>({{Fault::Kind::AuditChain, "audit_chain"},
                                                                     {Fault::Kind::File, "file"},
                                                                     {Fault::Kind::Day, "day"},
                                                                     {Fault::Kind::Signature, "signature"},
                                                                     {Fault::Kind::Record, "record"},
                                                                     {Fault::Kind::Head, "head"}});
inline constexpr auto faultManners = std::to_array<Word<Fault::How>>(
    {{Fault::How::Changed, "changed"}, {Fault::How::Added, "added"}, {Fault::How::Removed, "removed"}});

/// As a confirmation prints it: 1234:HASH.
[[nodiscard]] std::optional<ChainHead> headIn(const std::string& text);

/// Checks the audit chain, every row of every table against it, every signature, and that it has those heads.
[[nodiscard]] std::vector<Fault> faultsIn(store::Database& db, const std::vector<ChainHead>& heads, Progress& progress);

/// The same, with the heads kept beside the book's backups too. It shows no figures, so it needs no login.
[[nodiscard]] Result<std::vector<Fault>> verify(Desk& desk, Progress& progress, std::vector<ChainHead> heads = {});

} // namespace tuoguan::desk
