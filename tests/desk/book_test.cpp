#include "bank.h"
#include "models/desk/calendars.h"
#include "models/desk/disk.h"
#include "models/desk/people.h"
#include "models/desk/replay.h"

namespace tuoguan::test {

/// The book as a whole: its file, its kind and its calendar.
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
        const QString other = bank.files.book("other");
        store::Database(other).execute("CREATE TABLE theirs (x TEXT)");
        QCOMPARE(whyNot(desk::Desk::open(other)), Why::NotABook);
        QCOMPARE(whyNot(desk::Desk::open(bank.files.write("long.txt", QString(2'000, 'x')))), Why::NotABook);
    }

    void takesOnTheFundsAroundOneThatIsRefused()
    {
        const Scratch files;
        const QString folder = files.dataFolder();
        files.write("data/funds.csv", "fund,name,template,manager,effective_date,bank_rate\n"
                                      "F1,示例一号,mixed-one-year,示例基金公司,2020-01-02,0\n"
                                      "F3,示例三号,no-such-template,示例基金公司,2020-01-02,0\n"
                                      "F2,示例二号,mixed-one-year,示例基金公司,2020-01-02,0\n");
        files.write("data/opening/F3.csv", monday.table().replace("一号", "三号"));
        desk::Desk trial = desk::trialBook(files.book("trial")).value();
        desk::Progress progress;
        const Problems problems = desk::replay(trial, folder, progress)->problems();
        QCOMPARE(problems.size(), 1U);
        QCOMPARE(std::pair(problems[0].cause, problems[0].row), std::pair(Cause::UnknownTemplate, 3));
        for (const std::string fund : {"F1", "F2"}) {
            const Source cited = desk::dayView(trial, fund, Date(2025, 3, 3))->books.journal.at(0).source;
            QCOMPARE(desk::provenance(trial, cited)->file->name, fund + ".csv");
        }
        QCOMPARE(whyNot(desk::history(trial, "F3")), Why::NotFound);
        QVERIFY(desk::verify(trial, progress)->empty());
    }

    void signsNothingInATrial()
    {
        const Scratch files;
        files.managerTable("F1", tuesday);
        desk::Desk trial = desk::trialBook(files.book("trial")).value();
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
