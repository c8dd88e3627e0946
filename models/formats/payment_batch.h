#pragma once

#include "domain/instructions/instruction.h"
#include "domain/safekeeping/records.h"

namespace tuoguan {

struct BatchLine
{
    std::string fund;
    safekeeping::FundAccount payer;
    instructions::Instruction payment;
};

/// The file of released payments that goes to the bank, as docs/instructions.md describes it.
[[nodiscard]] std::string paymentBatch(const std::string& number, const std::vector<BatchLine>& lines);

} // namespace tuoguan
