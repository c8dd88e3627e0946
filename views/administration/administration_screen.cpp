#include "models/desk/calendars.h"
#include "models/desk/disk.h"
#include "models/desk/people.h"
#include "models/tables/desk_grids.h"
#include "models/tables/keeping_grids.h"
#include "models/tables/wording/standing.h"
#include "views/administration/keeping_dialogs.h"
#include "views/administration/people_forms.h"
#include "views/list_screens.h"
#include "views/widgets/grid_view.h"

#include <QTabWidget>

namespace tuoguan {
namespace {

class AdministrationScreen : public Screen
{
public:
    explicit AdministrationScreen(Session& session) : Screen(session)
    {
        const auto own = [this](const char* name, const QString& text, const std::function<void()>& act) {
            return command(name, text, act, desk::Right::Administer);
        };
        QPushButton* change = own("changeUser", Text::tr("Change…"), [this] { changeUser(); });
        QPushButton* import = primary(own("importYear", Text::tr("Import a year…"), [this] { importYear(); }));
        connect(m_userList, &GridView::opened, change, &QPushButton::click);

        m_tabs->setObjectName("tabs");
        addTab(Text::tr("Users"), m_userList,
               across({primary(own("addUser", Text::tr("Add a user…"), [&] { editUser(session, {}); })), change,
                       own("unlock", Text::tr("Unlock"), [this] { unlock(); }), nullptr}));
        addTab(
            Text::tr("Calendar"), m_years,
            across({import, button("saveYear", Text::tr("Save a year to edit…"), [this] { saveYear(); }),
                    plainLabel(
                        Text::tr("Saves the selected year, or else the next one, with 1 for a trading or working day."),
                        "hint"),
                    nullptr}));
        addTab(Text::tr("Audit trail"), m_audit,
               across({primary(button("verify", Text::tr("Verify the book") + "…", [&] { verifyBook(session); })),
                       nullptr, m_head}));
        addTab(Text::tr("Backups"), m_backupList,
               across({primary(own("backUp", Text::tr("Back up now"), [&] { backUpNow(session); })),
                       own("restore", Text::tr("Restore a backup") + "…", [this] { restore(); }), m_folder, nullptr}));
        QPushButton* move = own("move", Text::tr("Move to a server") + "…", [&] { emit session.moveWanted(); });
        if (session.desk.address().isServer()) {
            QPushButton* changeAccount = own("changeAccount", Text::tr("Change…"), [this] {
                for (const ServerAccount& chosen : m_accountList->selectedOf(m_accounts))
                    editServerAccount(m_session, chosen);
            });
            addTab(Text::tr("Server accounts"), m_accountList = new GridView("accounts", Text::tr("Server accounts")),
                   across({primary(own("addAccount", Text::tr("Add…"), [&] { editServerAccount(session, {}); })),
                           changeAccount, nullptr}));
            connect(m_accountList, &GridView::opened, changeAccount, &QPushButton::click);
        }
        m_layout->addLayout(across({plainLabel(Text::tr("Administration"), "title"), nullptr, move,
                                    own("settings", Text::tr("Settings") + "…", [&] { editSettings(session); })}));
        move->setVisible(m_accountList == nullptr && session.desk.kind() == desk::BookKind::Real);
        m_head->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_layout->addWidget(m_next);
        m_layout->addWidget(m_tabs, 1);
        setFocusProxy(m_tabs);
    }

    void refresh() override
    {
        m_users = got(desk::users(m_session.desk));
        m_calendar = got(desk::calendar(m_session.desk));
        m_userList->setGrid(usersGrid(m_users, m_session.desk.now()));
        m_backups = got(desk::backups(m_session.desk));
        m_backupList->setGrid(backupsGrid(m_backups.newestFirst),
                              Text::tr("A real book is backed up at the first login of each day."));
        m_folder->setText(m_backups.folder);
        m_head->setText(
            Text::tr("%1: %2").arg(Text::tr("Head of the audit chain"), shown(got(m_session.desk.head()).text())));
        if (m_accountList != nullptr)
            m_accountList->setGrid(
                accountsGrid(m_accounts = got(desk::serverAccounts(m_session.desk))),
                Text::tr("Only the owner's account can connect. Add one for the desks, and one for each manager."));
        m_years->setGrid(calendarGrid(m_calendar));
        m_audit->setGrid(auditGrid(got(desk::auditTrail(m_session.desk))));
        const auto has = [this](Role role) { return std::ranges::count(m_users, role, &User::role) > 0; };
        const bool isStaffed = has(Role::Officer) && has(Role::Supervisor);
        const bool lacksFolder = m_accountList != nullptr && got(desk::settings(m_session.desk)).backupFolder.isEmpty();
        m_next->say(
            {isStaffed
                 ? (lacksFolder ? Text::tr("Until a backup folder is set, this book is backed up only when an "
                                           "administrator logs in.")
                                : QString())
                 : Text::tr(
                       "Add an officer and a supervisor. Then choose Switch user, and take on a fund as the officer."),
             Tone::Waiting});
    }

private:
    void addTab(const QString& title, GridView* grid, QHBoxLayout* commands)
    {
        auto* page = new QWidget;
        auto* layout = new QVBoxLayout(page);
        layout->setContentsMargins({});
        layout->addLayout(commands);
        layout->addWidget(grid);
        m_tabs->addTab(page, title);
    }

    void changeUser()
    {
        if (const std::vector<User> chosen = m_userList->selectedOf(m_users); !chosen.empty())
            editUser(m_session, chosen[0]);
    }

    void importYear()
    {
        const QString path = chooseFile(this, Text::tr("Calendar"));
        if (!path.isEmpty() && succeeded(this, desk::importCalendar(m_session.desk, path)))
            emit m_session.changed(Text::tr("File imported"));
    }

    void saveYear()
    {
        const std::vector<Grid::Line> chosen = m_years->selectedOf(m_years->grid().lines);
        const int year = chosen.empty() ? m_calendar.years().rbegin()->first + 1 : chosen[0].cells[0].text.toInt();
        const QString path = chooseNewFile(this, Text::tr("Calendar") + QString::number(year), "xlsx");
        if (!path.isEmpty() && succeeded(this, desk::saveXlsx(path, desk::calendarRows(m_calendar, year))))
            emit m_session.changed(Text::tr("Saved to %1").arg(path));
    }

    void unlock()
    {
        for (const User& chosen : m_userList->selectedOf(m_users)) {
            if (succeeded(this, desk::unlockUser(m_session.desk, chosen.login)))
                emit m_session.changed(Text::tr("User unlocked"));
        }
    }

    void restore()
    {
        const std::vector<desk::Backup> chosen = m_backupList->selectedOf(m_backups.newestFirst);
        emit m_session.restoreWanted(chosen.empty() ? QString() : chosen[0].path);
    }

    desk::Backups m_backups;
    std::vector<ServerAccount> m_accounts;
    std::vector<User> m_users;
    Calendar m_calendar;
    Badge* m_next = new Badge(Badge::Style::Banner, "nextStep");
    QTabWidget* m_tabs = new QTabWidget;
    GridView* m_userList = new GridView("users", Text::tr("Users"));
    GridView* m_backupList = new GridView("backups", Text::tr("Backups"));
    GridView* m_accountList = nullptr;
    QLabel* m_folder = plainLabel({}, "hint");
    QLabel* m_head = plainLabel({}, "hint");
    GridView* m_years = new GridView("years", Text::tr("Calendar"));
    GridView* m_audit = new GridView("audit", Text::tr("Audit trail"));
};

} // namespace

Screen* makeAdministrationScreen(Session& session)
{
    return new AdministrationScreen(session);
}

} // namespace tuoguan
