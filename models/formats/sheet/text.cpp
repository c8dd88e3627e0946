#include "models/formats/sheet/text.h"

#include "models/formats/sheet/containers.h"

#include <QString>
#include <QStringDecoder>
#include <QStringEncoder>

#include <cstring>

namespace tuoguan {
namespace {

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
constexpr auto wideSpaces = std::to_array<std::string_view>({"\u3000", "\u00A0", "\u200B", "\u202F", byteOrderMark});

std::size_t spaceAt(std::string_view text, bool atEnd)
{
    if (text.empty())
        return 0;
    const auto edge = static_cast<unsigned char>(atEnd ? text.back() : text.front());
    if (edge < 0x80)
        return edge <= ' ' ? 1 : 0;
    for (const std::string_view space : wideSpaces) {
        if (atEnd ? text.ends_with(space) : text.starts_with(space))
            return space.size();
    }
    return 0;
}

/// The ASCII twin of the three-byte character that starts the text, or 0.
char narrowTwin(std::string_view text)
{
    const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
    if (text.size() < 3 || (byte(0) & 0xF0U) != 0xE0)
        return 0;
    const unsigned point = (byte(0) & 0x0FU) << 12U | (byte(1) & 0x3FU) << 6U | (byte(2) & 0x3FU);
    switch (point) {
    case 0x2013:
    case 0x2014:
    case 0x2212: return '-';
    case 0x3010: return '[';
    case 0x3011: return ']';
    default: return point >= 0xFF01 && point <= 0xFF5E ? static_cast<char>(point - 0xFEE0) : '\0';
    }
}

const char* encodingOf(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE"))
        return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF"))
        return "UTF-16BE";
    // Without a mark, UTF-16 shows in the empty half of its commas and digits.
    std::array<int, 2> zeros{};
    for (std::size_t at = 0; at < std::min<std::size_t>(bytes.size(), 4096); ++at)
        zeros.at(at % 2) += bytes[at] == '\0' ? 1 : 0;
    if (zeros[0] + zeros[1] > 4)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    const bool isUtf8 = bytes.starts_with(byteOrderMark) || QByteArrayView(bytes).isValidUtf8();
    return isUtf8 ? "UTF-8" : "GB18030";
}

} // namespace

std::optional<std::string_view> plainUtf8In(std::string_view bytes)
{
    bytes.remove_prefix(bytes.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
    const bool isPlain = !bytes.starts_with(byteOrderMark) && !bytes.starts_with("%PDF") &&
                         bytes.find('\0') == bytes.npos && QByteArrayView(bytes).isValidUtf8() &&
                         bytes.find("\uFFFD") == bytes.npos;
    return isPlain ? std::optional(bytes) : std::nullopt;
}

Checked<std::string> decodeText(std::string_view bytes)
{
    if (const std::optional<std::string_view> plain = plainUtf8In(bytes))
        return std::string(*plain);
    QStringDecoder decoder(encodingOf(bytes));
    QString text = decoder(QByteArrayView(bytes));
    if (text.contains(QChar::Null) || bytes.starts_with("%PDF"))
        return fail(Cause::Unrecognised);
    if (const qsizetype bad = text.indexOf(QChar::ReplacementCharacter); bad >= 0)
        return fail(Problems{{.cause = Cause::BadEncoding, .row = static_cast<int>(text.left(bad).count('\n')) + 1}});
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return text.toStdString();
}

bool isAscii(std::string_view bytes)
{
    std::uint64_t all = 0;
    for (std::uint64_t eight = 0; bytes.size() >= sizeof eight; bytes.remove_prefix(sizeof eight)) {
        std::memcpy(&eight, bytes.data(), sizeof eight);
        all |= eight;
    }
    for (const char c : bytes)
        all |= static_cast<unsigned char>(c);
    return (all & 0x8080'8080'8080'8080U) == 0;
}

std::string fromGb18030(std::string_view bytes)
{
    const auto isPadding = [](char c) { return c == ' ' || c == '\0'; };
    while (!bytes.empty() && isPadding(bytes.back()))
        bytes.remove_suffix(1);
    while (!bytes.empty() && isPadding(bytes.front()))
        bytes.remove_prefix(1);
    if (isAscii(bytes))
        return std::string(bytes);
    thread_local QStringDecoder decoder("GB18030", QStringConverter::Flag::Stateless);
    QString text = decoder(QByteArrayView(bytes));
    // A name that was cut to its width may end in half a character.
    if (text.endsWith(QChar::ReplacementCharacter))
        text.chop(1);
    return std::string(trimmed(text.toStdString()));
}

std::string toGb18030(std::string_view text)
{
    if (isAscii(text))
        return std::string(text);
    // Qt allows two bytes a character, and some take four: the spaces make room.
    const QString wide = QString::fromUtf8(QByteArrayView(text));
    thread_local QStringEncoder encoder("GB18030", QStringConverter::Flag::Stateless);
    const QByteArray bytes = encoder(wide + QString(2 * wide.size(), ' '));
    return bytes.chopped(2 * wide.size()).toStdString();
}

std::optional<std::string> restoredGb18030(std::string_view bytes)
{
    if (isAscii(bytes) && bytes.substr(0, 8).find('\0') == bytes.npos)
        return std::nullopt;
    if (std::string_view(encodingOf(bytes)) == "GB18030")
        return std::nullopt;
    const Checked<std::string> text = decodeText(bytes);
    return text ? std::optional(toGb18030(*text)) : std::nullopt;
}

std::string_view takeLine(std::string_view& text)
{
    // Looking for the two ends one at a time, in short stretches, is several times faster than looking for either.
    constexpr std::size_t stretch = 512;
    std::size_t end = text.npos;
    for (std::size_t start = 0; end == text.npos && start < text.size(); start += stretch) {
        const std::string_view part = text.substr(start, stretch);
        const std::size_t feed = part.find('\n');
        if (const std::size_t found = std::min(feed, part.substr(0, feed).find('\r')); found != part.npos)
            end = start + found;
    }
    const std::string_view line = text.substr(0, end);
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
    return line;
}

std::string_view trimmed(std::string_view text)
{
    while (const std::size_t size = spaceAt(text, false))
        text.remove_prefix(size);
    while (const std::size_t size = spaceAt(text, true))
        text.remove_suffix(size);
    return text;
}

std::string narrowed(std::string_view text)
{
    text = trimmed(text);
    // Most cells are plain codes and figures.
    if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; }))
        return std::string(text);
    std::string result;
    while (!text.empty()) {
        const std::size_t space = spaceAt(text, false);
        const char twin = narrowTwin(text);
        result += space > 0 ? ' ' : twin != 0 ? twin : text.front();
        text.remove_prefix(space > 0 ? space : twin != 0 ? 3 : 1);
    }
    return result;
}

std::string folded(std::string_view text)
{
    std::string result = narrowed(text);
    std::erase(result, ' ');
    return result;
}

std::string institutionName(std::string_view text)
{
    QString name = QString::fromStdString(narrowed(text)).simplified();
    if (std::ranges::any_of(name, [](QChar c) { return c.script() == QChar::Script_Han; }))
        name.remove(' ').replace('(', u'（').replace(')', u'）');
    return name.toStdString();
}

std::string inCapitals(std::string text)
{
    for (char& c : text)
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    return text;
}

} // namespace tuoguan
