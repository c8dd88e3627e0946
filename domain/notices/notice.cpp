#include "domain/notices/notice.h"

namespace tuoguan::notices {
namespace {

Obstacle unless(bool met, Obstacle obstacle)
{
    return met ? Obstacle::None : obstacle;
}

Obstacle obstacleToReport(Step step, ReportGround ground, const Notice& notice, const Recheck& books,
                          const Rules& rules)
{
    if (step == Step::ReportOutcome) {
        return !notice.reportedOn ? Obstacle::NotReported
               : notice.isOpen()  ? Obstacle::StillOpen
                                  : unless(!notice.isOutcomeReported, Obstacle::AlreadyDone);
    }
    if (step == Step::Report && ground != ReportGround::Uncured)
        return unless(notice.standing != Standing::Discarded, Obstacle::IsClosed);
    if (!isMissed(notice, books))
        return notice.sentOn ? Obstacle::DeadlineNotMissed : Obstacle::NotSent;
    if (notice.isReportSettled)
        return Obstacle::AlreadyDone;
    return unless(step == Step::Report || !rules.report(ReportGround::Uncured).isMandatory, Obstacle::MustReport);
}

Obstacle obstacleOnceSent(Step step, const Notice& notice, const Recheck& books)
{
    switch (step) {
    case Step::Receive: return unless(!notice.receivedOn, Obstacle::AlreadyDone);
    case Step::AskTime: return unless(!notice.askedUntil, Obstacle::TimeAsked);
    case Step::GrantTime:
    case Step::RefuseTime: return unless(notice.askedUntil.has_value(), Obstacle::NoTimeAsked);
    case Step::Remind:
        return unless(notice.standing == Standing::Sent && books.today > notice.replyBy, Obstacle::ReplyNotLate);
    case Step::Close: return unless(books.curedOn.has_value(), Obstacle::NotCured);
    default: return Obstacle::None;
    }
}

std::optional<Standing> standingAfter(Step step)
{
    switch (step) {
    case Step::Draft:
    case Step::Return: return Standing::Draft;
    case Step::Submit: return Standing::Submitted;
    case Step::Approve: return Standing::Approved;
    case Step::Discard: return Standing::Discarded;
    case Step::Send: return Standing::Sent;
    case Step::Reply: return Standing::Replied;
    case Step::Arrive: return Standing::ToAnswer;
    case Step::Answer: return Standing::Answered;
    case Step::Close:
    case Step::Accept: return Standing::Closed;
    default: return std::nullopt;
    }
}

} // namespace

void Notice::apply(const Event& event)
{
    if (const std::optional<Standing> next = standingAfter(event.step)) {
        standing = *next;
        lastMoved = event.day;
    }
    if (opened == Date())
        opened = event.day;
    draft = event.draft.value_or(draft);
    switch (event.step) {
    case Step::Approve: number = event.letter.value().number; [[fallthrough]];
    case Step::Arrive: replyBy = event.until; break;
    case Step::Send:
        sentOn = event.day;
        replyBy = event.until;
        break;
    case Step::Reply: promisedBy = event.until; [[fallthrough]];
    case Step::Receive: receivedOn = receivedOn.value_or(event.day); break;
    case Step::AskTime: askedUntil = event.until; break;
    case Step::GrantTime:
        draft.deadline = event.until;
        isReportSettled = false;
        [[fallthrough]];
    case Step::RefuseTime: askedUntil.reset(); break;
    case Step::Answer: draft.deadline = event.until ? event.until : draft.deadline; break;
    case Step::Remind: remindedOn = event.day; break;
    case Step::Report:
        reportedOn = event.day;
        isMajor |= event.ground == ReportGround::MajorViolation;
        isReportSettled |= event.ground == ReportGround::Uncured;
        break;
    case Step::WaiveReport: isReportSettled = true; break;
    case Step::ReportOutcome: isOutcomeReported = true; break;
    case Step::Close:
    case Step::Accept:
        curedOn = event.until;
        askedUntil.reset();
        break;
    default: break;
    }
}

bool isMissed(const Notice& notice, const Recheck& books)
{
    const std::optional<Date>& deadline = notice.draft.deadline;
    if (!notice.sentOn || !deadline)
        return false;
    if (books.standsThrough >= deadline) // Whatever other evidence was accepted.
        return true;
    if (const std::optional<Date> curedOn = notice.curedOn ? notice.curedOn : books.curedOn)
        return *curedOn > *deadline;
    // Where the books can tell, they must first have reached the deadline.
    return !books.standsThrough && books.today > *deadline;
}

Obstacle obstacleTo(Step step, ReportGround ground, const Notice& notice, const Recheck& books, const Rules& rules)
{
    const bool isIncoming = notice.origin == Origin::FromManager;
    if (step == Step::Note || step == Step::Phone)
        return Obstacle::None;
    const bool fitsIncoming = step == Step::Answer || step == Step::Attach || step == Step::Accept;
    if (step == Step::Arrive || (isIncoming ? !fitsIncoming : step == Step::Answer))
        return Obstacle::OtherDirection;
    if (step >= Step::Report && step <= Step::ReportOutcome)
        return obstacleToReport(step, ground, notice, books, rules);
    if (!notice.isOpen())
        return Obstacle::IsClosed;
    // More time must not do away with a report that is already owed.
    if (step == Step::GrantTime && notice.askedUntil && isMissed(notice, books) && !notice.isReportSettled &&
        rules.report(ReportGround::Uncured).isMandatory)
        return Obstacle::MustReport;
    if (step == Step::Discard && notice.standing == Standing::Approved)
        return Obstacle::None;
    if (isIncoming)
        return unless(step != Step::Accept || notice.standing == Standing::Answered, Obstacle::NotAnswered);
    switch (step) {
    case Step::Draft:
    case Step::Submit:
    case Step::Discard: return unless(notice.standing == Standing::Draft, Obstacle::NotADraft);
    case Step::Approve:
    case Step::Return: return unless(notice.standing == Standing::Submitted, Obstacle::NotSubmitted);
    case Step::Send:
        return notice.sentOn ? Obstacle::AlreadyDone
                             : unless(notice.standing == Standing::Approved, Obstacle::NotApproved);
    default: return notice.sentOn ? obstacleOnceSent(step, notice, books) : Obstacle::NotSent;
    }
}

std::optional<Event> sharedPartOf(const Event& event)
{
    switch (event.step) {
    case Step::Approve:
    case Step::Send:
    case Step::Receive:
    case Step::Reply:
    case Step::AskTime:
    case Step::GrantTime:
    case Step::RefuseTime:
    case Step::Remind:
    case Step::Attach:
    case Step::Arrive:
    case Step::Answer: return event;
    case Step::Close:
    case Step::Accept:
        return Event{.step = Step::Close, .day = event.day, .until = event.until, .by = event.by, .at = event.at};
    default: return std::nullopt;
    }
}

bool sharesPapers(Step step)
{
    return !sharedPartOf({.step = step, .files = {0}}).value_or(Event()).files.empty();
}

} // namespace tuoguan::notices
