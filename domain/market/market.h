#pragma once

#include "domain/market/security.h"

#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <unordered_map>
#include <vector>

namespace tuoguan {

/// The kinds of price that a security may have side by side on one day. Books store the numbers.
enum class Series : std::uint8_t {
    Usual, // A close, a settlement price or a third party's recommended price.
    Nav,
    ToMaturity, // Of a puttable bond that is kept (长待偿期).
    Parity,     // A currency's central parity rate, quoted as HKD.FX.
};

/// Which of a security's prices of one day counts, whichever came first. Books store the numbers.
enum class Precedence : std::uint8_t {
    First,
    OtherAgency, // Each market has its own.
    OtherKind,   // A plain bond's close, or a third party's price for a convertible.
};

struct Quote
{
    Date date;
    SecurityId security;
    Price price;
    std::optional<Rate> exchangeRate; // Yuan for one unit of the price's currency.
    Source source;
    Series series = Series::Usual;
    bool isFull = false;         // It includes accrued interest.
    std::optional<Price> income; // A money fund's, for 10,000 yuan.
    std::optional<Rate> volatility;
    Rate dividendYield;
    std::optional<Price> margin; // For one contract.
    std::optional<Date> through; // The last day of an agreed price that stands for several.
    Precedence precedence = Precedence::First;
};

struct CorporateAction
{
    SecurityId security;
    Date exDate;
    Date payDate;
    Price cashPerShare;
    Rate bonusPerShare;
    Source source;
    Rate rightsPerShare;
    SecurityId rights;
};

/// A change to a bond's schedule.
struct BondEvent
{
    /// Books store the numbers.
    enum class Kind : std::uint8_t { NewRate, Repayment, Call, Default, PutDeadline };

    SecurityId security;
    Date date;
    Kind kind = Kind::NewRate;
    Rate rate;
    std::optional<Price> amount; // For 100 of original face.
};

/// What all funds share on a day. Once filled it is only read, so funds can use it in parallel.
class Market
{
public:
    /// A later record of the same security and day replaces the earlier.
    void add(Security security);
    void add(Quote quote);
    void add(CorporateAction action);
    /// After its bond. One whose bond is not known is passed over.
    void add(const BondEvent& event);
    /// All of a day's quotes, which are read only if one is asked for: most days behind the latest never are.
    void addWhenNeeded(Date day, std::function<std::vector<Quote>()> read);

    [[nodiscard]] const Security* security(const SecurityId& id) const;
    /// The latest quote on or before `day`.
    [[nodiscard]] const Quote* latestQuote(const SecurityId& id, Date day, Series series = Series::Usual) const;
    [[nodiscard]] const Quote* parityOf(const std::string& currency, Date day) const
    {
        return latestQuote(currency + ".FX", day, Series::Parity);
    }
    [[nodiscard]] bool hasPricesFor(Date day) const;
    [[nodiscard]] std::span<const CorporateAction> actionsOn(Date exDate) const;

private:
    using Quotes = std::array<std::unordered_map<SecurityId, Quote>, 4>; // By series.

    struct Deferred
    {
        std::function<std::vector<Quote>()> read;
        std::once_flag once;
        Quotes quotes;
    };

    struct Day
    {
        Quotes added;
        std::shared_ptr<Deferred> deferred;

        [[nodiscard]] const Quotes& quotes() const;
    };

    static void put(Quotes& quotes, Quote quote);

    std::unordered_map<SecurityId, Security> m_securities;
    std::map<Date, Day, std::greater<>> m_days;
    std::map<Date, std::vector<CorporateAction>> m_actions;
};

} // namespace tuoguan
