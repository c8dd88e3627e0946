#include "models/desk/money_duties.h"

#include "domain/safekeeping/duties.h"
#include "models/desk/cash.h"
#include "models/desk/family_day.h"
#include "models/desk/funds.h"
#include "models/store/instructions.h"
#include "models/store/reconciliations.h"

namespace tuoguan::desk {
namespace {

using Duty = Obligation::Kind;

/// Calendar days. Books that are further behind say nothing of today's cash.
constexpr int mostDaysBehind = 14;

void addInstructions(store::Database& db, const std::map<std::string, TermsHistory>& terms,
                     std::vector<Obligation>& duties)
{
    for (const StoredInstruction& one : store::openInstructions(db, {})) {
        const instructions::Standing standing = one.handling.standing;
        if (!terms.contains(one.fund) || standing == instructions::Standing::Checked ||
            standing == instructions::Standing::Sent)
            continue;
        Obligation duty{.kind = one.handling.isPending() ? Duty::Execute : Duty::SendBatch,
                        .due = one.handling.paidOn.value_or(one.payDate.value_or(one.received.day)),
                        .fund = one.fund,
                        .subject = one.id,
                        .id = one.serial,
                        .by = one.payBy};
        if (const auto* cutOff = terms.at(one.fund).on(one.received.day).instructionRules.cutOffFor(one.business)) {
            duty.clause = cutOff->clause;
            duty.by = std::min(cutOff->time, one.payBy.value_or(cutOff->time));
        }
        duties.push_back(std::move(duty));
    }
}

void addBreaks(store::Database& db, const std::map<std::string, TermsHistory>& terms, const Calendar& calendar,
               std::vector<Obligation>& duties)
{
    for (const StoredBreak& one : store::openBreaks(db)) {
        if (!terms.contains(one.fund))
            continue;
        const CustodyRules& rules = *terms.at(one.fund).on(one.day).custodyRules;
        const Date due = calendar.addDays(one.day, 1).value_or(one.day);
        duties.push_back({.kind = Duty::ResolveBreaks,
                          .due = due,
                          .clause = rules.reconciliationClause,
                          .fund = one.fund,
                          .subject = one.finding.subject});
        if (one.finding.isLateReceipt())
            duties.push_back({.kind = Duty::Chase,
                              .due = due,
                              .clause = rules.chaseClause,
                              .fund = one.fund,
                              .subject = one.finding.ours.amount.value().text(),
                              .id = one.id});
    }
}

void addSettlement(const CashView& view, const Terms& terms, const Calendar& calendar, std::vector<Obligation>& duties)
{
    for (const Alert& alert : view.forecast.alerts) {
        const bool isChased = alert.kind == Alert::Kind::LateReceivable;
        if (alert.isGrave())
            duties.push_back({.kind = isChased ? Duty::Chase : Duty::Cover,
                              .isOurs = isChased,
                              .due = alert.day,
                              .clause = alert.clause,
                              .fund = view.fund.code,
                              .subject = alert.amount ? alert.amount->text() : alert.subject,
                              .by = alert.by});
    }
    for (const auto& [monthEnd, fee] : view.forecast.feesToPay) {
        const CustodyRules::Period& period = terms.custodyRules->paymentOf(fee).due;
        if (const Checked<Date> due = feeDueDay(fee, monthEnd, terms, calendar);
            due && monthEnd <= view.forecast.closed)
            duties.push_back({.kind = Duty::PayFees,
                              .due = *due,
                              .clause = period.clause,
                              .isOptional = !period.within,
                              .fund = view.fund.code,
                              .subject = monthEnd.iso().substr(0, 7)});
    }
}

} // namespace

void addMoneyDuties(Work& work, Date through, std::vector<AgendaLine>& lines)
{
    CashContext context(work.db);
    const Date today = work.today();
    std::map<std::string, TermsHistory> terms;
    std::map<std::string, std::string> names;
    std::vector<Fund> current;
    std::vector<Obligation> duties;
    for (const Fund& fund : work.funds()) {
        const Terms& inForce = (terms[fund.code] = termsHistoryOf(work.db, fund)).on(today);
        names[fund.code] = fund.name;
        for (Obligation& duty : dutiesOf(context.registers.of(fund.code), inForce, context.calendar, today)) {
            duty.fund = fund.code;
            duties.push_back(std::move(duty));
        }
        if (today - lastSoundDay(fund) <= mostDaysBehind)
            current.push_back(fund);
    }
    addInstructions(work.db, terms, duties);
    addBreaks(work.db, terms, context.calendar, duties);
    for (const CashView& view : forecastsOf(work, context, current, today))
        addSettlement(view, terms.at(view.fund.code).on(today), context.calendar, duties);

    std::ranges::stable_sort(
        duties, {}, [](const Obligation& one) { return std::pair(one.due, one.by.value_or(std::chrono::days(1))); });
    std::map<std::tuple<std::string, Duty, bool>, std::size_t> places;
    for (const Obligation& duty : duties) {
        if (duty.due > through)
            break;
        // One that can still be paid in time is not hidden behind one that cannot.
        const bool isLate =
            duty.kind == Duty::Execute && Moment{duty.due, duty.by.value_or(std::chrono::days(1))} < work.now();
        if (const auto [place, isNew] = places.try_emplace({duty.fund, duty.kind, isLate}, lines.size()); isNew)
            lines.push_back({duty, names[duty.fund]});
        else
            ++lines[place->second].count;
    }
}

} // namespace tuoguan::desk
