#include "domain/dayend/steps.h"
#include "domain/money/exact.h"

namespace tuoguan {
namespace {

Money amountOf(const Trade& trade)
{
    return Mark{.price = trade.price, .exchangeRate = trade.exchangeRate}.valueOf(trade.quantity);
}

Position* positionFor(Bookkeeper& keeper, const Trade& trade)
{
    if (const auto held = keeper.book.positions.find(trade.security); held != keeper.book.positions.end())
        return &held->second;
    const Security* security = keeper.inputs.market.security(trade.security);
    if (security == nullptr)
        return nullptr;
    return &(keeper.book.positions[trade.security] = {.name = security->name,
                                                      .account = std::string(chart::accountFor(security->kind))});
}

bool isValuedInForeignCurrency(const Bookkeeper& keeper, const SecurityId& security, const Position& position)
{
    if (position.mark)
        return position.mark->exchangeRate.has_value();
    const Quote* quote = keeper.inputs.market.latestQuote(security, keeper.today());
    return quote != nullptr && quote->exchangeRate;
}

void bookTrade(Bookkeeper& keeper, const Trade& trade)
{
    Position* position = positionFor(keeper, trade);
    if (position == nullptr)
        return keeper.refuse(Cause::UnknownSecurity, trade.source, trade.security);
    if (!trade.exchangeRate && isValuedInForeignCurrency(keeper, trade.security, *position))
        return keeper.refuse(Cause::MissingExchangeRate, trade.source, trade.security);
    if (trade.side == Side::Sell && trade.quantity > position->quantity)
        return keeper.refuse(Cause::Oversold, trade.source, trade.security, position->quantity.text(0));

    Entry entry{.subject = trade.security, .source = trade.source, .quantity = trade.quantity, .price = trade.price};
    const Account interest(chart::bondInterest, trade.security);
    if (trade.side == Side::Buy) {
        entry.kind = EntryKind::Purchase;
        position->quantity += trade.quantity;
        entry.postings = {{chart::costOf(position->account, trade.security), amountOf(trade)},
                          {interest, trade.accrued}};
    } else {
        entry.kind = EntryKind::Sale;
        entry.postings = dispose(trade.security, *position, trade.quantity, amountOf(trade));
        entry.postings.push_back({interest, -trade.accrued});
    }
    const Due due = dueOf(trade);
    entry.postings.push_back({chart::tradingCosts, trade.fee});
    entry.postings.push_back({chart::commissionPayable, -trade.commission});
    entry.postings.push_back(due.balance);
    keeper.post(std::move(entry));
    keeper.book.dues.push_back(due);
}

} // namespace

Due dueOf(const Trade& trade)
{
    const Money gross = amountOf(trade) + trade.accrued;
    const Money cash = (trade.side == Side::Buy ? -gross : gross) - (trade.fee - trade.commission);
    return {trade.settleDate, {{chart::settlement, marketOf(trade.security)}, cash}, trade.security, trade.source};
}

std::vector<Posting> dispose(const SecurityId& security, Position& position, Quantity quantity, Money proceeds)
{
    const Money cost = (position.cost * quantity / position.quantity).toFen();
    const Money gain = (position.gain * quantity / position.quantity).toFen();
    position.quantity -= quantity;
    return {{chart::costOf(position.account, security), -cost},
            {chart::gainOf(position.account, security), -gain},
            {chart::fairValueChange, gain},
            {chart::tradingGain, cost - proceeds}};
}

void bookTrades(Bookkeeper& keeper)
{
    // Buys first: the day's sales bear the average cost after them, whatever the order of the file.
    for (const Side side : {Side::Buy, Side::Sell}) {
        for (const Trade& trade : keeper.inputs.activity.trades) {
            if (trade.date == keeper.today() && trade.side == side)
                bookTrade(keeper, trade);
        }
    }
}

} // namespace tuoguan
