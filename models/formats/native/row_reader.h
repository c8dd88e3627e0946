#pragma once

#include "models/formats/native/headings.h"
#include "models/formats/sheet/cells.h"
#include "models/formats/sheet/text.h"

namespace tuoguan {

enum class Sign : std::uint8_t { Positive, NotNegative, Any };

/// Reads one row's cells by field. A cell that cannot be read gives a default value and a problem, so that all of a
/// row's faults are told at once; the caller drops a row that has any.
class RowReader
{
public:
    RowReader(const Sheet& sheet, const Headings& headings, std::size_t row, KeepRecords keep);

    [[nodiscard]] bool has(std::string_view key) const { return !isBlank(cell(key)); }
    [[nodiscard]] const Cell& cell(std::string_view key) const;
    [[nodiscard]] bool datesFrom1904() const { return m_sheet.datesFrom1904; }
    [[nodiscard]] Source source() const { return Source::atRow(static_cast<int>(m_row) + 1); }

    std::string text(std::string_view key);
    std::string optionalText(std::string_view key) { return has(key) ? text(key) : std::string(); }
    std::string code(std::string_view key);
    std::string fundCode(std::string_view key);
    /// Less the spaces that group its digits. A spreadsheet that took it for a figure has kept only fifteen of them.
    std::string account(std::string_view key);
    bool flag(std::string_view key);
    SecurityId security(std::string_view key);
    Date date(std::string_view key);
    Date dateFrom(std::string_view key, Date earliest);
    int wholeNumber(std::string_view key, std::initializer_list<int> choices);
    /// From 0 up to 1, so that 2.5 typed for 2.5% is caught.
    Rate fraction(std::string_view key);

    template <class Number>
    Number number(std::string_view key, Sign sign = Sign::Positive)
    {
        if (!require(key))
            return {};
        const auto value = numberIn<Number>(cell(key));
        if (!value || value->isZero() || value->isNegative()) {
            if (!value)
                refuse(key, value.error());
            else if (sign == Sign::Positive)
                refuse(key, Cause::NotPositive);
            else if (sign == Sign::NotNegative && value->isNegative())
                refuse(key, Cause::Negative);
        }
        if (m_keep == KeepRecords::Yes && value)
            note(key, value->text(std::is_same_v<Number, Money> ? 2 : 0));
        return value.value_or(Number());
    }

    /// For a column in which a blank means that there is none, such as a share's accrued interest.
    template <class Number>
    Number numberOrNone(std::string_view key)
    {
        return has(key) ? number<Number>(key, Sign::NotNegative) : Number();
    }

    template <class Number>
    std::optional<Number> optionalNumber(std::string_view key)
    {
        return has(key) ? std::optional(number<Number>(key)) : std::nullopt;
    }

    template <class Enum, std::size_t Count>
    Enum word(std::string_view key, const std::array<Word<Enum>, Count>& words)
    {
        const std::string found = inCapitals(folded(cell(key).text));
        std::string choices;
        for (const Word<Enum>& choice : words) {
            if (found == choice.chinese || found == inCapitals(std::string(choice.key))) {
                note(key, std::string(keyOf(words, choice.value)));
                return choice.value;
            }
            choices.append(choices.empty() ? "" : ", ").append(choice.key).append("/").append(choice.chinese);
        }
        if (require(key))
            refuse(key, Cause::UnknownWord, choices);
        return {};
    }

    void refuse(std::string_view key, Cause cause, std::string expected = {});
    /// How `inspect` is to show the field.
    void note(std::string_view key, std::string value);
    [[nodiscard]] bool isSound(std::string_view key) const;

    Problems problems;
    Record record;

private:
    [[nodiscard]] const Headings::Field& field(std::string_view key) const;
    bool require(std::string_view key);

    const Sheet& m_sheet;
    const Headings& m_headings;
    std::size_t m_row;
    KeepRecords m_keep;
};

} // namespace tuoguan
