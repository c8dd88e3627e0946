#pragma once

#include "models/desk/desk.h"
#include "models/store/days.h"

namespace tuoguan::desk {

void requireNewCode(store::Database& db, const std::string& code);
/// Adds the fund, whose opening file is stored already, and its first day.
void startBooks(Work& work, Fund& fund, store::PackedDay opening);
/// Starts a fund's books from a valuation table.
Result<> takeOn(Desk& desk, const Particulars& particulars, const QString& openingTable);

struct OpeningTable
{
    std::string name;
    std::string hash;
    store::Blob contents;
    ValuationTable table;
};

/// All that taking a fund on stores.
struct Opening
{
    Fund fund;
    StoredFile file;
    store::Blob contents;
    store::PackedDay day;
};

/// It needs no book, only the id that the table's file will have, so many can be worked out at once.
[[nodiscard]] Opening openingFrom(const Particulars& particulars, OpeningTable given, std::int64_t fileId);
/// `open` is given the file's id. If the fund is refused, nothing has been written.
void takeOnFrom(Work& work, const Particulars& particulars, const std::function<Opening(std::int64_t)>& open);

[[nodiscard]] Result<std::vector<Fund>> funds(Desk& desk);
[[nodiscard]] std::map<std::string, Fund> byCode(std::vector<Fund> funds);

struct TermsVersion
{
    Date from;
    Terms terms;
};

[[nodiscard]] std::vector<std::pair<Date, TermOverrides>> overridesOf(store::Database& db, const Fund& fund);
/// The terms at the opening and after each approved amendment, oldest first.
[[nodiscard]] std::vector<TermsVersion> termsVersionsOf(store::Database& db, const Fund& fund);
[[nodiscard]] TermsHistory termsHistoryOf(store::Database& db, const Fund& fund);
[[nodiscard]] TermsHistory termsHistoryAfter(const std::vector<Approval>& amendments, const Fund& fund);
[[nodiscard]] Result<std::vector<TermsVersion>> termsVersions(Desk& desk, const std::string& fund);

/// The text of a sound terms file, for the override that gives a fund terms of its own.
[[nodiscard]] Checked<std::string> termsTextAt(const QString& path);
/// As the audit trail shows them: bank_rate=0.0035 custody_rate=0.001.
[[nodiscard]] std::string listed(const TermOverrides& overrides);

} // namespace tuoguan::desk
