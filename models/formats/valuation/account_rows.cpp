#include "models/formats/valuation/account_rows.h"

#include "domain/base/words.h"
#include "models/formats/sheet/text.h"

namespace tuoguan {
namespace {

bool isDotted(std::string_view code)
{
    return code.find('.') != code.npos;
}

template <class Number>
std::optional<Number> unlessZero(std::optional<Number> number)
{
    return number && number->isZero() ? std::nullopt : number;
}

/// 1.10201E+13 is what a spreadsheet leaves of a long code; its last digits are gone.
bool isMangled(std::string_view code)
{
    return code.size() > 4 && isDigit(code[0]) && code[1] == '.' && containsAny(code, {"E+", "e+"});
}

void link(std::deque<AccountRow>& rows)
{
    std::unordered_map<std::string_view, AccountRow*> byCode;
    for (AccountRow& row : rows)
        byCode.emplace(row.code, &row);
    for (AccountRow& row : rows) {
        const std::string_view code = row.code;
        // One bond's code can begin another's, so a row as long as a security's is never a parent.
        const bool keptBySecurity = !isDotted(code) && startsWithAny(code, {"11", "1204"});
        for (std::size_t size = std::min(code.size() - 1, keptBySecurity ? 10 : code.npos); size >= 4; --size) {
            const auto parent = isDotted(code) && code[size] != '.' ? byCode.end() : byCode.find(code.substr(0, size));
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
    if (isDotted(whole))
        return whole.substr(parent != nullptr && containsAny(whole, {".SH", ".SZ", ".IB", ".HK"})
                                ? whole.rfind('.', whole.rfind('.') - 1) + 1
                                : whole.rfind('.') + 1);
    const std::size_t parentSize = parent != nullptr ? parent->code.size() : 4;
    return whole.substr(parentSize < 8 && whole.size() >= 14 ? 8 : parentSize);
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
    return code.size() >= 4 && isDigits(code.substr(0, 4)) &&
           std::ranges::all_of(code, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

std::deque<AccountRow> accountRows(const Sheet& sheet, const Layout& layout, Problems& problems)
{
    std::deque<AccountRow> rows;
    for (std::size_t index = layout.firstRow; index < sheet.rows.size(); ++index) {
        const int number = static_cast<int>(index) + 1;
        std::string code = codeIn(cellAt(sheet.rows[index], layout.code.index));
        if (isMangled(code))
            problems.push_back({Cause::MangledCode, {}, number, layout.code.heading, code});
        if (!isAccountCode(code) || code[0] < '1' || code[0] > '3')
            continue;
        AccountRow& row = rows.emplace_back(AccountRow{number, std::move(code)});
        row.name = trimmed(cellAt(sheet.rows[index], layout.name.index).text);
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
    return rows;
}

} // namespace tuoguan
