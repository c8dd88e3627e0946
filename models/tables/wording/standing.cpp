#include "models/tables/wording/standing.h"

#include "models/tables/filing_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/instruction_words.h"
#include "models/tables/wording/limit_sentences.h"
#include "models/tables/wording/notice_words.h"
#include "models/tables/wording/problems.h"

namespace tuoguan {
namespace {

template <class Enum>
GridCell status(Enum value, const QString& word, Tone tone)
{
    GridCell cell(word, tone);
    cell.order = static_cast<int>(value);
    return cell;
}

QString findingsOf(const DaySummary& day)
{
    const std::vector<Difference>& differences = day.review.differences;
    if (differences.empty())
        return describe(day.review);
    // A missing trade shows under its security and again, much the same, under settlement: the first tells the story.
    const auto weight = [](const Difference& one) {
        return one.amount.abs() + (one.isOfSecurity() ? one.amount.abs() : Money());
    };
    const QString first = describe(*std::ranges::max_element(differences, {}, weight));
    return differences.size() == 1 ? first : first + ' ' + Text::tr("(and %1 more)").arg(differences.size() - 1);
}

QString summaryOf(const limits::Records& records)
{
    QStringList parts;
    for (const limits::Fact& fact : std::span(records.facts).first(std::min<std::size_t>(records.facts.size(), 2)))
        parts << shown(fact.subject) + ' ' + phraseOf(*limits::entryNamed(limits::attributes(), fact.attribute)) + ' ' +
                     shown(fact.value);
    if (records.facts.size() > 2)
        parts << Text::tr("(and %1 more)").arg(records.facts.size() - 2);
    for (const limits::Period& one : records.periods)
        parts << shown(one.fund) + ' ' + phraseOf(limits::periodKinds(), one.kind) + ' ' + shown(one.start) + " ~ " +
                     shown(one.end);
    for (const limits::NameList& one : records.lists)
        parts << shown(one.owner) + ' ' + phraseOf(limits::listKinds(), one.kind) +
                     QString(" (%1)").arg(one.names.size());
    for (const limits::Consent& one : records.consents)
        parts << shown(one.fund) + ' ' + phraseOf(limits::consentKinds(), one.kind) + ' ' + shown(one.subject);
    return parts.mid(0, 8).join(Text::tr("; "));
}

} // namespace

QString termValue(const std::string& key, const std::string& value)
{
    if (key.starts_with(limitKey))
        return limits::unpackedLimit(value).map(sentenceOf).value_or(Text::tr("removed"));
    if (key == agreementKey)
        return '#' + shown(value);
    if (key == ownTermsKey)
        return readTerms(value, {}).map(titleOf).value_or(QString());
    const std::map<std::string_view, QString> choices{{"units", Text::tr("By units")},
                                                      {"net_assets", Text::tr("By net assets")},
                                                      {"trading", Text::tr("Trading days")},
                                                      {"statutory", Text::tr("Statutory working days")},
                                                      {"with_interest", Text::tr("With accrued interest")},
                                                      {"clean", Text::tr("Without accrued interest")},
                                                      {"half_up", Text::tr("Rounded half up")},
                                                      {"truncated", Text::tr("Truncated")},
                                                      {"compound", Text::tr("Compound")},
                                                      {"simple", Text::tr("Simple")},
                                                      {"actual", Text::tr("The year's own")},
                                                      {"monthly", Text::tr("Monthly, on the first trading day")},
                                                      {"daily", Text::tr("Daily")},
                                                      {"as_confirmed", Text::tr("As the registrar confirms")},
                                                      {"whole", Text::tr("The whole application")},
                                                      {"excess", Text::tr("The part above the threshold")},
                                                      {"not_provided", Text::tr("Not provided for")},
                                                      {"provided", Text::tr("Provided for")}};
    if (choices.contains(value))
        return choices.at(value);
    return key.ends_with("decimals") || key.ends_with("date") ||
                   isOneOf(key, {"income_places", "yield_year", "class_b_from"})
               ? shown(value)
               : percent(Rate::parse(value).value_or(Rate()));
}

GridCell statusOf(desk::Stage stage)
{
    using desk::Stage;
    switch (stage) {
    case Stage::Stopped: return status(stage, Text::tr("Stopped"), Tone::Bad);
    case Stage::Returned: return status(stage, Text::tr("Returned"), Tone::Bad);
    case Stage::Differs: return status(stage, Text::tr("Differs"), Tone::Warning);
    case Stage::NoTable: return status(stage, Text::tr("No table"), Tone::Warning);
    case Stage::Stale: return status(stage, Text::tr("To rerun"), Tone::Waiting);
    case Stage::NotRun: return status(stage, Text::tr("To run"), Tone::Waiting);
    case Stage::Suspended: return status(stage, Text::tr("Valuation suspended"), Tone::Warning);
    case Stage::Matches: return status(stage, Text::tr("Matches"), Tone::Good);
    case Stage::Submitted: return status(stage, Text::tr("To sign"), Tone::Waiting);
    case Stage::Signed: return status(stage, Text::tr("Signed"), Tone::Done);
    case Stage::Opening: break;
    }
    return status(stage, Text::tr("Opening"), Tone::Done);
}

GridCell statusOf(desk::Receipt::Fate fate)
{
    using Fate = desk::Receipt::Fate;
    switch (fate) {
    case Fate::Refused: return status(fate, Text::tr("Not imported"), Tone::Bad);
    case Fate::Held: return status(fate, Text::tr("Has faults"), Tone::Bad);
    case Fate::Referred: return status(fate, Text::tr("Pending"), Tone::Waiting);
    case Fate::Imported: return status(fate, Text::tr("Imported"), Tone::Good);
    case Fate::Opened: return status(fate, Text::tr("Fund taken on"), Tone::Good);

    case Fate::Repeated: break;
    }
    return status(fate, Text::tr("Already imported"), Tone::Done);
}

GridCell statusOf(ApprovalState state)
{
    switch (state) {
    case ApprovalState::Pending: return status(state, Text::tr("Pending"), Tone::Waiting);
    case ApprovalState::Approved: return status(state, Text::tr("Approved"), Tone::Good);
    case ApprovalState::Returned: return status(state, Text::tr("Returned"), Tone::Bad);
    case ApprovalState::Lapsed: return status(state, Text::tr("Lapsed"), Tone::Done);
    case ApprovalState::Revoked: break;
    }
    return status(state, Text::tr("Revoked"), Tone::Warning);
}

GridCell statusOf(std::optional<Level> level)
{
    if (!level)
        return {Text::tr("Cannot be told"), Tone::Warning};
    return status(*level, nameOf(*level),
                  level == Level::None    ? Tone::Good
                  : level == Level::Error ? Tone::Warning
                                          : Tone::Bad);
}

QString nameOf(FileKind kind)
{
    switch (kind) {
    case FileKind::Unknown: break;
    case FileKind::Valuation: return Text::tr("Valuation table");
    case FileKind::Funds: return Text::tr("List of funds");
    case FileKind::Securities: return Text::tr("Securities");
    case FileKind::Prices: return Text::tr("Prices");
    case FileKind::Trades: return Text::tr("Trades");
    case FileKind::Placements: return Text::tr("Deposits and repos");
    case FileKind::Actions: return Text::tr("Corporate actions");
    case FileKind::Flows: return Text::tr("Registrar's confirmations");
    case FileKind::Cash: return Text::tr("Cash movements");
    case FileKind::Holidays: return Text::tr("Calendar");
    case FileKind::Facts: return Text::tr("Reference data");
    case FileKind::Lists: return Text::tr("Lists");
    case FileKind::Paper: return Text::tr("Papers");
    case FileKind::Periods: return Text::tr("Open periods");
    case FileKind::Events: return Text::tr("Events");
    case FileKind::Schedules: return Text::tr("Bonds' schedules");
    case FileKind::Report: return Text::tr("The manager's report");
    case FileKind::Accounts: return Text::tr("Accounts and codes");
    case FileKind::Mapping: return Text::tr("Mapping");
    case FileKind::Kept:
    case FileKind::KeptWithHolders: return Text::tr("Kept only");
    case FileKind::HandOver: return Text::tr("Hand-over");
    case FileKind::RegisterPage:
    case FileKind::Concentration:
    case FileKind::Register: return Text::tr("Holder register");
    case FileKind::Authorisations: return Text::tr("Authorisations");
    case FileKind::Instructions: return Text::tr("Instructions");
    case FileKind::BankStatement: return Text::tr("Bank's statement");
    case FileKind::DepositBalances: return Text::tr("Deposit balances");
    case FileKind::Depository: return Text::tr("Depository's holdings");
    case FileKind::ManagerTrades: return Text::tr("Manager's trades");
    }
    return Text::tr("Not recognised");
}

QString nameOf(Role role)
{
    switch (role) {
    case Role::Officer: return Text::tr("Officer");
    case Role::Supervisor: return Text::tr("Supervisor");
    case Role::Liaison: return Text::tr("Manager's liaison");
    case Role::Auditor: return Text::tr("Auditor");
    case Role::Administrator: break;
    }
    return Text::tr("Administrator");
}

QString nameOf(ApprovalKind kind)
{
    switch (kind) {
    case ApprovalKind::SignOff: return Text::tr("Sign-off");
    case ApprovalKind::ManualEntry: return Text::tr("Manual entry");
    case ApprovalKind::PriceOverride: return Text::tr("Price override");
    case ApprovalKind::ReferenceData: return Text::tr("Reference data");
    case ApprovalKind::Attestation: return Text::tr("Attestation");
    case ApprovalKind::Notice: return Text::tr("Correction notice");
    case ApprovalKind::Filing: return Text::tr("Record on file");
    case ApprovalKind::Payment: return Text::tr("Release of a payment");
    case ApprovalKind::Agreement: return Text::tr("Custody agreement");
    case ApprovalKind::Amendment: break;
    }
    return Text::tr("Change of terms");
}

QString nameOf(Outcome outcome)
{
    switch (outcome) {
    case Outcome::Agreed: return Text::tr("Agreed");
    case Outcome::Noted: return Text::tr("No NAV error; differences noted");
    case Outcome::Suspended: return Text::tr("Valuation suspended");
    case Outcome::Dissent: break;
    }
    return Text::tr("Manager's figure published over our dissent");
}

QString titleOf(const Terms& terms)
{
    return shown(language() == Language::Chinese ? terms.title : terms.englishTitle);
}

QString actionName(const std::string& auditAction)
{
    static const std::map<std::string_view, const char*> names{
        {"book.create", QT_TRANSLATE_NOOP("tuoguan::Text", "Book created")},
        {"book.update", QT_TRANSLATE_NOOP("tuoguan::Text", "Progress recorded")},
        {"book.settings", QT_TRANSLATE_NOOP("tuoguan::Text", "Settings changed")},
        {"book.backup", QT_TRANSLATE_NOOP("tuoguan::Text", "Backup made")},
        {"book.restore", QT_TRANSLATE_NOOP("tuoguan::Text", "Restored from a backup")},
        {"book.move", QT_TRANSLATE_NOOP("tuoguan::Text", "Book moved")},
        {"book.migrate", QT_TRANSLATE_NOOP("tuoguan::Text", "Format upgraded")},
        {"account.change", QT_TRANSLATE_NOOP("tuoguan::Text", "Server account changed")},
        {"user.reset", QT_TRANSLATE_NOOP("tuoguan::Text", "Temporary password set")},
        {"user.unlock", QT_TRANSLATE_NOOP("tuoguan::Text", "User unlocked")},
        {"user.key", QT_TRANSLATE_NOOP("tuoguan::Text", "Signing key made")},
        {"limits.run", QT_TRANSLATE_NOOP("tuoguan::Text", "Limits tested")},
        {"lapse", QT_TRANSLATE_NOOP("tuoguan::Text", "Lapsed")},
        {"login", QT_TRANSLATE_NOOP("tuoguan::Text", "Logged in")},
        {"login.failed", QT_TRANSLATE_NOOP("tuoguan::Text", "Login refused")},
        {"user.add", QT_TRANSLATE_NOOP("tuoguan::Text", "User added")},
        {"user.change", QT_TRANSLATE_NOOP("tuoguan::Text", "User changed")},
        {"user.password", QT_TRANSLATE_NOOP("tuoguan::Text", "Password set")},
        {"file.import", QT_TRANSLATE_NOOP("tuoguan::Text", "File imported")},
        {"file.settle", QT_TRANSLATE_NOOP("tuoguan::Text", "Unbooked rows dealt with")},
        {"file.withdraw", QT_TRANSLATE_NOOP("tuoguan::Text", "File withdrawn")},
        {"fund.take_on", QT_TRANSLATE_NOOP("tuoguan::Text", "Fund taken on")},
        {"agreement", QT_TRANSLATE_NOOP("tuoguan::Text", "Custody agreement")},
        {"agreement.read", QT_TRANSLATE_NOOP("tuoguan::Text", "Agreement read")},
        {"agreement.revise", QT_TRANSLATE_NOOP("tuoguan::Text", "Drafted terms settled")},
        {"agreement.discard", QT_TRANSLATE_NOOP("tuoguan::Text", "Draft discarded")},
        {"agreement.use", QT_TRANSLATE_NOOP("tuoguan::Text", "Agreement tied to its fund")},
        {"register.view", QT_TRANSLATE_NOOP("tuoguan::Text", "Holders looked at")},
        {"register.find", QT_TRANSLATE_NOOP("tuoguan::Text", "Holder looked up")},
        {"register.compare", QT_TRANSLATE_NOOP("tuoguan::Text", "Registers compared")},
        {"register.export", QT_TRANSLATE_NOOP("tuoguan::Text", "Holders exported")},
        {"report.receive", QT_TRANSLATE_NOOP("tuoguan::Text", "Report received")},
        {"report.figures", QT_TRANSLATE_NOOP("tuoguan::Text", "Report's figures typed")},
        {"fund.manager", QT_TRANSLATE_NOOP("tuoguan::Text", "Manager changed")},
        {"fund.hand_over", QT_TRANSLATE_NOOP("tuoguan::Text", "Hand-over exported")},
        {"day.run", QT_TRANSLATE_NOOP("tuoguan::Text", "Day booked")},
        {"day.revoke", QT_TRANSLATE_NOOP("tuoguan::Text", "Day reopened")},
        {"day", QT_TRANSLATE_NOOP("tuoguan::Text", "Sign-off")},
        {"entry", QT_TRANSLATE_NOOP("tuoguan::Text", "Manual entry")},
        {"price", QT_TRANSLATE_NOOP("tuoguan::Text", "Price override")},
        {"terms", QT_TRANSLATE_NOOP("tuoguan::Text", "Change of terms")},
        {"reference", QT_TRANSLATE_NOOP("tuoguan::Text", "Reference data")},
        {"attestation", QT_TRANSLATE_NOOP("tuoguan::Text", "Attestation")},
        {"breach.open", QT_TRANSLATE_NOOP("tuoguan::Text", "Breach found")},
        {"breach.cure", QT_TRANSLATE_NOOP("tuoguan::Text", "Breach cured")},
        {"breach.withdraw", QT_TRANSLATE_NOOP("tuoguan::Text", "None after correction")},
        {"breach.overrule", QT_TRANSLATE_NOOP("tuoguan::Text", "Cause overruled")},
        {"issue", QT_TRANSLATE_NOOP("tuoguan::Text", "Correction notice")},
        {"filing", QT_TRANSLATE_NOOP("tuoguan::Text", "Record on file")},
        {"payment", QT_TRANSLATE_NOOP("tuoguan::Text", "Release of a payment")},
        {"fee.claim", QT_TRANSLATE_NOOP("tuoguan::Text", "Manager's claim")},
        {"day.reconcile", QT_TRANSLATE_NOOP("tuoguan::Text", "Reconciliation")},
        {"break.assign", QT_TRANSLATE_NOOP("tuoguan::Text", "Break assigned")},
        {"break.match", QT_TRANSLATE_NOOP("tuoguan::Text", "Matched by hand")},
        {"break.explain", QT_TRANSLATE_NOOP("tuoguan::Text", "Close with an explanation")},
        {"break.reopen", QT_TRANSLATE_NOOP("tuoguan::Text", "Break opened again")},
        {"letter.template", QT_TRANSLATE_NOOP("tuoguan::Text", "Letter template changed")},
        {"submit", QT_TRANSLATE_NOOP("tuoguan::Text", "Submitted")},
        {"approve", QT_TRANSLATE_NOOP("tuoguan::Text", "Approved")},
        {"return", QT_TRANSLATE_NOOP("tuoguan::Text", "Returned")},
        {"revoke", QT_TRANSLATE_NOOP("tuoguan::Text", "Revoked")}};
    const auto word = [](const std::string& key) { return names.contains(key) ? Text::tr(names.at(key)) : shown(key); };
    for (const Word<notices::Step>& step : notices::steps) {
        if (auditAction == "notice." + std::string(step.key))
            return Text::tr("%1: %2").arg(Text::tr("Notices"), nameOf(step.value));
    }
    for (const Word<instructions::Step>& step : instructions::steps) {
        if (auditAction == "instruction." + std::string(step.key))
            return Text::tr("%1: %2").arg(Text::tr("Instructions"), nameOf(step.value));
    }
    const std::size_t dot = auditAction.find('.');
    if (names.contains(auditAction) || dot == auditAction.npos)
        return word(auditAction);
    return Text::tr("%1: %2").arg(word(auditAction.substr(0, dot)), word(auditAction.substr(dot + 1)));
}

QString describe(const desk::FundDay& line)
{
    using desk::Stage;
    switch (line.stage) {
    case Stage::Stopped: return describe(line.problems, 1);
    case Stage::Returned: return Text::tr("Returned: %1").arg(shown(line.signOff->decisionReason));
    case Stage::Stale: return Text::tr("Its input has changed since it was run.");
    case Stage::NotRun: return line.hasTable ? Text::tr("The day-end has not been run.") : describe(Review());
    case Stage::Submitted:
    case Stage::Signed: return describe(*line.signOff) + ' ' + shown(line.signOff->reason);
    case Stage::Opening: return Text::tr("The books start from this day's valuation table.");
    default: return findingsOf(*line.summary);
    }
}

QString describe(const Approval& approval)
{
    QStringList parts;
    if (approval.kind == ApprovalKind::SignOff)
        parts << nameOf(approval.outcome);
    for (const Entry& entry : approval.adjustment.manualEntries) {
        for (const Posting& posting : entry.postings) {
            parts << (posting.amount.isPositive() ? Text::tr("Dr %1 %2 %3") : Text::tr("Cr %1 %2 %3"))
                         .arg(shown(posting.account.printed()), headingOf(posting.account.code),
                              shown(posting.amount.abs()));
        }
    }
    for (const Quote& quote : approval.adjustment.priceOverrides)
        parts << Text::tr("Value %1 at %2").arg(shown(quote.security), shown(quote.price.text(2))) +
                     (quote.through ? " ~ " + shown(*quote.through) : QString());
    for (const auto& [key, value] : approval.amendment)
        parts << (key.starts_with(limitKey) && !value.empty()
                      ? termValue(key, value)
                      : Text::tr("%1: %2").arg(termName(key), termValue(key, value)));
    if (approval.kind == ApprovalKind::ReferenceData)
        parts << summaryOf(approval.records);
    if (!approval.filings.empty())
        parts << describe(approval.filings[0]) + (approval.filings.size() > 1
                                                      ? ' ' + Text::tr("(and %1 more)").arg(approval.filings.size() - 1)
                                                      : QString());
    if (const instructions::Instruction& one = approval.payment; approval.kind == ApprovalKind::Payment)
        parts << GridCell(one.amount).text + shown(' ' + one.id + ' ' + one.purpose + ' ' + one.payeeName);
    if (approval.kind == ApprovalKind::Attestation)
        parts << Text::tr("Clauses confirmed: %1").arg(approval.attested.size());
    return parts.join(Text::tr("; "));
}

QString describe(const Stamp& stamp, const desk::People& people)
{
    return shown(desk::nameIn(people, stamp.by) + ' ' + stamp.at.substr(0, 16));
}

QString historyOf(const Approval& approval, const desk::People& people)
{
    const auto because = [](const std::string& reason) {
        return reason.empty() ? QString() : "  " + Text::tr("“%1”").arg(shown(reason));
    };
    QString text = Text::tr("%1 submitted: %2").arg(describe(approval.requested, people), describe(approval)) +
                   because(approval.reason);
    if (approval.state == ApprovalState::Pending)
        return text;
    QString decision = statusOf(approval.state).text;
    if (approval.kind == ApprovalKind::SignOff && approval.state == ApprovalState::Approved)
        decision = Text::tr("Signed");
    else if (approval.kind == ApprovalKind::SignOff && approval.state == ApprovalState::Revoked)
        decision = Text::tr("Day reopened");
    return text + '\n' + Text::tr("%1: %2").arg(describe(approval.decided, people), decision) +
           because(approval.decisionReason);
}

} // namespace tuoguan
