#include "models/desk/batches.h"

#include "models/desk/filings.h"
#include "models/desk/register_pages.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/files.h"
#include "models/store/instructions.h"

#include <functional>

namespace tuoguan::desk {
namespace {

template <class Item, class DayOf>
void addByDay(std::vector<Batch>& batches, FileKind kind, const std::string& fund, const std::vector<Item>& items,
              DayOf dayOf)
{
    std::map<Date, std::vector<Item>> byDay;
    for (const Item& item : items)
        byDay[std::invoke(dayOf, item)].push_back(item);
    for (const auto& [date, ofDay] : byDay)
        batches.push_back({kind, fund, date, store::encode(ofDay)});
}

std::map<Date, Activity> activityByDay(const Activity& activity)
{
    std::map<Date, Activity> byDay;
    for (const Trade& trade : activity.trades)
        byDay[trade.date].trades.push_back(trade);
    for (const Placement& placement : activity.placements)
        byDay[placement.start].placements.push_back(placement);
    for (const Flow& flow : activity.flows)
        byDay[flow.confirmDate].flows.push_back(flow);
    for (const CashMovement& movement : activity.cash)
        byDay[movement.date].cash.push_back(movement);
    for (const FundEvent& event : activity.events)
        byDay[event.date].events.push_back(event);
    return byDay;
}

std::map<Date, reconciliation::Statements> statementsByDay(const reconciliation::Statements& all)
{
    using reconciliation::Statements;
    std::map<Date, Statements> byDay;
    const auto spread = [&](auto part) {
        for (const auto& line : all.*part)
            (byDay[line.day].*part).push_back(line);
    };
    spread(&Statements::bank);
    spread(&Statements::deposits);
    spread(&Statements::holdings);
    spread(&Statements::trades);
    return byDay;
}

template <class Item, class Key>
void overlay(std::vector<Item>& items, std::vector<Item>& later, Key keyOf)
{
    if (!items.empty() && !later.empty()) {
        std::set<decltype(keyOf(items.front()))> repeated;
        for (const Item& item : later)
            repeated.insert(keyOf(item));
        std::erase_if(items, [&](const Item& item) { return repeated.contains(keyOf(item)); });
    }
    std::ranges::move(later, std::back_inserter(items));
}

template <class Item>
void addAll(Market& market, const std::vector<Batch>& batches, FileKind kind)
{
    for (const Batch& batch : batches) {
        if (batch.kind != kind)
            continue;
        for (Item& item : store::decode<std::vector<Item>>(batch.records, batch.file))
            market.add(std::move(item));
    }
}

} // namespace

std::vector<Batch> batchesOf(const InputFile& file)
{
    std::vector<Batch> batches;
    if (file.valuation)
        batches.push_back({file.kind, {}, file.valuation->date, store::encode(*file.valuation)});
    if (!file.securities.empty())
        batches.push_back({file.kind, {}, {}, store::encode(file.securities)});
    if (!file.schedules.empty())
        batches.push_back({file.kind, {}, {}, store::encode(file.schedules)});
    RegisterWriter registers;
    registers.add(RegisterWriter::partOf(std::map(file.holders)));
    std::ranges::move(registers.finish(), std::back_inserter(batches));
    addByDay(batches, file.kind, {}, file.quotes, &Quote::date);
    addByDay(batches, file.kind, {}, file.actions, &CorporateAction::exDate);
    for (const auto& [fund, activity] : file.activity) {
        for (const auto& [day, ofDay] : activityByDay(activity))
            batches.push_back({file.kind, fund, day, store::encode(ofDay)});
    }
    for (const auto& [fund, statements] : file.statements) {
        for (const auto& [day, ofDay] : statementsByDay(statements))
            batches.push_back({file.kind, fund, day, store::encode(ofDay)});
    }
    return batches;
}

bool haveSameRecords(const Batch& one, const Batch& other)
{
    const auto afresh = [](const Batch& table) { return store::encode(store::decode<ValuationTable>(table.records)); };
    return one.kind == other.kind &&
           (one.records == other.records || (one.kind == FileKind::Valuation && afresh(one) == afresh(other)));
}

bool isStatement(FileKind kind)
{
    return kind >= FileKind::BankStatement && kind <= FileKind::ManagerTrades;
}

bool isActivity(FileKind kind)
{
    return kind == FileKind::Trades || kind == FileKind::Placements || kind == FileKind::Flows ||
           kind == FileKind::Cash || kind == FileKind::Events;
}

bool isStanding(FileKind kind)
{
    return kind == FileKind::Securities || kind == FileKind::Schedules;
}

std::vector<Batch> standingBatches(store::Database& db)
{
    std::vector<Batch> all = store::batchesOfKind(db, FileKind::Securities);
    std::ranges::move(store::batchesOfKind(db, FileKind::Schedules), std::back_inserter(all));
    return all;
}

Activity activityFrom(const std::vector<Batch>& batches)
{
    std::map<std::tuple<FileKind, Date, std::string>, std::int64_t> latestOfName;
    for (const Batch& batch : batches)
        latestOfName[{batch.kind, batch.day, batch.fileName}] = batch.id;

    Activity all;
    for (const Batch& batch : batches) {
        if (!isActivity(batch.kind) || latestOfName[{batch.kind, batch.day, batch.fileName}] != batch.id)
            continue;
        auto later = store::decode<Activity>(batch.records, batch.file);
        overlay(all.trades, later.trades, [](const Trade& trade) {
            return std::tuple(trade.date, trade.id, std::string(tuoguan::marketOf(trade.security)));
        });
        overlay(all.placements, later.placements, [](const Placement& one) { return std::pair(one.start, one.id); });
        overlay(all.events, later.events, [](const FundEvent& one) { return std::pair(one.date, one.id); });
        // Each distributor may send its own, often with no serial number: only the same amount is the same row.
        overlay(all.flows, later.flows, [](const Flow& flow) {
            return std::tuple(flow.confirmDate, flow.applyDate, flow.shareClass, flow.kind, flow.route,
                              flow.serial.empty() ? flow.amount : Money(), flow.serial);
        });
        overlay(all.cash, later.cash,
                [](const CashMovement& one) { return std::tuple(one.date, one.kind, one.amount); });
    }
    return all;
}

void addAdjustments(store::Database& db, const std::string& fund, Date first, Activity& activity)
{
    for (const ApprovalKind kind : {ApprovalKind::ManualEntry, ApprovalKind::PriceOverride}) {
        for (const Approval& approved : store::approvals(db, fund, kind, ApprovalState::Approved, first)) {
            std::ranges::copy(approved.adjustment.manualEntries, std::back_inserter(activity.manualEntries));
            std::ranges::copy(approved.adjustment.priceOverrides, std::back_inserter(activity.priceOverrides));
        }
    }
    const Date since = first - paymentLookBack;
    for (const StoredInstruction& one : store::decidedSince(db, fund, since)) {
        const std::optional<Account> debit = one.booking.debit();
        const Source release{Source::Origin::Approval, one.handling.request};
        if (debit && one.handling.paidOn >= since)
            activity.payments.push_back({*one.handling.paidOn, *debit, one.amount.value(), one.id, release});
        if (debit && one.handling.returnedOn >= since)
            activity.payments.push_back({*one.handling.returnedOn, *debit, -one.amount.value(), one.id, release});
    }
    const safekeeping::Register records = registerOf(db, fund);
    activity.expenses = records.all<ExpensePlan>();
    activity.reserveLevels = records.all<ReserveLevel>();
    activity.special = {records.all<Swing>(), records.all<ExtraPrecision>(), records.all<Suspension>(),
                        records.all<Segregation>()};
    activity.distributions = records.all<DistributionPlan>();
    std::erase_if(activity.distributions,
                  [&](const DistributionPlan& plan) { return !plan.goesAhead() || plan.exDay < first; });
}

void setAdjustments(const Activity& adjustments, Activity& activity)
{
    activity.manualEntries = adjustments.manualEntries;
    activity.priceOverrides = adjustments.priceOverrides;
    activity.payments = adjustments.payments;
    activity.expenses = adjustments.expenses;
    activity.reserveLevels = adjustments.reserveLevels;
    activity.special = adjustments.special;
    activity.distributions = adjustments.distributions;
}

Market marketFrom(const std::vector<Batch>& batches)
{
    Market market;
    addAll<Security>(market, batches, FileKind::Securities);
    addAll<BondEvent>(market, batches, FileKind::Schedules);
    std::map<Date, std::vector<Batch>> prices;
    for (const Batch& batch : batches) {
        if (batch.kind == FileKind::Prices)
            prices[batch.day].push_back(batch);
    }
    for (auto& [day, ofDay] : prices) {
        market.addWhenNeeded(day, [files = std::move(ofDay)] {
            std::vector<Quote> quotes;
            for (const Batch& batch : files)
                std::ranges::move(store::decode<std::vector<Quote>>(batch.records, batch.file),
                                  std::back_inserter(quotes));
            return quotes;
        });
    }
    addAll<CorporateAction>(market, batches, FileKind::Actions);
    return market;
}

Market securitiesOf(store::Database& db)
{
    return marketFrom(standingBatches(db));
}

Market marketOf(store::Database& db, Date firstPrice, Date last)
{
    std::vector<Batch> all = standingBatches(db);
    std::ranges::move(store::batchesOfKind(db, FileKind::Prices, firstPrice, last), std::back_inserter(all));
    std::ranges::move(store::batchesOfKind(db, FileKind::Actions, firstPrice - dividendLookBack, last),
                      std::back_inserter(all));
    return marketFrom(all);
}

const Batch* managerTableIn(const std::vector<Batch>& batches, Date day)
{
    const auto table = std::find_if(batches.rbegin(), batches.rend(), [&](const Batch& batch) {
        return batch.kind == FileKind::Valuation && batch.day == day;
    });
    return table == batches.rend() ? nullptr : &*table;
}

} // namespace tuoguan::desk
