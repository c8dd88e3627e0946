#pragma once

#include <cstdint>

namespace tuoguan {

/// Where a figure came from, so that it can be traced to its row.
struct Source
{
    enum class Origin : std::uint8_t { Rule, File, Approval };

    Origin origin = Origin::Rule;
    std::int64_t id = 0; // Of the stored file or the approval.
    int row = 0;         // From 1, headings included, as a spreadsheet shows it.

    /// A reader knows the row only; the file gets its id when it is stored.
    static Source atRow(int row) { return {Origin::File, 0, row}; }

    bool operator==(const Source&) const = default;
};

} // namespace tuoguan
