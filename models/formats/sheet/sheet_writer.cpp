#include "models/formats/sheet/sheet_writer.h"

#include "domain/base/words.h"
#include "models/formats/sheet/text.h"

#include <QFile>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <charconv>

namespace tuoguan {
namespace {

class XlsxWriter
{
public:
    XlsxWriter()
        : m_file(m_folder.filePath("table.xlsx")), m_workbook(workbook_new(QFile::encodeName(m_file.fileName()))),
          m_sheet(workbook_add_worksheet(m_workbook, nullptr)), m_bold(workbook_add_format(m_workbook))
    {
        format_set_bold(m_bold);
    }

    void write(lxw_row_t row, lxw_col_t column, const Cell& cell, bool isHeading)
    {
        // A spreadsheet keeps fifteen digits: a longer figure stays text rather than lose its fen.
        if (cell.isNumber && std::ranges::count_if(cell.text, isDigit) <= 15) {
            double number = 0;
            std::from_chars(cell.text.data(), cell.text.data() + cell.text.size(), number);
            m_failed |= worksheet_write_number(m_sheet, row, column, number, formatFor(cell.text)) != LXW_NO_ERROR;
        } else if (!cell.text.empty()) {
            lxw_format* format = isHeading ? m_bold : nullptr;
            m_failed |= worksheet_write_string(m_sheet, row, column, cell.text.c_str(), format) != LXW_NO_ERROR;
        }
    }

    std::optional<std::string> finish(const std::vector<std::size_t>& widths, lxw_row_t frozenRows)
    {
        lxw_col_t column = 0;
        for (const std::size_t width : widths) {
            worksheet_set_column(m_sheet, column, column, static_cast<double>(std::min<std::size_t>(width + 4, 70)),
                                 nullptr);
            ++column;
        }
        worksheet_freeze_panes(m_sheet, frozenRows, 0);
        m_failed |= workbook_close(m_workbook) != LXW_NO_ERROR;
        if (m_failed || !m_file.open(QIODevice::ReadOnly))
            return std::nullopt;
        return m_file.readAll().toStdString();
    }

private:
    lxw_format* formatFor(const std::string& number)
    {
        const std::size_t point = number.find('.');
        const std::size_t places = point == number.npos ? 0 : number.size() - point - 1;
        lxw_format*& format = m_formats[places];
        if (format == nullptr) {
            format = workbook_add_format(m_workbook);
            format_set_num_format(format, (places == 0 ? "#,##0" : "#,##0." + std::string(places, '0')).c_str());
        }
        return format;
    }

    QTemporaryDir m_folder; // The library writes only to a file.
    QFile m_file;
    lxw_workbook* m_workbook = nullptr;
    lxw_worksheet* m_sheet = nullptr;
    lxw_format* m_bold = nullptr;
    std::map<std::size_t, lxw_format*> m_formats;
    bool m_failed = false;
};

void appendDelimited(std::string& text, const Cell& cell, char delimiter)
{
    const bool quoted = cell.text.find_first_of(std::string{delimiter, '"', '\n', '\r'}) != cell.text.npos;
    text += quoted ? "\"" : "";
    text += !cell.isNumber && startsWithAny(trimmed(cell.text), {"=", "+", "-", "@"}) ? "'" : "";
    for (const char c : cell.text)
        text.append(c == '"' ? 2 : 1, c);
    text += quoted ? "\"" : "";
}

} // namespace

std::optional<std::string> toXlsx(const std::vector<Row>& rows, std::size_t headingRow)
{
    XlsxWriter writer;
    std::vector<std::size_t> widths;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        widths.resize(std::max(widths.size(), rows[row].size()));
        for (std::size_t column = 0; column < rows[row].size(); ++column) {
            const Cell& cell = rows[row][column];
            writer.write(static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column), cell, row == headingRow);
            if (row >= headingRow)
                widths[column] = std::max(widths[column], displayWidth(cell.text));
        }
    }
    return writer.finish(widths, static_cast<lxw_row_t>(headingRow + 1));
}

std::string toDelimited(const std::vector<Row>& rows, char delimiter)
{
    std::string text;
    for (const Row& row : rows) {
        for (const Cell& cell : row) {
            if (&cell != &row.front())
                text += delimiter;
            appendDelimited(text, cell, delimiter);
        }
        text += '\n';
    }
    return text;
}

std::size_t displayWidth(std::string_view text)
{
    std::size_t width = 0;
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        width += byte >= 0xE3 ? 2 : byte < 0x80 || byte >= 0xC0 ? 1 : 0;
    }
    return width;
}

} // namespace tuoguan
