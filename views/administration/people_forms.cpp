#include "views/administration/people_forms.h"

#include "models/desk/funds.h"
#include "models/desk/people.h"
#include "models/tables/wording/problems.h"
#include "models/tables/wording/standing.h"
#include "views/widgets/form.h"

#include <QListWidget>

namespace tuoguan {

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

bool askToLogIn(Session& session)
{
    desk::Desk& desk = session.desk;
    Form form(session.window, Text::tr("Log in"), Text::tr("Log in"), shown(desk.custodian()) + '\n' + desk.path());
    QLineEdit* login = form.addText("login", Text::tr("Login"));
    QLineEdit* password = form.addPassword("password", Text::tr("Password"));
    const bool isIn = form.run([&] {
        desk::Result<> entered = desk.logIn(textOf(login), textOf(password));
        password->clear();
        return entered;
    });
    if (isIn && desk.user()->mustChangePassword && !changeOwnPassword(session))
        desk.logOut();
    return desk.user().has_value();
}

bool changeOwnPassword(Session& session)
{
    Form form(session.window, Text::tr("Change password"), Text::tr("Save"),
              session.desk.user()->mustChangePassword ? describe(desk::Refusal{desk::Why::MustChangePassword})
                                                      : QString());
    const QLineEdit* current = form.addPassword("current", Text::tr("Present password"));
    const QLineEdit* password = addNewPassword(form, true);
    return form.run([&] { return session.desk.changePassword(textOf(current), textOf(password)); });
}

void editUser(Session& session, const std::optional<User>& user)
{
    const User before = user.value_or(User());
    Form form(session.window, user ? Text::tr("Change a user") : Text::tr("Add a user"), Text::tr("Save"));
    QLineEdit* login = form.addText("login", Text::tr("Login"), shown(before.login));
    login->setEnabled(!user);
    QLineEdit* name = form.addText("name", Text::tr("Full name"), shown(before.name));
    QComboBox* role = form.addChoice("role", Text::tr("Role"),
                                     {nameOf(Role::Officer), nameOf(Role::Supervisor), nameOf(Role::Liaison),
                                      nameOf(Role::Administrator), nameOf(Role::Auditor)});
    role->setCurrentIndex(static_cast<int>(before.role));
    QComboBox* manager = form.addChoice("manager", Text::tr("Manager"), managersIn(session));
    manager->setCurrentText(shown(before.manager));
    auto* funds = new QListWidget;
    funds->setObjectName("funds");
    funds->setMaximumHeight(140);
    for (const Fund& fund : desk::funds(session.desk).value_or(std::vector<Fund>()))
        (new QListWidgetItem(shown(fund.code + ' ' + fund.name), funds))
            ->setCheckState(before.funds.contains(fund.code) ? Qt::Checked : Qt::Unchecked);
    form.fields->addRow(Text::tr("Only these funds\n(none ticked: all)"), funds);
    QComboBox* status = form.addChoice("status", Text::tr("Status"), {Text::tr("Active"), Text::tr("Disabled")});
    status->setCurrentIndex(before.active ? 0 : 1);
    const auto isLiaison = [&] { return static_cast<Role>(role->currentIndex()) == Role::Liaison; };
    form.checks.emplace_back([&] {
        manager->setEnabled(isLiaison());
        funds->setEnabled(static_cast<Role>(role->currentIndex()) != Role::Administrator);
        return isLiaison() && manager->count() == 0
                   ? Text::tr("A liaison belongs to a manager: take on one of its funds first.")
                   : QString();
    });
    form.require(login);
    form.require(name);
    const QLineEdit* password = addNewPassword(form, !user);
    form.fields->addRow({}, plainLabel(Text::tr("They must choose their own when they next log in."), "hint"));
    if (form.run([&] {
            User after{textOf(login), textOf(name), static_cast<Role>(role->currentIndex()),
                       isLiaison() ? manager->currentText().toStdString() : "", status->currentIndex() == 0};
            after.revision = before.revision;
            for (int row = 0; row < funds->count(); ++row) {
                if (funds->item(row)->checkState() == Qt::Checked)
                    after.funds.insert(funds->item(row)->text().section(' ', 0, 0).toStdString());
            }
            return (user ? desk::changeUser : desk::addUser)(session.desk, after, textOf(password));
        }))
        emit session.changed(user ? Text::tr("User changed") : Text::tr("User added"));
}

} // namespace tuoguan
