#pragma once

#include "domain/agenda/obligation.h"
#include "models/formats/correspondence.h"
#include "models/tables/grid.h"

namespace tuoguan {

[[nodiscard]] GridCell statusOf(notices::Standing standing);
[[nodiscard]] QString nameOf(notices::Origin origin);
/// It serves as the command and as the line of the timeline.
[[nodiscard]] QString nameOf(notices::Step step);
[[nodiscard]] QString nameOf(notices::ReportGround ground);
[[nodiscard]] QString nameOf(LetterKind kind);
[[nodiscard]] QString nameOf(const Obligation& obligation);
[[nodiscard]] QString describe(notices::Obstacle obstacle);

} // namespace tuoguan
