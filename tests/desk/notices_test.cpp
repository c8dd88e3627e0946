#include "bank.h"
#include "models/desk/agenda.h"
#include "models/desk/disk.h"
#include "models/desk/funds.h"
#include "models/tables/notice_grids.h"
#include "models/tables/notice_papers.h"
#include "models/tables/wording/problems.h"

#include <QRegularExpression>

namespace tuoguan::test {
namespace {

using notices::Obstacle;
using notices::Origin;
using notices::ReportGround;
using notices::Standing;
using notices::Step;
using Duty = Obligation::Kind;

/// F1 breaches item 4 passively on Tuesday, to be cured by 18 March. The clock starts on that day.
struct Correspondence : Bank
{
    Correspondence() : liaison(enter({"liaison", "示例联络人", Role::Liaison, "示例基金公司"}))
    {
        for (desk::Desk* one : {&officer, &supervisor, &liaison})
            one->setClock([this] { return today.iso() + " 17:00:00"; });
        work(tuesday);
        id = desk::noticeOfBreach(officer, desk::breaches(officer, "F1", tue, tue)->at(0).id).value();
    }

    desk::NoticeCase file() { return desk::noticeCase(officer, id).value(); }
    void take(desk::Desk& who, const desk::Act& act) const { desk::required(desk::takeStep(who, id, act)); }

    Obstacle obstacleTo(Step step, ReportGround ground = ReportGround::Uncured)
    {
        const desk::Result<> result =
            desk::takeStep(supervisor, id, {.step = step, .text = "说明", .until = today, .ground = ground});
        return result ? Obstacle::None : result.error().obstacle;
    }

    void issue()
    {
        take(officer, {.step = Step::Submit, .draft = draftOf(file())});
        desk::required(desk::approve(supervisor, file().request.value().id));
    }

    void send()
    {
        issue();
        take(officer, {Step::Send});
    }

    void draftFinding(const std::string& fund, const std::string& title)
    {
        id = desk::openNotice(officer, fund, Origin::Finding, {.draft = {{title, "事实", "三(七)"}}}).value();
    }

    std::vector<Duty> duties()
    {
        std::vector<Duty> kinds;
        for (const desk::AgendaLine& line : desk::required(desk::agenda(officer)).lines) {
            if (line.id == id)
                kinds.push_back(line.kind);
        }
        return kinds;
    }

    Date today = tue;
    desk::Desk liaison;
    std::int64_t id = 0;
};

QString decodedSubject(const std::string& mail)
{
    QByteArray subject;
    for (const auto& word : QRegularExpression(R"(=\?UTF-8\?B\?([^?]*)\?=)")
                                .globalMatch(QString::fromStdString(mail).section("MIME-Version", 0, 0)))
        subject += QByteArray::fromBase64(word.captured(1).toLatin1());
    return subject;
}

} // namespace

class NoticesTest : public QObject
{
    Q_OBJECT

private slots:
    void draftsOneNoticeForABreachWithItsFacts()
    {
        Correspondence bank;
        bank.work(wednesday);
        QCOMPARE(std::ranges::count(desk::listNotices(bank.officer, {}).value(), "F1", &NoticeLine::fund), 1);
        const notices::Draft draft = draftOf(bank.file());
        QCOMPARE(draft.clause, "三(一)(4)");
        QCOMPARE(draft.deadline, "2025-03-18"_date);
        QVERIFY2(shown(draft.facts).contains("1,050,000 ÷ 7,349,800 = 14.29%"), draft.facts.c_str());
        QCOMPARE(draft.evidence.at(1).at(2), "示例制造");
    }

    void draftsForANavErrorUntilItIsCorrected()
    {
        Correspondence bank;
        const auto review = [&](const Figures& theirs, const QString& again) {
            bank.import({bank.files.write("F1-" + again + ".csv", theirs.table() + again)});
            bank.run(tue);
            return desk::listNotices(bank.officer, {"净值差错"})->at(0);
        };
        bank.id = review(tuesdayAtMondaysPrice, "a").id;
        QVERIFY(shown(draftOf(bank.file()).facts).contains("我行为 1.0068，管理人为 1.0000（须公告）"));
        QCOMPARE(review(tuesday, "b").standing, Standing::Discarded);
        QCOMPARE(review(tuesdayAtMondaysPrice, "c").standing, Standing::Draft);
        bank.send();
        QCOMPARE(bank.obstacleTo(Step::Close), Obstacle::NotCured);
        QCOMPARE(review(tuesday, "d").standing, Standing::Sent);
        QCOMPARE(bank.obstacleTo(Step::Close), Obstacle::None);
    }

    void numbersEachYearWithoutAGap()
    {
        Correspondence bank;
        bank.take(bank.supervisor, {.step = Step::Submit, .draft = draftOf(bank.file())});
        QCOMPARE(whyNot(desk::approve(bank.supervisor, bank.file().request->id)), Why::OwnWork);
        QVERIFY(desk::sendBack(bank.supervisor, bank.file().request->id, "重写"));
        bank.issue();
        QCOMPARE(bank.file().notice.number, "托管纠字〔2025〕1号");

        bank.draftFinding("F2", "甲");
        bank.take(bank.officer, {.step = Step::Submit, .draft = draftOf(bank.file())});
        bank.today = tue + 7;
        QCOMPARE(whyNot(desk::approve(bank.supervisor, bank.file().request->id)), Why::DeadlinePassed);
        bank.draftFinding("F2", "乙");
        bank.issue();
        QCOMPARE(bank.file().notice.number, "托管纠字〔2025〕2号");
        bank.today = "2026-01-05"_date;
        bank.draftFinding("F1", "丙");
        bank.issue();
        QCOMPARE(bank.file().notice.number, "托管纠字〔2026〕1号");
    }

    void sendsNoNoticeAfterItsDeadline()
    {
        Correspondence bank;
        bank.issue();
        bank.today = "2025-03-19"_date;
        QCOMPARE(whyNot(desk::takeStep(bank.officer, bank.id, {Step::Send})), Why::DeadlinePassed);
        QCOMPARE(bank.obstacleTo(Step::Discard), Obstacle::None);
    }

    void refusesEachStepOutOfOrder()
    {
        Correspondence bank;
        const auto refuses = [&](Obstacle obstacle, std::initializer_list<Step> steps) {
            for (const Step step : steps)
                QCOMPARE(bank.obstacleTo(step), obstacle);
            QVERIFY(!describe(desk::Refusal{.why = Why::OutOfOrder, .obstacle = obstacle}).isEmpty());
        };
        refuses(Obstacle::NotApproved, {Step::Send});
        refuses(Obstacle::NotSent,
                {Step::Receive, Step::Reply, Step::AskTime, Step::GrantTime, Step::RefuseTime, Step::Remind,
                 Step::Attach, Step::Report, Step::WaiveReport, Step::Close, Step::Accept});
        refuses(Obstacle::OtherDirection, {Step::Answer});
        bank.issue();
        refuses(Obstacle::NotADraft, {Step::Draft, Step::Submit});
        bank.take(bank.officer, {Step::Send});
        bank.take(bank.liaison, {Step::Receive});
        refuses(Obstacle::AlreadyDone, {Step::Send, Step::Receive});
        refuses(Obstacle::NoTimeAsked, {Step::GrantTime, Step::RefuseTime});
        refuses(Obstacle::ReplyNotLate, {Step::Remind});
        refuses(Obstacle::DeadlineNotMissed, {Step::Report, Step::WaiveReport});
        refuses(Obstacle::NotReported, {Step::ReportOutcome});
        refuses(Obstacle::NotCured, {Step::Close});
        QCOMPARE(bank.obstacleTo(Step::Report, ReportGround::Obstruction), Obstacle::None);
        refuses(Obstacle::StillOpen, {Step::ReportOutcome});
        QCOMPARE(whyNot(desk::takeStep(bank.officer, bank.id, {.step = Step::Accept, .text = "对账单"})),
                 Why::NotAllowed);
        QCOMPARE(whyNot(desk::takeStep(bank.supervisor, bank.id, {Step::Approve})), Why::NotAllowed);
        QCOMPARE(bank.obstacleTo(Step::Accept), Obstacle::None);
        refuses(Obstacle::IsClosed, {Step::Reply, Step::AskTime, Step::Close, Step::Accept, Step::Submit});
        QCOMPARE(bank.duties(), std::vector{Duty::ReportOutcome});
        QCOMPARE(desk::listNotices(bank.officer, {"示例一号"})->at(0).nextDate, wed);
        QVERIFY(!desk::listNotices(bank.liaison, {})->at(0).nextDate);
        QCOMPARE(bank.obstacleTo(Step::ReportOutcome), Obstacle::None);
        QVERIFY(bank.duties().empty());
    }

    void promptsAReminderAndGivesMoreTime()
    {
        Correspondence bank;
        bank.send();
        bank.today = wed;
        QCOMPARE(bank.duties(), (std::vector{Duty::Reply, Duty::Cure}));
        bank.today = wed + 1;
        QCOMPARE(bank.duties(), (std::vector{Duty::Reply, Duty::Remind, Duty::Cure}));
        bank.take(bank.officer, {Step::Remind});
        QCOMPARE(bank.file().events.back().letter->number, "托管催字〔2025〕1号");
        bank.take(bank.liaison, {.step = Step::AskTime, .text = "停牌", .until = "2025-03-20"_date});
        QCOMPARE(bank.duties(), (std::vector{Duty::Reply, Duty::DecideOnTime, Duty::Cure}));
        bank.take(bank.supervisor, {Step::GrantTime});
        QCOMPARE(desk::agenda(bank.liaison)->lines.back().due, "2025-03-20"_date);
        const QString story =
            shown(desk::previewLetter(bank.officer, bank.id, {Step::ReportOutcome})->paragraphs.at(1));
        QVERIFY2(story.contains("限期为 2025-03-18") && story.contains("延至 2025-03-20"), qPrintable(story));
    }

    /// The mixed fund's agreement says 有权报告, and the yearly bond fund's 应报告.
    void reportsAsEachAgreementSays()
    {
        Correspondence bank;
        QVERIFY(desk::takeOn(bank.officer, {"F3", "示例三号", "bond-annual", "示例基金公司", {}, {{"bank_rate", "0"}}},
                             bank.files.write("F3.csv", monday.table())));
        for (const auto& [fund, waiver] : {std::pair("F1", Obstacle::None), std::pair("F3", Obstacle::MustReport)}) {
            bank.draftFinding(fund, "宣传材料");
            bank.send();
            bank.today = bank.today + 2;
            QCOMPARE(std::ranges::count(bank.duties(), Duty::Report), 1);
            QCOMPARE(bank.obstacleTo(Step::WaiveReport), waiver);
            bank.take(bank.liaison, {.step = Step::AskTime, .text = "停牌", .until = bank.today});
            QCOMPARE(bank.obstacleTo(Step::GrantTime), waiver);
        }
    }

    void answersTheManagersNotice()
    {
        Correspondence bank;
        bank.today = "2025-03-07"_date;
        bank.id = desk::openNotice(bank.liaison, "F1", Origin::FromManager, {.draft = {{"指令延迟", "事实"}}}).value();
        QCOMPARE(bank.file().notice.replyBy, "2025-03-10"_date);
        QCOMPARE(bank.duties(), std::vector{Duty::Answer});
        QCOMPARE(bank.obstacleTo(Step::Accept), Obstacle::NotAnswered);
        QCOMPARE(bank.obstacleTo(Step::Report, ReportGround::Obstruction), Obstacle::OtherDirection);
        bank.take(bank.supervisor, {.step = Step::Answer, .text = "即行改正", .until = "2025-03-12"_date});
        QCOMPARE(bank.duties(), std::vector{Duty::Rectify});
        QCOMPARE(desk::noticeCase(bank.liaison, bank.id)->events.back().letter->number, "托管复字〔2025〕1号");
        QCOMPARE(bank.obstacleTo(Step::Accept), Obstacle::None);
    }

    void keepsWhatIsOursFromTheLiaison()
    {
        Correspondence bank;
        bank.issue();
        QCOMPARE(whyNot(desk::noticeCase(bank.liaison, bank.id)), Why::NotFound);
        QVERIFY(desk::listNotices(bank.liaison, {})->empty());
        bank.take(bank.officer, {Step::Send});
        bank.take(bank.officer,
                  {.step = Step::Note, .text = "机密备注", .files = {bank.files.write("机密.txt", "机密")}});
        bank.take(bank.supervisor, {.step = Step::Report, .text = "机密报告", .ground = ReportGround::MajorViolation});
        const std::int64_t report = bank.file().events.back().files.at(0);
        bank.take(bank.supervisor, {.step = Step::Accept, .text = "机密证据"});

        QCOMPARE(desk::listNotices(bank.officer, {"机密"})->size(), 1U);
        for (const char* words : {"机密", "托管报字"})
            QVERIFY(desk::listNotices(bank.liaison, {words})->empty());
        QVERIFY(!desk::listNotices(bank.liaison, {"14.29%"})->at(0).isReported);
        QCOMPARE(whyNot(desk::noticeFile(bank.liaison, bank.id, report)), Why::NotFound);
        const desk::NoticeCase theirs = desk::noticeCase(bank.liaison, bank.id).value();
        QVERIFY(!theirs.notice.reportedOn && theirs.obligations.empty() &&
                !timelineGrid(theirs).printed().contains("机密"));
        QCOMPARE(theirs.events.size(), 3U);
        const QByteArray archive = QByteArray::fromStdString(caseArchive(bank.liaison, theirs).value());
        QVERIFY(archive.contains("托管纠字") && !archive.contains("托管报字") && !archive.contains("机密"));
        QVERIFY(QByteArray::fromStdString(caseArchive(bank.officer, bank.file()).value()).contains("机密.txt"));
    }

    void keepsTypedTextAsItIsAndASentLetterAsItWas()
    {
        Correspondence bank;
        const QString typed = "=1+1<b>\"甲\"'{事实}'../乙\nBcc:x";
        QVERIFY(desk::takeOn(bank.officer,
                             {"F3", typed.toStdString(), "mixed-one-year", "示例基金公司", {}, {{"bank_rate", "0"}}},
                             bank.files.write("F3.csv", monday.table())));
        bank.draftFinding("F3", "事由");
        bank.send();
        const notices::Event signing = bank.file().events.at(2);
        const std::string pdf = desk::noticeFile(bank.liaison, bank.id, signing.files.at(0))->bytes;
        QVERIFY(desk::saveFile(bank.files.filePath("n.pdf"), pdf));
        QVERIFY(textOfPdf(bank.files.filePath("n.pdf")).contains(QString(typed).remove('\n')));
        const std::string mail = mailDraftOf(bank.officer, bank.id, signing).value();
        QCOMPARE(decodedSubject(mail), "关于" + typed + "事由的限期纠正通知");
        QVERIFY(mail.find("\nBcc") == mail.npos);
        QVERIFY(
            QByteArray::fromStdString(mail).replace("\r\n", "").contains(QByteArray::fromStdString(pdf).toBase64()));

        bank.take(bank.liaison, {.step = Step::Reply, .text = typed.toStdString(), .until = wed});
        QVERIFY(desk::saveXlsx(bank.files.filePath("t.xlsx"), timelineGrid(bank.file()).rows({4})));
        QVERIFY(shown(readSheets(desk::bytesOf(bank.files.filePath("t.xlsx")).value())->at(0).rows.at(1).at(3).text)
                    .startsWith(typed));
        QCOMPARE(desk::listNotices(bank.liaison, {"<B>\"甲\"'"})->size(), 1U);

        QCOMPARE(desk::changeLetterTemplate(bank.supervisor, LetterKind::Notice, "题\n致\n{基金}")
                     .error()
                     .problems.at(0)
                     .row,
                 3);
        QVERIFY(desk::changeLetterTemplate(bank.supervisor, LetterKind::Notice, "新{事由}\n致\n正文"));
        QCOMPARE(desk::previewLetter(bank.officer, bank.id, {Step::Draft})->title, "新事由");
        QVERIFY(desk::noticeFile(bank.officer, bank.id, signing.files.at(0))->bytes == pdf);
    }
};

TEST_SUITE(NoticesTest)

} // namespace tuoguan::test

#include "notices_test.moc"
