#pragma once

#include "domain/instructions/screening.h"
#include "models/desk/desk.h"

namespace tuoguan::desk {

struct InstructionLine : instructions::Screened
{
    std::string fund;
    std::string fundName;
};

/// The imported instructions, screened against the books as they now stand, each fund's in the order received. With no
/// fund, of all. With a day, those that came on it or are to be paid on it or later. Nothing is paid.
[[nodiscard]] Result<std::vector<InstructionLine>> screenInstructions(Desk& desk, const std::string& fund,
                                                                      std::optional<Date> day = {});

} // namespace tuoguan::desk
