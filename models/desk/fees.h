#pragma once

#include "domain/fees/statement.h"
#include "domain/safekeeping/records.h"
#include "models/desk/desk.h"

namespace tuoguan::desk {

struct FeeLine : FeeStatement::Total
{
    Fee fee = Fee::Management;
    std::optional<Money> claimed;
    std::optional<Date> due;
    CustodyRules::FeePayment rule;
    std::optional<safekeeping::Payee> payee;
    std::optional<StoredInstruction> pending; // An instruction that would pay it.

    /// In the month of the opening, the manager's figure also covers days that our books do not.
    [[nodiscard]] bool isAgreed() const { return claimed == accrued || claimed == owed(); }
};

struct FeeMonth
{
    Fund fund;
    FeeStatement statement;
    std::vector<FeeLine> lines; // Of the fees that the fund bears.
};

[[nodiscard]] Result<FeeMonth> feeMonth(Desk& desk, const std::string& fund, Date inMonth);
/// What the manager says that the month accrued.
Result<> recordFeeClaim(Desk& desk, const std::string& fund, Date inMonth, const std::map<Fee, Money>& amounts);
/// Where the agreement has us pay last month's fee with no instruction, once the two sides agree on it. Returns the
/// serial of our own instruction, which is checked and released as any other.
Result<std::int64_t> raiseFeePayment(Desk& desk, const std::string& fund, Fee fee);

} // namespace tuoguan::desk
