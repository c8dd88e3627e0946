#include "domain/dayend/steps.h"
#include "domain/money/exact.h"

namespace tuoguan {
namespace {

/// Accounts whose whole balance should be a known due or a running placement.
bool isRunOffByRule(const Account& account)
{
    return isOneOf(account.code, {chart::termDeposit, chart::termInterest, chart::reverseRepo,
                                  chart::reverseRepoInterest, chart::repo, chart::interestPayable,
                                  chart::dividendsReceivable, chart::bondProceedsDue, chart::subscriptionsReceivable,
                                  chart::redemptionsPayable, chart::redemptionFeesPayable, chart::settlement});
}

/// The holding at the start of an ex-date, worked back from the opening table.
Quantity heldOnExDate(const Book& book, const Activity& activity, const CorporateAction& action)
{
    const auto position = book.positions.find(action.security);
    Quantity held = position != book.positions.end() ? position->second.quantity : Quantity();
    for (const Trade& trade : activity.trades) {
        if (trade.security == action.security && action.exDate <= trade.date && trade.date <= book.date)
            held += trade.side == Side::Buy ? -trade.quantity : trade.quantity;
    }
    if (action.bonusPerShare.isZero())
        return held;
    // Bonus shares were rounded down, so this rounds up.
    const Rate growth = Rate::whole(1) + action.bonusPerShare;
    const auto before = (held / growth).rounded<Quantity>(0, Rounding::TowardZero);
    return std::is_lt((before * growth).compare(held)) ? before + Quantity::whole(1) : before;
}

void adoptDividends(Book& book, const DayInputs& inputs)
{
    Money unclaimed = book.balance(chart::dividendsReceivable);
    // Dividends are paid within two months of their ex-date.
    for (Date exDate = book.date - 62; exDate <= book.date; ++exDate) {
        for (const CorporateAction& action : inputs.market.actionsOn(exDate)) {
            if (action.payDate <= book.date)
                continue;
            // The trades before the opening may not have been given, so the table's balance is the most that is due.
            Due due = dueOf(action, heldOnExDate(book, inputs.activity, action));
            due.balance.amount = std::min(due.balance.amount, unclaimed);
            if (due.balance.amount.isPositive()) {
                unclaimed -= due.balance.amount;
                book.dues.push_back(due);
            }
        }
    }
}

/// Books that open on a 30 June or 31 December when the market is shut may be owed the coupons of those days.
void adoptBondProceeds(Book& book, const DayInputs& inputs)
{
    const Checked<Date> lastOpen = inputs.calendar.addDays(book.date + 1, -1);
    const Checked<Date> nextOpen = inputs.calendar.addDays(book.date, 1);
    if (!lastOpen || !nextOpen || *lastOpen == book.date)
        return;
    for (const auto& [account, amount] : book.balances) {
        if (account.code == chart::bondProceedsDue)
            book.dues.push_back({*nextOpen, {account, amount}, account.detail});
    }
    // Some systems leave the coupon in the bond's own interest.
    for (const auto& [id, position] : book.positions) {
        const Security* bond = inputs.market.security(id);
        for (Date day = *lastOpen + 1; bond != nullptr && bond->coupon && day <= book.date; ++day) {
            const Money coupon = bond->coupon->payment(position.quantity);
            if (bond->coupon->paysOn(day) && position.interest >= coupon)
                book.dues.push_back({*nextOpen, {{chart::bondInterest, id}, coupon}, id, bond->source});
        }
    }
}

} // namespace

Checked<Book> withOpenItems(Book opening, const DayInputs& inputs)
{
    const auto isOpen = [&](Date start, Date end) { return start <= opening.date && opening.date < end; };
    for (const Trade& trade : inputs.activity.trades) {
        if (isOpen(trade.date, trade.settleDate))
            opening.dues.push_back(dueOf(trade));
    }
    for (const Flow& flow : inputs.activity.flows) {
        if (isOpen(flow.confirmDate, flow.settleDate))
            std::ranges::copy(duesOf(flow), std::back_inserter(opening.dues));
    }
    adoptDividends(opening, inputs);
    adoptBondProceeds(opening, inputs);

    std::map<Account, Money> placed;
    for (const Placement& placement : inputs.activity.placements) {
        if (!isOpen(placement.start, placement.end))
            continue;
        const Account account = principalOf(placement).account;
        if ((placed[account] += placement.principal) > opening.balance(account).abs()) {
            return fail(Problems{{.cause = Cause::PlacementNotInOpening,
                                  .row = placement.source.row,
                                  .found = placement.id,
                                  .expected = opening.balance(account).abs().text(),
                                  .source = placement.source}});
        }
        opening.placements.push_back(placement);
    }
    return opening;
}

void flagUnattendedBalances(Bookkeeper& keeper)
{
    const Book& book = keeper.book;
    std::map<Account, Money> unattended;
    for (const auto& [account, amount] : book.balances) {
        if (isRunOffByRule(account) || book.carried.contains(account))
            unattended[account] = amount;
    }
    const auto attend = [&](const Posting& posting) { unattended[posting.account] -= posting.amount; };
    for (const Due& due : book.dues)
        attend(due.balance);
    for (const Placement& placement : book.placements) {
        attend(principalOf(placement));
        attend(interestOf(placement, book.date));
    }
    for (const auto& [account, amount] : unattended) {
        if (!amount.isZero())
            keeper.flags.push_back({.kind = FlagKind::Carried, .account = account, .amount = amount});
    }
}

} // namespace tuoguan
