#include "models/desk/instruction_intake.h"

#include "models/desk/payments.h"
#include "models/store/codec.h"
#include "models/store/instructions.h"

namespace tuoguan::desk {
namespace {

using instructions::Instruction;

/// A fund's instructions in the book that new ones may repeat.
class Earlier
{
public:
    Earlier(store::Database& db, const std::string& fund, std::span<const Instruction> coming)
    {
        const Date first = std::ranges::min_element(coming, {}, &Instruction::received)->received.day;
        for (StoredInstruction& one : store::instructionsSince(db, fund, first)) {
            if (one.handling.standing != instructions::Standing::Replaced)
                m_known[{one.received.day, one.id}].push_back(std::move(one));
        }
    }

    [[nodiscard]] bool hasTheSame(const Instruction& one)
    {
        return std::ranges::any_of(m_known[{one.received.day, one.id}],
                                   [&](const Instruction& known) { return store::sameFigures(known, one); });
    }

    /// One that was refused, withdrawn or has failed leaves its number free.
    [[nodiscard]] StoredInstruction* withItsNumber(const Instruction& one)
    {
        for (StoredInstruction& known : m_known[{one.received.day, one.id}]) {
            if (known.handling.standing <= instructions::Standing::Paid)
                return &known;
        }
        return nullptr;
    }

private:
    std::map<std::pair<Date, std::string>, std::vector<StoredInstruction>> m_known;
};

} // namespace

bool bringsOnlyNews(store::Database& db, Arrival& arrival)
{
    bool isAllNews = true;
    for (const auto& [fund, rows] : arrival.instructions) {
        Earlier earlier(db, fund, rows);
        for (const Instruction& row : rows) {
            const StoredInstruction* known = earlier.withItsNumber(row);
            if (known == nullptr || known->handling.standing == instructions::Standing::Received ||
                earlier.hasTheSame(row))
                continue;
            arrival.receipt.problems.push_back({Cause::AlreadyInHand, arrival.name, row.source.row, {}, row.id});
            isAllNews = false;
        }
    }
    return isAllNews;
}

std::int64_t receive(Work& work, StoredInstruction one)
{
    one.serial = store::addInstruction(work.db, one);
    store::addEvent(work.db, one, {instructions::Step::Receive, {}, one.source, work.stamp.by, work.stamp.at});
    if (one.source.origin != Source::Origin::File)
        work.audit("instruction.receive", one.fund + ' ' + one.id, one.amount.value_or(Money()).text());
    return one.serial;
}

void receiveAll(Work& work, const Arrival& arrival, std::int64_t file)
{
    for (const auto& [fund, rows] : arrival.instructions) {
        Earlier earlier(work.db, fund, rows);
        for (Instruction row : rows) {
            row.source.id = file;
            if (earlier.hasTheSame(row))
                continue;
            if (StoredInstruction* known = earlier.withItsNumber(row))
                advance(work, *known, {.step = instructions::Step::Replace, .source = row.source});
            receive(work, {std::move(row), fund});
        }
    }
}

void withdrawInstructionsOf(Work& work, std::int64_t file, const std::string& reason)
{
    for (StoredInstruction& one : store::instructionsOfFile(work.db, file)) {
        require(!one.handling.paidOn, Why::HasPayments, one.id);
        if (!one.handling.isPending())
            continue;
        const bool isUntouched = one.handling.standing == instructions::Standing::Received;
        advance(work, one, {isUntouched ? instructions::Step::Replace : instructions::Step::Withdraw, reason});
    }
}

Result<std::int64_t> typeInstruction(Desk& desk, const std::string& fund, const Instruction& typed, const QString& scan)
{
    return desk.write(Right::Operate, [&](Work& work) {
        StoredInstruction one{typed, work.fund(fund).code};
        one.source = {};
        one.isOurs = false;
        require(!work.user.login.empty(), Why::NotAllowed);
        require(!one.id.empty() && one.amount.value_or(Money::whole(1)).isPositive(), Why::Incomplete);
        require(one.received <= work.now(), Why::InTheFuture, one.received.text());
        one.handling = {};
        if (typed.serial != 0) {
            StoredInstruction mistyped = required(store::instruction(work.db, typed.serial));
            require(work.sees(mistyped.fund) && mistyped.mayBeRetyped(), Why::WrongStanding);
            advance(work, mistyped, {instructions::Step::Replace});
            one.handling.scan = mistyped.fund == fund ? mistyped.handling.scan : 0;
        }
        if (Earlier(work.db, fund, {&typed, 1}).withItsNumber(one) != nullptr)
            throw Refusal{Why::BadInput, {}, {{.cause = Cause::AlreadyInHand, .found = one.id}}};
        const std::int64_t serial = receive(work, std::move(one));
        if (!scan.isEmpty())
            required(attachScan(desk, serial, scan));
        return serial;
    });
}

} // namespace tuoguan::desk
