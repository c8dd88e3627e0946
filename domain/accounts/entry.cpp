#include "domain/accounts/entry.h"

#include "domain/money/exact.h"

namespace tuoguan {

Money DailyAccrual::amount() const
{
    return (base * rate / daysInYear).toFen();
}

bool Entry::balances() const
{
    return totalOf(postings).isZero();
}

Money Entry::debitTo(const Account& account) const
{
    Money debit;
    for (const Posting& posting : postings) {
        if (account.covers(posting.account))
            debit += posting.amount;
    }
    return debit;
}

Money totalOf(std::span<const Posting> postings)
{
    Money total;
    for (const Posting& posting : postings)
        total += posting.amount;
    return total;
}

} // namespace tuoguan
