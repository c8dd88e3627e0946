#include "domain/limits/portfolio.h"

#include "domain/money/exact.h"

namespace tuoguan::limits {
namespace {

Kinds kindsIn(std::string_view investmentAccount)
{
    Kinds kinds = 0;
    for (const Word<SecurityKind>& word : securityKinds)
        kinds |=
            investmentAccount.empty() || chart::accountFor(word.value) == investmentAccount ? kindOf(word.value) : 0;
    return kinds;
}

Kinds kindsOfBalance(const Account& account)
{
    const std::string_view top = account.topLevel();
    if (top == "1002")
        return account.code == chart::demandDeposit ? kind::cash
               : account.code == chart::termDeposit ? kind::deposit
                                                    : kind::cash | kind::deposit;
    if (isOneOf(top, {chart::reserve, chart::margin}))
        return kind::reserve;
    if (isOneOf(top, {chart::reverseRepo, chart::repo, chart::settlement}))
        return top == chart::repo ? kind::repo : top == chart::settlement ? kind::settlement : kind::reverseRepo;
    if (account.isEitherSide())
        return kind::derivative;
    if (const Kinds invested = kindsIn(top); invested != 0)
        return invested;
    return top == "2001" ? kind::marginLoan : account.isAsset() ? kind::otherAsset : 0;
}

/// Takes the principal out of `balances`, so that what is left there is what no placement explains.
Exposure exposureOf(const Placement& placement, std::map<Account, Money>& balances)
{
    const bool borrows = placement.kind == PlacementKind::Repo;
    const Account account(borrows                                    ? chart::repo
                          : placement.kind == PlacementKind::Deposit ? chart::termDeposit
                                                                     : chart::reverseRepo);
    balances[account] -= borrows ? -placement.principal : placement.principal;
    return {.kinds = kindsOfBalance(account),
            .id = placement.id,
            .name = placement.counterparty,
            .party = placement.counterparty,
            .market = placement.market,
            .value = placement.principal,
            .start = placement.start,
            .maturity = placement.end,
            .counterparty = placement.counterparty,
            .settlementMethod = placement.settlementMethod,
            .isWithdrawable = placement.isWithdrawable,
            .isRolledOver = placement.isRolledOver};
}

/// Over a tenth of the units redeemed net in a day (巨额赎回), a fifth in three trading days, or 30% in five.
bool areRedemptionsHeavy(const Portfolio& portfolio, const Book& book, const Activity& activity)
{
    for (const auto& [days, percent] : {std::pair(1, 10), std::pair(3, 20), std::pair(5, 30)}) {
        const Date before = portfolio.calendar->addDays(book.date, -days).value_or(book.date - days);
        Quantity redeemed;
        Quantity subscribed;
        for (const Flow& flow : activity.flows) {
            if (before < flow.confirmDate && flow.confirmDate <= book.date)
                (flow.kind == FlowKind::Redemption ? redeemed : subscribed) += flow.units;
        }
        const Exact threshold = (book.units() + redeemed - subscribed) * percent / 100;
        if (redeemed.isPositive() && (days == 1 ? std::is_gt(Exact(redeemed - subscribed).compare(threshold))
                                                : std::is_gteq(Exact(redeemed).compare(threshold))))
            return true;
    }
    return false;
}

} // namespace

bool Portfolio::isOpenOn(Date date) const
{
    const auto covers = [&](const Period& period) { return period.start <= date && date <= period.end; };
    return !rules().isPeriodic || std::ranges::any_of(reference->periodsOf(fund), covers);
}

Checked<Date> Portfolio::after(Date date, Span span) const
{
    return span.after(date, *calendar, terms->workingDays);
}

const NameList* Portfolio::listOn(ListKind kind, Date date) const
{
    for (const std::string* owner : {&fund, &manager}) {
        const NameList* latest = nullptr;
        for (const NameList& list : reference->listsOf(*owner)) {
            if (list.kind == kind && (latest == nullptr || latest->sent <= list.sent) &&
                effectiveDay(list, rules(), *calendar, terms->workingDays).value_or(date + 1) <= date)
                latest = &list;
        }
        if (latest != nullptr)
            return latest;
    }
    return nullptr;
}

Exposure Portfolio::exposureTo(const SecurityId& id, std::string_view account) const
{
    Exposure exposure{.id = id,
                      .market = std::string(marketOf(id)),
                      .security = market->security(id),
                      .facts = &reference->about(id)};
    exposure.kinds = exposure.security != nullptr ? kindOf(exposure.security->kind) : kindsIn(account);
    if (const Security* security = exposure.security) {
        exposure.name = security->name;
        exposure.party = security->issuer;
        exposure.maturity = security->coupon ? security->coupon->maturity : security->maturity;
    }
    for (const Attribute party : {Attribute::Issuer, Attribute::Originator}) {
        if (const Fact* fact = exposure.facts->on(party, day))
            exposure.party = fact->value;
    }
    return exposure;
}

Portfolio portfolioOf(const Setting& setting, const Book& book)
{
    Portfolio portfolio{setting, book.date, book.netAssets(), book.totalAssets()};
    std::vector<Exposure>& all = portfolio.exposures;
    all.reserve(book.positions.size() + book.dues.size() + 48);
    Money interestApart;
    for (const auto& [id, position] : book.positions) {
        Exposure& held = all.emplace_back(portfolio.exposureTo(id, position.account));
        held.name = position.name;
        held.quantity = position.quantity;
        held.value = position.marketValue();
        (setting.terms->limitsCountInterest ? held.value : interestApart) += position.interest;
        held.hasStalePrice =
            position.mark && position.mark->date != book.date && setting.calendar->counts(book.date).value_or(true);
    }
    std::map<Account, Money> balances = book.balances;
    balances[Account(chart::interestReceivable)] += interestApart;
    for (const Placement& placement : book.placements)
        all.push_back(exposureOf(placement, balances));
    for (const auto& [account, amount] : balances) {
        Exposure held{.kinds = kindsOfBalance(account),
                      .id = account.printed(),
                      .name = book.detailName(account),
                      .value = account.isLiability() ? -amount : amount};
        for (const Due& due : book.dues)
            held.maturity =
                due.balance.account == account ? std::max(held.maturity, std::optional(due.date)) : held.maturity;
        if (held.kinds != 0 && !amount.isZero())
            all.push_back(std::move(held));
    }
    // A future whose gains have been settled has no balance, and is held all the same.
    for (const auto& [account, line] : book.carried) {
        if (kindsOfBalance(account) == kind::derivative && !book.balances.contains(account))
            all.push_back({.kinds = kind::derivative, .id = account.printed(), .name = line.name});
    }
    return portfolio;
}

void addActivity(Portfolio& portfolio, const Book& book, Date previousDay, const Activity& activity)
{
    for (const Trade& trade : activity.trades) {
        if (trade.date <= previousDay || book.date < trade.date)
            continue;
        Exposure& deal = portfolio.exposures.emplace_back(portfolio.exposureTo(trade.security));
        deal.role = trade.side == Side::Buy ? Exposure::Role::Bought : Exposure::Role::Sold;
        deal.quantity = trade.quantity;
        deal.value =
            Mark{.price = trade.price, .exchangeRate = trade.exchangeRate}.valueOf(trade.quantity) + trade.accrued;
        deal.start = trade.date;
        deal.counterparty = trade.counterparty;
        deal.settlementMethod = trade.settlementMethod;
    }
    portfolio.hasHeavyRedemptions = areRedemptionsHeavy(portfolio, book, activity);
}

} // namespace tuoguan::limits
