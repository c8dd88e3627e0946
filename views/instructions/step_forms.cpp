#include "models/desk/disk.h"
#include "models/desk/payments.h"
#include "models/formats/sheet/text.h"
#include "models/tables/instruction_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/instruction_words.h"
#include "views/instructions/instruction_dialogs.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QSettings>

namespace tuoguan {
namespace {

using instructions::Nature;
using instructions::Reason;
using PaymentStep = instructions::Step;

void askForBooking(Session& session, QWidget* parent, const desk::InstructionCase& file)
{
    const instructions::Instruction& one = file.line.instruction;
    const instructions::Booking& was = one.booking;
    Form form(parent, nameOf(PaymentStep::Classify), Text::tr("Save"),
              Text::tr("%1: %2").arg(Text::tr("Purpose"), shown(one.purpose)));
    QComboBox* nature = form.addChoice("nature", Text::tr("What it is for"), {});
    for (const Word<Nature>& word : instructions::natures)
        nature->addItem(nameOf(word.value));
    QComboBox* kind = form.addChoice("expense", Text::tr("Kind"), {});
    for (const Word<ExpenseKind>& word : expenseKinds)
        kind->addItem(nameOf(word.value));
    QComboBox* provision = form.addChoice("provision", Text::tr("Debited to"), {Text::tr("The day's expenses")});
    for (const Account& account : file.provisions) {
        provision->addItem(headingOf(account.topLevel()) + ' ' + shown(account.detail));
        if (account == was.provision)
            provision->setCurrentIndex(provision->count() - 1);
    }
    QLineEdit* party = form.addText("counterparty", Text::tr("Counterparty"), shown(was.counterparty));
    party->setPlaceholderText(shown(one.payeeName));
    QLineEdit* security = form.addText("security", Text::tr("Security"), shown(was.security));
    security->setPlaceholderText("230012.IB");
    QLineEdit* quantity = form.addNumber<Quantity>("quantity", Text::tr("Quantity"), GridCell(was.quantity).text);
    QLineEdit* maturity = form.addOptionalDate("maturity", Text::tr("Matures on"), was.maturity);
    nature->setCurrentIndex(static_cast<int>(was.nature));
    kind->setCurrentIndex(static_cast<int>(was.expense));

    instructions::Booking booking;
    form.checks.emplace_back([&] {
        booking = {static_cast<Nature>(nature->currentIndex())};
        const bool isPlaced = booking.nature == Nature::Deposit || booking.nature == Nature::ReverseRepo;
        const bool isBought = booking.nature == Nature::Purchase;
        const auto applies = [](QWidget* field, bool does) {
            field->setEnabled(does);
            return does;
        };
        if (applies(kind, booking.nature == Nature::Expense))
            booking.expense = static_cast<ExpenseKind>(kind->currentIndex());
        if (applies(provision, booking.nature == Nature::Expense) && provision->currentIndex() > 0)
            booking.provision = file.provisions.at(static_cast<std::size_t>(provision->currentIndex() - 1));
        if (applies(party, isPlaced || isBought))
            booking.counterparty = institutionName(textOf(party));
        if (applies(security, isBought))
            booking.security = security->text().trimmed().toUpper().toStdString();
        if (applies(quantity, isBought) && !textOf(quantity).empty())
            booking.quantity = numberIn<Quantity>({textOf(quantity)}).value();
        if (applies(maturity, isPlaced))
            booking.maturity = dateIn({textOf(maturity)});
        return QString();
    });
    form.run([&] { return desk::classify(session.desk, one.serial, booking); });
}

QCheckBox* addTick(Form& form, const QString& name, const QString& text)
{
    auto* tick = new QCheckBox(QString(text).replace('&', "&&"));
    tick->setObjectName(name);
    form.fields->addRow(tick);
    QObject::connect(tick, &QCheckBox::toggled, &form, [&form] { form.recheck(); });
    form.checks.emplace_back(
        [tick, text] { return tick->isChecked() ? QString() : Text::tr("Still to tick: %1").arg(text); });
    return tick;
}

void askForCheck(Session& session, QWidget* parent, const desk::InstructionCase& file)
{
    const desk::InstructionLine& line = file.line;
    const instructions::Instruction& one = line.instruction;
    desk::Check check;
    for (const Reason reason : line.reasons) {
        if (mayBeWaived(reason))
            check.waived.push_back(reason);
        else if (verdictOf(reason) < instructions::Verdict::Late)
            return tell(parent, Text::tr("It cannot be paid as it stands: %1").arg(describe(reason, line)));
    }

    Form form(
        parent, nameOf(PaymentStep::Check), Text::tr("Submit for release"),
        (QStringList{shown(one.id + "  " + one.purpose + "  " + one.payeeName) + "  " + shown(one.amount.value())} +
         reasonsOf(line))
            .join('\n'));
    if (!one.isOurs && (one.handling.scan != 0 || one.source.origin != Source::Origin::File)) {
        auto* papers = new SpecimenPair(session);
        papers->showFor(line);
        papers->setMinimumWidth(820);
        form.fields->addRow(papers);
        addTick(form, "matches", Text::tr("The seal and the signature match the specimen"));
        check.matchesSpecimen = true;
    }
    QLineEdit* telephoned = form.addText("telephoned", Text::tr("Confirmed by telephone"));
    telephoned->setPlaceholderText(Text::tr("With whom, on what number, and when"));
    telephoned->setFocus();
    if (!one.isOurs)
        form.require(telephoned);
    for (const Reason reason : check.waived)
        addTick(form, shown(keyOf(instructions::reasons, reason)),
                Text::tr("Let it through although: %1").arg(nameOf(reason)));
    QLineEdit* explanation =
        check.waived.empty() ? nullptr : form.addText("explanation", Text::tr("Why it may be paid"));
    if (explanation != nullptr)
        form.require(explanation);
    form.run([&] {
        check.telephoned = textOf(telephoned);
        check.explanation = explanation != nullptr ? textOf(explanation) : "";
        return withoutValue(desk::checkInstruction(session.desk, one.serial, check));
    });
}

void askForReason(Session& session, QWidget* parent, const desk::InstructionCase& file, PaymentStep step)
{
    const instructions::Instruction& one = file.line.instruction;
    QStringList effects;
    if (step != PaymentStep::Resume)
        effects << Text::tr("The manager will read the reason.");
    if (step == PaymentStep::Refuse)
        effects << Text::tr("A notice is drafted from it.");
    if (one.handling.paidOn)
        effects << Text::tr("What was entered in the books is reversed.");
    Form form(parent, nameOf(step), nameOf(step), effects.join(' '));
    QString usual;
    if (step == PaymentStep::Refuse || step == PaymentStep::Hold) {
        const InChinese chinese;
        usual = reasonsOf(file.line).join(Text::tr("; "));
    }
    QPlainTextEdit* reason = form.addParagraphs("reason", Text::tr("Reason"), true, usual);
    form.run([&] { return desk::stopOrResume(session.desk, one.serial, step, reason->toPlainText().toStdString()); });
}

} // namespace

void askForStep(Session& session, QWidget* parent, const desk::InstructionCase& file, PaymentStep step)
{
    switch (step) {
    case PaymentStep::Classify: return askForBooking(session, parent, file);
    case PaymentStep::Check: return askForCheck(session, parent, file);
    case PaymentStep::Send: return exportBatch(session, parent, {file.line});
    case PaymentStep::Confirm:
        withReason(
            parent, nameOf(step),
            Text::tr("For a payment that the statement shows in a way that was not recognised, as in two parts."),
            [&](const std::string& reason) {
                return desk::confirmByHand(session.desk, file.line.instruction.serial, reason);
            });
        return;
    case PaymentStep::Attach:
        if (const QString path = chooseFile(parent, nameOf(step)); !path.isEmpty())
            succeeded(parent, desk::attachScan(session.desk, file.line.instruction.serial, path));
        return;
    default: return askForReason(session, parent, file, step);
    }
}

void exportBatch(Session& session, QWidget* parent, const std::vector<desk::InstructionLine>& released)
{
    std::vector<std::int64_t> serials;
    Money total;
    for (const desk::InstructionLine& line : released) {
        serials.push_back(line.instruction.serial);
        total += line.instruction.amount.value();
    }
    Form form(parent, nameOf(PaymentStep::Send), nameOf(PaymentStep::Send),
              Text::tr("Payments: %1, in all %2. Each goes into one batch only, and cannot be withdrawn afterwards.")
                  .arg(serials.size())
                  .arg(shown(total)));
    auto* list = new GridView("batch", nameOf(PaymentStep::Send), GridView::Size::Fitted);
    list->setGrid(batchGrid(released));
    list->setMinimumWidth(860);
    form.fields->addRow(list);
    QLineEdit* folder =
        form.addPath("folder", Text::tr("Folder"), [&] { return chooseFolder(&form, Text::tr("Folder")); });
    folder->setText(QSettings().value("batchFolder").toString());
    form.require(folder);
    QString path;
    std::optional<NamedBytes> batch; // If saving fails, the same one is saved again.
    if (!form.run([&] {
            const QFileInfo target(folder->text().trimmed());
            return desk::guarded([&] {
                desk::require(target.isDir() && target.isWritable(), desk::Why::CannotWrite, textOf(folder));
                if (!batch)
                    batch = desk::required(desk::sendBatch(session.desk, serials));
                desk::required(desk::saveFile(path = target.filePath() + '/' + shown(batch->name), batch->bytes));
            });
        }))
        return emit session.changed();
    QSettings().setValue("batchFolder", folder->text().trimmed());
    emit session.changed(Text::tr("Saved to %1").arg(path));
}

} // namespace tuoguan
