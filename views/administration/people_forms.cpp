#include "views/administration/people_forms.h"

#include "models/desk/people.h"
#include "models/tables/wording/problems.h"
#include "models/tables/wording/standing.h"
#include "views/widgets/form.h"

#include <QDir>
#include <QStandardPaths>

namespace tuoguan {
namespace {

QLineEdit* addNewPassword(Form& form, bool isNeeded)
{
    QLineEdit* password = form.addPassword("password", Text::tr("New password"));
    const QLineEdit* again = form.addPassword("passwordAgain", Text::tr("The same again"));
    if (!isNeeded)
        password->setPlaceholderText(Text::tr("Leave empty to keep it"));
    form.checks.emplace_back([=] {
        if ((isNeeded || !password->text().isEmpty()) && password->text().size() < desk::shortestPassword)
            return describe(desk::Refusal{desk::Why::WeakPassword});
        return password->text() == again->text() ? QString() : Text::tr("The two passwords are not the same.");
    });
    return password;
}

} // namespace

std::optional<desk::Desk> askForNewBook(QWidget* parent)
{
    Form form(parent, Text::tr("New book"), Text::tr("Create"),
              Text::tr("A new book starts empty, with one administrator. The administrator adds the officers and "
                       "supervisors, and does not keep books or sign."));
    QLineEdit* path =
        form.addPath("path", Text::tr("Book file"), [&] { return chooseNewFile(&form, "tuoguan", "tgbook"); });
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    path->setText((documents.exists() ? documents : QDir::home()).filePath("tuoguan.tgbook"));
    QLineEdit* custodian = form.addText("custodian", Text::tr("Custodian's name"));
    QLineEdit* login = form.addText("login", Text::tr("Administrator's login"));
    QLineEdit* name = form.addText("name", Text::tr("Full name"));
    for (QLineEdit* field : {path, custodian, login, name})
        form.require(field);
    const QLineEdit* password = addNewPassword(form, true);
    std::optional<desk::Desk> made;
    form.run([&] {
        return desk::startBook(path->text(), textOf(custodian), {textOf(login), textOf(name)}, textOf(password))
            .map([&](desk::Desk&& desk) { made = std::move(desk); });
    });
    return made;
}

bool askToLogIn(QWidget* parent, desk::Desk& desk)
{
    Form form(parent, Text::tr("Log in"), Text::tr("Log in"),
              shown(desk.custodian()) + '\n' + QDir::toNativeSeparators(desk.path()));
    QLineEdit* login = form.addText("login", Text::tr("Login"));
    QLineEdit* password = form.addPassword("password", Text::tr("Password"));
    return form.run([&] {
        desk::Result<> entered = desk.logIn(textOf(login), textOf(password));
        password->clear();
        return entered;
    });
}

void changeOwnPassword(Session& session)
{
    Form form(session.window, Text::tr("Change password"), Text::tr("Save"));
    const QLineEdit* current = form.addPassword("current", Text::tr("Present password"));
    const QLineEdit* password = addNewPassword(form, true);
    if (form.run([&] { return desk::changeOwnPassword(session.desk, textOf(current), textOf(password)); }))
        emit session.changed(Text::tr("Password set"));
}

void editUser(Session& session, const std::optional<User>& user)
{
    const User before = user.value_or(User());
    Form form(session.window, user ? Text::tr("Change a user") : Text::tr("Add a user"), Text::tr("Save"));
    QLineEdit* login = form.addText("login", Text::tr("Login"), shown(before.login));
    login->setEnabled(!user);
    QLineEdit* name = form.addText("name", Text::tr("Full name"), shown(before.name));
    QComboBox* role = form.addChoice(
        "role", Text::tr("Role"),
        {nameOf(Role::Officer), nameOf(Role::Supervisor), nameOf(Role::Liaison), nameOf(Role::Administrator)});
    role->setCurrentIndex(static_cast<int>(before.role));
    QComboBox* manager = form.addChoice("manager", Text::tr("Manager"), managersIn(session));
    manager->setCurrentText(shown(before.manager));
    QComboBox* status = form.addChoice("status", Text::tr("Status"), {Text::tr("Active"), Text::tr("Disabled")});
    status->setCurrentIndex(before.active ? 0 : 1);
    const auto isLiaison = [&] { return static_cast<Role>(role->currentIndex()) == Role::Liaison; };
    form.checks.emplace_back([&] {
        manager->setEnabled(isLiaison());
        return isLiaison() && manager->count() == 0
                   ? Text::tr("A liaison belongs to a manager: take on one of its funds first.")
                   : QString();
    });
    form.require(login);
    form.require(name);
    const QLineEdit* password = addNewPassword(form, !user);
    if (form.run([&] {
            const User after{textOf(login), textOf(name), static_cast<Role>(role->currentIndex()),
                             isLiaison() ? manager->currentText().toStdString() : "", status->currentIndex() == 0};
            return (user ? desk::changeUser : desk::addUser)(session.desk, after, textOf(password));
        }))
        emit session.changed(user ? Text::tr("User changed") : Text::tr("User added"));
}

} // namespace tuoguan
