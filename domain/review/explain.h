#pragma once

#include "domain/review/review.h"

namespace tuoguan {

// Each sets a difference's explanation where one fits, and otherwise leaves it alone.
void explainHolding(Difference& difference, const HoldingLine& ours, const HoldingLine& theirs,
                    const Evidence* evidence);
void explainAccount(Difference& difference, const Evidence& evidence);
void explainUnits(Difference& difference, Quantity gap, const Evidence& evidence);

} // namespace tuoguan
