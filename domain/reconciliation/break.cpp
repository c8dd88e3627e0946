#include "domain/reconciliation/break.h"

#include <utility>

namespace tuoguan::reconciliation {
namespace {

/// Money that is further apart than this is matched only by hand.
constexpr int mostDaysApart = 10;

Figure differenceOf(const Finding& finding)
{
    return {finding.theirs.amount.value_or(Money()) - finding.ours.amount.value_or(Money()),
            finding.theirs.quantity.value_or(Quantity()) - finding.ours.quantity.value_or(Quantity())};
}

/// Says whether the finding is this break, seen again.
bool seeAgain(Break& known, const Finding& finding, Date day)
{
    const bool isSameGap = differenceOf(known.finding) == differenceOf(finding);
    if (day < known.lastDay || (known.resolution == Resolution::Cleared && known.closedOn > day))
        return true;
    if (day > known.lastDay && !known.isOpen() && (known.resolution == Resolution::Cleared || !isSameGap))
        return false;
    if (known.resolution == Resolution::Cleared || !isSameGap)
        known.reopen();
    known.finding = finding;
    known.lastDay = day;
    return true;
}

void matchAcrossDays(std::vector<Break>& breaks, Date day)
{
    std::array<std::vector<Break*>, 2> sides;
    std::array<std::vector<Item>, 2> items;
    for (Break& one : breaks) {
        const Finding& line = one.finding;
        if (!one.isOpen() || line.kind > Kind::OnlyOnStatement || std::abs(day - one.day) > mostDaysApart)
            continue;
        const std::size_t side = line.kind == Kind::OnlyInBooks ? 0 : 1;
        const bool isInstructed = line.entry == EntryKind::Payment || line.entry == EntryKind::PaymentReturned;
        sides.at(side).push_back(&one);
        items.at(side).push_back({.amount = (side == 0 ? line.ours : line.theirs).amount.value(),
                                  .groups = {isInstructed ? line.subject : ""}});
    }
    for (const Match& found : match(items[0], items[1]).matches) {
        const std::string name = sides[0][found.ours.at(0)]->finding.key;
        for (std::size_t side = 0; side < 2; ++side) {
            for (const std::size_t place : side == 0 ? found.ours : found.theirs) {
                Break& one = *sides.at(side)[place];
                one.resolution = Resolution::Timing;
                one.closedOn = std::max(day, one.day);
                one.matchedAs = name;
            }
        }
    }
}

} // namespace

void follow(std::vector<Break>& breaks, const Outcome& outcome, Date day, const std::string& owner)
{
    std::map<std::string, std::size_t> unseen;
    for (std::size_t place = 0; place < breaks.size(); ++place) {
        if (breaks[place].finding.persists() ? breaks[place].day <= day : breaks[place].day == day)
            unseen[breaks[place].finding.key] = place;
    }
    for (const Finding& finding : outcome.findings) {
        const auto known = unseen.extract(finding.key);
        if (!known || !seeAgain(breaks[known.mapped()], finding, day))
            breaks.push_back({finding, day, day, owner});
    }
    std::set<std::string> undone;
    for (const auto& [key, place] : unseen) {
        Break& one = breaks[place];
        // With no statement, nothing says that a difference has gone.
        const bool isUnknown = !outcome.coverage.compared.contains(one.finding.part) && one.day != day;
        if (one.resolution == Resolution::Cleared || isUnknown || day < one.lastDay)
            continue;
        undone.insert(std::exchange(one.matchedAs, {}));
        one.resolution = Resolution::Cleared;
        one.closedOn = day;
    }
    for (Break& one : breaks) {
        if (!one.matchedAs.empty() && undone.contains(one.matchedAs))
            one.reopen();
    }
    matchAcrossDays(breaks, day);
}

bool cancelOut(const std::vector<Break>& breaks)
{
    Money amount;
    Quantity quantity;
    for (const Break& one : breaks) {
        if (!one.finding.isUnmatched() || one.finding.part != breaks[0].finding.part)
            return false;
        amount += differenceOf(one.finding).amount.value();
        quantity += differenceOf(one.finding).quantity.value();
    }
    return breaks.size() > 1 && amount.isZero() && quantity.isZero();
}

} // namespace tuoguan::reconciliation
