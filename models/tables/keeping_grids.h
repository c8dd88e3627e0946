#pragma once

#include "models/desk/backups.h"
#include "models/desk/proof.h"
#include "models/tables/grid.h"

namespace tuoguan {

[[nodiscard]] Grid usersGrid(const std::vector<User>& users, const std::string& now);
[[nodiscard]] Grid accountsGrid(const std::vector<ServerAccount>& accounts);
[[nodiscard]] Grid backupsGrid(const std::vector<desk::Backup>& backups);
[[nodiscard]] Grid retentionGrid(const Fund& fund, const Terms& terms);
[[nodiscard]] Grid faultsGrid(const std::vector<desk::Fault>& faults);
[[nodiscard]] Grid proofGrid(const desk::DayProof& proof);

[[nodiscard]] QString describe(const desk::Fault& fault);
[[nodiscard]] GridCell verdictOn(const std::vector<desk::Fault>& faults);
[[nodiscard]] GridCell verdictOn(const desk::DayProof& proof);
[[nodiscard]] GridCell verdictOn(const desk::Backup& backup);

} // namespace tuoguan
