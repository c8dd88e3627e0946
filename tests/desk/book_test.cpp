#include "bank.h"
#include "models/desk/calendars.h"
#include "models/desk/disk.h"
#include "models/desk/people.h"
#include "models/desk/replay.h"
#include "models/desk/verify.h"

namespace tuoguan::test {

/// The book as a whole: its file, its people, its calendar and its audit chain.
class BookTest : public QObject
{
    Q_OBJECT

private slots:
    void refusesWhatIsNotItsBook()
    {
        Bank bank;
        const QString path = bank.officer.path();
        QCOMPARE(whyNot(desk::Desk::open(bank.files.filePath("none.tgbook"))), Why::NoSuchBook);
        QCOMPARE(whyNot(desk::Desk::open(bank.files.prices(tuesday))), Why::NotABook);
        QCOMPARE(whyNot(desk::startBook(path, "示例银行", {"a", "甲"}, password)), Why::BookExists);
        QCOMPARE(whyNot(desk::trialBook(path)), Why::NotATrialBook);
        store::Database(path).execute("PRAGMA user_version = 9999");
        QCOMPARE(whyNot(desk::Desk::open(path)), Why::NewerBook);
    }

    void letsInOnlyWithThePassword()
    {
        Bank bank;
        desk::Desk visitor = desk::Desk::open(bank.officer.path()).value();
        QCOMPARE(whyNot(visitor.logIn("officer", "another password")), Why::WrongPassword);
        QCOMPARE(whyNot(visitor.logIn("officer' OR '1'='1", password)), Why::WrongPassword);
        QCOMPARE(whyNot(visitor.standIn(Role::Supervisor)), Why::NotAllowed);
        QCOMPARE(whyNot(desk::today(visitor, tue)), Why::NotAllowed);
        QCOMPARE(desk::auditTrail(bank.administrator)->back().action, "login.failed");

        const std::string stored = desk::bytesOf(visitor.path()).value();
        QVERIFY(stored.find("$argon2id$") != stored.npos);
        QVERIFY(stored.find(password) == stored.npos);

        QVERIFY(desk::changeOwnPassword(bank.officer, password, "another password"));
        QVERIFY(visitor.logIn("officer", "another password"));
    }

    void keepsAdministrationApartFromTheBooks()
    {
        Bank bank;
        desk::Progress progress;
        QCOMPARE(whyNot(desk::runDays(bank.administrator, tue, progress)), Why::NotAllowed);
        QCOMPARE(whyNot(desk::addUser(bank.supervisor, {"new", "乙"}, password)), Why::NotAllowed);
        QCOMPARE(whyNot(desk::addUser(bank.administrator, {"OFFICER", "乙"}, password)), Why::LoginTaken);
        QCOMPARE(whyNot(desk::addUser(bank.administrator, {"new", "乙"}, "short")), Why::WeakPassword);
        QCOMPARE(whyNot(desk::changeUser(bank.administrator, {"admin", "甲", Role::Supervisor}, {})), Why::OwnRole);
        QCOMPARE(desk::users(bank.administrator)->size(), 3U);

        QVERIFY(desk::changeUser(bank.administrator, {"officer", "示例经办", Role::Officer, {}, false}, {}));
        QCOMPARE(whyNot(desk::today(bank.officer, tue)), Why::NotAllowed);
    }

    void signsNothingInATrial()
    {
        const Scratch files;
        files.managerTable("F1", tuesday);
        desk::Desk trial = desk::trialBook(files.filePath("trial.tgbook")).value();
        desk::Progress progress;
        QVERIFY(desk::replay(trial, files.dataFolder(), progress));
        const DaySummary day = desk::history(trial, "F1")->at(1);
        QCOMPARE(day.review.verdict, Verdict::Match);
        QCOMPARE(whyNot(desk::submit(trial, day.id, Outcome::Agreed, {})), Why::NotAllowed);
    }

    void letsAnAdministratorImportAYear()
    {
        Bank bank;
        std::vector<Row> rows = desk::calendarRows(shippedCalendar(), 2028);
        rows.at(3) = {{"2028-01-03"}, {"0"}, {"0"}};
        const QString path = bank.files.filePath("2028.xlsx");
        QVERIFY(desk::saveXlsx(path, rows));
        QVERIFY(!desk::calendar(bank.officer)->addDays("2027-12-31"_date, 1));
        QCOMPARE(whyNot(desk::importCalendar(bank.officer, path)), Why::NotAllowed);
        QVERIFY(desk::importCalendar(bank.administrator, path));
        QCOMPARE(desk::calendar(bank.officer)->addDays("2027-12-31"_date, 1).value(), "2028-01-04"_date);
    }

    void keepsTheCalendarOfBookedDays()
    {
        Bank bank;
        bank.work(tuesday);
        std::vector<Row> rows = desk::calendarRows(shippedCalendar(), 2025);
        rows.at(31 + 28 + 4) = {{"2025-03-04"}, {"0"}, {"0"}};
        const QString path = bank.files.filePath("2025.xlsx");
        QVERIFY(desk::saveXlsx(path, rows));
        QCOMPARE(desk::importCalendar(bank.administrator, path).error().problems.at(0).cause,
                 Cause::BookedDayWouldMove);
    }

    void findsWhatWasAltered_data()
    {
        QTest::addColumn<QString>("change");
        QTest::addColumn<QString>("fault");

        const auto row = [](const char* name, const char* change, const char* fault) {
            QTest::newRow(name) << change << fault;
        };
        row("audit record", "UPDATE audit SET login = 'admin' WHERE action = 'fund.take_on'", "audit_chain");
        row("audit record gone", "DELETE FROM audit WHERE id = 3", "audit_chain");
        row("file", "UPDATE file_contents SET bytes = (SELECT bytes FROM file_contents LIMIT 1)", "file");
        row("net assets", "UPDATE days SET net_assets = net_assets + 1 WHERE day = '2025-03-04'", "day");
        row("journal", "UPDATE day_records SET journal = x'00' WHERE day = 3", "day");
        row("signer", "UPDATE decisions SET decided_by = 'admin'", "signature");
    }

    void findsWhatWasAltered()
    {
        QFETCH(QString, change);
        QFETCH(QString, fault);
        Bank bank;
        bank.work(tuesday);
        bank.sign(tue);
        desk::Progress progress;
        QVERIFY(desk::verify(bank.officer, progress)->empty());
        store::Database(bank.officer.path()).execute(change.toStdString());
        QCOMPARE(keyOf(desk::faultKinds, desk::verify(bank.officer, progress)->at(0).kind), fault.toStdString());
    }

    void keepsAUsersTextOutOfPaths()
    {
        const QString name = desk::safeFileName("../甲:乙\\丙");
        QVERIFY2(!name.contains('/') && !name.contains('\\') && !name.contains(':'), qPrintable(name));
        QVERIFY(name.contains("甲"));
    }
};

TEST_SUITE(BookTest)

} // namespace tuoguan::test

#include "book_test.moc"
