#include "models/store/instructions.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

using instructions::Instruction;

static_assert(static_cast<int>(instructions::Standing::Paid) == 5, "the schema's indexes and the queries rely on it");

std::vector<StoredInstruction> instructionsWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<StoredInstruction> all;
    for (const ResultRow& row :
         db.select("SELECT id, fund, record, booking, handling FROM instructions WHERE " + clause, values)) {
        std::int64_t serial = 0;
        std::string fund;
        std::array<Blob, 3> parts;
        row.into(serial, fund, parts[0], parts[1], parts[2]);
        StoredInstruction& one = all.emplace_back(StoredInstruction{decode<Instruction>(parts[0]), fund});
        one.booking = decode<instructions::Booking>(parts[1]);
        one.handling = decode<instructions::Handling>(parts[2]);
        one.serial = serial;
    }
    std::ranges::sort(all, {}, &Instruction::serial);
    return all;
}

} // namespace

std::int64_t addInstruction(Database& db, const StoredInstruction& one)
{
    return db.add("instructions", {{"fund", one.fund},
                                   {"day", one.received.day},
                                   {"number", one.id},
                                   {"file", one.source.origin == Source::Origin::File ? Value(one.source.id) : Value()},
                                   {"record", encode<Instruction>(one)},
                                   {"standing", one.handling.standing},
                                   {"last_day", one.lastDay()},
                                   {"booking", encode(one.booking)},
                                   {"handling", encode(one.handling)}});
}

void addEvent(Database& db, const StoredInstruction& one, const instructions::Event& event)
{
    db.add("instruction_events", {{"instruction", one.serial}, {"record", encode(event)}});
    if (event.step == instructions::Step::Receive)
        return;
    db.update("instructions",
              {{"standing", one.handling.standing},
               {"last_day", one.lastDay()},
               {"booking", encode(one.booking)},
               {"handling", encode(one.handling)}},
              "id = ?", {one.serial});
}

std::optional<StoredInstruction> instruction(Database& db, std::int64_t serial)
{
    return firstOf(instructionsWhere(db, "id = ?", {serial}));
}

std::vector<StoredInstruction> instructionsSince(Database& db, const std::string& fund, Date day)
{
    return instructionsWhere(db, "fund = ? AND last_day >= ?", {fund, day});
}

std::vector<StoredInstruction> decidedSince(Database& db, const std::string& fund, Date day)
{
    return instructionsWhere(db, "fund = ? AND last_day >= ? AND standing > ?",
                             {fund, day, instructions::Standing::Checked});
}

std::vector<StoredInstruction> openInstructions(Database& db, const std::string& fund)
{
    return fund.empty() ? instructionsWhere(db, "standing < 5", {})
                        : instructionsWhere(db, "standing < 5 AND fund = ?", {fund});
}

std::vector<StoredInstruction> instructionsInView(Database& db, const std::string& fund, Date day)
{
    return instructionsWhere(db,
                             "id IN (SELECT id FROM instructions WHERE standing < 5 AND fund = ? UNION "
                             "SELECT id FROM instructions WHERE fund = ? AND last_day >= ?)",
                             {fund, fund, day});
}

std::vector<StoredInstruction> instructionsOfFile(Database& db, std::int64_t file)
{
    return instructionsWhere(db, "file = ?", {file});
}

std::vector<instructions::Event> instructionEvents(Database& db, std::int64_t serial)
{
    std::vector<instructions::Event> all;
    for (const ResultRow& row :
         db.select("SELECT record FROM instruction_events WHERE instruction = ? ORDER BY id", {serial})) {
        Blob record;
        row.into(record);
        all.push_back(decode<instructions::Event>(record));
    }
    return all;
}

void addFeeClaim(Database& db, const std::string& fund, Date month, const std::map<Fee, Money>& amounts)
{
    db.add("fee_claims", {{"fund", fund}, {"day", month.monthStart()}, {"amounts", encode(amounts)}});
}

std::map<Fee, Money> feeClaim(Database& db, const std::string& fund, Date month)
{
    const std::optional<Blob> amounts =
        db.scalar<Blob>("SELECT amounts FROM fee_claims WHERE fund = ? AND day = ? ORDER BY id DESC LIMIT 1",
                        {fund, month.monthStart()});
    return amounts ? decode<std::map<Fee, Money>>(*amounts) : std::map<Fee, Money>();
}

} // namespace tuoguan::store
