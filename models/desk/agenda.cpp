#include "models/desk/agenda.h"

#include "models/desk/calendars.h"
#include "models/desk/filings.h"
#include "models/desk/funds.h"
#include "models/desk/holder_duties.h"
#include "models/desk/money_duties.h"
#include "models/desk/money_fund.h"
#include "models/desk/nav_errors.h"
#include "models/desk/notice_file.h"
#include "models/desk/supervision.h"
#include "models/store/approvals.h"
#include "models/store/funds.h"
#include "models/store/notices.h"

namespace tuoguan::desk {
namespace {

constexpr int daysAhead = 14;

void addNotices(Work& work, const Calendar& calendar, Agenda& agenda)
{
    const bool isLiaison = work.user.role == Role::Liaison;
    for (StoredNotice& live : store::liveNotices(work.db)) {
        if (!work.sees(live.fund))
            continue;
        const NoticeFile file(work, std::move(live), calendar);
        for (const Obligation& one : file.obligations()) {
            if (isLiaison ? !one.isOurs && file.fund.manager == work.user.manager : one.due <= agenda.today + daysAhead)
                agenda.lines.push_back({one, file.fund.name});
        }
    }
}

void addAttestations(Work& work, const Calendar& calendar, Agenda& agenda)
{
    const Undertakings undertakings(work.db);
    for (const Fund& fund : work.funds()) {
        std::vector<AttestationLine> due =
            undertakings.attestationsOf(fund, undertakings.termsOf(fund, agenda.today), agenda.today, calendar);
        std::erase_if(due,
                      [&](const AttestationLine& one) { return one.isPending || one.due > agenda.today + daysAhead; });
        if (due.empty() || fund.terminatedOn || fund.closedOn)
            continue;
        const AttestationLine& first = *std::ranges::min_element(due, {}, &AttestationLine::due);
        agenda.lines.push_back(
            {{.kind = Obligation::Kind::Attest, .due = first.due, .clause = first.duty.clause, .fund = fund.code},
             fund.name,
             {},
             static_cast<int>(due.size())});
    }
}

void addValuationDuties(Work& work, const Calendar& calendar, Agenda& agenda)
{
    const safekeeping::Registers registers = registersOf(work.db);
    for (const Fund& fund : work.funds()) {
        std::vector<Obligation> duties = moneyFundDuties(work.db, fund, calendar);
        for (const NavError& error : registers.of(fund.code).all<NavError>()) {
            if (!error.settled || !error.reported || !error.announced)
                std::ranges::copy(errorCaseOf(work.db, fund, error).duties, std::back_inserter(duties));
        }
        for (Obligation& duty : duties) {
            duty.fund = fund.code;
            agenda.lines.push_back({duty, fund.name});
        }
    }
}

void addRequests(Work& work, Agenda& agenda)
{
    std::optional<std::size_t> signOffs;
    for (Approval& waiting : work.seen(store::recentApprovals(work.db, 0))) {
        if (waiting.requested.by == work.user.login)
            continue;
        if (waiting.kind == ApprovalKind::SignOff && signOffs) {
            ++agenda.lines[*signOffs].count;
            continue;
        }
        if (waiting.kind == ApprovalKind::SignOff)
            signOffs = agenda.lines.size();
        const Obligation duty{.kind = Obligation::Kind::Approve,
                              .due = Date::fromIso(waiting.requested.at.substr(0, 10)).value(),
                              .fund = waiting.fund,
                              .id = waiting.id};
        agenda.lines.push_back({duty, store::fund(work.db, waiting.fund).value_or(Fund()).name, std::move(waiting)});
    }
}

} // namespace

Result<Agenda> agenda(Desk& desk)
{
    return desk.read(Right::ReadShared, [&](Work& work) {
        const Calendar calendar = calendarOf(work.db);
        Agenda found{work.today()};
        addNotices(work, calendar, found);
        if (work.user.role != Role::Liaison) {
            addAttestations(work, calendar, found);
            addValuationDuties(work, calendar, found);
            addMoneyDuties(work, found.today + daysAhead, found.lines);
            addHolderDuties(work, found.today + daysAhead, found.lines);
        }
        if (desk.may(Right::Sign))
            addRequests(work, found);
        std::ranges::stable_sort(found.lines, {},
                                 [](const AgendaLine& one) { return std::tuple(!one.request, one.due, !one.isOurs); });
        return found;
    });
}

} // namespace tuoguan::desk
