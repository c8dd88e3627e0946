#include "bank.h"
#include "models/demo/demo_book.h"
#include "models/desk/funds.h"
#include "models/desk/replay.h"
#include "models/store/funds.h"

namespace tuoguan::test {

/// From files to stored days.
class DayRunTest : public QObject
{
    Q_OBJECT

    static inline const QString purchase = "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,1000,10.40,,5.00\n";

private slots:
    void booksAndReviewsEachDayAndKeepsIt()
    {
        Bank bank;
        bank.import({bank.files.filePath("data/prices.csv"), bank.files.managerTable("F1", wednesday)});
        QCOMPARE(bank.stage(wed), Stage::NotRun);
        QCOMPARE(bank.run(wed).newVersions, 4);

        bank.officer = desk::Desk::open(bank.officer.path()).value();
        QVERIFY(bank.officer.logIn("officer", password));
        QCOMPARE(bank.summary(tue).netAssets, "7349800.00"_cny);
        QCOMPARE(bank.summary(wed).netAssets, "7319598.64"_cny);
        QCOMPARE(bank.stage(tue), Stage::NoTable);
        QCOMPARE(bank.stage(wed), Stage::Matches);
    }

    void waitsForATradingDaysPrices()
    {
        Bank bank;
        QCOMPARE(bank.run(tue).stopped.at(0).stoppedBy.at(0).cause, Cause::NoPrices);
        QVERIFY(desk::today(bank.officer, tue)->needsPrices);
        bank.work(tuesday);
        QCOMPARE(bank.stage(tue), Stage::Matches);
    }

    void listsTheWorstFirst()
    {
        Bank bank;
        bank.import({bank.files.managerTable("F2", tuesdayAtMondaysPrice)});
        bank.work(tuesday);
        const desk::FundDay worst = desk::today(bank.officer, tue)->lines.at(0);
        QCOMPARE(worst.fund.code, "F2");
        QCOMPARE(worst.summary->review.level, Level::Announce);
        QCOMPARE(worst.summary->review.difference, "-50000"_cny);
        QCOMPARE(worst.summary->review.differences.at(0).explanation, Explanation::TheirPriceIsYesterdays);
    }

    void takesTheSameFileTwiceAsOnce()
    {
        Bank bank;
        bank.import({bank.files.write("trades.csv", tradeHeadings + purchase)});
        bank.work(tuesday);
        QCOMPARE(bank.import({bank.files.write("copy.csv", tradeHeadings + purchase)}).at(0).fate, Fate::Repeated);
        QCOMPARE(bank.run(tue).newVersions, 0);
        QCOMPARE(bank.view(tue).books.book.positions.at("609001.SH").quantity, "101000"_qty);
    }

    void stopsOnlyTheFundWithABadRow()
    {
        Bank bank;
        const QString bad = "F2,T2,2025-03-04,2025-03-05,609001.SH,buy,1O00,10.40,,5.00\n";
        const desk::Receipt receipt =
            bank.import({bank.files.write("trades.csv", tradeHeadings + purchase + bad)}).at(0);
        QCOMPARE(receipt.fate, Fate::Held);
        bank.work(tuesday);
        QCOMPARE(bank.summary(tue).netAssets, "7349895.00"_cny); // 1,000 × 0.10, less the fee.
        QCOMPARE(bank.stage(tue, "F2"), Stage::Stopped);
        const Problems told{{Cause::NotANumber, "trades.csv", 3, "quantity", "1O00"}};
        QCOMPARE(bank.view(tue, "F2").standing.problems, told);

        bank.import({bank.files.write("trades.csv", tradeHeadings + purchase + QString(bad).replace('O', '0'))});
        QCOMPARE(bank.run(tue).newVersions, 1);
        QCOMPARE(bank.summary(tue, "F2").netAssets, "7349895.00"_cny);
    }

    void namesTheRowThatSellsMoreThanIsHeld()
    {
        Bank bank;
        bank.import(
            {bank.files.prices(tuesday),
             bank.files.write("t.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,sell,100001,10,,0")});
        const std::vector<Fund> stopped = bank.run(tue).stopped;
        QCOMPARE(stopped.size(), 1U);
        QCOMPARE(stopped[0].stoppedBy.at(0).cause, Cause::Oversold);
        QCOMPARE(stopped[0].stoppedBy.at(0).file, "t.csv");
        QCOMPARE(stopped[0].stoppedBy.at(0).row, 2);
    }

    void rerunsFromALateFileAsNewVersions()
    {
        Bank bank;
        bank.work(tuesday);
        bank.work(wednesday);
        bank.import({bank.files.write("trades.csv", tradeHeadings + purchase)});
        QCOMPARE(bank.stage(wed), Stage::Stale);
        QCOMPARE(bank.stage(wed, "F2"), Stage::NoTable);
        QCOMPARE(bank.run(tue).newVersions, 2);
        QCOMPARE(bank.summary(wed).version, 2);
        QCOMPARE(bank.summary(wed).netAssets, "7319393.64"_cny); // 1,000 × 0.20 lost, and the fee.
        QCOMPARE(desk::dayView(bank.officer, "F1", wed, 1)->books.book.netAssets(), "7319598.64"_cny);

        QVERIFY(desk::withdrawFile(bank.officer, desk::files(bank.officer)->front().id, "sent in error"));
        bank.run(wed);
        QCOMPARE(bank.summary(wed).version, 3);
        QCOMPARE(bank.stage(wed), Stage::Matches);
    }

    void replacesAFileOfTheSameNameAndAddsAnother()
    {
        Bank bank;
        const auto trade = [&](const QString& file, const QString& id) {
            bank.import({bank.files.write(file, tradeHeadings + QString(purchase).replace("T1", id))});
            bank.work(tuesday);
            return bank.view(tue).books.book.positions.at("609001.SH").quantity;
        };
        QCOMPARE(trade("a.csv", "T1"), "101000"_qty);
        QCOMPARE(trade("a.csv", "T2"), "101000"_qty);
        QCOMPARE(trade("b.csv", "T3"), "102000"_qty);
    }

    void saysWhatCountsWhereFilesOverlap()
    {
        Bank bank;
        const auto warning = [&](const QString& name, const QString& text) {
            const Problems warnings = bank.import({bank.files.write(name, text)}).at(0).warnings;
            return warnings.empty() ? std::nullopt : std::optional(warnings.back().cause);
        };
        const QString flow = "fund,class,kind,apply_date,confirm_date,settle_date,units,amount,fee_to_fund\n"
                             "F1,A,subscription,2025-03-03,2025-03-04,2025-03-05,%1,%1,0\n";
        QVERIFY(!warning("direct.csv", flow.arg(1000)));
        QCOMPARE(warning("bank.csv", flow.arg(2000)), Cause::AddsToEarlier);
        bank.work(tuesday);
        QCOMPARE(bank.summary(tue).classes.at(0).units, "7303000"_qty);

        const QString action = "security,ex_date,pay_date,cash_per_share,bonus_per_share\n609001.SH,%1,2025-03-10,1,0";
        QVERIFY(!warning("actions.csv", action.arg("2025-03-05")));
        QCOMPARE(warning("actions.csv", action.arg("2025-03-06")), Cause::LooksRedated);

        const QString later = "F1,T2,2025-03-05,2025-03-06,609001.SH,buy,100,10,,0\n";
        QVERIFY(!warning("trades.csv", tradeHeadings + purchase + later));
        QCOMPARE(warning("trades.csv", tradeHeadings + purchase), Cause::EarlierRowsStand);

        bank.import({bank.files.prices(tuesdayAtMondaysPrice)});
        QCOMPARE(bank.import({bank.files.prices(tuesday)}).at(0).warnings.at(0).cause, Cause::OvertakenSince);
    }

    void leavesNothingOfACancelledImportOrRun()
    {
        Bank bank;
        desk::Progress cancelled{.cancelled = true};
        QCOMPARE(whyNot(desk::importFiles(bank.officer, {bank.files.prices(tuesday)}, cancelled)), Why::Cancelled);
        QCOMPARE(bank.import({bank.files.prices(tuesday)}).at(0).fate, Fate::Imported);
        QVERIFY(desk::runDays(bank.officer, tue, cancelled)->cancelled);
        QCOMPARE(bank.stage(tue), Stage::NotRun);
    }

    void tracesAFigureToItsRow()
    {
        Bank bank;
        bank.import({bank.files.write("trades.csv", tradeHeadings + purchase)});
        bank.work(tuesday);
        const desk::Ledger cost = desk::ledger(bank.officer, bank.summary(tue), {"1102.01", "609001.SH"}, tue).value();
        QCOMPARE(cost.broughtForward, "900000"_cny);
        const Source source = cost.entries.at(0).source;
        const desk::Provenance origin = desk::provenance(bank.officer, source).value();
        QCOMPARE(origin.file->name, "trades.csv");
        QCOMPARE(origin.sheet.rows.at(static_cast<std::size_t>(source.row - 1)).at(1).text, "T1");
    }

    void takesOnNothingFromATableThatDoesNotAddUp()
    {
        Bank bank;
        const Particulars fund{"F3", "示例三号", "mixed-one-year", "示例基金公司", {}, {{"bank_rate", "0"}}};
        const QString path = bank.files.write("F3.csv", monday.table().replace("1102,股票投资,,900000.00,,1000000.00",
                                                                               "1102,股票投资,,900000.00,,1000000.01"));
        const Problem fault = desk::takeOn(bank.officer, fund, path).error().problems.at(0);
        QCOMPARE(fault.cause, Cause::AccountDoesNotAddUp);
        QCOMPARE(fault.row, 5);
        QCOMPARE(desk::funds(bank.officer)->size(), 2U);
        QCOMPARE(desk::files(bank.officer)->size(), 3U);
    }

    void asksForTheRatesThatAnAgreementLeavesOut()
    {
        Bank bank;
        const Particulars fund{"F3", "示例三号", "bond-half-year", "示例基金公司", {}, {{"bank_rate", "0"}}};
        const auto refused = desk::takeOn(bank.officer, fund, bank.files.write("F3.csv", monday.table()));
        QCOMPARE(refused.error().problems.at(0).cause, Cause::MissingTerm);
        QCOMPARE(refused.error().problems.at(0).found, "management_rate");
    }

    void changesNothingOnARerun_data()
    {
        QTest::addColumn<quint64>("seed");
        for (const quint64 seed : {1ULL, 2ULL, 3ULL})
            QTest::addRow("seed %llu", seed) << seed;
    }

    /// Random funds over a year end, run again from their opening through the store.
    void changesNothingOnARerun()
    {
        QFETCH(quint64, seed);
        const Scratch folder;
        const Date last(2025, 1, 10);
        QVERIFY(demo::writeSampleFiles(folder.filePath("data"), {last, 12, 3, 10, 3, false, seed}));
        desk::Desk trial = desk::trialBook(folder.book("trial")).value();
        desk::Progress progress;
        QCOMPARE(desk::replay(trial, folder.filePath("data"), progress)->run.newVersions, 36);
        QVERIFY(trial.write(desk::Right::Operate, [](desk::Work& work) { store::markStale(work.db, {}, Date()); }));
        const desk::RunReport again = desk::runDays(trial, last, progress).value();
        QCOMPARE(again.funds, 3);
        QCOMPARE(again.newVersions, 0);
        QVERIFY(again.stopped.empty());
    }
};

TEST_SUITE(DayRunTest)

} // namespace tuoguan::test

#include "day_run_test.moc"
