#include "models/formats/valuation/meaning.h"

#include "models/formats/sheet/text.h"

namespace tuoguan {
namespace {

struct KnownName
{
    std::string_view part;
    std::string_view code;
};

// The first that a name contains wins, within the same side of the balance sheet.
constexpr auto knownNames = std::to_array<KnownName>({
    {"应收利息", "1204"}, {"应收股利", "1203"}, {"应收红利", "1203"},   {"应收申购", "1207"},   {"银行存款", "1002"},
    {"备付金", "1021"},   {"保证金", "1031"},   {"股票投资", "1102"},   {"资产支持", "1104"},   {"债券投资", "1103"},
    {"基金投资", "1105"}, {"权证投资", "1106"}, {"买入返售", "1202"},   {"其他应收", "1221"},   {"待摊", "1501"},
    {"卖出回购", "2202"}, {"赎回款", "2203"},   {"赎回费", "2204"},     {"销售服务", "2208"},   {"运营服务", "2205"},
    {"外包服务", "2205"}, {"行政服务", "2205"}, {"管理人报酬", "2206"}, {"应付管理费", "2206"}, {"托管费", "2207"},
    {"交易费用", "2209"}, {"应付佣金", "2209"}, {"税", "2221"},         {"应付利息", "2231"},   {"应付利润", "2232"},
    {"应付收益", "2232"}, {"其他应付", "2241"}, {"预提", "2501"},       {"清算", "3003"},       {"衍生工具", "3102"},
    {"债权投资", "1103"}, {"同业存单", "1103"}, {"存托凭证", "1102"},
});

std::string_view marketNamedIn(std::string_view name)
{
    if (containsAny(name, {"港股", "港通", "香港", "港交所"}))
        return "HK";
    if (containsAny(name, {"银行间", "清算所", "上清所"}))
        return "IB";
    if (containsAny(name, {"上交所", "沪市", "科创板", "上海", "上证"}))
        return "SH";
    if (containsAny(name, {"深交所", "深市", "创业板", "深圳", "深证"}))
        return "SZ";
    if (containsAny(name, {"北交所", "北京"}))
        return "BJ";
    return containsAny(name, {"场外"}) ? "OF" : "";
}

/// The outermost name decides: an inner one may be a company or a broker named after a city.
std::string_view marketFrom(const AccountRow* row)
{
    if (row == nullptr)
        return {};
    const std::string_view outer = marketFrom(row->parent);
    return outer.empty() ? marketNamedIn(row->name) : outer;
}

/// By the ranges in which the exchanges issue codes.
std::string_view marketByCode(std::string_view code, std::string_view investmentAccount)
{
    if (chart::bearsInterest(investmentAccount)) {
        if (code.size() != 6)
            return "IB";
        return startsWithAny(code, {"10", "12"}) ? "SZ" : startsWithAny(code, {"01", "02", "1"}) ? "SH" : "IB";
    }
    if (!isDigits(code)) // A private fund or a trust
        return "OF";
    if (investmentAccount == chart::funds)
        return code.starts_with('5') ? "SH" : startsWithAny(code, {"15", "16", "18"}) ? "SZ" : "OF";
    if (code.size() == 5)
        return "HK";
    return startsWithAny(code, {"4", "8", "92"}) ? "BJ" : startsWithAny(code, {"5", "6", "9"}) ? "SH" : "SZ";
}

/// Where one account holds all investments, the outermost name under it that says which kind these are.
std::string_view investmentKindFrom(const AccountRow& row)
{
    if (row.parent == nullptr)
        return {};
    if (const std::string_view outer = investmentKindFrom(*row.parent); !outer.empty() || row.children.empty())
        return outer;
    if (containsAny(row.name, {"资产支持"}))
        return chart::assetBacked;
    if (containsAny(row.name, {"基金", "ETF"}))
        return chart::funds;
    if (containsAny(row.name, {"债", "存单"}))
        return chart::bonds;
    return containsAny(row.name, {"股票", "A股", "港股", "存托凭证"}) ? chart::stocks : "";
}

/// Splits 600309 SH, 600309.SH, 600309SH and SH600309. The mark is empty where there is none.
std::pair<std::string, std::string> codeAndMark(const std::string& text)
{
    if (const std::size_t gap = text.find_last_of(" ._-");
        gap != text.npos && gap + 4 >= text.size() && std::ranges::all_of(text.substr(gap + 1), isCapital))
        return {std::string(trimmed(std::string_view(text).substr(0, gap))), text.substr(gap + 1)};
    if (text.size() >= 7) {
        const std::size_t digits = text.size() - 2;
        if (isDigits(text.substr(0, digits)) && !chart::marketName(text.substr(digits)).empty())
            return {text.substr(0, digits), text.substr(digits)};
        if (isDigits(text.substr(2)) && !chart::marketName(text.substr(0, 2)).empty())
            return {text.substr(2), text.substr(0, 2)};
    }
    return {text, {}};
}

std::optional<Account> ruledInterestOf(std::string_view topLevel, std::string_view names)
{
    if (isOneOf(topLevel, {chart::repo, chart::interestPayable}))
        return chart::interestPayable;
    if (topLevel == chart::reverseRepo || containsAny(names, {"返售", "回购"}))
        return chart::reverseRepoInterest;
    if (containsAny(names, {"已到期"}))
        return chart::bondProceedsDue;
    if (topLevel != "1002" && (topLevel != chart::interestReceivable || !containsAny(names, {"存款", "活期"})))
        return std::nullopt;
    return containsAny(names, {"定期", "协议", "通知"}) ? chart::termInterest : chart::demandInterest;
}

} // namespace

std::string_view accountNamedBy(const AccountRow& top)
{
    if (top.code.size() != 4)
        return {};
    // Some charts keep it among the assets or the liabilities.
    if (containsAny(top.name, {"证券清算款"}))
        return chart::settlement;
    for (const KnownName& known : knownNames) {
        if (known.code[0] == top.code[0] && top.name.find(known.part) != top.name.npos)
            return known.code;
    }
    return {};
}

std::string topLevelOf(const AccountRow& row)
{
    const AccountRow& top = row.top();
    if (!top.meaning.empty())
        return top.meaning;
    if (!top.named.empty())
        return std::string(top.named);
    if (const std::string_view kind = top.code == "1101" ? investmentKindFrom(row) : ""; !kind.empty())
        return std::string(kind);
    return top.code.substr(0, 4);
}

bool isAccruedInterest(const AccountRow& row)
{
    const std::string topLevel = topLevelOf(row);
    if (isOneOf(topLevel, {chart::interestReceivable, chart::interestPayable}))
        return true;
    const std::string names = row.namesBelowTop();
    return (topLevel.starts_with('1') || topLevel == chart::repo) && containsAny(names, {"利息"}) &&
           !containsAny(names, {"利息调整"});
}

SecurityId securityOf(const AccountRow& row, std::string_view investmentAccount)
{
    auto [code, market] = codeAndMark(inCapitals(std::string(row.ownCode())));
    if (code.size() == 6 && code[0] == 'H' && isDigits(code.substr(1)))
        return code.substr(1) + ".HK";
    if (isOneOf(market, {"HG", "HS", "HZ"}))
        market = "HK";
    if (market == "OTC" && investmentAccount == chart::funds)
        market = "OF";
    if (chart::marketName(market).empty())
        market = marketFrom(row.parent);
    if (market.empty())
        market = marketByCode(code, investmentAccount);
    if (market == "HK" && isDigits(code) && code.size() < 5)
        code.insert(0, 5 - code.size(), '0');
    return code + '.' + market;
}

SecurityId contractOf(const AccountRow& row, const AccountRow& kind)
{
    auto [code, market] = codeAndMark(inCapitals(std::string(row.ownCode())));
    std::erase_if(code, std::not_fn(isLetterOrDigit));
    const bool isIndexOption = startsWithAny(code, {"IO2", "MO2", "HO2"}) && row.price;
    if (isOneOf(market, {"CFX", "CFE"}) || futureMultiplierOf(code + ".CFX") || isIndexOption)
        return code + ".CFX";
    if (market.empty() && row.price && isDigits(code) && code.size() == 8 && startsWithAny(code, {"100", "900"}))
        market = code[0] == '1' ? "SH" : "SZ";
    if (market.empty() && marketFrom(row.parent) == "IB")
        market = "IB";
    if (isOneOf(market, {"SH", "SZ", "IB"}))
        return code + '.' + market;
    // Undotted tables number the contracts of each kind from one.
    return (containsAny(row.code, {"."}) ? code : kind.code.substr(4) + code) + ".OTC";
}

std::optional<Account> ruledAccountOf(const AccountRow& row)
{
    const std::string topLevel = topLevelOf(row);
    const std::string names = row.namesBelowTop();
    if (isAccruedInterest(row))
        return ruledInterestOf(topLevel, names);
    if (topLevel == "1002")
        return containsAny(names, {"定期", "协议", "通知"}) ? chart::termDeposit : chart::demandDeposit;
    if (containsAny(names, {"期货"}) || row.name == chart::marketName(chart::futuresMarket)) {
        if (topLevel == chart::reserve || topLevel == chart::margin)
            return Account(topLevel, topLevel == chart::reserve ? chart::futuresAccount : chart::marginWithBrokers);
        if (topLevel == chart::settlement)
            return Account(topLevel, chart::futuresMarket);
    }
    if (const std::string_view market = topLevel == chart::settlement ? marketFrom(&row) : ""; !market.empty())
        return Account(chart::settlement, market);
    if (isOneOf(topLevel,
                {chart::marginLoan, chart::reverseRepo, chart::dividendsReceivable, chart::subscriptionsReceivable,
                 chart::repo, chart::redemptionsPayable, chart::redemptionFeesPayable, chart::managementFeePayable,
                 chart::custodyFeePayable, chart::salesFeePayable, chart::commissionPayable}))
        return Account(topLevel);
    return std::nullopt;
}

Account carriedAccountOf(const AccountRow& row)
{
    const std::string topLevel = isAccruedInterest(row) ? std::string(chart::interestReceivable) : topLevelOf(row);
    std::string detail = row.code.starts_with(topLevel) ? row.code.substr(4) : row.code;
    if (startsWithAny(detail, {".", "-", "_"}))
        detail.erase(0, 1);
    std::ranges::replace(detail, '.', '-');
    return {topLevel, detail};
}

} // namespace tuoguan
