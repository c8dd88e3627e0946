#include "domain/dayend/steps.h"
#include "domain/money/exact.h"

namespace tuoguan {
namespace {

const Quote* quoteFor(const Bookkeeper& keeper, const SecurityId& security)
{
    const Quote* quote = keeper.inputs.market.latestQuote(security, keeper.today());
    for (const Quote& agreed : keeper.inputs.activity.priceOverrides) {
        if (agreed.security == security && agreed.date == keeper.today())
            quote = &agreed;
    }
    return quote;
}

void flagPosition(Bookkeeper& keeper, FlagKind kind, const SecurityId& security, const Position& position,
                  std::optional<Date> date = {})
{
    keeper.flags.push_back({.kind = kind, .account = chart::costOf(position.account, security), .date = date});
}

/// Gives the position the day's price, and says whether it was a new one.
bool takeQuote(Bookkeeper& keeper, const SecurityId& security, Position& position)
{
    const Quote* quote = quoteFor(keeper, security);
    if (quote == nullptr || (position.mark && quote->date <= position.mark->date))
        return false;
    std::optional<Rate> exchangeRate = quote->exchangeRate;
    if (!exchangeRate && position.mark && position.mark->exchangeRate) {
        exchangeRate = position.mark->exchangeRate;
        flagPosition(keeper, FlagKind::StaleExchangeRate, security, position);
    } else if (!exchangeRate && marketOf(security) == "HK") {
        flagPosition(keeper, FlagKind::NoExchangeRate, security, position);
    }
    position.mark = Mark{quote->date, quote->price, exchangeRate, position.quantity, quote->source};
    return true;
}

Source latestPurchase(const Bookkeeper& keeper, const SecurityId& security)
{
    Source source;
    for (const Entry& entry : keeper.journal) {
        if (entry.kind == EntryKind::Purchase && entry.subject == security)
            source = entry.source;
    }
    return source;
}

bool isQuotedWithInterest(const Bookkeeper& keeper, const SecurityId& id, const Position& position)
{
    if (position.interest.isZero() || keeper.terms().fullPriceClause.empty() || marketOf(id) == "IB")
        return false;
    const Security* security = keeper.inputs.market.security(id);
    return security != nullptr && security->kind == SecurityKind::ConvertibleBond;
}

void revalue(Bookkeeper& keeper, const SecurityId& security, Position& position)
{
    if (keeper.terms().basis == ValuationBasis::AmortisedCost)
        return flagPosition(keeper, FlagKind::NotAmortised, security, position);

    const bool newPrice = takeQuote(keeper, security, position);
    if (!position.mark)
        return keeper.refuse(Cause::MissingPrice, latestPurchase(keeper, security), security, keeper.today().iso());
    Mark& mark = *position.mark;
    if (mark.date != keeper.today())
        flagPosition(keeper, FlagKind::StalePrice, security, position, mark.date);
    else if (mark.source.origin == Source::Origin::Approval)
        flagPosition(keeper, FlagKind::PriceOverridden, security, position);

    // An opening table may print a rounded price: its value stands until the price or the holding changes.
    const auto before = keeper.previous.positions.find(security);
    const bool unchanged = !newPrice && mark.quantity == position.quantity && before != keeper.previous.positions.end();
    mark.quantity = position.quantity;
    Money value = unchanged ? before->second.marketValue() : mark.valueOf(position.quantity);
    if (isQuotedWithInterest(keeper, security, position))
        value += (unchanged ? before->second.interest : Money()) - position.interest;
    const Money change = value - position.marketValue();
    keeper.post({.kind = EntryKind::Revaluation,
                 .subject = security,
                 .source = mark.source,
                 .postings = {{chart::gainOf(position.account, security), change}, {chart::fairValueChange, -change}},
                 .quantity = position.quantity,
                 .price = mark.price});
}

void accrueInterest(Bookkeeper& keeper, const SecurityId& security, const Position& position)
{
    Entry entry{.kind = EntryKind::BondInterest, .subject = security, .quantity = position.quantity};
    Money accrued;
    if (!position.quantity.isZero()) {
        const Security* bond = keeper.inputs.market.security(security);
        if (bond == nullptr || !bond->coupon)
            return flagPosition(keeper, FlagKind::NoCouponTerms, security, position);
        if (keeper.today() >= bond->coupon->maturity)
            return flagPosition(keeper, FlagKind::PastMaturity, security, position, bond->coupon->maturity);
        entry.price = bond->coupon->accruedThrough(keeper.today(), accrualOf(security));
        entry.source = bond->source;
        accrued = (position.quantity * *entry.price).toFen();
    }
    const Money change = accrued - position.interest;
    entry.postings = {{{chart::bondInterest, security}, change}, {chart::bondIncome, -change}};
    keeper.post(std::move(entry));
}

} // namespace

void markPositions(Bookkeeper& keeper)
{
    for (auto& [security, position] : keeper.book.positions) {
        if (chart::bearsInterest(position.account) || !position.interest.isZero())
            accrueInterest(keeper, security, position);
        if (!position.quantity.isZero())
            revalue(keeper, security, position);
    }
    std::erase_if(keeper.book.positions, [](const auto& held) { return held.second.quantity.isZero(); });
}

} // namespace tuoguan
