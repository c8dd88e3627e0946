#pragma once

#include "models/formats/input_file.h"
#include "support/literals.h"
#include "support/suites.h"

#include <QFile>
#include <QTest>

namespace tuoguan {

inline char* toString(const Problems& problems)
{
    QStringList lines;
    for (const Problem& problem : problems) {
        lines << QString("%1 row %2 [%3] [%4] [%5]")
                     .arg(static_cast<int>(problem.cause))
                     .arg(problem.row)
                     .arg(problem.column.c_str(), problem.found.c_str(), problem.expected.c_str());
    }
    return qstrdup(lines.join("; ").toUtf8());
}

} // namespace tuoguan

namespace tuoguan::test {

inline const QString sharedFolder = PROJECT_FOLDER "/../shared/";

/// Throws if the file is absent.
inline std::string bytesAt(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("cannot open " + path.toStdString());
    return file.readAll().toStdString();
}

inline std::string fixture(const QString& name)
{
    return bytesAt(PROJECT_FOLDER "/tests/formats/files/" + name);
}

/// Cells part with bars and rows with slashes; a cell that is held as a number ends in #.
inline QString printout(const Sheet& sheet)
{
    QStringList rows;
    for (const Row& row : sheet.rows) {
        QStringList cells;
        for (const Cell& cell : row)
            cells << QString::fromStdString(cell.text) + (cell.isNumber ? "#" : "");
        rows << cells.join('|');
    }
    return rows.join(" / ");
}

/// The first sheet of a file. Throws if the file is refused.
inline QString printoutOf(std::string_view bytes)
{
    return printout(readSheets(bytes).value().at(0));
}

inline Problem faultAt(int row, std::string column, Cause cause, std::string found = {}, std::string expected = {})
{
    return {cause, {}, row, std::move(column), std::move(found), std::move(expected)};
}

template <class T>
Problems faultsOf(const Checked<T>& result)
{
    return result ? Problems() : result.error();
}

} // namespace tuoguan::test
