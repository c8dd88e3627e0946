#include "models/tables/instruction_grids.h"
#include "views/books/drill.h"
#include "views/list_screens.h"
#include "views/today/day_actions.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {
namespace {

class InstructionsScreen : public Screen
{
public:
    explicit InstructionsScreen(Session& session) : Screen(session)
    {
        m_layout->addLayout(
            across({plainLabel(Text::tr("Instructions"), "title"),
                    plainLabel(Text::tr("Screened only: nothing is paid from here"), "hint"), nullptr,
                    primary(command("importFiles", Text::tr("Import files…"), [&] { importChosenFiles(session); }))}));
        m_layout->addWidget(m_list, 1);
        m_layout->addWidget(m_detail);
        setFocusProxy(m_list);
        connect(m_list, &GridView::selectionChanged, this, [this] {
            const std::vector<std::size_t> chosen = m_list->selectedLines();
            m_detail->say(chosen.size() == 1 ? detailOf(m_lines.at(chosen[0])) : GridCell());
        });
        connect(m_list, &GridView::opened, this,
                [this](std::size_t line) { showSource(m_session, this, m_lines.at(line).instruction.source); });
    }

    void refresh() override
    {
        m_lines = got(desk::screenInstructions(m_session.desk, {}, m_session.day));
        // The nearest cut-off first.
        std::ranges::stable_sort(m_lines, {}, [](const desk::InstructionLine& one) {
            const TimeOfDay dayEnd = std::chrono::days(1);
            return std::pair(one.instruction.payDate,
                             std::min(one.cutOff ? one.cutOff->time : dayEnd, one.instruction.payBy.value_or(dayEnd)));
        });
        m_list->setGrid(instructionsGrid(m_lines),
                        Text::tr("Import tables of instructions and authorisations to have them screened."));
    }

private:
    std::vector<desk::InstructionLine> m_lines;
    GridView* m_list = new GridView("instructions", Text::tr("Instructions"));
    Badge* m_detail = new Badge(Badge::Style::Banner, "detail");
};

} // namespace

Screen* makeInstructionsScreen(Session& session)
{
    return new InstructionsScreen(session);
}

} // namespace tuoguan
