#include "models/desk/arrival.h"
#include "models/desk/funds.h"
#include "models/desk/parallel.h"
#include "models/formats/terms_file.h"
#include "models/store/codec.h"
#include "models/store/files.h"
#include "models/store/funds.h"

#include <QDir>

namespace tuoguan::desk {
namespace {

bool isInOpeningFolder(const QString& path)
{
    return isOneOf(QFileInfo(path).dir().dirName().toStdString(), {"opening", "期初"});
}

bool isSameFund(const Particulars& given, const Fund& known)
{
    const auto stands = [&](const auto& term) {
        const auto found = known.overrides.find(term.first);
        return found != known.overrides.end() && found->second == term.second;
    };
    return given.name == known.name && given.templateName == known.templateName && given.manager == known.manager &&
           std::ranges::all_of(given.overrides, stands);
}

/// A template that does not ship is a terms file beside the funds table, or in a folder terms/ there.
Problems addOwnTerms(Particulars& fund, const QString& fundsTable)
{
    const QString name = QFileInfo(QString::fromStdString(fund.templateName)).fileName().remove(".toml") + ".toml";
    for (const QString folder : {"terms/", ""}) {
        const QString path = QFileInfo(fundsTable).dir().filePath(folder + name);
        if (termsOf(fund.templateName, {}) || !QFileInfo::exists(path))
            continue;
        const Checked<std::string> text = termsTextAt(path);
        if (!text)
            return text.error();
        fund.overrides[ownTermsKey] = *text;
    }
    return {};
}

/// A row of the funds table.
struct Newcomer
{
    Particulars* fund = nullptr;
    Arrival* table = nullptr;
    std::optional<Fund> known;
    Problems problems;
    std::optional<Opening> opening;

    /// Any other table is read again, to be refused in the words that a single fund's would be.
    [[nodiscard]] bool isReady() const
    {
        return !known && problems.empty() && table != nullptr && table->receipt.kind == FileKind::Valuation &&
               table->receipt.problems.empty() && table->receipt.sheet.empty() && table->batches.size() == 1;
    }

    [[nodiscard]] Opening opened(std::int64_t fileId) const
    {
        return openingFrom(*fund,
                           {table->name, table->receipt.hash, table->contents,
                            store::decode<ValuationTable>(table->batches[0].records)},
                           fileId);
    }
};

/// On all cores, with the ids that their files will have unless one of them is refused.
void openAhead(std::vector<Newcomer>& all, std::int64_t firstId)
{
    std::vector<Newcomer*> ready;
    for (Newcomer& one : all) {
        if (one.isReady())
            ready.push_back(&one);
    }
    inParallel(ready.size(), [&](std::size_t index) {
        // A refusal comes again in its turn.
        std::ignore =
            guarded([&] { ready[index]->opening = ready[index]->opened(firstId + static_cast<std::int64_t>(index)); });
    });
}

Problems admit(Desk& desk, Work& work, Newcomer& one)
{
    const std::string& code = one.fund->code;
    if (one.known) {
        const bool sameOpening = one.table == nullptr ||
                                 one.table->receipt.hash == required(store::file(work.db, one.known->openingFile)).hash;
        if (sameOpening && isSameFund(*one.fund, *one.known))
            return {};
        return {{.cause = Cause::FundAlreadyTakenOn, .found = code}};
    }
    if (one.table == nullptr)
        return {{.cause = Cause::NoOpeningTable, .found = code}};
    one.table->receipt.funds.insert(code);
    const auto open = [&](std::int64_t fileId) {
        return one.opening && one.opening->fund.openingFile == fileId ? std::move(*one.opening) : one.opened(fileId);
    };
    if (const Result<> taken = one.isReady() ? guarded([&] { takeOnFrom(work, *one.fund, open); })
                                             : takeOn(desk, *one.fund, one.table->receipt.path);
        !taken)
        return problemsIn(taken.error());
    one.table->batches = {};
    std::string().swap(one.table->contents.bytes);
    one.table->receipt.fate = Receipt::Fate::Opened;
    return {};
}

} // namespace

std::set<const Arrival*> takeOnFunds(Work& work, Desk& desk, Arrival& table, std::vector<Arrival>& arrivals)
{
    constexpr std::size_t atOnce = 100;
    std::map<std::string, Arrival*> byStem;
    for (Arrival& arrival : arrivals) {
        const std::string stem = QFileInfo(arrival.receipt.path).completeBaseName().toStdString();
        if (isInOpeningFolder(arrival.receipt.path) || !byStem.contains(stem))
            byStem[stem] = &arrival;
    }
    std::map<std::string, Fund> known = byCode(store::funds(work.db));

    std::set<const Arrival*> used;
    for (std::size_t first = 0; first < table.funds.size(); first += atOnce) {
        std::vector<Newcomer> some;
        for (Particulars& fund : std::span(table.funds).subspan(first, std::min(atOnce, table.funds.size() - first))) {
            some.push_back({&fund, byStem[fund.code],
                            known.contains(fund.code) ? std::optional(known[fund.code]) : std::nullopt,
                            addOwnTerms(fund, table.receipt.path)});
        }
        openAhead(some, store::nextFileId(work.db));
        for (Newcomer& one : some) {
            if (one.problems.empty() && !one.known)
                used.insert(one.table);
            for (Problem& problem : one.problems.empty() ? admit(desk, work, one) : one.problems) {
                if (problem.file.empty()) {
                    problem.file = table.name;
                    problem.row = one.fund->row;
                }
                table.receipt.problems.push_back(std::move(problem));
            }
            table.receipt.funds.insert(one.fund->code);
        }
    }
    return used;
}

} // namespace tuoguan::desk
