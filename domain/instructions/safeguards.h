#pragma once

#include "domain/instructions/screening.h"
#include "domain/limits/portfolio.h"
#include "domain/safekeeping/register.h"

namespace tuoguan::instructions {

/// The desk's own records, against which an instruction is held.
struct Safeguards
{
    const safekeeping::Registers& registers;
    limits::Setting fund;
    /// What our books make of a fee or of the registrar's money. None if they cannot tell.
    std::function<std::optional<Money>(const Instruction&, Date payDay)> owed;
    /// The items of the limits that a deal would breach. None if they cannot be tested.
    std::function<std::optional<std::string>(const Instruction&)> breached;
};

void holdAgainst(const Safeguards& safeguards, Screened& screened);

} // namespace tuoguan::instructions
