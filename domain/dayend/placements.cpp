#include "domain/dayend/steps.h"
#include "domain/money/exact.h"

namespace tuoguan {
namespace {

struct PlacementAccounts
{
    std::string_view principal;
    std::string_view interest;
    std::string_view result;
};

PlacementAccounts accountsOf(const Placement& placement)
{
    switch (placement.kind) {
    case PlacementKind::Deposit: return {chart::termDeposit, chart::termInterest, chart::depositIncome};
    case PlacementKind::ReverseRepo: return {chart::reverseRepo, chart::reverseRepoInterest, chart::reverseRepoIncome};
    case PlacementKind::Repo: break;
    }
    return {chart::repo, chart::interestPayable, chart::interestExpense};
}

Money asDebit(const Placement& placement, Money amount)
{
    return placement.kind == PlacementKind::Repo ? -amount : amount;
}

DailyAccrual accrualOf(const Placement& placement)
{
    return {placement.principal, placement.rate, placement.basis};
}

void accrue(Bookkeeper& keeper, const Placement& placement)
{
    const PlacementAccounts accounts = accountsOf(placement);
    const Money interest = asDebit(placement, accrualOf(placement).amount());
    keeper.post({.kind = EntryKind::PlacementInterest,
                 .subject = placement.id,
                 .source = placement.source,
                 .postings = {{accounts.interest, interest}, {accounts.result, -interest}},
                 .accrual = accrualOf(placement)});
}

void repay(Bookkeeper& keeper, const Placement& placement)
{
    const Posting principal = principalOf(placement);
    Posting accrued = interestOf(placement, placement.end - 1);
    // An opening table may have rounded its accrual once, not daily. The last of a kind takes those fen with it.
    const auto remains = [&](const Placement& other) {
        return other.kind == placement.kind && (other.end > placement.end || &other > &placement);
    };
    const Money carried = keeper.book.balance(accrued.account);
    if (std::ranges::none_of(keeper.book.placements, remains) && (carried - accrued.amount).abs() <= Money::whole(2))
        accrued.amount = carried;
    const int days = placement.end - placement.start;
    const Money interest = asDebit(placement, (placement.principal * placement.rate * days / placement.basis).toFen());
    keeper.post({.kind = EntryKind::PlacementEnd,
                 .subject = placement.id,
                 .source = placement.source,
                 .postings = {{chart::demandDeposit, principal.amount + interest},
                              {principal.account, -principal.amount},
                              {accrued.account, -accrued.amount},
                              {accountsOf(placement).result, accrued.amount - interest}}});
}

} // namespace

Posting principalOf(const Placement& placement)
{
    return {accountsOf(placement).principal, asDebit(placement, placement.principal)};
}

Posting interestOf(const Placement& placement, Date accruedThrough)
{
    const int days = accruedThrough - placement.start + 1;
    return {accountsOf(placement).interest, asDebit(placement, (accrualOf(placement).amount() * days).toFen())};
}

void bookPlacements(Bookkeeper& keeper)
{
    for (const Placement& placement : keeper.inputs.activity.placements) {
        if (placement.start != keeper.today())
            continue;
        const Posting principal = principalOf(placement);
        keeper.post({.kind = EntryKind::PlacementStart,
                     .subject = placement.id,
                     .source = placement.source,
                     .postings = {principal, {chart::demandDeposit, -principal.amount}}});
        const bool carriesOn = std::ranges::any_of(keeper.book.placements, [&](const Placement& earlier) {
            return earlier.id == placement.id && earlier.kind == placement.kind &&
                   earlier.counterparty == placement.counterparty && earlier.end == placement.start;
        });
        keeper.book.placements.emplace_back(placement).isRolledOver = carriesOn;
    }
    const auto endsToday = [&](const Placement& placement) { return placement.end == keeper.today(); };
    for (const Placement& placement : keeper.book.placements) {
        if (endsToday(placement))
            repay(keeper, placement);
        else
            accrue(keeper, placement);
    }
    std::erase_if(keeper.book.placements, endsToday);
}

} // namespace tuoguan
