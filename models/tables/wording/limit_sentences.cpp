#include "models/tables/wording/limit_sentences.h"

#include "domain/money/exact.h"

namespace tuoguan {
namespace {

using namespace limits;

QString listOf(const QStringList& items)
{
    return items.join(Text::tr(", ", "between the items of a list"));
}

QString plainPercent(Rate rate)
{
    return shown((rate * 100).rounded<Rate>().text(0)) + '%';
}

QString conditionPhrase(const Condition& condition)
{
    const AttributeWord& word = wordFor(condition.attribute);
    if (word.type == ValueType::Flag) {
        return condition.comparison == Comparison::Is ? phraseOf(word)
               : language() == Language::Chinese      ? shown(word.chineseNot)
                                                      : "not " + phraseOf(word);
    }
    QString value = grouped(condition.value);
    if (word.type == ValueType::Duration)
        value = describe(Span::parse(condition.value).value());
    else if (word.type == ValueType::Choice)
        value = phraseOf(*entryNamed(choicesOf(word.value), condition.value));
    if (word.type == ValueType::Choice && condition.comparison == Comparison::Is)
        return value;
    return Text::tr("%1 %2 %3", "attribute, comparison, value")
        .arg(phraseOf(word), phraseOf(comparisons(), condition.comparison), value);
}

QString partPhrase(const Part& part, QString what)
{
    if (!part.conditions.empty())
        what = Text::tr("%1 (%2)", "holdings and their conditions").arg(what, describe(part.conditions));
    if (part.measure == Measure::Purchases || part.measure == Measure::Deals)
        return Text::tr("%1 in %2").arg(phraseOf(measures(), part.measure), what);
    return part.measure == Measure::Value
               ? what
               : Text::tr("%1 of %2", "a measure of holdings").arg(phraseOf(measures(), part.measure), what);
}

QString selectionPhrase(const Selection& selection)
{
    QStringList added;
    QStringList taken;
    // Classes that are narrowed and measured alike share their words.
    const auto wording = [](const Part& part) {
        return std::tuple(part.subtracts, part.measure, describe(part.conditions));
    };
    QStringList alike;
    for (auto part = selection.begin(); part != selection.end(); ++part) {
        alike << phraseOf(classes(), part->kinds);
        if (part + 1 == selection.end() || wording(*part) != wording(*(part + 1)))
            (part->subtracts ? taken : added) << partPhrase(*part, listOf(std::exchange(alike, {})));
    }
    const QString mark = added.size() > 1 ? Text::tr(", and ") : QString();
    return taken.isEmpty() ? added.join(mark) : Text::tr("%1, less %2").arg(added.join(mark), listOf(taken));
}

QString whenPhrase(const Tier& tier)
{
    QStringList parts;
    if (tier.open)
        parts << (*tier.open ? Text::tr("in open periods") : Text::tr("in closed periods"));
    if (tier.topTenAbove)
        parts << Text::tr("while the top ten holders have over %1").arg(plainPercent(*tier.topTenAbove));
    if (tier.holds != 0)
        parts << Text::tr("while it has %1").arg(phraseOf(classes(), tier.holds));
    if (tier.withPool)
        parts << Text::tr("once a pool has been given");
    return listOf(parts);
}

QString tiersPhrase(const Limit& limit, const std::vector<Tier>& tiers)
{
    QStringList parts;
    for (const Tier& tier : tiers) {
        const QString bound = boundText(limit, tier.bound);
        parts << (tier.isAlways() ? bound
                                  : Text::tr("%1 (%2)", "a bound and when it applies").arg(bound, whenPhrase(tier)));
    }
    parts.removeDuplicates();
    const QString bounds = parts.join(Text::tr(" or "));
    if (limit.isInDays())
        return bounds;
    return Text::tr("%1 of %2", "a percentage of a base")
        .arg(bounds, limit.of == Base::Holdings ? selectionPhrase(limit.ofHoldings) : phraseOf(bases(), limit.of));
}

} // namespace

QString describe(Span span)
{
    const bool chinese = language() == Language::Chinese;
    return QString::number(span.count) + (chinese ? "" : " ") + phraseOf(spanUnits(), span.unit) +
           (chinese || span.count == 1 ? "" : "s");
}

QString describe(const std::vector<Condition>& conditions)
{
    QStringList parts;
    for (const Condition& condition : conditions)
        parts << conditionPhrase(condition);
    return parts.join(Text::tr(" and "));
}

QString describe(const Cure& cure)
{
    switch (cure.kind) {
    case Cure::Kind::NoNewPurchases: return Text::tr("A passive breach has no deadline, but nothing may be added.");
    case Cure::Kind::AfterBreach: return Text::tr("A passive breach must be cured within %1.").arg(describe(cure.span));
    case Cure::Kind::AfterDowngrade:
        return Text::tr("After a downgrade it must be sold within %1 of the rating report.").arg(describe(cure.span));
    case Cure::Kind::AfterTradable:
        return Text::tr("What comes by conversion must be sold within %1 of becoming tradable.")
            .arg(describe(cure.span));
    case Cure::Kind::None: break;
    }
    return Text::tr("There is no cure period.");
}

QString boundText(const Limit& limit, Rate bound)
{
    return limit.isInDays() ? Text::tr("%1 days").arg(shown(bound.text(0))) : plainPercent(bound);
}

QString ruleOf(const Limit& limit)
{
    QString what =
        limit.formula == Formula::Sum ? selectionPhrase(limit.holdings) : phraseOf(formulas(), limit.formula);
    if (limit.isBan()) {
        const QString when = limit.atMost.empty() ? QString() : whenPhrase(limit.atMost.front());
        return when.isEmpty() ? Text::tr("Not allowed: %1").arg(what) : Text::tr("Not allowed %1: %2").arg(when, what);
    }
    if (limit.across != Reach::OneFund)
        what = Text::tr("%1 held by %2").arg(what, phraseOf(reaches(), limit.across));
    QStringList bounds;
    if (!limit.atLeast.empty())
        bounds << Text::tr("at least %1").arg(tiersPhrase(limit, limit.atLeast));
    if (!limit.atMost.empty())
        bounds << Text::tr("at most %1").arg(tiersPhrase(limit, limit.atMost));
    const QString per = limit.isInDays()
                            ? QString()
                            : Text::tr("%1, ", "the grouping, before the bound").arg(phraseOf(groupings(), limit.per));
    const QString rule =
        Text::tr("%1: %2", "what is limited, and its bound").arg(what, per + bounds.join(Text::tr(", ")));
    return rule.left(1).toUpper() + rule.mid(1);
}

QString sentenceOf(const Limit& limit)
{
    QStringList sentences{Text::tr("%1.").arg(ruleOf(limit))};
    QStringList exempt;
    for (const Exemption& one : limit.exemptions) {
        const QString period = phraseOf(periodKinds(), one.period);
        exempt << (one.margin.count == 0 ? Text::tr("any %1").arg(period)
                                         : Text::tr("%1 either side of any %2").arg(describe(one.margin), period));
    }
    if (limit.exceptHeavyRedemptions)
        exempt << Text::tr("heavy redemptions");
    if (!exempt.isEmpty())
        sentences << Text::tr("It does not apply during %1.").arg(listOf(exempt));
    if (limit.across != Reach::OneFund)
        sentences << Text::tr("We see only the funds in our custody.");
    if (!limit.isBan() || limit.cure.kind != Cure::Kind::None)
        sentences << describe(limit.cure);
    return sentences.join(language() == Language::Chinese ? "" : " ");
}

} // namespace tuoguan
