#include "domain/cash/on_hand.h"

#include "domain/reconciliation/parts.h"

namespace tuoguan {
namespace {

using instructions::Instruction;

Money owedToExchanges(const CashPosition& position, Date payDay)
{
    std::vector<CashLine> lines = position.coming;
    std::erase_if(lines, [&](const CashLine& line) {
        return line.day > payDay || (line.stream != Stream::Exchange && line.kind != EntryKind::ReserveSet);
    });
    std::vector<reconciliation::Item> ours = reconciliation::itemsOf(lines, reconciliation::itemOf);
    for (std::size_t place = 0; place < lines.size(); ++place)
        ours[place].key = lines[place].day.iso();
    const auto theirs = reconciliation::itemsOf(position.statement, [](const reconciliation::BankLine& line) {
        return reconciliation::Item{.amount = line.amount, .key = line.day.iso()};
    });
    std::map<Date, Money> net;
    for (const std::size_t place : reconciliation::match(ours, theirs).unmatched.ours)
        net[lines[place].day] += lines[place].amount;
    Money owed;
    for (const auto& [day, amount] : net)
        owed -= std::min(amount, Money());
    return owed;
}

} // namespace

std::vector<Instruction> withoutTickets(std::vector<Instruction> all, const std::vector<CashLine>& lines)
{
    std::erase_if(all, [](const Instruction& one) { return one.booking.debit() || !one.amount || !one.payDate; });
    std::vector<reconciliation::Item> tickets;
    for (const CashLine& line : lines) {
        if (line.stream == Stream::Interbank || line.stream == Stream::Placements || line.stream == Stream::Registrar)
            tickets.emplace_back(reconciliation::itemOf(line)).key = line.day.iso();
    }
    const auto payments = reconciliation::itemsOf(all, [](const Instruction& one) {
        return reconciliation::Item{.amount = -*one.amount, .key = one.payDate->iso()};
    });
    std::vector<Instruction> left;
    for (const std::size_t place : reconciliation::match(tickets, payments).unmatched.theirs)
        left.push_back(std::move(all[place]));
    return left;
}

Money onHand(const CashPosition& position, Date payDay)
{
    const Date closed = position.close.date;
    Money byBooks = position.close.balance(chart::demandDeposit);
    Money unconfirmed;
    std::vector<Instruction> earlier;
    for (const Instruction& one : position.released) {
        if (one.handling.paidOn > closed)
            byBooks -= one.amount.value();
        else
            earlier.push_back(one);
        unconfirmed += one.handling.confirmedOn ? Money() : one.amount.value();
    }
    for (const Instruction& one : withoutTickets(std::move(earlier), position.booked))
        byBooks -= one.amount.value();

    const std::optional<reconciliation::ClosingBalance> bank = closingBalanceOf(position.statement);
    Money balance = byBooks;
    if (bank && bank->day < closed) {
        // What the bank then lacked of our books is taken to be lacking still.
        Money booksThen = position.close.balance(chart::demandDeposit);
        for (const CashLine& line : position.booked)
            booksThen -= line.day > bank->day ? line.amount : Money();
        balance -= std::max(booksThen - bank->balance, Money());
    } else if (bank) {
        const bool isTrusted = bank->day > closed && bank->addsUp;
        balance = isTrusted ? bank->balance - unconfirmed : std::min(byBooks, bank->balance - unconfirmed);
    }
    return balance - owedToExchanges(position, payDay);
}

} // namespace tuoguan
