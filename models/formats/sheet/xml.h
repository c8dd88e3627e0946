#pragma once

#include "models/formats/sheet/sheet.h"

#include <QXmlStreamReader>

// Names are matched without their namespace, for which each writer has its own prefix.
namespace tuoguan {

/// Calls `visit` with the name of each element that it has not itself read past. Throws if the XML is damaged.
template <class Visit>
void forEachElement(QXmlStreamReader& xml, Visit visit)
{
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml.name());
    }
    if (xml.hasError())
        throw std::runtime_error("damaged XML");
}

inline QString attributeOf(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

/// What is no number after all stays text, to be refused where a figure is wanted.
inline Cell numberCell(const QString& text)
{
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber ? Cell::ofDouble(number) : Cell{text.toStdString()};
}

} // namespace tuoguan
