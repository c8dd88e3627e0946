#pragma once

#include "domain/market/security.h"

#include <map>
#include <span>
#include <unordered_map>
#include <vector>

namespace tuoguan {

struct Quote
{
    Date date;
    SecurityId security;
    Price price;
    std::optional<Rate> exchangeRate; // Yuan for one unit of the price's currency.
    Source source;
};

struct CorporateAction
{
    SecurityId security;
    Date exDate;
    Date payDate;
    Price cashPerShare;
    Rate bonusPerShare;
    Source source;
};

/// What all funds share on a day. Once filled it is only read, so funds can use it in parallel.
class Market
{
public:
    /// A later record of the same security and day replaces the earlier.
    void add(Security security);
    void add(Quote quote);
    void add(CorporateAction action);

    [[nodiscard]] const Security* security(const SecurityId& id) const;
    /// The latest quote on or before `day`.
    [[nodiscard]] const Quote* latestQuote(const SecurityId& id, Date day) const;
    [[nodiscard]] bool hasPricesFor(Date day) const { return m_quotes.contains(day); }
    [[nodiscard]] std::span<const CorporateAction> actionsOn(Date exDate) const;

private:
    std::unordered_map<SecurityId, Security> m_securities;
    std::map<Date, std::unordered_map<SecurityId, Quote>, std::greater<>> m_quotes;
    std::map<Date, std::vector<CorporateAction>> m_actions;
};

} // namespace tuoguan
