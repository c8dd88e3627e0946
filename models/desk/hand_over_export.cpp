#include "domain/money/exact.h"
#include "models/desk/approvals.h"
#include "models/desk/batches.h"
#include "models/desk/disk.h"
#include "models/desk/distributions.h"
#include "models/desk/filings.h"
#include "models/desk/hand_over.h"
#include "models/desk/holders.h"
#include "models/desk/proof.h"
#include "models/desk/reference.h"
#include "models/formats/sheet/sheet_writer.h"
#include "models/formats/valuation/valuation_file.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/files.h"
#include "models/store/instructions.h"
#include "models/store/notices.h"
#include "models/store/supervision.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace tuoguan::desk {
namespace {

using PackMembers = std::vector<NamedBytes>;

void addTable(PackMembers& members, const std::string& name, const char* headings, const std::vector<Row>& rows)
{
    members.push_back({"history/" + name + ".csv", std::string("\xEF\xBB\xBF") + headings + toDelimited(rows)});
}

Cell cellFor(const std::optional<Date>& day)
{
    return {day ? day->iso() : ""};
}

void addBooks(store::Database& db, const Fund& fund, Date last, PackMembers& members)
{
    std::vector<Row> navs;
    std::vector<Row> entries;
    for (const DaySummary& day : store::days(db, fund.code, Date(), last)) {
        for (const ShareClass& one : day.classes)
            navs.push_back({{day.day.iso()},
                            {one.letter},
                            {one.units.text(2), true},
                            {one.netAssets.text(), true},
                            {one.nav ? one.nav->text(day.navDecimals) : "", true},
                            {one.incomeText(), true}});
        const DayEnd books = store::packedDay(db, day.id).unpacked();
        for (int number = 0; const Entry& entry : books.journal) {
            const std::string voucher = day.day.compact() + '-' + std::to_string(++number);
            for (const Posting& posting : entry.postings)
                entries.push_back({{entry.date.iso()},
                                   {voucher},
                                   {entry.subject},
                                   {posting.account.printed()},
                                   {posting.amount.text(), true},
                                   {entry.quantity.isZero() ? "" : entry.quantity.text(0), true},
                                   {entry.price ? entry.price->text(2) : "", true}});
        }
        addTable(members, "valuation/" + day.day.compact(), "", valuationRows(books.book, fund.manager, fund.name));
        const std::optional<Approval> signOff = store::signOffOf(db, day.id);
        if (const auto signature = signOff && signOff->state == ApprovalState::Approved
                                       ? store::signatureOn(db, signOff->id)
                                       : std::nullopt) {
            members.push_back({"history/signed/" + day.day.compact() + ".json", signature->statement});
            members.push_back({"history/signed/" + day.day.compact() + ".txt",
                               signature->publicKey + '\n' + signature->signature + '\n'});
        }
    }
    addTable(members, "nav", "日期,份额类别,份额,资产净值,份额净值,万份收益\n", navs);
    addTable(members, "journal", "日期,凭证号,对象,科目,借方为正金额,数量,价格\n", entries);
}

void addSupervision(store::Database& db, const std::string& fund, PackMembers& members)
{
    std::vector<Row> breaches;
    for (const StoredBreach& one : store::breachesSince(db, fund, Date())) {
        if (!one.withdrawn)
            breaches.push_back({{one.item},
                                {one.group},
                                {one.firstDay.iso()},
                                {one.isActive() ? "主动" : "被动"},
                                cellFor(one.cureBy()),
                                cellFor(one.curedOn)});
    }
    addTable(members, "breaches", "条款,对象,首日,成因,调整期限,纠正日\n", breaches);
    std::vector<Row> notices;
    for (const NoticeLine& one : store::noticeLines(
             db,
             {.first = notices::Standing::Sent, .last = notices::Standing::Closed, .most = INT32_MAX, .funds = {fund}}))
        notices.push_back({{one.number},
                           {one.title},
                           {one.opened.iso()},
                           cellFor(one.deadline),
                           {one.standing == notices::Standing::Closed ? "是" : "否"}});
    addTable(members, "notices", "文号,标题,日期,期限,已结案\n", notices);
    std::vector<Row> instructions;
    for (const StoredInstruction& one : store::instructionsSince(db, fund, Date()))
        instructions.push_back({{one.id},
                                {one.received.text()},
                                {one.purpose},
                                {one.amount ? one.amount->text() : "", true},
                                {one.payeeName},
                                {one.payeeAccount},
                                {one.sender},
                                cellFor(one.handling.isExecuted() ? one.handling.paidOn : std::nullopt)});
    addTable(members, "instructions", "指令编号,收到时间,用途,金额,收款户名,收款账号,发送人,划款日\n", instructions);
}

/// A file with other funds' rows stays with us: the journal has this fund's.
void addFilesAndRegisters(store::Database& db, const std::string& fund, Date last, PackMembers& members)
{
    for (const StoredFile& file : store::files(db)) {
        if (!file.withdrawn && file.funds == std::set{fund} && file.kind != FileKind::Register)
            members.push_back({"papers/" + numberedFileName(static_cast<std::size_t>(file.id), file.name).toStdString(),
                               store::contentsOf(db, file)});
    }
    for (const auto& [day, stored] : currentRegisters(db, fund)) {
        if (day > last)
            break;
        members.push_back({"registers/" + fund + '-' + day.compact() + ".csv"});
        writeRegister(db, {stored, false}, {}, [&](const std::string& text) { members.back().bytes += text; });
    }
}

/// What the next custodian's day-end and limits need, and it may not have.
void addStandingData(store::Database& db, const Fund& fund, const Book& book, PackMembers& members)
{
    const Market market = securitiesOf(db);
    std::set<std::string> subjects{fund.code};
    std::vector<Security> securities;
    const auto take = [&](const SecurityId& id) {
        const Security* security = market.security(id);
        if (subjects.insert(id).second && security != nullptr) {
            securities.push_back(*security);
            subjects.insert(security->issuer);
        }
    };
    std::vector<const Book*> pockets{&book};
    for (const SidePocket& pocket : book.sidePockets)
        pockets.push_back(&pocket.book);
    for (const Book* pocket : pockets) {
        for (const auto& [id, position] : pocket->positions) {
            take(id);
            if (const Security* security = market.security(id))
                take(security->underlying);
        }
    }
    for (const Placement& placement : book.placements)
        subjects.insert(placement.counterparty);

    limits::Records own;
    for (const Approval& approved : approvedReference(db)) {
        const auto keep = [&](auto part, const auto& isOwn) {
            std::ranges::copy_if(approved.records.*part, std::back_inserter(own.*part), isOwn);
        };
        keep(&limits::Records::facts, [&](const limits::Fact& one) { return subjects.contains(one.subject); });
        keep(&limits::Records::periods, [&](const limits::Period& one) { return one.fund == fund.code; });
        keep(&limits::Records::consents, [&](const limits::Consent& one) { return one.fund == fund.code; });
        keep(&limits::Records::lists, [&](const limits::NameList& one) {
            return isOneOf(one.owner, {fund.code, fund.manager});
        });
    }
    for (limits::NameList& list : own.lists)
        list.owner = fund.code;

    std::vector<safekeeping::Filing> filings;
    const safekeeping::Register records = registerOf(db, fund.code);
    const auto carry = [&](const auto& all) {
        std::ranges::transform(all, std::back_inserter(filings),
                               [](const auto& one) { return safekeeping::Filing{one}; });
    };
    std::vector<safekeeping::Payee> payees = records.all<safekeeping::Payee>();
    std::erase_if(payees, [](const safekeeping::Payee& one) {
        return one.use == safekeeping::PayeeUse::Blocked || one.use == safekeeping::PayeeUse::CustodyFee;
    });
    carry(payees);
    carry(records.all<ExpensePlan>());
    carry(records.all<Suspension>());
    carry(records.all<safekeeping::Contract>());
    carry(records.all<safekeeping::Broker>());
    carry(records.all<safekeeping::ProductCode>());
    // The next custodian would have the debt without the plan.
    for (const DistributionLine& line : distributionsOf(db, fund)) {
        const bool isOwedOnTheDay =
            line.booked && -book.balance(chart::distributionsPayable) > (*line.booked / 1'000).toFen();
        if (line.request.state == ApprovalState::Approved && line.plan.goesAhead()) {
            require(line.plan.exDay <= book.date && !isOwedOnTheDay, Why::DistributionPending, line.plan.exDay.iso());
            break;
        }
    }

    members.push_back({"standing/securities", store::encode(securities).bytes});
    members.push_back({"standing/reference", store::encode(std::pair(own, std::vector<std::int64_t>())).bytes});
    members.push_back({"standing/records", store::encode(std::pair(filings, std::vector<std::int64_t>())).bytes});
}

} // namespace

Result<> exportHandOver(Desk& desk, const std::string& fund, Date day, const QString& path, const std::string& reason)
{
    const auto pack = [&](Work& work) {
        const Fund stored = work.fund(fund);
        requireReason(reason);
        const auto passesOn = [](const life::Event& one) {
            return one.id.kind == life::Kind::CustodianChange && !one.isAbandoned;
        };
        require(std::ranges::any_of(registerOf(work.db, fund).all<life::Event>(), passesOn), Why::EventNotOpen);
        PackMembers members = evidenceOf(work, fund, day);
        addStandingData(work.db, stored,
                        store::decode<Book>(store::bookOf(work.db, store::days(work.db, fund, day, day).at(0).id)),
                        members);
        addBooks(work.db, stored, day, members);
        addSupervision(work.db, fund, members);
        addFilesAndRegisters(work.db, fund, day, members);
        QJsonObject hashes;
        for (const NamedBytes& member : members)
            hashes[member.name.c_str()] = store::fileHash(member.bytes).c_str();
        const QJsonObject manifest{{"format", 2},
                                   {"name", stored.name.c_str()},
                                   {"manager", stored.manager.c_str()},
                                   {"product", stored.product.c_str()},
                                   {"effective_date", cellFor(stored.effectiveDate).text.c_str()},
                                   {"blake2b", hashes}};
        members.push_back({"hand-over.json", QJsonDocument(manifest).toJson().toStdString()});
        std::optional<std::string> zip = toZip(members);
        require(zip.has_value(), Why::CannotWrite, path.toStdString());
        return std::move(*zip);
    };
    return desk.read(Right::SeeHolders, pack).and_then([&](const std::string& zip) {
        return desk.write(Right::SeeHolders, [&](Work& work) {
            work.audit("fund.hand_over", fund + ' ' + day.iso(), store::fileHash(zip) + ' ' + reason);
            required(saveFile(path, zip));
        });
    });
}

} // namespace tuoguan::desk
