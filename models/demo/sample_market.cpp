#include "models/demo/sample_market.h"

#include "domain/money/exact.h"

namespace tuoguan::demo {
namespace {

std::string numbered(int number, std::size_t digits)
{
    const std::string text = std::to_string(number);
    return std::string(digits - std::min(digits, text.size()), '0') + text;
}

} // namespace

SampleMarket::SampleMarket(int shareCount, int bondCount, Date opening, Dice& dice)
{
    constexpr auto trades = std::to_array<std::string_view>(
        {"能源", "医药", "电子", "食品", "机械", "化工", "物流", "软件", "建材", "传媒", "农业", "汽车"});
    for (int number = 1; number <= shareCount; ++number) {
        const std::string name = "示例" + std::string(dice.oneOf(trades)) + numbered(number, 2);
        const SecurityId id =
            number % 2 == 1 ? numbered(690'000 + number, 6) + ".SH" : numbered(90'000 + number, 6) + ".SZ";
        shares.push_back({id, name, SecurityKind::Stock, name + "股份有限公司", {}, Quantity::whole(2'000'000'000)});
        quotes.push_back({opening, id, Price::fromScaled(dice.between(500, 8000) * 1'000'000)});
    }
    for (int number = 1; number <= bondCount; ++number) {
        const bool isState = number % 3 == 0;
        const SecurityId id =
            number % 4 == 0 ? numbered(180'000 + number, 6) + ".SH" : numbered(9'900'000 + number, 7) + ".IB";
        const Date start = opening - static_cast<int>(dice.between(20, 700));
        const Coupon coupon{Rate::fromScaled(dice.between(170, 340) * 1'000'000), isState ? 2 : 1, start,
                            start.plusMonths(12 * static_cast<int>(dice.between(3, 7)))};
        bonds.push_back({id, (isState ? "示例国债" : "示例中票") + numbered(number, 2),
                         isState ? SecurityKind::GovernmentBond : SecurityKind::CorporateBond,
                         isState ? "财政部" : "示例集团" + numbered(number, 2), isState ? "" : "AAA",
                         Quantity::whole(number == 1 ? 1'000'000 : 300'000'000), coupon});
        quotes.push_back({opening, id, Price::fromScaled(dice.between(990'000, 1'030'000) * 10'000)});
    }
    for (const std::vector<Security>* listed : {&shares, &bonds}) {
        for (const Security& security : *listed)
            market.add(security);
    }
    for (const Quote& quote : quotes)
        market.add(quote);
}

void SampleMarket::advanceTo(Date day, const Calendar& calendar, Dice& dice)
{
    const std::int64_t mood = dice.between(-70, 80); // In hundredths of a percent, as are the steps below.
    for (Quote& quote : quotes) {
        const bool isBond = market.security(quote.security)->coupon.has_value();
        std::int64_t step = isBond ? dice.between(-5, 5) - mood / 30 : dice.between(-220, 220) + mood;
        if (quote.security == climber().id)
            step = isRallying ? 330 : step / 8;
        quote.date = day;
        quote.price = (quote.price * (10'000 + step) / 10'000).rounded<Price>(isBond ? 4 : 2);
        market.add(quote);
    }
    actions.clear();
    if (dice.between(0, 5) == 0) {
        const Rate bonus = dice.between(0, 2) == 0 ? Rate::parse("0.01").value() : Rate();
        actions.push_back({dice.oneOf(shares).id, day, calendar.addDays(day, 2).value_or(day),
                           Price::fromScaled(dice.between(5, 20) * 1'000'000), bonus});
        market.add(actions.back());
    }
}

} // namespace tuoguan::demo
