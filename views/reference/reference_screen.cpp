#include "models/tables/limit_grids.h"
#include "views/books/drill.h"
#include "views/list_screens.h"
#include "views/reference/reference_forms.h"
#include "views/today/day_actions.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {
namespace {

class ReferenceScreen : public Screen
{
public:
    explicit ReferenceScreen(Session& session) : Screen(session)
    {
        m_layout->addLayout(
            across({plainLabel(Text::tr("Reference data"), "title"), nullptr,
                    command("importFiles", Text::tr("Import files…"), [&] { importChosenFiles(session); }), m_add}));
        m_layout->addWidget(m_waiting);
        m_layout->addWidget(m_tabs, 1);
        m_tabs->setObjectName("tabs");
        for (const auto& [name, title] :
             {std::pair("facts", Text::tr("Issuers, ratings and sizes")), std::pair("lists", Text::tr("Lists")),
              std::pair("periods", Text::tr("Open periods")), std::pair("consents", Text::tr("Our consents"))}) {
            GridView* grid = m_grids.emplace_back(new GridView(name, title));
            m_tabs->addTab(grid, title);
            connect(grid, &GridView::opened, this, [this, grid](std::size_t line) {
                showSource(m_session, this, grid->grid().lines.at(line).source);
            });
        }
        m_tabs->setCornerWidget(plainLabel(
            Text::tr("A later entry takes over from its date. A mistake is revoked under Approvals."), "hint"));
        setFocusProxy(m_tabs);
    }

    void refresh() override
    {
        m_waiting->say(waitingNote(m_session, ApprovalKind::ReferenceData));
        m_known = got(desk::referenceView(m_session.desk));
        std::array<limits::Records, 4> byTab;
        for (const Approval& approved : m_known.approvals) {
            std::ranges::copy(approved.records.facts, std::back_inserter(byTab[0].facts));
            std::ranges::copy(approved.records.lists, std::back_inserter(byTab[1].lists));
            std::ranges::copy(approved.records.periods, std::back_inserter(byTab[2].periods));
            std::ranges::copy(approved.records.consents, std::back_inserter(byTab[3].consents));
        }
        for (std::size_t tab = 0; tab < byTab.size(); ++tab)
            m_grids[tab]->setGrid(recordsGrid(byTab.at(tab), m_known.listsFrom),
                                  Text::tr("Nothing has been approved yet. Add an entry, or import a table."));
    }

private:
    void add()
    {
        switch (m_tabs->currentIndex()) {
        case 0: return requestFact(m_session, desk::ReferenceView(m_known));
        case 1: return requestList(m_session, desk::ReferenceView(m_known));
        case 2: return requestPeriod(m_session);
        default: return requestConsent(m_session, desk::ReferenceView(m_known));
        }
    }

    desk::ReferenceView m_known;
    Badge* m_waiting = new Badge(Badge::Style::Banner, "waiting");
    QTabWidget* m_tabs = new QTabWidget;
    std::vector<GridView*> m_grids;
    QPushButton* m_add = primary(command("add", Text::tr("Add…"), [this] { add(); }));
};

} // namespace

Screen* makeReferenceScreen(Session& session)
{
    return new ReferenceScreen(session);
}

} // namespace tuoguan
