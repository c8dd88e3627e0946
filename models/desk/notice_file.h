#pragma once

#include "domain/agenda/obligation.h"
#include "models/desk/desk.h"
#include "models/formats/correspondence.h"

namespace tuoguan::desk {

/// A notice with all that bears on it, inside a use case.
class NoticeFile
{
public:
    NoticeFile(Work& work, StoredNotice stored, const Calendar& calendar);
    /// As a liaison, only what is theirs and has been sent is found.
    [[nodiscard]] static NoticeFile open(Work& work, std::int64_t id, const Calendar& calendar);

    /// Applies, keeps and audits an event. It checks nothing.
    void record(notices::Event event);
    /// Numbers the event's letter, and keeps its PDF.
    void sign(notices::Event& event, LetterKind kind, std::vector<std::string> signers);
    /// The letter that an event would be, with no number.
    [[nodiscard]] notices::Document letter(const notices::Event& event, LetterKind kind) const;

    [[nodiscard]] Date after(Date day, limits::Span span) const;
    /// For a notice issued on that day: the cure date if it is still ahead, or the agreement's period, or a working
    /// day.
    [[nodiscard]] Date usualDeadline(Date day) const;
    [[nodiscard]] std::vector<Obligation> obligations() const;
    [[nodiscard]] const notices::Rules& rules() const { return *terms.noticeRules; }

    StoredNotice notice;
    Fund fund;
    Terms terms;
    std::optional<StoredBreach> breach;
    std::optional<DaySummary> navDay;
    notices::Recheck books;

private:
    [[nodiscard]] std::string story() const;

    Work& m_work;
    const Calendar& m_calendar;
};

[[nodiscard]] std::optional<LetterKind> letterFor(notices::Step step);

// The day-end drafts one notice for each breach and each day with a NAV error, and discards a draft whose matter a
// correction has done away with.
void draftForBreach(Work& work, const Calendar& calendar, const StoredBreach& breach);
void draftForNav(Work& work, const Calendar& calendar, const DaySummary& day);
/// What a supervisor's decision on a request to issue does to its notice.
void noticeDecided(Work& work, const Approval& approval, ApprovalState state, const std::string& reason);

} // namespace tuoguan::desk
