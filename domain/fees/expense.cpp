#include "domain/fees/expense.h"

#include "domain/money/exact.h"

namespace tuoguan {

Money ExpensePlan::shareOf(Date day) const
{
    if (day < first || last < day)
        return {};
    const Money daily = (total / (last - first + 1)).toFen();
    const Money left = std::max(total - (daily * (day - first)).toFen(), Money());
    return day == last ? left : std::min(daily, left);
}

} // namespace tuoguan
