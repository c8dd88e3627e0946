#include "models/desk/reconciliations.h"

#include "models/desk/batches.h"
#include "models/desk/calendars.h"
#include "models/desk/family_day.h"
#include "models/desk/filings.h"
#include "models/desk/funds.h"
#include "models/desk/payments.h"
#include "models/desk/statements.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/files.h"
#include "models/store/funds.h"
#include "models/store/instructions.h"
#include "models/store/reconciliations.h"
#include "models/store/users.h"

namespace tuoguan::desk {
namespace {

using instructions::Instruction;
using reconciliation::Break;

constexpr int unsettledLookBack = 14; // Calendar days within which an interbank trade settles.
constexpr int breaksLookBack = 31;

/// The valuation day that books a calendar day.
Date bookedOn(const Calendar& calendar, Date day)
{
    return calendar.nextValuationDay(day - 1).value_or(day);
}

std::optional<reconciliation::Outcome> outcomeOf(store::Database& db, const safekeeping::Registers& registers,
                                                 const Fund& fund, Date day)
{
    const bool stands = fund.openingDay < day && day <= lastSoundDay(fund);
    const std::optional<DaySummary> summary =
        stands ? store::firstOf(store::days(db, fund.code, day, day)) : std::nullopt;
    if (!summary)
        return std::nullopt;
    const DaySummary previous = required(store::dayBefore(db, fund.code, day));
    const DayEnd books = store::packedDay(db, summary->id).unpacked();

    const Date first = previous.day == fund.openingDay ? Date() : previous.day - unsettledLookBack;
    Activity activity = activityFrom(store::activityBatches(db, fund.code, first, day));
    std::ranges::move(store::decode<Book>(store::bookOf(db, previous.id)).placements,
                      std::back_inserter(activity.placements));
    std::vector<Instruction> confirmed;
    for (StoredInstruction& one : store::decidedSince(db, fund.code, previous.day + 1)) {
        if (previous.day < one.handling.confirmedOn && one.handling.confirmedOn <= day)
            confirmed.push_back(std::move(one));
    }
    return reconciliation::reconcile({fund.code, books.book, books.journal, previous.day, activity,
                                      statementsOf(db, fund.code, previous.day + 1, day), confirmed, registers,
                                      *termsHistoryOf(db, fund).on(day).custodyRules});
}

void keepOutcome(Work& work, const std::string& fund, Date day, const reconciliation::Outcome& outcome)
{
    const std::vector<StoredBreak> before = store::breaksSince(work.db, fund, day - breaksLookBack);
    std::vector<Break> breaks(before.begin(), before.end());
    follow(breaks, outcome, day, work.user.login);
    work.audit("day.reconcile", fund + ' ' + day.iso(), std::to_string(outcome.findings.size()));
    for (std::size_t place = 0; place < breaks.size(); ++place) {
        if (place >= before.size() || breaks[place] != before[place])
            store::saveBreak(work.db, fund, breaks[place]);
    }
    store::saveCoverage(work.db, fund, day, outcome.coverage);
}

} // namespace

void statementsChanged(Work& work, const std::vector<Batch>& batches)
{
    const Calendar calendar = calendarOf(work.db);
    std::map<std::string, Date> banked;
    for (const Batch& batch : batches) {
        const std::optional<Fund> fund = store::fund(work.db, batch.fund);
        if (!fund || batch.day <= fund->openingDay)
            continue;
        store::markToReconcile(work.db, batch.fund, bookedOn(calendar, batch.day));
        if (batch.kind == FileKind::BankStatement) {
            Date& first = banked.try_emplace(batch.fund, batch.day).first->second;
            first = std::min(first, batch.day);
        }
    }
    const safekeeping::Registers registers = registersOf(work.db);
    for (const auto& [fund, first] : banked)
        confirmPayments(work, registers, fund, first);
}

void confirmPayments(Work& work, const safekeeping::Registers& registers, const std::string& fund, Date first)
{
    for (const StoredInstruction& one : store::openInstructions(work.db, fund))
        first = std::min(first, one.handling.paidOn.value_or(first));
    // One that failed after it was paid still accounts for its line.
    std::vector<StoredInstruction> released = store::decidedSince(work.db, fund, first);
    std::erase_if(released, [&](const Instruction& one) {
        return one.handling.confirmedOn ? one.handling.confirmedOn < first : !one.handling.isExecuted();
    });
    if (released.empty())
        return;
    std::stable_partition(released.begin(), released.end(),
                          [](const Instruction& one) { return one.handling.confirmedOn.has_value(); });

    const Calendar calendar = calendarOf(work.db);
    const auto lines =
        custodyLinesOf(statementsOf(work.db, fund, first, {9999, 1, 1}, FileKind::BankStatement), fund, registers);
    const auto places = reconciliation::confirmationsOf({released.begin(), released.end()}, lines);
    for (std::size_t index = 0; index < released.size(); ++index) {
        StoredInstruction& one = released[index];
        const std::optional<Date> shown = places[index] ? std::optional(lines[*places[index]].day) : std::nullopt;
        if (shown == one.handling.confirmedOn || !one.handling.isExecuted() || one.handling.isConfirmedByHand)
            continue;
        if (const std::optional<Date> earlier = std::exchange(one.handling.confirmedOn, std::nullopt)) {
            advance(work, one, {instructions::Step::Unconfirm});
            store::markToReconcile(work.db, fund, bookedOn(calendar, *earlier));
        }
        if ((one.handling.confirmedOn = shown)) {
            advance(work, one, {instructions::Step::Confirm, shown->iso(), lines[*places[index]].source});
            store::markToReconcile(work.db, fund, bookedOn(calendar, *shown));
        }
    }
}

void reconcileWhatIsDue(Work& work)
{
    const std::map<std::string, std::vector<Date>> due = store::daysToReconcile(work.db);
    const safekeeping::Registers registers = due.empty() ? safekeeping::Registers() : registersOf(work.db);
    for (const auto& [code, days] : due) {
        if (!work.sees(code))
            continue;
        const Fund fund = work.fund(code);
        for (const Date day : days) {
            if (const std::optional<reconciliation::Outcome> outcome = outcomeOf(work.db, registers, fund, day))
                keepOutcome(work, code, day, *outcome);
        }
    }
}

Result<std::vector<ReconciliationLine>> reconciliations(Desk& desk, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        std::map<std::string, std::optional<Date>> oldest;
        for (const StoredBreak& one : store::openBreaks(work.db)) {
            if (one.day <= day)
                oldest[one.fund] = std::min(oldest[one.fund].value_or(one.day), one.day);
        }
        std::vector<ReconciliationLine> lines;
        for (const Fund& fund : work.funds()) {
            if (fund.openingDay < day)
                lines.push_back({fund, store::reconciled(work.db, fund.code, day), oldest[fund.code]});
        }
        std::ranges::stable_sort(lines, std::greater(), [](const ReconciliationLine& one) {
            return std::tuple(one.state.openBreaks, !one.state.isComplete());
        });
        return lines;
    });
}

Result<ReconciliationView> reconciliationOf(Desk& desk, const std::string& fund, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Fund stored = work.fund(fund);
        ReconciliationView view{store::reconciled(work.db, fund, day),
                                outcomeOf(work.db, registersOf(work.db), stored, day),
                                store::breaksSince(work.db, fund, day),
                                peopleIn(work.db),
                                store::users(work.db),
                                *termsHistoryOf(work.db, stored).on(day).custodyRules};
        std::erase_if(view.breaks, [&](const Break& one) { return one.day > day && !one.isOpen(); });
        std::ranges::stable_sort(view.breaks, {},
                                 [](const Break& one) { return std::pair(!one.isOpen(), !one.finding.isAlarm()); });
        std::erase_if(view.owners, [&](const User& one) {
            return !one.active || !hasRight(one.role, Right::Operate) ||
                   !(one.funds.empty() || one.funds.contains(fund));
        });
        return view;
    });
}

} // namespace tuoguan::desk
