#pragma once

#include "domain/agenda/obligation.h"
#include "models/desk/people.h"
#include "models/formats/correspondence.h"

// A liaison is shown only what was sent to their own firm: see `sharedPartOf`. To them any other notice does not exist.
namespace tuoguan::desk {

/// What a person does to a notice. Each step reads the parts that it needs.
struct Act
{
    notices::Step step = notices::Step::Note;
    std::optional<Date> day; // Today, unless it records something that happened earlier.
    std::string text;
    std::optional<Date> until;
    notices::ReportGround ground = notices::ReportGround::Uncured;
    std::optional<notices::Draft> draft;
    QStringList files;
    std::optional<std::size_t> eventsSeen; // The step is refused if the case has moved on since.
};

struct NoticeCase
{
    StoredNotice notice;
    std::string fundName;
    std::string manager;
    Date today;
    std::vector<notices::Event> events;
    std::map<std::int64_t, std::string> fileNames;
    People people;
    std::vector<Obligation> obligations;
    std::vector<notices::Step> steps; // That this user could take now.

    // What follows is ours alone.
    notices::Rules rules;
    notices::Recheck books;
    bool isMissed = false;
    std::optional<Approval> request;    // To issue it, while that waits.
    std::optional<StoredBreach> breach; // With its holdings.
    std::optional<DaySummary> navDay;
    std::string navClause;
    std::optional<Date> usualDeadline;
};

[[nodiscard]] Result<std::vector<NoticeLine>> listNotices(Desk& desk, NoticeQuery query);
[[nodiscard]] Result<NoticeCase> noticeCase(Desk& desk, std::int64_t id);
[[nodiscard]] Result<std::int64_t> noticeOfBreach(Desk& desk, std::int64_t breach);
[[nodiscard]] Result<NamedBytes> noticeFile(Desk& desk, std::int64_t notice, std::int64_t file);
/// Those on which the user may open a notice, by code, with their names.
[[nodiscard]] Result<std::map<std::string, std::string>> fundsForNotices(Desk& desk);

/// Our own finding or a refused instruction, as a draft; or the manager's notice to us, which a liaison may give too.
Result<std::int64_t> openNotice(Desk& desk, const std::string& fund, notices::Origin origin, const Act& act);
/// Any step but approving and returning, which go through the request.
Result<> takeStep(Desk& desk, std::int64_t id, const Act& act);
/// The letter that a step would give. Nothing is kept.
[[nodiscard]] Result<notices::Document> previewLetter(Desk& desk, std::int64_t id, const Act& act);

/// The dates of a notice issued and sent on a day: the reply's, and the correction's.
[[nodiscard]] Result<std::pair<Date, Date>> datesIfSentOn(Desk& desk, std::int64_t id, Date day);

[[nodiscard]] Result<std::string> letterTemplate(Desk& desk, LetterKind kind);
/// Refused if it is no longer as it `was`.
Result<> changeLetterTemplate(Desk& desk, LetterKind kind, const std::string& text,
                              const std::optional<std::string>& was = {});

} // namespace tuoguan::desk
