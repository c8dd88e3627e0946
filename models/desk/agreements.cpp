#include "models/desk/agreements.h"

#include "models/desk/approvals.h"
#include "models/desk/disk.h"
#include "models/desk/funds.h"
#include "models/desk/intake.h"
#include "models/formats/agreement/counterparts.h"
#include "models/formats/agreement/draft.h"
#include "models/formats/agreement/terms_writer.h"
#include "models/formats/sheet/text.h"
#include "models/formats/terms_file.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/files.h"

namespace tuoguan::desk {

namespace {

/// A fund's terms, with the file and the overrides that give them.
struct TermsInForce
{
    TermOverrides overrides;
    std::string file;
    Terms terms;
};

/// The latest, or those that an agreement replaced.
TermsInForce termsBefore(Work& work, const std::string& code, std::int64_t agreement)
{
    const Fund fund = work.fund(code);
    TermOverrides overrides;
    for (const auto& [from, version] : overridesOf(work.db, fund)) {
        if (agreement != 0 && agreementIn(version) == agreement)
            break;
        overrides = version;
    }
    return {overrides, overrides.contains(ownTermsKey) ? overrides.at(ownTermsKey) : templateText(fund.templateName),
            required(termsOf(fund.templateName, overrides))};
}

bool seesAgreement(const Work& work, const StoredAgreement& agreement)
{
    return agreement.fund.empty() ? work.user.funds.empty() : work.sees(agreement.fund);
}

AgreementLine agreementLineOf(Work& work, const StoredAgreement& agreement)
{
    return {agreement, required(store::file(work.db, agreement.file)),
            agreement.request ? store::approval(work.db, *agreement.request) : std::nullopt};
}

AgreementLine seenAgreement(Work& work, std::int64_t id)
{
    const StoredAgreement agreement = required(store::agreement(work.db, id));
    require(seesAgreement(work, agreement), Why::NotFound);
    return agreementLineOf(work, agreement);
}

AgreementLine openDraft(Work& work, std::int64_t id, std::optional<int> revision)
{
    AgreementLine line = seenAgreement(work, id);
    require(line.stage() == AgreementLine::Stage::Drafting && !line.isDiscarded, Why::DraftIsClosed);
    if (revision && line.revision != *revision)
        work.refuseAsChanged("agreement.revise", line.fund + " #" + std::to_string(id));
    return line;
}

void keepDraft(Work& work, const AgreementLine& line, const std::string& action, const std::string& detail)
{
    store::saveAgreement(work.db, line);
    work.audit(action, line.fund + " #" + std::to_string(line.id), detail);
}

AgreementView agreementViewOf(Work& work, std::int64_t id)
{
    AgreementView view{seenAgreement(work, id), store::agreementText(work.db, id)};
    if (view.amends) {
        const TermsInForce old = termsBefore(work, view.fund, id);
        view.before = agreement::valuesInForce(view.terms, old.file, old.overrides, *old.terms.rules);
        const Fund fund = work.fund(view.fund);
        QStringList classes;
        for (const ShareClass& one : required(store::dayBefore(work.db, fund.code, fund.lastDay + 1)).classes)
            classes << QString::fromStdString(one.letter);
        const std::map<std::string, std::string> own{{"fund.name", fund.name},
                                                     {"fund.manager", fund.manager},
                                                     {"fund.classes", classes.join(' ').toStdString()}};
        for (std::size_t at = 0; at < view.terms.size(); ++at)
            view.before[at] = own.contains(view.terms[at].key) ? own.at(view.terms[at].key) : view.before[at];
    }
    return view;
}

} // namespace

AgreementLine::Stage AgreementLine::stage() const
{
    if (approval && approval->state == ApprovalState::Approved)
        return fund.empty() ? Stage::Approved : Stage::InUse;
    return approval && approval->state == ApprovalState::Pending ? Stage::Submitted : Stage::Drafting;
}

std::int64_t agreementIn(const TermOverrides& overrides)
{
    return overrides.contains(agreementKey) ? QString::fromStdString(overrides.at(agreementKey)).toLongLong() : 0;
}

Checked<TermsDraft> draftAt(const QString& path)
{
    return bytesOf(path).and_then(agreement::draftFrom).map_error([&](const Problems& problems) {
        return inFile(problems, nameOf(path));
    });
}

Result<std::int64_t> readAgreement(Desk& desk, const QString& path, const std::string& fund)
{
    return desk.write(Right::Operate, [&](Work& work) {
        StoredAgreement stored{.fund = fund, .amends = !fund.empty()};
        require(seesAgreement(work, stored), Why::NotFound, fund);
        const TermsDraft draft = required(draftAt(path));
        stored.terms = draft.terms;
        if (stored.amends)
            agreement::addLeftOvers(stored.terms, draft.agreement, *termsBefore(work, fund, 0).terms.rules);
        stored.file = keepPaper(work, nameOf(path), required(bytesOf(path)),
                                stored.amends ? std::set{fund} : std::set<std::string>());
        const std::int64_t id = store::addAgreement(work.db, stored, draft.agreement);
        work.audit("agreement.read", fund + " #" + std::to_string(id), nameOf(path));
        return id;
    });
}

Result<std::vector<AgreementLine>> agreements(Desk& desk)
{
    return desk.read(Right::Read, [](Work& work) {
        std::vector<AgreementLine> lines;
        for (const StoredAgreement& one : store::agreements(work.db)) {
            if (seesAgreement(work, one))
                lines.push_back(agreementLineOf(work, one));
        }
        const auto startOf = [](const AgreementLine& one) {
            return std::pair(one.amends ? one.approval->day : Date(), one.id);
        };
        for (AgreementLine& line : lines) {
            line.isReplaced = line.stage() == AgreementLine::Stage::InUse &&
                              std::ranges::any_of(lines, [&](const AgreementLine& other) {
                                  return other.fund == line.fund && other.stage() == AgreementLine::Stage::InUse &&
                                         startOf(other) > startOf(line) && startOf(other).first <= work.today();
                              });
        }
        return lines;
    });
}

Result<AgreementView> agreementView(Desk& desk, std::int64_t id)
{
    return desk.read(Right::Read, [&](Work& work) { return agreementViewOf(work, id); });
}

Result<std::optional<AgreementView>> agreementOf(Desk& desk, const std::string& fund, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        std::int64_t id = 0;
        for (const auto& [from, overrides] : overridesOf(work.db, work.fund(fund)))
            id = from <= day || id == 0 ? agreementIn(overrides) : id;
        // A fund that was handed over names an agreement in another book.
        const std::optional<StoredAgreement> found = store::agreement(work.db, id);
        return found && found->fund == fund ? std::optional(agreementViewOf(work, id)) : std::nullopt;
    });
}

Result<> reviseDraft(Desk& desk, std::int64_t id, int revision, const std::map<std::size_t, DraftTerm>& terms)
{
    return desk.write(Right::Operate, [&](Work& work) {
        AgreementLine line = openDraft(work, id, revision);
        std::string detail;
        for (const auto& [place, term] : terms) {
            require(place <= line.terms.size(), Why::NotFound);
            if (const Problems faults = agreement::faultsOf(term);
                term.state == DraftTerm::State::Confirmed && !faults.empty())
                throw Refusal{Why::BadInput, {}, faults};
            require(term.state != DraftTerm::State::SetAside || !trimmed(term.remark).empty(), Why::NeedsReason);
            (place < line.terms.size() ? line.terms[place] : line.terms.emplace_back()) = term;
            detail += (agreement::kindOf(term.key) != nullptr ? term.key : term.clause) + ' ';
        }
        ++line.revision;
        keepDraft(work, line, "agreement.revise", detail + store::fingerprint(line.terms));
    });
}

Result<> submitDraft(Desk& desk, std::int64_t id, int revision, Date from, const std::string& reason)
{
    return desk.write(Right::Operate, [&](Work& work) {
        AgreementLine line = openDraft(work, id, revision);
        require(line.openTerms() == 0, Why::TermsStillOpen, std::to_string(line.openTerms()));
        Approval request{.kind = ApprovalKind::Agreement, .day = work.today(), .reason = reason};
        if (line.amends) {
            const TermsInForce old = termsBefore(work, line.fund, id);
            request.kind = ApprovalKind::Amendment;
            request.fund = line.fund;
            request.day = from;
            // Or the fund's own overrides would go on outranking the new file.
            request.amendment = agreement::overridesIn(line.terms);
            std::erase_if(request.amendment, [&](const auto& one) { return !old.overrides.contains(one.first); });
            request.amendment[ownTermsKey] = agreement::termsFileOf(line.terms, old.file, *old.terms.rules);
        } else {
            request.amendment[ownTermsKey] = agreement::termsFileOf(line.terms);
        }
        request.amendment[agreementKey] = std::to_string(id);
        required(termsOf({}, request.amendment));
        line.request = ask(work, request);
        store::saveAgreement(work.db, line);
    });
}

Result<> discardDraft(Desk& desk, std::int64_t id, const std::string& reason)
{
    return desk.write(Right::Operate, [&](Work& work) {
        AgreementLine line = openDraft(work, id, {});
        requireReason(reason);
        line.isDiscarded = true;
        keepDraft(work, line, "agreement.discard", reason);
    });
}

void claimAgreement(Work& work, const Fund& fund)
{
    if (!fund.overrides.contains(agreementKey))
        return;
    AgreementLine line = seenAgreement(work, agreementIn(fund.overrides));
    require(line.stage() == AgreementLine::Stage::Approved, Why::AgreementNotApproved);
    TermOverrides approved = agreement::overridesIn(line.terms);
    approved.merge(line.approval->amendment);
    for (const auto& [key, value] : fund.overrides) {
        require(!key.starts_with(limitKey) && (!approved.contains(key) || approved.at(key) == value),
                Why::ChangesApprovedTerms);
    }
    require(fund.overrides.contains(ownTermsKey), Why::ChangesApprovedTerms);
    line.fund = fund.code;
    keepDraft(work, line, "agreement.use", {});
}

void requireUnclaimed(Work& work, const Approval& approval)
{
    if (approval.kind == ApprovalKind::Agreement) {
        const std::string fund = seenAgreement(work, agreementIn(approval.amendment)).fund;
        require(fund.empty(), Why::AgreementInUse, fund);
    }
}

} // namespace tuoguan::desk
