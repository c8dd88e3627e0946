#include "models/desk/funds.h"

#include "domain/valuation/opening.h"
#include "models/desk/agreements.h"
#include "models/desk/disk.h"
#include "models/desk/mappings.h"
#include "models/desk/table_limits.h"
#include "models/formats/sheet/text.h"
#include "models/store/files.h"
#include "models/store/funds.h"

namespace tuoguan::desk {
namespace {

[[noreturn]] void refuseInput(Problems problems)
{
    throw Refusal{Why::BadInput, {}, std::move(problems)};
}

/// It goes into file names, and is looked for in them.
bool isFundCode(const std::string& code)
{
    return !code.empty() && code.size() <= 32 &&
           std::ranges::all_of(code, [](char c) { return isLetterOrDigit(c) || c == '_' || c == '-'; });
}

} // namespace

void requireNewCode(store::Database& db, const std::string& code)
{
    if (!isFundCode(code))
        refuseInput({{.cause = Cause::InvalidFundCode, .found = code}});
    if (store::fund(db, code))
        refuseInput({{.cause = Cause::FundAlreadyTakenOn, .found = code}});
}

std::string listed(const TermOverrides& overrides)
{
    std::string text;
    for (const auto& [key, value] : overrides)
        text.append(text.empty() ? "" : " ")
            .append(key)
            .append("=")
            .append(key == ownTermsKey ? store::fileHash(value) : value);
    return text;
}

Checked<std::string> termsTextAt(const QString& path)
{
    return bytesOf(path).and_then([&](const std::string& bytes) {
        return termsAt(path).and_then([&](const Terms&) { return decodeText(bytes); });
    });
}

void startBooks(Work& work, Fund& fund, store::PackedDay opening)
{
    fund.openingDay = fund.lastDay = opening.summary.day;
    store::addFund(work.db, fund);
    opening.summary.made = work.stamp;
    store::addDay(work.db, opening);
    work.audit("fund.take_on", fund.code, fund.templateName + ' ' + listed(fund.overrides));
    work.audit("day.run", fund.code + ' ' + fund.openingDay.iso(), opening.summary.seal);
}

Opening openingFrom(const Particulars& particulars, OpeningTable given, std::int64_t fileId)
{
    Fund fund{particulars};
    const ValuationTable& table = given.table;
    Terms terms = required(termsOf(fund.templateName, fund.overrides));
    if (!terms.navDecimals) {
        fund.overrides["nav_decimals"] = std::to_string(table.navDecimals());
        terms = required(termsOf(fund.templateName, fund.overrides));
    }
    if (const Problems missing = missingTerms(terms); !missing.empty())
        refuseInput(missing);

    const Checked<DayEnd> books = openBooks(table, fileId, terms.navDecimals.value());
    if (!books)
        refuseInput(inFile(books.error(), given.name));
    fund.openingFile = fileId;
    fund.product = table.product;
    return {fund,
            {.name = given.name,
             .kind = FileKind::Valuation,
             .hash = given.hash,
             .rows = static_cast<int>(table.holdings.size() + table.balances.size()),
             .firstDay = table.date,
             .lastDay = table.date,
             .funds = {fund.code}},
            std::move(given.contents),
            store::PackedDay::of(fund.code, 1, *books, {})};
}

void takeOnFrom(Work& work, const Particulars& particulars, const std::function<Opening(std::int64_t)>& open)
{
    require(work.user.funds.empty(), Why::NotAllowed);
    requireNewCode(work.db, particulars.code);
    require(!trimmed(particulars.name).empty() && !trimmed(particulars.manager).empty(), Why::Incomplete);
    Opening opening = open(store::nextFileId(work.db));
    claimAgreement(work, opening.fund);
    opening.file.imported = work.stamp;
    store::addFile(work.db, opening.file, std::move(opening.contents));
    work.audit("file.import", opening.file.name, opening.file.hash);
    startBooks(work, opening.fund, std::move(opening.day));
}

Result<> takeOn(Desk& desk, const Particulars& particulars, const QString& openingTable)
{
    return desk.write(Right::Operate, [&](Work& work) {
        takeOnFrom(work, particulars, [&](std::int64_t fileId) {
            const std::string bytes = required(bytesOf(openingTable));
            const std::vector<Mapping> mappings = mappingsOf(work.db);
            return openingFrom(particulars,
                               {nameOf(openingTable), store::fileHash(bytes), store::compress(bytes),
                                required(valuationTableAt(openingTable, &mappings))},
                               fileId);
        });
    });
}

std::map<std::string, Fund> byCode(std::vector<Fund> funds)
{
    std::map<std::string, Fund> all;
    for (Fund& fund : funds)
        all.emplace(std::string(fund.code), std::move(fund));
    return all;
}

Result<std::vector<Fund>> funds(Desk& desk)
{
    return desk.read(Right::ReadStaff, [](Work& work) { return work.funds(); });
}

} // namespace tuoguan::desk
