#include "domain/dayend/steps.h"
#include "domain/money/exact.h"

namespace tuoguan {
namespace {

void bookAction(Bookkeeper& keeper, const CorporateAction& action, Position& position)
{
    const Due dividend = dueOf(action, position.quantity);
    keeper.post({.kind = EntryKind::Dividend,
                 .subject = action.security,
                 .source = action.source,
                 .postings = {dividend.balance, {chart::dividendIncome, -dividend.balance.amount}},
                 .quantity = position.quantity,
                 .price = action.cashPerShare});
    keeper.book.dues.push_back(dividend);

    const auto bonus = (position.quantity * action.bonusPerShare).rounded<Quantity>(0, Rounding::TowardZero);
    if (bonus.isZero())
        return;
    position.quantity += bonus;
    keeper.post(
        {.kind = EntryKind::BonusShares, .subject = action.security, .source = action.source, .quantity = bonus});
}

void bookCoupon(Bookkeeper& keeper, const Security& bond, Position& position)
{
    const Checked<Date> received = keeper.inputs.calendar.addDays(keeper.today() - 1, 1);
    if (!received) {
        keeper.problems = received.error();
        return;
    }
    const auto receive = [&](EntryKind kind, Money amount, Quantity held, std::vector<Posting> postings) {
        Posting proceeds{chart::demandDeposit, amount};
        if (*received != keeper.today()) {
            proceeds.account = chart::bondProceedsDue;
            keeper.book.dues.push_back({*received, proceeds, bond.id, bond.source});
        }
        postings.insert(postings.begin(), proceeds);
        keeper.post({.kind = kind, .subject = bond.id, .source = bond.source, .postings = postings, .quantity = held});
    };

    const Quantity held = position.quantity;
    const bool matures = keeper.today() == bond.coupon->maturity;
    const Money coupon = matures ? bond.coupon->lastPayment(held) : bond.coupon->payment(held);
    receive(EntryKind::Coupon, coupon, held, {{{chart::bondInterest, bond.id}, -coupon}});
    if (matures) {
        const Money face = (held * 100).toFen();
        receive(EntryKind::Maturity, face, held, dispose(bond.id, position, held, face));
    }
}

} // namespace

Due dueOf(const CorporateAction& action, Quantity held)
{
    const Money dividend = (held * action.cashPerShare).toFen();
    return {action.payDate, {chart::dividendsReceivable, dividend}, action.security, action.source};
}

void bookEntitlements(Bookkeeper& keeper)
{
    auto& positions = keeper.book.positions;
    for (const CorporateAction& action : keeper.inputs.market.actionsOn(keeper.today())) {
        if (const auto held = positions.find(action.security); held != positions.end())
            bookAction(keeper, action, held->second);
    }
    for (auto& [id, position] : positions) {
        if (!chart::bearsInterest(position.account) || position.quantity.isZero())
            continue;
        const Security* bond = keeper.inputs.market.security(id);
        if (bond != nullptr && bond->coupon && bond->coupon->paysOn(keeper.today()))
            bookCoupon(keeper, *bond, position);
    }
}

} // namespace tuoguan
