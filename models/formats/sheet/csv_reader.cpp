#include "domain/base/words.h"
#include "models/formats/sheet/containers.h"

namespace tuoguan {
namespace {

/// As in 1,234.50, which needs no quotes between tabs.
bool mayGroupThousands(std::string_view text, std::size_t at)
{
    const std::string_view after = text.substr(at + 1, 4);
    return text[at] == ',' && at > 0 && isDigit(text[at - 1]) && after.size() == 4 && isDigits(after.substr(0, 3)) &&
           !isDigit(after[3]);
}

/// The mark that most often stands between cells in the first lines, since a title may come before the headings.
char delimiterOf(std::string_view text)
{
    constexpr std::string_view candidates = ",\t;|";
    std::array<int, candidates.size()> counts{};
    bool quoted = false;
    int lines = 0;
    for (std::size_t at = 0; at < text.size() && lines < 12; ++at) {
        quoted = quoted != (text[at] == '"');
        lines += text[at] == '\n' ? 1 : 0;
        const std::size_t index = candidates.find(text[at]);
        if (!quoted && index != candidates.npos && !mayGroupThousands(text, at))
            ++counts.at(index);
    }
    return candidates[static_cast<std::size_t>(std::ranges::max_element(counts) - counts.begin())];
}

/// Reads from an opening quote through its closing one.
bool takeQuoted(std::string_view& text, std::string& value)
{
    for (text.remove_prefix(1);; text.remove_prefix(1)) {
        const std::size_t quote = text.find('"');
        if (quote == text.npos)
            return false;
        value += text.substr(0, quote);
        text.remove_prefix(quote + 1);
        if (!text.starts_with('"'))
            return true;
        value += '"';
    }
}

} // namespace

Checked<std::vector<Sheet>> readCsv(std::string_view text)
{
    char delimiter = delimiterOf(text);
    if (text.size() > 5 && text.starts_with("sep=")) { // A spreadsheet obeys this line and does not show it.
        delimiter = text[4];
        text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
    }
    std::vector<Sheet> sheets(1);
    for (std::size_t row = 0, column = 0; !text.empty();) {
        std::string value;
        if (const std::size_t start = text.find_first_not_of(' '); start != text.npos && text[start] == '"') {
            text.remove_prefix(start);
            if (!takeQuoted(text, value))
                return fail(Problems{{.cause = Cause::UnclosedQuote, .row = static_cast<int>(row) + 1}});
        }
        const auto* end = std::ranges::find_if(text, [&](char c) { return c == delimiter || c == '\n' || c == '\r'; });
        value.append(text.begin(), end);
        text = std::string_view(end, text.end());
        sheets[0].set(row, column++, {std::move(value)});
        if (!text.starts_with(delimiter)) {
            ++row;
            column = 0;
        }
        text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
    }
    return sheets;
}

} // namespace tuoguan
