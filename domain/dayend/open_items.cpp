#include "domain/dayend/steps.h"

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

void adoptDividends(Book& book, const Market& market)
{
    // Dividends are paid within two months of their ex-date.
    for (Date exDate = book.date - 62; exDate <= book.date; ++exDate) {
        for (const CorporateAction& action : market.actionsOn(exDate)) {
            const auto held = book.positions.find(action.security);
            if (held == book.positions.end() || action.payDate <= book.date)
                continue;
            // The holding on the ex-date is not known, so the table's balance is the most that can be due.
            Due due = dueOf(action, held->second.quantity);
            Money unclaimed = book.balance(due.balance.account);
            for (const Due& other : book.dues)
                unclaimed -= other.balance.account == due.balance.account ? other.balance.amount : Money();
            due.balance.amount = std::min(due.balance.amount, unclaimed);
            book.dues.push_back(due);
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
    adoptDividends(opening, inputs.market);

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
