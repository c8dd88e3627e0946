#include "models/desk/instructions.h"

#include "domain/instructions/safeguards.h"
#include "models/desk/deal_limits.h"
#include "models/desk/filings.h"
#include "models/desk/fund_cash.h"
#include "models/desk/funds.h"
#include "models/desk/payments.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/instructions.h"

namespace tuoguan::desk {
namespace {

using instructions::Instruction;
using instructions::Screened;

class Screener
{
public:
    explicit Screener(Work& work) : m_work(work), m_context(work.db), m_hours(workingHoursOf(work.db)) {}

    /// It gives more than those since `first`, if the verdicts rest on more.
    std::vector<Screened> screen(const Fund& fund, Date first)
    {
        store::Database& db = m_work.db;
        // Far enough back for duplicates, and for what has been paid since the close.
        first = std::min(first, lastSoundDay(fund));
        std::vector<StoredInstruction> stored = store::instructionsInView(db, fund.code, first);
        Date firstPayDate = first;
        Date lastPayDate;
        for (const Instruction& one : stored) {
            if (one.handling.isPending() && one.payDate) {
                firstPayDate = std::min(firstPayDate, *one.payDate);
                lastPayDate = std::max(lastPayDate, *one.payDate);
            }
        }
        if (firstPayDate < first)
            stored = store::instructionsInView(db, fund.code, firstPayDate);
        if (stored.empty())
            return {};

        const TermsHistory terms = termsHistoryOf(db, fund);
        const bool isTrial = m_work.user.login.empty();
        CustodyRules rules = *terms.on(m_work.today()).custodyRules;
        // A parallel run's table says of each row when it ended.
        rules.newNoticeVoidsOld &= !isTrial;
        const auto authorisations = m_context.registers.of(fund.code).authorisations(rules);
        instructions::Setting setting{authorisations, terms, m_context.calendar,
                                      [&](Date payDate) { return balanceBefore(fund, payDate); }, m_hours};
        const std::vector<Instruction> all(stored.begin(), stored.end());
        if (isTrial || lastPayDate == Date())
            return instructions::screen(all, setting);

        const FundCash cash(m_context, fund);
        const Date earliest = firstDayToPay(db, m_context.calendar, fund, m_work.today());
        setting.dayPaid = [&](Date payDate) {
            return firstWorkingDay(m_context.calendar, std::max(payDate, earliest));
        };
        const CashPosition position = cash.position(stored, setting.dayPaid(lastPayDate));
        DealLimits deals(m_deals, fund, position);
        const instructions::Safeguards safeguards{
            m_context.registers,
            {fund.code, fund.manager, m_context.custodian, &terms.on(m_work.today()), nullptr,
             &m_deals.context().reference, &m_context.calendar},
            [&](const Instruction& one, Date payDay) { return cash.owed(one, payDay); },
            [&](const Instruction& one) { return deals.breachedBy(one); }};
        setting.onHandFor = [&](Date payDay) {
            return cash.lacksDeals ? std::nullopt : std::optional(onHand(position, payDay));
        };
        setting.holdAgainstRecords = [&](Screened& screened) { holdAgainst(safeguards, screened); };
        return instructions::screen(all, setting);
    }

private:
    [[nodiscard]] std::optional<Money> balanceBefore(const Fund& fund, Date payDate) const
    {
        const std::optional<DaySummary> closed = store::dayBefore(m_work.db, fund.code, payDate);
        if (!closed || closed->day > lastSoundDay(fund))
            return std::nullopt;
        return store::decode<Book>(store::bookOf(m_work.db, closed->id)).balance(chart::demandDeposit);
    }

    Work& m_work;
    CashContext m_context;
    instructions::WorkingHours m_hours;
    DealLimits::Shared m_deals{m_work.db};
};

/// Where it stands and what they were told, and no more.
InstructionLine asTheManagerSees(StoredInstruction one, const Fund& fund)
{
    const instructions::Handling ours = std::exchange(one.handling, {});
    one.booking = {};
    one.handling = {
        .standing = ours.standing, .told = ours.told, .paidOn = ours.paidOn, .confirmedOn = ours.confirmedOn};
    return {{one}, fund.code, fund.name};
}

bool concerns(const Instruction& one, std::optional<Date> day)
{
    const instructions::Handling& handling = one.handling;
    return handling.standing != instructions::Standing::Replaced &&
           (handling.standing < instructions::Standing::Paid || one.lastDay() >= day);
}

} // namespace

Result<std::vector<InstructionLine>> screenInstructions(Desk& desk, const std::string& fund, std::optional<Date> day)
{
    return desk.read(Right::ReadShared, [&](Work& work) {
        std::vector<InstructionLine> lines;
        std::optional<Screener> screener;
        if (work.user.role != Role::Liaison)
            screener.emplace(work);
        const Date first = day.value_or(Date());
        for (const Fund& one : fund.empty() ? work.funds() : std::vector{work.fund(fund)}) {
            if (screener) {
                for (Screened& screened : screener->screen(one, first))
                    lines.push_back({std::move(screened), one.code, one.name});
                continue;
            }
            for (StoredInstruction& stored : store::instructionsInView(work.db, one.code, first))
                lines.push_back(asTheManagerSees(std::move(stored), one));
        }
        std::erase_if(lines, [&](const InstructionLine& line) { return !concerns(line.instruction, day); });
        return lines;
    });
}

InstructionLine screenOne(Work& work, const StoredInstruction& one)
{
    const Fund fund = work.fund(one.fund);
    std::vector<Screened> all = Screener(work).screen(fund, one.received.day);
    const auto serialOf = [](const Screened& screened) { return screened.instruction.serial; };
    return {std::move(*std::ranges::find(all, one.serial, serialOf)), fund.code, fund.name};
}

Result<InstructionCase> instructionCase(Desk& desk, std::int64_t serial)
{
    return desk.read(Right::ReadShared, [&](Work& work) {
        const StoredInstruction one = required(store::instruction(work.db, serial));
        const Fund fund = work.fund(one.fund);
        InstructionCase found{asTheManagerSees(one, fund), fund.manager, desk.custodian(),
                              termsHistoryOf(work.db, fund).on(one.received.day).custodyRules->refusalClause,
                              work.now()};
        if (work.user.role == Role::Liaison)
            return found;

        found.line = screenOne(work, one);
        found.events = store::instructionEvents(work.db, serial);
        found.people = peopleIn(work.db);
        found.request = store::approval(work.db, one.handling.request);
        for (const Word<instructions::Step>& step : instructions::steps) {
            if (mayHandle(step.value, work.user, one) && standingAfter(step.value, one.handling))
                found.steps.push_back(step.value);
        }
        found.provisions = provisionsOf(work.db, fund);
        return found;
    });
}

} // namespace tuoguan::desk
