#include "domain/instructions/instruction.h"

namespace tuoguan::instructions {

std::optional<Standing> standingAfter(Step step, const Handling& handling)
{
    using enum Standing;
    const Standing now = handling.standing;
    const auto from = [now](std::initializer_list<Standing> earlier, Standing later) {
        return std::ranges::count(earlier, now) > 0 ? std::optional(later) : std::nullopt;
    };
    switch (step) {
    case Step::Receive: break;
    case Step::Classify:
    case Step::Attach: return from({Received, Held}, now);
    case Step::Hold: return from({Received, Checked}, Held);
    case Step::Resume: return from({Held}, Received);
    case Step::Check: return from({Received}, Checked);
    case Step::Return: return from({Checked}, Received);
    case Step::Release: return from({Checked}, Released);
    case Step::Send: return from({Released}, Sent);
    case Step::Confirm: return from({Released, Sent}, Paid);
    case Step::Unconfirm: return from({Paid}, handling.batch != 0 ? Sent : Released);
    case Step::Refuse: return from({Received, Held, Checked}, Refused);
    // Once the bank has it, only the bank can say that it was not paid.
    case Step::Withdraw: return from({Received, Held, Checked, Released}, Withdrawn);
    case Step::Fail: return from({Sent, Paid}, Failed);
    case Step::Replace: return from({Received}, Replaced);
    }
    return std::nullopt;
}

} // namespace tuoguan::instructions
