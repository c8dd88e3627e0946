#include "models/desk/disk.h"
#include "models/desk/instructions.h"
#include "models/desk/replay.h"
#include "models/tables/instruction_grids.h"
#include "paying_bank.h"

namespace tuoguan::test {
class InstructionsTest : public QObject
{
    Q_OBJECT

private slots:
    void keepsEachAgreementsTimes_data()
    {
        QTest::addColumn<QString>("lastInTime");
        QTest::addColumn<QString>("reason");
        // The template, the business and the time to pay by, on Monday 10 March.
        const auto row = [](const char* what, const char* lastInTime, const char* reason) {
            QTest::newRow(what) << lastInTime << reason;
        };
        row("bond-two-windows general", "10 23:59", "after_cutoff");
        row("bond-two-windows general 14:00", "10 14:00", "short_notice");
        row("mixed-one-year general", "10 15:00", "after_cutoff");
        row("mixed-one-year same_day_gross", "10 14:00", "after_cutoff");
        row("mixed-one-year general 14:00", "10 10:30", "short_notice");
        row("mixed-one-year general 10:00", "07 16:00", "short_notice");
        row("bond-annual general", "10 15:00", "after_cutoff");
        row("bond-annual same_day_gross", "10 14:00", "after_cutoff");
        row("bond-annual general 14:00", "10 10:30", "short_notice");
        row("bond-half-year general", "10 15:00", "after_cutoff");
        row("bond-half-year interbank", "10 15:00", "after_cutoff");
        row("bond-half-year warrant_exercise", "10 15:00", "after_cutoff");
        row("bond-half-year offering", "10 10:00", "after_cutoff");
        row("bond-half-year general 14:00", "10 12:00", "short_notice");
        row("money-market general", "10 15:30", "after_cutoff");
        row("money-market same_day_gross", "10 14:00", "after_cutoff");
        row("money-market offering", "10 10:00", "after_cutoff");
        row("money-market general 10:00", "10 08:00", "short_notice");
    }

    void keepsEachAgreementsTimes()
    {
        QFETCH(QString, lastInTime);
        QFETCH(QString, reason);
        using namespace std::chrono_literals;
        const QStringList what = QString(QTest::currentDataTag()).split(' ');
        TermsHistory terms;
        terms.add({}, termsOf(what[0].toStdString(), {}).value());
        const auto screened = [&](std::chrono::minutes later) {
            const TimeOfDay time = timeOfDayFrom(lastInTime.mid(3).toStdString()).value() + later;
            const Moment received{Date(2025, 3, lastInTime.left(2).toInt()) + static_cast<int>(time / 24h), time % 24h};
            const auto business =
                std::ranges::find(instructions::businesses, what[1].toStdString(), &Word<instructions::Business>::key)
                    ->value;
            const instructions::Instruction one{"1",
                                                received,
                                                Date(2025, 3, 10),
                                                timeOfDayFrom(what.value(2).toStdString()),
                                                "用途",
                                                "1.00"_cny,
                                                "壹元整",
                                                "户名",
                                                "1",
                                                "102100099996",
                                                "甲",
                                                business};
            return reasonsIn(
                instructions::screen(
                    {one},
                    {{{"甲", "1.00"_cny, {}, Moment()}}, terms, shippedCalendar(), [](Date) { return "1.00"_cny; }})
                    .at(0));
        };
        QCOMPARE(screened(-1min), "accept");
        QCOMPARE(screened(0min), "accept");
        QCOMPARE(screened(1min), "late " + reason);
    }

    /// In a parallel run. F1 has 6,300,000.00 in the bank.
    void screensInTheOrderReceived()
    {
        const Scratch files;
        const QString folder = files.dataFolder();
        const QString payee = ",示例公司,6200 0001,102100099996,";
        const std::vector<std::pair<QString, QString>> rows{
            {"2025-03-04 09:59,2025-03-05,,费用,1,壹元整" + payee + "甲", "refuse unauthorised"},
            {"2025-03-04 10:00,2025-03-05,,费用,1,壹元整" + payee + "甲", "accept"},
            {"2025-03-04 10:01,2025-03-05,,费用,1,壹元整,示例公司,62000001,102100099996,甲", "hold duplicate"},
            {"2025-03-04 10:02,2025-03-05,,费用,5000000.01,伍佰万元零壹分" + payee + "甲", "refuse over_authority"},
            {"2025-03-04 10:03,2025-03-05,,费用,5000000,伍佰万元整" + payee + "甲", "accept"},
            {"2025-03-04 10:04,2025-03-05,,费用,1300000,壹佰叁拾万元整" + payee + "甲", "hold insufficient_funds"},
            {"2025-03-04 10:05,2025-03-06,,费用,1300000,壹佰叁拾万元整" + payee + "甲", "accept"},
            {"2025-03-04 10:06,2025-03-05,,,2,叁元整,示例公司,1,102100099997,甲",
             "refuse missing_element words_differ bad_bank_code"},
            {"2025-03-04 10:07,,,费用,," + payee + "甲", "refuse missing_element"},
            {"2025-03-04 10:08,2025-03-03,,费用,2,贰元整" + payee + "甲", "hold insufficient_funds after_cutoff"},
            {"2025-03-04 10:09,2025-03-05,,费用,2,贰元整" + payee + "丙", "refuse unauthorised"},
            {"2025-03-04 11:00,2025-03-06,,费用,2,贰元整" + payee + "乙", "refuse unauthorised"},
            {"2025-03-05 09:00,2025-03-06,,费用,11,壹拾壹元整" + payee + "甲", "refuse over_authority"},
            {"2025/3/5 15:01,2025-03-05,16:00,费用,3,叁元整" + payee + "甲", "late after_cutoff short_notice"}};
        QString text;
        for (std::size_t index = 0; index < rows.size(); ++index)
            text.prepend(QString("F1,Z%1,%2\n").arg(index).arg(rows[index].first));
        files.write("data/z.csv", instructionHeadings + text);
        files.write("data/a.csv", "fund,sender,limit,stated_from,confirmed_at,revoked_at\n"
                                  "F1,甲,5000000,2025-03-03 09:00,2025-03-04 10:00,\n"
                                  "F1,甲,10,2025-03-05 09:00,2025-03-04 16:00,\n"
                                  "F1,乙,10,2025-03-03 09:00,2025-03-03 09:00,2025-03-04 11:00\n"
                                  "F1,丙,10,2025-03-03 09:00,,\n");
        desk::Desk trial = desk::trialBook(files.book("trial")).value();
        desk::Progress progress;
        QVERIFY(desk::replay(trial, folder, progress)->problems().empty());
        const std::vector<desk::InstructionLine> lines = desk::screenInstructions(trial, "F1").value();
        QCOMPARE(lines.size(), rows.size());
        for (std::size_t index = 0; index < rows.size(); ++index)
            QCOMPARE(reasonsIn(lines[index]), rows[index].second);
        VERIFY_SHOWS(instructionsGrid(lines).printed(), "Only 1,299,999.00 is on hand");
    }

    void countsNoticeInTheDesksOwnHours()
    {
        using namespace std::chrono_literals;
        PayingBank bank;
        const QString row = "F1,Z1,2025-03-04 10:30,2025-03-04,13:30,审计费,1,壹元整,示例公司,1,102100099996,甲\n";
        bank.import({bank.files.write("z.csv", instructionHeadings + row)});
        QCOMPARE(bank.reasons(1), "late short_notice");
        QVERIFY(desk::changeSettings(bank.administrator, {.hours = {9h, 12h, 13h, 17h}}));
        QCOMPARE(bank.reasons(1), "accept");
    }

    void takesImportedAuthorisationsOnlyFromTwoPeople()
    {
        PayingBank bank;
        const QString table = "fund,sender,limit,stated_from,confirmed_at\nF1,甲,0,2025-03-04 09:00,2025-03-04 09:30\n";
        QCOMPARE(bank.import({bank.files.write("a.csv", table)}).at(0).fate, Fate::Referred);
        const std::int64_t serial = bank.instruct("审计费", "1"_cny);
        QCOMPARE(bank.reasons(serial), "accept");
        QVERIFY(desk::approve(bank.supervisor, desk::pendingApprovals(bank.supervisor)->at(0).id));
        QCOMPARE(bank.reasons(serial), "refuse unauthorised");
    }

    void readsASpreadsheetsTimesAndRefusesItsMangledAccounts()
    {
        const Scratch files;
        const auto read = [&](const Cell& account) {
            Row headings;
            for (const QString& heading : instructionHeadings.trimmed().split(','))
                headings.push_back({heading.toStdString()});
            const Row row{{"F1"},
                          {"Z1"},
                          {"45720.6041666667", true},
                          {"45721", true},
                          {"0.375", true},
                          {"费用"},
                          {"1", true},
                          {"壹元整"},
                          {"户名"},
                          account,
                          {"102100099996", true},
                          {"甲"}};
            desk::required(desk::saveXlsx(files.filePath("z.xlsx"), {headings, row}));
            return desk::inspect(files.filePath("z.xlsx"));
        };
        const instructions::Instruction one = read({"6222020000000000001"}).instructions.at("F1").at(0);
        QCOMPARE(one.received.text() + ' ' + clockText(one.payBy.value()) + ' ' + one.payeeBankCode,
                 "2025-03-04 14:30 09:00 102100099996");
        QCOMPARE(read({"6.22202E+18"}).problems.at(0).cause, Cause::DigitsLost);
        QCOMPARE(read({"6201.0"}).instructions.at("F1").at(0).payeeAccount, "6201");
        const InputFile dateOnly =
            desk::inspect(files.write("z.csv", instructionHeadings + "F1,Z1,2025-03-04,,,,,,,,,\n"));
        QCOMPARE(dateOnly.problems.at(0).column, "received_at");
    }
};

TEST_SUITE(InstructionsTest)

} // namespace tuoguan::test

#include "instructions_test.moc"
