#include "domain/review/explain.h"

#include "domain/money/exact.h"

namespace tuoguan {
namespace {

constexpr int mostDaysApart = 14;

/// Looks for one entry whose effect they lack or have twice.
template <class Number, class Effect>
bool explainByEntry(Difference& difference, Number gap, const Journal& journal, Effect effectOf)
{
    for (const Entry& entry : journal) {
        const Number effect = effectOf(entry);
        if (effect.isZero() || effect.abs() != gap.abs())
            continue;
        difference.explanation = effect == gap ? Explanation::TheyDoubledEntry : Explanation::TheyLackEntry;
        difference.entry = entry;
        return true;
    }
    return false;
}

Quantity quantityMoved(const Entry& entry)
{
    switch (entry.kind) {
    case EntryKind::Purchase:
    case EntryKind::BonusShares:
    case EntryKind::Subscription: return entry.quantity;
    case EntryKind::Sale:
    case EntryKind::Maturity:
    case EntryKind::Redemption: return -entry.quantity;
    default: return {};
    }
}

void explainQuantity(Difference& difference, Quantity ours, Quantity theirs, const Evidence* evidence)
{
    if (evidence != nullptr) {
        const auto effectOf = [&](const Entry& entry) {
            return entry.subject == difference.subject ? quantityMoved(entry) : Quantity();
        };
        if (explainByEntry(difference, theirs - ours, evidence->journal, effectOf))
            return;
        Quantity moved;
        for (const Entry& entry : evidence->journal)
            moved += effectOf(entry);
        if (theirs == ours - moved) {
            difference.explanation = Explanation::TheyLackDaysTrades;
            return;
        }
    }
    if (theirs.isZero())
        difference.explanation = Explanation::OnlyOurs;
    else if (ours.isZero())
        difference.explanation = Explanation::OnlyTheirs;
}

const Mark* markOf(const Book& book, const SecurityId& security)
{
    const auto position = book.positions.find(security);
    return position != book.positions.end() && position->second.mark ? &*position->second.mark : nullptr;
}

std::optional<Date> dayOfPrice(const HoldingLine& theirs, const Evidence& evidence)
{
    const Mark* before = markOf(evidence.previous, theirs.security);
    if (before != nullptr && (before->price == theirs.price || before->valueOf(theirs.quantity) == theirs.marketValue))
        return before->date;
    const Date today = evidence.book.date;
    for (const Quote* quote = evidence.market.latestQuote(theirs.security, today - 1);
         quote != nullptr && quote->date >= today - priceLookBack;
         quote = evidence.market.latestQuote(theirs.security, quote->date - 1)) {
        if (quote->price == theirs.price)
            return quote->date;
    }
    return std::nullopt;
}

bool differByPowerOfTen(Price a, Price b)
{
    return std::ranges::any_of(std::array{10, 100, 1000},
                               [&](int power) { return std::is_eq((std::min(a, b) * power).compare(std::max(a, b))); });
}

void explainPrice(Difference& difference, const HoldingLine& ours, const HoldingLine& theirs, const Evidence* evidence)
{
    if (!ours.price || !theirs.price)
        return;
    const Mark* mark = evidence != nullptr ? markOf(evidence->book, ours.security) : nullptr;
    if (ours.price == theirs.price) {
        difference.explanation = Explanation::SamePriceOtherValue;
    } else if (mark != nullptr && mark->source.origin == Source::Origin::Approval) {
        difference.explanation = Explanation::OurPriceIsOverridden;
    } else if (differByPowerOfTen(*ours.price, *theirs.price)) {
        difference.explanation = Explanation::DecimalPointSlipped;
    } else if (mark == nullptr) {
        return;
    } else if (mark->date != evidence->book.date) {
        difference.explanation = Explanation::OurPriceIsStale;
        difference.date = mark->date;
    } else if ((difference.date = dayOfPrice(theirs, *evidence))) {
        difference.explanation = difference.date == evidence->previous.date ? Explanation::TheirPriceIsYesterdays
                                                                            : Explanation::TheirPriceIsOlder;
    }
}

void explainInterest(Difference& difference, const HoldingLine& theirs, const Evidence& evidence)
{
    const Security* bond = evidence.market.security(difference.subject);
    if (bond == nullptr || !bond->coupon)
        return;
    for (int days = -mostDaysApart; days <= mostDaysApart; ++days) {
        const Price accrued = bond->coupon->accruedThrough(evidence.book.date + days, accrualOf(bond->id));
        if (days != 0 && !accrued.isZero() && (theirs.quantity * accrued).toFen() == theirs.interest) {
            difference.explanation = Explanation::DaysOfAccrual;
            difference.days = days;
            return;
        }
    }
}

/// Tests whether they accrued more or fewer days than we did, or divided by another year.
bool explainByAccrual(Difference& difference, const Account& account, const Journal& journal)
{
    std::vector<const Entry*> accruals;
    for (const Entry& entry : journal) {
        if (entry.accrual && !entry.debitTo(account).isZero())
            accruals.push_back(&entry);
    }
    const auto found = [&](Explanation explanation, int days, const Entry& entry) {
        difference.explanation = explanation;
        difference.days = days;
        difference.entry = entry;
        return true;
    };
    for (const Entry* entry : accruals) {
        for (int days = -mostDaysApart; days <= mostDaysApart; ++days) {
            if ((entry->debitTo(account) * days).toFen() == difference.amount)
                return found(Explanation::DaysOfAccrual, days, *entry);
        }
    }
    for (const int year : {360, 365, 366}) {
        Money gap;
        for (const Entry* entry : accruals) {
            const Money extra =
                DailyAccrual{entry->accrual->base, entry->accrual->rate, year}.amount() - entry->accrual->amount();
            gap += entry->debitTo(account).isNegative() ? -extra : extra;
        }
        if (gap == difference.amount)
            return found(Explanation::YearLength, year, *accruals.back());
    }
    return false;
}

} // namespace

void explainHolding(Difference& difference, const HoldingLine& ours, const HoldingLine& theirs,
                    const Evidence* evidence)
{
    if (difference.kind == DifferenceKind::InQuantity)
        explainQuantity(difference, ours.quantity, theirs.quantity, evidence);
    else if (difference.kind == DifferenceKind::InPrice)
        explainPrice(difference, ours, theirs, evidence);
    else if (difference.kind == DifferenceKind::InInterest && evidence != nullptr)
        explainInterest(difference, theirs, *evidence);
}

void explainAccount(Difference& difference, const Evidence& evidence)
{
    const Account account(difference.subject);
    if (!explainByAccrual(difference, account, evidence.journal)) {
        explainByEntry(difference, difference.amount, evidence.journal,
                       [&](const Entry& entry) { return entry.debitTo(account); });
    }
}

void explainUnits(Difference& difference, Quantity gap, const Evidence& evidence)
{
    explainByEntry(difference, gap, evidence.journal, [&](const Entry& entry) {
        const bool isFlow = entry.kind == EntryKind::Subscription || entry.kind == EntryKind::Redemption;
        const bool sameClass = difference.subject.empty() || entry.subject == difference.subject;
        return isFlow && sameClass ? quantityMoved(entry) : Quantity();
    });
}

} // namespace tuoguan
