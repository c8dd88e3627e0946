#include "models/tables/instruction_grids.h"
#include "models/tables/wording/instruction_words.h"
#include "views/instructions/instruction_dialogs.h"
#include "views/list_screens.h"
#include "views/safekeeping/fund_tabs_screen.h"
#include "views/today/day_actions.h"

#include <QApplication>
#include <QTimer>

namespace tuoguan {
namespace {

class InstructionsScreen : public FundTabsScreen
{
public:
    explicit InstructionsScreen(Session& session) : FundTabsScreen(session, Text::tr("Instructions"))
    {
        QPushButton* fresh =
            primary(command("typeInstruction", Text::tr("Type an instruction") + "…", [this] { type(); }));
        fresh->setShortcut(Qt::Key_F2);
        fresh->setToolTip("F2");
        m_bar->addWidget(command("importFiles", Text::tr("Import files…"), [&] { importChosenFiles(session); }));
        m_bar->addWidget(m_export);
        m_bar->addWidget(fresh);
        QWidget* queue = pageOf(nullptr, {m_list});
        queue->layout()->addWidget(m_detail);
        addTab(queue, Text::tr("Queue"), [this] {
            m_lines =
                got(desk::screenInstructions(m_session.desk, {}, std::min(m_session.day, m_session.desk.today())));
            sortAsQueue(m_lines);
            showQueue();
        });
        addFilings(
            "authorisations",
            [&] {
                return instructions::Authorisation{.statedFrom = session.desk.moment(),
                                                   .confirmed = session.desk.moment()};
            },
            Text::tr("It takes effect at the later of its stated time and our confirmation. For a change or a "
                     "revocation, add a new one for the same sender."));
        addFilings(
            "payees", [&] { return safekeeping::Payee{.notified = session.desk.today()}; },
            Text::tr("Fees and the registrar's money are paid only to the account on file. No fund pays a blocked "
                     "account."));
        setFocusProxy(m_list);

        connect(m_list, &GridView::selectionChanged, this, [this] { showChosen(); });
        connect(m_list, &GridView::opened, this,
                [this](std::size_t line) { showInstruction(m_session, m_lines.at(line).instruction.serial); });
        auto* clock = new QTimer(this);
        connect(clock, &QTimer::timeout, this, [this] {
            if (m_list->isVisible() && QApplication::activeModalWidget() == nullptr)
                showQueue();
        });
        clock->start(std::chrono::seconds(30));
    }

    void refresh() override
    {
        const bool isQueue = m_tabs->currentIndex() == 0;
        m_fund->setVisible(!isQueue);
        m_export->setVisible(isQueue);
        FundTabsScreen::refresh();
    }

private:
    void showQueue()
    {
        m_list->setGrid(instructionsGrid(m_lines, m_session.desk.moment()),
                        Text::tr("No instruction is in hand. Type one, or import a table of them."));
        m_export->setEnabled(!released().empty());
        showChosen();
    }

    void showChosen()
    {
        const std::vector<std::size_t> chosen = m_list->selectedLines();
        m_detail->say(chosen.size() == 1 && chosen[0] < m_lines.size() ? summaryOf(m_lines[chosen[0]]) : GridCell());
    }

    /// Those that are selected, or else all that are due.
    [[nodiscard]] std::vector<desk::InstructionLine> released() const
    {
        const auto isReleased = [](const desk::InstructionLine& one) {
            return one.instruction.handling.standing == instructions::Standing::Released;
        };
        std::vector<desk::InstructionLine> lines;
        std::ranges::copy_if(m_list->selectedOf(m_lines), std::back_inserter(lines), isReleased);
        if (lines.empty())
            std::ranges::copy_if(m_lines, std::back_inserter(lines), isReleased);
        return lines;
    }

    void type()
    {
        if (const std::optional<std::int64_t> serial = askForInstruction(m_session, m_session.window))
            showInstruction(m_session, *serial);
    }

    std::vector<desk::InstructionLine> m_lines;
    GridView* m_list = new GridView("instructions", Text::tr("Instructions"));
    Badge* m_detail = new Badge(Badge::Style::Banner, "detail");
    QPushButton* m_export = command("exportBatch", nameOf(instructions::Step::Send) + "…",
                                    [this] { exportBatch(m_session, m_session.window, released()); });
};

class LiaisonInstructions : public Screen
{
public:
    explicit LiaisonInstructions(Session& session) : Screen(session)
    {
        m_layout->addLayout(
            across({plainLabel(Text::tr("Instructions"), "title"),
                    plainLabel(Text::tr("Those that are open, and those of the last month"), "hint"), nullptr}));
        m_layout->addWidget(m_list, 1);
        m_layout->addWidget(m_detail);
        setFocusProxy(m_list);
        connect(m_list, &GridView::selectionChanged, this, [this] {
            const std::vector<Grid::Line> chosen = m_list->selectedOf(m_list->grid().lines);
            m_detail->say(chosen.size() == 1 ? chosen[0].cells.back() : GridCell());
        });
    }

    void refresh() override
    {
        auto lines = got(desk::screenInstructions(m_session.desk, {},
                                                  std::min(m_session.day, m_session.desk.today()).plusMonths(-1)));
        std::ranges::stable_sort(lines, std::greater(),
                                 [](const desk::InstructionLine& one) { return one.instruction.received; });
        m_list->setGrid(sentInstructionsGrid(lines), Text::tr("The custodian has no instruction of yours in hand."));
    }

private:
    GridView* m_list = new GridView("instructions", Text::tr("Instructions"));
    Badge* m_detail = new Badge(Badge::Style::Banner, "detail");
};

} // namespace

Screen* makeInstructionsScreen(Session& session)
{
    if (session.desk.may(desk::Right::Read))
        return new InstructionsScreen(session);
    return new LiaisonInstructions(session);
}

} // namespace tuoguan
