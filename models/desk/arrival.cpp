#include "models/desk/arrival.h"

#include "models/desk/batches.h"
#include "models/desk/disk.h"
#include "models/desk/mappings.h"
#include "models/formats/sheet/text.h"

#include <QDir>

namespace tuoguan::desk {

namespace {

/// What only `inspect` can take: a file that disagrees with itself, or has rows of a kind that is not known.
void weighFaults(InputFile& file)
{
    for (const Problem& fault : file.faults) {
        if (fault.cause == Cause::UnknownStream) {
            file.warnings.push_back(fault);
            continue;
        }
        file.problems.push_back(fault);
        file.kind = FileKind::Unknown;
    }
    // Kept, a file that is nobody's would look as if it had been booked.
    const auto isNobodys = [](const Problem& warning) { return warning.cause == Cause::UnknownAccount; };
    if (file.firstDays.empty() && file.problems.empty() && std::ranges::any_of(file.warnings, isNobodys)) {
        file.problems = std::exchange(file.warnings, {});
        file.kind = FileKind::Unknown;
    }
}

void fillArrival(Arrival& arrival, InputFile& file, std::string_view bytes)
{
    weighFaults(file);
    Receipt& receipt = arrival.receipt;
    receipt.kind = file.kind;
    receipt.rows = file.rows;
    receipt.hash = store::fileHash(bytes);
    receipt.warnings = inFile(file.warnings, arrival.name);
    receipt.problems = inFile(file.problems, arrival.name);
    if (file.valuation) {
        arrival.product = file.valuation->product;
        std::ranges::copy(inFile(file.valuation->faults, arrival.name), std::back_inserter(receipt.warnings));
    }
    arrival.contents = store::compress(bytes, store::Effort::Least);
    arrival.batches = file.kind == FileKind::Mapping ? std::vector{batchOfMapping(bytes)} : batchesOf(file);
    arrival.accounts = std::move(file.accounts);
    arrival.indexed = std::move(file.indexed);
    for (const auto& [fund, rows] : file.listed)
        arrival.listed[fund] = inFile(rows, arrival.name);
    arrival.funds = std::move(file.funds);
    arrival.reference = std::move(file.reference);
    arrival.instructions = std::move(file.instructions);
    arrival.authorisations = std::move(file.authorisations);
    for (const auto& [fund, problems] : file.problemsByFund)
        arrival.problemsByFund[fund] = inFile(problems, arrival.name);

    arrival.firstDays = std::move(file.firstDays);
    for (const auto& [fund, day] : arrival.firstDays) {
        receipt.firstDay = arrival.firstDays.at("");
        receipt.lastDay = std::max(receipt.lastDay.value_or(day), day);
        if (file.needsBook && !fund.empty())
            receipt.funds.insert(fund);
    }
    for (const Batch& batch : arrival.batches) {
        if (receipt.lastDay)
            receipt.lastDay = std::max(*receipt.lastDay, batch.day);
    }
}

} // namespace

std::vector<Arrival> Arrival::from(const Incoming& file, ReadOptions reading)
{
    std::vector<Arrival> arrivals;
    if (std::optional<Arrival> inPieces = fromLongRegister(file.path)) {
        arrivals.push_back(std::move(*inPieces));
        return arrivals;
    }
    const Checked<std::string> bytes = file.bytes();
    if (!bytes)
        return {{.receipt = {.path = file.path, .problems = bytes.error()}, .name = nameOf(file.path)}};
    reading.path = file.path.toStdString();
    std::vector<InputFile> tables = readInputFiles(*bytes, reading);
    // Each table keeps the whole workbook, and only a register's is guarded.
    if (tables.size() > 1 && std::ranges::any_of(tables, namesHolders, &InputFile::kind))
        tables = {readInputFile(*bytes, reading)};
    for (InputFile& table : tables) {
        const Receipt receipt{.path = file.path, .format = table.format, .sheet = table.sheet, .sender = table.sender};
        Arrival& arrival = arrivals.emplace_back(
            Arrival{.receipt = receipt, .name = receipt.name(), .origin = file, .needsBook = table.needsBook});
        if (!table.needsBook || reading.directory != nullptr)
            fillArrival(arrival, table, *bytes);
    }
    return arrivals;
}

std::string Receipt::name() const
{
    return nameOfPart(nameOf(path), sheet);
}

bool Receipt::needsMapping() const
{
    const auto isMendable = [](const Problem& problem) {
        using enum Cause;
        return std::ranges::count(std::array{Unrecognised, MissingColumn, RepeatedColumn, UnknownWord, InvalidSecurity,
                                             NoFundForRows, UnfamiliarAccount},
                                  problem.cause) > 0;
    };
    return (format == Industry::None || format == Industry::OtherDbf) &&
           (std::ranges::any_of(problems, isMendable) || std::ranges::any_of(warnings, isMendable));
}

void Arrival::refuse(Cause cause, std::string found, std::string expected)
{
    receipt.problems.insert(receipt.problems.begin(), {cause, name, 0, {}, std::move(found), std::move(expected)});
}

void Arrival::warn(Cause cause, std::string found)
{
    receipt.warnings.push_back({cause, name, 0, {}, std::move(found)});
}

Problems problemsIn(const Refusal& refusal)
{
    if (refusal.why != Why::BadInput)
        throw Refusal(refusal);
    return refusal.problems;
}

FundFinder::FundFinder(std::vector<Fund> funds)
{
    for (Fund& fund : funds) {
        std::string code = fund.code;
        m_funds.emplace(std::move(code), std::move(fund));
    }
}

const Fund* FundFinder::withCode(const std::string& code) const
{
    auto found = m_funds.find(code);
    // A spreadsheet drops the leading zeros of a code.
    if (found == m_funds.end() && isDigits(code) && code.size() < 6)
        found = m_funds.find(std::string(6 - code.size(), '0') + code);
    return found == m_funds.end() ? nullptr : &found->second;
}

const Fund* FundFinder::namedBy(const QString& path) const
{
    const std::string name = nameOf(path);
    const auto isEdge = [&](std::size_t at) {
        return at == 0 || at == name.size() || !isLetterOrDigit(name[at - 1]) || !isLetterOrDigit(name[at]);
    };
    for (std::size_t start = 0; start < name.size(); ++start) {
        for (std::size_t end = std::min(name.size(), start + 32); isEdge(start) && end > start; --end) {
            if (const auto found = isEdge(end) ? m_funds.find(name.substr(start, end - start)) : m_funds.end();
                found != m_funds.end())
                return &found->second;
        }
    }
    const auto found = m_funds.find(QFileInfo(path).dir().dirName().toStdString());
    return found == m_funds.end() ? nullptr : &found->second;
}

bool FundFinder::hasManager(const std::string& name) const
{
    return std::ranges::any_of(m_funds, [&](const auto& fund) { return fund.second.manager == name; });
}

const Fund* FundFinder::titled(const std::string& product) const
{
    const Fund* match = nullptr;
    for (const auto& [code, fund] : m_funds) {
        if (product.empty() || (fund.product != product && folded(fund.name) != product))
            continue;
        if (match != nullptr)
            return nullptr;
        match = &fund;
    }
    return match;
}

} // namespace tuoguan::desk
