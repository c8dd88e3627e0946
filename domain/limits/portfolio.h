#pragma once

#include "domain/accounts/book.h"
#include "domain/dayend/activity.h"
#include "domain/limits/reference.h"
#include "domain/market/market.h"
#include "domain/terms/terms.h"

namespace tuoguan::limits {

/// What is particular to a derivative. A figure that is not known is empty.
struct Contract
{
    bool isShort = false;
    bool isCall = false;
    bool isContractual = false; // Credit protection by contract, not by certificate.
    bool closes = false;        // Of a deal.
    std::optional<Money> notional;
    std::optional<Money> margin;
    std::optional<Money> premium;
    SecurityId underlying;
    Quantity deliverable;
};

/// Something that a fund holds, owes, or dealt in on the day.
struct Exposure
{
    enum class Role : std::uint8_t { Held, Bought, Sold };

    Kinds kinds = 0;
    std::string id;
    std::string name;
    std::string party; // The issuer, an ABS's originator, the bank or the protection seller. Empty if not known.
    std::string market;
    Money value; // Borrowing is positive too.
    Quantity quantity;
    std::optional<Date> start; // When a placement or a deal was agreed.
    std::optional<Date> maturity;
    Role role = Role::Held;
    std::string counterparty;
    std::string settlementMethod;
    bool hasStalePrice = false;
    bool isWithdrawable = false;
    bool isRolledOver = false;
    bool isLockedUp = false;
    std::shared_ptr<Contract> contract; // Apart, since few have one and all of a manager's funds are held at once.
    const Security* security = nullptr;
    const Facts* facts = nullptr; // Of the security, if it is one.
};

/// What a fund's limits depend on, beside its holdings. All that it points to must outlive it.
struct Setting
{
    std::string fund;
    std::string manager;
    std::string custodian;
    const Terms* terms = nullptr;
    const Market* market = nullptr;
    const Reference* reference = nullptr;
    const Calendar* calendar = nullptr;
};

/// A fund at the close of a day, as its limits see it.
struct Portfolio : Setting
{
    Date day;
    Money netAssets;
    Money totalAssets;
    std::optional<Money> previousNetAssets;
    std::vector<Exposure> exposures;
    bool hasHeavyRedemptions = false;

    [[nodiscard]] const Rulebook& rules() const { return *terms->rules; }
    [[nodiscard]] bool isOpenOn(Date date) const;
    [[nodiscard]] Checked<Date> after(Date date, Span span) const;
    /// The list in effect on a day, if any.
    [[nodiscard]] const NameList* listOn(ListKind kind, Date date) const;
    /// With all that is known of a security, and no amount.
    [[nodiscard]] Exposure exposureTo(const SecurityId& id, std::string_view account = {}) const;
};

[[nodiscard]] Portfolio portfolioOf(const Setting& setting, const Book& book);
/// Adds what the book does not show: the trades since the day before, and whether redemptions have been heavy.
void addActivity(Portfolio& portfolio, const Book& book, Date previousDay, const Activity& activity);

} // namespace tuoguan::limits
