#include "models/formats/letter.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTextDocument>

namespace tuoguan {
namespace {

QString escaped(const QString& text)
{
    return text.toHtmlEscaped().replace('\n', "<br>");
}

QString htmlOf(const Letter::Section& section)
{
    QString html = section.heading.isEmpty() ? QString() : "<h3>" + escaped(section.heading) + "</h3>";
    for (const QString& paragraph : section.paragraphs)
        html += "<p>" + escaped(paragraph) + "</p>";
    if (section.table.empty())
        return html;
    html += "<table width='100%' border='1' cellpadding='4' style='border-collapse:collapse; border-color:#777'>";
    for (const QStringList& row : section.table) {
        html += &row == &section.table.front() ? "<tr bgcolor='#eeeeee'>" : "<tr>";
        for (int column = 0; column < row.size(); ++column)
            html += (column < section.textColumns ? "<td>" : "<td align='right'>") + escaped(row[column]) + "</td>";
        html += "</tr>";
    }
    return html + "</table>";
}

} // namespace

QByteArray toPdf(const Letter& letter)
{
    QString html = "<h1 align='center'>" + escaped(letter.title) + "</h1>";
    for (const Letter::Section& section : letter.sections)
        html += htmlOf(section);
    html += "<br><p style='font-size:8pt; color:#555'>" + escaped(letter.footnote) + "</p>";

    QTextDocument document;
    document.setDefaultFont(QFont({"Noto Serif CJK SC", "SimSun"}, 10));
    document.setHtml(html);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    writer.setResolution(300);
    writer.setTitle(letter.title);
    document.print(&writer);
    return buffer.data();
}

} // namespace tuoguan
