#include "domain/fees/statement.h"
#include "domain/reconciliation/parts.h"

namespace tuoguan::reconciliation {
namespace {

using instructions::Instruction;

Item itemOfLine(const BankLine& line)
{
    const std::string party = line.counterpartyAccount.empty() ? line.counterparty : line.counterpartyAccount;
    return {.amount = line.amount,
            .reference = line.reference,
            .groups = {line.reference, party.empty() ? line.memo : party}};
}

Finding findingOf(Kind kind, const BankLine& line)
{
    std::string subject;
    for (const std::string* part : {&line.memo, &line.counterparty, &line.counterpartyAccount, &line.reference})
        subject.append(subject.empty() || part->empty() ? "" : " ").append(*part);
    return {.kind = kind,
            .part = std::string(cashPart),
            .key = line.day.iso() + '/' + line.id + '/' + line.amount.text(),
            .subject = subject,
            .theirs = {line.amount},
            .source = line.source};
}

/// The clearing house and the reserve are paid on its own figures, and some fees on ours.
bool needsNoInstruction(const CashLine& line, const CustodyRules& rules)
{
    return line.stream == Stream::Exchange || line.kind == EntryKind::ReserveSet || line.amount.isPositive() ||
           std::ranges::any_of(fees, [&](const Word<Fee>& fee) {
               return line.against.code == payableOf(fee.value) && rules.paymentOf(fee.value).isAutomatic;
           });
}

void raiseAlarms(const Day& day, Outcome& outcome)
{
    std::vector<bool> isExplained(outcome.theirs.size());
    for (const std::optional<std::size_t> place : confirmationsOf(day.confirmed, outcome.theirs)) {
        if (place)
            isExplained[*place] = true;
    }
    for (const Match& found : outcome.matching.matches) {
        if (std::ranges::all_of(found.ours, [&](auto one) { return needsNoInstruction(outcome.ours[one], day.rules); }))
            std::ranges::for_each(found.theirs, [&](auto one) { isExplained[one] = true; });
    }
    const std::optional<Money> threshold =
        day.registers.of(day.fund).custodyAccountOn(day.book.date).value_or(safekeeping::FundAccount()).threshold;
    for (std::size_t place = 0; place < outcome.theirs.size(); ++place) {
        const BankLine& line = outcome.theirs[place];
        const std::string owner = day.registers.ownerOf(line.counterpartyAccount);
        for (const auto& [kind, applies] :
             {std::pair(Kind::NoInstruction, line.amount.isNegative() && !isExplained[place]),
              {Kind::AboveThreshold, threshold && line.amount.abs() > *threshold},
              {Kind::BlockedAccount, day.registers.isBlocked(line.counterpartyAccount, line.day)},
              {Kind::OtherFund, !owner.empty() && owner != day.fund}}) {
            if (applies)
                outcome.findings.push_back(findingOf(kind, line));
        }
    }
}

void compareBalance(const std::vector<BankLine>& lines, Money ours, std::string_view part, Outcome& outcome)
{
    std::map<std::string, std::vector<BankLine>> byAccount;
    for (const BankLine& line : lines)
        byAccount[line.account].push_back(line);
    Finding finding{Kind::Balance, std::string(part), std::string(part), {}, {ours}, {Money()}};
    for (auto& [account, own] : byAccount) {
        const ClosingBalance closing = closingBalanceOf(std::move(own), ours).value();
        *finding.theirs.amount += closing.balance;
        finding.subject.append(finding.subject.empty() ? "" : " ").append(account);
        finding.source = closing.source;
        if (!closing.addsUp)
            outcome.findings.push_back({.kind = Kind::StatementGap,
                                        .part = finding.part,
                                        .key = account,
                                        .subject = account,
                                        .source = closing.source});
    }
    if (finding.ours != finding.theirs)
        outcome.findings.push_back(finding);
}

/// The reserve's balance is compared, and an account that is not the fund's is pointed out.
void checkAccounts(const Day& day, Outcome& outcome)
{
    std::map<std::string, safekeeping::FundAccount> own;
    for (const auto& account : day.registers.of(day.fund).all<safekeeping::FundAccount>())
        own[account.number] = account;
    const bool knowsItsAccount = day.registers.of(day.fund).custodyAccountOn(day.book.date).has_value();
    std::vector<BankLine> reserve;
    std::set<std::string> told;
    for (const BankLine& line : day.statements.bank) {
        const auto known = own.find(line.account);
        if (known != own.end() && known->second.kind == safekeeping::AccountKind::Reserve)
            reserve.push_back(line);
        const bool isStrange = known != own.end() ? !known->second.isOpenOn(line.day)
                                                  : knowsItsAccount || !day.registers.ownerOf(line.account).empty();
        if (isStrange && told.insert(line.account).second)
            outcome.findings.push_back({.kind = Kind::UnknownAccount,
                                        .part = std::string(cashPart),
                                        .key = line.account,
                                        .subject = line.account,
                                        .source = line.source});
    }
    const Money reserved = day.book.balanceUnder(chart::reserve);
    const bool hasItsOwn = std::ranges::any_of(own, [&](const auto& one) {
        return one.second.kind == safekeeping::AccountKind::Reserve && one.second.isOpenOn(day.book.date);
    });
    if (cover(outcome, reservePart, !reserve.empty(), hasItsOwn && !reserved.isZero()))
        compareBalance(reserve, reserved, reservePart, outcome);
}

} // namespace

Item itemOf(const CashLine& line)
{
    const std::string stream(keyOf(streams, line.stream));
    const bool isInstructed = line.kind == EntryKind::Payment || line.kind == EntryKind::PaymentReturned;
    const std::string narrow = line.stream == Stream::Exchange    ? line.market
                               : line.stream == Stream::Registrar ? (line.amount.isPositive() ? "in" : "out")
                                                                  : line.subject;
    return {.amount = line.amount,
            .reference = isInstructed ? line.subject : "",
            .groups = {narrow.empty() ? "" : stream + ' ' + narrow, line.stream == Stream::Other ? "" : stream}};
}

std::vector<BankLine> custodyLinesOf(const Statements& statements, const std::string& fund,
                                     const safekeeping::Registers& registers)
{
    std::set<std::string> custody;
    for (const auto& account : registers.of(fund).all<safekeeping::FundAccount>()) {
        if (account.kind == safekeeping::AccountKind::Custody)
            custody.insert(account.number);
    }
    std::vector<BankLine> lines;
    std::ranges::copy_if(statements.bank, std::back_inserter(lines), [&](const BankLine& line) {
        return custody.contains(line.account) || (custody.empty() && registers.ownerOf(line.account).empty());
    });
    return lines;
}

std::vector<std::optional<std::size_t>> confirmationsOf(const std::vector<Instruction>& released,
                                                        const std::vector<BankLine>& lines)
{
    std::multimap<std::tuple<Money, std::string_view, std::string_view>, std::size_t> debits;
    std::set<std::string_view> numbers;
    for (const Instruction& one : released)
        numbers.insert(one.id);
    for (std::size_t place = 0; place < lines.size(); ++place) {
        const BankLine& line = lines[place];
        // A reference that is no number of ours may be the bank's own.
        const std::string_view number = numbers.contains(line.reference) ? line.reference : std::string_view();
        if (line.amount.isNegative())
            debits.emplace(std::tuple(-line.amount, number, std::string_view(line.counterpartyAccount)), place);
    }
    std::vector<std::optional<std::size_t>> found(released.size());
    for (const auto& [byNumber, byAccount] : {std::pair(true, true), {true, false}, {false, true}, {false, false}}) {
        for (std::size_t index = 0; index < released.size(); ++index) {
            const Instruction& one = released[index];
            // One that we have not exported is not taken for paid on its amount alone.
            if (!byNumber && !byAccount && one.handling.batch == 0)
                continue;
            auto [line, end] = debits.equal_range({one.amount.value(), byNumber ? one.id : std::string_view(),
                                                   byAccount ? one.payeeAccount : std::string_view()});
            line = std::find_if(line, end,
                                [&](const auto& debit) { return lines[debit.second].day >= one.handling.paidOn; });
            if (!found[index] && line != end) {
                found[index] = line->second;
                debits.erase(line);
            }
        }
    }
    return found;
}

void reconcileCash(const Day& day, Outcome& outcome)
{
    checkAccounts(day, outcome);
    outcome.ours = cashLinesOf(day.journal, day.activity.placements);
    outcome.theirs = custodyLinesOf(day.statements, day.fund, day.registers);
    if (!cover(outcome, cashPart, !outcome.theirs.empty(), true))
        return;
    compareBalance(outcome.theirs, day.book.balance(chart::demandDeposit), cashPart, outcome);
    std::erase_if(outcome.theirs, [](const BankLine& line) { return line.amount.isZero(); });
    outcome.matching = match(itemsOf(outcome.ours, itemOf), itemsOf(outcome.theirs, itemOfLine));
    for (const std::size_t place : outcome.matching.unmatched.ours) {
        const CashLine& line = outcome.ours[place];
        outcome.findings.push_back({.kind = Kind::OnlyInBooks,
                                    .part = std::string(cashPart),
                                    .key = line.day.iso().append("/").append(line.subject).append(line.amount.text()),
                                    .subject = line.subject,
                                    .ours = {line.amount},
                                    .entry = line.kind,
                                    .source = line.source});
    }
    for (const std::size_t place : outcome.matching.unmatched.theirs)
        outcome.findings.push_back(findingOf(Kind::OnlyOnStatement, outcome.theirs[place]));
    raiseAlarms(day, outcome);
}

} // namespace tuoguan::reconciliation
