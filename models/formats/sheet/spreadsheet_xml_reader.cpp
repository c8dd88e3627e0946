// The XML workbook of Excel 2003, which report servers send under the name .xls.
#include "models/formats/sheet/containers.h"
#include "models/formats/sheet/xml.h"

namespace tuoguan {

std::vector<Sheet> readSpreadsheetXml(std::string_view text)
{
    std::vector<Sheet> sheets;
    std::size_t row = 0; // From 1, as is the column.
    std::size_t column = 0;
    std::size_t covered = 0; // The rows or columns after the last that it spans.
    std::size_t coveredRows = 0;
    QXmlStreamReader xml(QString::fromUtf8(QByteArrayView(text)));
    const auto advance = [&](std::size_t& place, std::size_t& spanned, QStringView span) {
        const std::size_t stated = attributeOf(xml, u"Index").toUInt();
        place = stated > 0 ? stated : place + spanned + 1;
        spanned = attributeOf(xml, span).toUInt();
    };
    forEachElement(xml, [&](QStringView name) {
        if (name == u"Worksheet") {
            sheets.emplace_back().name = attributeOf(xml, u"Name").toStdString();
            row = coveredRows = 0;
        } else if (name == u"Row") {
            advance(row, coveredRows, u"Span");
            column = covered = 0;
        } else if (name == u"Cell") {
            advance(column, covered, u"MergeAcross");
        } else if (name == u"Comment") {
            xml.skipCurrentElement();
        } else if (name == u"Data" && !sheets.empty() && row > 0 && column > 0) {
            const bool isNumber = attributeOf(xml, u"Type") == u"Number";
            const QString value = xml.readElementText(QXmlStreamReader::IncludeChildElements);
            sheets.back().set(row - 1, column - 1, isNumber ? numberCell(value) : Cell{value.toStdString()});
        }
    });
    if (sheets.empty())
        throw std::runtime_error("a workbook with no sheet");
    return sheets;
}

} // namespace tuoguan
