#include "views/administration/keeping_dialogs.h"

#include "models/desk/disk.h"
#include "models/desk/people.h"
#include "models/tables/keeping_grids.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"

#include <QSpinBox>
#include <QTimeEdit>

namespace tuoguan {
namespace {

void showProof(QWidget* parent, const desk::DayProof& proof, const std::function<void(QWidget*)>& exportPack)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Prove this day"));
    dialog.resize(1000, 480);
    auto* verdict = new Badge(Badge::Style::Banner, "verdict");
    auto* checks = new GridView("checks", Text::tr("Prove this day"));
    QPushButton* save =
        primary(button("exportPack", Text::tr("Export the evidence pack…"), [&] { exportPack(&dialog); }));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(verdict);
    layout->addWidget(checks, 1);
    layout->addLayout(across({nullptr, save, button("close", Text::tr("Close"), [&] { dialog.accept(); })}));
    save->setVisible(exportPack != nullptr);
    verdict->say(verdictOn(proof));
    checks->setGrid(proofGrid(proof));
    dialog.exec();
}

void report(Session& session, const desk::Backup& made)
{
    if (made.faults > 0)
        tell(session.window, verdictOn(made).text);
    emit session.changed(verdictOn(made).text);
}

} // namespace

void verifyBook(Session& session)
{
    Form form(
        session.window, Text::tr("Verify the book"), Text::tr("Verify the book"),
        Text::tr("Every record is held against the audit chain, and the chain against the signatures and the "
                 "heads kept with the backups. A head from a confirmation shows that the chain up to it is the same."));
    form.resize(900, 520);
    const QLineEdit* head = form.addText("head", Text::tr("A confirmation's head (optional)"));
    form.checks.emplace_back([&] {
        return textOf(head).empty() || desk::headIn(textOf(head))
                   ? QString()
                   : Text::tr("A head is a number, a colon and 64 digits and letters.");
    });
    auto* verdict = new Badge(Badge::Style::Banner, "verdict");
    auto* faults = new GridView("faults", Text::tr("Faults"));
    form.fields->addRow(verdict);
    form.fields->addRow(faults);
    form.runUntilClosed([&] {
        std::vector<ChainHead> heads;
        if (const std::optional<ChainHead> given = desk::headIn(textOf(head)))
            heads.push_back(*given);
        const auto verify = [&](desk::Desk& own, desk::Progress& progress) {
            return desk::verify(own, progress, heads);
        };
        return session.runLong<std::vector<desk::Fault>>(Text::tr("Verify the book"), verify)
            .map([&](const std::vector<desk::Fault>& found) {
                verdict->say(verdictOn(found));
                faults->setGrid(faultsGrid(found));
            });
    });
}

void backUpNow(Session& session)
{
    const auto made = session.runLong<desk::Backup>(
        Text::tr("Backing up…"), [](desk::Desk& own, desk::Progress& progress) { return desk::backUp(own, progress); });
    if (succeeded(session.window, made))
        report(session, *made);
}

void backUpIfDue(Session& session)
{
    if (!session.desk.may(desk::Right::Operate) && !session.desk.may(desk::Right::Administer))
        return;
    const auto made = session.runLong<std::optional<desk::Backup>>(Text::tr("Backing up…"), desk::backUpIfDue);
    if (!made && made.error().why != desk::Why::Cancelled)
        tell(session.window, Text::tr("Today's backup could not be made.") + '\n' + describe(made.error()));
    else if (made && *made)
        report(session, **made);
}

void editSettings(Session& session)
{
    const desk::Settings before = desk::settings(session.desk).value_or(desk::Settings());
    Form form(session.window, Text::tr("Settings"), Text::tr("Save"));
    auto* minutes = new QSpinBox;
    minutes->setObjectName("idleMinutes");
    minutes->setRange(1, desk::longestIdleMinutes);
    minutes->setValue(before.idleMinutes);
    form.fields->addRow(Text::tr("Minutes until an idle window locks"), minutes);
    std::array<QTimeEdit*, 4> hours{};
    for (std::size_t place = 0; place < hours.size(); ++place) {
        hours.at(place) = new QTimeEdit(QTime(0, 0).addSecs(static_cast<int>(before.hours.at(place).count())));
        hours.at(place)->setObjectName(QString("hours%1").arg(place));
        hours.at(place)->setDisplayFormat("HH:mm");
        QObject::connect(hours.at(place), &QTimeEdit::timeChanged, &form, [&] { form.recheck(); });
    }
    form.fields->addRow(Text::tr("Working hours"),
                        across({hours[0], plainLabel("–"), hours[1], nullptr, hours[2], plainLabel("–"), hours[3]}));
    instructions::WorkingHours chosen{};
    form.checks.emplace_back([&] {
        std::ranges::transform(hours, chosen.begin(),
                               [](const QTimeEdit* field) { return TimeOfDay(QTime(0, 0).secsTo(field->time())); });
        return std::ranges::is_sorted(chosen) ? QString() : Text::tr("The four times must be in order.");
    });
    QLineEdit* folder = form.addPath("backupFolder", Text::tr("Backup folder"),
                                     [&] { return chooseFolder(&form, Text::tr("Backup folder")); });
    folder->setText(before.backupFolder);
    folder->setPlaceholderText(Text::tr("Best on another disk"));
    if (form.run([&] {
            return desk::changeSettings(session.desk, {minutes->value(), folder->text().trimmed(), chosen}, before);
        }))
        emit session.changed(Text::tr("Settings changed"));
}

void editServerAccount(Session& session, const std::optional<ServerAccount>& account)
{
    const ServerAccount before = account.value_or(ServerAccount());
    Form form(session.window, Text::tr("Server account"), Text::tr("Save"),
              Text::tr("The server's administrator creates the account. The custodian's may add records and cannot "
                       "rewrite them. A manager's sees only what we have shared with that manager."));
    QLineEdit* name = form.addText("name", Text::tr("Server account"), shown(before.name));
    name->setEnabled(!account);
    form.require(name);
    QComboBox* user =
        form.addChoice("manager", Text::tr("Used by"), QStringList{Text::tr("Custodian")} + managersIn(session));
    user->setCurrentText(shown(before.manager));
    QComboBox* status = form.addChoice("status", Text::tr("Status"), {Text::tr("Active"), Text::tr("Disabled")});
    status->setCurrentIndex(before.active ? 0 : 1);
    if (form.run([&] {
            return desk::admitAccount(session.desk,
                                      {textOf(name), user->currentIndex() == 0 ? "" : user->currentText().toStdString(),
                                       status->currentIndex() == 0},
                                      account);
        }))
        emit session.changed(Text::tr("Server account changed"));
}

void proveDay(Session& session)
{
    const desk::Result<desk::DayProof> proof = desk::proveDay(session.desk, session.fund, session.day);
    if (!succeeded(session.window, proof))
        return;
    showProof(session.window, *proof, [&](QWidget* dialog) {
        const QString name = shown(session.fund + '-' + session.day.compact() + '-') + Text::tr("Evidence pack");
        if (const QString path = chooseNewFile(dialog, name, "zip"); !path.isEmpty()) {
            const bool isSaved = succeeded(
                dialog,
                desk::evidencePack(session.desk, session.fund, session.day).and_then([&](const std::string& pack) {
                    return desk::saveFile(path, pack);
                }));
            if (isSaved)
                emit session.changed(Text::tr("Saved to %1").arg(path));
        }
    });
}

void checkEvidencePack(QWidget* parent)
{
    const QString path = chooseFile(parent, Text::tr("Evidence pack"), "*.zip");
    if (path.isEmpty())
        return;
    if (const desk::Result<desk::DayProof> proof = desk::checkPack(path); succeeded(parent, proof))
        showProof(parent, *proof, {});
}

} // namespace tuoguan
