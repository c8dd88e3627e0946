#include "models/tables/wording/instruction_words.h"

#include "domain/instructions/amount_words.h"
#include "models/tables/wording/findings.h"

namespace tuoguan {
namespace {

using instructions::Reason;
using instructions::Screened;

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

QString sentenceOn(Reason reason, const Screened& screened)
{
    const instructions::Instruction& one = screened.instruction;
    const QString particular =
        screened.particulars.contains(reason) ? shown(screened.particulars.at(reason)) : QString();
    switch (reason) {
    case Reason::MissingElement: return Text::tr("Missing: %1").arg(missingFrom(one));
    case Reason::WordsDiffer:
        return Text::tr("The words do not spell the amount, which is %1")
            .arg(shown(instructions::inWords(one.amount.value())));
    case Reason::BadBankCode: return Text::tr("The bank code %1 fails its check").arg(shown(one.payeeBankCode));
    case Reason::Unauthorised: return Text::tr("%1 had no authority in force when it came").arg(shown(one.sender));
    case Reason::OverAuthority:
        return Text::tr("The sender's limit is %1").arg(shown(screened.authority.value().limit));
    case Reason::InsufficientFunds:
        return screened.onHand
                   ? Text::tr("Only %1 is on hand").arg(shown(*screened.onHand))
                   : Text::tr("What is on hand is not known: the books do not stand, or a file of deals has faults");
    case Reason::Duplicate: return Text::tr("It has the payee's account, amount and pay date of %1").arg(particular);
    case Reason::AfterCutOff:
        return screened.cutOff && one.received.day == one.payDate
                   ? withClause(Text::tr("It came after %1").arg(shown(clockText(screened.cutOff->time))),
                                screened.cutOff->clause)
                   : Text::tr("It came after its pay date");
    case Reason::ShortNotice:
        return Text::tr("It leaves too little time before %1").arg(shown(clockText(one.payBy.value())));
    case Reason::OutOfScope: return Text::tr("%1 is not authorised for this kind of payment").arg(shown(one.sender));
    case Reason::NotOnList: return Text::tr("%1 is not on the manager's list").arg(particular);
    case Reason::WrongAccount: return Text::tr("The account on file for this payment is %1").arg(particular);
    case Reason::NotBorne: return Text::tr("The fund may not bear this: %1").arg(nameOf(one.booking.expense));
    case Reason::BreachesLimit: return Text::tr("It would breach the limits of clause %1").arg(particular);
    case Reason::AmountDiffers:
        return screened.owed ? Text::tr("It is for %1, and our books show %2 owed")
                                   .arg(shown(one.amount.value()), shown(*screened.owed))
                             : Text::tr("Our books do not yet show what is owed");
    default: return nameOf(reason);
    }
}

} // namespace

GridCell statusOf(instructions::Verdict verdict)
{
    return ranked(verdict, {{Text::tr("To refuse"), Tone::Bad},
                            {Text::tr("To hold"), Tone::Warning},
                            {Text::tr("Late: best effort"), Tone::Waiting},
                            {Text::tr("In order"), Tone::Good}});
}

GridCell statusOf(instructions::Standing standing)
{
    return ranked(standing, {{Text::tr("To check"), Tone::Waiting},
                             {Text::tr("On hold"), Tone::Warning},
                             {Text::tr("To release"), Tone::Waiting},
                             {Text::tr("Released"), Tone::Waiting},
                             {Text::tr("Sent to the bank"), Tone::Waiting},
                             {Text::tr("Paid"), Tone::Good},
                             {Text::tr("Refused"), Tone::Bad},
                             {Text::tr("Called off"), Tone::Done},
                             {Text::tr("Failed at the bank"), Tone::Bad},
                             {Text::tr("Replaced"), Tone::Done}});
}

QString nameOf(instructions::Step step)
{
    return nth(step, {Text::tr("Received"), Text::tr("Classify"), Text::tr("Attach the scan"), Text::tr("Put on hold"),
                      Text::tr("Resume"), Text::tr("Check the instruction"), Text::tr("Return"), Text::tr("Release"),
                      Text::tr("Export to the bank"), Text::tr("Shown on the statement"),
                      Text::tr("No longer on the statement"), Text::tr("Refuse"), Text::tr("Withdrawn by the manager"),
                      Text::tr("Failed at the bank"), Text::tr("Replaced")});
}

QString nameOf(Reason reason)
{
    return nth(reason, {Text::tr("An element is missing"),
                        Text::tr("The words and the figures differ"),
                        Text::tr("The bank code fails its check"),
                        Text::tr("The sender has no authority"),
                        Text::tr("It is over the sender's limit"),
                        Text::tr("Too little is on hand"),
                        Text::tr("It looks like a duplicate"),
                        Text::tr("It came after the cut-off"),
                        Text::tr("It gives too little notice"),
                        Text::tr("It is outside the sender's scope"),
                        Text::tr("The counterparty is not on the list"),
                        Text::tr("It is not to the account on file"),
                        Text::tr("The payee's account is blocked"),
                        Text::tr("The payee's account is another fund's"),
                        Text::tr("The fund may not bear it"),
                        Text::tr("It would breach a limit"),
                        Text::tr("What it is for has not been settled"),
                        Text::tr("The manager's list is not on file"),
                        Text::tr("No account is on file for it"),
                        Text::tr("The amount differs from our books"),
                        Text::tr("Too little is known to test it against the limits")});
}

QString nameOf(instructions::Business business)
{
    return nth(business, {Text::tr("General"), Text::tr("Interbank"), Text::tr("Same-day gross settlement"),
                          Text::tr("Offline subscription"), Text::tr("Warrant exercise")});
}

QString nameOf(instructions::Nature nature)
{
    return nth(nature, {Text::tr("Not settled"), Text::tr("Manager's fee"), Text::tr("Custodian's fee"),
                        Text::tr("Distributors' fee"), Text::tr("Commission"), Text::tr("Other expense"),
                        Text::tr("Tax"), Text::tr("Purchase of securities"), Text::tr("Term deposit"),
                        Text::tr("Reverse repo"), Text::tr("Repayment of a repo"), Text::tr("Margin"),
                        Text::tr("Redemption money"), Text::tr("Distribution"), Text::tr("Other")});
}

QString nameOf(ExpenseKind kind)
{
    return nth(kind, {Text::tr("Audit fee"), Text::tr("Disclosure"), Text::tr("Legal fees"),
                      Text::tr("Holders' meeting"), Text::tr("Account upkeep"), Text::tr("Bank charges"),
                      Text::tr("Other"), Text::tr("Incurred before the contract took effect"),
                      Text::tr("Caused by a failure of duty"), Text::tr("Unrelated to the fund")});
}

QString describe(const instructions::Booking& booking)
{
    QStringList parts{booking.nature == instructions::Nature::Expense ? nameOf(booking.expense)
                                                                      : nameOf(booking.nature),
                      shown(booking.counterparty), shown(booking.security), GridCell(booking.quantity).text,
                      GridCell(booking.maturity).text};
    parts.removeAll(QString());
    return parts.join(' ');
}

QString describe(Reason reason, const Screened& screened)
{
    const QString text =
        withClause(sentenceOn(reason, screened), screened.clauses.contains(reason) ? screened.clauses.at(reason) : "");
    return screened.isWaived(reason) ? Text::tr("Explained and let through: %1").arg(text) : text;
}

QStringList reasonsOf(const Screened& screened)
{
    QStringList all;
    for (const Reason reason : screened.reasons)
        all << describe(reason, screened);
    return all;
}

QString withClause(const QString& text, const std::string& clause)
{
    return clause.empty()
               ? text
               : Text::tr("%1 (%2)", "a bound and when it applies").arg(text, Text::tr("Clause %1").arg(shown(clause)));
}

} // namespace tuoguan
