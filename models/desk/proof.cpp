#include "models/desk/proof.h"

#include "models/desk/batches.h"
#include "models/desk/disk.h"
#include "models/desk/fund_run.h"
#include "models/desk/signed_statement.h"
#include "models/formats/correspondence.h"
#include "models/formats/sheet/archive.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/files.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace tuoguan::desk {
namespace {

/// A day is proved from its pack's members, whether they come from the book or from a zip.
using Members = std::function<std::string(const std::string& name)>;

constexpr int packFormat = 2; // It differs from 1 only in how its records are encoded.
const std::array<std::pair<std::string, store::Blob store::PackedDay::*>, 5> dayParts{
    {{"day/classes", &store::PackedDay::classes},
     {"day/review", &store::PackedDay::review},
     {"day/book", &store::PackedDay::book},
     {"day/journal", &store::PackedDay::journal},
     {"day/flags", &store::PackedDay::flags}}};

std::string textAt(const QJsonValue& object, const char* key)
{
    return object[key].toString().toStdString();
}

Approval signOffOn(Work& work, const std::string& fund, Date date)
{
    const DaySummary summary =
        required(store::firstOf(store::days(work.db, work.fund(fund).code, date, date)), date.iso());
    const std::optional<Approval> signOff = store::signOffOf(work.db, summary.id);
    require(signOff && signOff->state == ApprovalState::Approved, Why::NotSigned, date.iso());
    return *signOff;
}

std::vector<NamedBytes> membersOf(Work& work, const Approval& signOff)
{
    const Signature signature = required(store::signatureOn(work.db, signOff.id));
    const Manifest manifest = required(signature.inputs);
    std::vector<NamedBytes> members{{"statement.json", signature.statement},
                                    {"signature.txt", signature.signature},
                                    {"public-key.txt", signature.publicKey},
                                    {"inputs/terms", store::keptContents(work.db, manifest.basis).bytes},
                                    {"inputs/previous-book", store::bookOf(work.db, manifest.previousDay).bytes},
                                    {"inputs/adjustments", manifest.adjustments}};
    const store::PackedDay day = store::packedDay(work.db, signOff.dayVersion.value());
    for (const auto& [name, part] : dayParts)
        members.push_back({name, (day.*part).bytes});

    std::set<std::string> ofTheDay;
    for (const QJsonValue file : statementIn(signature)["files"].toArray())
        ofTheDay.insert(textAt(file, "blake2b"));
    QJsonArray batches;
    QJsonArray originals;
    for (const std::int64_t id : manifest.batches) {
        const Batch batch = required(store::batch(work.db, id));
        members.push_back({"inputs/" + std::to_string(batches.size()), batch.records.bytes});
        batches.append(QJsonObject{{"kind", static_cast<int>(batch.kind)},
                                   {"date", batch.day.iso().c_str()},
                                   {"file", batch.fileName.c_str()},
                                   {"blake2b", batch.fileHash.c_str()}});
        const StoredFile file = required(store::file(work.db, batch.file));
        if (ofTheDay.erase(file.hash) > 0 && file.funds.size() <= 1) {
            const QString name = "files/" + numberedFileName(static_cast<std::size_t>(originals.size()) + 1, file.name);
            originals.append(name);
            members.push_back({name.toStdString(), store::contentsOf(work.db, file)});
        }
    }
    const QJsonObject index{{"format", packFormat}, {"inputs", batches}, {"originals", originals}};
    members.push_back({"index.json", QJsonDocument(index).toJson().toStdString()});
    return members;
}

std::pair<DayEnd, Review> runAgain(const Members& member, const std::vector<Batch>& batches)
{
    const auto basis = store::decode<Basis>({member("inputs/terms")});
    TermsHistory terms;
    for (auto [from, overrides] : basis.overrides) {
        overrides.try_emplace(ownTermsKey, basis.termsText);
        terms.add(from, required(termsOf(basis.templateName, overrides)));
    }
    Calendar calendar;
    for (const CalendarYear& year : basis.calendar)
        calendar.add(year);
    const Market market = marketFrom(batches);
    Activity activity = activityFrom(batches);
    setAdjustments(store::decode<Activity>({member("inputs/adjustments")}), activity);
    const DayInputs inputs{activity, market, terms, calendar, basis.manager, basis.custodian};
    auto previous = store::decode<Book>({member("inputs/previous-book")});
    if (previous.date == basis.overrides.at(0).first)
        previous = required(withOpenItems(previous, inputs));
    const DayEnd day = required(runDayEnd(previous, inputs));
    const Batch* table = managerTableIn(batches, day.book.date);
    return {day, reviewAgainst(table, previous, day, inputs)};
}

void compare(const Members& member, const QJsonObject& statement, const QJsonObject& index, DayProof& proof)
{
    std::vector<Batch> batches;
    for (const QJsonValue one : index["inputs"].toArray()) {
        const std::string records = member("inputs/" + std::to_string(batches.size()));
        batches.push_back({.kind = static_cast<FileKind>(one["kind"].toInt()),
                           .day = required(Date::fromIso(textAt(one, "date"))),
                           .records = {records},
                           .id = std::ssize(batches),
                           .fileName = textAt(one, "file"),
                           .fileHash = textAt(one, "blake2b"),
                           .hash = store::fileHash(records)});
    }
    const auto isNamed = [&](const QJsonValue& original) {
        return std::ranges::count(batches, store::fileHash(member(original.toString().toStdString())),
                                  &Batch::fileHash) > 0;
    };
    const QJsonArray originals = index["originals"].toArray();
    proof.hasItsInputs = store::fileHash(store::decompress({member("inputs/terms")})) == textAt(statement, "terms") &&
                         inputsHash({member("inputs/previous-book")}, member("inputs/adjustments"), batches) ==
                             textAt(statement, "inputs") &&
                         std::all_of(originals.begin(), originals.end(), isNamed);

    store::PackedDay stored;
    for (const auto& [name, part] : dayParts)
        stored.*part = {member(name)};
    const DayEnd books = stored.unpacked();
    stored.summary = store::PackedDay::of(proof.fund, statement["figures"]["version"].toInt(), books, {}).summary;
    proof.hasItsBooks = figuresOf(stored.summary, stored.seal()) == statement["figures"].toObject();

    const auto [again, review] = runAgain(member, batches);
    proof.netAssetsAgain = again.book.netAssets();
    proof.comesOutTheSame = comeOutTheSame(books, store::decode<Review>(stored.review), again, review);
}

DayProof proofOf(const Members& member)
{
    const QJsonObject index = QJsonDocument::fromJson(QByteArray::fromStdString(member("index.json"))).object();
    require(index["format"].toInt() >= 1 && index["format"].toInt() <= packFormat, Why::NotAPack);
    const Signature signature{member("public-key.txt"), member("statement.json"), member("signature.txt")};
    const QJsonObject statement = statementIn(signature);
    DayProof proof{textAt(statement, "custodian"),
                   textAt(statement, "fund"),
                   textAt(statement, "date"),
                   textAt(statement, "signer"),
                   textAt(statement, "signed_at"),
                   textAt(statement, "chain_head"),
                   signature.publicKey,
                   textAt(statement["figures"], "net_assets")};
    for (const QJsonValue file : statement["files"].toArray())
        proof.files.emplace_back(textAt(file, "name"), textAt(file, "blake2b"));
    proof.isSigned = store::isSignedBy(signature.publicKey, signature.statement, signature.signature);
    // What cannot be read or run leaves the later checks failed.
    try {
        compare(member, statement, index, proof);
    } catch (const Refusal&) {
    } catch (const std::exception&) {
    }
    return proof;
}

} // namespace

Result<DayProof> proveDay(Desk& desk, const std::string& fund, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Approval signOff = signOffOn(work, fund, day);
        const std::vector<NamedBytes> members = membersOf(work, signOff);
        DayProof proof = proofOf(
            [&](const std::string& name) { return std::ranges::find(members, name, &NamedBytes::name)->bytes; });
        // A pack has the day's records, and the book has its totals in columns besides.
        proof.hasItsBooks &=
            vouchesFor(work.db, required(store::signatureOn(work.db, signOff.id)), signOff, signOff.decided.by);
        return proof;
    });
}

std::vector<NamedBytes> evidenceOf(Work& work, const std::string& fund, Date day)
{
    return membersOf(work, signOffOn(work, fund, day));
}

Result<std::string> evidencePack(Desk& desk, const std::string& fund, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        std::optional<std::string> pack = toZip(evidenceOf(work, fund, day));
        require(pack.has_value(), Why::CannotWrite, "zip");
        return std::move(*pack);
    });
}

Result<DayProof> checkPack(const QString& path)
{
    try {
        const std::string pack = required(bytesOf(path, largestPack));
        return proofOf([&](const std::string& name) { return memberOf(pack, Archive::Zip, name).value_or(""); });
    } catch (const Refusal& refusal) {
        if (refusal.why == Why::BadInput)
            return tl::unexpected(refusal);
    } catch (const std::exception&) {
        // It is no zip, or a damaged one.
    }
    return tl::unexpected(Refusal{Why::NotAPack, nameOf(path)});
}

} // namespace tuoguan::desk
