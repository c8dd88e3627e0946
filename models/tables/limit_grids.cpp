#include "models/tables/limit_grids.h"

#include "domain/money/exact.h"
#include "models/tables/wording/limit_findings.h"
#include "models/tables/wording/limit_sentences.h"

namespace tuoguan {
namespace {

using limits::State;

GridCell tally(std::ptrdiff_t count)
{
    return count == 0 ? GridCell() : GridCell::count(count);
}

GridCell useOf(const limits::GroupReading& reading)
{
    if (!reading.use || reading.state == State::NotInForce || *reading.use > Rate::whole(9))
        return {};
    const auto percent = (*reading.use * 100).rounded<Price>(0, Rounding::TowardZero);
    GridCell cell = GridCell::figure(percent.text(0));
    cell.bar = std::clamp(cell.text.toInt(), 0, 100);
    cell.barTone = statusOf(reading.state).tone;
    return cell;
}

std::ptrdiff_t dueIn(const desk::LimitsView& fund, Date day)
{
    return std::ranges::count_if(fund.attestations, [&](const desk::AttestationLine& line) { return line.due <= day; });
}

QString worstOf(const desk::LimitsView& fund)
{
    if (!fund.isCurrent)
        return Text::tr("Run the day-end to test this day's limits.");
    if (!fund.breaches.empty()) {
        const desk::BreachLine& worst = *std::ranges::max_element(fund.breaches, {}, &desk::BreachLine::isOverdue);
        return Text::tr("Item %1").arg(shown(worst.item)) + ' ' + shown(worst.group) + ' ' +
               causeName(worst.isActive()) + "  " + cureOf(worst);
    }
    const auto worst = std::ranges::min_element(fund.readings, {}, &limits::Reading::state);
    if (worst == fund.readings.end() || worst->state >= State::Holds)
        return {};
    const limits::Limit& limit = *fund.rules->limit(worst->limit);
    return Text::tr("Item %1").arg(shown(limit.item)) + ' ' +
           (worst->state == State::Unknown ? noteOn(*worst) : ruleOf(limit));
}

/// Yuan, units or days. All have two places, so that their digits line up.
GridCell countedCell(std::optional<limits::Amount> amount)
{
    return amount ? GridCell::figure(amount->text(2)) : GridCell();
}

} // namespace

Grid limitsOverviewGrid(const std::vector<desk::LimitsView>& funds, Date day)
{
    Grid grid{{Text::tr("Status"), Text::tr("Code"), Text::tr("Fund"), Text::tr("Tested on"), Text::tr("Breached"),
               Text::tr("Cannot evaluate"), Text::tr("Near the bound"), Text::tr("To attest"),
               Text::tr("What to know")}};
    for (const desk::LimitsView& fund : funds) {
        const auto worst = std::ranges::min_element(fund.readings, {}, &limits::Reading::state);
        const State state = !fund.breaches.empty()         ? State::Breached
                            : worst != fund.readings.end() ? worst->state
                                                           : State::Holds;
        GridCell status = statusOf(state);
        if (std::ranges::any_of(fund.breaches, &desk::BreachLine::isOverdue))
            status = {Text::tr("Overdue"), Tone::Bad};
        else if (!fund.isCurrent && state != State::Breached)
            status = {Text::tr("Not yet tested"), Tone::Waiting};
        grid.add({status, fund.fund.code, fund.fund.name, fund.day,
                  tally(std::max(std::ssize(fund.breaches), fund.count(State::Breached))),
                  tally(fund.count(State::Unknown)), tally(fund.count(State::Warning)), tally(dueIn(fund, day)),
                  worstOf(fund)});
    }
    return grid;
}

void sortWorstFirst(std::vector<limits::Reading>& readings)
{
    std::ranges::stable_sort(readings, {}, [](const limits::Reading& one) {
        return std::pair(one.state, one.groups.empty() ? Rate() : -one.groups[0].use.value_or(Rate()));
    });
}

Grid readingsGrid(const limits::Rulebook& rules, const std::vector<limits::Reading>& readings,
                  const std::vector<desk::BreachLine>& breaches)
{
    Grid grid{{Text::tr("Status"), Text::tr("Item"), Text::tr("Limit"), Text::tr("Nearest"), Text::tr("Now"),
               Text::tr("Bound"), Text::tr("Use %"), Text::tr("Note")}};
    for (const limits::Reading& reading : readings) {
        const limits::Limit& limit = *rules.limit(reading.limit);
        const limits::GroupReading worst = reading.groups.empty() ? limits::GroupReading() : reading.groups[0];
        const auto breach = std::ranges::find(breaches, reading.limit, &desk::BreachLine::limit);
        const QString note =
            breach == breaches.end()
                ? noteOn(reading)
                : (causeName(breach->isActive()) + "  " + cureOf(*breach) + ' ' + noteOn(reading)).trimmed();
        grid.add({statusOf(reading.state), limit.item, ruleOf(limit), worst.group, figureOf(limit, worst),
                  boundsText(limit, reading.least, reading.most), useOf(worst), note});
    }
    return grid;
}

Grid groupsGrid(const desk::LimitDetail& detail)
{
    Grid grid{{Text::tr("Status"), Text::tr("Subject"), Text::tr("Counted"), Text::tr("Base"), Text::tr("Now"),
               Text::tr("Use %")}};
    for (const limits::GroupReading& one : detail.reading.groups)
        grid.add({statusOf(one.state), one.group.empty() ? Text::tr("The fund") : shown(one.group),
                  countedCell(one.amount), countedCell(one.base), figureOf(detail.limit, one), useOf(one)});
    return grid;
}

Grid contributionsGrid(const std::vector<limits::Contribution>& parts)
{
    Grid grid{{Text::tr("Fund"), Text::tr("Code"), Text::tr("Name"), Text::tr("Counted"), Text::tr("Note")}};
    for (const limits::Contribution& part : parts) {
        const bool isSure = part.counts == limits::Truth::Yes && part.amount;
        grid.add({part.fund, part.id, part.name, countedCell(part.amount),
                  isSure ? GridCell() : GridCell(Text::tr("May count"), Tone::Waiting)});
    }
    return grid;
}

Grid breachesGrid(const std::vector<desk::BreachLine>& breaches)
{
    Grid grid{{Text::tr("Status"), Text::tr("Fund"), Text::tr("Item"), Text::tr("Subject"), Text::tr("First day"),
               Text::tr("Then"), Text::tr("Bound"), Text::tr("Nature"), Text::tr("Cure by"), Text::tr("Days left"),
               Text::tr("Cured on"), Text::tr("Limit")}};
    for (const desk::BreachLine& one : breaches) {
        const limits::Limit limit = limitOf(one.proof);
        QString cause = one.worsenedOn().empty() ? causeName(one.isActive()) : Text::tr("Passive, added to");
        if (one.ruledActive)
            cause = Text::tr("%1 (overruled)").arg(cause);
        grid.add({statusOf(one), one.fund, one.item, one.group, one.firstDay, figureOf(limit, one.proof.found),
                  boundsText(limit, one.proof.least, one.proof.most), cause, one.cureBy(),
                  one.daysLeft ? GridCell::count(*one.daysLeft) : GridCell(),
                  one.withdrawn ? std::nullopt : one.curedOn, ruleOf(limit)});
    }
    return grid;
}

Grid attestationsGrid(const std::vector<desk::AttestationLine>& lines, Date day)
{
    Grid grid{{Text::tr("Status"), Text::tr("Clause"), Text::tr("To be confirmed"), Text::tr("Due on"),
               Text::tr("Last confirmed"), Text::tr("Finding")}};
    for (const desk::AttestationLine& line : lines) {
        const GridCell status = line.isPending    ? GridCell(Text::tr("Pending"), Tone::Waiting)
                                : line.due <= day ? GridCell(Text::tr("Due"), Tone::Warning)
                                : line.lastDay    ? GridCell(Text::tr("Attested"), Tone::Good)
                                                  : GridCell(Text::tr("Not yet due"), Tone::Done);
        grid.add({status, line.duty.clause, phraseOf(line.duty), line.due, line.lastDay, line.finding});
    }
    return grid;
}

Grid effectsGrid(const limits::Rulebook& rules, const limits::Outlook& outlook)
{
    Grid grid{{Text::tr("Status"), Text::tr("Item"), Text::tr("Limit"), Text::tr("Subject"), Text::tr("Before"),
               Text::tr("After"), Text::tr("Bound"), Text::tr("Note")}};
    for (const limits::Effect& effect : outlook.effects) {
        const limits::Limit& limit = *rules.limit(effect.after.limit);
        const limits::GroupReading& after = effect.after.groups.at(0);
        const bool wasBreached = effect.before.groups.at(0).state == State::Breached;
        grid.add(
            {effect.breaches ? GridCell(wasBreached ? Text::tr("Would worsen") : Text::tr("Would breach"), Tone::Bad)
                             : statusOf(after.state),
             limit.item, ruleOf(limit), after.group, figureOf(limit, effect.before.groups.at(0)),
             figureOf(limit, after), boundsText(limit, effect.after.least, effect.after.most), noteOn(effect.after)});
    }
    return grid;
}

Grid rulesGrid(const limits::Rulebook& rules)
{
    Grid grid{{Text::tr("Kind"), Text::tr("No."), Text::tr("Clause"), Text::tr("Limit")}};
    for (const limits::Limit& limit : rules.limits)
        grid.add({Text::tr("Tested daily"), limit.id, limit.clause, sentenceOf(limit)});
    for (const limits::Attestation& duty : rules.attestations)
        grid.add({Text::tr("Attested every %1").arg(describe(duty.every)), duty.id, duty.clause, phraseOf(duty)});
    return grid;
}

Grid recordsGrid(const limits::Records& records, std::span<const std::optional<Date>> listsFrom)
{
    Grid grid{{Text::tr("Subject"), Text::tr("Kind"), Text::tr("Content"), Text::tr("In force from"),
               Text::tr("Through"), Text::tr("Note")}};
    for (const limits::Fact& fact : records.facts) {
        const limits::AttributeWord& word = *limits::entryNamed(limits::attributes(), fact.attribute);
        QString value = word.type == limits::ValueType::Number ? grouped(fact.value) : shown(fact.value);
        if (word.type == limits::ValueType::Flag)
            value = fact.value == "1" ? Text::tr("Yes") : Text::tr("No");
        else if (word.type == limits::ValueType::Choice)
            value = phraseOf(*limits::entryNamed(limits::choicesOf(word.value), fact.value));
        else if (word.type == limits::ValueType::Fraction)
            value = percent(Rate::parse(fact.value).value());
        grid.add({fact.subject, phraseOf(word), value, fact.from, {}, fact.agency}).source = fact.source;
    }
    for (const limits::Period& period : records.periods)
        grid.add({period.fund, phraseOf(limits::periodKinds(), period.kind), {}, period.start, period.end}).source =
            period.source;
    for (const limits::Consent& one : records.consents)
        grid.add({one.fund, phraseOf(limits::consentKinds(), one.kind), one.subject, one.from, one.through}).source =
            one.source;
    for (std::size_t index = 0; index < records.lists.size(); ++index) {
        const limits::NameList& list = records.lists[index];
        const GridCell from = index < listsFrom.size() && listsFrom[index]
                                  ? GridCell(*listsFrom[index])
                                  : GridCell(Text::tr("As its agreement says"));
        const std::map<std::string, std::string> nobody{{Text::tr("(nobody)").toStdString(), ""}};
        const QString kind = phraseOf(limits::listKinds(), list.kind);
        const QString sent = Text::tr("Sent on %1").arg(shown(list.sent));
        for (const auto& [name, methods] : list.names.empty() ? nobody : list.names)
            grid.add({list.owner, kind, name, from, {}, (sent + "  " + shown(methods)).trimmed()}).source = list.source;
    }
    std::ranges::stable_sort(grid.lines, std::greater(), [](const Grid::Line& line) { return line.source.id; });
    return grid;
}

} // namespace tuoguan
