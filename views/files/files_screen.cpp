#include "models/desk/disk.h"
#include "models/tables/desk_grids.h"
#include "models/tables/file_grids.h"
#include "views/books/drill.h"
#include "views/files/inbox_watch.h"
#include "views/files/mapping_dialog.h"
#include "views/list_screens.h"
#include "views/safekeeping/fund_tabs_screen.h"
#include "views/today/day_actions.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"

#include <QTabWidget>

namespace tuoguan {
namespace {

class FilesScreen : public Screen
{
public:
    explicit FilesScreen(Session& session) : Screen(session)
    {
        m_layout->addLayout(
            across({plainLabel(Text::tr("Files"), "title"), m_inbox, nullptr, m_watch, m_stopWatching,
                    button("blankTables", Text::tr("Save blank tables…"), [this] { saveBlankTables(); }),
                    command("importFolder", Text::tr("Import a folder…"), [&] { importChosenFolder(session); }),
                    primary(command("importFiles", Text::tr("Import files…"), [&] { importChosenFiles(session); }))}));
        m_tabs->setObjectName("tabs");
        m_tabs->addTab(pageOf(across({m_older, nullptr, m_withdraw}), {m_list}), Text::tr("Imported files"));
        m_tabs->addTab(m_expected, {});
        m_tabs->addTab(pageOf(across({nullptr, m_settle}), {m_listed}), {});
        m_tabs->addTab(pageOf(across({nullptr, m_forget,
                                      command("mapFile", Text::tr("Map a file…"), [this] { mapChosenFile(); })}),
                              {m_mappings}),
                       Text::tr("Mappings"));
        m_layout->addWidget(m_tabs, 1);
        setFocusProxy(m_list);
        for (GridView* grid : {m_list, m_listed, m_mappings}) {
            connect(grid, &GridView::opened, this, [this, grid](std::size_t line) {
                showSource(m_session, this, grid->grid().lines.at(line).source);
            });
            connect(grid, &GridView::selectionChanged, this, [this] { enableButtons(); });
        }
    }

    void refresh() override
    {
        m_files = got(desk::files(m_session.desk, m_most));
        // Ids have no gaps.
        m_older->setVisible(!m_files.empty() && m_files.front().id > static_cast<std::int64_t>(m_most));
        m_list->setGrid(filesGrid(m_files, got(desk::people(m_session.desk))),
                        Text::tr("Drop the day's files, their folder or a zip on this window: prices, clearing files, "
                                 "confirmations and the managers' tables."));
        const std::vector<desk::Expected> expected = got(desk::expectedFiles(m_session.desk, m_session.day));
        m_expected->setGrid(expectedGrid(expected), Text::tr("Nothing is expected for this day."));
        m_tabs->setTabText(
            1, Text::tr("Expected (%1 missing)").arg(std::ranges::count(expected, false, &desk::Expected::hasCome)));

        const std::vector<desk::ListedRows> listed = got(desk::listedRows(m_session.desk));
        m_holds.clear();
        for (const desk::ListedRows& one : listed)
            m_holds.insert(m_holds.end(), one.hold.problems.size(), one.hold.id);
        m_listed->setGrid(listedRowsGrid(listed),
                          Text::tr("Business in an industry file that cannot be booked from it is listed here, and "
                                   "stops its fund until you have dealt with it."));
        m_tabs->setTabText(2, Text::tr("Not booked (%1)").arg(listed.size()));

        m_known = got(desk::mappings(m_session.desk));
        m_mappings->setGrid(
            mappingsGrid(m_known),
            Text::tr(
                "Map a bank's, a broker's or a manager's table once, and its later files are read in the same way."));
        const QString folder = inboxFolderOf(m_session);
        m_inbox->setText(folder.isEmpty()
                             ? QString()
                             : Text::tr("Watching %1").arg(fontMetrics().elidedText(folder, Qt::ElideLeft, 320)));
        m_watch->setVisible(folder.isEmpty() && m_session.desk.may(desk::Right::Operate));
        m_stopWatching->setVisible(!folder.isEmpty() && m_session.desk.may(desk::Right::Operate));
        enableButtons();
    }

private:
    void enableButtons()
    {
        const std::vector<std::size_t> chosen = m_list->selectedLines();
        m_withdraw->setEnabled(chosen.size() == 1 && chosen[0] < m_files.size() && !m_files[chosen[0]].withdrawn);
        m_settle->setEnabled(!m_listed->selectedLines().empty());
        m_forget->setEnabled(m_mappings->selectedLines().size() == 1);
    }

    void withdraw(const StoredFile& file, const QString& consequence)
    {
        if (withReason(this, Text::tr("Withdraw"), consequence.arg(shown(file.name)),
                       [id = file.id, this](const std::string& reason) {
                           return desk::withdrawFile(m_session.desk, id, reason);
                       }))
            emit m_session.changed(Text::tr("File withdrawn"));
    }

    void settle()
    {
        const std::vector<std::int64_t> chosen = m_listed->selectedOf(m_holds);
        const auto settleAll = [&](const std::string& how) {
            desk::Result<> done;
            for (const std::int64_t hold : std::set(chosen.begin(), chosen.end()))
                done = done ? desk::settleListedRows(m_session.desk, hold, how) : done;
            return done;
        };
        if (withReason(this, Text::tr("Mark as dealt with"),
                       Text::tr("This covers all that the file lists for the fund, whose day-end then goes on. Say "
                                "what you have booked in its place, or why nothing need be."),
                       settleAll))
            emit m_session.changed(Text::tr("Unbooked rows dealt with"));
    }

    void mapChosenFile()
    {
        if (const QString path = chooseFile(this, Text::tr("Mapping"));
            !path.isEmpty() && mapFile(m_session, this, path))
            importPaths(m_session, {path});
    }

    void saveBlankTables()
    {
        const QString folder = chooseFolder(this, Text::tr("Save as"));
        if (!folder.isEmpty() && succeeded(this, desk::saveBlankTables(folder)))
            emit m_session.changed(Text::tr("Saved to %1").arg(folder));
    }

    std::size_t m_most = desk::filesAtOnce;
    std::vector<StoredFile> m_files;
    std::vector<std::int64_t> m_holds; // Of each line that is listed.
    std::vector<desk::StoredMapping> m_known;
    QTabWidget* m_tabs = new QTabWidget;
    QLabel* m_inbox = plainLabel({}, "hint");
    GridView* m_list = new GridView("files", Text::tr("Files"));
    GridView* m_expected = new GridView("expected", Text::tr("Expected files"));
    GridView* m_listed = new GridView("listed", Text::tr("Rows not booked"));
    GridView* m_mappings = new GridView("mappings", Text::tr("Mappings"));
    QPushButton* m_withdraw = command("withdraw", Text::tr("Withdraw…"), [this] {
        withdraw(
            m_list->selectedOf(m_files).at(0),
            Text::tr("%1 stays in the book, but its rows stop counting, and the days that used them are run again."));
    });
    QPushButton* m_older = button("older", Text::tr("Show older files"), [this] {
        m_most *= 4;
        refresh();
    });
    QPushButton* m_forget = command("forget", Text::tr("Withdraw…"), [this] {
        withdraw(m_mappings->selectedOf(m_known).at(0).file,
                 Text::tr("No more files are read by %1. Those that were stay as they are."));
    });
    QPushButton* m_settle = command("settle", Text::tr("Mark as dealt with") + "…", [this] { settle(); });
    QPushButton* m_watch = command("watch", Text::tr("Watch a folder…"), [this] {
        if (const QString folder = chooseFolder(this, Text::tr("The folder that files arrive in")); !folder.isEmpty())
            setInboxFolder(m_session, folder);
    });
    QPushButton* m_stopWatching =
        command("stopWatching", Text::tr("Stop watching"), [this] { setInboxFolder(m_session, {}); });
};

} // namespace

Screen* makeFilesScreen(Session& session)
{
    return new FilesScreen(session);
}

} // namespace tuoguan
