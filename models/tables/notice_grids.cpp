#include "models/tables/notice_grids.h"

#include "models/tables/wording/holder_words.h"
#include "models/tables/wording/notice_words.h"
#include "models/tables/wording/standing.h"

namespace tuoguan {
namespace {

using notices::Step;

QString detailOf(const notices::Event& event)
{
    QStringList parts;
    if (event.letter)
        parts << shown(event.letter->number);
    if (event.step == Step::Report)
        parts << nameOf(event.ground);
    if (event.step == Step::Discard && event.text.empty())
        parts << Text::tr("A correction did away with the matter.");
    if (event.step == Step::Arrive)
        parts << shown(event.draft.value().facts);
    if (!event.text.empty())
        parts << shown(event.text);
    if (event.until && event.step != Step::Approve) {
        const bool isReplyDate = event.step == Step::Send || event.step == Step::Arrive;
        const bool isCure = event.step == Step::Close || event.step == Step::Accept;
        parts << (isReplyDate ? Text::tr("Reply by %1.")
                  : isCure    ? Text::tr("Cured on %1.")
                              : Text::tr("To be corrected by %1."))
                     .arg(shown(*event.until));
    }
    return parts.join("  ·  ");
}

} // namespace

Grid noticesGrid(const std::vector<NoticeLine>& lines, Date today)
{
    Grid grid{{Text::tr("Status"), Text::tr("Number"), Text::tr("Code"), Text::tr("Fund"), Text::tr("Matter"),
               Text::tr("Date"), Text::tr("Reply by"), Text::tr("Correct by"), Text::tr("Note")}};
    grid.lines.reserve(lines.size());
    for (const NoticeLine& one : lines) {
        GridCell note = one.nextDate && one.standing >= notices::Standing::Sent && *one.nextDate <= today
                            ? urgencyOf(*one.nextDate, today)
                            : GridCell();
        if (one.nextDate && one.standing >= notices::Standing::Closed)
            note = {Text::tr("A supervisor must report to the CSRC by %1").arg(shown(*one.nextDate)),
                    urgencyOf(*one.nextDate, today).tone};
        else if (one.isReported)
            note.text = (note.text + ' ' + Text::tr("Reported to the CSRC")).trimmed();
        grid.add({statusOf(one.standing),
                  one.origin == notices::Origin::FromManager ? nameOf(one.origin) : shown(one.number), one.fund,
                  one.fundName, one.title, one.opened, one.replyBy, one.deadline, note});
    }
    return grid;
}

Grid timelineGrid(const desk::NoticeCase& file)
{
    Grid grid{{Text::tr("Date"), Text::tr("Step"), Text::tr("By"), Text::tr("Content"), Text::tr("Papers")}};
    for (const notices::Event& event : file.events) {
        QStringList papers;
        for (const std::int64_t id : event.files)
            papers << shown(file.fileNames.at(id));
        // A manager is not told on what evidence we closed.
        const QString step = &event == &file.events.front() && event.step == Step::Draft ? Text::tr("Drafted")
                             : event.step == Step::Close                                 ? Text::tr("Closed")
                                                                                         : nameOf(event.step);
        grid.add({event.day, step, desk::nameIn(file.people, event.by), detailOf(event), papers.join(Text::tr("; "))});
    }
    return grid;
}

GridCell urgencyOf(Date due, Date today)
{
    GridCell cell = due < today ? GridCell(Text::tr("Past due"), Tone::Bad)
                    : due == today
                        ? GridCell(Text::tr("Due today"), Tone::Warning)
                        : GridCell(due - today > 14 ? Text::tr("Not yet due") : Text::tr("Due soon"), Tone::Waiting);
    cell.order = due - today;
    return cell;
}

GridCell urgencyOf(const Obligation& duty, Date today)
{
    GridCell cell = urgencyOf(duty.due, today);
    if (duty.isOptional && duty.kind >= Obligation::Kind::SendRegister && duty.due < today)
        std::tie(cell.text, cell.tone) = std::pair(Text::tr("Still outstanding"), Tone::Warning);
    return cell;
}

GridCell dueDayOf(const Obligation& duty)
{
    return duty.isOptional ? Text::tr("%1 (no time is agreed)").arg(shown(duty.due)) : shown(duty.due);
}

Grid agendaGrid(const desk::Agenda& agenda)
{
    Grid grid{{Text::tr("Status"), Text::tr("Due on"), Text::tr("Who"), Text::tr("To do"), Text::tr("Fund"),
               Text::tr("Matter"), Text::tr("Clause")}};
    for (const desk::AgendaLine& one : agenda.lines) {
        QString matter = one.request ? nameOf(one.request->kind) + ' ' +
                                           (one.request->kind == ApprovalKind::Notice ? shown(one.request->reason)
                                                                                      : describe(*one.request))
                                     : shown(one.subject);
        if (one.kind == Obligation::Kind::PayDistribution)
            matter.prepend(Text::tr("Ex-date") + ' ');
        if (one.stage)
            matter = Text::tr("%1: %2").arg(nameOf(one.stage->kind), nameOf(one.stage->kind, one.stage->step));
        if (one.count > 1)
            matter += ' ' + Text::tr("(and %1 more)").arg(one.count - 1);
        grid.add({urgencyOf(one, agenda.today), one.due.iso() + (one.by ? ' ' + clockText(*one.by) : ""),
                  one.isOurs ? Text::tr("Custodian") : Text::tr("Manager"), nameOf(one), one.fund + ' ' + one.fundName,
                  matter.trimmed(), one.clause});
    }
    return grid;
}

QString summaryOf(const desk::NoticeCase& file)
{
    QStringList lines{QStringList{statusOf(file.notice.standing).text, nameOf(file.notice.origin),
                                  shown(file.notice.fund + ' ' + file.fundName), shown(file.manager)}
                          .join("  ·  ")};
    if (file.books.curedOn && file.notice.isOpen())
        lines << Text::tr("Our books show it cured on %1.").arg(shown(*file.books.curedOn));
    else if (file.books.standsThrough && file.notice.isOpen())
        lines << Text::tr("Our books show it still standing at the close of %1.").arg(shown(*file.books.standsThrough));
    if (file.notice.isOpen() && file.notice.promisedBy > file.notice.draft.deadline)
        lines << Text::tr("The reply promises %1, which is after the deadline. Only a grant of more time moves that.")
                     .arg(shown(*file.notice.promisedBy));
    for (const Obligation& one : file.obligations) {
        lines << QStringList{urgencyOf(one.due, file.today).text, shown(one.due),
                             Text::tr("%1: %2").arg(one.isOurs ? Text::tr("Custodian") : Text::tr("Manager"),
                                                    nameOf(one)),
                             one.clause.empty() ? QString() : Text::tr("Clause %1").arg(shown(one.clause))}
                     .join("  ")
                     .trimmed();
    }
    return lines.join('\n');
}

QString describe(notices::ReportGround ground, const notices::Rules& rules)
{
    const notices::Rules::Report report = rules.report(ground);
    if (report.clause.empty())
        return Text::tr("%1 (the agreement is silent)").arg(nameOf(ground));
    return (report.isMandatory ? Text::tr("%1 (must report, clause %2)") : Text::tr("%1 (may report, clause %2)"))
        .arg(nameOf(ground), shown(report.clause));
}

} // namespace tuoguan
