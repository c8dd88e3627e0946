#include "models/desk/day_run.h"

#include "models/desk/batches.h"
#include "models/desk/calendars.h"
#include "models/desk/fund_run.h"
#include "models/desk/funds.h"
#include "models/desk/limit_run.h"
#include "models/desk/notice_file.h"
#include "models/desk/parallel.h"
#include "models/desk/reconciliations.h"
#include "models/store/approvals.h"
#include "models/store/files.h"
#include "models/store/funds.h"
#include "models/store/reconciliations.h"

#include <QElapsedTimer>
#include <QThread>

#include <deque>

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

/// In one question. The codes are in order.
std::map<std::string, Fund> fundsOf(Work& work, const std::vector<std::string>& codes)
{
    std::map<std::string, Fund> all = byCode(work.seen(store::fundsBetween(work.db, codes.front(), codes.back())));
    for (const std::string& code : codes)
        require(all.contains(code), Why::NotFound, code);
    return all;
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
        for (const Fund& fund : work.funds()) {
            if (isDone(fund))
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

    /// Worked out while others may write, and saved only if nothing that it rests on has changed.
    void run(Desk& desk, const std::vector<std::string>& codes, Progress& progress)
    {
        const int done = progress.done;
        required(desk.read(Right::Operate, [&](Work& work) { prepare(work, codes); }));
        compute(desk, progress);
        if (!m_runs.empty()) {
            required(desk.write(Right::Operate, [&](Work& work) {
                const std::map<std::string, Fund> now = fundsOf(work, codes);
                const auto standsStill = [&](const FundRun& run) { return run.startsFrom(now.at(run.fund.code)); };
                if (revisionOf(work.db) != m_prepared || !std::ranges::all_of(m_runs, standsStill)) {
                    progress.done = done;
                    prepare(work, codes);
                    compute(desk, progress);
                }
                for (FundRun& run : m_runs)
                    save(work, run);
            }));
        }
        progress.done = done + static_cast<int>(codes.size());
    }

private:
    using Revision = std::pair<std::int64_t, std::int64_t>;

    static Revision revisionOf(store::Database& db) { return {store::filesRevision(db), store::decisionsRevision(db)}; }
    [[nodiscard]] bool isDone(const Fund& fund) const
    {
        return !fund.staleFrom && fund.lastDay >= std::min(m_through, fund.closedOn.value_or(never));
    }

    void prepare(Work& work, const std::vector<std::string>& codes)
    {
        m_prepared = revisionOf(work.db);
        m_runs.clear();
        Date first = m_through;
        Date last = m_through;
        const std::map<std::string, Fund> funds = fundsOf(work, codes);
        for (const std::string& code : codes) {
            const Fund& fund = funds.at(code);
            if (isDone(fund))
                continue;
            last = std::max(last, fund.lastDay);
            first = std::min(first, m_runs.emplace_back(work.db, fund, m_through).startsAfter);
        }
        if (!m_runs.empty())
            load(work.db, first - priceLookBack, last);
    }

    void compute(Desk& desk, Progress& progress)
    {
        inParallel(m_runs.size(), [&](std::size_t index) {
            require(!progress.cancelled, Why::Cancelled);
            m_runs[index].compute(m_context);
            ++progress.done;
        });
        for (FundRun& run : m_runs) {
            // A newly bought security may last have been priced before the days that were loaded.
            if (run.stoppedForPrice()) {
                required(desk.read(Right::Operate, [&](Work& work) { load(work.db, Date(), m_last); }));
                run.compute(m_context);
            }
        }
    }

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
            work.audit("day.run", run.fund.code + ' ' + day.summary.day.iso(), day.summary.seal);
            store::addDay(work.db, day);
            store::markReconcileAgain(work.db, run.fund.code, day.summary.day, day.summary.day);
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
    std::vector<FundRun> m_runs;
    Revision m_prepared;
    std::int64_t m_revision = -1;
    Date m_first;
    Date m_last;
};

/// Funds that another desk has claimed go to the back, until it has finished them or has gone.
void runGroups(Desk& desk, Runner& runner, Progress& progress)
{
    constexpr int mostWaits = 600;
    const auto planned = required(desk.read(Right::Operate, [&](Work& work) { return runner.plan(work); }));
    progress.done = 0;
    progress.total = runner.report.funds;
    std::deque groups(planned.begin(), planned.end());
    for (std::size_t passedOver = 0, waits = 0; !groups.empty(); groups.pop_front()) {
        require(!progress.cancelled, Why::Cancelled);
        std::optional<store::Claim> claim;
        std::vector<std::string> ours;
        std::vector<std::string> theirs;
        required(desk.read(Right::Operate, [&](Work& work) {
            const auto taken = claim.emplace(work.db).take({groups.front().begin(), groups.front().end()});
            for (const std::string& code : groups.front())
                (taken.contains(code) || waits >= mostWaits ? ours : theirs).push_back(code);
        }));
        if (!ours.empty()) {
            runner.run(desk, ours, progress);
            passedOver = 0;
        } else if (++passedOver >= groups.size()) {
            QThread::msleep(100);
            passedOver = 0;
            ++waits;
        }
        if (!theirs.empty())
            groups.push_back(std::move(theirs));
    }
}

} // namespace

Result<RunReport> runDays(Desk& desk, Date through, Progress& progress)
{
    Runner runner(desk, through);
    const Result<> done = guarded([&] {
        runGroups(desk, runner, progress);
        QElapsedTimer clock;
        clock.start();
        runner.report.limitsTested = required(desk.write(Right::Operate, [&](Work& work) {
            const int tested = testLimits(work, progress);
            if (tested > 0)
                work.audit("limits.run", {}, std::to_string(tested));
            return tested;
        }));
        runner.report.limitsMilliseconds = clock.elapsed();
        required(desk.write(Right::Operate, reconcileWhatIsDue));
    });
    runner.report.cancelled = !done && done.error().why == Why::Cancelled;
    return done || runner.report.cancelled ? Result<RunReport>(runner.report) : tl::unexpected(done.error());
}

} // namespace tuoguan::desk
