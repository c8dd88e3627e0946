#include "models/formats/sheet/cells.h"

#include "domain/base/words.h"
#include "domain/market/security.h"
#include "models/formats/sheet/text.h"

#include <charconv>

namespace tuoguan {
namespace {

bool groupsThousands(std::string_view text)
{
    text = text.substr(0, text.find('.'));
    if (text.starts_with('-') || text.starts_with('+'))
        text.remove_prefix(1);
    for (std::size_t at = 0; at < text.size(); ++at) {
        if ((text[at] == ',') != ((text.size() - at) % 4 == 0))
            return false;
    }
    return !text.starts_with(',') && !text.starts_with('0');
}

/// 98.87309999999999 is how a program prints the double nearest to 98.8731.
std::string withoutFloatNoise(const std::string& text)
{
    const auto point = std::ranges::find(text, '.');
    const auto first = std::ranges::find_if(text, [](char c) { return isDigit(c) && c != '0'; });
    const auto digits = std::count_if(first, text.end(), isDigit);
    if (digits < 16 || digits > 17 || text.end() - point < 7 || text.ends_with('0'))
        return text;
    double number = 0;
    const char* const last = text.data() + text.size();
    if (std::from_chars(text.data(), last, number, std::chars_format::fixed).ptr != last)
        return text;
    const std::string rounded = Cell::ofDouble(number).text;
    return rounded.size() + 4 <= text.size() ? rounded : text;
}

std::string_view takeDigits(std::string_view& text)
{
    const std::string_view digits(text.begin(), std::ranges::find_if_not(text, isDigit));
    text.remove_prefix(digits.size());
    return digits;
}

bool takeAny(std::string_view& text, std::initializer_list<std::string_view> marks)
{
    const auto* const mark = std::ranges::find_if(marks, [&](std::string_view one) { return text.starts_with(one); });
    if (mark != marks.end())
        text.remove_prefix(mark->size());
    return mark != marks.end();
}

std::optional<Date> takeDate(std::string_view& text)
{
    const auto number = [](std::string_view digits) {
        int value = 0;
        for (const char digit : digits.size() > 4 ? "" : digits)
            value = value * 10 + (digit - '0');
        return value;
    };
    const std::string_view year = takeDigits(text);
    if (year.size() == 8)
        return Date::from(number(year.substr(0, 4)), number(year.substr(4, 2)), number(year.substr(6)));
    if (year.size() != 4 || !takeAny(text, {"-", "/", ".", "年"}))
        return std::nullopt;
    const int month = number(takeDigits(text));
    if (!takeAny(text, {"-", "/", ".", "月"}))
        return std::nullopt;
    const int day = number(takeDigits(text));
    takeAny(text, {"日"});
    return Date::from(number(year), month, day);
}

std::string withExponent(std::string number, int exponent)
{
    if (exponent == 0)
        return number;
    if (const std::size_t mark = number.find_first_of("eE"); mark != number.npos && mark + 1 < number.size()) {
        int own = 0;
        const char* const last = number.data() + number.size();
        if (std::from_chars(&number[mark + (number[mark + 1] == '+' ? 2 : 1)], last, own).ptr != last || own > 999 ||
            own < -999)
            return number;
        exponent += own;
        number.resize(mark);
    }
    return number + 'e' + std::to_string(exponent);
}

/// Takes a market's letters from 600000.SH, SH.600000, 600000SH or SH600000.
std::string takeMark(std::string& code)
{
    const auto isMark = [](std::string_view letters) { return isOneOf(letters, {"SH", "SZ", "BJ", "IB", "HK", "OF"}); };
    const std::string whole = code;
    const std::string_view text = whole;
    if (const std::size_t start = text.find('.') == 2 ? 3 : 2;
        text.size() > start && isMark(text.substr(0, 2)) && isDigits(text.substr(start))) {
        code = text.substr(start);
        return whole.substr(0, 2);
    }
    if (text.size() > 2 && isMark(text.substr(text.size() - 2)) && isDigits(text.substr(0, text.size() - 2))) {
        code.resize(text.size() - 2);
        return whole.substr(code.size());
    }
    code = codeOf(text);
    return std::string(marketOf(text));
}

} // namespace

bool isBlank(const Cell& cell)
{
    return cell.text.empty() ||
           (!isLetterOrDigit(cell.text.front()) && isOneOf(trimmed(cell.text), {"", "-", "--", "—", "——", "－"}));
}

bool isBlank(const Row& row)
{
    return std::ranges::all_of(row, [](const Cell& cell) { return isBlank(cell); });
}

std::string codeIn(const Cell& cell)
{
    std::string text = narrowed(cell.text);
    if (text.size() >= 3 && text.starts_with("=\"") && text.ends_with('"'))
        return text.substr(2, text.size() - 3);
    if (text.starts_with('\''))
        text.erase(0, 1);
    return text;
}

std::string accountIn(const Cell& cell)
{
    std::string digits = codeIn(cell);
    std::erase(digits, ' ');
    // As an export of a column of numbers writes it. A longer one has lost digits, and is left to be refused.
    if (const std::string_view whole(digits.data(), std::min(digits.find('.'), digits.size()));
        whole.size() <= 15 && isDigits(whole) && digits.substr(whole.size()) == ".0")
        digits.resize(whole.size());
    return digits;
}

std::optional<int> exponentOfUnit(std::string_view unit)
{
    if (unit == "%")
        return -2;
    takeAny(unit, {"人民币"});
    const int exponent = takeAny(unit, {"亿"})     ? 8
                         : takeAny(unit, {"百万"}) ? 6
                         : takeAny(unit, {"万"})   ? 4
                         : takeAny(unit, {"千"})   ? 3
                                                   : 0;
    const bool isKnown = isOneOf(unit, {"元", "份", "股", "张", "元/股", "元/份", "CNY", "RMB", "YUAN"});
    return isKnown || (unit.empty() && exponent > 0) ? std::optional(exponent) : std::nullopt;
}

std::string plainNumber(const Cell& cell, int exponent)
{
    if (cell.isNumber)
        return withExponent(cell.text, exponent);
    std::string text = codeIn(cell);
    const auto takeBrackets = [&] {
        if (text.starts_with('(') && text.ends_with(')'))
            text = '-' + std::string(trimmed(text.substr(1, text.size() - 2)));
    };
    takeBrackets();
    for (const std::string_view sign : {"¥", "￥", "CNY", "RMB"}) {
        if (const std::size_t at = text.find(sign); at <= 1)
            text = text.substr(0, at) + std::string(trimmed(std::string_view(text).substr(at + sign.size())));
    }
    const std::size_t unit = text.find_last_of("0123456789)") + 1;
    const std::string_view ending = trimmed(std::string_view(text).substr(unit));
    const bool isPercent = ending == "%";
    if (const std::optional<int> own = unit > 0 ? exponentOfUnit(ending) : std::nullopt) {
        exponent = isPercent ? 0 : *own;
        text.resize(unit);
    }
    takeBrackets();
    if (text.size() > 1 && text.ends_with('-') && isDigit(text[0]))
        std::rotate(text.begin(), text.end() - 1, text.end());
    if (groupsThousands(text))
        text.erase(std::remove(text.begin(), std::ranges::find(text, '.'), ','), std::ranges::find(text, '.'));
    return withExponent(withoutFloatNoise(text), exponent) + (isPercent ? "%" : "");
}

std::string_view marketIn(std::string_view name)
{
    const std::string text = inCapitals(folded(name));
    if (containsAny(text, {"港"}) || isOneOf(text, {"HK", "HKEX", "XHKG"}))
        return "HK";
    if (containsAny(text, {"银行间", "上海清算所", "上清所"}) || isOneOf(text, {"IB", "CIB", "CIBM", "INTERBANK"}))
        return "IB";
    if (containsAny(text, {"中金所", "金融期货"}) || isOneOf(text, {"CFX", "CFE", "CFFEX"}))
        return "CFX";
    if (isOneOf(text, {"SH", "SS", "SSE", "XSHG", "SHANGHAI", "沪", "沪市", "沪A", "上海", "上海A股", "上交所",
                       "上海证券交易所"}))
        return "SH";
    if (isOneOf(text,
                {"SZ", "SZSE", "XSHE", "SHENZHEN", "深", "深市", "深A", "深圳", "深圳A股", "深交所", "深圳证券交易所"}))
        return "SZ";
    if (isOneOf(text, {"BJ", "BSE", "北京", "北交所", "北京证券交易所"}))
        return "BJ";
    return isOneOf(text, {"OF", "场外"}) ? "OF" : "";
}

std::optional<std::string> securityIn(const Cell& cell, std::string_view market)
{
    if (const std::string_view text = cell.text;
        text.size() == 9 && isDigits(text.substr(0, 6)) && isOneOf(text.substr(6), {".SH", ".SZ"}))
        return cell.text;
    std::string code = inCapitals(codeIn(cell));
    std::ranges::replace(code, ' ', '.');
    std::string mark = takeMark(code);
    if (mark.empty())
        mark = market;
    if (const std::string_view known = marketIn(mark); !known.empty())
        mark = known;
    if (mark == "CFX") // The futures exchange writes its options as IO2406-C-3500.
        std::erase(code, '-');
    if (mark.empty() || !std::ranges::all_of(mark, isCapital) || code.empty() ||
        !std::ranges::all_of(code, isLetterOrDigit))
        return std::nullopt;
    // A spreadsheet that took the code for a figure has dropped its leading zeros.
    const std::size_t width = mark == "HK" ? 5 : isDigits(code) && isOneOf(mark, {"SH", "SZ", "OF", "IB"}) ? 6 : 0;
    return std::string(width - std::min(width, code.size()), '0') + code + '.' + mark;
}

std::optional<bool> flagIn(const Cell& cell)
{
    const std::string text = inCapitals(folded(cell.text));
    if (isOneOf(text, {"1", "是", "有", "Y", "YES", "TRUE"}))
        return true;
    return isOneOf(text, {"0", "否", "无", "N", "NO", "FALSE"}) ? std::optional(false) : std::nullopt;
}

std::optional<Date> dateIn(const Cell& cell, bool datesFrom1904)
{
    if (std::string_view plain = cell.text; plain.size() == 8 || plain.size() == 10) {
        if (const std::optional<Date> date = takeDate(plain); date && plain.empty())
            return date;
    }
    const std::string text = codeIn(cell);
    std::string_view rest = text;
    // In text, five digits are a serial number only where they make a likely day: 1982 to 2091.
    if (const std::string_view serial = takeDigits(rest);
        serial.size() == 5 && (cell.isNumber || (serial >= "30000" && serial < "70000" && isBareNumber(rest))))
        return (datesFrom1904 ? Date(1904, 1, 1) : Date(1900, 1, 1) - 2) + std::stoi(std::string(serial));
    rest = text;
    const std::optional<Date> date = takeDate(rest);
    // A time of day may follow, but not a zone: that could make it another day in Beijing.
    const bool isTime = takeAny(rest, {" ", "T"}) && rest.find_first_not_of("0123456789:.") == rest.npos;
    return rest.empty() || isTime ? date : std::nullopt;
}

std::optional<Date> dateWithin(std::string_view text)
{
    while (!text.empty()) {
        std::string_view attempt = text;
        if (const std::optional<Date> date = takeDate(attempt); date && date->year() >= 1990 && date->year() < 2200)
            return date;
        if (takeDigits(text).empty())
            text.remove_prefix(1);
    }
    return std::nullopt;
}

} // namespace tuoguan
