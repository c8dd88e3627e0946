#include "domain/dayend/bookkeeper.h"

namespace tuoguan {

void Bookkeeper::post(Entry entry)
{
    std::erase_if(entry.postings, [](const Posting& posting) { return posting.amount.isZero(); });
    // Bonus shares move no money, yet the quantity must be traceable.
    if (entry.postings.empty() && entry.kind != EntryKind::BonusShares)
        return;
    entry.date = today();
    book.post(entry);
    journal.push_back(std::move(entry));
}

void Bookkeeper::refuse(Cause cause, const Source& source, std::string found, std::string expected)
{
    problems.push_back({.cause = cause,
                        .row = source.row,
                        .found = std::move(found),
                        .expected = std::move(expected),
                        .source = source});
}

} // namespace tuoguan
