#pragma once

#include "models/desk/desk.h"

namespace tuoguan::desk {

struct SignedDay
{
    Fund fund;
    DaySummary summary;
    Approval signOff;
    std::string signer;
};

/// Newest first: a month's, or in a large book the whole days that first make some hundreds. A liaison sees those of
/// their own firm's funds only.
[[nodiscard]] Result<std::vector<SignedDay>> signedDays(Desk& desk, Date last);

/// A signed day, as the manager is told of it.
struct Confirmation : SignedDay
{
    ReviewTerms terms;
    std::string custodian;
    std::string submitter;
    std::string publicKey;
    std::string chainHead; // When it was signed.
    bool isAsSigned = false;
};

/// Newest first, of one fund or of all that the user sees.
[[nodiscard]] Result<std::vector<Confirmation>> confirmations(Desk& desk, Date first, Date last,
                                                              const std::string& code = {});

} // namespace tuoguan::desk
