#pragma once

#include "domain/dayend/activity.h"
#include "domain/terms/custody_rules.h"
#include "domain/terms/terms.h"

namespace tuoguan {

/// One transfer between the custody account and the registrar's.
struct RegistrarTransfer
{
    Date day;
    Money amount; // A receipt is positive.
    std::optional<TimeOfDay> by;
    std::optional<Date> lastAllowed; // By the agreement's T+n.
    std::string clause;
};

/// One a day where the agreement nets, or else one each way. In the order of their days.
[[nodiscard]] std::vector<RegistrarTransfer> registrarTransfers(const std::vector<Flow>& flows, const Terms& terms,
                                                                const Calendar& calendar);

} // namespace tuoguan
