#include "models/desk/disk.h"
#include "models/tables/desk_grids.h"
#include "views/books/drill.h"
#include "views/list_screens.h"
#include "views/today/day_actions.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {
namespace {

class FilesScreen : public Screen
{
public:
    explicit FilesScreen(Session& session) : Screen(session)
    {
        m_layout->addLayout(
            across({plainLabel(Text::tr("Files"), "title"), nullptr, m_withdraw,
                    button("blankTables", Text::tr("Save blank tables…"), [this] { saveBlankTables(); }),
                    command("importFolder", Text::tr("Import a folder…"), [&] { importChosenFolder(session); }),
                    primary(command("importFiles", Text::tr("Import files…"), [&] { importChosenFiles(session); }))}));
        m_layout->addWidget(m_list, 1);
        setFocusProxy(m_list);
        connect(m_list, &GridView::opened, this,
                [this](std::size_t line) { showSource(m_session, this, m_list->grid().lines.at(line).source); });
        connect(m_list, &GridView::selectionChanged, this, [this] {
            const std::vector<StoredFile> chosen = m_list->selectedOf(m_files);
            m_withdraw->setEnabled(chosen.size() == 1 && !chosen[0].withdrawn);
        });
    }

    void refresh() override
    {
        m_files = got(desk::files(m_session.desk));
        m_list->setGrid(
            filesGrid(m_files),
            Text::tr(
                "Drop the day's files, or their folder, on this window: prices, trades and the managers' tables."));
    }

private:
    void withdraw()
    {
        const StoredFile file = m_list->selectedOf(m_files).at(0);
        if (withReason(
                this, Text::tr("Withdraw"),
                Text::tr("%1 stays in the book, but its rows stop counting, and the days that used them are run again.")
                    .arg(shown(file.name)),
                [&](const std::string& reason) { return desk::withdrawFile(m_session.desk, file.id, reason); }))
            emit m_session.changed(Text::tr("File withdrawn"));
    }

    void saveBlankTables()
    {
        const QString folder = chooseFolder(this, Text::tr("Save as"));
        if (!folder.isEmpty() && succeeded(this, desk::saveBlankTables(folder)))
            emit m_session.changed(Text::tr("Saved to %1").arg(folder));
    }

    std::vector<StoredFile> m_files;
    GridView* m_list = new GridView("files", Text::tr("Files"));
    QPushButton* m_withdraw = command("withdraw", Text::tr("Withdraw…"), [this] { withdraw(); });
};

} // namespace

Screen* makeFilesScreen(Session& session)
{
    return new FilesScreen(session);
}

} // namespace tuoguan
