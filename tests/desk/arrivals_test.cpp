#include "bank.h"
#include "models/demo/industry_writers.h"
#include "models/demo/sample_files.h"
#include "models/demo/sample_industry.h"
#include "models/desk/books.h"
#include "models/desk/disk.h"
#include "models/desk/expected.h"
#include "models/desk/filings.h"
#include "models/desk/inbox.h"
#include "models/desk/mappings.h"
#include "models/desk/replay.h"
#include "models/desk/statements.h"
#include "models/formats/correspondence.h"
#include "models/formats/mapping/guess.h"

#include <QDir>

namespace tuoguan::test {

/// Industry files, zips, mapped tables and the inbox, through to the books.
class ArrivalsTest : public QObject
{
    Q_OBJECT

    static inline const QString clearing = "JLLX,YWLX,CJBH,JYRQ,JSRQ,XWH1,ZQZH,ZQDM1,MMBZ,CJSL,JG1,QSJE,JSF,SJSF\n";
    static inline const QString purchase =
        "001,001,1,20250304,20250305,00123,D1,609001,B,1000,10.00,-10000.00,-1.00,-10001.00\n";

    static void putOnFile(Bank& bank, const QString& rows)
    {
        const QString table = bank.files.write(
            "accounts.csv", "fund,account_kind,number,start_date,institution,commission,class\n" + rows);
        QCOMPARE(bank.import({table}).at(0).fate, Fate::Referred);
        QVERIFY(desk::files(bank.officer)->at(0).awaitsApproval);
        for (const Approval& request : desk::pendingApprovals(bank.supervisor).value_or(std::vector<Approval>()))
            QVERIFY(desk::approve(bank.supervisor, request.id));
    }

    static Money netAssetsOnTuesday(Bank& bank, const std::string& fund = "F1")
    {
        bank.work(tuesday);
        return bank.summary(tue, fund).netAssets;
    }

    static Mapping guessedFor(const QString& path)
    {
        const Sheet sheet = readSheets(desk::bytesOf(path).value()).value().at(0);
        Mapping mapping = guessMapping(sheet, guessHeadingRow(sheet));
        mapping.sender = "示例/机构";
        return mapping;
    }

    static QString zipped(const Scratch& files, const std::vector<NamedBytes>& members)
    {
        desk::required(desk::saveFile(files.filePath("in/day.zip"), toZip(members).value()));
        return files.filePath("in/day.zip");
    }

private slots:
    void givesTheSameNavsFromIndustryFilesAsFromTheDataFolder()
    {
        const Scratch files;
        QVERIFY(demo::writeSampleFiles(files.path(), {tue, 1, 6, 24, 8, false}));
        demo::saveAsIndustryFiles(files.filePath("2025-03-04"), files.filePath("industry"));
        std::map<QString, std::vector<std::pair<Money, std::optional<Price>>>> navs;
        std::set<Industry> formats;
        for (const QString folder : {"2025-03-04", "industry"}) {
            desk::Desk book = desk::trialBook(files.book(folder)).value();
            desk::Progress progress;
            for (const desk::Receipt& receipt :
                 desk::required(desk::importFiles(book, {files.filePath("setup"), files.filePath(folder)}, progress))) {
                QVERIFY2(receipt.problems.empty() && receipt.warnings.empty() && receipt.rows > 0,
                         receipt.name().c_str());
                formats.insert(receipt.format);
            }
            QVERIFY(desk::runDays(book, tue, progress));
            const desk::Today today = desk::today(book, tue).value();
            for (const desk::FundDay& line : today.lines) {
                QCOMPARE(line.stage, Stage::Matches);
                for (const ShareClass& one : line.summary->classes)
                    navs[folder].emplace_back(one.netAssets, one.nav);
            }
        }
        QCOMPARE(formats.size(), 7);
        QVERIFY(navs["industry"].size() >= 6 && navs["industry"] == navs["2025-03-04"]);
    }

    void booksRowsOnceTheirAccountIsOnFile()
    {
        Bank bank;
        const QString path =
            bank.files.write("jsmx01.304", clearing + purchase + QString(purchase).replace("D1", "D2"));
        QCOMPARE(bank.import({path}).at(0).fate, Fate::Refused);
        putOnFile(bank, "F1,证券账户,D1,2025-01-02,示例登记公司,,\n");
        const desk::Receipt partly = bank.import({path}).at(0);
        QCOMPARE(partly.funds, std::set<std::string>{"F1"});
        QCOMPARE(partly.warnings.at(0).found, "D2");
        QCOMPARE(bank.import({path}).at(0).fate, Fate::Repeated);

        putOnFile(bank, "F2,证券账户,D2,2025-01-02,示例登记公司,,\nF2,交易单元,00123,2025-01-02,示例证券,0.03%,\n");
        QCOMPARE(bank.import({path}).at(0).fate, Fate::Imported);
        // 1,000 shares gain 0.50 each and cost 1.00 in fees. The second fund's broker takes 3.00.
        QCOMPARE(netAssetsOnTuesday(bank), "7350299"_cny);
        QCOMPARE(bank.summary(tue, "F2").netAssets, "7350296"_cny);
        QVERIFY(bank.faults().empty());
    }

    void takesNoDaysClearingFileForANewVersionOfAnothers()
    {
        Bank bank;
        putOnFile(bank, "F1,证券账户,D1,2025-01-02,示例登记公司,,\nF2,证券账户,D2,2025-01-02,示例登记公司,,\n");
        const QString spoilt = QString(purchase).replace("D1", "D2").replace("-10001.00", "-10002.00");
        bank.import({bank.files.write("jsmx.dbf", clearing + purchase + spoilt)});
        const QString late = QString(purchase).replace("001,1,", "001,2,").replace("D1", "D2");
        bank.import({bank.files.write(
            "jsmx.dbf", clearing + late + QString(purchase).replace("0305", "0306").replace("0304", "0305"))});
        QCOMPARE(netAssetsOnTuesday(bank), "7350299"_cny);
        QCOMPARE(bank.stage(tue, "F2"), Stage::Stopped);
        bank.import({bank.files.write("jsmx.dbf", clearing + purchase + QString(purchase).replace("D1", "D2"))});
        QCOMPARE(netAssetsOnTuesday(bank, "F2"), "7350798"_cny);
    }

    void stopsEveryFundForAnAccountThatASpreadsheetHasRounded()
    {
        Bank bank;
        QCOMPARE(bank.import({bank.files.write("jsmx.csv", clearing + QString(purchase).replace("D1", "9.00E+08"))})
                     .at(0)
                     .problems.at(0)
                     .cause,
                 Cause::DigitsLost);
        QCOMPARE(bank.stage(tue, "F2"), Stage::Stopped);
    }

    void followsTheRegistrarsCorrections()
    {
        Bank bank;
        putOnFile(bank, "F1,产品代码,880001,,,,\n");
        const auto confirming = [](int yuan) {
            return QString::fromStdString(demo::toConfirmations(
                tue, {{"880001",
                       {"", FlowKind::Subscription, tue - 1, tue, {}, Quantity::whole(yuan), Money::whole(yuan)}}}));
        };
        bank.import({bank.files.write("OFD_1.TXT", confirming(500))});
        bank.import({bank.files.write("OFD_1.TXT", confirming(500).replace("202503030000", "202503030008"))});
        QCOMPARE(netAssetsOnTuesday(bank), "7349800"_cny);
        bank.import({bank.files.write("OFD_2.TXT", confirming(600))});
        QCOMPARE(bank.import({bank.files.write("OFD_3.TXT", confirming(700))}).at(0).warnings.at(0).cause,
                 Cause::AddsToEarlier);
        QCOMPARE(netAssetsOnTuesday(bank), "7350500"_cny);
    }

    void goesByATradingUnitOnlyWhereItIsOneAccounts()
    {
        Bank bank;
        putOnFile(bank, "F1,交易单元,123,2025-01-02,示例证券,0,\n");
        QCOMPARE(bank.import({bank.files.write("a.csv", clearing + purchase)}).at(0).funds,
                 std::set<std::string>{"F1"});
        QCOMPARE(bank.import({bank.files.write("b.csv", clearing + purchase + QString(purchase).replace("D1", "D9"))})
                     .at(0)
                     .problems.at(0)
                     .cause,
                 Cause::SharedUnit);
        // Another sender's file does not stand in for it.
        bank.import(
            {bank.files.write("trades.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,100,10,,0\n")});
        QCOMPARE(bank.stage(tue), Stage::Stopped);
    }

    void givesNoAccountOrCodeToTwoFunds()
    {
        Bank bank;
        putOnFile(bank, "F1,产品代码,880001,,,,A\n");
        QCOMPARE(bank.import({bank.files.write("b.csv", "fund,account_kind,number\nF2,product_code,880001\n")})
                     .at(0)
                     .problems.at(0)
                     .cause,
                 Cause::IsAnotherFunds);
        QCOMPARE(whyNot(desk::requestFiling(bank.officer, "F2", safekeeping::ProductCode{"880001"}, {}, "x")),
                 Why::BadInput);
    }

    void stopsAFundForBusinessThatItCannotBook()
    {
        Bank bank;
        putOnFile(bank, "F1,证券账户,D1,2025-01-02,示例登记公司,,\n");
        QCOMPARE(bank.import({bank.files.write("jsmx.csv",
                                               clearing + purchase + QString(purchase).replace("001,001", "001,777"))})
                     .at(0)
                     .fate,
                 Fate::Held);
        bank.work(tuesday);
        QCOMPARE(bank.stage(tue), Stage::Stopped);
        QCOMPARE(bank.stage(tue, "F2"), Stage::NoTable);
        const Hold hold = desk::listedRows(bank.officer)->at(0).hold;
        QCOMPARE(hold.problems.at(0).found, "777");
        QCOMPARE(whyNot(desk::settleListedRows(bank.officer, hold.id, " ")), Why::NeedsReason);
        QVERIFY(desk::settleListedRows(bank.officer, hold.id, "股东投票，无须入账"));
        QCOMPARE(netAssetsOnTuesday(bank), "7350299"_cny);
        QVERIFY(bank.faults().empty());
    }

    void keepsTwoDistributorsLikeConfirmationsApart()
    {
        Bank bank;
        putOnFile(bank, "F1,产品代码,880001,,,,\n");
        const QString first = QString::fromStdString(demo::toConfirmations(
            tue, {{"880001", {"", FlowKind::Subscription, tue - 1, tue, {}, Quantity::whole(500), "500"_cny}}}));
        bank.import(
            {bank.files.write("OFD_1.TXT", first),
             bank.files.write("OFD_2.TXT", QString(first).replace("20250304000000000001", "20250304000000000002")),
             bank.files.write("OFD_1_again.TXT", first + '\n')});
        QCOMPARE(netAssetsOnTuesday(bank), "7350800"_cny);
        // The agreement gives the money three trading days.
        QCOMPARE(bank.view(tue).books.book.dues.at(0).date, Date(2025, 3, 6));
    }

    void readsAZipWithoutWritingAnything()
    {
        Bank bank;
        const QString zip =
            zipped(bank.files, {{"../../out/p.csv", "date,security,price\n2025-03-04,609001.SH,10.50\n"},
                                {"__MACOSX/._p.csv", "x"},
                                {"notes.pdf", "%PDF"}});
        const std::vector<desk::Receipt> receipts = bank.import({zip});
        QCOMPARE(receipts.size(), 1);
        QCOMPARE(receipts[0].path, zip + "/out/p.csv");
        QCOMPARE(receipts[0].fate, Fate::Imported);
        QCOMPARE(bank.import({receipts[0].path}).at(0).fate, Fate::Repeated);
        QVERIFY(!QFileInfo::exists(bank.files.filePath("out")) &&
                QDir(bank.files.filePath("in")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot) ==
                    QStringList{"day.zip"});
    }

    void refusesAZipBeyondItsLimits()
    {
        Bank bank;
        const auto causeFor = [&](const std::string& bytes) {
            desk::required(desk::saveFile(bank.files.filePath("bad.zip"), bytes));
            return bank.import({bank.files.filePath("bad.zip")}).at(0).problems.at(0).cause;
        };
        const std::string sound = toZip({{"p.csv", "date,security,price\n"}}).value();
        std::string nested = sound;
        for (int depth = 0; depth < 3; ++depth)
            nested = toZip({{"in.zip", nested}}).value();
        QCOMPARE(causeFor(nested), Cause::BeyondLimit);
        QCOMPARE(causeFor(sound.substr(0, sound.size() - 10)), Cause::DamagedArchive);
        const std::size_t listing = sound.find("PK\x01\x02");
        QCOMPARE(causeFor(std::string(sound).replace(listing + 27, 1, "\x7F")), Cause::FileTooLarge);
        QCOMPARE(causeFor(std::string(sound).replace(listing + 24, 1, "\x05")), Cause::DamagedArchive);
        QCOMPARE(causeFor(std::string(sound).replace(listing + 8, 1, "\x01")), Cause::Encrypted);
    }

    void importsEachTableOfAWorkbook()
    {
        Bank bank;
        const auto sheet = [](const QString& name, QString rows) {
            return "<Worksheet Name='" + name + "'><Row><Cell><Data>" +
                   rows.replace(",", "</Data></Cell><Cell><Data>")
                       .replace("\n", "</Data></Cell></Row><Row><Cell><Data>") +
                   "</Data></Cell></Row></Worksheet>";
        };
        const QString withRegister =
            sheet("行情", "date,security,price") + sheet("名册", "fund,date,class,holder_id,holder_name,units");
        QCOMPARE(bank.import({bank.files.write("mixed.xls", "<Workbook>" + withRegister + "</Workbook>")})
                     .at(0)
                     .problems.at(0)
                     .cause,
                 Cause::SeveralTables);
        const QString path = bank.files.write(
            "day.xls", "<Workbook>" + sheet("行情", "date,security,price\n2025-03-04,609001.SH,10.50") +
                           sheet("交易", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,100,10,,0") +
                           "</Workbook>");
        QCOMPARE(bank.import({path}).at(1).name(), "day[交易].xls");
        QCOMPARE(bank.import({path}).at(1).fate, Fate::Repeated);
        bank.run(tue);
        QCOMPARE(bank.summary(tue).netAssets, "7349850"_cny);
        QCOMPARE(desk::provenance(bank.officer, {Source::Origin::File, desk::files(bank.officer)->at(0).id})
                     ->sheet.rows.at(1)
                     .at(1)
                     .text,
                 "T1");
    }

    void guessesABanksStatementAndRemembersIt()
    {
        Bank bank;
        putOnFile(bank, "F2,托管账户,99000002,2025-01-02,示例银行,,\n");
        const QString text = "示例银行明细\n记账日,本方账户,对方账户,借/贷,交易金额(万元),当前余额,附言\n20250304,9900 "
                             "0002,123,借,0.02,\"6,299,800.00\",手续费\n";
        const QString path = bank.files.write("mx.csv", text);
        QVERIFY(bank.import({path}).at(0).needsMapping());
        const Mapping mapping = guessedFor(path);
        QCOMPARE(mapping.kind, FileKind::BankStatement);
        QVERIFY(desk::saveMapping(bank.officer, mapping));
        QCOMPARE(bank.import({bank.files.write("next.csv", text + "合计,,,,0.02\n")}).at(0).sender, "示例/机构");
        const auto lines = bank.officer
                               .read(desk::Right::Read,
                                     [](desk::Work& work) { return desk::statementsOf(work.db, "F2", tue, tue).bank; })
                               .value();
        QCOMPARE(lines.size(), 1);
        QVERIFY(lines[0].amount == "-200"_cny && lines[0].balance == "6299800"_cny &&
                lines[0].counterpartyAccount == "123" && lines[0].source.row == 3);

        QVERIFY(desk::withdrawFile(bank.officer, desk::mappings(bank.officer)->at(0).file.id, "不再往来"));
        QVERIFY(bank.import({path}).at(0).needsMapping());
        QVERIFY(bank.faults().empty());
    }

    void guessesAnInterbankTicket()
    {
        Bank bank;
        const QString path = bank.files.write(
            "F1 成交单.csv", "成交编号,成交日期,结算日,债券代码,交易方向,净价(元),券面总额(万元),应计利息(元),"
                             "应计利息总额(元),手续费,对手方\n"
                             "C1,2025-03-04,2025-03-04,2399001,买入,100.5,300,1.2,36000,15,示例银行\n");
        Mapping mapping = guessedFor(path);
        mapping.fixed["market"] = "银行间";
        const Trade trade =
            desk::tryMapping(bank.officer, readSheets(desk::bytesOf(path).value())->at(0), path, mapping)
                ->activity.at("F1")
                .trades.at(0);
        QVERIFY(trade.security == "2399001.IB" && trade.quantity == Quantity::whole(30'000) &&
                trade.price == "100.5"_price && trade.accrued == "36000"_cny && trade.fee == "15"_cny);
        mapping.fixed["fund"] = "F1";
        QCOMPARE(desk::saveMapping(bank.officer, mapping).error().problems.at(0).cause, Cause::NeedsNamePart);
    }

    void readsABrokersListWithSignedSalesAndOtherBusiness()
    {
        Bank bank;
        const QString path = bank.files.write(
            "F1 交割单.csv", "发生日期,合同号,交易市场,证券代码,证券名称,业务名称,成交股数,成交均价,手续费,发生金额\n"
                             "2025/3/7,A1,上海,609001,示例,卖出,-500,9.30,5,4645\n"
                             "2025/3/7,A2,上海,609001,示例,红利入账,0,0,0,100\n");
        // It has a security's code and name, and is no list of securities.
        QCOMPARE(bank.import({path}).at(0).fate, Fate::Refused);
        Mapping mapping = guessedFor(path);
        mapping.columns["settle_date"] = Mapping::nextDay;
        mapping.words["业务名称\t红利入账"] = Mapping::passOver;
        const InputFile read =
            desk::tryMapping(bank.officer, readSheets(desk::bytesOf(path).value())->at(0), path, mapping).value();
        const std::vector<Trade>& trades = read.activity.at("F1").trades;
        QVERIFY(trades.size() == 1 && trades[0].quantity == Quantity::whole(500));
        QCOMPARE(trades[0].settleDate, Date(2025, 3, 10));
        QCOMPARE(read.warnings.at(0).found, "红利入账");
    }

    void guessesWhichColumnIsMoneyGoingOut()
    {
        const Scratch files;
        const Mapping mapping = guessedFor(files.write(
            "明细.csv", "交易日,交易时间,本方账号,转出金额,转入金额,账户余额\n20250304,09:31:02,0002,35.00,,100.00\n"));
        QVERIFY(mapping.columns.at("debit") == "转出金额" && mapping.columns.at("credit") == "转入金额");
        QVERIFY(mapping.columns.at("date") == "交易日" && !mapping.columns.contains("amount"));
    }

    void saysWhenAFileOfAnotherNameReleasesAFund()
    {
        Bank bank;
        bank.import(
            {bank.files.write("a.csv", tradeHeadings + "F1,T1,2025-03-04,2025-03-05,609001.SH,buy,many,10,,0\n")});
        const desk::Receipt receipt =
            bank.import(
                    {bank.files.write("b.csv", tradeHeadings + "F1,T2,2025-03-04,2025-03-05,609001.SH,buy,1,10,,0\n")})
                .at(0);
        QVERIFY(receipt.warnings.at(0).cause == Cause::TakenAsCorrection && receipt.warnings[0].found == "a.csv");
    }

    void placesAnUnfamiliarAccount()
    {
        Bank bank;
        const QString path =
            bank.files.write("F1-20250304.csv", tuesday.table().replace("2207,应付托管费", "2290,保管人费用"));
        QCOMPARE(bank.import({path, bank.files.prices(tuesday)}).size(), 2);
        bank.run(tue);
        QCOMPARE(bank.stage(tue), Stage::Differs);
        Mapping mapping = guessedFor(path);
        mapping.words["2290 保管人费用"] = "1002";
        QCOMPARE(whyNot(desk::saveMapping(bank.officer, mapping)), Why::BadInput);
        mapping.words["2290 保管人费用"] = "2207";
        QVERIFY(desk::saveMapping(bank.officer, mapping));
        QVERIFY(bank.import({path}).at(0).warnings.empty());
        bank.run(tue);
        QCOMPARE(bank.stage(tue), Stage::Matches);
    }

    void withdrawsAFileUntilItsDayIsSigned()
    {
        Bank bank;
        bank.import({bank.files.prices(tuesday)});
        const std::int64_t used = desk::files(bank.officer)->at(0).id;
        bank.work(tuesday);
        const std::int64_t signOff = bank.sign(tue);
        QCOMPARE(whyNot(desk::withdrawFile(bank.officer, used, "x")), Why::FileIsSigned);
        bank.import({bank.files.prices(tuesdayAtMondaysPrice)});
        QVERIFY(desk::withdrawFile(bank.officer, desk::files(bank.officer)->at(0).id, "签署后误导入"));
        QVERIFY(desk::revoke(bank.supervisor, signOff, "重开"));
        QVERIFY(desk::withdrawFile(bank.officer, used, "x"));
    }

    void expectsWhatKeepsComing()
    {
        Bank bank;
        const auto trades = [&](const QString& name, Date day) {
            return bank.files.write(
                name, tradeHeadings + QString("F1,%1,%2,%2,609001.SH,buy,1,10,,0\n").arg(name, day.iso().c_str()));
        };
        bank.import({trades("jsmx01.304", tue), trades("SJSMX10304.DBF", tue)});
        bank.work(tuesday);
        bank.import({trades("jsmx01.305", wed)});
        bank.work(wednesday);
        QStringList missing;
        for (const desk::Expected& one : desk::required(desk::expectedFiles(bank.officer, wed))) {
            if (!one.hasCome)
                missing << QString::fromStdString(one.fund + one.lastName);
        }
        QCOMPARE(missing, (QStringList{"SJSMX10304.DBF", "F2"}));
    }

    void waitsUntilAFileIsCompletelyWritten()
    {
        using namespace std::chrono_literals;
        const Scratch files;
        const QString whole = QString::fromStdString(demo::toConfirmations(tue, {}));
        const QString registrar = files.write("OFD.TXT", whole.chopped(8));
        const QString prices = files.prices(tuesday);
        files.write("trades.csv.part", tradeHeadings);
        desk::Inbox inbox(files.path(), {});
        QCOMPARE(inbox.ready(0s), QStringList());
        QCOMPARE(inbox.ready(29s), QStringList());
        QCOMPARE(inbox.ready(30s), QStringList{prices});
        QCOMPARE(inbox.ready(500s), QStringList());
        QCOMPARE(inbox.waiting(), 1);
        files.write("OFD.TXT", whole);
        QCOMPARE(inbox.ready(501s), QStringList());
        QCOMPARE(inbox.ready(503s), QStringList{registrar});

        desk::Inbox restarted(files.path(), inbox.handled());
        QCOMPARE(restarted.ready(0s), QStringList());
        QCOMPARE(restarted.ready(1h), QStringList());
        restarted.retry({prices});
        QCOMPARE(restarted.ready(2h), QStringList());
        QCOMPARE(restarted.ready(3h), QStringList{prices});
    }
};

TEST_SUITE(ArrivalsTest)

} // namespace tuoguan::test

#include "arrivals_test.moc"
