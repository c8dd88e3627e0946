#pragma once

#include "models/formats/native/row_reader.h"

namespace tuoguan {

/// Adds a row of a table of facts, lists or periods, unless it has a problem.
void readReferenceRow(FileKind kind, RowReader& row, limits::Records& records);

/// A fact's value as it is kept, from a cell or from what someone typed.
[[nodiscard]] Checked<std::string> factValue(const limits::AttributeWord& fact, const Cell& cell,
                                             bool datesFrom1904 = false);
/// 券款对付 and DVP are one method. Several are parted by slashes.
[[nodiscard]] std::string settlementMethodsIn(const std::string& text);
/// A list's name as it is matched: a security's code is put in capitals.
[[nodiscard]] Checked<std::string> listedName(limits::ListKind kind, std::string_view text);

} // namespace tuoguan
