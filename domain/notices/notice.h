#pragma once

#include "domain/limits/vocabulary.h"

#include <map>
#include <vector>

// A correction notice (限期纠正) and all that follows from it. Books store the numbers of these enumerations: add at
// the end.
namespace tuoguan::notices {

enum class Origin : std::uint8_t { Breach, NavError, RefusedInstruction, Finding, FromManager, UnlawfulInstruction };

/// It says nothing of reports to the regulator, since the manager sees it.
enum class Standing : std::uint8_t { Draft, Submitted, Approved, Sent, Replied, ToAnswer, Answered, Closed, Discarded };

inline constexpr auto standings = std::to_array<Word<Standing>>({
    {Standing::Draft, "draft"},
    {Standing::Submitted, "submitted"},
    {Standing::Approved, "approved"},
    {Standing::Sent, "sent"},
    {Standing::Replied, "replied"},
    {Standing::ToAnswer, "to_answer"},
    {Standing::Answered, "answered"},
    {Standing::Closed, "closed"},
    {Standing::Discarded, "discarded"},
});

enum class Step : std::uint8_t {
    Draft,
    Submit,
    Approve,
    Return,
    Discard,
    Send,
    Receive,
    Reply,
    AskTime,
    GrantTime,
    RefuseTime,
    Remind,
    Phone,
    Note,
    Attach,
    Report,
    WaiveReport,
    ReportOutcome,
    Close,
    Accept, // Closes it on evidence other than the books.
    Arrive, // The manager's notice to us.
    Answer,
};

inline constexpr auto steps = std::to_array<Word<Step>>({
    {Step::Draft, "draft"},
    {Step::Submit, "submit"},
    {Step::Approve, "approve"},
    {Step::Return, "return"},
    {Step::Discard, "discard"},
    {Step::Send, "send"},
    {Step::Receive, "receive"},
    {Step::Reply, "reply"},
    {Step::AskTime, "ask_time"},
    {Step::GrantTime, "grant_time"},
    {Step::RefuseTime, "refuse_time"},
    {Step::Remind, "remind"},
    {Step::Phone, "phone"},
    {Step::Note, "note"},
    {Step::Attach, "attach"},
    {Step::Report, "report"},
    {Step::WaiveReport, "waive_report"},
    {Step::ReportOutcome, "report_outcome"},
    {Step::Close, "close"},
    {Step::Accept, "accept"},
    {Step::Arrive, "arrive"},
    {Step::Answer, "answer"},
});

enum class ReportGround : std::uint8_t {
    Uncured,
    MajorViolation,
    Obstruction,
    UnlawfulTrade,
    UnlawfulInstruction,
    Outcome
};

inline constexpr auto reportGrounds = std::to_array<Word<ReportGround>>({
    {ReportGround::Uncured, "uncured", "未在限期内纠正"},
    {ReportGround::MajorViolation, "major_violation", "重大违规"},
    {ReportGround::Obstruction, "obstruction", "拒绝或阻挠监督"},
    {ReportGround::UnlawfulTrade, "unlawful_trade", "已生效的违规交易"},
    {ReportGround::UnlawfulInstruction, "unlawful_instruction", "违规指令"},
    {ReportGround::Outcome, "outcome", "纠正结果"},
});

/// What an agreement says of notices.
struct Rules
{
    struct Report
    {
        bool isMandatory = false; // 应报告, where others have 有权报告.
        std::string clause;       // Empty where the agreement is silent.
    };

    std::string clause;
    limits::Span reply{1, limits::Span::Unit::WorkingDays};
    std::map<std::string, limits::Span> periods; // To correct, by limit; under "all" for any notice.
    std::map<ReportGround, Report> reports;
    std::string answerClause;
    limits::Span answer{1, limits::Span::Unit::WorkingDays};

    [[nodiscard]] Report report(ReportGround ground) const
    {
        return reports.contains(ground) ? reports.at(ground) : Report();
    }
};

using Table = std::vector<std::vector<std::string>>; // Its first row is its headings.

struct Draft
{
    std::string title;
    std::string facts;
    std::string clause;
    std::optional<Date> deadline; // 限期
    Table evidence;
};

/// A letter as it was signed.
struct Document
{
    std::string letterhead;
    std::string number;
    std::string title;
    std::string addressee;
    std::vector<std::string> paragraphs;
    Table evidence;
    std::vector<std::string> signers;
    std::string date;
};

struct Event
{
    Step step = Step::Note;
    Date day;
    std::string text;
    std::optional<Date> until; // The day that it sets, promises or asks for. On closing, the day of the cure.
    ReportGround ground = ReportGround::Uncured;
    std::optional<Draft> draft;
    std::optional<Document> letter;
    std::vector<std::int64_t> files; // A letter's PDF comes first.
    std::string by;
    std::string at;
};

/// What its events come to.
struct Notice
{
    Origin origin = Origin::Finding;
    Standing standing = Standing::Draft;
    std::string number;
    Draft draft;
    Date opened;
    Date lastMoved; // When it was last approved, sent or otherwise changed its standing.
    std::optional<Date> sentOn;
    std::optional<Date> receivedOn;
    std::optional<Date> replyBy;
    std::optional<Date> promisedBy;
    std::optional<Date> askedUntil;
    std::optional<Date> remindedOn;
    std::optional<Date> curedOn;
    std::optional<Date> reportedOn;
    bool isReportSettled = false; // For the deadline that stands: it was reported uncured, or a report was waived.
    bool isOutcomeReported = false;
    bool isMajor = false; // It was reported as a major violation.

    void apply(const Event& event);
    [[nodiscard]] bool isWithManager() const { return standing == Standing::Sent || standing == Standing::Replied; }
    [[nodiscard]] bool isOpen() const { return standing < Standing::Closed; }
    [[nodiscard]] bool isKnownToManager() const { return sentOn || origin == Origin::FromManager; }
};

/// What our books show of the matter.
struct Recheck
{
    Date today;
    std::optional<Date> curedOn;
    std::optional<Date> standsThrough; // The last close at which it was seen to stand.
};

/// Whether it still stood at the close of its deadline.
[[nodiscard]] bool isMissed(const Notice& notice, const Recheck& books);

enum class Obstacle : std::uint8_t {
    None,
    NotADraft,
    NotSubmitted,
    NotApproved,
    NotSent,
    AlreadyDone,
    IsClosed,
    OtherDirection,
    NoTimeAsked,
    TimeAsked,
    ReplyNotLate,
    DeadlineNotMissed,
    MustReport,
    NotReported,
    StillOpen,
    NotCured,
    NotAnswered,
};

[[nodiscard]] Obstacle obstacleTo(Step step, ReportGround ground, const Notice& notice, const Recheck& books,
                                  const Rules& rules);

/// The event as the manager may see it, if at all.
[[nodiscard]] std::optional<Event> sharedPartOf(const Event& event);
[[nodiscard]] bool sharesPapers(Step step);

} // namespace tuoguan::notices
