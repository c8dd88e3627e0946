#pragma once

#include "models/desk/incoming.h"
#include "models/desk/intake.h"

namespace tuoguan::desk {

/// A file that has been read, and not yet stored. Its rows are kept encoded, which takes a tenth of the memory.
struct Arrival
{
    Receipt receipt;
    std::string name;
    store::Blob contents;
    std::vector<Batch> batches;
    std::vector<Particulars> funds;
    limits::Records reference;
    std::map<std::string, std::vector<tuoguan::instructions::Instruction>> instructions;
    std::map<std::string, std::vector<tuoguan::instructions::Authorisation>> authorisations;
    std::string product;
    std::map<std::string, Problems> problemsByFund;
    std::map<std::string, Date> firstDays;

    std::map<std::string, std::vector<safekeeping::Record>> accounts;
    std::map<std::string, Problems> listed;
    std::vector<std::string> indexed;
    Incoming origin;
    bool needsBook = false; // Until it has been read with the book's directory, it has no rows.

    /// One for each table in the file. Without a directory it needs no book, so files can be read in parallel.
    [[nodiscard]] static std::vector<Arrival> from(const Incoming& file, ReadOptions reading);
    /// The same without holding it in memory. None unless it is a long register in a text file.
    static std::optional<Arrival> fromLongRegister(const QString& path);

    void refuse(Cause cause, std::string found = {}, std::string expected = {});
    void warn(Cause cause, std::string found = {});
    /// An officer cannot mend such a file, and no other sender's takes its place.
    [[nodiscard]] bool isOutsiders() const { return receipt.format != Industry::None || !receipt.sender.empty(); }
};

/// The funds of a book, for telling whose a file is.
class FundFinder
{
public:
    explicit FundFinder(std::vector<Fund> funds);

    [[nodiscard]] const Fund* withCode(const std::string& code) const;
    /// By a code in the file's name, or the name of its folder.
    [[nodiscard]] const Fund* namedBy(const QString& path) const;
    [[nodiscard]] bool hasManager(const std::string& name) const;
    [[nodiscard]] const Fund* titled(const std::string& product) const;

private:
    std::map<std::string, Fund> m_funds;
};

/// The faults of bad input. Any other refusal is thrown on.
[[nodiscard]] Problems problemsIn(const Refusal& refusal);

/// Takes on the funds of a funds table, each from the arrival that is named after it, and returns those arrivals.
/// What is wrong goes on the table's receipt.
std::set<const Arrival*> takeOnFunds(Work& work, Desk& desk, Arrival& table, std::vector<Arrival>& arrivals);

/// Stores a file whose rows have been given their funds, with the holds that it raises and releases, and marks the
/// days that it changes.
StoredFile storeArrival(Work& work, Arrival& arrival);

/// A file that has the name of an earlier one, and rows for one of the same funds and days, is a new version of it:
/// within its own days, what it leaves out is gone.
void supersedeEarlierVersions(store::Database& db, Arrival& arrival);
void warnOfOverlaps(store::Database& db, Arrival& arrival);
/// For a file that comes again: it does not undo what came after it.
void warnIfOvertaken(store::Database& db, Arrival& arrival, std::int64_t storedAs);
/// Whether a day-end uses it, so that its faults stop funds.
[[nodiscard]] bool isBooked(FileKind kind);
/// Whether a day-end or the limits use it.
[[nodiscard]] bool isInput(FileKind kind);
/// Marks what a batch that came or went may change.
void markStale(store::Database& db, const Batch& batch);

} // namespace tuoguan::desk
