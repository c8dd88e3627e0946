#include "domain/instructions/amount_words.h"

#include <algorithm>
#include <array>
#include <vector>

namespace tuoguan::instructions {
namespace {

enum class Need : std::uint8_t { Always, Usually, Seldom };

struct Piece
{
    std::string_view text;
    Need need = Need::Always;
};

constexpr std::array<std::string_view, 10> digitWords{"零", "壹", "贰", "叁", "肆", "伍", "陆", "柒", "捌", "玖"};

void addWhole(std::vector<Piece>& pieces, std::int64_t number)
{
    constexpr auto units = std::to_array<std::pair<std::int64_t, std::string_view>>(
        {{100'000'000, "亿"}, {10'000, "万"}, {1'000, "仟"}, {100, "佰"}, {10, "拾"}});
    const auto* const unit = std::ranges::find_if(units, [&](const auto& one) { return number >= one.first; });
    if (unit == units.end())
        return pieces.push_back({digitWords.at(static_cast<std::size_t>(number))});
    const std::int64_t high = number / unit->first;
    const std::int64_t low = number % unit->first;
    addWhole(pieces, high);
    pieces.push_back({unit->second});
    if (low == 0)
        return;
    // A run of zeros takes one 零, which may be left out where the run ends at the 万 or 亿 digit.
    if (low < unit->first / 10)
        pieces.push_back({digitWords[0], low >= 1'000 && low < 10'000 ? Need::Usually : Need::Always});
    else if (high % 10 == 0)
        pieces.push_back({digitWords[0], Need::Seldom});
    addWhole(pieces, low);
}

std::vector<Piece> piecesOf(Money amount)
{
    const std::int64_t yuan = amount.scaled() / 100;
    const auto jiao = static_cast<std::size_t>(amount.scaled() / 10 % 10);
    const auto fen = static_cast<std::size_t>(amount.scaled() % 10);
    std::vector<Piece> pieces{{"人民币", Need::Usually}};
    if (yuan > 0 || jiao + fen == 0) {
        addWhole(pieces, yuan);
        pieces.push_back({"元"});
    } else {
        pieces.push_back({"零元", Need::Seldom});
    }
    if (jiao + fen > 0 && (jiao == 0 || yuan % 10 == 0))
        pieces.push_back({digitWords[0], yuan == 0 ? Need::Seldom : jiao == 0 ? Need::Always : Need::Usually});
    if (jiao > 0)
        pieces.insert(pieces.end(), {{digitWords.at(jiao)}, {"角"}});
    if (fen > 0)
        pieces.insert(pieces.end(), {{digitWords.at(fen)}, {"分"}});
    else
        pieces.push_back({"整", jiao > 0 ? Need::Seldom : Need::Always});
    return pieces;
}

std::string simplified(std::string_view words)
{
    constexpr auto variants = std::to_array<std::pair<std::string_view, std::string_view>>({{"貳", "贰"},
                                                                                            {"陸", "陆"},
                                                                                            {"億", "亿"},
                                                                                            {"萬", "万"},
                                                                                            {"圓", "元"},
                                                                                            {"圆", "元"},
                                                                                            {"正", "整"},
                                                                                            {"幣", "币"}});
    std::string text(words);
    for (const auto& [variant, usual] : variants) {
        for (std::size_t at = text.find(variant); at != text.npos; at = text.find(variant, at))
            text.replace(at, variant.size(), usual);
    }
    return text;
}

} // namespace

std::string inWords(Money amount)
{
    std::string words;
    for (const Piece& piece : piecesOf(amount))
        words += piece.need == Need::Seldom ? "" : piece.text;
    return words;
}

bool spells(std::string_view words, Money amount)
{
    if (amount.isNegative())
        return false;
    const std::string text = simplified(words);
    std::string_view rest = text;
    for (const Piece& piece : piecesOf(amount)) {
        if (rest.starts_with(piece.text))
            rest.remove_prefix(piece.text.size());
        else if (piece.need == Need::Always)
            return false;
    }
    return rest.empty();
}

} // namespace tuoguan::instructions
