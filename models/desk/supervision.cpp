#include "models/desk/supervision.h"

#include "models/desk/approvals.h"
#include "models/desk/calendars.h"
#include "models/desk/family_day.h"
#include "models/desk/funds.h"
#include "models/desk/reference.h"
#include "models/store/approvals.h"
#include "models/store/days.h"
#include "models/store/funds.h"
#include "models/store/supervision.h"

namespace tuoguan::desk {
namespace {

BreachLine lineOf(const StoredBreach& stored, const std::string& fundName, Date day, const Calendar& calendar)
{
    BreachLine line{stored, fundName};
    line.rewindTo(std::max(day, line.firstDay));
    if (const std::optional<Date> cureBy = line.cureBy(); cureBy && !line.curedOn) {
        line.daysLeft = 0;
        for (Date each = std::min(day, *cureBy) + 1; each <= std::max(day, *cureBy); ++each)
            *line.daysLeft += !calendar.counts(each).value_or(false) ? 0 : day < *cureBy ? 1 : -1;
    }
    return line;
}

LimitsView viewOf(store::Database& db, const Fund& fund, Date day, const Calendar& calendar,
                  const limits::Reference& reference, const Undertakings& undertakings)
{
    LimitsView view{fund};
    const Date booked = day >= fund.lastDay
                            ? fund.lastDay
                            : required(store::dayBefore(db, fund.code, std::max(day, fund.openingDay) + 1)).day;
    if (auto tested = store::readings(db, fund.code, booked, booked); !tested.empty()) {
        view.day = booked;
        view.readings = std::move(tested[0].second);
    }

    view.isCurrent = view.day && booked >= calendar.previousValuationDay(day + 1).value_or(day) &&
                     (booked < fund.untestedFrom || booked <= store::lastSettledDay(db, fund.code));
    const Terms terms = undertakings.termsOf(fund, booked);
    view.rules = terms.rules;
    view.lacksPeriods = terms.rules->isPeriodic && reference.periodsOf(fund.code).empty();
    std::erase_if(view.readings, [&](const limits::Reading& one) { return view.rules->limit(one.limit) == nullptr; });
    for (const StoredBreach& stored : store::breachesSince(db, fund.code, booked + 1)) {
        if (!stored.withdrawn && stored.firstDay <= booked)
            view.breaches.push_back(lineOf(stored, fund.name, day, calendar));
    }
    view.attestations = undertakings.attestationsOf(fund, terms, day, calendar);
    return view;
}

/// Hands over the fund on its latest sound day, among its manager's other funds.
template <class Use>
auto amongFamily(Work& work, const std::string& code, Date day, Use use)
{
    store::Database& db = work.db;
    const Fund fund = work.fund(code);
    std::vector<Fund> family = store::funds(db);
    std::erase_if(family, [&](const Fund& other) { return other.manager != fund.manager; });
    const LimitContext context = LimitContext::of(db);
    FamilyDay funds(db, context, family,
                    required(store::dayBefore(db, code, std::clamp(day, fund.openingDay, lastSoundDay(fund)) + 1)).day);
    return use(funds, *funds.member(code));
}

} // namespace

Undertakings::Undertakings(store::Database& db, const std::string& fund)
    : m_amendments(db, ApprovalKind::Amendment, ApprovalState::Approved, fund),
      m_attested(db, ApprovalKind::Attestation, ApprovalState::Approved, fund),
      m_pending(db, ApprovalKind::Attestation, ApprovalState::Pending, fund)
{
}

Terms Undertakings::termsOf(const Fund& fund, Date day) const
{
    return termsHistoryAfter(m_amendments.of(fund.code), fund).on(day);
}

std::vector<AttestationLine> Undertakings::attestationsOf(const Fund& fund, const Terms& terms, Date day,
                                                          const Calendar& calendar) const
{
    const std::vector<Approval>& approved = m_attested.of(fund.code);
    const std::vector<Approval>& pending = m_pending.of(fund.code);
    std::vector<AttestationLine> lines;
    lines.reserve(terms.rules->attestations.size());
    for (const limits::Attestation& duty : terms.rules->attestations) {
        const auto covers = [&](const Approval& one) { return std::ranges::count(one.attested, duty.id) > 0; };
        AttestationLine line{.duty = duty, .isPending = std::ranges::any_of(pending, covers)};
        for (const Approval& one : approved) {
            if (covers(one) && one.day <= day && line.lastDay <= one.day) {
                line.lastDay = one.day;
                line.finding = one.reason;
            }
        }
        const Date from = line.lastDay.value_or(fund.openingDay);
        line.due = duty.every.after(from, calendar, terms.workingDays).value_or(from);
        lines.push_back(std::move(line));
    }
    return lines;
}

std::ptrdiff_t LimitsView::count(limits::State state) const
{
    return std::ranges::count(readings, state, &limits::Reading::state);
}

Result<LimitsView> limitsOf(Desk& desk, const std::string& fund, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        return viewOf(work.db, work.fund(fund), day, calendarOf(work.db), referenceOf(work.db),
                      Undertakings(work.db, fund));
    });
}

Result<std::vector<LimitsView>> allLimits(Desk& desk, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Calendar calendar = calendarOf(work.db);
        const limits::Reference reference = referenceOf(work.db);
        const Undertakings undertakings(work.db);
        std::vector<LimitsView> all;
        for (const Fund& fund : work.funds()) {
            if (fund.openingDay <= day)
                all.push_back(viewOf(work.db, fund, day, calendar, reference, undertakings));
        }
        std::ranges::stable_sort(all, std::greater(), [](const LimitsView& one) {
            return std::tuple(std::ranges::count_if(one.breaches, &BreachLine::isOverdue),
                              one.count(limits::State::Breached), one.breaches.size(), !one.isCurrent,
                              one.count(limits::State::Unknown), one.count(limits::State::Warning));
        });
        return all;
    });
}

Result<std::vector<std::pair<Date, std::vector<limits::Reading>>>> limitHistory(Desk& desk, const std::string& fund)
{
    return desk.read(Right::Read,
                     [&](Work& work) { return store::readings(work.db, fund, Date(), lastSoundDay(work.fund(fund))); });
}

Result<LimitDetail> limitDetail(Desk& desk, const std::string& fund, Date day, const std::string& limit)
{
    return desk.read(Right::Read, [&](Work& work) {
        return amongFamily(work, fund, day, [&](const FamilyDay& funds, const FamilyDay::Member& own) {
            const limits::Limit* found = own.portfolio.rules().limit(limit);
            require(found != nullptr, Why::NotFound, limit);
            const limits::Family family = funds.family();
            LimitDetail detail{*found, limits::test(*found, own.portfolio, family),
                               limits::holdingsBehind(*found, std::nullopt, own.portfolio, family)};
            for (auto& [date, readings] : store::readings(work.db, fund, day.plusMonths(-12), day)) {
                if (const auto one = std::ranges::find(readings, limit, &limits::Reading::limit); one != readings.end())
                    detail.history.emplace_back(date, std::move(*one));
            }
            return detail;
        });
    });
}

Result<limits::Outlook> whatIf(Desk& desk, const std::string& fund, Date day, const limits::Proposal& proposal)
{
    return desk.read(Right::Read, [&](Work& work) {
        return amongFamily(work, fund, day, [&](const FamilyDay& funds, const FamilyDay::Member& own) {
            return required(limits::whatIf(proposal, own.portfolio, funds.family(&own)));
        });
    });
}

Result<std::vector<BreachLine>> breaches(Desk& desk, const std::string& fund, Date first, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Calendar calendar = calendarOf(work.db);
        std::map<std::string, std::string> names;
        std::vector<BreachLine> lines;
        for (const StoredBreach& stored : store::breachesSince(work.db, fund, first)) {
            if (stored.firstDay > day || !work.sees(stored.fund))
                continue;
            if (!names.contains(stored.fund))
                names[stored.fund] = work.fund(stored.fund).name;
            lines.push_back(lineOf(stored, names[stored.fund], day, calendar));
        }
        std::ranges::stable_sort(lines, std::greater(), [](const BreachLine& one) {
            return std::tuple(!one.withdrawn, !one.curedOn, !one.curedOn && one.isOverdue(), one.firstDay);
        });
        return lines;
    });
}

Result<BreachCase> breachCase(Desk& desk, std::int64_t id, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const StoredBreach stored = required(store::breach(work.db, id));
        return BreachCase{lineOf(stored, work.fund(stored.fund).name, day, calendarOf(work.db)),
                          store::proofsOf(work.db, id), store::rulingsOn(work.db, id), peopleIn(work.db)};
    });
}

Result<> overrule(Desk& desk, std::int64_t breach, bool isActive, const std::string& reason)
{
    return desk.write(Right::Sign, [&](Work& work) {
        const StoredBreach stored = required(store::breach(work.db, breach));
        requireReason(reason);
        std::ignore = work.fund(stored.fund);
        if (stored.ruledActive == isActive)
            work.refuseAsOvertaken(Why::AlreadyDecided, store::rulingsOn(work.db, breach).back().stamp,
                                   "breach.overrule");
        require(!stored.withdrawn && stored.isActive() != isActive, Why::AlreadyDecided);
        store::addRuling(work.db, breach, {isActive, reason, work.stamp});
        work.audit("breach.overrule", stored.fund + ' ' + stored.firstDay.iso(),
                   stored.limit + ' ' + stored.group + (isActive ? " active " : " passive ") + reason);
    });
}

Result<std::int64_t> requestAttestation(Desk& desk, const std::string& fund, Date day,
                                        const std::vector<std::string>& ids, const std::string& finding)
{
    return desk.write(Right::Operate, [&](Work& work) {
        const Terms terms = termsHistoryOf(work.db, work.fund(fund)).on(day);
        require(!ids.empty(), Why::Incomplete);
        require(day <= work.today(), Why::InTheFuture, day.iso());
        for (const std::string& id : ids)
            require(std::ranges::count(terms.rules->attestations, id, &limits::Attestation::id) > 0, Why::NotFound, id);
        return ask(work,
                   {.kind = ApprovalKind::Attestation, .fund = fund, .day = day, .reason = finding, .attested = ids});
    });
}

} // namespace tuoguan::desk
