#include "models/desk/notice_file.h"

#include "models/desk/calendars.h"
#include "models/desk/funds.h"
#include "models/desk/intake.h"
#include "models/desk/people.h"
#include "models/formats/letter.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/funds.h"
#include "models/store/notices.h"
#include "models/store/schema.h"
#include "models/store/supervision.h"

namespace tuoguan::desk {
namespace {

using notices::Event;
using notices::Standing;
using notices::Step;

constexpr limits::Span oneWorkingDay{1, limits::Span::Unit::WorkingDays};

// Letters are in Chinese whatever the window's language.
std::string inWords(std::optional<Date> day)
{
    return day ? day->iso() : "（未定）";
}

bool hasNavError(const DaySummary& day)
{
    return day.review.level != Level::None;
}

/// Opens, reopens or discards a draft that the day-end keeps.
void keepDraft(Work& work, const Calendar& calendar, std::optional<StoredNotice> existing, StoredNotice fresh,
               bool stands, Date day, const std::string& title)
{
    if (!existing && stands) {
        fresh.id = store::addNotice(work.db, fresh);
        NoticeFile(work, fresh, calendar).record({.step = Step::Draft, .day = day, .draft = {{title}}});
    } else if (existing && !stands && existing->standing == Standing::Draft && !existing->reportedOn) {
        NoticeFile(work, *existing, calendar).record({.step = Step::Discard, .day = work.today()});
    } else if (existing && stands && existing->standing == Standing::Discarded) {
        // A person who discards one gives a reason, and that decision stands.
        const std::vector<Event> events = store::eventsOf(work.db, existing->id);
        if (std::find_if(events.rbegin(), events.rend(), [](const Event& one) {
                return one.step == Step::Discard;
            })->text.empty())
            NoticeFile(work, *existing, calendar).record({.step = Step::Draft, .day = day, .draft = {{title}}});
    }
}

} // namespace

NoticeFile::NoticeFile(Work& work, StoredNotice stored, const Calendar& calendar)
    : notice(std::move(stored)), fund(required(store::fund(work.db, notice.fund))),
      terms(termsHistoryOf(work.db, fund).on(work.today())), books{work.today()}, m_work(work), m_calendar(calendar)
{
    if (notice.breach) {
        breach = required(store::breach(work.db, *notice.breach));
        books.curedOn = breach->withdrawn ? breach->firstDay : breach->curedOn;
        if (!breach->withdrawn)
            books.standsThrough = breach->lastDay;
    } else if (notice.navDay) {
        const std::vector<DaySummary> latestFirst = store::versions(work.db, fund.code, *notice.navDay);
        navDay = store::firstOf(latestFirst);
        for (auto one = latestFirst.begin(); one != latestFirst.end() && one->managerTable && !hasNavError(*one); ++one)
            books.curedOn = Date::fromIso(one->made.at.substr(0, 10));
    }
    // Books that wait to be run again show nothing.
    if (books.curedOn && fund.isStaleOn(notice.navDay.value_or(*books.curedOn)))
        books.curedOn.reset();
}

NoticeFile NoticeFile::open(Work& work, std::int64_t id, const Calendar& calendar)
{
    NoticeFile file(work, required(store::notice(work.db, id)), calendar);
    require(work.sees(file.fund) && (work.user.role != Role::Liaison || file.notice.isKnownToManager()), Why::NotFound);
    return file;
}

void NoticeFile::record(Event event)
{
    event.by = m_work.stamp.by;
    event.at = m_work.stamp.at;
    notice.apply(event);
    const std::vector<Obligation> owed = obligations();
    store::addEvent(m_work.db, notice, event,
                    owed.empty() ? std::nullopt : std::optional(std::ranges::min(owed, {}, &Obligation::due).due));
    m_work.audit("notice." + std::string(keyOf(notices::steps, event.step)),
                 fund.code + " #" + std::to_string(notice.id), store::fingerprint(event));
}

std::string NoticeFile::story() const
{
    std::string text = notice.sentOn ? "" : "我行正就此事通知管理人限期纠正。";
    std::optional<Date> firstDeadline;
    for (const Event& event : store::eventsOf(m_work.db, notice.id)) {
        if (event.step == Step::Approve)
            firstDeadline = event.draft.value().deadline;
        else if (event.step == Step::Send)
            text +=
                "我行于 " + event.day.iso() + " 发出" + notice.number + "通知，限期为 " + inWords(firstDeadline) + "。";
        else if (event.step == Step::GrantTime)
            text += "我行于 " + event.day.iso() + " 同意将限期延至 " + inWords(event.until) + "。";
        else if (event.step == Step::Reply)
            text += "管理人于 " + event.day.iso() + " 回函称：“" + event.text + "”，承诺于 " + inWords(event.until) +
                    " 前纠正。";
        else if (event.step == Step::Remind || event.step == Step::Phone)
            text += "我行于 " + event.day.iso() + (event.step == Step::Remind ? " 书面催办。" : " 电话提醒。");
    }
    if (notice.sentOn && !notice.promisedBy)
        text += "管理人未回函。";
    if (const std::optional<Date> curedOn = notice.curedOn ? notice.curedOn : books.curedOn)
        return text + "经复查，该事项已于 " + curedOn->iso() + " 纠正。";
    return text + "截至 " + books.standsThrough.value_or(books.today).iso() + "，该事项尚未纠正。";
}

notices::Document NoticeFile::letter(const Event& event, LetterKind kind) const
{
    const notices::Draft& draft = event.draft.value_or(notice.draft);
    const bool isIncoming = notice.origin == notices::Origin::FromManager;
    const std::string custodian = store::setting(m_work.db, "custodian");
    const notices::Rules::Report ground = rules().report(event.ground);
    const std::string promise =
        event.step == Step::Answer && event.until ? "\n我行将于 " + event.until->iso() + " 前完成纠正。" : "";
    notices::Document document = filledLetter(
        store::letterTemplate(m_work.db, kind).value_or(shippedLetterTemplate(kind)),
        {{"基金名称", fund.name},
         {"基金代码", fund.code},
         {"管理人", fund.manager},
         {"托管人", custodian},
         {"事由", draft.title},
         {"事实", draft.facts},
         {"违反条款", draft.clause},
         {"通知依据", isIncoming ? rules().answerClause : rules().clause},
         {"回函期限", inWords(kind == LetterKind::Notice ? after(event.day, rules().reply) : notice.replyBy)},
         {"纠正期限", inWords(draft.deadline)},
         {"报告义务", rules().report(notices::ReportGround::Uncured).isMandatory ? "将" : "有权"},
         {"通知编号", notice.number},
         {"发出日期", inWords(isIncoming ? notice.opened : notice.sentOn)},
         {"报告事由", std::string(notices::reportGrounds.at(static_cast<std::size_t>(event.ground)).chinese) +
                          (ground.clause.empty() ? "" : "（托管协议 " + ground.clause + "）")},
         {"报告日期", inWords(notice.reportedOn)},
         {"经过", story()},
         {"说明", event.text + promise}});
    document.letterhead = custodian.empty() ? "基金托管人" : custodian;
    document.number = "（草稿，尚未编号）";
    if (kind == LetterKind::Notice || kind == LetterKind::Report)
        document.evidence = draft.evidence;
    document.date = chineseDate(event.day);
    return document;
}

void NoticeFile::sign(Event& event, LetterKind kind, std::vector<std::string> signers)
{
    notices::Document document = letter(event, kind);
    const std::string series(letterKinds.at(static_cast<std::size_t>(kind)).chinese);
    document.number = series + "〔" + std::to_string(event.day.year()) + "〕" +
                      std::to_string(store::takeNumber(m_work.db, series, event.day.year())) + "号";
    document.signers = std::move(signers);
    event.files.insert(event.files.begin(),
                       keepPaper(m_work, document.number + ".pdf", toPdf(letterOf(document)).toStdString(), {fund.code},
                                 notices::sharesPapers(event.step)));
    event.letter = std::move(document);
}

Date NoticeFile::after(Date day, limits::Span span) const
{
    return required(span.after(day, m_calendar, terms.workingDays));
}

Date NoticeFile::usualDeadline(Date day) const
{
    if (breach && breach->cureBy() >= day)
        return *breach->cureBy();
    for (const std::string& key : {breach ? breach->limit : "all", std::string("all")}) {
        if (rules().periods.contains(key))
            return after(day, rules().periods.at(key));
    }
    return after(day, oneWorkingDay);
}

std::vector<Obligation> NoticeFile::obligations() const
{
    std::vector<Obligation> all = obligationsOf(notice, books, rules(), [this](Date day) {
        return oneWorkingDay.after(day, m_calendar, terms.workingDays).value_or(day + 1);
    });
    for (Obligation& one : all) {
        one.fund = fund.code;
        one.subject = notice.draft.title;
        one.id = notice.id;
    }
    return all;
}

std::optional<LetterKind> letterFor(Step step)
{
    switch (step) {
    case Step::Draft:
    case Step::Submit:
    case Step::Approve: return LetterKind::Notice;
    case Step::Remind: return LetterKind::Reminder;
    case Step::Report: return LetterKind::Report;
    case Step::ReportOutcome: return LetterKind::Outcome;
    case Step::Answer: return LetterKind::Answer;
    default: return std::nullopt;
    }
}

void draftForBreach(Work& work, const Calendar& calendar, const StoredBreach& breach)
{
    const std::string item = isDigits(breach.item) ? "投资限制第" + breach.item + "项" : "协议" + breach.item;
    keepDraft(work, calendar, store::noticeOfBreach(work.db, breach.id),
              {{.origin = notices::Origin::Breach}, 0, breach.fund, breach.id}, !breach.withdrawn, breach.firstDay,
              "不符合" + item + (breach.group.empty() ? "" : "（" + breach.group + "）"));
}

void draftForNav(Work& work, const Calendar& calendar, const DaySummary& day)
{
    if (hasNavError(day) || day.version > 1)
        keepDraft(work, calendar, store::noticeOfNav(work.db, day.fund, day.day),
                  {{.origin = notices::Origin::NavError}, 0, day.fund, {}, day.day}, hasNavError(day), day.day,
                  "份额净值差错（" + day.day.iso() + "）");
}

void noticeDecided(Work& work, const Approval& approval, ApprovalState state, const std::string& reason)
{
    require(state != ApprovalState::Revoked, Why::AlreadyDecided);
    const Calendar calendar = calendarOf(work.db);
    NoticeFile file = NoticeFile::open(work, approval.notice, calendar);
    Event event{state == ApprovalState::Approved ? Step::Approve : Step::Return, work.today(), reason};
    if (event.step == Step::Approve) {
        require(file.notice.draft.deadline >= event.day, Why::DeadlinePassed, inWords(file.notice.draft.deadline));
        event.draft = file.notice.draft;
        event.until = file.after(event.day, file.rules().reply);
        file.sign(event, LetterKind::Notice,
                  {"经办：" + peopleIn(work.db)[approval.requested.by], "签发：" + work.user.name});
    }
    file.record(std::move(event));
}

} // namespace tuoguan::desk
