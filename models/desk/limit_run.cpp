#include "models/desk/limit_run.h"

#include "models/desk/batches.h"
#include "models/desk/family_day.h"
#include "models/desk/notice_file.h"
#include "models/desk/parallel.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/funds.h"
#include "models/store/supervision.h"

namespace tuoguan::desk {
namespace {

using Member = FamilyDay::Member;

/// One fund's days to test, and its breaches as they are followed through them.
class Watch
{
public:
    Watch(store::Database& db, const Fund& fund, Date from)
        : first(from), last(lastSoundDay(fund)), m_fund(fund.code), m_stored(store::breachesSince(db, m_fund, from))
    {
        for (const StoredBreach& stored : m_stored) {
            if (!stored.withdrawn && stored.firstDay < first)
                breaches.emplace_back(stored).rewindTo(first - 1);
        }
    }

    /// A breach that is found again keeps its id, so that what refers to it still does.
    void save(Work& work, const Calendar& calendar)
    {
        for (const limits::Breach& breach : breaches) {
            const auto stored = std::ranges::find_if(m_stored, [&](const StoredBreach& one) {
                return one.limit == breach.limit && one.group == breach.group && one.firstDay == breach.firstDay;
            });
            const bool isNew = stored == m_stored.end();
            const std::int64_t id = isNew ? store::addBreach(work.db, m_fund, breach) : stored->id;
            if (!isNew)
                store::updateBreach(work.db, stored->id, breach, breach.firstDay >= first);
            if (isNew || stored->withdrawn) {
                record(work, "breach.open", breach, breach.firstDay);
                draftForBreach(work, calendar, {breach, id, m_fund});
            }
            if (breach.curedOn && (isNew || stored->curedOn != breach.curedOn))
                record(work, "breach.cure", breach, *breach.curedOn);
            if (!isNew)
                m_stored.erase(stored);
        }
        for (const StoredBreach& gone : m_stored) {
            if (!gone.withdrawn && gone.firstDay <= last) {
                store::withdrawBreach(work.db, gone);
                record(work, "breach.withdraw", gone, gone.firstDay);
                draftForBreach(work, calendar, {gone, gone.id, m_fund, true});
            }
        }
    }

    Date first;
    Date last;
    std::vector<limits::Breach> breaches;

private:
    void record(Work& work, const char* action, const limits::Breach& breach, Date day) const
    {
        work.audit(action, m_fund + ' ' + day.iso(), breach.limit + ' ' + breach.group);
    }

    std::string m_fund;
    std::vector<StoredBreach> m_stored;
};

class LimitRun
{
public:
    explicit LimitRun(Work& work) : m_work(work)
    {
        std::map<std::string, Date> firstOfManager;
        for (Fund& fund : store::funds(work.db)) {
            if (fund.untestedFrom <= lastSoundDay(fund)) {
                Date& first = firstOfManager.try_emplace(fund.manager, fund.untestedFrom).first->second;
                first = std::min(first, fund.untestedFrom);
            }
            m_families[fund.manager].push_back(std::move(fund));
        }
        // One fund's new day changes what its manager's other funds hold together.
        for (const auto& [manager, first] : firstOfManager) {
            for (const Fund& fund : m_families[manager])
                plan(fund,
                     std::max(first, store::lastSettledDay(work.db, fund.code).value_or(fund.openingDay - 1) + 1));
        }
    }

    int run(Progress& progress)
    {
        progress.done = 0;
        progress.total = m_total;
        const LimitContext context = m_days.empty() ? LimitContext() : LimitContext::of(m_work.db);
        for (const auto& [day, managers] : m_days) {
            m_market.reset();
            for (const std::string& manager : managers) {
                FamilyDay funds(m_work.db, context, m_families[manager], day);
                test(funds, day, progress);
            }
        }
        for (auto& [code, watch] : m_watches)
            watch.save(m_work, context.calendar);
        return m_total;
    }

private:
    struct Tested
    {
        Member* member;
        Watch* watch;
        std::vector<limits::Reading> readings;
        store::Blob packed;
    };

    void plan(const Fund& fund, Date first)
    {
        const Date last = lastSoundDay(fund);
        store::markTested(m_work.db, fund.code, last);
        const std::vector<DaySummary> days = store::days(m_work.db, fund.code, first, last);
        for (const DaySummary& day : days)
            m_days[day.day].insert(fund.manager);
        m_total += static_cast<int>(days.size());
        if (!days.empty())
            m_watches.try_emplace(fund.code, m_work.db, fund, first);
    }

    void test(FamilyDay& funds, Date day, Progress& progress)
    {
        std::vector<Tested> all;
        for (Member& member : funds.members) {
            if (const auto watch = m_watches.find(member.fund.code);
                watch != m_watches.end() && watch->second.first <= day)
                all.push_back({&member, &watch->second});
        }
        const limits::Family family = funds.family();
        inParallel(all.size(), [&](std::size_t index) {
            require(!progress.cancelled, Why::Cancelled);
            all[index].readings = limits::testAll(all[index].member->portfolio, family);
            all[index].packed = store::encode(all[index].readings);
            ++progress.done;
        });
        for (const Tested& one : all)
            store::saveReadings(m_work.db, one.member->summary, one.packed, m_work.stamp);

        // An opening day has no day before it to tell a cause from: its breaches open on the next.
        std::erase_if(all, [](const Tested& one) { return !one.member->previous; });
        undoActs(funds, all, day);
        const limits::Family without = funds.familyWithoutActs();
        inParallel(all.size(), [&](std::size_t index) {
            const Member& one = *all[index].member;
            limits::follow(all[index].watch->breaches,
                           {one.portfolio, family, all[index].readings, one.withoutActs ? &*one.withoutActs : nullptr,
                            &without, one.previous->day, one.terms.on(one.previous->day).rules.get()});
        });
    }

    /// For the funds with a breach, or for all if a limit that reaches over them is breached.
    void undoActs(FamilyDay& funds, const std::vector<Tested>& all, Date day)
    {
        std::set<Member*> which;
        for (const Tested& one : all) {
            for (const limits::Reading& reading : one.readings) {
                if (reading.state != limits::State::Breached)
                    continue;
                which.insert(one.member);
                if (one.member->portfolio.rules().limit(reading.limit)->across != limits::Reach::OneFund &&
                    which.size() < funds.members.size()) {
                    for (Member& member : funds.members)
                        which.insert(&member);
                }
            }
        }
        if (which.empty())
            return;
        if (!m_market)
            m_market = marketOf(m_work.db, day - priceLookBack, day);
        funds.undoActs(m_work.db, *m_market, {which.begin(), which.end()});
    }

    Work& m_work;
    std::map<std::string, std::vector<Fund>> m_families;
    std::map<Date, std::set<std::string>> m_days; // With the managers who have work on each.
    std::map<std::string, Watch> m_watches;
    std::optional<Market> m_market; // With the day's prices.
    int m_total = 0;
};

} // namespace

int testLimits(Work& work, Progress& progress)
{
    return LimitRun(work).run(progress);
}

} // namespace tuoguan::desk
