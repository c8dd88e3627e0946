#include "models/desk/arrival.h"
#include "models/desk/batches.h"
#include "models/desk/parallel.h"
#include "models/store/codec.h"
#include "models/store/files.h"

// How a file stands to those already in the book. Where the rows cannot tell a correction from an addition, the
// officer is told what now counts.
namespace tuoguan::desk {
namespace {

constexpr int redatingSpan = 14; // Calendar days within which a like row is taken for one that was redated.

void warnOnce(Arrival& arrival, Cause cause, const Batch& other)
{
    const auto isTold = [&](const Problem& told) { return told.cause == cause && told.found == other.fileName; };
    if (std::ranges::none_of(arrival.receipt.warnings, isTold))
        arrival.receipt.warnings.push_back({cause, arrival.name, 0, {}, other.fileName, other.day.iso()});
}

/// What would be the same in a row whose date was corrected.
std::set<std::string> likenessesIn(const Batch& batch)
{
    std::set<std::string> all;
    if (batch.kind == FileKind::Actions) {
        for (const CorporateAction& action : store::decode<std::vector<CorporateAction>>(batch.records))
            all.insert(action.security);
        return all;
    }
    const auto activity = store::decode<Activity>(batch.records);
    for (const Trade& trade : activity.trades)
        all.insert(trade.id + ' ' + trade.security + ' ' + trade.quantity.text() + ' ' + trade.price.text());
    for (const Placement& placement : activity.placements)
        all.insert(placement.id + ' ' + placement.principal.text());
    for (const Flow& flow : activity.flows)
        all.insert(flow.shareClass + ' ' + flow.applyDate.iso() + ' ' + flow.amount.text() + flow.serial);
    for (const FundEvent& event : activity.events)
        all.insert(event.id + ' ' + event.subject + ' ' + event.quantity.text());
    for (const CashMovement& movement : activity.cash)
        all.insert(movement.amount.text());
    return all;
}

/// Each exchange and agency prices its own securities.
bool priceAlike(const Batch& one, const Batch& other)
{
    std::set<std::string> priced;
    for (const Quote& quote : store::decode<std::vector<Quote>>(one.records))
        priced.insert(quote.security);
    return std::ranges::any_of(store::decode<std::vector<Quote>>(other.records),
                               [&](const Quote& quote) { return priced.contains(quote.security); });
}

/// Each market sends a file of its own, and so does each distributor, with the registrar's numbers.
bool mayOverlap(const Batch& one, const Batch& other)
{
    const auto marketsOf = [](const Batch& batch) {
        const auto activity = store::decode<Activity>(batch.records);
        std::set<std::string> all;
        for (const Trade& trade : activity.trades)
            all.emplace(tuoguan::marketOf(trade.security));
        return all;
    };
    const auto serialsOf = [](const Batch& batch) {
        std::set<std::string> all;
        for (const Flow& flow : store::decode<Activity>(batch.records).flows)
            all.insert(flow.serial);
        return all;
    };
    if (one.kind == FileKind::Flows) {
        const std::set<std::string> serials = serialsOf(one);
        return serials.contains("") || std::ranges::any_of(serialsOf(other), [&](const std::string& serial) {
                   return serial.empty() || serials.contains(serial);
               });
    }
    if (one.kind != FileKind::Trades)
        return true;
    const std::set<std::string> markets = marketsOf(one);
    return std::ranges::any_of(marketsOf(other), [&](const std::string& market) { return markets.contains(market); });
}

} // namespace

void supersedeEarlierVersions(store::Database& db, Arrival& arrival)
{
    const Receipt& receipt = arrival.receipt;
    const bool isIndustrys = receipt.format != Industry::None;
    if (!isActivity(receipt.kind) || !receipt.firstDay || (arrival.batches.empty() && !isIndustrys))
        return;
    std::set<std::pair<std::string, Date>> covered;
    for (const Batch& batch : arrival.batches)
        covered.emplace(batch.fund, batch.day);
    std::set<std::int64_t> versions;
    for (const Batch& batch : store::batchesOfName(db, arrival.name, *receipt.firstDay, *receipt.lastDay)) {
        // Its rows may all have been turned down since.
        if (batch.kind == receipt.kind &&
            (covered.contains({batch.fund, batch.day}) || (isIndustrys && receipt.funds.contains(batch.fund))))
            versions.insert(batch.file);
    }
    if (!versions.empty())
        arrival.warn(Cause::ReplacesEarlier);
    for (const std::int64_t version : versions) {
        for (const Batch& batch : store::batchesOfFile(db, version)) {
            if (batch.day < *receipt.firstDay || *receipt.lastDay < batch.day ||
                (isIndustrys && !receipt.funds.contains(batch.fund)))
                warnOnce(arrival, Cause::EarlierRowsStand, batch);
            else if (!arrival.problemsByFund.contains(batch.fund) && !arrival.problemsByFund.contains("") &&
                     covered.emplace(batch.fund, batch.day).second)
                arrival.batches.push_back({batch.kind, batch.fund, batch.day, store::encode(Activity())});
        }
    }
}

void warnOfOverlaps(store::Database& db, Arrival& arrival)
{
    const FileKind kind = arrival.receipt.kind;
    if (!isActivity(kind) && kind != FileKind::Actions)
        return;
    std::set<std::pair<std::string, Date>> covered;
    for (const Batch& batch : arrival.batches)
        covered.emplace(batch.fund, batch.day);
    std::vector<std::vector<Batch>> nearby;
    for (const Batch& batch : arrival.batches)
        nearby.push_back(store::batchesOf(db, kind, batch.fund, batch.day - redatingSpan, batch.day + redatingSpan));
    std::vector<std::vector<std::pair<Cause, const Batch*>>> found(nearby.size());
    inParallel(nearby.size(), [&](std::size_t index) {
        const Batch& batch = arrival.batches[index];
        const auto rows = nearby[index].empty() ? std::set<std::string>() : likenessesIn(batch);
        const auto isRepeated = [&](const std::string& row) { return rows.contains(row); };
        for (const Batch& other : nearby[index]) {
            if (other.day == batch.day && other.fileName != arrival.name && isActivity(kind) &&
                mayOverlap(batch, other))
                found[index].emplace_back(Cause::AddsToEarlier, &other);
            else if (!covered.contains({other.fund, other.day}) && std::ranges::any_of(likenessesIn(other), isRepeated))
                found[index].emplace_back(Cause::LooksRedated, &other);
        }
    });
    for (const auto& ofBatch : found) {
        for (const auto& [cause, other] : ofBatch)
            warnOnce(arrival, cause, *other);
    }
}

void warnIfOvertaken(store::Database& db, Arrival& arrival, std::int64_t storedAs)
{
    for (const Batch& batch : store::batchesOfFile(db, storedAs)) {
        if (batch.kind == FileKind::RegisterPage || batch.kind == FileKind::Mapping)
            continue;
        const Batch latest = store::latestBatch(db, batch.kind, batch.fund, batch.day).value();
        if (!haveSameRecords(latest, batch) && (batch.kind != FileKind::Prices || priceAlike(batch, latest)))
            warnOnce(arrival, Cause::OvertakenSince, latest);
    }
}

} // namespace tuoguan::desk
