#include "domain/limits/portfolio.h"

#include "domain/money/exact.h"

namespace tuoguan::limits {
namespace {

Kinds kindsIn(std::string_view investmentAccount)
{
    Kinds kinds = 0;
    for (const Word<SecurityKind>& word : securityKinds) {
        // Rights come only with their particulars, and a derivative only under its own account.
        const std::string_view account = chart::accountFor(word.value);
        if (word.value != SecurityKind::Right &&
            (investmentAccount.empty() ? account != chart::derivatives : account == investmentAccount))
            kinds |= kindOf(word.value);
    }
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
    return top == chart::marginLoan ? kind::marginLoan : account.isAsset() ? kind::otherAsset : 0;
}

/// Takes the principal out of `balances`, so that what is left there is what no placement explains.
Exposure exposureOf(const Placement& placement, Date day, std::map<Account, Money>& balances)
{
    const Account account(placement.account());
    balances[account] -= placement.isBorrowing() ? -placement.principal : placement.principal;
    // A call deposit has its notice period to run.
    const Date end = placement.noticeDays > 0 ? std::min(placement.end, day + placement.noticeDays) : placement.end;
    return {.kinds = kindsOfBalance(account),
            .id = placement.id,
            .name = placement.counterparty,
            .party = placement.counterparty,
            .market = placement.market,
            .value = placement.principal,
            .start = placement.start,
            .maturity = end,
            .counterparty = placement.counterparty,
            .settlementMethod = placement.settlementMethod,
            .isWithdrawable = placement.isWithdrawable,
            .isRolledOver = placement.isRolledOver};
}

/// Notional is a future's value, an option's exercise value, and the face that a credit derivative protects.
void describeContract(Exposure& exposure, Quantity multiplier, Price price)
{
    const Security* security = exposure.security;
    exposure.contract = std::make_shared<Contract>(Contract{.isShort = exposure.quantity.isNegative()});
    Contract& contract = *exposure.contract;
    const Quantity size = exposure.quantity = exposure.quantity.abs();
    if (security == nullptr && futureMultiplierOf(exposure.id))
        exposure.kinds = exposure.id.starts_with('T') ? kind::treasuryFuture : kind::indexFuture;
    if ((exposure.kinds & ~(kind::treasuryFuture | kind::indexFuture)) == 0)
        contract.notional = (size * multiplier * price).toFen();
    if (security == nullptr)
        return;
    contract.isCall = !security->isPut;
    contract.isContractual = security->kind == SecurityKind::CreditContract;
    contract.underlying = security->underlying;
    contract.deliverable = (size * multiplier).rounded<Quantity>();
    if (exposure.kinds == kind::creditDerivative)
        contract.notional = (size * 100).toFen();
    else if (exposure.kinds == kind::option && security->strike)
        contract.notional = (contract.deliverable * *security->strike).toFen();
}

/// What is locked up, or has been sold back and so falls due sooner, is an exposure of its own.
void addLots(std::vector<Exposure>& all, const Position& position)
{
    const std::size_t whole = all.size() - 1;
    for (const Lot& lot : position.lots) {
        if (!position.mark || !lot.quantity.isPositive())
            continue;
        const bool isPut = lot.kind == Lot::Kind::Put;
        Exposure locked = all[whole];
        locked.isLockedUp = !isPut && lot.kind != Lot::Kind::Unlisted;
        locked.maturity = isPut ? lot.until : locked.maturity;
        locked.quantity = lot.quantity;
        locked.value =
            isPut || lot.quantity == all[whole].quantity
                ? (all[whole].value * lot.quantity / all[whole].quantity).toFen()
                : Mark{.price = lot.price, .exchangeRate = position.mark->exchangeRate}.valueOf(lot.quantity);
        all[whole].quantity -= locked.quantity;
        all[whole].value -= locked.value;
        all.push_back(std::move(locked));
    }
    if (all.size() > whole + 1 && all[whole].quantity.isZero())
        all.erase(all.begin() + static_cast<std::ptrdiff_t>(whole));
}

/// The part of a deal in a derivative that closes a position is an exposure of its own. `held` follows the deals.
void addContractDeal(Portfolio& portfolio, Exposure deal, const Trade& trade, Quantity multiplier, Quantity& held)
{
    const bool buys = trade.side == Side::Buy;
    const Quantity closed = std::clamp(buys ? -held : held, Quantity(), trade.quantity);
    held += buys ? trade.quantity : -trade.quantity;
    for (const bool closes : {true, false}) {
        const Quantity size = closes ? closed : trade.quantity - closed;
        if (size.isZero())
            continue;
        deal.quantity = buys == closes ? -size : size;
        deal.value = (size * multiplier * trade.price).toFen();
        describeContract(deal, multiplier, trade.price);
        deal.contract->closes = closes;
        portfolio.exposures.push_back(deal);
    }
}

/// Before the trades since `previousDay`.
Quantity heldBefore(const SecurityId& id, const Book& book, Date previousDay, const Activity& activity)
{
    const auto position = book.positions.find(id);
    Quantity held = position != book.positions.end() ? position->second.quantity : Quantity();
    for (const Trade& trade : activity.trades) {
        if (trade.security == id && previousDay < trade.date && trade.date <= book.date)
            held -= trade.side == Side::Buy ? trade.quantity : -trade.quantity;
    }
    return held;
}

/// Over a tenth of the units redeemed net in a day (巨额赎回), a fifth in three trading days, or 30% in five.
bool areRedemptionsHeavy(const Portfolio& portfolio, const Book& book, const Activity& activity)
{
    for (const auto& [days, percent] : {std::pair(1, 10), std::pair(3, 20), std::pair(5, 30)}) {
        const Date before = portfolio.calendar->addDays(book.date, -days).value_or(book.date - days);
        Quantity redeemed;
        Quantity subscribed;
        for (const Flow& flow : activity.flows) {
            if (before < flow.confirmDate && flow.confirmDate <= book.date && flow.route != Flow::Route::Reinvestment)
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
    exposure.kinds = exposure.security != nullptr       ? kindOf(exposure.security->kind)
                     : chart::holdsDerivatives(account) ? kind::derivative
                                                        : kindsIn(account);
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
        held.hasStalePrice = position.mark &&
                             (position.mark->date != book.date || position.mark->method == Method::Agreed) &&
                             setting.calendar->counts(book.date).value_or(true);
        if (position.contract) {
            describeContract(held, position.contract->multiplier, position.mark ? position.mark->price : Price());
            held.contract->margin = position.contract->margin;
            held.contract->premium = position.cost.abs();
        }
        addLots(all, position);
    }
    std::map<Account, Money> balances = book.balances;
    balances[Account(chart::interestReceivable)] += interestApart;
    for (const Placement& placement : book.placements)
        all.push_back(exposureOf(placement, book.date, balances));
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
    return portfolio;
}

void addActivity(Portfolio& portfolio, const Book& book, Date previousDay, const Activity& activity)
{
    // Doubling would leave half of it empty, for each of a manager's funds.
    portfolio.exposures.reserve(portfolio.exposures.size() +
                                static_cast<std::size_t>(std::ranges::count_if(
                                    activity.trades, [&](const Trade& one) { return previousDay < one.date; })));
    std::map<SecurityId, Quantity> contracts;
    for (const Trade& trade : activity.trades) {
        if (trade.date <= previousDay || book.date < trade.date)
            continue;
        const auto held = book.positions.find(trade.security);
        const Position* position = held != book.positions.end() && held->second.contract ? &held->second : nullptr;
        Exposure deal = portfolio.exposureTo(trade.security, position != nullptr ? position->account : "");
        deal.role = trade.side == Side::Buy ? Exposure::Role::Bought : Exposure::Role::Sold;
        deal.quantity = trade.quantity;
        deal.value =
            Mark{.price = trade.price, .exchangeRate = trade.exchangeRate}.valueOf(trade.quantity) + trade.accrued;
        deal.start = trade.date;
        deal.counterparty = trade.counterparty;
        deal.settlementMethod = trade.settlementMethod;
        deal.isLockedUp = trade.lockedUntil && trade.lockUp != Lot::Kind::Unlisted;
        if ((deal.kinds & kind::derivative) == 0) {
            portfolio.exposures.push_back(std::move(deal));
            continue;
        }
        const Quantity multiplier = position != nullptr ? position->contract->multiplier
                                                        : deal.security->multiplier.value_or(Quantity::whole(1));
        const auto [running, isFirst] = contracts.try_emplace(trade.security);
        if (isFirst)
            running->second = heldBefore(trade.security, book, previousDay, activity);
        addContractDeal(portfolio, std::move(deal), trade, multiplier, running->second);
    }
    portfolio.hasHeavyRedemptions = areRedemptionsHeavy(portfolio, book, activity);
}

} // namespace tuoguan::limits
