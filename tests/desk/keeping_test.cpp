#include "bank.h"
#include "models/desk/backups.h"
#include "models/desk/breaks.h"
#include "models/desk/disk.h"
#include "models/desk/instructions.h"
#include "models/desk/people.h"
#include "models/desk/proof.h"

#include <QDir>

namespace tuoguan::test {
namespace {

bool isPrivate(const QString& path)
{
    return QFile::exists(path) && !QFile::permissions(path).testAnyFlags(QFile::ReadGroup | QFile::WriteGroup |
                                                                         QFile::ReadOther | QFile::WriteOther);
}

std::vector<std::string_view> stepsWith(std::string_view next)
{
    std::vector<std::string_view> steps(store::migrations().begin(), store::migrations().end());
    steps.push_back(next);
    return steps;
}

QString formatBook(std::size_t version)
{
    return QString(PROJECT_FOLDER "/tests/desk/books/format-%1.zst").arg(version);
}

} // namespace

/// Backups, formats and retention.
class KeepingTest : public QObject
{
    Q_OBJECT

private slots:
    void backsUpAndRestoresWithoutOverwriting()
    {
        Bank bank;
        bank.work(tuesday);
        bank.sign(tue);
        desk::Progress progress;
        const desk::Backup made = desk::backUp(bank.administrator, progress).value();
        QCOMPARE(made.faults, 0U);
        QCOMPARE(desk::backups(bank.supervisor)->newestFirst.at(0).head, made.head);
        QVERIFY(isPrivate(made.path) && (isOnServer() || isPrivate(bank.book)));
        QCOMPARE(whyNot(desk::Desk::open(made.path)->logIn("officer", password)), Why::IsBackup);
        bank.work(wednesday);
        QVERIFY(desk::backUp(bank.administrator, progress));

        QCOMPARE(whyNot(desk::restore(made.path, bank.book, progress)), Why::BookExists);
        const QString again = bank.files.book("again");
        QVERIFY(desk::restore(made.path, again, progress));
        desk::Desk restored = desk::Desk::open(asAccount(again, "desk")).value();
        QVERIFY(restored.logIn("supervisor", password));
        QCOMPARE(desk::history(restored, "F1")->back().netAssets, "7349800.00"_cny);
        QVERIFY(desk::proveDay(restored, "F1", tue)->holds());
        QVERIFY(desk::verify(restored, progress)->empty());
    }

    void refusesADamagedBackupUnlessTold()
    {
        Bank bank;
        desk::Progress progress;
        const QString backup = desk::backUp(bank.administrator, progress)->path;
        store::Database(backup).execute("UPDATE funds SET name = 'x'");
        const QString again = bank.files.book("again");
        QCOMPARE(whyNot(desk::restore(backup, again, progress)), Why::BackupHasFaults);
        QCOMPARE(whyNot(desk::Desk::open(again)), Why::NoSuchBook);
        QVERIFY(desk::restore(backup, again, progress, desk::OnFaults::Restore));
        QVERIFY(QFile::resize(backup, 20'000));
        QCOMPARE(whyNot(desk::restore(backup, bank.files.book("third"), progress)), Why::Storage);

        store::Database root(asAccount(bank.book, "root"));
        root.execute(isOnServer() ? "SET session_replication_role = replica" : "PRAGMA foreign_keys = OFF");
        root.execute("DELETE FROM files WHERE id = 1");
        QCOMPARE(desk::backUp(bank.administrator, progress)->faults, 1U);
    }

    void backsUpOnceADayAndThinsOut()
    {
        Bank bank;
        QVERIFY(desk::changeSettings(bank.administrator, {15, bank.files.path()}));
        desk::Progress progress;
        for (Date day(2025, 1, 29); day <= Date(2025, 2, 10); ++day) {
            bank.officer.setClock([day] { return day.iso() + " 08:30:00"; });
            QVERIFY(desk::backUpIfDue(bank.officer, progress).value());
            QVERIFY(!desk::backUpIfDue(bank.officer, progress).value());
        }
        QStringList kept;
        const desk::Backups all = desk::backups(bank.administrator).value();
        for (const desk::Backup& one : all.newestFirst) {
            if (one.bytes > 0)
                kept << QString::fromStdString(one.at.substr(5, 5));
        }
        QCOMPARE(kept.join(' '), "02-10 02-09 02-08 02-07 02-06 02-05 02-04 02-01 01-29");
        QCOMPARE(all.newestFirst.size(), 13U);
    }

    void migratesInOneTransactionAfterABackup()
    {
        Bank bank;
        QVERIFY(desk::changeSettings(bank.administrator, {15, bank.files.path()}));
        const std::string column = "ALTER TABLE funds ADD COLUMN colour TEXT";
        QCOMPARE(whyNot(desk::Desk::open(bank.book, stepsWith(column + "; no such statement"))), Why::Storage);
        QVERIFY(desk::Desk::open(bank.book));
        if (isOnServer())
            QCOMPARE(whyNot(desk::Desk::open(bank.officer.address(), stepsWith(column))), Why::NeedsOwner);

        QVERIFY(desk::Desk::open(bank.book, stepsWith(column)));
        QCOMPARE(bank.faults().size(), 0U);
        QCOMPARE(whyNot(desk::Desk::open(bank.book)), Why::NewerBook);
        // Nor may a desk that was open all along go on writing.
        QCOMPARE(whyNot(bank.officer.logIn("officer", password)), Why::NewerBook);
        desk::Progress progress;
        QVERIFY(desk::restore(desk::backups(bank.administrator)->newestFirst.at(0).path, bank.files.book("before"),
                              progress));
    }

    /// With TUOGUAN_WRITE_FORMAT set, it first writes the latest format's book.
    void opensABookOfEachFormat()
    {
        if (qEnvironmentVariableIsSet("TUOGUAN_WRITE_FORMAT") && !isOnServer()) {
            Bank bank;
            bank.fillEveryTable();
            QVERIFY(desk::saveFile(formatBook(store::migrations().size()),
                                   store::compress(desk::bytesOf(bank.book).value()).bytes));
        }
        for (std::size_t version = 1; version <= store::migrations().size(); ++version) {
            const Scratch files;
            desk::Progress progress;
            const QString file = files.filePath("old.tgbook");
            const QString book = files.book("old");
            QVERIFY(desk::saveFile(file, store::decompress({desk::bytesOf(formatBook(version)).value()})));
            if (isOnServer())
                QVERIFY(desk::restore(file, book, progress));
            desk::Desk old = desk::Desk::open(book).value();
            QVERIFY(desk::verify(old, progress)->empty());
            QVERIFY(old.logIn("supervisor", password));
            QCOMPARE(desk::dayView(old, "F1", tue)->books.book.netAssets(), "7349800.00"_cny);
            QVERIFY(desk::proveDay(old, "F1", tue)->holds());
            // The same table, saved again, changes nothing of the signed day.
            const QString table = files.write("F1-20250304.csv", tuesday.table() + '\n');
            QCOMPARE(desk::importFiles(old, {table}, progress)->at(0).warnings.size(), 0U);
            QCOMPARE(desk::noticeCase(old, 1)->notice.number, "托管纠字〔2025〕1号");
            QCOMPARE(desk::instructionCase(old, 1)->line.authority->limit, "10000000"_cny);
            QCOMPARE(desk::openBreaks(old, "F1")->at(0).finding.theirs.amount, "6299999"_cny);
            QVERIFY(desk::importFiles(old, {files.prices(wednesday)}, progress) && desk::runDays(old, wed, progress));
            QCOMPARE(desk::history(old, "F1")->back().netAssets, "7319598.64"_cny);
        }
    }

    void readsEachAgreementsRetention()
    {
        const auto rule = [](const char* name, RecordKind kind) { return termsOf(name, {})->retention.at(kind); };
        QCOMPARE(rule("bond-two-windows", RecordKind::Books).keptThrough(tue, {}), "2040-03-04"_date);
        QCOMPARE(rule("bond-two-windows", RecordKind::Registers).keptThrough(tue, {}), "2045-03-04"_date);
        QCOMPARE(rule("mixed-one-year", RecordKind::Books).keptThrough(tue, {}), "2045-03-04"_date);
        QVERIFY(!rule("bond-half-year", RecordKind::Contracts).keptThrough(tue, {}));
        QCOMPARE(rule("bond-half-year", RecordKind::Contracts).keptThrough(tue, "2030-06-28"_date), "2045-06-28"_date);
    }
};

TEST_SUITE(KeepingTest)

} // namespace tuoguan::test

#include "keeping_test.moc"
