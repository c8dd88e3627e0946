#include "domain/market/market.h"

namespace tuoguan {

void Market::add(Security security)
{
    Security& slot = m_securities[security.id];
    slot = std::move(security);
}

void Market::put(Quotes& quotes, Quote quote)
{
    Quote& slot = quotes.at(static_cast<std::size_t>(quote.series))[quote.security];
    if (slot.security.empty() || quote.precedence <= slot.precedence)
        slot = std::move(quote);
}

const Market::Quotes& Market::Day::quotes() const
{
    if (!deferred)
        return added;
    std::call_once(deferred->once, [this] {
        for (Quote& quote : deferred->read())
            put(deferred->quotes, std::move(quote));
    });
    return deferred->quotes;
}

void Market::add(Quote quote)
{
    Day& day = m_days[quote.date];
    if (day.deferred)
        day = {day.quotes()};
    put(day.added, std::move(quote));
}

void Market::addWhenNeeded(Date day, std::function<std::vector<Quote>()> read)
{
    m_days[day] = {.deferred = std::make_shared<Deferred>()};
    m_days[day].deferred->read = std::move(read);
}

bool Market::hasPricesFor(Date day) const
{
    const auto found = m_days.find(day);
    return found != m_days.end() && !found->second.quotes().front().empty();
}

void Market::add(CorporateAction action)
{
    std::vector<CorporateAction>& actions = m_actions[action.exDate];
    std::erase_if(actions, [&](const CorporateAction& earlier) { return earlier.security == action.security; });
    actions.push_back(std::move(action));
}

void Market::add(const BondEvent& event)
{
    const auto bond = m_securities.find(event.security);
    if (bond == m_securities.end() || !bond->second.coupon)
        return;
    Coupon& coupon = *bond->second.coupon;
    switch (event.kind) {
    case BondEvent::Kind::NewRate: coupon.rates[event.date] = event.rate; break;
    case BondEvent::Kind::Repayment: coupon.repayments[event.date] = event.amount.value_or(Price()); break;
    case BondEvent::Kind::Call:
        coupon.maturity = std::max(event.date, coupon.start + 1);
        coupon.callPrice = event.amount;
        break;
    case BondEvent::Kind::Default: coupon.defaulted = event.date; break;
    case BondEvent::Kind::PutDeadline: coupon.putDeadline = event.date; break;
    }
}

const Security* Market::security(const SecurityId& id) const
{
    const auto found = m_securities.find(id);
    return found == m_securities.end() ? nullptr : &found->second;
}

const Quote* Market::latestQuote(const SecurityId& id, Date day, Series series) const
{
    for (auto each = m_days.lower_bound(day); each != m_days.end(); ++each) {
        const auto& quotes = each->second.quotes().at(static_cast<std::size_t>(series));
        if (const auto found = quotes.find(id); found != quotes.end())
            return &found->second;
    }
    return nullptr;
}

std::span<const CorporateAction> Market::actionsOn(Date exDate) const
{
    const auto found = m_actions.find(exDate);
    return found == m_actions.end() ? std::span<const CorporateAction>() : found->second;
}

} // namespace tuoguan
