#include "models/desk/calendars.h"

#include "models/desk/disk.h"
#include "models/store/codec.h"
#include "models/store/files.h"
#include "models/store/funds.h"

namespace tuoguan::desk {
namespace {

void requireBookedDaysStay(store::Database& db, const CalendarYear& year, const std::string& fileName)
{
    const Calendar calendar = calendarOf(db);
    const std::vector<Fund> funds = store::funds(db);
    for (Date day(year.year, 1, 1); day.year() == year.year; ++day) {
        const Checked<bool> trading = calendar.counts(day);
        const auto hasBooked = [&](const Fund& fund) { return fund.openingDay < day && day <= fund.lastDay; };
        if (trading && *trading != year.counts(day, DayCount::Trading) && std::ranges::any_of(funds, hasBooked))
            throw Refusal{
                Why::BadInput, {}, {{.cause = Cause::BookedDayWouldMove, .file = fileName, .found = day.iso()}}};
    }
}

} // namespace

Calendar calendarOf(store::Database& db)
{
    Calendar calendar = shippedCalendar();
    for (const Batch& batch : store::batchesOfKind(db, FileKind::Holidays))
        calendar.add(store::decode<CalendarYear>(batch.records));
    return calendar;
}

Result<Calendar> calendar(Desk& desk)
{
    return desk.read(Right::None, [](Work& work) { return calendarOf(work.db); });
}

Result<std::vector<int>> importCalendar(Desk& desk, const QString& path)
{
    return desk.write(desk.kind() == BookKind::Trial ? Right::Operate : Right::Administer, [&](Work& work) {
        const std::string bytes = required(bytesOf(path));
        InputFile input = readInputFile(bytes);
        if (input.problems.empty() && input.years.empty())
            input.problems.push_back({.cause = Cause::MissingColumn, .found = "exchange_open (交易日)"});
        if (!input.problems.empty())
            throw Refusal{Why::BadInput, {}, inFile(input.problems, nameOf(path))};

        const StoredFile file{.name = nameOf(path),
                              .kind = FileKind::Holidays,
                              .hash = store::fileHash(bytes),
                              .rows = input.rows,
                              .firstDay = Date(input.years.front().year, 1, 1),
                              .lastDay = Date(input.years.back().year, 12, 31),
                              .imported = work.stamp};
        const std::int64_t id = store::addFile(work.db, file, store::compress(bytes));
        std::vector<int> years;
        for (const CalendarYear& year : input.years) {
            requireBookedDaysStay(work.db, year, file.name);
            store::addBatch(work.db, {FileKind::Holidays, {}, Date(year.year, 1, 1), store::encode(year), 0, id});
            years.push_back(year.year);
        }
        work.audit("file.import", file.name, file.hash);
        return years;
    });
}

std::vector<Row> calendarRows(const Calendar& calendar, int year)
{
    std::vector<Row> rows{{{"日期"}, {"交易日"}, {"工作日"}}};
    for (Date day(year, 1, 1); day.year() == year; ++day) {
        const auto counted = [&](DayCount count) {
            return Cell{calendar.counts(day, count).value_or(!day.isWeekend()) ? "1" : "0", true};
        };
        rows.push_back({{day.iso()}, counted(DayCount::Trading), counted(DayCount::Statutory)});
    }
    return rows;
}

} // namespace tuoguan::desk
