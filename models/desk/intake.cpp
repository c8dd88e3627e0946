#include "models/desk/arrival.h"
#include "models/desk/batches.h"
#include "models/desk/book_directory.h"
#include "models/desk/calendars.h"
#include "models/desk/disk.h"
#include "models/desk/filings.h"
#include "models/desk/instruction_intake.h"
#include "models/desk/mappings.h"
#include "models/desk/parallel.h"
#include "models/desk/reconciliations.h"
#include "models/desk/reference.h"
#include "models/formats/sheet/cells.h"
#include "models/formats/sheet/text.h"
#include "models/store/files.h"
#include "models/store/funds.h"

namespace tuoguan::desk {
namespace {

using Fate = Receipt::Fate;

bool isSetup(FileKind kind)
{
    return kind == FileKind::Funds || kind == FileKind::Holidays || kind == FileKind::Accounts ||
           kind == FileKind::Mapping;
}

/// The book's, and those that come with the files.
std::vector<Mapping> mappingsFor(store::Database& db, const std::vector<Incoming>& files)
{
    std::vector<Mapping> all = mappingsOf(db);
    for (const Incoming& file : files) {
        if (!nameOf(file.path).ends_with(mappingSuffix))
            continue;
        if (Checked<Mapping> mapping = file.bytes().and_then(mappingIn))
            all.push_back(std::move(*mapping));
    }
    return all;
}

class Intake
{
public:
    Intake(Desk& desk, Work& work, std::vector<Arrival>& arrivals, const std::vector<Mapping>& mappings)
        : m_desk(desk), m_work(work), m_arrivals(arrivals), m_mappings(mappings)
    {
    }

    void run(const std::string& chosenFund, Progress& progress)
    {
        takeSetup();
        const FundFinder finder(store::funds(m_work.db));
        const Calendar calendar = calendarOf(m_work.db);
        for (Arrival& arrival : m_arrivals) {
            require(!progress.cancelled, Why::Cancelled);
            ++progress.done;
            if (arrival.needsBook)
                readWithBook(arrival);
            Receipt& receipt = arrival.receipt;
            if (m_openings.contains(&arrival) || receipt.kind == FileKind::Unknown || isSetup(receipt.kind) ||
                (!arrival.isOutsiders() && isRepeated(arrival)))
                continue;
            if (receipt.kind == FileKind::Valuation && !routeTable(arrival, finder, calendar, chosenFund))
                continue;
            if (isActivity(receipt.kind) || isStatement(receipt.kind) || receipt.kind == FileKind::Register)
                routeActivity(arrival, finder);
            // It would stand as the latest.
            if ((receipt.kind == FileKind::BankStatement || receipt.kind == FileKind::Register) &&
                m_desk.kind() != BookKind::Trial && receipt.lastDay > m_work.today())
                arrival.refuse(Cause::NotYetCome, receipt.lastDay->iso());
            routeRows(arrival, arrival.instructions, finder);
            routeRows(arrival, arrival.authorisations, finder);
            if (!isBooked(receipt.kind) && !receipt.problems.empty())
                continue;
            if (isReference(receipt.kind))
                routeReference(arrival, finder);
            if (isForOwnFunds(arrival) && !(arrival.isOutsiders() && isRepeated(arrival)) &&
                bringsOnlyNews(m_work.db, arrival))
                receipt.fate = take(arrival);
        }
        checkIndexes();
        reconcileWhatIsDue(m_work);
    }

private:
    /// What the other files are read and routed by.
    void takeSetup()
    {
        for (Arrival& arrival : m_arrivals) {
            if (arrival.receipt.kind == FileKind::Mapping && !isRepeated(arrival))
                arrival.receipt.fate = take(arrival);
        }
        for (Arrival& arrival : m_arrivals) {
            if (arrival.receipt.kind == FileKind::Holidays && !isRepeated(arrival))
                takeCalendar(arrival);
            else if (arrival.receipt.kind == FileKind::Funds && !m_work.user.funds.empty())
                arrival.refuse(Cause::NotYourFund, arrival.funds.empty() ? "" : arrival.funds[0].code);
            else if (arrival.receipt.kind == FileKind::Funds && arrival.receipt.problems.empty())
                takeFunds(arrival);
        }
        for (Arrival& arrival : m_arrivals) {
            if (arrival.receipt.kind != FileKind::Accounts || isRepeated(arrival))
                continue;
            checkAccounts(m_work.db, arrival);
            if (arrival.receipt.problems.empty() && isForOwnFunds(arrival))
                arrival.receipt.fate = take(arrival);
        }
    }

    void readWithBook(Arrival& arrival)
    {
        if (!m_directory)
            m_directory = directoryOf(m_work.db);
        std::vector<Arrival> again =
            Arrival::from(arrival.origin, {.mappings = &m_mappings, .directory = m_directory.get()});
        const auto same = std::ranges::find(again, arrival.name, &Arrival::name);
        if (same != again.end())
            arrival = std::move(*same);
        else // It has changed since.
            arrival.refuse(Cause::Unreadable);
        // Nobody is there to deal with them in a parallel run.
        for (const auto& [fund, rows] :
             m_desk.kind() == BookKind::Trial ? std::exchange(arrival.listed, {}) : decltype(arrival.listed)())
            std::ranges::copy(rows, std::back_inserter(arrival.receipt.warnings));
    }

    void checkIndexes()
    {
        std::set<std::string> names;
        for (const Arrival& arrival : m_arrivals)
            names.insert(inCapitals(arrival.name));
        for (Arrival& index : m_arrivals) {
            for (const std::string& name : index.indexed) {
                if (!names.contains(inCapitals(name)) && !store::hasFileNamed(m_work.db, name))
                    index.warn(Cause::MissingFromIndex, name);
            }
        }
    }

    /// The same bytes give other rows once an account has been filed, or a mapping changed.
    [[nodiscard]] bool readsAsBefore(const Arrival& arrival, const StoredFile& stored) const
    {
        std::multimap<std::pair<std::string, Date>, Batch> before;
        for (const Batch& batch : store::batchesOfFile(m_work.db, stored.id))
            before.emplace(std::pair(batch.fund, batch.day), batch);
        const auto isKnown = [&](const Batch& batch) {
            const auto [first, end] = before.equal_range({batch.fund, batch.day});
            return arrival.problemsByFund.contains("") || arrival.problemsByFund.contains(batch.fund) ||
                   std::any_of(first, end, [&](const auto& one) { return haveSameRecords(one.second, batch); });
        };
        return stored.kind == arrival.receipt.kind && std::ranges::includes(stored.funds, arrival.receipt.funds) &&
               std::ranges::all_of(arrival.batches, isKnown);
    }

    bool isRepeated(Arrival& arrival)
    {
        const std::optional<StoredFile> stored =
            store::fileWithHash(m_work.db, arrival.receipt.hash, arrival.receipt.sheet);
        // A quiet day's file may be the same as the last one's.
        const bool isQuietDays = arrival.isOutsiders() && arrival.receipt.rows == 0 &&
                                 isActivity(arrival.receipt.kind) && stored && m_desk.kind() != BookKind::Trial &&
                                 !stored->imported.at.starts_with(m_work.today().iso());
        if (!stored || isQuietDays ||
            (arrival.isOutsiders() && !isOpening(*stored) && !readsAsBefore(arrival, *stored)))
            return false;
        warnIfOvertaken(m_work.db, arrival, stored->id);
        arrival.receipt.fate = Fate::Repeated;
        return true;
    }

    [[nodiscard]] bool isOpening(const StoredFile& file) const
    {
        return std::ranges::any_of(file.funds, [&](const std::string& code) {
            return store::fund(m_work.db, code).value_or(Fund()).openingFile == file.id;
        });
    }

    bool isForOwnFunds(Arrival& arrival) const
    {
        for (const std::string& code : arrival.receipt.funds) {
            if (!m_work.sees(code)) {
                arrival.refuse(Cause::NotYourFund, code);
                return false;
            }
        }
        // Rows of no known owner would stop every fund.
        const bool mayBeOthers =
            !m_work.sees(StoredFile{.kind = arrival.receipt.kind, .funds = arrival.receipt.funds}) ||
            (!m_work.user.funds.empty() && isActivity(arrival.receipt.kind) && arrival.problemsByFund.contains(""));
        if (mayBeOthers && arrival.receipt.problems.empty())
            arrival.refuse(Cause::NotYourFund, "?");
        return !mayBeOthers;
    }

    static void routeReference(Arrival& arrival, const FundFinder& finder)
    {
        const auto route = [&](std::string& owner) {
            if (const Fund* fund = finder.withCode(owner))
                arrival.receipt.funds.insert(owner = fund->code);
            else if (!finder.hasManager(owner))
                arrival.warn(Cause::UnknownFund, owner);
        };
        for (limits::Period& period : arrival.reference.periods)
            route(period.fund);
        for (limits::NameList& list : arrival.reference.lists)
            route(list.owner);
    }

    /// Nothing can be instructed for a fund that we do not keep. A parallel run passes such rows over.
    template <class Item>
    void routeRows(Arrival& arrival, std::map<std::string, std::vector<Item>>& rows, const FundFinder& finder) const
    {
        for (auto& [code, items] : std::exchange(rows, {})) {
            if (const Fund* fund = finder.withCode(code)) {
                arrival.receipt.funds.insert(fund->code);
                std::ranges::move(items, std::back_inserter(rows[fund->code]));
                continue;
            }
            (m_desk.kind() == BookKind::Trial ? arrival.receipt.warnings : arrival.receipt.problems)
                .push_back({Cause::NotYourFund, arrival.name, items.at(0).source.row, {}, code});
        }
    }

    Fate take(Arrival& arrival)
    {
        const StoredFile stored = storeArrival(m_work, arrival);
        const bool isTrial = m_desk.kind() == BookKind::Trial;
        if (isReference(stored.kind)) {
            const bool waits = !isTrial && arrival.reference.firstDay();
            referFile(m_work, m_desk.kind(), std::move(arrival.reference), stored);
            return waits ? Fate::Referred : Fate::Imported;
        }
        if (stored.kind == FileKind::Authorisations)
            return referAuthorisations(m_work, arrival.authorisations, stored) ? Fate::Referred : Fate::Imported;
        if (stored.kind == FileKind::Accounts)
            return referRecords(m_work, arrival.accounts, stored) ? Fate::Referred : Fate::Imported;
        for (const auto& [fund, rows] : arrival.listed)
            std::ranges::copy(rows, std::back_inserter(arrival.receipt.problems));
        if (stored.kind == FileKind::Instructions)
            receiveAll(m_work, arrival, stored.id);

        return arrival.receipt.problems.empty() ? Fate::Imported : Fate::Held;
    }

    void takeCalendar(Arrival& arrival)
    {
        const auto years = importCalendar(m_desk, arrival.receipt.path);
        if (years)
            arrival.receipt.fate = Fate::Imported;
        else if (years.error().why == Why::NotAllowed)
            arrival.refuse(Cause::NeedsAdministrator);
        else
            arrival.receipt.problems = problemsIn(years.error());
    }

    void takeFunds(Arrival& table)
    {
        m_openings.merge(takeOnFunds(m_work, m_desk, table, m_arrivals));
        if (!isRepeated(table)) {
            storeArrival(m_work, table);
            table.receipt.fate = Fate::Imported;
        }
        if (!table.receipt.problems.empty())
            table.receipt.fate = Fate::Held;
    }

    static bool routeTable(Arrival& arrival, const FundFinder& finder, const Calendar& calendar,
                           const std::string& chosenFund)
    {
        Receipt& receipt = arrival.receipt;
        const Fund* fund = chosenFund.empty() ? finder.namedBy(receipt.path) : finder.withCode(chosenFund);
        fund = fund != nullptr ? fund : finder.titled(arrival.product);
        if (fund == nullptr) {
            arrival.refuse(Cause::NoFundForTable, arrival.product);
            return false;
        }
        receipt.funds.insert(fund->code);
        const std::optional<Date> named = dateWithin(arrival.name);
        if (!receipt.firstDay)
            receipt.firstDay = receipt.lastDay = named;
        if (named && named != receipt.firstDay)
            arrival.receipt.warnings.push_back(
                {Cause::DateDisagreesWithName, arrival.name, 0, {}, receipt.firstDay->iso(), named->iso()});
        if (receipt.firstDay && receipt.firstDay <= fund->openingDay)
            arrival.warn(Cause::NotAfterOpening, fund->openingDay.iso());
        else if (receipt.firstDay && !calendar.isValuationDay(*receipt.firstDay).value_or(true))
            arrival.warn(Cause::NotAValuationDay, receipt.firstDay->iso());
        giveTo(arrival, "", fund->code);
        return true;
    }

    static void routeActivity(Arrival& arrival, const FundFinder& finder)
    {
        std::set<std::string> codes;
        for (const Batch& batch : arrival.batches)
            codes.insert(batch.fund);
        for (const auto& [code, problems] : arrival.problemsByFund)
            codes.insert(code);
        codes.erase("");
        for (const std::string& code : codes) {
            const Fund* fund = finder.withCode(code);
            if (fund == nullptr)
                arrival.warn(Cause::UnknownFund, code);
            else if (fund->code != code)
                giveTo(arrival, code, fund->code);
            arrival.receipt.funds.insert(fund != nullptr ? fund->code : code);
        }
        // Rows of no known owner stop every fund, unless the file is plainly one fund's.
        if (const Fund* named = finder.namedBy(arrival.receipt.path); named != nullptr && codes.size() <= 1)
            giveTo(arrival, "", named->code);
    }

    static void giveTo(Arrival& arrival, const std::string& from, const std::string& fund)
    {
        for (Batch& batch : arrival.batches)
            batch.fund = batch.fund == from ? fund : batch.fund;
        if (const auto problems = arrival.problemsByFund.extract(from))
            std::ranges::copy(problems.mapped(), std::back_inserter(arrival.problemsByFund[fund]));
    }

    Desk& m_desk;
    Work& m_work;
    std::vector<Arrival>& m_arrivals;
    const std::vector<Mapping>& m_mappings;
    std::unique_ptr<Directory> m_directory;
    std::set<const Arrival*> m_openings;
};

} // namespace

Result<std::vector<Receipt>> importFiles(Desk& desk, const QStringList& paths, Progress& progress,
                                         const std::string& fund)
{
    return desk.write(Right::Operate, [&](Work& work) {
        const std::vector<Incoming> files = incomingUnder(paths);
        const std::vector<Mapping> mappings = mappingsFor(work.db, files);
        progress.done = 0;
        progress.total = static_cast<int>(2 * files.size());
        std::vector<std::vector<Arrival>> tables(files.size());
        inParallel(files.size(), [&](std::size_t index) {
            require(!progress.cancelled, Why::Cancelled);
            tables[index] = Arrival::from(files[index], {.mappings = &mappings});
            ++progress.done;
        });
        std::vector<Arrival> arrivals;
        arrivals.reserve(files.size());
        for (std::vector<Arrival>& ofFile : tables)
            std::ranges::move(std::exchange(ofFile, {}), std::back_inserter(arrivals));
        Intake(desk, work, arrivals, mappings).run(fund, progress);

        std::vector<Receipt> receipts;
        receipts.reserve(arrivals.size());
        for (Arrival& arrival : arrivals)
            receipts.push_back(std::move(arrival.receipt));
        return receipts;
    });
}

} // namespace tuoguan::desk
