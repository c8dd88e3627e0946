#include "models/formats/input_file.h"

#include "models/formats/native/native_tables.h"
#include "models/formats/valuation/valuation_file.h"

namespace tuoguan {

Checked<Sheet> recognisedSheet(std::string_view bytes)
{
    Checked<std::vector<Sheet>> sheets = readSheets(bytes);
    if (!sheets)
        return fail(sheets.error());
    std::erase_if(*sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
    if (sheets->empty())
        return fail(Cause::EmptyFile);
    std::erase_if(*sheets, [](const Sheet& sheet) { return !layoutOf(sheet) && !findHeadings(sheet); });
    if (sheets->empty())
        return fail(Cause::Unrecognised);
    // A valuation table may come with a trial balance or a list of holdings, which only resemble what we read.
    const auto hasValues = [](const Sheet& sheet) {
        const std::optional<Layout> layout = layoutOf(sheet);
        return layout && layout->value.exists();
    };
    if (sheets->size() > 1 && std::ranges::any_of(*sheets, hasValues)) {
        std::erase_if(*sheets, [&](const Sheet& sheet) {
            return layoutOf(sheet) ? !hasValues(sheet) : !findHeadings(sheet)->problems.empty();
        });
    }
    // Reading only the first would lose the rest without a word.
    if (sheets->size() > 1)
        return fail(Cause::SeveralTables, (*sheets)[0].name + ", " + (*sheets)[1].name);
    return std::move(sheets->front());
}

InputFile readInputFile(std::string_view bytes, KeepRecords keep)
{
    const Checked<Sheet> sheet = recognisedSheet(bytes);
    if (!sheet)
        return {.problems = sheet.error(), .problemsByFund = {{"", sheet.error()}}};
    const std::optional<Layout> layout = layoutOf(*sheet);
    if (!layout)
        return readNativeTable(*sheet, findHeadings(*sheet).value(), keep);

    InputFile file{.kind = FileKind::Valuation, .rows = static_cast<int>(sheet->rows.size() - layout->firstRow)};
    if (layout->date)
        file.firstDays[""] = *layout->date;
    if (Checked<ValuationTable> table = readValuationTable(*sheet, *layout))
        file.valuation = std::move(*table);
    else
        file.problemsByFund[""] = file.problems = table.error();
    return file;
}

} // namespace tuoguan
