#pragma once

#include "domain/cash/cash_line.h"
#include "domain/instructions/instruction.h"
#include "domain/reconciliation/statements.h"

namespace tuoguan {

/// What is known of a fund's cash since its last close.
struct CashPosition
{
    const Book& close;
    std::vector<CashLine> booked; // Through the close, since the last statement or the earliest pay day.
    std::vector<CashLine> coming; // After the close, as the books would have it.
    std::vector<instructions::Instruction> released; // Those not yet confirmed, and any paid after the close.
    std::vector<reconciliation::BankLine> statement; // Of the custody account, from before the close on.
};

/// What may still be paid out on a day. All that is released is promised, whatever its day, and so is what the
/// exchanges will take by then. A receipt counts only once the books or the bank's statement show it.
[[nodiscard]] Money onHand(const CashPosition& position, Date payDay);

/// Of instructions that post nothing themselves, those whose ticket or confirmation is not among the lines.
[[nodiscard]] std::vector<instructions::Instruction> withoutTickets(std::vector<instructions::Instruction> all,
                                                                    const std::vector<CashLine>& lines);

} // namespace tuoguan
