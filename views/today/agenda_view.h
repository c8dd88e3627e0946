#pragma once

#include "models/desk/agenda.h"
#include "views/session.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {

/// Obligations by their due date. Each line opens the place to deal with it.
class AgendaView : public GridView
{
public:
    AgendaView(Session& session, Size size);

    /// Returns how many there are.
    std::size_t refresh();

private:
    void dealWith(const desk::AgendaLine& line);

    Session& m_session;
    desk::Agenda m_agenda;
};

} // namespace tuoguan
