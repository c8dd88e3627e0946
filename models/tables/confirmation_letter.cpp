#include "models/tables/confirmation_letter.h"

#include "models/tables/money_fund_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/standing.h"

namespace tuoguan {
namespace {

QStringList conclusionOf(const desk::Confirmation& confirmation)
{
    QStringList paragraphs;
    switch (confirmation.signOff.outcome) {
    case Outcome::Agreed:
        paragraphs << Text::tr("Your valuation table agrees with our books. We confirm the net assets and NAVs above.");
        break;
    case Outcome::Noted:
        paragraphs << Text::tr("We find no error in the NAVs. Please look into the differences listed below.");
        break;
    case Outcome::Suspended:
        paragraphs << Text::tr("Valuation is suspended. No NAV is confirmed or to be published for this day.");
        break;
    case Outcome::Dissent:
        paragraphs
            << Text::tr("We have not been able to agree. Under clause %1 of the custody agreement your figures are the "
                        "ones published. We do not confirm them, and record our dissent.")
                   .arg(shown(confirmation.terms.dissentClause));
        break;
    }
    const auto isOfIncome = [](const Difference& one) {
        return one.kind == DifferenceKind::InIncome || one.kind == DifferenceKind::InYield;
    };
    if (confirmation.signOff.outcome <= Outcome::Noted && confirmation.summary.hasIncome() &&
        std::ranges::none_of(confirmation.summary.review.differences, isOfIncome))
        paragraphs << Text::tr(
            "Your income per 10,000 units and 7-day yields are the same as ours above, and we confirm them.");
    if (const Level level = confirmation.summary.review.level; level != Level::None)
        paragraphs << Text::tr("Level under clause %1: %2").arg(shown(confirmation.terms.clause), nameOf(level));
    if (!confirmation.signOff.reason.empty())
        paragraphs << Text::tr("%1: %2").arg(Text::tr("Reason"), shown(confirmation.signOff.reason));
    return paragraphs;
}

std::vector<QStringList> figuresOf(const DaySummary& day)
{
    const auto nav = [&](std::optional<Price> price) {
        return price ? shown(price->text(day.navDecimals)) : QString("—");
    };
    std::vector<QStringList> table{{Text::tr("Class"), Text::tr("Our units"), Text::tr("Our net assets"),
                                    Text::tr("Our NAV"), Text::tr("Your NAV")}};
    Quantity units;
    for (const ShareClass& one : day.classes) {
        const std::vector<ClassReview>& navs = day.review.classes;
        const auto theirs =
            day.classes.size() == 1 ? navs.begin() : std::ranges::find(navs, one.letter, &ClassReview::letter);
        table.push_back({className(one.letter), grouped(one.units.text(2)), shown(one.netAssets), nav(one.nav),
                         nav(theirs != navs.end() ? theirs->theirs : std::nullopt)});
        units += one.units;
    }
    table.push_back({Text::tr("Total"), grouped(units.text(2)), shown(day.netAssets), {}, {}});
    return table;
}

/// Empty unless it is a money-market fund's day.
std::vector<QStringList> incomesOf(const DaySummary& day)
{
    std::vector<QStringList> table;
    for (const ShareClass& one : day.classes) {
        if (one.perTenThousand)
            table.push_back({className(one.letter), shown(one.incomeText()),
                             one.yield ? percentCell(one.yield, 3).text : QString("—")});
    }
    if (!table.empty())
        table.insert(table.begin(),
                     {Text::tr("Class"), Text::tr("Income per 10,000 units"), Text::tr("7-day yield %")});
    return table;
}

} // namespace

Letter confirmationLetter(const desk::Confirmation& confirmation)
{
    const DaySummary& day = confirmation.summary;
    Letter letter{.title = Text::tr("Confirmation of NAV review"),
                  .footnote =
                      Text::tr("Version %1 of the day's books. Seal: %2").arg(day.version).arg(shown(day.seal)) + '\n' +
                      Text::tr("%1: %2").arg(Text::tr("Signer's key"), shown(confirmation.publicKey)) + '\n' +
                      Text::tr("%1: %2").arg(Text::tr("Head of the audit chain"), shown(confirmation.chainHead))};
    letter.letterhead = shown(confirmation.custodian);
    letter.addressee = Text::tr("To %1:").arg(shown(confirmation.fund.manager));
    letter.date = letterDate(Date::fromIso(confirmation.signOff.decided.at.substr(0, 10)).value());
    letter.sections.push_back({{},
                               {Text::tr("As custodian of %1 (%2) we have reviewed your valuation for %3 against our "
                                         "own books. Amounts are in yuan.")
                                    .arg(shown(confirmation.fund.name), shown(confirmation.fund.code), shown(day.day))},
                               figuresOf(day)});
    if (const std::vector<QStringList> incomes = incomesOf(day); !incomes.empty())
        letter.sections.push_back({Text::tr("The day's income, by our books"), {}, incomes});
    letter.sections.push_back({Text::tr("Conclusion"), conclusionOf(confirmation)});
    if (!day.review.differences.empty()) {
        Letter::Section& section = letter.sections.emplace_back(
            Letter::Section{Text::tr("Differences"),
                            {describe(day.review)},
                            {{Text::tr("Explanation"), Text::tr("Effect on net assets")}}});
        for (const Difference& difference : day.review.differences)
            section.table.push_back({describe(difference), shown(difference.amount)});
        section.table.push_back({Text::tr("Total"), shown(day.review.difference)});
    }
    const auto person = [](const QString& role, const std::string& name, const Stamp& stamp) {
        return Text::tr("%1: %2").arg(role, shown(name + "  " + stamp.at));
    };
    letter.signers = {person(Text::tr("Submitted by"), confirmation.submitter, confirmation.signOff.requested),
                      person(Text::tr("Signed by"), confirmation.signer, confirmation.signOff.decided)};
    return letter;
}

} // namespace tuoguan
