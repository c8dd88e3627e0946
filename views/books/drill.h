#pragma once

#include "models/desk/books.h"
#include "views/session.h"

namespace tuoguan {

/// Opens what lies behind a line: its account's entries, and from those the rows of the files.
void drill(Session& session, const desk::DayView& view, const Grid::Line& line);
/// The stored file at its row, or the approval.
void showSource(Session& session, QWidget* parent, const Source& source);

} // namespace tuoguan
