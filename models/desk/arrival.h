#pragma once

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
    std::string product;
    std::map<std::string, Problems> problemsByFund;
    std::map<std::string, Date> firstDays;

    /// Needs no book, so files can be read in parallel.
    [[nodiscard]] static Arrival from(const QString& path);

    void refuse(Cause cause, std::string found = {}, std::string expected = {});
    void warn(Cause cause, std::string found = {});
};

/// The funds of a book, for telling whose a file is.
class FundFinder
{
public:
    explicit FundFinder(std::vector<Fund> funds);

    [[nodiscard]] const Fund* withCode(const std::string& code) const;
    /// By a code in the file's name, or the name of its folder.
    [[nodiscard]] const Fund* namedBy(const QString& path) const;
    [[nodiscard]] const Fund* titled(const std::string& product) const;

private:
    std::map<std::string, Fund> m_funds;
};

/// Stores a file whose rows have been given their funds, with the holds that it raises and releases, and marks the
/// days that it changes.
void storeArrival(Work& work, Arrival& arrival);

/// Marks what a batch that came or went may change.
void markStale(store::Database& db, const Batch& batch);

} // namespace tuoguan::desk
