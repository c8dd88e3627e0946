#include "views/book/book_forms.h"

#include "models/desk/backups.h"
#include "models/desk/people.h"
#include "views/administration/people_forms.h"
#include "views/book/address_fields.h"
#include "views/book/keychain.h"

namespace tuoguan {
namespace {

using Places = AddressFields::Places;

std::optional<desk::Desk> runToBook(Form& form, const AddressFields& place,
                                    const std::function<desk::Result<desk::Desk>()>& act)
{
    std::optional<desk::Desk> book;
    if (form.run([&] { return act().map([&](desk::Desk&& opened) { book = std::move(opened); }); }))
        place.rememberPassword();
    return book;
}

} // namespace

std::optional<desk::Desk> askForNewBook(QWidget* parent)
{
    Form form(parent, Text::tr("New book"), Text::tr("Create"),
              Text::tr("A new book starts empty, with one administrator. The administrator adds the officers and "
                       "supervisors, and does not keep books or sign."));
    const AddressFields place(form, Places::FileOrServer, usualBookPath("tuoguan"));
    QLineEdit* custodian = form.addText("custodian", Text::tr("Custodian's name"));
    QLineEdit* login = form.addText("login", Text::tr("Administrator's login"));
    QLineEdit* name = form.addText("name", Text::tr("Full name"));
    for (QLineEdit* field : {custodian, login, name})
        form.require(field);
    const QLineEdit* password = addNewPassword(form, true);
    return runToBook(form, place, [&] {
        return desk::startBook(place.address(), textOf(custodian), {textOf(login), textOf(name)}, textOf(password));
    });
}

std::optional<desk::Desk> askForServer(QWidget* parent, const store::Address& last, const QString& trouble)
{
    Form form(parent, Text::tr("Connect to a server"), Text::tr("Connect"),
              trouble.isEmpty() ? Text::tr("This is the computer's account on the server. You log in as yourself next.")
                                : trouble);
    const AddressFields place(form, Places::DesksServer, last);
    if (!last.account.isEmpty())
        form.findChild<QWidget*>("serverPassword")->setFocus();
    return runToBook(form, place, [&] { return desk::Desk::open(place.address()); });
}

std::optional<desk::Desk> openWithDialogs(QWidget* parent, store::Address address)
{
    if (address.file.endsWith(desk::backupSuffix))
        return askToRestore(parent, address.file);
    if (address.isServer() && address.password.isEmpty())
        address.password = passwordInKeychain(address);
    desk::Result<desk::Desk> opened = desk::Desk::open(address);
    if (!opened && address.isServer())
        return askForServer(parent, address, address.password.isEmpty() ? QString() : describe(opened.error()));
    return succeeded(parent, opened) ? std::optional(std::move(*opened)) : std::nullopt;
}

std::optional<desk::Desk> askToRestore(QWidget* parent, const QString& backup)
{
    const QString verb = Text::tr("Restore");
    Form form(parent, Text::tr("Restore a backup"), verb,
              Text::tr("The backup is checked and copied into a new file or an empty database. Nothing is overwritten. "
                       "Work done after the backup is not in it."));
    QLineEdit* file = form.addPath("backup", Text::tr("Backup"),
                                   [&] { return chooseFile(&form, Text::tr("Backup"), '*' + desk::backupSuffix); });
    file->setText(backup);
    form.require(file);
    const AddressFields place(form, Places::FileOrServer, usualBookPath("tuoguan-restored"));
    const auto restore = [&](desk::OnFaults onFaults) {
        desk::Result<> done;
        runLong(&form, verb, [&, from = file->text(), to = place.address()](desk::Progress& progress) {
            done = desk::restore(from, to, progress, onFaults);
        });
        return done;
    };
    std::optional<desk::Desk> restored = runToBook(form, place, [&] {
        desk::Result<> done = restore(desk::OnFaults::Refuse);
        if (!done && done.error().why == desk::Why::BackupHasFaults &&
            confirm(&form, Text::tr("Restore it all the same"), describe(done.error())))
            done = restore(desk::OnFaults::Restore);
        return done.and_then([&] { return desk::Desk::open(place.address()); });
    });
    if (restored)
        tell(parent, Text::tr("Restored to %1. Log in with the password that you had then.").arg(restored->path()));
    return restored;
}

std::optional<desk::Desk> askToMove(Session& session)
{
    Form form(session.window, Text::tr("Move to a server"), Text::tr("Move"),
              Text::tr("Give an empty database and the account that owns it. Every row is copied and compared, and "
                       "this book then takes no more work."));
    const AddressFields place(form, Places::Server, {});
    std::int64_t rows = 0;
    std::optional<desk::Desk> moved = runToBook(form, place, [&] {
        return session
            .runLong<std::int64_t>(Text::tr("Move to a server"),
                                   [to = place.address()](desk::Desk& own, desk::Progress& progress) {
                                       return desk::moveBook(own, to, progress);
                                   })
            .and_then([&](std::int64_t copied) {
                rows = copied;
                return desk::Desk::open(place.address());
            });
    });
    if (moved)
        tell(session.window, Text::tr("Rows copied and found equal: %1.").arg(rows));
    return moved;
}

} // namespace tuoguan
