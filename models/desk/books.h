#pragma once

#include "domain/dayend/day_end.h"
#include "models/desk/people.h"
#include "models/desk/today.h"
#include "models/formats/ledger_text.h"

namespace tuoguan::desk {

/// The last valuation day on or before `day`. None until the books have been run that far, or before they open.
std::optional<DaySummary> closeOf(store::Database& db, const Fund& fund, const Calendar& calendar, Date day);
/// Signed, or the opening.
bool isSettled(store::Database& db, const Fund& fund, const DaySummary& day);

/// A version of a fund's day, with all that a reviewer needs. Only `standing` and `terms` are filled if the day has
/// not been run.
struct DayView
{
    FundDay standing;
    Terms terms;
    DayEnd books;
    std::optional<ValuationTable> theirs;
    std::optional<StoredFile> theirFile;
    std::vector<DaySummary> versions; // Newest first.
    People people;
};

/// The current version, unless another is named.
[[nodiscard]] Result<DayView> dayView(Desk& desk, const std::string& fund, Date day, int version = 0);
/// The last day booked on or before `day`, or else the opening.
[[nodiscard]] Result<DayView> latestDayView(Desk& desk, const std::string& fund, Date day);
/// The last day that is signed, or else the opening.
Result<Date> lastSettledClose(Desk& desk, const std::string& fund);
/// A fund's valuation days, oldest first.
[[nodiscard]] Result<std::vector<DaySummary>> history(Desk& desk, const std::string& fund);
/// Of the funds whose codes are in the range.
[[nodiscard]] Result<std::vector<DaySummary>> histories(Desk& desk, const std::string& firstCode,
                                                        const std::string& lastCode);

/// How an account came by its balance.
struct Ledger
{
    Money broughtForward;
    Journal entries;
};

/// An account that has only a detail stands for all of that security's or class's accounts.
[[nodiscard]] Result<Ledger> ledger(Desk& desk, const DaySummary& through, const Account& account, Date first);

/// From the opening to the last day booked on or before `last`.
[[nodiscard]] Result<FundJournal> journalOf(Desk& desk, const std::string& fund, Date last);

struct HeldBy
{
    Fund fund;
    Date day;
    Position position;
};

/// The funds that hold a security at their last close on or before `day`.
[[nodiscard]] Result<std::vector<HeldBy>> fundsHolding(Desk& desk, const SecurityId& security, Date day);

/// What a figure came from: a stored file, or an approval. A file that names holders comes without its contents.
struct Provenance
{
    std::optional<StoredFile> file;
    std::string bytes;
    Sheet sheet;
    std::optional<Approval> approval;
    People people;
};

[[nodiscard]] Result<Provenance> provenance(Desk& desk, const Source& source);

} // namespace tuoguan::desk
