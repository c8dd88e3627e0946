#include "models/tables/instruction_grids.h"

#include "domain/instructions/amount_words.h"

namespace tuoguan {
namespace {

using instructions::Reason;
using instructions::Screened;

GridCell verdictCell(instructions::Verdict verdict)
{
    const std::array cells{GridCell(Text::tr("To refuse"), Tone::Bad), GridCell(Text::tr("To hold"), Tone::Warning),
                           GridCell(Text::tr("Late: best effort"), Tone::Waiting),
                           GridCell(Text::tr("In order"), Tone::Good)};
    GridCell cell = cells.at(static_cast<std::size_t>(verdict));
    cell.order = static_cast<int>(verdict);
    return cell;
}

QString missingFrom(const instructions::Instruction& one)
{
    QStringList names;
    for (const auto& [isMissing, name] : {std::pair(!one.payDate, Text::tr("Pay date")),
                                          {one.purpose.empty(), Text::tr("Purpose")},
                                          {!one.amount, Text::tr("Amount")},
                                          {one.amountInWords.empty(), Text::tr("Amount in words")},
                                          {one.payeeName.empty(), Text::tr("Payee")},
                                          {one.payeeAccount.empty(), Text::tr("Payee's account")},
                                          {one.payeeBankCode.empty(), Text::tr("Bank code")},
                                          {one.sender.empty(), Text::tr("Sender")}}) {
        if (isMissing)
            names << name;
    }
    return names.join(Text::tr(", ", "between the items of a list"));
}

QString reasonText(Reason reason, const Screened& screened)
{
    const instructions::Instruction& one = screened.instruction;
    const auto cited = [](const QString& text, const std::string& clause) {
        return clause.empty() ? text
                              : Text::tr("%1 (%2)", "a bound and when it applies")
                                    .arg(text, Text::tr("Clause %1").arg(shown(clause)));
    };
    switch (reason) {
    case Reason::MissingElement: return Text::tr("Missing: %1").arg(missingFrom(one));
    case Reason::WordsDiffer:
        return Text::tr("The words do not spell the amount, which is %1")
            .arg(shown(instructions::inWords(one.amount.value())));
    case Reason::BadBankCode: return Text::tr("The bank code %1 fails its check").arg(shown(one.payeeBankCode));
    case Reason::Unauthorised: return Text::tr("%1 had no authority in force when it came").arg(shown(one.sender));
    case Reason::OverAuthority: return Text::tr("The sender's limit is %1").arg(shown(screened.authority.value()));
    case Reason::InsufficientFunds:
        return screened.onHand ? Text::tr("Only %1 is on hand").arg(shown(*screened.onHand))
                               : Text::tr("The balance of the day before is not known");
    case Reason::Duplicate:
        return Text::tr("It has the payee's account, amount and pay date of %1").arg(shown(screened.duplicateOf));
    case Reason::AfterCutOff:
        return screened.cutOff && one.received.day == one.payDate
                   ? cited(Text::tr("It came after %1").arg(shown(clockText(screened.cutOff->time))),
                           screened.cutOff->clause)
                   : Text::tr("It came after its pay date");
    case Reason::ShortNotice: break;
    }
    return cited(Text::tr("It leaves too little time before %1").arg(shown(clockText(one.payBy.value()))),
                 screened.noticeClause);
}

QStringList reasonsOf(const Screened& screened)
{
    QStringList all;
    for (const Reason reason : screened.reasons)
        all << reasonText(reason, screened);
    return all;
}

} // namespace

Grid instructionsGrid(const std::vector<desk::InstructionLine>& lines)
{
    Grid grid{{Text::tr("Screening"), Text::tr("Fund"), Text::tr("Instruction no."), Text::tr("Received at"),
               Text::tr("Pay date"), Text::tr("Amount"), Text::tr("Purpose"), Text::tr("Reason")}};
    for (const desk::InstructionLine& line : lines) {
        const instructions::Instruction& one = line.instruction;
        grid.add({verdictCell(line.verdict()), line.fund + ' ' + line.fundName, one.id, one.received.text(),
                  one.payDate, one.amount, one.purpose, reasonsOf(line).join(Text::tr("; "))})
            .source = one.source;
    }
    return grid;
}

GridCell detailOf(const Screened& screened)
{
    const instructions::Instruction& one = screened.instruction;
    const auto element = [](const QString& name, const std::string& value) {
        return Text::tr("%1: %2").arg(name, shown(value));
    };
    const QStringList payee{element(Text::tr("Payee"), one.payeeName),
                            element(Text::tr("Payee's account"), one.payeeAccount),
                            element(Text::tr("Bank code"), one.payeeBankCode)};
    const QStringList rest{element(Text::tr("Amount in words"), one.amountInWords),
                           element(Text::tr("Sender"), one.sender)};
    return {(QStringList{payee.join("    "), rest.join("    ")} + reasonsOf(screened)).join('\n'),
            verdictCell(screened.verdict()).tone};
}

} // namespace tuoguan
