#include "views/review/sign_off.h"

#include "models/desk/approvals.h"
#include "models/desk/disk.h"
#include "models/desk/instructions.h"
#include "models/tables/confirmation_letter.h"
#include "models/tables/desk_grids.h"
#include "models/tables/keeping_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/standing.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"
#include "views/widgets/printing.h"

namespace tuoguan {
namespace {

QString subjectOf(const Approval& approval)
{
    return QStringList{nameOf(approval.kind), shown(approval.fund), shown(approval.day)}.join("  ") + '\n' +
           describe(approval);
}

bool areAsSigned(Session& session, const std::vector<desk::Confirmation>& confirmations)
{
    const auto altered = std::ranges::find(confirmations, false, &desk::Confirmation::isAsSigned);
    if (altered != confirmations.end())
        tell(session.window, describe(desk::Fault{desk::Fault::Kind::Signature,
                                                  altered->fund.code + ' ' + altered->summary.day.iso()}));
    return altered == confirmations.end();
}

/// What a supervisor may not have in mind when signing.
GridCell cautionFor(Session& session, const std::vector<desk::FundDay>& days)
{
    std::map<std::string, Date> frozen;
    for (const desk::FundDay& one : days)
        frozen[one.fund.code] = std::max(frozen[one.fund.code], one.day);
    QStringList lines{Text::tr("Fund-days to sign: %1.").arg(days.size())};
    if (const auto broken =
            std::ranges::count_if(days, [](const desk::FundDay& one) { return one.reconciled.openBreaks > 0; });
        broken > 0)
        lines << Text::tr("With reconciliation breaks still open: %1.").arg(broken);
    const auto queue =
        desk::screenInstructions(session.desk, frozen.size() == 1 ? frozen.begin()->first : "", session.desk.today());
    QStringList delayed;
    for (const desk::InstructionLine& line : queue.value_or(std::vector<desk::InstructionLine>())) {
        if (line.instruction.handling.isPending() && line.instruction.payDate && frozen.contains(line.fund) &&
            line.payDay <= frozen[line.fund] && line.verdict() != instructions::Verdict::Refuse)
            delayed << shown(line.fund + ' ' + line.instruction.id);
    }
    if (!delayed.isEmpty())
        lines << Text::tr("Instructions not yet released: %1 (%2). Once the day is signed they can be paid only on the "
                          "next working day.")
                     .arg(QString::number(delayed.size()),
                          delayed.mid(0, 5).join(Text::tr(", ")) + (delayed.size() > 5 ? "…" : ""));
    return {lines.join('\n'), lines.size() > 1 ? Tone::Warning : Tone::Plain};
}

} // namespace

bool mayDecide(const Session& session, const Approval& approval)
{
    return approval.state == ApprovalState::Pending && session.desk.may(desk::Right::Sign) &&
           approval.requested.by != session.desk.user()->login;
}

void submitDay(Session& session, const desk::DayView& view)
{
    const DaySummary& day = view.standing.summary.value();
    if (day.review.verdict == Verdict::Match)
        return submitMatches(session, {view.standing});
    const std::vector<Outcome> outcomes = desk::outcomesFor(day.review);
    QStringList names;
    for (const Outcome outcome : outcomes)
        names << nameOf(outcome);
    const QString advice =
        day.review.verdict == Verdict::Suspended
            ? QString()
            : '\n' +
                  Text::tr(
                      "Have the error corrected first if you can. Where the parties cannot agree, clause %1 lets the "
                      "manager's figure be published, and the confirmation records our dissent.")
                      .arg(shown(view.terms.review.dissentClause));
    Form form(session.window, Text::tr("Submit for signing"), Text::tr("Submit"), describe(day.review) + advice);
    QComboBox* outcome = form.addChoice("outcome", Text::tr("Conclusion"), names);
    QLineEdit* reason = form.addText("reason", Text::tr("Reason"));
    reason->setPlaceholderText(Text::tr("The manager will read this in the confirmation"));
    reason->setFocus();
    form.require(reason);
    if (form.run([&] {
            return withoutValue(desk::submit(
                session.desk, day.id, outcomes.at(static_cast<std::size_t>(outcome->currentIndex())), textOf(reason)));
        }))
        emit session.changed(Text::tr("Submitted for signing: %1.").arg(1));
}

void submitMatches(Session& session, const std::vector<desk::FundDay>& days)
{
    std::vector<std::int64_t> versions;
    versions.reserve(days.size());
    for (const desk::FundDay& day : days)
        versions.push_back(day.summary.value().id);
    const bool done = succeeded(session.window, desk::submitAll(session.desk, versions));
    emit session.changed(done ? Text::tr("Submitted for signing: %1.").arg(days.size())
                              : Text::tr("None was submitted. Deal with that fund, or submit the others one by one."));
}

void signDays(Session& session, const std::vector<desk::FundDay>& days)
{
    Form form(
        session.window, Text::tr("Sign"), Text::tr("Sign"),
        Text::tr("You are signing as %1. A signed day is frozen, and its confirmation becomes visible to the manager.")
            .arg(shown(session.desk.user()->name)));
    auto* list = new GridView("toSign", Text::tr("Sign"), GridView::Size::Fitted);
    list->mostLines = 12;
    list->setGrid(todayGrid({.lines = days}));
    list->setMinimumWidth(std::min(1000, session.window->width() - 60));
    form.fields->addRow(list);
    auto* caution = new Badge(Badge::Style::Banner, "caution");
    form.fields->addRow(caution);
    caution->say(cautionFor(session, days));
    std::vector<std::int64_t> approvals;
    approvals.reserve(days.size());
    for (const desk::FundDay& day : days)
        approvals.push_back(day.signOff.value().id);
    const bool done = form.run([&] { return desk::approveAll(session.desk, approvals); });
    emit session.changed(done ? Text::tr("Signed: %1.").arg(days.size()) : QString());
}

void sendBack(Session& session, const Approval& approval)
{
    if (withReason(session.window, Text::tr("Return"), subjectOf(approval),
                   [&](const std::string& reason) { return desk::sendBack(session.desk, approval.id, reason); }))
        emit session.changed(Text::tr("Returned"));
}

void revoke(Session& session, const Approval& approval)
{
    const bool isDay = approval.kind == ApprovalKind::SignOff;
    const QString effect =
        isDay ? Text::tr("The fund's later signed days are reopened with it. All must be signed again.")
              : Text::tr("It leaves the books when the day-end is next run.");
    if (withReason(session.window, isDay ? Text::tr("Reopen") : Text::tr("Revoke"), subjectOf(approval) + '\n' + effect,
                   [&](const std::string& reason) { return desk::revoke(session.desk, approval.id, reason); }))
        emit session.changed(isDay ? Text::tr("Day reopened") : Text::tr("Revoked"));
}

void saveConfirmations(Session& session, const std::vector<desk::Confirmation>& confirmations)
{
    const auto nameFor = [](const desk::Confirmation& one) {
        return shown(one.fund.code + '-' + one.summary.day.compact() + '-') + Text::tr("Confirmation of NAV review");
    };
    if (confirmations.empty() || !areAsSigned(session, confirmations))
        return;
    const bool several = confirmations.size() > 1;
    const QString target = several ? chooseFolder(session.window, Text::tr("Save as"))
                                   : chooseNewFile(session.window, nameFor(confirmations[0]), "pdf");
    if (target.isEmpty())
        return;
    desk::Result<> saved;
    runLong(session.window, Text::tr("Writing the confirmations…"), [&](desk::Progress& progress) {
        progress.total = static_cast<int>(confirmations.size());
        for (auto one = confirmations.begin(); one != confirmations.end() && saved && !progress.cancelled;
             ++one, ++progress.done)
            saved = desk::saveFile(several ? target + '/' + desk::safeFileName(nameFor(*one)) + ".pdf" : target,
                                   toPdf(confirmationLetter(*one)).toStdString());
    });
    if (succeeded(session.window, saved))
        emit session.changed(Text::tr("Saved to %1").arg(target));
}

void printConfirmations(Session& session, const std::vector<desk::Confirmation>& confirmations)
{
    if (confirmations.empty() || !areAsSigned(session, confirmations))
        return;
    std::vector<Letter> letters;
    std::ranges::transform(confirmations, std::back_inserter(letters), confirmationLetter);
    printLetters(session.window, letters);
}

} // namespace tuoguan
