#include "models/desk/family_day.h"

#include "models/desk/batches.h"
#include "models/desk/calendars.h"
#include "models/desk/funds.h"
#include "models/desk/parallel.h"
#include "models/desk/reference.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/files.h"
#include "models/store/schema.h"

namespace tuoguan::desk {

LimitContext LimitContext::of(store::Database& db)
{
    return {calendarOf(db),
            securitiesOf(db),
            referenceOf(db),
            store::setting(db, "custodian"),
            {db, ApprovalKind::Amendment, ApprovalState::Approved}};
}

Date lastSoundDay(const Fund& fund)
{
    return fund.staleFrom ? std::clamp(*fund.staleFrom - 1, fund.openingDay, fund.lastDay) : fund.lastDay;
}

FamilyDay::FamilyDay(store::Database& db, const LimitContext& context, const std::vector<Fund>& funds, Date day)
    : m_context(context)
{
    std::vector<store::Blob> books;
    std::vector<std::vector<Batch>> batches;
    const std::string manager = funds.empty() ? std::string() : funds.front().manager;
    std::map<std::string, DaySummary> latest = store::daysBefore(db, manager, day + 1);
    std::map<std::string, DaySummary> before = store::daysBefore(db, manager, day);
    std::map<std::string, store::Blob> closing = store::booksOn(db, manager, day);
    for (const Fund& fund : funds) {
        if (day < fund.openingDay || day > std::max(fund.lastDay, fund.closedOn.value_or(never)))
            continue;
        DaySummary& summary = latest[fund.code];
        if (day > lastSoundDay(fund) || summary.day != day) {
            m_absent.push_back(fund.code);
            continue;
        }
        Member& one = members.emplace_back(
            Member{fund, termsHistoryAfter(context.amendments.of(fund.code), fund), std::move(summary)});
        if (const auto previous = before.extract(fund.code))
            one.previous = std::move(previous.mapped());
        books.push_back(std::move(closing[fund.code]));
        // Redemptions are summed over five trading days, and what is open at the opening may be older still.
        const Date first = one.previous && one.previous->day > fund.openingDay
                               ? context.calendar.addDays(day, -5).value_or(day - 7)
                               : Date();
        batches.push_back(one.previous ? store::activityBatches(db, fund.code, first, day) : std::vector<Batch>());
        if (first != Date())
            std::erase_if(batches.back(), [&](const Batch& batch) {
                return batch.kind != FileKind::Flows && batch.day <= one.previous->day;
            });
    }
    inParallel(members.size(), [&](std::size_t index) {
        Member& one = members[index];
        const auto book = store::decode<Book>(std::exchange(books[index], {}));
        one.activity = activityFrom(std::exchange(batches[index], {}));
        one.portfolio = limits::portfolioOf({one.fund.code, one.fund.manager, context.custodian, &one.terms.on(day),
                                             &context.securities, &context.reference, &context.calendar},
                                            book);
        if (one.previous) {
            one.portfolio.previousNetAssets = one.previous->netAssets;
            limits::addActivity(one.portfolio, book, one.previous->day, one.activity);
        }
    });
}

void FamilyDay::undoActs(store::Database& db, const Market& market, const std::vector<Member*>& which)
{
    std::vector<store::Blob> books;
    for (Member* one : which) {
        books.push_back(one->previous ? store::bookOf(db, one->previous->id) : store::Blob());
        addAdjustments(db, one->fund.code, one->previous ? one->previous->day + 1 : one->summary.day, one->activity);
    }
    inParallel(which.size(), [&](std::size_t index) {
        Member& one = *which[index];
        if (!one.previous)
            return;
        const DayInputs inputs{one.activity,       market,           one.terms,
                               m_context.calendar, one.fund.manager, m_context.custodian};
        Checked<Book> book = store::decode<Book>(books[index]);
        if (book->date == one.fund.openingDay)
            book = withOpenItems(*book, inputs);
        book = limits::bookWithoutActs(required(book), inputs);
        one.withoutActs = limits::portfolioOf(one.portfolio, required(book));
        one.withoutActs->previousNetAssets = one.portfolio.previousNetAssets;
        one.withoutActs->hasHeavyRedemptions = one.portfolio.hasHeavyRedemptions;
    });
}

FamilyDay::Member* FamilyDay::member(const std::string& code)
{
    const auto found = std::ranges::find_if(members, [&](const Member& one) { return one.fund.code == code; });
    return found == members.end() ? nullptr : &*found;
}

limits::Family FamilyDay::family(const Member* except) const
{
    std::vector<const limits::Portfolio*> portfolios;
    for (const Member& one : members) {
        if (&one != except)
            portfolios.push_back(&one.portfolio);
    }
    return limits::Family(portfolios, m_absent);
}

limits::Family FamilyDay::familyWithoutActs() const
{
    std::vector<const limits::Portfolio*> portfolios;
    for (const Member& one : members)
        portfolios.push_back(one.withoutActs ? &*one.withoutActs : &one.portfolio);
    return limits::Family(portfolios, m_absent);
}

} // namespace tuoguan::desk
