#pragma once

#include "models/desk/desk.h"

#include <QStringList>

namespace tuoguan::desk {

/// What became of one file.
struct Receipt
{
    enum class Fate : std::uint8_t {
        Refused,  // Nothing of it is in the book.
        Held,     // It is kept, but the funds with bad rows get none of theirs, and are stopped.
        Referred, // Reference data or authorisations, which wait for a supervisor.
        Imported,
        Opened, // A fund's books were started from it.

        Repeated, // The book already has these very bytes.
    };

    QString path;
    FileKind kind = FileKind::Unknown;
    Fate fate = Fate::Refused;
    int rows = 0;
    std::optional<Date> firstDay;
    std::optional<Date> lastDay;
    std::set<std::string> funds;
    Problems problems;
    Problems warnings;
    std::string hash;
    Industry format = Industry::None;
    std::string sheet;  // As InputFile has it.
    std::string sender; // Of the mapping that it was read by.

    [[nodiscard]] std::string name() const;
    /// Whether its faults or warnings are of the kind that a mapping mends.
    [[nodiscard]] bool needsMapping() const;

    [[nodiscard]] bool needsFund() const { return !problems.empty() && problems[0].cause == Cause::NoFundForTable; }
};

/// Imports files, folders and zips in one transaction. A funds table takes on its funds from the valuation tables named
/// after them. `fund` says whose the valuation tables are, where their names and titles do not.
Result<std::vector<Receipt>> importFiles(Desk& desk, const QStringList& paths, Progress& progress,
                                         const std::string& fund = {});

/// Keeps a scan or any other file in the book, unread.
[[nodiscard]] std::int64_t keepPaper(Work& work, const std::string& name, const std::string& bytes,
                                     const std::set<std::string>& funds, bool isShared = false);

/// The file stays in the book, and its rows stop counting. Refused once a day that used them is signed.
Result<> withdrawFile(Desk& desk, std::int64_t id, const std::string& reason);

inline constexpr std::size_t filesAtOnce = 4'000;
/// What the user sees of the book's latest, newest first, and then of any other with faults that stop a fund.
[[nodiscard]] Result<std::vector<StoredFile>> files(Desk& desk, std::size_t most = filesAtOnce);

} // namespace tuoguan::desk
