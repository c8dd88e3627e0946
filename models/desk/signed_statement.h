#pragma once

#include "models/desk/desk.h"
#include "models/store/days.h"

#include <QJsonObject>

// What a supervisor's key signs: a JSON statement, described in docs/security.md.
namespace tuoguan::desk {

/// Of a request that the user is approving now.
[[nodiscard]] Signature signatureFor(Work& work, const Approval& approval);

/// Whether it is sound, is that person's, and says what the book now says.
[[nodiscard]] bool vouchesFor(store::Database& db, const Signature& signature, const Approval& approval,
                              const std::string& signer);

[[nodiscard]] QJsonObject statementIn(const Signature& signature);
[[nodiscard]] QJsonObject figuresOf(const DaySummary& day, const std::string& seal);
/// As much of `vouchesFor` as needs no more than a confirmation prints.
[[nodiscard]] bool hasTheFigures(const Signature& signature, const DaySummary& day, const Approval& signOff);
/// One hash of all that a day was worked out from, besides its basis. The batches need no records.
[[nodiscard]] std::string inputsHash(const store::Blob& previousBook, const std::string& adjustments,
                                     const std::vector<Batch>& batches);

} // namespace tuoguan::desk
