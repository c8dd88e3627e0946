#pragma once

#include "domain/agenda/obligation.h"
#include "models/desk/desk.h"

namespace tuoguan::desk {

struct AgendaLine : Obligation
{
    std::string fundName;
    std::optional<Approval> request; // Of one that waits for a signature. Sign-offs come as one line.
    int count = 1;
    std::optional<life::Stage> stage; // Of a step in a fund's life.
};

struct Agenda
{
    Date today;
    std::vector<AgendaLine> lines; // What waits for a signature, and then the earliest due first.
};

/// What is overdue, due today or due within a fortnight, and what waits for this user's signature. A liaison is given
/// what their own firm owes, however far off. Deadlines run on the clock, whatever business date is in hand.
[[nodiscard]] Result<Agenda> agenda(Desk& desk);

} // namespace tuoguan::desk
