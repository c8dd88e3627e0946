#include "models/desk/books.h"

#include "models/desk/family_day.h"
#include "models/desk/fund_cash.h"
#include "models/desk/funds.h"
#include "models/desk/mappings.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/files.h"
#include "models/store/funds.h"

namespace tuoguan::desk {
namespace {

bool concerns(const Entry& entry, const Account& account)
{
    const bool movesQuantityAlone = entry.postings.empty() && entry.subject == account.detail;
    return movesQuantityAlone ||
           std::ranges::any_of(entry.postings, [&](const Posting& posting) { return account.covers(posting.account); });
}

} // namespace

std::optional<DaySummary> closeOf(store::Database& db, const Fund& fund, const Calendar& calendar, Date day)
{
    const Checked<Date> valued = calendar.previousValuationDay(day + 1);
    return valued && *valued <= lastSoundDay(fund) ? store::dayBefore(db, fund.code, day + 1) : std::nullopt;
}

bool isSettled(store::Database& db, const Fund& fund, const DaySummary& day)
{
    return day.day == fund.openingDay ||
           store::signOffOf(db, day.id).value_or(Approval()).state == ApprovalState::Approved;
}

Result<DayView> dayView(Desk& desk, const std::string& fund, Date day, int version)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Fund stored = work.fund(fund);
        DayView view{.terms = termsHistoryOf(work.db, stored).on(day),
                     .versions = store::versions(work.db, fund, day),
                     .people = peopleIn(work.db)};
        const auto wanted = std::ranges::find(view.versions, version, &DaySummary::version);
        const std::optional<DaySummary> summary =
            wanted != view.versions.end() ? *wanted : store::firstOf(view.versions);
        view.standing = fundDayOf(work.db, stored, day, summary, store::standingHolds(work.db));
        view.standing.hasTable = store::latestBatch(work.db, FileKind::Valuation, fund, day).has_value();
        if (!summary)
            return view;
        view.books = store::packedDay(work.db, summary->id).unpacked();
        if (summary->managerTable) {
            const Batch table = required(store::batch(work.db, *summary->managerTable));
            view.theirs = store::decode<ValuationTable>(table.records);
            view.theirFile = store::file(work.db, table.file);
        }
        return view;
    });
}

Result<DayView> latestDayView(Desk& desk, const std::string& fund, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Date opening = work.fund(fund).openingDay;
        return required(dayView(desk, fund, required(store::dayBefore(work.db, fund, std::max(day, opening) + 1)).day));
    });
}

Result<Date> lastSettledClose(Desk& desk, const std::string& fund)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Date opening = work.fund(fund).openingDay;
        return store::lastSignedDay(work.db, fund).value_or(opening);
    });
}

Result<std::vector<DaySummary>> history(Desk& desk, const std::string& fund)
{
    return desk.read(Right::Read, [&](Work& work) { return store::days(work.db, work.fund(fund).code); });
}

Result<std::vector<DaySummary>> histories(Desk& desk, const std::string& firstCode, const std::string& lastCode)
{
    return desk.read(Right::Read, [&](Work& work) {
        std::vector<DaySummary> all = store::daysOfFunds(work.db, firstCode, lastCode);
        std::erase_if(all, [&](const DaySummary& day) { return !work.sees(day.fund); });
        return all;
    });
}

Result<Ledger> ledger(Desk& desk, const DaySummary& through, const Account& account, Date first)
{
    return desk.read(Right::Read, [&](Work& work) {
        std::ignore = work.fund(store::packedDay(work.db, through.id).summary.fund);
        std::ignore = work.fund(through.fund);
        Ledger result;
        first = std::min(first, through.day);
        if (const std::optional<DaySummary> before = store::dayBefore(work.db, through.fund, first)) {
            for (const Posting& line : store::decode<Book>(store::bookOf(work.db, before->id)).trialBalance())
                result.broughtForward += account.covers(line.account) ? line.amount : Money();
        }
        std::vector<DaySummary> days = store::days(work.db, through.fund, first, through.day - 1);
        days.push_back(through);
        for (const DaySummary& day : days) {
            for (Entry& entry : store::decode<Journal>(store::packedDay(work.db, day.id).journal)) {
                if (concerns(entry, account))
                    result.entries.push_back(std::move(entry));
            }
        }
        return result;
    });
}

Result<FundJournal> journalOf(Desk& desk, const std::string& fund, Date last)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Date opening = work.fund(fund).openingDay;
        const std::vector<DaySummary> days = store::days(work.db, fund, opening, std::max(last, opening));
        return FundJournal{fund, store::decode<Book>(store::bookOf(work.db, required(store::firstOf(days)).id)),
                           journalOf(work.db, fund, opening + 1, days.back().day),
                           store::decode<Book>(store::bookOf(work.db, days.back().id))};
    });
}

Result<std::vector<HeldBy>> fundsHolding(Desk& desk, const SecurityId& security, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        std::vector<HeldBy> all;
        for (const Fund& fund : work.funds()) {
            const std::optional<DaySummary> close = store::dayBefore(work.db, fund.code, day + 1);
            const Book book = close ? store::decode<Book>(store::bookOf(work.db, close->id)) : Book();
            if (const auto held = book.positions.find(security); held != book.positions.end())
                all.push_back({fund, book.date, held->second});
        }
        return all;
    });
}

Result<Provenance> provenance(Desk& desk, const Source& source)
{
    return desk.read(Right::Read, [&](Work& work) {
        Provenance result{.people = peopleIn(work.db)};
        if (source.origin == Source::Origin::Approval)
            result.approval = work.seen(store::approval(work.db, source.id));
        if (source.origin == Source::Origin::File) {
            result.file = required(store::file(work.db, source.id));
            require(work.sees(*result.file), Why::NotAllowed);
            if (namesHolders(result.file->kind))
                return result;
            result.bytes = store::contentsOf(work.db, *result.file);
            const std::vector<Mapping> mappings = mappingsOf(work.db);
            if (result.file->kind == FileKind::Report)
                result.sheet =
                    store::firstOf(readSheets(result.bytes).value_or(std::vector<Sheet>())).value_or(Sheet());
            else if (result.file->kind != FileKind::Paper && result.file->kind != FileKind::Mapping)
                result.sheet =
                    required(recognisedSheet(result.bytes, {.path = result.file->name, .mappings = &mappings}));
        }
        return result;
    });
}

} // namespace tuoguan::desk
