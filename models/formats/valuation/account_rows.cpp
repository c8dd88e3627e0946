#include "models/formats/valuation/account_rows.h"

#include "domain/base/words.h"
#include "models/formats/sheet/text.h"
#include "models/formats/valuation/meaning.h"

namespace tuoguan {
namespace {

// Far beyond any real code. It bounds the depth of the tree, which is walked by recursion.
constexpr std::size_t longestCode = 120;

/// Whether a mark parts the levels. It is a dot in most systems.
bool isDotted(std::string_view code)
{
    return code.size() > 4 && (code[4] == '.' || code[4] == '-' || code[4] == '_');
}

template <class Number>
std::optional<Number> unlessZero(std::optional<Number> number)
{
    return number && number->isZero() ? std::nullopt : number;
}

/// A spreadsheet shows a long code as 1.10201E+13 and keeps only fifteen digits of it; the last ones are gone.
bool isMangled(std::string_view code, bool isNumber)
{
    if (isNumber)
        return isDigits(code) && code.size() > 15;
    return code.size() > 4 && isDigit(code[0]) && code[1] == '.' && containsAny(code, {"E+", "e+"});
}

/// A date under the signatures begins with four digits too.
bool isFooterDate(const Cell& cell)
{
    const std::optional<Date> date = cell.isNumber ? std::nullopt : dateIn(cell);
    return date && date->year() >= 2010 && date->year() < 2100;
}

bool mayEndParent(std::string_view code, std::size_t size)
{
    if (isDotted(code))
        return code[size] == code[4];
    // One bond's code can begin another's, so a row as long as a security's is the parent only of a whole further code.
    return !startsWithAny(code, {"11", "1204"}) || size <= 10 || code.size() - size >= 5;
}

void link(std::deque<AccountRow>& rows)
{
    std::unordered_map<std::string_view, AccountRow*> byCode(rows.size());
    for (AccountRow& row : rows)
        byCode.emplace(row.code, &row);
    for (AccountRow& row : rows) {
        const std::string_view code = row.code;
        for (std::size_t size = code.size() - 1; size >= 4; --size) {
            const auto parent = mayEndParent(code, size) ? byCode.find(code.substr(0, size)) : byCode.end();
            if (parent != byCode.end()) {
                row.parent = parent->second;
                parent->second->children.push_back(&row);
                break;
            }
        }
    }
}

} // namespace

std::string_view AccountRow::ownCode() const
{
    const std::string_view whole = code;
    if (isDotted(whole)) {
        std::size_t last = whole.rfind(whole[4]);
        if (last > 4 && isOneOf(whole.substr(last + 1), {"SH", "SZ", "BJ", "IB", "HK", "OF"}))
            last = whole.rfind(whole[4], last - 1);
        return whole.substr(last + 1);
    }
    const std::size_t parentSize = parent != nullptr ? parent->code.size() : 4;
    return whole.substr(parentSize < 8 && std::min(whole.size(), whole.find_first_of(" .")) >= 14 ? 8 : parentSize);
}

std::string AccountRow::namesBelowTop() const
{
    if (parent == nullptr)
        return code.size() > 4 ? name : std::string();
    return parent->namesBelowTop() + '/' + name;
}

bool AccountRow::isIncrement() const
{
    if (parent == nullptr || quantity)
        return false;
    return containsAny(name, {"估值增值", "估增", "公允价值变动"}) ||
           (code.size() == 8 && code.ends_with("99") && !isDotted(code));
}

bool isAccountCode(std::string_view code)
{
    return code.size() >= 4 && code.size() <= longestCode && isDigits(code.substr(0, 4)) &&
           std::ranges::all_of(code, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

std::deque<AccountRow> accountRows(const Sheet& sheet, const Layout& layout, Problems& problems)
{
    std::deque<AccountRow> rows;
    for (std::size_t index = layout.firstRow; index < sheet.rows.size(); ++index) {
        const int number = static_cast<int>(index) + 1;
        const Cell& cell = cellAt(sheet.rows[index], layout.code.index);
        std::string code = codeIn(cell);
        if (isMangled(code, cell.isNumber))
            problems.push_back({Cause::MangledCode, {}, number, layout.code.heading, code});
        if (!isAccountCode(code) || code[0] < '1' || code[0] > '3' || (code.starts_with("20") && isFooterDate(cell)))
            continue;
        if (cell.isNumber && isDotted(code) && code.size() == 6) // 1204.10, taken for a number
            code += '0';
        AccountRow& row = rows.emplace_back(AccountRow{number, std::move(code)});
        row.name = trimmed(cellAt(sheet.rows[index], layout.name.index).text);
        if (const auto said =
                layout.meanings.empty() ? layout.meanings.end() : layout.meanings.find(row.code + ' ' + row.name);
            said != layout.meanings.end())
            row.meaning = said->second;
        row.quantity = unlessZero(figureAt<Quantity>(sheet, index, layout.quantity, problems));
        row.cost = figureAt<Money>(sheet, index, layout.cost, problems);
        row.price = unlessZero(figureAt<Price>(sheet, index, layout.price, problems));
        if (row.quantity && row.price)
            row.exchangeRate = unlessZero(figureAt<Rate>(sheet, index, layout.exchangeRate, problems));
        if (row.exchangeRate == Rate::whole(1))
            row.exchangeRate.reset();
        // A blank value counts for nothing here, and the table then has to add up without it.
        row.value = figureAt<Money>(sheet, index, layout.value, problems).value_or(Money());
    }
    link(rows);
    for (AccountRow& row : rows) {
        if (row.parent == nullptr)
            row.named = accountNamedBy(row);
    }
    return rows;
}

} // namespace tuoguan
