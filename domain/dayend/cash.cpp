#include "domain/dayend/steps.h"

namespace tuoguan {
namespace {

std::string_view accountOf(CashKind kind)
{
    switch (kind) {
    case CashKind::ManagementFee: return chart::managementFeePayable;
    case CashKind::CustodyFee: return chart::custodyFeePayable;
    case CashKind::SalesFee: return chart::salesFeePayable;
    case CashKind::Commission: return chart::commissionPayable;
    case CashKind::BankInterest: break;
    }
    return chart::demandInterest;
}

} // namespace

void moveCash(Bookkeeper& keeper)
{
    const auto isDue = [&](const Due& due) { return due.date <= keeper.today(); };
    for (const Due& due : keeper.book.dues) {
        if (!isDue(due))
            continue;
        keeper.post(
            {.kind = EntryKind::Settlement,
             .subject = due.subject,
             .source = due.source,
             .postings = {{chart::demandDeposit, due.balance.amount}, {due.balance.account, -due.balance.amount}}});
    }
    std::erase_if(keeper.book.dues, isDue);

    for (const CashMovement& movement : keeper.inputs.activity.cash) {
        if (movement.date != keeper.today())
            continue;
        const bool received = movement.kind == CashKind::BankInterest;
        const Money cash = received ? movement.amount : -movement.amount;
        keeper.post({.kind = received ? EntryKind::BankInterestReceived : EntryKind::FeePayment,
                     .source = movement.source,
                     .postings = {{accountOf(movement.kind), -cash}, {chart::demandDeposit, cash}}});
    }
}

void accrueBankInterest(Bookkeeper& keeper)
{
    const DailyAccrual accrual{keeper.book.balance(chart::demandDeposit), keeper.terms().bankRate.value(), 360};
    if (accrual.base.isNegative())
        keeper.flags.push_back({FlagKind::Overdrawn, chart::demandDeposit, accrual.base, keeper.today()});
    const Money interest = accrual.amount();
    keeper.post({.kind = EntryKind::BankInterest,
                 .postings = {{chart::demandInterest, interest}, {chart::depositIncome, -interest}},
                 .accrual = accrual});
}

} // namespace tuoguan
