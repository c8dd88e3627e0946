#include "domain/market/market.h"

namespace tuoguan {

void Market::add(Security security)
{
    Security& slot = m_securities[security.id];
    slot = std::move(security);
}

void Market::add(Quote quote)
{
    Quote& slot = m_quotes[quote.date][quote.security];
    slot = std::move(quote);
}

void Market::add(CorporateAction action)
{
    std::vector<CorporateAction>& actions = m_actions[action.exDate];
    std::erase_if(actions, [&](const CorporateAction& earlier) { return earlier.security == action.security; });
    actions.push_back(std::move(action));
}

const Security* Market::security(const SecurityId& id) const
{
    const auto found = m_securities.find(id);
    return found == m_securities.end() ? nullptr : &found->second;
}

const Quote* Market::latestQuote(const SecurityId& id, Date day) const
{
    for (auto quotes = m_quotes.lower_bound(day); quotes != m_quotes.end(); ++quotes) {
        if (const auto found = quotes->second.find(id); found != quotes->second.end())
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
