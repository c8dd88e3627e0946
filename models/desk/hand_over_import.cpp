#include "models/desk/approvals.h"
#include "models/desk/batches.h"
#include "models/desk/disk.h"
#include "models/desk/funds.h"
#include "models/desk/hand_over.h"
#include "models/desk/intake.h"
#include "models/desk/proof.h"
#include "models/formats/sheet/archive.h"
#include "models/store/codec.h"
#include "models/store/files.h"
#include "models/store/funds.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace tuoguan::desk {
namespace {

class HandOverPack
{
public:
    /// Throws unless every member is as the manifest says, and its day is proved.
    explicit HandOverPack(const QString& path) : name(nameOf(path)), bytes(required(bytesOf(path, largestPack)))
    {
        manifest = QJsonDocument::fromJson(QByteArray::fromStdString(member("hand-over.json"))).object();
        require(manifest["format"] == 1 || manifest["format"] == 2, Why::NotAHandOver, name);
        const QJsonObject hashes = manifest["blake2b"].toObject();
        for (auto one = hashes.begin(); one != hashes.end(); ++one)
            require(store::fileHash(member(one.key().toStdString())) == one->toString().toStdString(),
                    Why::NotAHandOver, name);
        proof = required(checkPack(path));
        require(proof.holds(), Why::NotAHandOver, name);
    }

    [[nodiscard]] std::string member(const std::string& path) const
    {
        try {
            return memberOf(bytes, Archive::Zip, path).value_or("");
        } catch (const std::exception&) {
            throw Refusal{Why::NotAHandOver, name};
        }
    }

    [[nodiscard]] std::string text(const char* key) const { return manifest[key].toString().toStdString(); }

    std::string name;
    std::string bytes;
    QJsonObject manifest;
    DayProof proof;
};

/// The terms in force on its day. A template that is not the same as ours becomes the fund's own terms.
Fund fundIn(const HandOverPack& pack, Date day)
{
    const auto basis = store::decode<Basis>({pack.member("inputs/terms")});
    Fund fund{{pack.proof.fund, pack.text("name"), basis.templateName, pack.text("manager"),
               Date::fromIso(pack.text("effective_date"))},
              pack.text("product")};
    for (const auto& [from, overrides] : basis.overrides)
        fund.overrides = from <= day + 1 ? overrides : fund.overrides;
    if (!termsOf(basis.templateName, {}) || templateText(basis.templateName) != basis.termsText)
        fund.overrides.try_emplace(ownTermsKey, basis.termsText);
    return fund;
}

void takeStandingData(Work& work, const HandOverPack& pack, const Fund& fund)
{
    const Source cited{Source::Origin::File, fund.openingFile};
    auto securities = store::decodeCiting<std::vector<Security>>({pack.member("standing/securities")}, cited);
    const Market known = securitiesOf(work.db);
    std::erase_if(securities, [&](const Security& one) { return known.security(one.id) != nullptr; });
    if (!securities.empty())
        store::addBatch(work.db,
                        {.kind = FileKind::Securities, .records = store::encode(securities), .file = fund.openingFile});

    for (const auto& [from, overrides] : store::decode<Basis>({pack.member("inputs/terms")}).overrides) {
        if (from > fund.openingDay + 1)
            ask(work, {.kind = ApprovalKind::Amendment,
                       .fund = fund.code,
                       .day = from,
                       .amendment = overrides,
                       .reason = pack.name});
    }

    using Files = std::vector<std::int64_t>;
    const limits::Records reference =
        store::decode<std::pair<limits::Records, Files>>({pack.member("standing/reference")}).first;
    if (reference.firstDay())
        ask(work,
            {.kind = ApprovalKind::ReferenceData, .day = work.today(), .reason = pack.name, .records = reference});
    for (const safekeeping::Filing& filing :
         store::decode<std::pair<std::vector<safekeeping::Filing>, Files>>({pack.member("standing/records")}).first)
        ask(work, {.kind = ApprovalKind::Filing,
                   .fund = fund.code,
                   .day = fund.openingDay + 1,
                   .reason = pack.name,
                   .filings = {{filing.record}}});
}

void takeRegisters(Desk& desk, const HandOverPack& pack)
{
    const QTemporaryDir folder;
    for (const QString& name : pack.manifest["blake2b"].toObject().keys()) {
        if (name.startsWith("registers/"))
            required(saveFile(folder.filePath(safeFileName(QFileInfo(name).completeBaseName()) + ".csv"),
                              pack.member(name.toStdString())));
    }
    Progress unseen;
    for (const Receipt& receipt : required(importFiles(desk, {folder.path()}, unseen))) {
        if (!receipt.problems.empty())
            throw Refusal{Why::BadInput, {}, receipt.problems};
        require(receipt.kind == FileKind::Register && receipt.funds == std::set{pack.proof.fund}, Why::NotAHandOver,
                pack.name);
    }
}

} // namespace

Result<Fund> importHandOver(Desk& desk, const QString& path)
{
    return desk.write(Right::Operate, [&](Work& work) {
        require(work.user.funds.empty(), Why::NotAllowed);
        const HandOverPack pack(path);
        const Date day = required(Date::fromIso(pack.proof.day));
        const StoredFile file{.name = pack.name,
                              .kind = FileKind::HandOver,
                              .hash = store::fileHash(pack.bytes),
                              .firstDay = day,
                              .lastDay = day,
                              .imported = work.stamp,
                              .funds = {pack.proof.fund}};
        Fund fund = fundIn(pack, day);
        fund.openingFile = store::addFile(work.db, file, store::compress(pack.bytes));
        work.audit("file.import", file.name, file.hash);
        const Source cited{Source::Origin::File, fund.openingFile};
        DayEnd opening{store::decodeCiting<Book>({pack.member("day/book")}, cited)};
        opening.journal.push_back({day, EntryKind::Opening, pack.proof.custodian, cited, opening.book.trialBalance()});
        requireNewCode(work.db, fund.code);
        startBooks(work, fund, store::PackedDay::of(fund.code, 1, opening, {}));
        takeStandingData(work, pack, fund);
        takeRegisters(desk, pack);
        return fund;
    });
}

} // namespace tuoguan::desk
