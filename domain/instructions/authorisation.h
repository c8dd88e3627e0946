#pragma once

#include "domain/base/source.h"
#include "domain/calendar/moment.h"
#include "domain/money/decimal.h"

#include <vector>

namespace tuoguan::instructions {

/// The manager's notice of what one person may send. A later one for the same person ends the earlier.
struct Authorisation
{
    std::string sender;
    Money limit; // For one instruction. Zero revokes.
    std::optional<Moment> statedFrom;
    std::optional<Moment> confirmed;
    std::optional<Moment> revoked; // As a table gives it, already confirmed.
    std::optional<Moment> originalReceived;
    bool coversDealing = true;
    bool coversHolders = true; // Redemptions and distributions.
    bool coversFees = true;
    Source source;

    // These follow from the fund's other records, and are not stored.
    bool isFirst = false;
    bool needsOriginal = false;
    std::vector<std::int64_t> specimens;

    /// Never before we have confirmed it.
    [[nodiscard]] std::optional<Moment> effective() const
    {
        if (!confirmed || (needsOriginal && !originalReceived))
            return std::nullopt;
        return std::max({confirmed, statedFrom, needsOriginal ? originalReceived : std::nullopt});
    }
};

} // namespace tuoguan::instructions
