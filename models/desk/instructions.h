#pragma once

#include "domain/instructions/screening.h"
#include "models/desk/desk.h"
#include "models/desk/people.h"

namespace tuoguan::desk {

struct InstructionLine : instructions::Screened
{
    std::string fund;
    std::string fundName;
};

/// Screened against the books and the records as they now stand, each fund's in the order received. With no fund, of
/// all. With a day, those that are still open or concern that day or a later one. A trial book screens as
/// docs/commands.md says of `replay`. A liaison is told where each stands, and nothing of our screening.
[[nodiscard]] Result<std::vector<InstructionLine>> screenInstructions(Desk& desk, const std::string& fund,
                                                                      std::optional<Date> day = {});
/// For a use case that is about to rely on the verdict.
[[nodiscard]] InstructionLine screenOne(Work& work, const StoredInstruction& one);

struct InstructionCase
{
    InstructionLine line;
    std::string manager;
    std::string custodian;
    std::string refusalClause;
    Moment now;
    // What follows is ours alone.
    std::vector<instructions::Event> events;
    People people;
    std::vector<instructions::Step> steps; // That this user could take now.
    std::optional<Approval> request;       // To release it.
    std::vector<Account> provisions;       // From which an expense could be paid.
};

[[nodiscard]] Result<InstructionCase> instructionCase(Desk& desk, std::int64_t serial);

} // namespace tuoguan::desk
