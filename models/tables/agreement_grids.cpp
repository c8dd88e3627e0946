#include "models/tables/agreement_grids.h"

#include "models/formats/agreement/draft.h"
#include "models/tables/wording/limit_sentences.h"
#include "models/tables/wording/standing.h"

#include <QRegularExpression>

namespace tuoguan {

namespace {

template <class Named>
QString inLanguage(const Named& named)
{
    return language() == Language::Chinese ? named.chinese : named.english;
}

/// An agreement does not say when to warn, and a floor of nothing is none.
limits::Limit substanceOf(limits::Limit limit)
{
    std::erase_if(limit.atLeast, [](const limits::Tier& tier) { return tier.bound.isZero(); });
    limit.holdings = {{.kinds = limits::kindsNamed("asset")}};
    limit.ofHoldings = limit.holdings;
    limit.warnAt = {};
    limit.id = limit.item = limit.clause = {};
    return limit;
}

GridCell changeOf(const DraftTerm& term, const std::string& before, const limits::Cure& usualCure)
{
    const bool isRule = agreement::kindOf(term.key) == nullptr;
    if ((term.key.starts_with("fund.") && before.empty()) || term.state == DraftTerm::State::Unread)
        return {};
    if (term.state == DraftTerm::State::SetAside && isRule)
        return before.empty() ? GridCell() : GridCell(Text::tr("Removed"), Tone::Warning);
    if (term.state == DraftTerm::State::SetAside || term.state == DraftTerm::State::NotStated)
        return before.empty() ? GridCell() : GridCell(Text::tr("Stays"));
    if (before.empty())
        return {Text::tr("New"), Tone::Warning};
    if (isRule && term.passage.isEmpty())
        return {Text::tr("Not found, stays"), Tone::Warning};
    DraftTerm old = term;
    old.value = before;
    const auto meaning = [&](const DraftTerm& one, bool withCure) {
        limits::Limit limit = substanceOf(agreement::limitIn(one, usualCure).value_or(limits::Limit()));
        limit.cure = withCure ? limit.cure : limits::Cure();
        return packed(limit);
    };
    if (term.isLimit() ? meaning(old, true) == meaning(term, true)
                       : before == term.value || term.key.ends_with("clause"))
        return Text::tr("Same");
    if (term.isLimit() && meaning(old, false) == meaning(term, false))
        return {Text::tr("Cure period only"), Tone::Waiting};
    return {Text::tr("Changed"), Tone::Warning};
}

} // namespace

QString nameOf(const DraftTerm& term)
{
    if (const agreement::TermKind* kind = agreement::kindOf(term.key))
        return (inLanguage(*kind) + ' ' + shown(term.key.substr(kind->key.size()))).trimmed();
    if (!term.isLimit())
        return Text::tr("Attestation");
    return term.item == term.clause || term.item.empty() ? Text::tr("Limit")
                                                         : Text::tr("Item %1").arg(shown(term.item));
}

GridCell statusOf(const DraftTerm& term)
{
    const bool isLeftOver = term.isWritten && term.passage.isEmpty();
    return ranked(term.state,
                  {{isLeftOver ? Text::tr("In force, not found") : Text::tr("To confirm"), Tone::Waiting},
                   {Text::tr("Unread"), Tone::Bad},
                   Text::tr("Not stated"),
                   {term.isWritten && !isLeftOver ? Text::tr("Written") : Text::tr("Confirmed"), Tone::Good},
                   {Text::tr("Set aside"), Tone::Done}});
}

GridCell statusOf(const desk::AgreementLine& line)
{
    const bool cameBack = line.approval.has_value();
    return ranked(line.stage(),
                  {{cameBack ? statusOf(line.approval->state).text : Text::tr("Being confirmed"), Tone::Warning},
                   {Text::tr("Waiting for a supervisor"), Tone::Waiting},
                   {Text::tr("Approved; take the fund on"), Tone::Good},
                   {Text::tr("In use"), Tone::Done}});
}

QString valueText(const DraftTerm& term, const std::string& value, const limits::Cure& usualCure)
{
    if (term.isLimit()) {
        DraftTerm other = term;
        other.value = value;
        return agreement::limitIn(other, usualCure).map(sentenceOf).value_or(QString());
    }
    const agreement::TermKind* kind = agreement::kindOf(term.key);
    if (kind == nullptr)
        return shown(value);
    if (const auto choice = std::ranges::find(kind->choices, value, &agreement::TermKind::Choice::word);
        choice != kind->choices.end())
        return inLanguage(*choice);
    const std::optional<limits::Span> span = limits::Span::parse(value);
    return span ? describe(*span) : shown(value);
}

Grid draftGrid(const AgreementText& text, const std::vector<DraftTerm>& terms, const std::vector<std::string>& before)
{
    Grid grid{{Text::tr("Term"), Text::tr("Clause"), Text::tr("Status"), Text::tr("As read")}};
    if (!before.empty()) {
        grid.headings.insert(3, Text::tr("Against now"));
        grid.headings << Text::tr("In force");
    }
    const limits::Cure usualCure = agreement::usualCureOf(terms);
    for (const DraftTerm& term : terms) {
        QString value = term.value.empty() && !term.passage.isEmpty()
                            ? Text::tr("“%1”").arg(agreement::quoteOf(text, term.passage).left(120))
                            : valueText(term, term.value, usualCure);
        if (term.state == DraftTerm::State::Confirmed && !term.remark.empty())
            value = Text::tr("%1 (drafted as %2)").arg(value, valueText(term, term.remark, usualCure));
        std::vector<GridCell>& cells = grid.add({nameOf(term), term.clause, statusOf(term), value}).cells;
        if (!before.empty()) {
            const std::string& old = before.at(grid.lines.size() - 1);
            cells.insert(cells.begin() + 3, changeOf(term, old, usualCure));
            cells.emplace_back(valueText(term, old, usualCure));
        }
    }
    return grid;
}

GridCell standingOf(const desk::AgreementView& view, const std::string& custodian, const desk::People& people)
{
    using enum DraftTerm::State;
    const auto count = [&](DraftTerm::State state) { return std::ranges::count(view.terms, state, &DraftTerm::state); };
    GridCell standing = statusOf(view);
    standing.text = Text::tr("%1: %2").arg(
        standing.text,
        Text::tr("%1 to confirm (blue), %2 unread (orange), %3 confirmed (green), %4 set aside, %5 not stated")
            .arg(count(Drafted))
            .arg(count(Unread))
            .arg(count(Confirmed))
            .arg(count(SetAside))
            .arg(count(NotStated)));
    if (const auto corrected = std::ranges::count_if(
            view.terms, [](const DraftTerm& one) { return one.state == Confirmed && !one.remark.empty(); });
        corrected > 0)
        standing.text += Text::tr("; ") + Text::tr("%1 changed by hand from the draft").arg(corrected);
    for (std::size_t at = 0; at < view.terms.size(); ++at) {
        const DraftTerm& term = view.terms[at];
        const std::string ours = term.key == "fund.custodian" ? custodian : view.before.empty() ? "" : view.before[at];
        // The book may have a short name, or that of the bank's department.
        static const QRegularExpression department("(股份有限公司)?(资产|基金)?托管(业务)?部$");
        const bool isOurs = term.key == "fund.classes" ? term.value == ours
                                                       : shown(term.value).contains(shown(ours).remove(department));
        if (term.key.starts_with("fund.") && !ours.empty() && !term.value.empty() && !isOurs) {
            standing.text += '\n' + Text::tr("Is this the right agreement? %1: it says %2, and the book has %3.")
                                        .arg(nameOf(term), shown(term.value), shown(ours));
            standing.tone = Tone::Warning;
        }
    }
    if (view.approval && view.amends)
        standing.text += '\n' + Text::tr("%1: %2").arg(Text::tr("In force from"), shown(view.approval->day));
    if (view.approval)
        standing.text += '\n' + historyOf(*view.approval, people);
    return standing;
}

Grid agreementsGrid(const std::vector<desk::AgreementLine>& lines, const desk::People& people)
{
    Grid grid{{Text::tr("File"), Text::tr("Fund"), Text::tr("Name"), Text::tr("Status"), Text::tr("Terms to settle"),
               Text::tr("In force from"), Text::tr("Read by")}};
    for (const desk::AgreementLine& line : lines) {
        const bool hasDay = line.amends && line.stage() != desk::AgreementLine::Stage::Drafting;
        grid.add({line.paper.name, line.fund, agreement::valueOf(line.terms, "fund.name"),
                  line.isReplaced ? GridCell(Text::tr("Replaced by a later one"), Tone::Done) : statusOf(line),
                  GridCell::count(line.openTerms()), hasDay ? GridCell(line.approval->day) : GridCell(),
                  describe(line.paper.imported, people)});
    }
    return grid;
}

} // namespace tuoguan
