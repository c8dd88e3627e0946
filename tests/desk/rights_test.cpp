#include "bank.h"
#include "models/desk/agenda.h"
#include "models/desk/agreements.h"
#include "models/desk/archive.h"
#include "models/desk/backups.h"
#include "models/desk/breaks.h"
#include "models/desk/calendars.h"
#include "models/desk/cash.h"
#include "models/desk/custody_record.h"
#include "models/desk/dealing.h"
#include "models/desk/disk.h"
#include "models/desk/expected.h"
#include "models/desk/fees.h"
#include "models/desk/filings.h"
#include "models/desk/funds.h"
#include "models/desk/hand_over.h"
#include "models/desk/holders.h"
#include "models/desk/instruction_intake.h"
#include "models/desk/instructions.h"
#include "models/desk/life.h"
#include "models/desk/mappings.h"
#include "models/desk/money_fund.h"
#include "models/desk/nav_errors.h"
#include "models/desk/payments.h"
#include "models/desk/proof.h"
#include "models/desk/reconciliations.h"
#include "models/desk/reference.h"
#include "models/desk/replay.h"
#include "models/desk/table_limits.h"
#include "models/tables/notice_papers.h"

#include <QDir>
#include <QRegularExpression>

namespace tuoguan::test {
namespace {

using notices::Origin;
using notices::Step;

struct UseCase
{
    QString name;
    QString who; // Officer, Supervisor, Liaison, Administrator, aUditor, Nobody logged in.
    bool isOfF1;
    std::function<std::optional<Why>(desk::Desk&)> attempt;
};

/// What each would do to F1, in a book from `fillEveryTable`.
std::vector<UseCase> useCasesIn(Bank& bank, desk::Progress& progress)
{
    const DaySummary day = bank.summary(tue);
    const QString file = bank.files.prices(wednesday);
    const std::int64_t letter = desk::noticeCase(bank.officer, 1)->fileNames.begin()->first;
    const std::int64_t opening = bank.view(tue).standing.fund.openingFile;
    const limits::Records period{.periods = {{"F1", limits::PeriodKind::Open, wed, wed}}};
    const std::vector<Posting> entry{{{"6605"}, "1.00"_cny}, {{"1002"}, "-1.00"_cny}};
    const Quote quote{wed, "609001.SH", Price::whole(1)};
    bank.import(
        {bank.files.write("register.csv", "fund,date,class,holder_id,holder_name,units\nF1,2025-03-04,A,H1,示例,1\n")});
    const desk::OpenRegister masked{desk::registersView(bank.officer, "F1")->versions.at(0)};
    desk::OpenRegister unmasked = masked;
    unmasked.isMasked = false;
    const reports::Report leaflet{reports::Kind::Marketing, tue, tue, tue, "示例"};
    const QString leafletFile = bank.files.write("leaflet.pdf", "%PDF");
    const std::int64_t report = desk::logReport(bank.officer, "F1", leaflet, leafletFile).value();
    const QString out = bank.files.filePath("out");
    const QString taken = bank.book;
#define CALL(isOfF1, useCase, who, ...)                                                                                                            \
    UseCase                                                                                                                                        \
    {                                                                                                                                              \
#useCase, who, isOfF1, [=, &progress](desk::Desk& user) { std::ignore = progress; return whyNot(desk::useCase(user __VA_OPT__(, ) __VA_ARGS__)); } \
    }
#define OF_F1(...) CALL(true, __VA_ARGS__)
#define OF_ALL(...) CALL(false, __VA_ARGS__)
    return {
        OF_ALL(calendar, "OSLAUN"),
        OF_ALL(verify, "OSAUN", progress),
        OF_ALL(businessDay, "OSLAU"),
        OF_ALL(settings, "OSLAU"),
        OF_ALL(funds, "OSAU"),
        OF_ALL(people, "OSAU"),
        OF_ALL(users, "SAU"),
        OF_ALL(auditTrail, "SAU"),
        OF_ALL(backups, "SAU"),
        OF_ALL(serverAccounts, "SAU"),
        OF_ALL(addUser, "A", {}, password),
        OF_ALL(changeUser, "A", {}, password),
        OF_ALL(unlockUser, "A", "officer"),
        OF_ALL(admitAccount, "A", {"nobody"}),
        OF_ALL(changeSettings, "A", {0}),
        OF_ALL(importCalendar, "A", file),
        OF_ALL(backUp, "A", progress),
        OF_ALL(moveBook, "A", taken, progress),
        OF_ALL(backUpIfDue, "OSA", progress),

        OF_ALL(today, "OSU", tue),
        OF_ALL(files, "OSU"),
        OF_ALL(approvals, "OSU"),
        OF_ALL(pendingApprovals, "OSU"),
        OF_ALL(referenceView, "OSU"),
        OF_ALL(fundsHolding, "OSU", "600000.SH", tue),
        OF_ALL(allLimits, "OSU", tue),
        OF_ALL(histories, "OSU", "F1", "F2"),
        OF_ALL(breaches, "OSU", "F1", tue, tue),
        OF_ALL(letterTemplate, "OSU", LetterKind::Notice),
        {"testTable", "OSU", false, [](desk::Desk& user) { return whyNot(desk::testTable({}, &user)); }},
        OF_F1(dayView, "OSU", "F1", tue),
        OF_F1(latestDayView, "OSU", "F1", tue),
        OF_F1(screenInstructions, "OSLU", "F1"),
        OF_F1(instructionCase, "OSLU", 1),
        OF_F1(fundFile, "OSU", "F1"),
        OF_F1(paper, "OSU", letter),
        OF_F1(cashForecasts, "OSU", "F1", tue),
        OF_F1(feeMonth, "OSU", "F1", tue),
        OF_ALL(moneyFunds, "OSU"),
        OF_F1(moneyFundView, "OSU", "F1", tue),
        OF_F1(holdersView, "OSU", "F1", tue),
        OF_F1(registersView, "OSU", "F1"),
        OF_F1(openRegister, "OSU", masked.id),
        OF_F1(openRegister, "S", masked.id, "x"),
        OF_F1(holderPage, "OSU", masked, 0),
        OF_F1(holderPage, "S", unmasked, 0),
        OF_F1(findHolders, "OSU", masked, "H1"),
        OF_F1(findHolders, "S", unmasked, "H1"),
        OF_F1(registerChange, "OSU", masked, masked.id, progress),
        OF_F1(registerChange, "S", unmasked, masked.id, progress),
        OF_F1(exportRegister, "OSU", masked, out),
        OF_F1(exportRegister, "S", unmasked, out),
        OF_F1(noteHolderAccess, "OSU", "F1", "x", true),
        OF_F1(originalWithHolders, "S", masked.file, "x"),
        OF_F1(dealingView, "OSU", "F1", tue, tue),
        OF_F1(distributionsView, "OSU", "F1", tue),
        OF_F1(checkPlan, "OSU", "F1", {}),
        OF_F1(draftDistributionPayment, "OS", "F1", tue),
        OF_F1(raiseDistributionPayment, "OS", "F1", tue),
        OF_F1(statementsFor, "OSU", "F1", tue, tue),
        OF_F1(reportLines, "OSU", "F1"),
        OF_F1(reportCase, "OSU", report),
        OF_F1(logReport, "OS", "F1", leaflet, leafletFile),
        OF_F1(typeFigures, "OS", report, {}),
        OF_F1(custodyRecord, "OSU", "F1", tue, tue),
        OF_ALL(lifeCases, "OSU"),
        OF_F1(waterfallOn, "OSU", "F1", wed + 9, {}),
        OF_F1(registerForPayOut, "OSU", "F1", wed + 9),
        OF_F1(exportHandOver, "S", "F1", tue, out, "x"),
        OF_ALL(importHandOver, "OS", file),
        OF_F1(searchArchive, "OSU", {.fund = "F1"}),
        OF_F1(errorCases, "OSU", "F1"),
        OF_F1(reconciliationOf, "OSU", "F1", tue),
        OF_F1(openBreaks, "OSU", "F1"),
        OF_ALL(reconciliations, "OSU", tue),
        OF_F1(requestFiling, "OS", "F1", {}, {}, "x"),
        OF_F1(typeInstruction, "OS", "F1", {}, {}),
        OF_F1(classify, "OS", 1, {}),
        OF_F1(attachScan, "OS", 1, file),
        OF_F1(checkInstruction, "OS", 1, {}),
        OF_F1(stopOrResume, "OS", 1, instructions::Step::Resume, ""),
        OF_F1(stopOrResume, "S", 1, instructions::Step::Fail, ""),
        OF_F1(sendBatch, "OS", {1}),
        OF_F1(confirmByHand, "S", 1, "x"),
        OF_F1(recordFeeClaim, "OS", "F1", tue, {}),
        OF_F1(raiseFeePayment, "OS", "F1", Fee::Custody),
        OF_F1(assignBreaks, "OS", {1}, "officer"),
        OF_F1(matchBreaks, "OS", {1}, "x"),
        OF_F1(reopenBreaks, "OS", {1}, "x"),
        OF_F1(explainBreaks, "S", {1}, ""),
        OF_F1(lastSettledClose, "OSU", "F1"),
        OF_F1(history, "OSU", "F1"),
        OF_F1(journalOf, "OSU", "F1", tue),
        OF_F1(ledger, "OSU", day, {}, tue),
        OF_F1(provenance, "OSU", {Source::Origin::File, opening}),
        OF_F1(provenance, "OSU", {Source::Origin::Approval, 1}),
        OF_F1(termsVersions, "OSU", "F1"),
        OF_F1(proveDay, "OSU", "F1", tue),
        OF_F1(evidencePack, "OSU", "F1", tue),
        OF_F1(limitsOf, "OSU", "F1", tue),
        OF_F1(limitHistory, "OSU", "F1"),
        OF_F1(limitDetail, "OSU", "F1", tue, "4"),
        OF_F1(whatIf, "OSU", "F1", tue, {}),
        OF_F1(breachCase, "OSU", 1, tue),
        OF_F1(noticeOfBreach, "OSU", 1),
        OF_F1(previewLetter, "OSU", 1, {Step::Draft}),
        OF_F1(datesIfSentOn, "OSU", 1, tue),

        OF_ALL(agenda, "OSLU"),
        OF_ALL(listNotices, "OSLU", {}),
        OF_ALL(fundsForNotices, "OSLU"),
        OF_ALL(confirmations, "OSLU", tue, tue),
        OF_ALL(signedDays, "OSLU", tue),
        OF_F1(noticeCase, "OSLU", 1),
        OF_F1(noticeFile, "OSLU", 1, letter),
        OF_F1(openNotice, "OSL", "F1", Origin::FromManager, {}),
        OF_F1(takeStep, "OSL", 1, {Step::Reply}),
        OF_F1(openNotice, "OS", "F1", Origin::Finding, {}),
        OF_F1(takeStep, "OS", 1, {Step::Note}),
        OF_F1(takeStep, "S", 1, {Step::Report}),

        OF_ALL(importFiles, "OS", {}, progress),
        OF_ALL(runDays, "OS", tue, progress),
        OF_ALL(replay, "OS", file, progress),
        OF_F1(takeOn, "OS", {"F1"}, file),
        OF_ALL(saveMapping, "OS", {}),
        OF_ALL(tryMapping, "OS", {}, file, {}),
        OF_ALL(mappings, "OSU"),
        OF_ALL(mappingsInForce, "OSU"),
        OF_ALL(expectedFiles, "OSU", tue),
        OF_ALL(listedRows, "OSU"),
        OF_ALL(settleListedRows, "OS", 1, "x"),
        OF_F1(withdrawFile, "OS", opening, "x"),
        OF_F1(submit, "OS", day.id, Outcome::Agreed, ""),
        OF_F1(submitAll, "OS", {day.id}),
        OF_F1(requestEntry, "OS", "F1", wed, entry, "x"),
        OF_F1(requestPrice, "OS", "F1", quote, "x"),
        OF_F1(readAgreement, "OS", file, "F1"),
        OF_ALL(agreements, "OSU"),
        OF_F1(agreementView, "OSU", 1),
        OF_F1(agreementOf, "OSU", "F1", tue),
        OF_F1(reviseDraft, "OS", 1, 0, {}),
        OF_F1(submitDraft, "OS", 1, 0, wed, "x"),
        OF_F1(discardDraft, "OS", 1, ""),
        OF_F1(requestAmendment, "OS", "F1", wed, {{"bank_rate", "0.001"}}, "x"),
        OF_F1(requestReference, "OS", period, {}, "x"),
        OF_F1(requestAttestation, "OS", "F1", tue, {}, "x"),
        OF_F1(sendBack, "OS", 1, "x"),
        OF_F1(approve, "S", 1),
        OF_F1(approveAll, "S", {1}),
        OF_F1(revoke, "S", 1, ""),
        OF_F1(overrule, "S", 1, true, "x"),
        OF_ALL(changeLetterTemplate, "S", LetterKind::Notice, ""),
    };
#undef OF_ALL
#undef OF_F1
#undef CALL
}

} // namespace

class RightsTest : public QObject
{
    Q_OBJECT

private slots:
    void letsEachRoleDoWhatTheTableSays()
    {
        Bank bank;
        bank.fillEveryTable();
        desk::Progress progress;
        desk::Desk liaison = bank.enter({"liaison", "示例联络人", Role::Liaison, "示例基金公司"});
        desk::Desk auditor = bank.enter({"auditor", "示例审计", Role::Auditor});
        desk::Desk nobody = desk::Desk::open(bank.officer.address()).value();
        const std::map<char, desk::Desk*> desks{{'O', &bank.officer},       {'S', &bank.supervisor}, {'L', &liaison},
                                                {'A', &bank.administrator}, {'U', &auditor},         {'N', &nobody}};
        QSet<QString> tried;
        for (const UseCase& useCase : useCasesIn(bank, progress)) {
            tried << useCase.name;
            for (const auto& [letter, user] : desks) {
                const ChainHead before = nobody.head().value();
                const std::optional<Why> why = useCase.attempt(*user);
                const QByteArray which = (useCase.name + ' ' + letter).toUtf8();
                QVERIFY2((why != Why::NotAllowed) == useCase.who.contains(letter), which);
                QVERIFY2(why != Why::Storage && (!useCase.isOfF1 || why != Why::NotFound), which);
                // An auditor leaves no mark, but for the record of having looked at holders.
                const bool mayWrite =
                    letter != 'U' || useCase.name.contains(QRegularExpression("Register|registerChange|Holder"));
                QVERIFY2((why != Why::NotAllowed && mayWrite) || nobody.head() == before, which);
            }
        }
        // So that a use case added later cannot be forgotten here.
        for (const QFileInfo& header : QDir(PROJECT_FOLDER "/models/desk").entryInfoList({"*.h"})) {
            for (const auto& found : QRegularExpression(R"((\w+)\(\s*Desk& desk)")
                                         .globalMatch(shown(desk::bytesOf(header.filePath()).value())))
                QVERIFY2(tried.contains(found.captured(1)), qPrintable(found.captured(1)));
        }
    }

    void givesNothingOfAFundToThoseWithoutIt_data()
    {
        QTest::addColumn<int>("role");
        QTest::newRow("another manager's liaison") << static_cast<int>(Role::Liaison);
        QTest::newRow("officer") << static_cast<int>(Role::Officer);
        QTest::newRow("supervisor") << static_cast<int>(Role::Supervisor);
        QTest::newRow("auditor") << static_cast<int>(Role::Auditor);
    }

    void givesNothingOfAFundToThoseWithoutIt()
    {
        QFETCH(int, role);
        Bank bank;
        bank.fillEveryTable();
        User user{"other", "外人", static_cast<Role>(role), "另一示例基金公司"};
        if (user.role != Role::Liaison)
            user.funds = {"F2"};
        desk::Desk who = bank.enter(user);
        desk::Progress progress;
        const auto isRefused = [](std::optional<Why> why) { return why == Why::NotAllowed || why == Why::NotFound; };
        for (const UseCase& useCase : useCasesIn(bank, progress))
            QVERIFY2(!useCase.isOfF1 || isRefused(useCase.attempt(who)), qPrintable(useCase.name));
        for (const Word<Step>& step : notices::steps)
            QVERIFY(isRefused(whyNot(desk::takeStep(who, 1, {.step = step.value, .text = "x", .until = wed}))));

        // Each list names F1 to a supervisor of all funds, and not to them.
        const auto check = [&](const auto& list, const auto& fundOf) {
            const auto namesF1 = [&](desk::Desk& reader) {
                const auto all = list(reader);
                return all && std::ranges::any_of(*all, [&](const auto& one) {
                           return shown(std::invoke(fundOf, one)).contains("F1");
                       });
            };
            return namesF1(bank.supervisor) && !namesF1(who);
        };
        const auto itsFund = [](const auto& one) { return one.fund.code; };
        QVERIFY(desk::requestPrice(bank.officer, "F1", {wed, "609001.SH", Price::whole(1)}, "x"));
        QVERIFY(check(desk::funds, &Fund::code));
        QVERIFY(check([](desk::Desk& one) { return desk::files(one); }, &StoredFile::name));
        QVERIFY(check(desk::auditTrail, &AuditRecord::subject));
        QVERIFY(check([](desk::Desk& one) { return desk::searchArchive(one, {}); }, &desk::ArchivedRecord::fund));
        QVERIFY(check(desk::agreements, &StoredAgreement::fund));
        QVERIFY(check(desk::approvals, &Approval::fund));
        QVERIFY(check(desk::pendingApprovals, &Approval::fund));
        QVERIFY(check(desk::fundsForNotices, [](const auto& named) { return named.first; }));
        QVERIFY(
            check([](desk::Desk& one) { return desk::listNotices(one, {.manager = "示例基金公司", .funds = {"F1"}}); },
                  &NoticeLine::fund));
        QVERIFY(check([](desk::Desk& one) { return desk::agenda(one).map([](const auto& all) { return all.lines; }); },
                      &Obligation::fund));
        QVERIFY(
            check([](desk::Desk& one) { return desk::today(one, tue).map([](const auto& all) { return all.lines; }); },
                  itsFund));
        QVERIFY(check([](desk::Desk& one) { return desk::confirmations(one, tue, tue); }, itsFund));
        QVERIFY(check([](desk::Desk& one) { return desk::histories(one, "F1", "F2"); }, &DaySummary::fund));
        QVERIFY(check([](desk::Desk& one) { return desk::signedDays(one, tue); }, itsFund));
        QVERIFY(check([](desk::Desk& one) { return desk::allLimits(one, tue); }, itsFund));
        QVERIFY(check([](desk::Desk& one) { return desk::breaches(one, {}, tue, tue); }, &StoredBreach::fund));
        QVERIFY(check([](desk::Desk& one) { return desk::screenInstructions(one, {}); }, &desk::InstructionLine::fund));
        QVERIFY(check([](desk::Desk& one) { return desk::openBreaks(one, {}); }, &StoredBreak::fund));
        QVERIFY(check([](desk::Desk& one) { return desk::cashForecasts(one, {}, tue); }, itsFund));
        QVERIFY(check([](desk::Desk& one) { return desk::reconciliations(one, tue); }, itsFund));
    }

    void importsAndRunsOnlyAnOfficersOwnFunds()
    {
        Bank bank;
        desk::Desk limited = bank.enter({.login = "limited", .name = "乙", .funds = {"F2"}});
        desk::Progress progress;
        const auto receipts =
            desk::importFiles(limited, {bank.files.prices(tuesday), bank.files.managerTable("F1", tuesday)}, progress)
                .value();
        QCOMPARE(std::ranges::find(receipts, FileKind::Prices, &desk::Receipt::kind)->fate, Fate::Imported);
        QCOMPARE(std::ranges::find(receipts, FileKind::Valuation, &desk::Receipt::kind)->problems.at(0).cause,
                 Cause::NotYourFund);
        const QString unreadable =
            bank.files.write("t.csv", "fund,id,date,settle_date,security,side,quantity\nF1,T1,2025-03-06,,,,\n");
        QCOMPARE(desk::importFiles(limited, {unreadable}, progress)->at(0).fate, Fate::Refused);
        QCOMPARE(desk::runDays(limited, tue, progress)->newVersions, 1);
        QCOMPARE(bank.stage(tue), Stage::NotRun);
        QVERIFY(!bank.view(tue).standing.hasTable);
    }
};

TEST_SUITE(RightsTest)

} // namespace tuoguan::test

#include "rights_test.moc"
