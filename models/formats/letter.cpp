#include "models/formats/letter.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRawFont>
#include <QTextDocument>

namespace tuoguan {
namespace {

QString escaped(const QString& text)
{
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString htmlOf(const Letter::Section& section)
{
    QString html =
        section.heading.isEmpty() ? QString() : "<h3 style='margin-top:18px'>" + escaped(section.heading) + "</h3>";
    for (const QString& paragraph : section.paragraphs)
        html += "<p>" + escaped(paragraph) + "</p>";
    if (section.table.empty())
        return html;
    html += "<table width='100%' border='1' cellpadding='4' style='border-collapse:collapse; border-color:#777'>";
    for (const QStringList& row : section.table) {
        const bool isHeading = &row == &section.table.front(); // As a head, it is repeated on each page.
        html += isHeading ? "<thead><tr bgcolor='#eeeeee'>" : "<tr>";
        for (int column = 0; column < row.size(); ++column)
            html += (column < section.textColumns ? "<td>" : "<td align='right'>") + escaped(row[column]) + "</td>";
        html += isHeading ? "</tr></thead>" : "</tr>";
    }
    return html + "</table>";
}

QByteArray hexOf(char16_t character)
{
    return '<' + QByteArray::number(character, 16).toUpper() + '>';
}

/// Qt says that a glyph stands for the first character that has it, which for 金 or 行 is the radical of that shape.
/// Such a PDF looks right but cannot be searched, so its character maps are corrected in place.
QByteArray withoutRadicals(QByteArray pdf, const QFont& font, const QString& text)
{
    const QRawFont glyphs = QRawFont::fromFont(font, QFontDatabase::SimplifiedChinese);
    if (!glyphs.isValid())
        return pdf;
    QHash<quint32, char16_t> written;
    for (const QChar character : QSet<QChar>(text.begin(), text.end()))
        written[glyphs.glyphIndexesForString(character).value(0)] = character.unicode();
    for (qsizetype start = pdf.indexOf("beginbfrange"); start >= 0; start = pdf.indexOf("beginbfrange", start + 1)) {
        QByteArray map = pdf.mid(start, pdf.indexOf("endbfrange", start) - start);
        for (char16_t radical = 0x2E80; radical < 0x2FE0; ++radical) {
            const quint32 glyph = glyphs.glyphIndexesForString(QChar(radical)).value(0);
            if (glyph != 0 && written.value(glyph) > 0x1000)
                map.replace(hexOf(radical), hexOf(written[glyph]));
        }
        pdf.replace(start, map.size(), map);
    }
    return pdf;
}

} // namespace

QByteArray toPdf(const Letter& letter)
{
    QString html = "<h1 align='center'>" + escaped(letter.title) + "</h1>";
    for (const Letter::Section& section : letter.sections)
        html += htmlOf(section);
    html += "<br><p style='font-size:8pt; color:#555'>" + escaped(letter.footnote) + "</p>";

    QTextDocument document;
    QFont font({"Noto Serif CJK SC", "SimSun"}, letter.isWide ? 8 : 10);
    font.setStyleStrategy(QFont::PreferNoShaping); // Shaping picks digits that map to no character.
    document.setDefaultFont(font);
    document.setHtml(html);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageOrientation(letter.isWide ? QPageLayout::Landscape : QPageLayout::Portrait);
    writer.setPageMargins({});
    writer.setResolution(300);
    writer.setTitle(letter.title);
    document.print(&writer);
    return withoutRadicals(buffer.data(), font, document.toPlainText());
}

} // namespace tuoguan
