#pragma once

#include "models/desk/disk.h"
#include "models/formats/sheet/sheet_writer.h"

namespace tuoguan::demo {

/// A CSV file in the product's own format.
class SampleTable
{
public:
    explicit SampleTable(std::string_view headings) : m_text(std::string(headings) + '\n') {}

    void add(std::initializer_list<std::string> cells)
    {
        Row row;
        for (const std::string& cell : cells)
            row.push_back({cell});
        m_text += toDelimited({row});
        m_isEmpty = false;
    }

    void saveAs(const QString& path) const
    {
        if (!m_isEmpty)
            desk::required(desk::saveFile(path, "\xEF\xBB\xBF" + m_text));
    }

private:
    std::string m_text;
    bool m_isEmpty = true;
};

} // namespace tuoguan::demo
