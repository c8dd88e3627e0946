#pragma once

#include "models/desk/agenda.h"

namespace tuoguan::desk {

/// The agenda's lines for instructions, originals, the vault, fees, settlement and breaks. Like duties of one fund
/// come as one line.
void addMoneyDuties(Work& work, Date through, std::vector<AgendaLine>& lines);

} // namespace tuoguan::desk
