#include "models/desk/day_run.h"

#include "models/desk/batches.h"
#include "models/desk/calendars.h"
#include "models/desk/fund_run.h"
#include "models/desk/limit_run.h"
#include "models/desk/notice_file.h"
#include "models/desk/parallel.h"
#include "models/store/approvals.h"
#include "models/store/files.h"
#include "models/store/funds.h"

#include <QElapsedTimer>

namespace tuoguan::desk {
namespace {

/// The last file for the fund's stale days that came after they were run, if a file is what changed them.
std::string lateFileOf(store::Database& db, const Fund& fund)
{
    const DaySummary booked = store::days(db, fund.code, fund.staleFrom.value()).at(0);
    const Date first = required(store::dayBefore(db, fund.code, booked.day)).day + 1;
    StoredFile latest;
    for (const std::string& owner : {fund.code, std::string()}) {
        for (const Batch& batch : store::batchesOfFund(db, owner, first, fund.stoppedOn.value()))
            latest = batch.file > latest.id ? required(store::file(db, batch.file)) : latest;
    }
    return latest.imported.at >= booked.made.at ? latest.name : std::string();
}

class Runner
{
public:
    Runner(const Desk& desk, Date through) : m_through(through)
    {
        m_context.custodian = desk.custodian();
        m_context.needsPrices = desk.kind() != BookKind::Trial;
    }

    RunReport report;

    /// The funds with days to run, in groups of about the same number of fund-days, to bound memory.
    std::vector<std::vector<std::string>> plan(Work& work)
    {
        std::vector<std::vector<std::string>> groups;
        int load = 0;
        for (const Fund& fund : store::funds(work.db)) {
            if (!fund.staleFrom && fund.lastDay >= m_through)
                continue;
            if (groups.empty() || (load >= 128 && groups.back().size() % 2 == 0)) {
                groups.emplace_back();
                load = 0;
            }
            groups.back().push_back(fund.code);
            load += std::max(m_through, fund.lastDay) - firstDayToRun(fund) + 1;
            ++report.funds;
        }
        return groups;
    }

    void run(Work& work, const std::vector<std::string>& codes, Progress& progress)
    {
        std::vector<FundRun> runs;
        Date first = m_through;
        Date last = m_through;
        for (const std::string& code : codes) {
            const Fund fund = required(store::fund(work.db, code), code);
            first = std::min(first, required(store::dayBefore(work.db, code, firstDayToRun(fund))).day);
            last = std::max(last, fund.lastDay);
            runs.emplace_back(work.db, fund, m_through);
        }
        load(work.db, first - priceLookBack, last);
        inParallel(runs.size(), [&](std::size_t index) {
            require(!progress.cancelled, Why::Cancelled);
            runs[index].compute(m_context);
            ++progress.done;
        });
        for (FundRun& run : runs) {
            // A newly bought security may last have been priced before the days that were loaded.
            if (run.stoppedForPrice()) {
                load(work.db, Date(), last);
                run.compute(m_context);
            }
            save(work, run);
        }
    }

private:
    /// Again only if the days are not covered, or someone has changed the files since the last group.
    void load(store::Database& db, Date first, Date last)
    {
        const std::int64_t revision = store::filesRevision(db);
        if (revision == m_revision && m_first <= first && last <= m_last)
            return;
        m_revision = revision;
        m_first = first;
        m_last = last;
        m_context.calendar = calendarOf(db);
        m_context.market = marketOf(db, first, last);
        m_context.holds = store::standingHolds(db);
    }

    void save(Work& work, FundRun& run)
    {
        for (const std::int64_t version : run.superseded) {
            const std::optional<Approval> signOff = store::signOffOf(work.db, version);
            if (signOff && signOff->state == ApprovalState::Pending)
                store::addDecision(work.db, signOff->id, ApprovalState::Lapsed, {}, work.stamp);
        }
        for (store::PackedDay& day : run.newVersions) {
            day.summary.made = work.stamp;
            store::addDay(work.db, day);
            work.audit("day.run", run.fund.code + ' ' + day.summary.day.iso(), day.summary.seal);
            draftForNav(work, m_context.calendar, day.summary);
            ++report.newVersions;
        }
        for (Problem& problem : run.fund.stoppedBy) {
            if (problem.cause == Cause::SignedDayWouldChange)
                problem.file = lateFileOf(work.db, run.fund);
            if (problem.file.empty() && problem.source.origin == Source::Origin::File)
                problem.file = required(store::file(work.db, problem.source.id)).name;
        }
        store::saveProgress(work.db, run.fund);
        if (run.fund.stoppedOn)
            report.stopped.push_back(run.fund);
    }

    Date m_through;
    RunContext m_context;
    std::int64_t m_revision = -1;
    Date m_first;
    Date m_last;
};

} // namespace

Result<RunReport> runDays(Desk& desk, Date through, Progress& progress)
{
    Runner runner(desk, through);
    const auto groups = desk.read(Right::Operate, [&](Work& work) { return runner.plan(work); });
    if (!groups)
        return tl::unexpected(groups.error());
    progress.done = 0;
    progress.total = runner.report.funds;
    for (const std::vector<std::string>& group : *groups) {
        const Result<> done = desk.write(Right::Operate, [&](Work& work) { runner.run(work, group, progress); });
        runner.report.cancelled = !done && done.error().why == Why::Cancelled;
        if (runner.report.cancelled)
            return runner.report;
        if (!done)
            return tl::unexpected(done.error());
    }
    QElapsedTimer clock;
    clock.start();
    const Result<int> tested = desk.write(Right::Operate, [&](Work& work) { return testLimits(work, progress); });
    runner.report.cancelled = !tested && tested.error().why == Why::Cancelled;
    if (!tested && !runner.report.cancelled)
        return tl::unexpected(tested.error());
    runner.report.limitsTested = tested.value_or(0);
    runner.report.limitsMilliseconds = clock.elapsed();
    return runner.report;
}

} // namespace tuoguan::desk
