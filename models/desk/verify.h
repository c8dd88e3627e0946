#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

struct Fault
{
    enum class Kind : std::uint8_t { AuditChain, File, Day, Signature };

    Kind kind = Kind::AuditChain;
    std::string subject;
};

inline constexpr auto faultKinds = std::to_array<Word<Fault::Kind>>({{Fault::Kind::AuditChain, "audit_chain"},
                                                                     {Fault::Kind::File, "file"},
                                                                     {Fault::Kind::Day, "day"},
                                                                     {Fault::Kind::Signature, "signature"}});

/// Checks the audit chain, and holds each stored file, day and sign-off against it. It shows no figures, so it needs
/// no login.
[[nodiscard]] Result<std::vector<Fault>> verify(Desk& desk, Progress& progress);

} // namespace tuoguan::desk
