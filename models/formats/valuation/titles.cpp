#include "models/formats/valuation/titles.h"

#include "domain/base/words.h"
#include "models/formats/sheet/text.h"

namespace tuoguan {
namespace {

std::string productIn(const std::string& title)
{
    if (title.ends_with("专用表")) { // firm___product___专用表
        const std::string_view mark = title.find("___") != title.npos ? "___" : "_";
        const std::size_t first = title.find(mark);
        const std::size_t last = title.rfind(mark);
        return first + mark.size() < last ? title.substr(first + mark.size(), last - first - mark.size()) : "";
    }
    if (startsWithAny(title, {"产品名称:", "基金名称:", "账套名称:"}))
        return title.substr(title.find(':') + 1);
    for (const std::string_view ending : {"委托资产", "资产估值表", "_估值表", "估值表"}) {
        if (const std::size_t at = title.find(ending); at != title.npos)
            return isOneOf(title.substr(0, at), {"证券投资基金", "基金"}) || containsAny(title, {"级科目"})
                       ? std::string()
                       : title.substr(0, at);
    }
    return {};
}

/// The texts of a row, each label joined to its value where that stands in the next cell.
std::vector<std::string> phrasesIn(const Row& row, bool datesFrom1904)
{
    std::vector<std::string> phrases;
    bool awaitsValue = false;
    for (const Cell& cell : row) {
        if (isBlank(cell))
            continue;
        const std::string text = folded(cell.text);
        const bool isLabel = text.ends_with(':') || text.ends_with("日期") || text.ends_with("日") ||
                             isOneOf(text, {"单位净值", "产品名称", "基金名称", "打印时间", "制表时间"});
        const std::optional<Date> date = awaitsValue ? dateIn(cell, datesFrom1904) : std::nullopt;
        if (date || (awaitsValue && !isLabel && !containsAny(text, {":"}))) {
            phrases.back().append(phrases.back().ends_with(':') ? "" : ":").append(date ? date->iso() : text);
            awaitsValue = false;
        } else {
            phrases.push_back(narrowed(cell.text));
            awaitsValue = isLabel && !dateWithin(text);
        }
    }
    return phrases;
}

/// A space may part a date from its time, or pad the date itself.
std::optional<Date> spacedDateWithin(std::string_view text)
{
    const std::optional<Date> date = dateWithin(text);
    return date ? date : dateWithin(folded(text));
}

/// The date under the surest label, since a table may also say when it was printed or the fund was set up.
std::optional<Date> valuationDateIn(const std::vector<std::string>& phrases)
{
    for (const std::string_view label : {"估值日", "净值日期", "业务日期", "数据日期"}) {
        for (const std::string& phrase : phrases) {
            const std::size_t at = phrase.find(label);
            if (at == phrase.npos || containsAny(phrase.substr(0, at), {"上一", "前一"}))
                continue;
            if (const std::optional<Date> date = spacedDateWithin(phrase.substr(at)))
                return date;
        }
    }
    std::optional<Date> inTitle;
    for (const std::string& phrase : phrases) {
        const std::string text = folded(phrase);
        if (containsAny(text, {"打印", "制表", "导出", "成立", "上一", "前一", "专用表", "名称:"}))
            continue;
        const std::optional<Date> date = spacedDateWithin(phrase);
        if (date && (text.starts_with("日期") || text.starts_with("估值日")))
            return date;
        if (!inTitle)
            inTitle = date;
    }
    return inTitle;
}

std::optional<Price> navIn(const std::string& text)
{
    if (!startsWithAny(text, {"单位净值:", "今日单位净值:", "基金单位净值:", "份额净值:", "基金份额净值:"}))
        return std::nullopt;
    const std::size_t start = text.find(':') + 1;
    const auto nav = Price::parse(text.substr(start, text.find_first_not_of("0123456789.", start) - start));
    return nav ? std::optional(*nav) : std::nullopt;
}

} // namespace

void readTitles(const Sheet& sheet, Layout& layout)
{
    std::vector<std::string> phrases;
    for (const Row& row : std::span(sheet.rows).first(layout.headingRow))
        std::ranges::move(phrasesIn(row, sheet.datesFrom1904), std::back_inserter(phrases));
    layout.date = valuationDateIn(phrases);
    for (const std::string& phrase : phrases) {
        const std::string text = folded(phrase);
        const bool isSure = text.ends_with("专用表") || containsAny(text, {"名称:"});
        if (std::string product = productIn(text); !product.empty() && (layout.product.empty() || isSure))
            layout.product = std::move(product);
        if (!layout.nav)
            layout.nav = navIn(text);
    }
}

std::optional<Problem> unitProblem(const Sheet& sheet, const Layout& layout)
{
    for (std::size_t row = 0; row < layout.firstRow; ++row) {
        for (const Cell& cell : sheet.rows[row]) {
            const std::string text = folded(cell.text);
            const bool statesUnit = row >= layout.headingRow || containsAny(text, {"单位:"});
            if (statesUnit && containsAny(text, {"千元", "万元", "亿元"}))
                return Problem{Cause::NotInYuan, {}, static_cast<int>(row) + 1, {}, cell.text};
        }
    }
    return std::nullopt;
}

} // namespace tuoguan
