#pragma once

#include "domain/agenda/obligation.h"
#include "domain/safekeeping/register.h"

namespace tuoguan::safekeeping {

/// When the original of an authorisation or a contract is due. None if it has come, or no day is set for it.
[[nodiscard]] std::optional<Obligation> originalOwed(const instructions::Authorisation& authorisation,
                                                     const Terms& terms, const Calendar& calendar);
[[nodiscard]] std::optional<Obligation> originalOwed(const Contract& contract, const Terms& terms,
                                                     const Calendar& calendar);

/// Originals to chase, and the vault to count. They lack their fund.
[[nodiscard]] std::vector<Obligation> dutiesOf(const Register& records, const Terms& terms, const Calendar& calendar,
                                               Date today);

} // namespace tuoguan::safekeeping
