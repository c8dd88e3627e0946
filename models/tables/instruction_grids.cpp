#include "models/tables/instruction_grids.h"

#include "models/tables/wording/findings.h"
#include "models/tables/wording/instruction_words.h"

namespace tuoguan {
namespace {

using instructions::Instruction;
using instructions::Screened;

GridCell timeLeft(const Screened& screened, Moment now)
{
    const std::optional<Moment> deadline = screened.deadline();
    if (!deadline || screened.instruction.handling.standing > instructions::Standing::Released)
        return {};
    const auto minutes = std::chrono::floor<std::chrono::minutes>(*deadline - now).count();
    GridCell cell = minutes < 0               ? GridCell(Text::tr("Past due"), Tone::Bad)
                    : deadline->day > now.day ? GridCell(Text::tr("%1 d").arg(deadline->day - now.day))
                    : minutes < 60            ? GridCell(Text::tr("%1 min").arg(minutes), Tone::Warning)
                                              : GridCell(Text::tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60));
    cell.order = static_cast<int>(std::clamp<std::int64_t>(minutes, -1'000'000, 1'000'000));
    return cell;
}

QString reasonsOrTold(const Screened& screened)
{
    const std::string& told = screened.instruction.handling.told;
    return told.empty() ? reasonsOf(screened).join(Text::tr("; ")) : shown(told);
}

/// A classification is kept as the keys of the readings before and after.
QString readingsIn(const std::string& text)
{
    QStringList readings;
    for (const QString& reading : shown(text).split(' ')) {
        const auto nature = std::ranges::find(instructions::natures, reading.section('/', 0, 0).toStdString(),
                                              &Word<instructions::Nature>::key);
        const auto kind =
            std::ranges::find(expenseKinds, reading.section('/', 1).toStdString(), &Word<ExpenseKind>::key);
        readings << (kind != expenseKinds.end()              ? nameOf(kind->value)
                     : nature != instructions::natures.end() ? nameOf(nature->value)
                                                             : reading);
    }
    return readings.join(" → ");
}

} // namespace

void sortAsQueue(std::vector<desk::InstructionLine>& lines)
{
    // A line is large, so each is moved once.
    std::multimap<std::pair<instructions::Standing, std::optional<Moment>>, desk::InstructionLine*> order;
    for (desk::InstructionLine& one : lines) {
        const instructions::Handling& handling = one.instruction.handling;
        order.emplace(
            std::pair(handling.isPending() ? instructions::Standing::Received : handling.standing, one.deadline()),
            &one);
    }
    std::vector<desk::InstructionLine> sorted;
    sorted.reserve(lines.size());
    for (const auto& [key, one] : order)
        sorted.push_back(std::move(*one));
    lines = std::move(sorted);
}

Grid instructionsGrid(const std::vector<desk::InstructionLine>& lines, std::optional<Moment> now)
{
    Grid grid{{Text::tr("Fund"), Text::tr("Instruction no."), Text::tr("Screening"), Text::tr("Pay date"),
               Text::tr("Amount"), Text::tr("Purpose"), Text::tr("Reason")}};
    if (now)
        grid.headings =
            grid.headings.mid(0, 2) + QStringList{Text::tr("Status"), Text::tr("Time left")} + grid.headings.mid(2);
    grid.lines.reserve(lines.size());
    for (const desk::InstructionLine& line : lines) {
        const Instruction& one = line.instruction;
        Grid::Line& added = grid.add(
            {line.fund + ' ' + line.fundName, one.id, one.handling.isPending() ? statusOf(line.verdict()) : GridCell(),
             one.handling.paidOn ? one.handling.paidOn : one.payDate, one.amount, one.purpose, reasonsOrTold(line)});
        added.source = one.source;
        if (now && one.handling.isPending() && one.payDate && line.payDay > one.payDate)
            added.cells.at(3) = {shown(*one.payDate) + " → " + shown(line.payDay).mid(5), Tone::Warning};
        if (now)
            added.cells.insert(added.cells.begin() + 2, {statusOf(one.handling.standing), timeLeft(line, *now)});
    }
    return grid;
}

Grid sentInstructionsGrid(const std::vector<desk::InstructionLine>& lines)
{
    Grid grid{{Text::tr("Fund"), Text::tr("Instruction no."), Text::tr("Status"), Text::tr("Received at"),
               Text::tr("Pay date"), Text::tr("Amount"), Text::tr("Purpose"), Text::tr("Reason")}};
    for (const desk::InstructionLine& line : lines) {
        const Instruction& one = line.instruction;
        grid.add({line.fund + ' ' + line.fundName, one.id, statusOf(one.handling.standing), one.received.text(),
                  one.handling.paidOn ? one.handling.paidOn : one.payDate, one.amount, one.purpose, one.handling.told});
    }
    return grid;
}

Grid batchGrid(const std::vector<desk::InstructionLine>& lines)
{
    Grid grid{{Text::tr("Fund"), Text::tr("Instruction no."), Text::tr("Day of payment"), Text::tr("Amount"),
               Text::tr("Payee"), Text::tr("Payee's account")}};
    for (const desk::InstructionLine& line : lines) {
        const Instruction& one = line.instruction;
        grid.add({line.fund, one.id, one.handling.paidOn, one.amount, one.payeeName, one.payeeAccount});
    }
    return grid;
}

Grid elementsGrid(const Screened& screened)
{
    const Instruction& one = screened.instruction;
    Grid grid{{Text::tr("Element"), Text::tr("Content")}};
    const auto add = [&](const QString& name, const QString& value) {
        if (!value.isEmpty())
            grid.add({name, value});
    };
    add(Text::tr("Received at"), shown(one.received.text()) + "  " + nameOf(one.business));
    add(Text::tr("Pay date"),
        GridCell(one.payDate).text + (one.payBy ? ' ' + shown(clockText(*one.payBy)) : QString()));
    if (const Date day = one.handling.paidOn.value_or(screened.payDay); day > one.payDate && day != Date())
        grid.add(
            {Text::tr("Day of payment"),
             {Text::tr("%1, the first working day that is neither past nor signed").arg(shown(day)), Tone::Warning}});
    add(Text::tr("Purpose"), shown(one.purpose));
    add(Text::tr("Amount"), GridCell(one.amount).text);
    add(Text::tr("Amount in words"), shown(one.amountInWords));
    add(Text::tr("Payee"), shown(one.payeeName));
    add(Text::tr("Payee's account"), shown(one.payeeAccount));
    add(Text::tr("Bank code"), shown(one.payeeBankCode));
    add(Text::tr("Sender"),
        shown(one.sender) + (screened.authority
                                 ? "  " + Text::tr("The sender's limit is %1").arg(shown(screened.authority->limit))
                                 : QString()));
    add(Text::tr("What it is for"), describe(one.booking));
    if (const std::optional<Account> debit = one.booking.debit(); one.booking.nature != instructions::Nature::Unknown)
        add(Text::tr("Debited to"), debit ? shown(debit->printed()) + ' ' + headingOf(debit->code)
                                          : Text::tr("Booked from its ticket or the registrar's confirmation"));
    add(Text::tr("On hand before it"), GridCell(screened.onHand).text);
    return grid;
}

Grid timelineGrid(const desk::InstructionCase& file)
{
    Grid grid{{Text::tr("Time"), Text::tr("Step"), Text::tr("By"), Text::tr("Content")}};
    for (const instructions::Event& event : file.events) {
        grid.add({event.at.substr(5, 11), nameOf(event.step), desk::nameIn(file.people, event.by),
                  event.step == instructions::Step::Classify ? readingsIn(event.text) : shown(event.text)})
            .source = event.source;
    }
    return grid;
}

GridCell summaryOf(const Screened& screened)
{
    const instructions::Handling& handling = screened.instruction.handling;
    const GridCell standing = statusOf(handling.standing);
    const GridCell verdict = handling.isPending() ? statusOf(screened.verdict()) : GridCell(QString(), standing.tone);
    QStringList lines{standing.text + (verdict.text.isEmpty() ? "" : "  ·  " + verdict.text)};
    if (!handling.told.empty())
        lines << Text::tr("The manager is told: %1").arg(shown(handling.told));
    return {(lines + reasonsOf(screened)).join('\n'), verdict.tone};
}

Letter instructionLetter(const desk::InstructionCase& file)
{
    const InChinese chinese;
    const Instruction& one = file.line.instruction;
    Letter letter{.title = Text::tr("Notice about a payment instruction"),
                  .letterhead = shown(file.custodian),
                  .addressee = Text::tr("To %1:").arg(shown(file.manager)),
                  .signers = {shown(file.custodian)},
                  .date = letterDate(file.now.day)};
    letter.sections.push_back(
        {{},
         {Text::tr("Your instruction %1 for %2, which came at %3, stands as follows: %4.")
              .arg(shown(one.id), shown(file.line.fundName), shown(one.received.text()),
                   statusOf(one.handling.standing).text),
          Text::tr("%1: %2").arg(Text::tr("Reason"), shown(one.handling.told))},
         {{Text::tr("Purpose"), Text::tr("Payee"), Text::tr("Payee's account"), Text::tr("Amount")},
          {shown(one.purpose), shown(one.payeeName), shown(one.payeeAccount), GridCell(one.amount).text}},
         3});
    return letter;
}

} // namespace tuoguan
