#include "domain/base/words.h"
#include "domain/calendar/date.h"
#include "models/formats/sheet/containers.h"

#include <orcus/orcus_xls_xml.hpp>
#include <orcus/orcus_xlsx.hpp>
#include <orcus/spreadsheet/import_interface.hpp>

#include <deque>

namespace tuoguan {
namespace {

namespace ss = orcus::spreadsheet;

// liborcus reports what it reads through these interfaces. Only values are kept; a formula is its stored result.

class SharedStrings : public ss::iface::import_shared_strings
{
public:
    std::vector<std::string> all;

    std::size_t append(std::string_view text) override
    {
        all.emplace_back(text);
        return all.size() - 1;
    }
    std::size_t add(std::string_view text) override { return append(text); }
    void append_segment(std::string_view text) override { m_segments += text; }
    std::size_t commit_segments() override { return append(std::exchange(m_segments, {})); }
    void set_segment_font(std::size_t) override {}
    void set_segment_bold(bool) override {}
    void set_segment_italic(bool) override {}
    void set_segment_font_name(std::string_view) override {}
    void set_segment_font_size(double) override {}
    void set_segment_font_color(ss::color_elem_t, ss::color_elem_t, ss::color_elem_t, ss::color_elem_t) override {}

private:
    std::string m_segments;
};

class SheetImport : public ss::iface::import_sheet, ss::iface::import_formula
{
public:
    explicit SheetImport(const SharedStrings& strings) : m_strings(strings) {}

    Sheet sheet;

    void set_auto(ss::row_t row, ss::col_t column, std::string_view text) override
    {
        put(row, column, {std::string(text)});
    }
    void set_string(ss::row_t row, ss::col_t column, ss::string_id_t index) override
    {
        put(row, column, {m_strings.all.at(index)});
    }
    void set_value(ss::row_t row, ss::col_t column, double value) override { put(row, column, Cell::ofDouble(value)); }
    void set_bool(ss::row_t row, ss::col_t column, bool value) override
    {
        put(row, column, {value ? "TRUE" : "FALSE"});
    }
    void set_date_time(ss::row_t row, ss::col_t column, int year, int month, int day, int, int, double) override
    {
        const std::optional<Date> date = Date::from(year, month, day);
        put(row, column, {date ? date->iso() : "#VALUE!"});
    }
    void set_format(ss::row_t, ss::col_t, std::size_t) override {}
    void set_format(ss::row_t, ss::col_t, ss::row_t, ss::col_t, std::size_t) override {}
    void fill_down_cells(ss::row_t, ss::col_t, ss::row_t) override {}
    ss::range_size_t get_sheet_size() const override { return {1 << 20, 1 << 14}; }
    ss::iface::import_formula* get_formula() override { return this; }

private:
    void set_position(ss::row_t row, ss::col_t column) override { m_formulaAt = {row, column}; }
    void set_formula(ss::formula_grammar_t, std::string_view) override {}
    void set_shared_formula_index(std::size_t) override {}
    void set_result_string(std::string_view text) override { m_result = {std::string(text)}; }
    void set_result_value(double value) override { m_result = Cell::ofDouble(value); }
    void set_result_bool(bool value) override { m_result = {value ? "TRUE" : "FALSE"}; }
    void set_result_empty() override { m_result = {}; }
    void commit() override { put(m_formulaAt.row, m_formulaAt.column, std::exchange(m_result, {})); }

    void put(ss::row_t row, ss::col_t column, Cell cell)
    {
        sheet.set(static_cast<std::size_t>(row), static_cast<std::size_t>(column), std::move(cell));
    }

    const SharedStrings& m_strings;
    ss::address_t m_formulaAt{};
    Cell m_result;
};

class WorkbookImport : public ss::iface::import_factory,
                       ss::iface::import_global_settings,
                       ss::iface::import_reference_resolver
{
public:
    std::vector<Sheet> take()
    {
        std::vector<Sheet> sheets;
        for (SheetImport& import : m_sheets)
            sheets.emplace_back(std::move(import.sheet)).datesFrom1904 = m_datesFrom1904;
        if (sheets.empty())
            throw std::runtime_error("a workbook with no sheet");
        return sheets;
    }

private:
    ss::iface::import_global_settings* get_global_settings() override { return this; }
    ss::iface::import_shared_strings* get_shared_strings() override { return &m_strings; }
    ss::iface::import_reference_resolver* get_reference_resolver(ss::formula_ref_context_t) override { return this; }
    ss::iface::import_sheet* append_sheet(ss::sheet_t, std::string_view name) override
    {
        m_sheets.emplace_back(m_strings).sheet.name = name;
        return &m_sheets.back();
    }
    ss::iface::import_sheet* get_sheet(std::string_view name) override
    {
        const auto found = std::ranges::find_if(m_sheets, [&](const auto& one) { return one.sheet.name == name; });
        return found == m_sheets.end() ? nullptr : &*found;
    }
    ss::iface::import_sheet* get_sheet(ss::sheet_t index) override
    {
        return &m_sheets.at(static_cast<std::size_t>(index));
    }
    void finalize() override {}

    void set_origin_date(int year, int, int) override { m_datesFrom1904 = year == 1904; }
    void set_default_formula_grammar(ss::formula_grammar_t) override {}
    ss::formula_grammar_t get_default_formula_grammar() const override { return ss::formula_grammar_t::xlsx; }
    void set_character_set(orcus::character_set_t) override {}
    ss::src_address_t resolve_address(std::string_view address) override
    {
        int row = 0;
        int column = 0;
        // Three letters and seven digits reach the end of any sheet.
        for (const char c : address.substr(0, 10)) {
            if (isDigit(c) && row < 1 << 21)
                row = row * 10 + (c - '0');
            else if (isCapital(c) && column < 1 << 15)
                column = column * 26 + (c - 'A' + 1);
        }
        return {0, row - 1, column - 1};
    }
    ss::src_range_t resolve_range(std::string_view) override { return {}; }

    SharedStrings m_strings;
    std::deque<SheetImport> m_sheets;
    bool m_datesFrom1904 = false;
};

} // namespace

std::vector<Sheet> readXlsx(std::string_view bytes)
{
    WorkbookImport workbook;
    orcus::orcus_xlsx(&workbook).read_stream(bytes);
    return workbook.take();
}

std::vector<Sheet> readSpreadsheetXml(std::string_view text)
{
    WorkbookImport workbook;
    orcus::orcus_xls_xml(&workbook).read_stream(R"(<?xml version="1.0" encoding="UTF-8"?>)" + std::string(text));
    return workbook.take();
}

} // namespace tuoguan
