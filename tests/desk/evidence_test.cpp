#include "bank.h"
#include "models/demo/demo_book.h"
#include "models/desk/disk.h"
#include "models/desk/funds.h"
#include "models/desk/people.h"
#include "models/formats/correspondence.h"
#include "models/formats/sheet/archive.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/tables/keeping_grids.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace tuoguan::test {
namespace {

/// Someone with the run of the database, whose changes are each undone after they have been looked for.
class Insider
{
public:
    explicit Insider(const QString& book) : db(asAccount(book, "root"))
    {
        db.execute(isOnServer() ? "SET session_replication_role = replica" : "PRAGMA foreign_keys = OFF");
    }

    std::vector<desk::Fault> faultsAfter(const std::string& sql)
    {
        const store::Transaction undone(db, store::Transaction::Mode::Write);
        db.execute(sql);
        desk::Progress progress;
        return desk::faultsIn(db, {}, progress);
    }

    QString toldAfter(const std::string& sql) { return faultsGrid(faultsAfter(sql)).printed(); }

    store::Database db;
};

std::string otherThan(const store::Value& value)
{
    if (value.bound.typeId() == QMetaType::QByteArray)
        return isOnServer() ? "'\\x00'" : "x'00'";
    return "'987654'";
}

std::string memberIn(const std::string& pack, const std::string& name)
{
    return memberOf(pack, Archive::Zip, name).value();
}

/// Makes the pack again with one member changed.
QString repacked(const Scratch& files, const std::string& pack, const std::string& name, const std::string& bytes)
{
    std::vector<std::string> names{"index.json",         "statement.json", "signature.txt",
                                   "public-key.txt",     "inputs/terms",   "inputs/previous-book",
                                   "inputs/adjustments", "day/classes",    "day/review",
                                   "day/book",           "day/journal",    "day/flags"};
    const QJsonDocument index = QJsonDocument::fromJson(memberIn(pack, "index.json").c_str());
    for (qsizetype number = 0; number < index["inputs"].toArray().size(); ++number)
        names.push_back("inputs/" + std::to_string(number));
    for (const QJsonValue original : index["originals"].toArray())
        names.push_back(original.toString().toStdString());
    std::vector<NamedBytes> members;
    members.reserve(names.size());
    for (const std::string& one : names)
        members.push_back({one, one == name ? bytes : memberIn(pack, one)});
    desk::required(desk::saveFile(files.filePath("pack.zip"), toZip(members).value()));
    return files.filePath("pack.zip");
}

} // namespace

class EvidenceTest : public QObject
{
    Q_OBJECT

private slots:
    void findsAChangeToAnyColumnOfAnyTable()
    {
        Bank bank;
        bank.fillEveryTable();
        Insider insider(bank.book);
        QCOMPARE(insider.faultsAfter("SELECT 1").size(), 0U);
        for (const std::string& table : store::tablesOf(store::migrations())) {
            store::Record last;
            insider.db.scan("SELECT * FROM " + table + " ORDER BY 1", {},
                            [&](store::Record row) { last = std::move(row); });
            if (table == "accounts" && !isOnServer())
                continue;
            QVERIFY2(!last.empty(), table.c_str());
            const std::string where = " WHERE " + last[0].name + " = '" + last[0].value.bytes() + '\'';
            const auto isNamedAfter = [&](const std::string& sql) {
                return std::ranges::any_of(insider.faultsAfter(sql + where), [&](const desk::Fault& fault) {
                    return table == "audit" || table == "chain_head"
                               ? fault.kind == desk::Fault::Kind::AuditChain
                               : fault.table == table && fault.key == last[0].value.bytes();
                });
            };
            QVERIFY2(isNamedAfter("DELETE FROM " + table), table.c_str());
            for (const store::Column& column : last)
                QVERIFY2(isNamedAfter("UPDATE " + table + " SET " + column.name + " = " + otherThan(column.value)),
                         (table + '.' + column.name).c_str());
        }
    }

    void namesWhatWasDone()
    {
        Bank bank;
        bank.work(tuesday);
        Insider insider(bank.book);
        VERIFY_SHOWS(insider.toldAfter("UPDATE days SET net_assets = net_assets + 1 WHERE id = 3"),
                     "Row 3 of table days (F1 2025-03-04) has been altered");
        VERIFY_SHOWS(insider.toldAfter("DELETE FROM audit WHERE id = 3"), "Audit record 3 has been removed");
        VERIFY_SHOWS(insider.toldAfter("INSERT INTO settings VALUES ('idle_minutes', '999')"),
                     "idle_minutes of table settings was not put there");
        VERIFY_SHOWS(insider.toldAfter("DROP TABLE rulings"), "table rulings has been removed");
        const store::Transaction undone(insider.db, store::Transaction::Mode::Write);
        insider.db.execute("UPDATE audit SET id = -id WHERE id IN (4, 5)");
        const QString swapped = insider.toldAfter("UPDATE audit SET id = 9 + id WHERE id < 0");
        VERIFY_SHOWS(swapped, "Audit record 4 has been altered or moved");
        VERIFY_SHOWS(swapped, "Audit record 5 has been altered or moved");
    }

    void doesNotSealAnOutsideChangeAlongWithItsOwn()
    {
        Bank bank;
        Insider(bank.book).db.execute("UPDATE funds SET name = '别的名字' WHERE code = 'F2'");
        bank.work(tuesday);
        QCOMPARE(bank.faults().at(0).key, "F2");
    }

    /// As by someone who has this program's code, and no supervisor's password.
    void findsASignedDayRewrittenUnderASoundChain()
    {
        Bank bank;
        bank.work(tuesday);
        bank.sign(tue);
        Insider insider(bank.book);
        store::Transaction forgery(insider.db, store::Transaction::Mode::Write);
        insider.db.update("days", {{"net_assets", "7349900.00"_cny}}, "id = ?", {3});
        desk::Work{insider.db}.audit("day.run", "F1");
        forgery.commit();
        QCOMPARE(bank.faults().size(), 1U);
        VERIFY_SHOWS(describe(bank.faults().at(0)), "The signature on F1 2025-03-04");
        QVERIFY(!desk::proveDay(bank.officer, "F1", tue)->holds());
        QVERIFY(!desk::confirmations(bank.officer, tue, tue)->at(0).isAsSigned);
    }

    void findsAChainCutShortByTheHeadsKeptElsewhere()
    {
        Bank bank;
        desk::Progress progress;
        const desk::Backup early = desk::backUp(bank.administrator, progress, bank.files.filePath("elsewhere")).value();
        bank.work(tuesday);
        bank.sign(tue);
        const ChainHead printed = desk::headIn(desk::confirmations(bank.officer, tue, tue)->at(0).chainHead).value();
        QVERIFY(desk::verify(bank.officer, progress, {printed})->empty());
        desk::Desk shortened = desk::Desk::open(early.path).value();
        QVERIFY(desk::verify(shortened, progress)->empty());
        QCOMPARE(desk::verify(shortened, progress, {printed})->at(0).kind, desk::Fault::Kind::Head);

        // The last record seals no row, so only the backup's head can show that it was there.
        QVERIFY(bank.officer.logIn("officer", password));
        const ChainHead kept = desk::backUp(bank.administrator, progress)->head;
        Insider insider(bank.book);
        insider.db.execute("DELETE FROM audit WHERE id >= ?", {kept.id});
        insider.db.execute("UPDATE chain_head SET (id, hash) = (SELECT id, hash FROM audit ORDER BY id DESC LIMIT 1)");
        QCOMPARE(bank.faults().size(), 1U);
        QCOMPARE(bank.faults().at(0).subject, kept.text());
        QCOMPARE(desk::backUp(bank.administrator, progress)->faults, 1U);
    }

    void provesADayFromTheInputsItWasSignedWith()
    {
        Bank bank;
        bank.work(tuesday);
        QCOMPARE(whyNot(desk::proveDay(bank.officer, "F1", tue)), Why::NotSigned);
        bank.import({bank.files.write("names.csv", "security,name,kind,issuer\n609001.SH,新名称,stock,甲公司\n")});
        bank.run(tue);
        bank.sign(tue);
        bank.import({bank.files.write("late.csv", "date,security,price\n2025-03-04,609001.SH,99\n")});
        const desk::DayProof proof = desk::proveDay(bank.officer, "F1", tue).value();
        QVERIFY2(proof.holds(), qPrintable(proofGrid(proof).printed()));
        QCOMPARE(proof.netAssetsAgain, "7349800.00"_cny);
        QCOMPARE(std::ranges::max(proof.files).second,
                 store::fileHash(desk::bytesOf(bank.files.prices(tuesday)).value()));
    }

    void provesADayWhoseSecuritiesWereWithdrawnAndSentAgain()
    {
        Bank bank;
        const QString securities =
            bank.files.write("securities.csv", "security,name,kind,issuer\n609003.SH,示例化工,stock,丙公司\n");
        bank.import({securities});
        const std::int64_t first = desk::files(bank.officer)->at(0).id;
        bank.import(
            {bank.files.write("trades.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609003.SH,buy,100,5,,0\n"),
             bank.files.write("more.csv", "date,security,price\n2025-03-04,609003.SH,5\n")});
        bank.work(tuesday);
        QVERIFY(desk::withdrawFile(bank.officer, first, "误导入"));
        bank.import({securities});
        QCOMPARE(bank.run(tue).newVersions, 0);
        QVERIFY(desk::approve(bank.supervisor, desk::submit(bank.officer, 3, Outcome::Dissent, "少一笔交易").value()));
        QVERIFY(desk::proveDay(bank.officer, "F1", tue)->holds());
    }

    void provesEverySignedDayOfTheDemo()
    {
        const Scratch files;
        desk::Progress progress;
        QVERIFY(demo::makeDemo(files.path(), {.lastDay = Date(2026, 1, 20), .days = 30, .seed = seed()}, progress));
        desk::Desk auditor = desk::Desk::open(demo::bookIn(files.path())).value();
        QVERIFY(auditor.standIn(Role::Auditor));
        const std::vector<desk::Confirmation> all = desk::confirmations(auditor, {}, Date(2026, 1, 20)).value();
        QCOMPARE(all.size(), 6U * 29);
        for (const desk::Confirmation& one : all) {
            const desk::DayProof proof = desk::proveDay(auditor, one.fund.code, one.summary.day).value();
            QVERIFY2(proof.holds(), qPrintable(verdictOn(proof).text + proofGrid(proof).printed()));
        }
        QVERIFY(desk::verify(auditor, progress)->empty());
    }

    void checksAPackWithNoBook()
    {
        Bank bank;
        bank.import({bank.files.prices(tuesday)});
        bank.work(tuesday);
        bank.sign(tue);
        const std::string pack = desk::evidencePack(bank.officer, "F1", tue).value();
        const auto checked = [&](const std::string& name, const std::string& bytes) {
            const desk::DayProof proof = desk::checkPack(repacked(bank.files, pack, name, bytes)).value();
            return QString("%1%2%3%4")
                .arg(proof.isSigned)
                .arg(proof.hasItsInputs)
                .arg(proof.hasItsBooks)
                .arg(proof.comesOutTheSame);
        };
        QCOMPARE(checked({}, {}), "1111");
        QCOMPARE(checked("statement.json",
                         shown(memberIn(pack, "statement.json")).replace("7349800.00", "7349900.00").toStdString()),
                 "0101");
        QCOMPARE(checked("inputs/0", store::encode(std::vector<Quote>{{tue, "609001.SH", Price::whole(11)}}).bytes),
                 "1010");
        QCOMPARE(checked("files/01-prices-2025-03-04.csv", "date,security,price\n"), "1011");
        QCOMPARE(checked("day/journal", store::encode(Journal()).bytes), "1100");
        QCOMPARE(checked("inputs/terms", "rubbish"), "1000");
        QCOMPARE(whyNot(desk::checkPack(bank.files.prices(tuesday))), Why::NotAPack);

        // The signature is plain Ed25519, which needs none of our code. The prefix makes a key into DER.
        const auto saved = [&](const char* name, const QByteArray& bytes) {
            desk::required(desk::saveFile(bank.files.filePath(name), bytes.toStdString()));
            return bank.files.filePath(name);
        };
        QCOMPARE(
            QProcess::execute(
                "openssl", {"pkeyutl", "-verify", "-rawin", "-pubin", "-keyform", "DER", "-inkey",
                            saved("key", QByteArray::fromHex(
                                             ("302a300506032b6570032100" + memberIn(pack, "public-key.txt")).c_str())),
                            "-sigfile", saved("sig", QByteArray::fromHex(memberIn(pack, "signature.txt").c_str())),
                            "-in", saved("statement", memberIn(pack, "statement.json").c_str())}),
            0);
    }
};

TEST_SUITE(EvidenceTest)

} // namespace tuoguan::test

#include "evidence_test.moc"
