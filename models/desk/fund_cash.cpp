#include "models/desk/fund_cash.h"

#include "domain/reconciliation/reconcile.h"
#include "models/desk/batches.h"
#include "models/desk/calendars.h"
#include "models/desk/family_day.h"
#include "models/desk/filings.h"
#include "models/desk/funds.h"
#include "models/desk/statements.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/files.h"
#include "models/store/funds.h"
#include "models/store/instructions.h"

namespace tuoguan::desk {
namespace {

const Date farAhead(9999, 1, 1);
constexpr int registrarLookBack = 31; // Calendar days within which a confirmation settles.
constexpr int holdingsLookBack = 10;
constexpr int statementLookBack = 31;

} // namespace

CashContext::CashContext(store::Database& database)
    : db(database), calendar(calendarOf(db)), registers(registersOf(db)), custodian(store::setting(db, "custodian"))
{
    for (const Hold& hold : store::standingHolds(db)) {
        if (const FileKind kind = required(store::file(db, hold.file)).kind;
            kind == FileKind::Trades || kind == FileKind::Placements)
            lackingDeals.insert(hold.fund);
    }
}

const Market& CashContext::market()
{
    if (!m_market) {
        Date first = farAhead;
        for (const Fund& fund : store::funds(db))
            first = std::min(first, lastSoundDay(fund));
        std::vector<Batch> all = standingBatches(db);
        std::ranges::move(store::batchesOfKind(db, FileKind::Actions, first - dividendLookBack),
                          std::back_inserter(all));
        m_market = marketFrom(all);
    }
    return *m_market;
}

FundCash::FundCash(CashContext& context, Fund stored, Date latest)
    : fund(std::move(stored)), terms(termsHistoryOf(context.db, fund)),
      lacksDeals(context.lackingDeals.contains(fund.code) || context.lackingDeals.contains("")), m_context(context),
      m_market(context.market())
{
    store::Database& db = context.db;
    const Date last = std::clamp(latest, fund.openingDay, lastSoundDay(fund));
    close = store::decode<Book>(store::bookOf(db, required(store::dayBefore(db, fund.code, last + 1)).id));

    const bool isOpening = close.date == fund.openingDay;
    std::vector<Batch> batches;
    if (!isOpening)
        batches = store::batchesOf(db, FileKind::Flows, fund.code, close.date - registrarLookBack, close.date - 1);
    std::ranges::move(store::activityBatches(db, fund.code, isOpening ? Date() : close.date, farAhead),
                      std::back_inserter(batches));
    m_activity = activityFrom(batches);
    addAdjustments(db, fund.code, close.date + 1, m_activity);
    // What stops the opening is told by the day-end.
    if (isOpening)
        close = withOpenItems(close, inputs()).value_or(close);
}

DayInputs FundCash::inputs() const
{
    return {m_activity, m_market, terms, m_context.calendar, fund.manager, m_context.custodian};
}

std::vector<reconciliation::BankLine> FundCash::bankLinesFrom(Date first) const
{
    return custodyLinesOf(statementsOf(m_context.db, fund.code, first, farAhead, FileKind::BankStatement), fund.code,
                          m_context.registers);
}

CashPosition FundCash::position(const std::vector<StoredInstruction>& open, Date through) const
{
    // A pay date that was mistyped by centuries must not keep the books forward that far.
    CashPosition found{.close = close,
                       .coming = comingCash(close, inputs(), std::min(through, close.date + 400)),
                       .statement = bankLinesFrom(close.date - statementLookBack)};
    if (const auto account = m_context.registers.of(fund.code).custodyAccountOn(std::max(close.date, through)))
        std::erase_if(found.statement,
                      [&](const reconciliation::BankLine& line) { return line.account != account->number; });
    Date firstUnbooked = (found.statement.empty() ? close.date : found.statement.back().day) + 1;
    for (const StoredInstruction& one : open) {
        if (!one.handling.isExecuted() || (one.handling.confirmedOn && one.handling.paidOn <= close.date))
            continue;
        found.released.push_back(one);
        if (!one.booking.debit())
            firstUnbooked = std::min(firstUnbooked, one.payDate.value());
    }
    found.booked = cashLinesOf(journalOf(m_context.db, fund.code, firstUnbooked, close.date), {});
    return found;
}

Prospects FundCash::prospects(Moment now, Date through) const
{
    store::Database& db = m_context.db;
    Prospects found{
        .through = through, .now = now, .statement = bankLinesFrom(close.date + 1), .lacksDeals = lacksDeals};
    for (const StoredInstruction& one : store::instructionsInView(db, fund.code, close.date + 1)) {
        if (one.handling.isPending() || (one.handling.isExecuted() && one.handling.paidOn > close.date))
            found.instructions.push_back(one);
    }

    found.holdings =
        statementsOf(db, fund.code, close.date - holdingsLookBack, farAhead, FileKind::Depository).holdings;
    std::map<std::string, Date> latest;
    for (const reconciliation::Holding& holding : found.holdings)
        latest[std::string(tuoguan::marketOf(holding.security))] = holding.day;
    std::erase_if(found.holdings,
                  [&](const auto& one) { return one.day < latest[std::string(tuoguan::marketOf(one.security))]; });

    // What is paid after the close comes as a line of the forecast.
    const Date monthEnd = close.date.monthStart() - 1;
    if (monthEnd >= fund.openingDay) {
        for (const auto& [fee, total] : feeTotals(monthEnd).totals)
            found.unpaidFees[fee] = total.unpaid() + feePaid(fee, m_activity, close.date + 1, close.date.monthEnd());
    }
    return found;
}

Forecast FundCash::forecast(const Prospects& prospects) const
{
    return tuoguan::forecast(close, inputs(), prospects);
}

FeeStatement FundCash::feesFrom(Date start, Date inMonth) const
{
    store::Database& db = m_context.db;
    const DaySummary before =
        required(store::dayBefore(db, fund.code, std::clamp(start, fund.openingDay + 1, close.date + 1)));
    const Date booked = m_context.calendar.nextValuationDay(inMonth.monthEnd() - 1).value_or(inMonth.monthEnd());
    const Date nextMonth = inMonth.monthEnd() + 1;
    Activity paid = activityFrom(store::batchesOf(db, FileKind::Cash, fund.code, nextMonth, nextMonth.monthEnd()));
    addAdjustments(db, fund.code, nextMonth, paid);
    return tuoguan::feeStatement(inMonth, store::decode<Book>(store::bookOf(db, before.id)),
                                 journalOf(db, fund.code, before.day + 1, std::min(booked, close.date)), close.date,
                                 paid);
}

std::optional<Money> FundCash::owed(const instructions::Instruction& one, Date payDay) const
{
    const Date payDate = one.payDate.value();
    if (const std::optional<Fee> fee = one.booking.fee()) {
        const Date monthEnd = payDay.monthStart() - 1;
        if (monthEnd < fund.openingDay || monthEnd > close.date)
            return std::nullopt;
        if (!m_feeTotals.contains(monthEnd))
            m_feeTotals[monthEnd] = feeTotals(monthEnd);
        return m_feeTotals[monthEnd].totals[*fee].unpaid();
    }
    if (one.booking.nature == instructions::Nature::Distribution) {
        Money owed = -close.balance(chart::distributionsPayable);
        for (const Flow& flow : m_activity.flows)
            owed -= flow.route == Flow::Route::Reinvestment && flow.confirmDate > close.date ? flow.amount : Money();
        for (const Payment& paid : m_activity.payments)
            owed -= paid.debit.code == chart::distributionsPayable && paid.date > close.date && paid.number != one.id
                        ? paid.amount
                        : Money();
        return owed;
    }
    for (const RegistrarTransfer& transfer :
         registrarTransfers(m_activity.flows, terms.on(payDate), m_context.calendar)) {
        if (transfer.day == payDate && transfer.amount.isNegative())
            return -transfer.amount;
    }
    return std::nullopt;
}

Journal journalOf(store::Database& db, const std::string& fund, Date first, Date last)
{
    Journal all;
    for (const DaySummary& day : store::days(db, fund, first, last))
        std::ranges::move(store::decode<Journal>(store::packedDay(db, day.id).journal), std::back_inserter(all));
    return all;
}

Date firstDayToPay(store::Database& db, const Calendar& calendar, const Fund& fund, Date day)
{
    return firstWorkingDay(calendar, std::max(day, store::lastSignedDay(db, fund.code).value_or(fund.openingDay) + 1));
}

} // namespace tuoguan::desk
