#include "models/desk/fund_run.h"

#include "models/desk/batches.h"
#include "models/desk/funds.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/files.h"

namespace tuoguan::desk {

Date firstDayToRun(const Fund& fund)
{
    return std::max(fund.staleFrom.value_or(fund.lastDay + 1), fund.openingDay + 1);
}

Review reviewAgainst(const Batch* table, const Book& previous, const DayEnd& day, const DayInputs& inputs)
{
    if (table == nullptr || day.book.isSuspended)
        return {day.book.isSuspended ? Verdict::Suspended : Verdict::Missing};
    const Evidence evidence{previous, day.book, day.journal, inputs.market};
    return review(valuationOf(day.book), store::decode<ValuationTable>(table->records),
                  inputs.terms.on(day.book.date).review, &evidence);
}

bool comeOutTheSame(const DayEnd& one, const Review& itsReview, const DayEnd& other, const Review& otherReview)
{
    return store::sameFigures(one.book, other.book) && store::sameFigures(one.journal, other.journal) &&
           store::sameFigures(one.flags, other.flags) && store::sameFigures(itsReview, otherReview);
}

FundRun::FundRun(store::Database& db, Fund stored, Date through)
    : m_before(std::move(stored)),
      m_through(std::max(std::min(through, m_before.closedOn.value_or(never)), m_before.lastDay)),
      m_terms(termsHistoryOf(db, m_before))
{
    const std::string& code = m_before.code;
    const DaySummary previous = required(store::dayBefore(db, code, firstDayToRun(m_before)), code);
    const Date first = previous.day + 1;
    startsAfter = previous.day;
    m_previous = store::bookOf(db, previous.id);
    // What was agreed before the opening may still be running after it.
    m_batches = store::batchesOfFund(db, code, previous.day == m_before.openingDay ? Date() : first, m_through);
    addAdjustments(db, code, first, m_adjustments);
    if (first > m_before.lastDay)
        return;
    for (const DaySummary& day : store::days(db, code, first)) {
        const std::optional<Approval> signOff = store::signOffOf(db, day.id);
        m_booked[day.day] = {store::packedDay(db, day.id), signOff && signOff->state == ApprovalState::Approved};
    }
}

void FundRun::compute(const RunContext& context)
{
    fund = m_before;
    fund.staleFrom = fund.stoppedOn = std::nullopt;
    fund.stoppedBy.clear();
    newVersions.clear();
    superseded.clear();

    Activity activity = activityFrom(m_batches);
    setAdjustments(m_adjustments, activity);
    const DayInputs inputs{activity, context.market, m_terms, context.calendar, fund.manager, context.custodian};

    Checked<Book> book = store::decode<Book>(m_previous);
    while (book->date < m_through) {
        const Date day = context.calendar.nextValuationDay(book->date).value_or(book->date + 1);
        if (day > m_through)
            break;
        if (Problems problems = obstacles(context, day); !problems.empty())
            book = fail(std::move(problems));
        try {
            if (book && book->date == fund.openingDay)
                book = withOpenItems(*book, inputs);
            if (book)
                book = bookDay(*book, inputs);
        } catch (const std::overflow_error&) {
            book = fail(Cause::AmountTooLarge, day.iso());
        }
        if (!book) {
            fund.stoppedOn = day;
            fund.stoppedBy = book.error();
            if (day <= fund.lastDay)
                fund.staleFrom = day;
            // A signed day must go on following from the days before it, signed or not.
            const auto isSigned = [](const auto& booked) { return booked.second.isSigned; };
            if (!newVersions.empty() && std::any_of(m_booked.lower_bound(day), m_booked.end(), isSigned)) {
                fund.staleFrom = newVersions.front().summary.day;
                newVersions.clear();
                superseded.clear();
            }
            break;
        }
        fund.lastDay = std::max(fund.lastDay, day);
    }
}

Problems FundRun::obstacles(const RunContext& context, Date day) const
{
    Problems problems;
    for (const Hold& hold : context.holds) {
        if (m_before.isHeldOn(day, hold))
            std::ranges::copy(hold.problems, std::back_inserter(problems));
    }
    if (problems.empty() && context.needsPrices && context.calendar.counts(day).value_or(false) &&
        !context.market.hasPricesFor(day) && !m_adjustments.special.isSuspendedOn(day))
        problems.push_back({.cause = Cause::NoPrices, .found = day.iso()});
    return problems;
}

Checked<Book> FundRun::bookDay(const Book& previous, const DayInputs& inputs)
{
    Checked<DayEnd> day = runDayEnd(previous, inputs);
    if (!day)
        return fail(day.error());
    const Date date = day->book.date;

    const Batch* table = managerTableIn(m_batches, date);
    Review reviewed = reviewAgainst(table, previous, *day, inputs);

    int version = 1;
    if (const auto booked = m_booked.find(date); booked != m_booked.end()) {
        const store::PackedDay& earlier = booked->second.day;
        if (comeOutTheSame(earlier.unpacked(), earlier.summary.review, *day, reviewed))
            return std::move(day->book);
        if (booked->second.isSigned)
            return fail(Cause::SignedDayWouldChange, date.iso());
        version = earlier.summary.version + 1;
        superseded.push_back(earlier.summary.id);
    }
    newVersions.push_back(store::PackedDay::of(fund.code, version, *day, std::move(reviewed)));
    if (table != nullptr)
        newVersions.back().summary.managerTable = table->id;
    return std::move(day->book);
}

bool FundRun::stoppedForPrice() const
{
    return std::ranges::find(fund.stoppedBy, Cause::MissingPrice, &Problem::cause) != fund.stoppedBy.end();
}

} // namespace tuoguan::desk
