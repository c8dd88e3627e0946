#include "models/store/columns.h"

namespace tuoguan::store::columns {
namespace {

constexpr char columnsMark = '\xC1'; // The one byte that MessagePack never uses.
constexpr int deepestColumn = 32;

// What stands for a text. From `FirstText` on it is the text's place among those spelt so far.
enum TextCode : std::uint8_t { EmptyText, NewText, LatestText, FirstText };

// A figure's first byte has, from the top: whether more bytes follow, four bits of it, its sign, and how many pairs of
// zeros were dropped from its end.
constexpr unsigned moreBit = 0x80;
constexpr unsigned signBit = 0x04;
constexpr unsigned mostPairs = 3;
constexpr char oppositeFigure = signBit; // Zero is never negative.

/// Each block has entropy tables of its own, so texts and figures are kept apart: that saves a tenth.
void join(const Column& column, std::vector<Column>& blocks)
{
    constexpr std::size_t leastBlock = 1'200;
    if (blocks.back().bytes.size() >= leastBlock)
        blocks.emplace_back();
    Column& whole = blocks.back();
    whole.putCount(column.bytes.size());
    whole.bytes += column.bytes;
    whole.putCount(column.parts.size());
    for (const Column& part : column.parts)
        join(part, blocks);
}

std::string_view takeBytes(Column& column)
{
    const std::uint64_t size = column.takeCount();
    if (size > column.bytes.size() - column.at)
        damaged();
    return std::string_view(column.bytes).substr(std::exchange(column.at, column.at + size), size);
}

unsigned takeByte(Column& column)
{
    if (column.at >= column.bytes.size())
        damaged();
    return static_cast<unsigned char>(column.bytes[column.at++]);
}

Column takeColumn(Column& whole, int depth)
{
    if (depth > deepestColumn)
        damaged();
    Column column{std::string(takeBytes(whole))};
    for (std::uint64_t left = whole.takeCount(); left > 0; --left)
        column.parts.push_back(takeColumn(whole, depth + 1));
    return column;
}

} // namespace

void Column::putCount(std::uint64_t count)
{
    for (; count >= moreBit; count >>= 7U)
        bytes += static_cast<char>(count | moreBit);
    bytes += static_cast<char>(count);
}

std::uint64_t Column::takeCount()
{
    std::uint64_t count = 0;
    for (unsigned shift = 0; shift < 64; shift += 7) {
        const std::uint64_t byte = takeByte(*this);
        count |= (byte & (moreBit - 1)) << shift;
        if (byte < moreBit)
            return count;
    }
    damaged();
}

void Column::putNear(std::int64_t number)
{
    // Unsigned, so that it may wrap.
    const auto step = static_cast<std::uint64_t>(number) - static_cast<std::uint64_t>(std::exchange(last, number));
    putCount(step << 1U ^ (0 - (step >> 63U)));
}

std::int64_t Column::takeNear()
{
    const std::uint64_t coded = takeCount();
    return last = static_cast<std::int64_t>(static_cast<std::uint64_t>(last) + (coded >> 1U ^ (0 - (coded & 1U))));
}

void Column::putFigure(std::int64_t scaled)
{
    const auto bits = static_cast<std::uint64_t>(scaled);
    if (bits + static_cast<std::uint64_t>(std::exchange(last, scaled)) == 0 && scaled != 0) {
        bytes += oppositeFigure;
        return;
    }
    std::uint64_t size = scaled < 0 ? 0 - bits : bits;
    unsigned pairs = 0;
    for (; pairs < mostPairs && size != 0 && size % 100 == 0; ++pairs)
        size /= 100;
    bytes += static_cast<char>((size > 15 ? moreBit : 0) | (size & 15U) << 3U | (scaled < 0 ? signBit : 0) | pairs);
    if (size > 15)
        putCount(size >> 4U);
}

std::int64_t Column::takeFigure()
{
    const unsigned first = takeByte(*this);
    if (first == oppositeFigure)
        return last = static_cast<std::int64_t>(0 - static_cast<std::uint64_t>(last));
    std::uint64_t size = (first >> 3U & 15U) | (first >= moreBit ? takeCount() << 4U : 0);
    for (unsigned pairs = first & mostPairs; pairs > 0; --pairs)
        size *= 100;
    return last = static_cast<std::int64_t>((first & signBit) != 0 ? 0 - size : size);
}

bool isInColumns(std::string_view bytes)
{
    return bytes.starts_with(columnsMark);
}

Blob compressed(const Column& root)
{
    std::vector<Column> blocks{Column{{columnsMark}}};
    join(root, blocks);
    std::vector<std::string_view> parts;
    std::ranges::transform(blocks, std::back_inserter(parts), &Column::bytes);
    return compressInBlocks(parts, Effort::Least);
}

Column split(std::string_view bytes)
{
    Column whole{std::string(bytes.substr(1))};
    Column root = takeColumn(whole, 0);
    if (whole.at != whole.bytes.size())
        damaged();
    return root;
}

void Writer::put(Column& column, const std::string& text)
{
    if (text.empty())
        return column.putCount(EmptyText);
    const auto [known, isNew] = m_texts.try_emplace(text, m_texts.size());
    if (!isNew)
        return column.putCount(known->second + 1 == m_texts.size() ? std::size_t{LatestText}
                                                                   : FirstText + known->second);
    column.putCount(NewText);
    column.putCount(text.size());
    column.bytes += text;
}

void Reader::get(Column& column, std::string& text)
{
    const std::uint64_t code = column.takeCount();
    if (code == EmptyText)
        return text.clear();
    if (code == NewText)
        m_texts.push_back(takeBytes(column));
    const std::uint64_t place = code < FirstText ? m_texts.size() - 1 : code - FirstText;
    if (place >= m_texts.size())
        damaged();
    text = m_texts[place];
}

std::size_t Reader::itemsIn(Column& column)
{
    const std::uint64_t count = column.takeCount();
    if (count > m_itemsLeft || (count > 0 && column.parts.empty()))
        damaged();
    m_itemsLeft -= count;
    return count;
}

} // namespace tuoguan::store::columns
