#include "models/desk/notices.h"

#include "models/desk/approvals.h"
#include "models/desk/calendars.h"
#include "models/desk/disk.h"
#include "models/desk/intake.h"
#include "models/desk/notice_file.h"
#include "models/formats/sheet/text.h"
#include "models/store/approvals.h"
#include "models/store/files.h"
#include "models/store/funds.h"
#include "models/store/notices.h"
#include "models/store/supervision.h"

namespace tuoguan::desk {
namespace {

using notices::Event;
using notices::Obstacle;
using notices::Origin;
using notices::ReportGround;
using notices::Step;

bool isAmong(Step step, std::initializer_list<Step> some)
{
    return std::ranges::count(some, step) > 0;
}

bool isLiaison(const Work& work)
{
    return work.user.role == Role::Liaison;
}

bool mayTake(Step step, const User& user, const notices::Notice& notice)
{
    if (user.login.empty() || isAmong(step, {Step::Approve, Step::Return, Step::Arrive}))
        return false;
    if (user.role == Role::Liaison)
        return isAmong(step, {Step::Receive, Step::Reply, Step::AskTime, Step::Attach});
    const bool dropsAFinding = step == Step::Discard && (notice.origin <= Origin::NavError || !notice.number.empty());
    const bool speaksForTheBank = isAmong(step, {Step::GrantTime, Step::RefuseTime, Step::Report, Step::WaiveReport,
                                                 Step::ReportOutcome, Step::Accept, Step::Answer});
    return hasRight(user.role, dropsAFinding || speaksForTheBank ? Right::Sign : Right::Operate);
}

void requireNotBefore(std::optional<Date> day, Date earliest)
{
    require(day.has_value(), Why::Incomplete);
    if (*day < earliest)
        throw Refusal{
            Why::BadInput, {}, {{.cause = Cause::DatesOutOfOrder, .found = day->iso(), .expected = earliest.iso()}}};
}

void requireFacts(const notices::Draft& draft)
{
    require(!trimmed(draft.title).empty() && !trimmed(draft.facts).empty(), Why::Incomplete);
}

/// What a person may date back is what happened outside the program.
Date dayOf(const Work& work, const Act& act)
{
    const bool isRecorded = !isLiaison(work) && isAmong(act.step, {Step::Send, Step::Receive, Step::Reply,
                                                                   Step::AskTime, Step::Phone, Step::Arrive});
    const Date day = isRecorded ? act.day.value_or(work.today()) : work.today();
    require(day <= work.today(), Why::InTheFuture, day.iso());
    return day;
}

Event eventOf(const Work& work, const NoticeFile& file, const Act& act)
{
    const notices::Notice& notice = file.notice;
    Event event{act.step, dayOf(work, act), std::string(trimmed(act.text))};
    if (!isAmong(act.step, {Step::Draft, Step::Submit, Step::Receive, Step::Remind, Step::Attach, Step::Close,
                            Step::GrantTime, Step::Send}))
        requireReason(event.text);
    if (notice.standing == notices::Standing::Draft && isAmong(act.step, {Step::Draft, Step::Submit, Step::Report})) {
        event.draft = act.draft.value_or(notice.draft);
        requireFacts(*event.draft);
        if (act.step == Step::Draft && event.draft->deadline)
            requireNotBefore(event.draft->deadline, event.day);
    }
    if (isAmong(act.step, {Step::Receive, Step::Reply, Step::AskTime}))
        requireNotBefore(event.day, notice.sentOn.value());
    switch (act.step) {
    case Step::Submit:
        require(!trimmed(event.draft->clause).empty(), Why::Incomplete);
        requireNotBefore(event.draft->deadline, event.day);
        break;
    case Step::Send:
        requireNotBefore(event.day, notice.lastMoved);
        require(notice.draft.deadline >= event.day, Why::DeadlinePassed, notice.draft.deadline.value().iso());
        event.until = file.after(event.day, file.rules().reply);
        break;
    case Step::Reply: requireNotBefore(event.until = act.until, file.fund.openingDay); break;
    case Step::GrantTime:
    case Step::AskTime:
        requireNotBefore(event.until = act.until ? act.until : notice.askedUntil, notice.draft.deadline.value() + 1);
        break;
    case Step::Answer:
        if (act.until)
            requireNotBefore(event.until = act.until, event.day);
        break;
    case Step::Attach: require(!act.files.isEmpty(), Why::Incomplete); break;
    case Step::Report:
        require(act.ground != ReportGround::Outcome, Why::Incomplete);
        event.ground = act.ground;
        break;
    case Step::ReportOutcome: event.ground = ReportGround::Outcome; break;
    case Step::Close: event.until = file.books.curedOn; break;
    case Step::Accept:
        event.until = act.until.value_or(event.day);
        require(event.until <= event.day, Why::InTheFuture, event.until->iso());
        break;
    default: break;
    }
    return event;
}

void attach(Work& work, const std::string& fund, const QStringList& paths, Event& event)
{
    for (const QString& path : paths)
        event.files.push_back(
            keepPaper(work, nameOf(path), required(bytesOf(path)), {fund}, notices::sharesPapers(event.step)));
}

std::vector<Event> visibleEvents(Work& work, std::int64_t id)
{
    std::vector<Event> seen;
    for (const Event& event : store::eventsOf(work.db, id)) {
        if (std::optional<Event> part = isLiaison(work) ? notices::sharedPartOf(event) : event)
            seen.push_back(std::move(*part));
    }
    return seen;
}

void addOurSide(Work& work, const NoticeFile& file, NoticeCase& found)
{
    found.rules = file.rules();
    found.books = file.books;
    found.isMissed = isMissed(file.notice, file.books);
    found.navDay = file.navDay;
    found.navClause = file.terms.review.clause;
    if (file.notice.standing == notices::Standing::Draft)
        found.usualDeadline = file.usualDeadline(work.today());
    if ((found.breach = file.breach))
        found.breach->proof = store::proofsOf(work.db, file.breach->id).back();
    for (Approval& waiting : store::approvals(work.db, file.fund.code, ApprovalKind::Notice, ApprovalState::Pending)) {
        if (waiting.notice == file.notice.id)
            found.request = std::move(waiting);
    }
}

} // namespace

Result<std::vector<NoticeLine>> listNotices(Desk& desk, NoticeQuery query)
{
    return desk.read(Right::ReadShared, [&](Work& work) {
        if (isLiaison(work))
            query.manager = work.user.manager;
        query.funds = work.user.funds;
        return store::noticeLines(work.db, query);
    });
}

Result<NoticeCase> noticeCase(Desk& desk, std::int64_t id)
{
    return desk.read(Right::ReadShared, [&](Work& work) {
        const Calendar calendar = calendarOf(work.db);
        const NoticeFile file = NoticeFile::open(work, id, calendar);
        NoticeCase found{file.notice, file.fund.name, file.fund.manager, work.today(), visibleEvents(work, id)};
        found.obligations = file.obligations();
        const People people = peopleIn(work.db);
        for (const Event& event : found.events) {
            if (people.contains(event.by))
                found.people[event.by] = people.at(event.by);
            for (const std::int64_t paper : event.files)
                found.fileNames[paper] = required(store::file(work.db, paper)).name;
        }
        for (const Word<Step>& step : notices::steps) {
            if (mayTake(step.value, work.user, file.notice) &&
                obstacleTo(step.value, ReportGround::MajorViolation, file.notice, file.books, file.rules()) ==
                    Obstacle::None)
                found.steps.push_back(step.value);
        }
        if (!isLiaison(work)) {
            addOurSide(work, file, found);
            return found;
        }
        // Made again from what they may see, so that nothing else can show through it.
        found.notice = {{.origin = file.notice.origin}, id, file.fund.code};
        for (const Event& event : found.events)
            found.notice.apply(event);
        std::erase_if(found.obligations,
                      [](const Obligation& one) { return one.isOurs && one.kind != Obligation::Kind::Answer; });
        return found;
    });
}

Result<std::int64_t> noticeOfBreach(Desk& desk, std::int64_t breach)
{
    return desk.read(Right::Read, [&](Work& work) {
        const StoredNotice notice = required(store::noticeOfBreach(work.db, breach));
        require(work.sees(notice.fund), Why::NotFound);
        return notice.id;
    });
}

Result<NamedBytes> noticeFile(Desk& desk, std::int64_t notice, std::int64_t file)
{
    return desk.read(Right::ReadShared, [&](Work& work) {
        require(required(noticeCase(desk, notice)).fileNames.contains(file), Why::NotFound);
        const StoredFile stored = required(store::file(work.db, file));
        return NamedBytes{stored.name, store::contentsOf(work.db, stored)};
    });
}

Result<std::map<std::string, std::string>> fundsForNotices(Desk& desk)
{
    return desk.read(Right::ReadShared, [](Work& work) {
        std::map<std::string, std::string> names;
        for (const Fund& fund : work.funds())
            names[fund.code] = fund.name;
        return names;
    });
}

Result<std::int64_t> openNotice(Desk& desk, const std::string& fund, Origin origin, const Act& act)
{
    return desk.write(Right::Correspond, [&](Work& work) {
        const bool isIncoming = origin == Origin::FromManager;
        require(!work.user.login.empty() && origin > Origin::NavError && (isIncoming || !isLiaison(work)),
                Why::NotAllowed);
        require(required(fundsForNotices(desk)).contains(fund), Why::NotFound);
        Event event{.step = isIncoming ? Step::Arrive : Step::Draft, .draft = act.draft.value_or(notices::Draft())};
        event.day = dayOf(work, {event.step, act.day});
        requireFacts(*event.draft);
        if (event.draft->deadline)
            requireNotBefore(event.draft->deadline, event.day);
        StoredNotice fresh{{.origin = origin}, 0, fund};
        fresh.id = store::addNotice(work.db, fresh);
        const Calendar calendar = calendarOf(work.db);
        NoticeFile file(work, fresh, calendar);
        if (isIncoming)
            event.until = file.after(event.day, file.rules().answer);
        attach(work, file.fund.code, act.files, event);
        file.record(std::move(event));
        return fresh.id;
    });
}

Result<> takeStep(Desk& desk, std::int64_t id, const Act& act)
{
    return desk.write(Right::Correspond, [&](Work& work) {
        const Calendar calendar = calendarOf(work.db);
        NoticeFile file = NoticeFile::open(work, id, calendar);
        require(mayTake(act.step, work.user, file.notice), Why::NotAllowed);
        // What only adds to the file cannot clash with anything.
        if (act.eventsSeen && !isAmong(act.step, {Step::Note, Step::Phone, Step::Attach})) {
            if (const std::vector<Event> events = visibleEvents(work, id); events.size() != act.eventsSeen)
                work.refuseAsOvertaken(Why::Changed, {events.back().by, events.back().at},
                                       "notice." + std::string(keyOf(notices::steps, events.back().step)));
        }
        if (const Obstacle obstacle = obstacleTo(act.step, act.ground, file.notice, file.books, file.rules());
            obstacle != Obstacle::None)
            throw Refusal{.why = Why::OutOfOrder, .obstacle = obstacle};
        Event event = eventOf(work, file, act);
        attach(work, file.fund.code, act.files, event);
        if (act.step == Step::Submit)
            ask(work, {.kind = ApprovalKind::Notice,
                       .fund = file.fund.code,
                       .day = event.day,
                       .reason = event.draft->title,
                       .notice = id});
        else if (const std::optional<LetterKind> kind = letterFor(act.step); kind && act.step != Step::Draft)
            file.sign(event, *kind, {(act.step == Step::Remind ? "经办：" : "签发：") + work.user.name});
        file.record(std::move(event));
    });
}

Result<notices::Document> previewLetter(Desk& desk, std::int64_t id, const Act& act)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Calendar calendar = calendarOf(work.db);
        return NoticeFile::open(work, id, calendar)
            .letter({.step = act.step,
                     .day = act.day.value_or(work.today()),
                     .text = act.text,
                     .until = act.until,
                     .ground = act.ground,
                     .draft = act.draft},
                    required(letterFor(act.step)));
    });
}

Result<std::pair<Date, Date>> datesIfSentOn(Desk& desk, std::int64_t id, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Calendar calendar = calendarOf(work.db);
        const NoticeFile file = NoticeFile::open(work, id, calendar);
        return std::pair(file.after(day, file.rules().reply), file.usualDeadline(day));
    });
}

Result<std::string> letterTemplate(Desk& desk, LetterKind kind)
{
    return desk.read(Right::Read, [&](Work& work) {
        return store::letterTemplate(work.db, kind).value_or(shippedLetterTemplate(kind));
    });
}

Result<> changeLetterTemplate(Desk& desk, LetterKind kind, const std::string& text,
                              const std::optional<std::string>& was)
{
    return desk.write(Right::Sign, [&](Work& work) {
        if (const Problems faults = faultsInLetterTemplate(text); !faults.empty())
            throw Refusal{Why::BadInput, {}, faults};
        const std::string key(keyOf(letterKinds, kind));
        if (was && was != required(letterTemplate(desk, kind)))
            work.refuseAsChanged("letter.template", key);
        store::addLetterTemplate(work.db, kind, text, work.stamp);
        work.audit("letter.template", key, store::fileHash(text));
    });
}

} // namespace tuoguan::desk
