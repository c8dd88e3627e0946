#include "models/formats/letter.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRawFont>
#include <QTextCursor>
#include <QTextDocument>

namespace tuoguan {
namespace {

QString escaped(const QString& text)
{
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString sectionHtml(const Letter::Section& section, bool isFormal)
{
    QString html =
        section.heading.isEmpty() ? QString() : "<h3 style='margin-top:18px'>" + escaped(section.heading) + "</h3>";
    // Indented with full-width spaces, since Qt does not scale a text-indent to the printer.
    const QString start = isFormal ? "<p style='white-space:pre-wrap; line-height:125%'>\u3000\u3000"
                                   : "<p style='white-space:pre-wrap'>";
    for (const QString& paragraph : section.paragraphs) {
        for (const QString& line : paragraph.split('\n'))
            html += start + escaped(line) + "</p>";
    }
    if (section.table.empty())
        return html;
    html += "<table width='100%' border='1' cellpadding='4' "
            "style='border-collapse:collapse; border-color:#777; margin-top:10px; margin-bottom:14px'>";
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

QString htmlOf(const Letter& letter)
{
    const bool isFormal = !letter.letterhead.isEmpty();
    QString html = "<h1 align='center'>" + escaped(letter.title) + "</h1>";
    if (isFormal) {
        html = "<table width='100%' style='border-collapse:collapse'><tr><td align='center' style='border-bottom:2px "
               "solid #c8161d; padding-bottom:6px'>"
               "<p style='color:#c8161d; font-size:24pt; font-weight:bold'>" +
               escaped(letter.letterhead) + "</p><p>" + escaped(letter.number) +
               "</p></td></tr></table><p align='center' style='font-size:14pt; font-weight:bold; margin-top:22px; "
               "margin-bottom:16px'>" +
               escaped(letter.title) + "</p><p>" + escaped(letter.addressee) + "</p>";
    }
    for (const Letter::Section& section : letter.sections)
        html += sectionHtml(section, isFormal);
    if (isFormal) {
        // One row, so that a page break cannot part the seal from the name and date that it goes over.
        html += "<table width='100%' style='margin-top:24px'><tr><td valign='bottom'>" +
                escaped(letter.signers.join('\n')) +
                "</td><td align='right' style='padding-top:48px; padding-bottom:24px'>" +
                escaped(letter.letterhead + "（盖章）\n" + letter.date) + "</td></tr></table>";
    }
    return letter.footnote.isEmpty()
               ? html
               : html + "<br><p style='font-size:8pt; color:#555'>" + escaped(letter.footnote) + "</p>";
}

namespace {

std::unique_ptr<QTextDocument> documentOf(const std::vector<Letter>& letters)
{
    const Letter& letter = letters.at(0);
    auto document = std::make_unique<QTextDocument>();
    QFont font({"Noto Serif CJK SC", "SimSun"}, letter.isWide ? 8 : 10);
    font.setStyleStrategy(QFont::PreferNoShaping); // Shaping picks digits that map to no character.
    document->setDefaultFont(font);
    document->setHtml(htmlOf(letter));
    QTextCursor end(document.get());
    for (const Letter& next : std::span(letters).subspan(1)) {
        QTextBlockFormat newPage;
        newPage.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
        end.movePosition(QTextCursor::End);
        end.insertBlock(newPage);
        end.insertBlock({});
        end.insertHtml(htmlOf(next));
    }
    return document;
}

} // namespace

std::string chineseDate(Date day)
{
    return std::to_string(day.year()) + "年" + std::to_string(day.month()) + "月" + std::to_string(day.day()) + "日";
}

void printOn(QPagedPaintDevice& device, const std::vector<Letter>& letters)
{
    documentOf(letters)->print(&device);
}

QByteArray toPdf(const Letter& letter)
{
    return toPdf(std::vector{letter});
}

QByteArray toPdf(const std::vector<Letter>& letters)
{
    const Letter& letter = letters.at(0);
    const std::unique_ptr<QTextDocument> document = documentOf(letters);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageOrientation(letter.isWide ? QPageLayout::Landscape : QPageLayout::Portrait);
    writer.setPageMargins({});
    writer.setResolution(300);
    writer.setTitle(letter.title);
    document->print(&writer);
    return withoutRadicals(buffer.data(), document->defaultFont(), document->toPlainText());
}

} // namespace tuoguan
