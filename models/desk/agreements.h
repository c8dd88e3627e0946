#pragma once

#include "models/desk/desk.h"
#include "models/store/agreements.h"

namespace tuoguan::desk {

// From a custody agreement to terms in force: it is read, an officer settles every term, and a supervisor approves.

struct AgreementLine : StoredAgreement
{
    enum class Stage : std::uint8_t { Drafting, Submitted, Approved, InUse };

    StoredFile paper;
    std::optional<Approval> approval;
    bool isReplaced = false; // By a later one of its fund's that is in force today. Only `agreements` says.

    [[nodiscard]] Stage stage() const;
    [[nodiscard]] std::ptrdiff_t openTerms() const { return std::ranges::count_if(terms, &DraftTerm::isOpen); }
};

struct AgreementView : AgreementLine
{
    AgreementText text;
    /// For one that amends: what was in force in place of each term. A limit is packed.
    std::vector<std::string> before;
};

[[nodiscard]] Checked<TermsDraft> draftAt(const QString& path);

/// Keeps the file and its draft. With a fund, it is to replace that fund's terms.
Result<std::int64_t> readAgreement(Desk& desk, const QString& path, const std::string& fund);

[[nodiscard]] Result<std::vector<AgreementLine>> agreements(Desk& desk);
[[nodiscard]] Result<AgreementView> agreementView(Desk& desk, std::int64_t id);

/// The one that a fund's terms of a day came from, or else its first later one. None if it has none.
[[nodiscard]] Result<std::optional<AgreementView>> agreementOf(Desk& desk, const std::string& fund, Date day);

/// Terms by their place in the draft; one past the end is added. Refused if the draft has changed since `revision`.
Result<> reviseDraft(Desk& desk, std::int64_t id, int revision, const std::map<std::size_t, DraftTerm>& terms);

/// `from` is for one that amends.
Result<> submitDraft(Desk& desk, std::int64_t id, int revision, Date from, const std::string& reason);
Result<> discardDraft(Desk& desk, std::int64_t id, const std::string& reason);

/// Ties the approved agreement that a new fund's overrides name to that fund.
void claimAgreement(Work& work, const Fund& fund);

/// Refuses to take back an approval on which a fund's first terms rest.
void requireUnclaimed(Work& work, const Approval& approval);

/// The id of the agreement that terms came from, or 0.
[[nodiscard]] std::int64_t agreementIn(const TermOverrides& overrides);

} // namespace tuoguan::desk
