#include "models/formats/valuation/layout.h"

#include "domain/base/words.h"
#include "models/formats/sheet/text.h"

namespace tuoguan {
namespace {

bool isCodeHeading(const Cell& cell)
{
    return isOneOf(folded(cell.text), {"科目代码", "科目编码", "科目编号", "科目号", "会计科目"});
}

bool continuesHeadings(const Row& row, std::size_t codeColumn)
{
    const Cell& code = cellAt(row, codeColumn);
    return isCodeHeading(code) || (isBlank(code) && std::ranges::any_of(row, [](const Cell& cell) {
                                       return containsAny(cell.text, {"本币", "原币", "角分"});
                                   }));
}

Layout::Column* columnFor(Layout& layout, std::string label)
{
    label = label.substr(0, label.find_first_of("(-_"));
    if (label.starts_with("本币") || label.ends_with("本币"))
        label.erase(label.find("本币"), std::string_view("本币").size());
    if (isOneOf(label, {"科目名称", "名称"}))
        return &layout.name;
    if (isOneOf(label, {"数量", "证券数量", "持仓数量", "库存数量"}))
        return &layout.quantity;
    if (isOneOf(label, {"成本", "证券成本", "账面成本", "成本金额", "摊余成本"}))
        return &layout.cost;
    if (isOneOf(label, {"市价", "行情", "行情价格", "行情收市价", "估值价格", "估值价", "收盘价", "单位市价"}))
        return &layout.price;
    if (isOneOf(label, {"市值", "证券市值", "市值金额", "公允价值"}))
        return &layout.value;
    return isOneOf(label, {"汇率", "估值汇率"}) ? &layout.exchangeRate : nullptr;
}

void findColumns(const Sheet& sheet, Layout& layout)
{
    const std::span<const Row> headings(&sheet.rows[layout.headingRow], layout.firstRow - layout.headingRow);
    const std::size_t width = std::ranges::max(headings, {}, &Row::size).size();
    std::string label;
    for (std::size_t index = 0; index < width; ++index) {
        std::string stacked;
        for (const Row& row : headings)
            stacked += folded(cellAt(row, index).text);
        // A heading merged over 原币 and 本币 may stand in the first of its cells only.
        const std::string own = folded(cellAt(headings.front(), index).text);
        if (!own.empty() || !containsAny(stacked, {"本币"}))
            label = own;
        Layout::Column* column = columnFor(layout, label);
        if (column == nullptr || column->exists() || containsAny(stacked, {"占", "%"}))
            continue;
        if (!containsAny(stacked, {"原币"}) || (column != &layout.cost && column != &layout.value))
            *column = {index, label};
    }
}

std::string productIn(const std::string& title)
{
    if (title.ends_with("专用表")) { // firm___product___专用表
        const std::string_view mark = title.find("___") != title.npos ? "___" : "_";
        const std::size_t first = title.find(mark);
        const std::size_t last = title.rfind(mark);
        return first < last ? title.substr(first + mark.size(), last - first - mark.size()) : std::string();
    }
    for (const std::string_view ending : {"委托资产", "资产估值表", "_估值表", "估值表"}) {
        if (const std::size_t at = title.find(ending); at != title.npos)
            return isOneOf(title.substr(0, at), {"证券投资基金", "基金"}) || containsAny(title, {"级科目"})
                       ? std::string()
                       : title.substr(0, at);
    }
    return {};
}

void readTitleCell(const Sheet& sheet, const Row& row, std::size_t column, Layout& layout)
{
    const std::string text = folded(row[column].text);
    if (std::string product = productIn(text); !product.empty() && (layout.product.empty() || text.ends_with("专用表")))
        layout.product = std::move(product);
    if (startsWithAny(text, {"估值日", "日期", "业务日期", "净值日期", "数据日期"})) {
        layout.date = dateWithin(text);
        for (std::size_t next = column + 1; !layout.date && next < row.size(); ++next)
            layout.date = dateIn(row[next], sheet.datesFrom1904);
    } else if (!layout.date && !containsAny(text, {"打印", "制表", "成立", "专用表"})) {
        layout.date = dateWithin(text);
    }
    if (constexpr std::string_view label = "单位净值:"; text.starts_with(label)) {
        const std::size_t end = text.find_first_not_of("0123456789.", label.size());
        if (const auto nav = Price::parse(text.substr(label.size(), end - label.size())))
            layout.nav = *nav;
    }
}

} // namespace

std::optional<Layout> layoutOf(const Sheet& sheet)
{
    Layout layout;
    for (; !layout.code.exists(); ++layout.firstRow) {
        if (layout.firstRow >= std::min<std::size_t>(sheet.rows.size(), 40))
            return std::nullopt;
        const Row& row = sheet.rows[layout.firstRow];
        if (const auto code = std::ranges::find_if(row, isCodeHeading); code != row.end()) {
            layout.code = {static_cast<std::size_t>(code - row.begin()), folded(code->text)};
            layout.headingRow = layout.firstRow;
        }
    }
    while (layout.firstRow < sheet.rows.size() && continuesHeadings(sheet.rows[layout.firstRow], layout.code.index))
        ++layout.firstRow;
    findColumns(sheet, layout);
    for (const Row& row : std::span(sheet.rows).first(layout.headingRow)) {
        for (std::size_t column = 0; column < row.size(); ++column)
            readTitleCell(sheet, row, column, layout);
    }
    return layout;
}

} // namespace tuoguan
