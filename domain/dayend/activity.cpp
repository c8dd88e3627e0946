#include "domain/dayend/activity.h"

#include <set>

namespace tuoguan {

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

std::vector<CashMovement> cashBesidesPayments(const Activity& activity)
{
    std::multiset<std::tuple<Date, std::string_view, Money>> released;
    for (const Payment& payment : activity.payments)
        released.emplace(payment.date, payment.debit.code, payment.amount);
    std::vector<CashMovement> others;
    for (const CashMovement& movement : activity.cash) {
        if (const auto same = released.find({movement.date, accountOf(movement.kind), movement.amount});
            same != released.end())
            released.erase(same);
        else
            others.push_back(movement);
    }
    return others;
}

} // namespace tuoguan
