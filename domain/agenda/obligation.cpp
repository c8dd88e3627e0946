#include "domain/agenda/obligation.h"

namespace tuoguan {

std::vector<Obligation> obligationsOf(const notices::Notice& notice, const notices::Recheck& books,
                                      const notices::Rules& rules, const std::function<Date(Date)>& nextWorkingDay)
{
    using Kind = Obligation::Kind;
    using notices::ReportGround;
    using notices::Standing;
    std::vector<Obligation> all;
    const auto ours = [&](Kind kind, Date due, const std::string& clause) { all.push_back({kind, true, due, clause}); };
    const auto report = [&](Kind kind, Date after, ReportGround ground) {
        all.push_back(
            {kind, true, nextWorkingDay(after), rules.report(ground).clause, !rules.report(ground).isMandatory});
    };
    const std::optional<Date>& deadline = notice.draft.deadline;
    if (notice.standing == Standing::Draft)
        ours(Kind::Issue, nextWorkingDay(notice.opened), rules.clause);
    if (notice.standing == Standing::Approved)
        ours(Kind::Send, notice.lastMoved, rules.clause);
    if (notice.standing == Standing::ToAnswer)
        ours(Kind::Answer, notice.replyBy.value(), rules.answerClause);
    if (notice.origin == notices::Origin::FromManager && notice.isOpen() && deadline)
        ours(Kind::Rectify, *deadline, rules.answerClause);
    if (notice.standing == Standing::Sent) {
        all.push_back({Kind::Reply, false, notice.replyBy.value(), rules.clause});
        if (books.today > notice.replyBy && !notice.remindedOn)
            ours(Kind::Remind, nextWorkingDay(*notice.replyBy), rules.clause);
    }
    if (notice.isWithManager() && books.curedOn)
        ours(Kind::Close, nextWorkingDay(std::max(*books.curedOn, *notice.sentOn)), rules.clause);
    else if (notice.isWithManager())
        all.push_back({Kind::Cure, false, deadline.value(), notice.draft.clause});
    if (notice.askedUntil)
        ours(Kind::DecideOnTime, deadline.value(), rules.clause);
    if (isMissed(notice, books) && !notice.isReportSettled)
        report(Kind::Report, *deadline, ReportGround::Uncured);
    if (notice.origin == notices::Origin::UnlawfulInstruction && notice.standing != Standing::Discarded &&
        !notice.reportedOn && rules.report(ReportGround::UnlawfulInstruction).isMandatory)
        report(Kind::Report, notice.opened, ReportGround::UnlawfulInstruction);
    if (notice.reportedOn && !notice.isOpen() && !notice.isOutcomeReported) {
        report(Kind::ReportOutcome, std::max(notice.lastMoved, *notice.reportedOn), ReportGround::Outcome);
        // The agreements that require it do so for a major violation alone.
        if (!notice.isMajor)
            all.back() = {.kind = Kind::ReportOutcome, .due = all.back().due, .isOptional = true};
    }
    return all;
}

} // namespace tuoguan
