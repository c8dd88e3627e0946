#include "models/desk/deal_limits.h"

#include "domain/limits/what_if.h"
#include "models/store/funds.h"

namespace tuoguan::desk {
namespace {

using instructions::Instruction;
using instructions::Nature;

/// None unless it is a deal of which enough is known.
std::optional<limits::Exposure> boughtBy(const Instruction& one, const limits::Portfolio& portfolio)
{
    const instructions::Booking& booking = one.booking;
    limits::Exposure deal;
    if (booking.nature == Nature::Deposit || booking.nature == Nature::ReverseRepo) {
        deal = {.kinds = booking.nature == Nature::Deposit ? limits::kind::deposit : limits::kind::reverseRepo,
                .id = one.id,
                .name = one.counterparty(),
                .party = one.counterparty(),
                .market = booking.nature == Nature::Deposit ? "" : "IB",
                .maturity = booking.maturity};
    } else if (booking.nature == Nature::Purchase && booking.quantity &&
               portfolio.market->security(booking.security) != nullptr) {
        deal = portfolio.exposureTo(booking.security);
        deal.quantity = *booking.quantity;
    } else {
        return std::nullopt;
    }
    deal.value = one.amount.value();
    deal.start = portfolio.day;
    deal.counterparty = one.counterparty();
    return deal;
}

} // namespace

const LimitContext& DealLimits::Shared::context()
{
    if (!m_context)
        m_context = LimitContext::of(m_db);
    return *m_context;
}

FamilyDay& DealLimits::Shared::family(const std::string& manager, Date day)
{
    if (!m_families.contains({manager, day})) {
        std::vector<Fund> funds = store::funds(m_db);
        std::erase_if(funds, [&](const Fund& fund) { return fund.manager != manager; });
        m_families.try_emplace({manager, day}, m_db, context(), funds, day);
    }
    return m_families.at({manager, day});
}

bool DealLimits::isInTheBooks(const Instruction& one) const
{
    std::vector<CashLine> owed;
    for (const Due& due : m_position.close.dues)
        owed.push_back(
            {.day = due.date, .amount = due.balance.amount, .stream = Stream::Interbank, .subject = due.subject});
    return one.booking.nature == Nature::Purchase && withoutTickets({one}, owed).empty();
}

std::optional<std::string> DealLimits::breachedBy(const Instruction& one)
{
    // The day-end has tested it, and any breach has its notice.
    if (isInTheBooks(one))
        return "";
    if (!m_test) {
        FamilyDay& family = m_shared.family(m_fund.manager, m_position.close.date);
        const FamilyDay::Member* own = family.member(m_fund.code);
        limits::Portfolio portfolio = own->portfolio;
        for (const Instruction& paid : m_position.released) {
            if (const auto deal = boughtBy(paid, portfolio);
                deal && paid.handling.paidOn > portfolio.day && !isInTheBooks(paid))
                portfolio = limits::afterPaying(*deal, portfolio);
        }
        m_others.reset(new limits::Family(family.family(own))); // NOLINT(modernize-make-unique): it cannot be moved.
        m_test.emplace(std::move(portfolio), *m_others);
    }
    const std::optional<limits::Exposure> deal = boughtBy(one, m_test->portfolio());
    if (!deal)
        return std::nullopt;

    std::string items;
    bool isUnknown = false;
    for (const limits::Effect& effect : m_test->effectsOf(*deal)) {
        isUnknown |= effect.after.state == limits::State::Unknown;
        if (effect.breaches)
            items.append(items.empty() ? "" : ", ")
                .append(m_test->portfolio().rules().limit(effect.after.limit)->clause);
    }
    return items.empty() && isUnknown ? std::nullopt : std::optional(items);
}

} // namespace tuoguan::desk
