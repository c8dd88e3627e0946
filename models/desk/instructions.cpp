#include "models/desk/instructions.h"

#include "models/desk/calendars.h"
#include "models/desk/family_day.h"
#include "models/desk/funds.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/files.h"

namespace tuoguan::desk {
namespace {

using instructions::Authorisation;
using instructions::Instruction;

/// A later file's row takes the place of one with the same key.
template <class Item, class KeyOf>
std::vector<Item> latestRows(store::Database& db, FileKind kind, const std::string& fund, KeyOf keyOf)
{
    std::vector<Item> items;
    std::map<std::invoke_result_t<KeyOf, Item>, std::size_t> places;
    for (const Batch& batch : store::batchesOf(db, kind, fund, Date(), {9999, 1, 1})) {
        for (Item& item : store::decode<std::vector<Item>>(batch.records, batch.file)) {
            const std::size_t place = places.try_emplace(keyOf(item), items.size()).first->second;
            items.resize(places.size());
            items[place] = std::move(item);
        }
    }
    return items;
}

std::vector<instructions::Screened> screenFund(store::Database& db, const Fund& fund, const Calendar& calendar)
{
    std::vector<Instruction> all =
        latestRows<Instruction>(db, FileKind::Instructions, fund.code,
                                [](const Instruction& one) { return std::pair(one.received.day, one.id); });
    if (all.empty())
        return {};
    const auto authorisations =
        latestRows<Authorisation>(db, FileKind::Authorisations, fund.code, [](const Authorisation& one) {
            return std::pair(one.sender, one.statedFrom ? one.statedFrom : one.confirmed);
        });
    const auto balanceBefore = [&](Date payDate) -> std::optional<Money> {
        const std::optional<DaySummary> closed = store::dayBefore(db, fund.code, payDate);
        if (!closed || closed->day > lastSoundDay(fund))
            return std::nullopt;
        return store::decode<Book>(store::bookOf(db, closed->id)).balance(chart::demandDeposit);
    };
    return instructions::screen(std::move(all), {authorisations, termsHistoryOf(db, fund), calendar, balanceBefore});
}

} // namespace

Result<std::vector<InstructionLine>> screenInstructions(Desk& desk, const std::string& fund, std::optional<Date> day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Calendar calendar = calendarOf(work.db);
        std::vector<InstructionLine> lines;
        for (const Fund& one : fund.empty() ? work.funds() : std::vector{work.fund(fund)}) {
            for (instructions::Screened& screened : screenFund(work.db, one, calendar)) {
                if (screened.instruction.received.day == day || screened.instruction.payDate >= day)
                    lines.push_back({std::move(screened), one.code, one.name});
            }
        }
        return lines;
    });
}

} // namespace tuoguan::desk
