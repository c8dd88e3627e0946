#include "models/desk/calendars.h"
#include "models/desk/disk.h"
#include "models/desk/people.h"
#include "models/tables/desk_grids.h"
#include "models/tables/wording/standing.h"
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
        const bool administers = session.desk.may(desk::Right::Administer);
        QPushButton* add = primary(button("addUser", Text::tr("Add a user…"), [&] { editUser(session, {}); }));
        QPushButton* change = button("changeUser", Text::tr("Change…"), [this] { changeUser(); });
        QPushButton* import = primary(button("importYear", Text::tr("Import a year…"), [this] { importYear(); }));
        for (QPushButton* command : {add, change, import})
            command->setEnabled(administers);
        if (administers)
            connect(m_userList, &GridView::opened, this, [this] { changeUser(); });

        m_tabs->setObjectName("tabs");
        addTab(Text::tr("Users"), m_userList, across({add, change, nullptr}));
        addTab(
            Text::tr("Calendar"), m_years,
            across({import, button("saveYear", Text::tr("Save a year to edit…"), [this] { saveYear(); }),
                    plainLabel(
                        Text::tr("Saves the selected year, or else the next one, with 1 for a trading or working day."),
                        "hint"),
                    nullptr}));
        addTab(Text::tr("Audit trail"), m_audit,
               across({button("verify", Text::tr("Verify the book"), [this] { verify(); }), nullptr}));
        m_layout->addWidget(plainLabel(Text::tr("Administration"), "title"));
        m_layout->addWidget(m_next);
        m_layout->addWidget(m_tabs, 1);
        setFocusProxy(m_tabs);
    }

    void refresh() override
    {
        m_users = got(desk::users(m_session.desk));
        m_calendar = got(desk::calendar(m_session.desk));
        m_userList->setGrid(usersGrid(m_users));
        m_years->setGrid(calendarGrid(m_calendar));
        m_audit->setGrid(auditGrid(got(desk::auditTrail(m_session.desk))));
        const auto has = [this](Role role) { return std::ranges::count(m_users, role, &User::role) > 0; };
        const bool isStaffed = has(Role::Officer) && has(Role::Supervisor);
        m_next->say(
            {isStaffed
                 ? QString()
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

    void verify()
    {
        const auto faults = m_session.runLong<std::vector<desk::Fault>>(Text::tr("Verify the book"), desk::verify);
        if (!succeeded(this, faults))
            return;
        QStringList lines;
        for (const desk::Fault& fault : *faults)
            lines << describe(fault);
        tell(this, lines.isEmpty()
                       ? Text::tr("The audit chain is whole, and every stored file, day and sign-off agrees with it.")
                       : lines.mid(0, 20).join('\n'));
    }

    std::vector<User> m_users;
    Calendar m_calendar;
    Badge* m_next = new Badge(Badge::Style::Banner, "nextStep");
    QTabWidget* m_tabs = new QTabWidget;
    GridView* m_userList = new GridView("users", Text::tr("Users"));
    GridView* m_years = new GridView("years", Text::tr("Calendar"));
    GridView* m_audit = new GridView("audit", Text::tr("Audit trail"));
};

} // namespace

Screen* makeAdministrationScreen(Session& session)
{
    return new AdministrationScreen(session);
}

} // namespace tuoguan
