#include "models/desk/arrival.h"
#include "models/desk/batches.h"
#include "models/desk/expected.h"
#include "models/desk/reconciliations.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/files.h"
#include "models/store/funds.h"

namespace tuoguan::desk {
namespace {

/// Whether the batch gives or changes a term that a day-end uses.
bool changesTerms(store::Database& db, const Batch& batch)
{
    const Market known = marketFrom(store::batchesOfKind(db, FileKind::Securities));
    return std::ranges::any_of(store::decode<std::vector<Security>>(batch.records), [&](const Security& now) {
        static const Security unknown;
        const Security& before = known.security(now.id) != nullptr ? *known.security(now.id) : unknown;
        const auto termsIn = [](const Security& one) {
            return std::tie(one.coupon, one.manager, one.custodian, one.pricing, one.listing, one.underlying,
                            one.multiplier, one.strike, one.isPut, one.marginRate, one.isTaxExempt, one.maturity,
                            one.kind);
        };
        return termsIn(now) != termsIn(before);
    });
}

bool changesInput(store::Database& db, const Batch& batch)
{
    if (batch.kind == FileKind::Securities)
        return changesTerms(db, batch);
    const std::optional<Batch> latest = store::latestBatch(db, batch.kind, batch.fund, batch.day);
    return !latest || !haveSameRecords(*latest, batch) ||
           (isActivity(batch.kind) && latest->fileName != batch.fileName);
}

void warnIfSigned(store::Database& db, Arrival& arrival, const Batch& batch)
{
    if (isStanding(batch.kind) || batch.kind == FileKind::Concentration ||
        std::ranges::count(arrival.receipt.warnings, Cause::TouchesSignedDay, &Problem::cause) > 0)
        return;
    if (const std::optional<Date> signedThrough = store::lastSignedDay(db, batch.fund); batch.day <= signedThrough)
        arrival.warn(Cause::TouchesSignedDay, signedThrough->iso());
}

bool takesPlaceOf(const Arrival& arrival, const Hold& hold, const StoredFile& held)
{
    const Receipt& receipt = arrival.receipt;
    if (held.hash == receipt.hash && (receipt.sheet.empty() || receipt.format != Industry::None ||
                                      held.name == arrival.name)) // Read again, in a new way.
        return true;
    if (held.kind != receipt.kind)
        return false;
    if (held.firstDay && receipt.firstDay && (held.lastDay < receipt.firstDay || receipt.lastDay < held.firstDay))
        return false;
    // A new version's own faults raise holds of their own.
    if (held.name == arrival.name)
        return !waitsForOfficer(hold) || (hold.day && receipt.firstDay <= hold.day && hold.day <= receipt.lastDay &&
                                          (hold.fund.empty() || receipt.funds.contains(hold.fund)));
    if (waitsForOfficer(hold) || arrival.isOutsiders())
        return false;
    if (arrival.problemsByFund.contains("") || arrival.problemsByFund.contains(hold.fund))
        return false;
    return hold.fund.empty() ? !isActivity(held.kind) : receipt.funds.contains(hold.fund);
}

void updateHolds(store::Database& db, Arrival& arrival, std::int64_t file)
{
    for (const Hold& hold : store::standingHolds(db)) {
        if (const StoredFile held = required(store::file(db, hold.file)); takesPlaceOf(arrival, hold, held)) {
            // It may as well be a further file, and the faulty one still to be mended.
            if (isActivity(held.kind) && held.name != arrival.name && held.hash != arrival.receipt.hash)
                arrival.receipt.warnings.push_back(
                    {Cause::TakenAsCorrection, arrival.name, 0, {}, held.name, hold.fund});
            store::releaseHold(db, hold.id, file);
            store::forgetStop(db, hold.fund);
        }
    }
    std::map<std::string, Problems> byFund = arrival.listed;
    for (const auto& [fund, problems] : arrival.problemsByFund) {
        std::ranges::copy(problems, std::back_inserter(byFund[fund]));
        if (arrival.isOutsiders() && arrival.receipt.kind != FileKind::Valuation)
            byFund[fund].push_back({Cause::RowsNotBooked, arrival.name});
    }
    for (const auto& [fund, problems] : byFund) {
        const auto first = arrival.firstDays.find(fund);
        const std::optional<Date> day = first != arrival.firstDays.end() ? first->second : arrival.receipt.firstDay;
        store::addHold(db, {fund, day, problems, 0, file});
    }
}

} // namespace

bool isBooked(FileKind kind)
{
    return isActivity(kind) || kind == FileKind::Valuation || isStanding(kind) || kind == FileKind::Prices ||
           kind == FileKind::Actions;
}

bool isInput(FileKind kind)
{
    return !isStatement(kind) && kind != FileKind::Register && kind != FileKind::RegisterPage &&
           kind != FileKind::Report && kind != FileKind::Mapping;
}

void markStale(store::Database& db, const Batch& batch)
{
    if (!isInput(batch.kind))
        return;
    if (batch.kind == FileKind::Concentration)
        return store::markUntested(db, batch.fund, batch.day);
    if (!isStanding(batch.kind))
        return store::markStale(db, batch.fund, batch.day);
    // These have no date. They apply from each fund's first unsigned day.
    for (const Fund& fund : store::funds(db)) {
        if (fund.lastDay > fund.openingDay || fund.stoppedOn)
            store::markStale(db, fund.code, store::lastSignedDay(db, fund.code).value_or(fund.openingDay) + 1);
    }
}

StoredFile storeArrival(Work& work, Arrival& arrival)
{
    Receipt& receipt = arrival.receipt;
    std::erase_if(arrival.batches, [&](const Batch& batch) {
        return arrival.problemsByFund.contains("") || arrival.problemsByFund.contains(batch.fund);
    });
    supersedeEarlierVersions(work.db, arrival);
    warnOfOverlaps(work.db, arrival);

    StoredFile file{
        0, arrival.name, receipt.kind, receipt.hash, receipt.rows, receipt.firstDay, receipt.lastDay, work.stamp};
    file.funds = receipt.funds;
    const std::int64_t id = file.id = store::addFile(work.db, file, std::exchange(arrival.contents, {}));
    // One question serves for the usual file of many funds, which is for a day that none has come to.
    const bool isAhead =
        arrival.batches.size() > 1 &&
        !store::hasReached(work.db, {}, std::ranges::min_element(arrival.batches, {}, &Batch::day)->day);
    for (Batch& batch : arrival.batches) {
        batch.file = id;
        batch.fileName = arrival.name;
        if (isInput(batch.kind) && !isAhead && store::hasReached(work.db, batch.fund, batch.day) &&
            changesInput(work.db, batch)) {
            markStale(work.db, batch);
            warnIfSigned(work.db, arrival, batch);
        }
        if (isStanding(batch.kind))
            store::markUntested(work.db, {}, Date());
        store::addBatch(work.db, batch);
    }
    updateHolds(work.db, arrival, id);
    work.audit("file.import", file.name, file.hash);
    if (isStatement(file.kind))
        statementsChanged(work, arrival.batches);
    return file;
}

} // namespace tuoguan::desk
