#include "holdings.h"

namespace tuoguan::test {

using namespace limits;

Holdings::Holdings(const std::string& templateName, const QString& recipe, Date day)
    : terms(termsOf(templateName, {}).value())
{
    const Money assets = Money::whole(10'000);
    m_other = fund = {{"F", "示例基金公司", "示例银行", &terms, &m_market, &m_reference, &shippedCalendar()},
                      day,
                      assets,
                      assets,
                      assets};
    for (const bool holdings : {false, true}) {
        for (const QString& statement : recipe.split(';', Qt::SkipEmptyParts)) {
            const QStringList words = statement.split(' ', Qt::SkipEmptyParts);
            if (QStringList{"hold", "buy", "other"}.contains(words[0]) == holdings)
                holdings ? add(words) : record(words);
        }
    }
}

void Holdings::record(const QStringList& words)
{
    const auto word = [&](int index) { return words.value(index).toStdString(); };
    const Date early(2020, 1, 2);
    if (word(0) == "fact")
        m_reference.add(
            {.facts = {{word(1), std::string(entryNamed(attributes(), word(2))->key), word(3), early, word(4)}}});
    else if (word(0) == "period")
        m_reference.add({.periods = {{"F", entryNamed(periodKinds(), word(1))->value, Date::fromIso(word(2)).value(),
                                      Date::fromIso(word(3)).value()}}});
    else if (word(0) == "list")
        m_reference.add(
            {.lists = {{"F", entryNamed(listKinds(), word(1))->value, early, early, {{word(2), word(3)}}}}});
    else
        m_reference.add({.consents = {{"F", entryNamed(consentKinds(), word(1))->value, word(2), early, fund.day}}});
}

void Holdings::add(const QStringList& words)
{
    std::map<std::string, std::string> given{
        {"id", "S.IB"}, {"party", "P"}, {"qty", words[2].toStdString()}, {"start", fund.day.iso()}};
    for (const QString& pair : words.mid(3))
        given[pair.section('=', 0, 0).toStdString()] = pair.contains('=') ? pair.section('=', 1).toStdString() : "1";
    const auto money = [&](const char* key) {
        return given[key].empty() ? std::nullopt : std::optional(Money::parse(given[key]).value());
    };
    const std::string kind = words[1].toStdString();
    const std::optional<Date> due = Date::fromIso(given["due"]);
    Exposure held{
        .id = given["id"], .party = given["party"], .market = std::string(marketOf(given["id"])), .maturity = due};
    if (const auto* const listed = std::ranges::find(securityKinds, kind, &Word<SecurityKind>::key);
        listed != securityKinds.end()) {
        m_market.add(Security{.id = held.id,
                              .kind = listed->value,
                              .issuer = held.party,
                              .rating = given["rating"],
                              .manager = given["manager"],
                              .maturity = due});
        held = fund.exposureTo(held.id);
    } else {
        held.kinds = kindsNamed(kind);
    }
    held.value = Money::parse(words[2].toStdString()).value();
    held.quantity = Quantity::parse(given["qty"]).value();
    held.start = Date::fromIso(given["start"]);
    held.role = words[0] == "buy" ? Exposure::Role::Bought : Exposure::Role::Held;
    held.counterparty = given["with"];
    held.settlementMethod = given["method"];
    held.isWithdrawable = given["withdrawable"] == "1";
    held.isRolledOver = given["rolled"] == "1";
    if ((held.kinds & kind::derivative) != 0 && kind != "derivative") {
        held.contract = std::make_shared<limits::Contract>(
            limits::Contract{given["short"] == "1", given["call"] == "1", given["contractual"] == "1",
                             given["closes"] == "1", money("notional"), money("margin"), money("premium"), given["on"],
                             Quantity::parse(given["delivers"]).value_or(Quantity())});
    }
    (words[0] == "other" ? m_other : fund).exposures.push_back(std::move(held));
}

Reading Holdings::test(const std::string& limit) const
{
    return limits::test(*terms.rules->limit(limit), fund, Family({&fund, &m_other}));
}

} // namespace tuoguan::test
