#include "commands.h"
#include "models/desk/breaks.h"
#include "models/tables/instruction_grids.h"
#include "models/tables/reconciliation_grids.h"
#include "money_json.h"
#include "output.h"

namespace tuoguan::cli {

using desk::required;

QJsonArray instructionsJson(const std::vector<desk::InstructionLine>& lines)
{
    QJsonArray array;
    for (const desk::InstructionLine& line : lines) {
        const instructions::Instruction& one = line.instruction;
        QJsonArray reasons;
        for (const instructions::Reason reason : line.reasons)
            reasons.append(json(keyOf(instructions::reasons, reason)));
        array.append(QJsonObject{
            {"fund", json(line.fund)},
            {"id", json(one.id)},
            {"standing", json(keyOf(instructions::standings, one.handling.standing))},
            {"pay_date", json(one.payDate)},
            {"amount", json(one.amount)},
            {"verdict", one.handling.isPending() ? json(keyOf(instructions::verdicts, line.verdict())) : QJsonValue()},
            {"reasons", reasons}});
    }
    return array;
}

QJsonArray breaksJson(const std::vector<StoredBreak>& breaks)
{
    const auto figure = [](const reconciliation::Figure& side) {
        return QJsonObject{{"amount", json(side.amount)}, {"quantity", json(side.quantity, 0)}};
    };
    QJsonArray array;
    for (const StoredBreak& one : breaks) {
        array.append(QJsonObject{{"fund", json(one.fund)},
                                 {"date", json(one.day)},
                                 {"kind", json(keyOf(reconciliation::kinds, one.finding.kind))},
                                 {"subject", json(one.finding.subject)},
                                 {"ours", figure(one.finding.ours)},
                                 {"theirs", figure(one.finding.theirs)}});
    }
    return array;
}

Exit listInstructions(const Options& options)
{
    desk::Desk book = entered(options);
    const desk::Replay imported{importGiven(book, options)};
    std::vector<desk::InstructionLine> lines = required(desk::screenInstructions(book, {}, dayFor(book, options)));
    sortAsQueue(lines);
    if (options.json)
        print(QJsonObject{{"instructions", instructionsJson(lines)}});
    else
        print(instructionsGrid(lines, book.moment()).printed());
    const bool allWell =
        std::ranges::all_of(lines, [](const auto& one) { return one.verdict() == instructions::Verdict::Accept; });
    return afterImport(allWell ? Clean : Findings, imported);
}

Exit reconcileBook(const Options& options)
{
    desk::Desk book = entered(options);
    const desk::Replay imported{importGiven(book, options)};
    const Date day = dayFor(book, options);
    const std::vector<desk::ReconciliationLine> lines = required(desk::reconciliations(book, day));
    std::vector<StoredBreak> breaks = required(desk::openBreaks(book, {}));
    std::erase_if(breaks, [&](const StoredBreak& one) { return one.day > day; });

    QJsonArray funds;
    for (const desk::ReconciliationLine& line : lines) {
        const auto parts = [&](std::set<std::string> reconciliation::Coverage::*which) {
            QJsonArray names;
            for (const std::string& part : line.state.coverage ? *line.state.coverage.*which : std::set<std::string>())
                names.append(json(part));
            return line.state.coverage ? QJsonValue(names) : QJsonValue();
        };
        funds.append(QJsonObject{{"fund", json(line.fund.code)},
                                 {"reconciled", line.state.isClean()},
                                 {"compared", parts(&reconciliation::Coverage::compared)},
                                 {"missing", parts(&reconciliation::Coverage::missing)}});
    }
    if (options.json)
        print(QJsonObject{{"date", json(day)}, {"funds", funds}, {"breaks", breaksJson(breaks)}});
    else
        print(reconciliationsGrid(lines, book.today()).printed() +
              (breaks.empty() ? QString() : '\n' + breaksGrid(breaks, {}, book.today()).printed()));
    const bool allWell = std::ranges::all_of(lines, &Reconciled::isClean, &desk::ReconciliationLine::state);
    return afterImport(allWell ? Clean : Findings, imported);
}

} // namespace tuoguan::cli
