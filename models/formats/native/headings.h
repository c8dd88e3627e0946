#pragma once

#include "models/formats/input_file.h"

namespace tuoguan {

/// A table of the product's own import format (docs/files.md), as found on a sheet.
struct Headings
{
    struct Field
    {
        std::string_view key;
        std::size_t column = std::string::npos;
        std::string heading; // As the sender wrote it.
    };

    FileKind kind = FileKind::Unknown;
    std::size_t row = 0;
    std::vector<Field> fields; // All that the kind has, whether the sheet has them or not.
    Problems problems;         // Missing and repeated columns.
};

/// The Chinese headings of a kind of table, for a person to fill in.
[[nodiscard]] Row blankHeadings(FileKind kind);

/// The kind of table whose headings the sheet has most of, so that one with a column missing is told what it lacks.
[[nodiscard]] std::optional<Headings> findHeadings(const Sheet& sheet);

} // namespace tuoguan
