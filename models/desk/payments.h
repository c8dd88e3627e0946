#pragma once

#include "models/desk/desk.h"
#include "models/formats/correspondence.h"

namespace tuoguan::desk {

// What people do to an instruction. One checks it, and a supervisor's approval of that request releases it.

[[nodiscard]] bool mayHandle(instructions::Step step, const User& user, const instructions::Instruction& one);
/// Takes a step, keeps it and audits it. It is refused unless the instruction stands where the step starts.
void advance(Work& work, StoredInstruction& one, instructions::Event event);
/// The accounts in which a fund has accrued or prepaid its expenses.
[[nodiscard]] std::vector<Account> provisionsOf(store::Database& db, const Fund& fund);

Result<> classify(Desk& desk, std::int64_t serial, const instructions::Booking& booking);
Result<> attachScan(Desk& desk, std::int64_t serial, const QString& path);

/// What the officer has done before asking for a release.
struct Check
{
    bool matchesSpecimen = false; // Not needed of one that came in a file and has no scan.
    std::string telephoned;       // With whom, and when.
    std::vector<instructions::Reason> waived;
    std::string explanation; // Of what is waived.
};

/// Returns the request.
Result<std::int64_t> checkInstruction(Desk& desk, std::int64_t serial, const Check& check);
/// An approval screens it again, releases it and posts it, all in the transaction that signs.
void paymentDecided(Work& work, const Approval& approval, ApprovalState state, const std::string& reason);

/// Holds, resumes, refuses, withdraws or fails it. The manager can read the reason. A refusal drafts a notice, and what
/// had been posted is reversed.
Result<> stopOrResume(Desk& desk, std::int64_t serial, instructions::Step step, const std::string& reason);

/// Where the statement shows it in a way that was not recognised, as in two parts.
Result<> confirmByHand(Desk& desk, std::int64_t serial, const std::string& reason);

/// The file for the bank, of released instructions that have been in none. It is in the book before anyone has it, so a
/// crash cannot lead to a second.
Result<NamedBytes> sendBatch(Desk& desk, const std::vector<std::int64_t>& serials);

} // namespace tuoguan::desk
