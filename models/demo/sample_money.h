#pragma once

#include "models/demo/sample_fund.h"
#include "models/desk/desk.h"

namespace tuoguan::demo {

/// The bank's, the depositories' and the managers' records of the funds' latest day, and its instructions. With slips,
/// the first fund's bank has taken a charge, and the manager who missed a purchase lacks it here too.
void saveStatements(const QString& folder, const std::vector<SampleFund>& funds, bool withSlips);

// These work in a demo book, and throw a refusal.

/// Asks to file each fund's custody account, sender and fee accounts, and the first fund's vault, contract and broker.
/// With a folder, the specimen is drawn there.
void fileSampleRecords(desk::Desk& demo, const QString& folder);
/// Checks, releases and exports those in the queue.
void paySampleInstructions(desk::Desk& demo);
/// Of the first fund, on the valuation day before `payDay`: one in order, one whose words are wrong, one that came late
/// and one that the fund may not bear.
void typeSampleInstructions(desk::Desk& demo, const QString& folder, Date payDay);

/// For the benchmark, in a folder of sample files: money.tgbook, whose funds share so many instructions, and
/// statement.csv, which gives its first fund so many lines on the day.
void writeMoneyBook(const QString& folder, Date day, int instructionCount, int lineCount);

} // namespace tuoguan::demo
