#include "models/desk/approvals.h"
#include "models/desk/disk.h"
#include "models/tables/instruction_grids.h"
#include "models/tables/wording/instruction_words.h"
#include "views/books/drill.h"
#include "views/instructions/instruction_dialogs.h"
#include "views/notices/notice_dialogs.h"
#include "views/review/sign_off.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"
#include "views/widgets/paper_view.h"

#include <QApplication>

namespace tuoguan {
namespace {

class InstructionDialog : public QDialog
{
public:
    InstructionDialog(Session& session, desk::InstructionCase file)
        : QDialog(session.window), m_session(session), m_file(std::move(file))
    {
        setObjectName("instruction");
        resize(1320, 700);
        auto* right = new QVBoxLayout;
        right->addWidget(m_papers, 3);
        right->addWidget(m_timeline, 2);
        auto* left = new QVBoxLayout;
        left->addWidget(m_summary);
        left->addWidget(m_elements, 1);
        auto* body = new QHBoxLayout;
        body->addLayout(left, 2);
        body->addLayout(right, 3);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(body, 1);
        layout->addLayout(m_bar);
        addCommands();

        connect(m_timeline, &GridView::opened, this, [this](std::size_t line) {
            if (const Source source = m_file.events.at(line).source; source.origin != Source::Origin::Rule)
                showSource(m_session, this, source);
        });
        connect(&session, &Session::bookGrew, this, [this] {
            if (QApplication::activeModalWidget() == this)
                reload();
        });
        fill();
    }

private:
    using Step = instructions::Step;

    [[nodiscard]] const instructions::Handling& handling() const { return m_file.line.instruction.handling; }

    void addCommands()
    {
        const auto isToDecide = [this] { return m_file.request && mayDecide(m_session, *m_file.request); };
        primary(add("release", nameOf(Step::Release) + "…", isToDecide, [this] { release(); }));
        for (const Step step : {Step::Check, Step::Send, Step::Confirm, Step::Resume, Step::Classify, Step::Attach,
                                Step::Hold, Step::Refuse, Step::Withdraw, Step::Fail}) {
            QPushButton* command = add(
                std::string(keyOf(instructions::steps, step)).c_str(), nameOf(step) + "…",
                [this, step] { return std::ranges::count(m_file.steps, step) > 0; },
                [this, step] { askForStep(m_session, this, m_file, step); });
            m_steps[step] = command;
        }
        add(
            "correct", Text::tr("Correct the typing") + "…",
            [this] { return m_file.line.instruction.mayBeRetyped() && m_session.desk.may(desk::Right::Operate); },
            [this] {
                if (const std::optional<std::int64_t> serial = askForInstruction(m_session, this, m_file.line))
                    m_file.line.instruction.serial = *serial;
            });
        add(
            "return", Text::tr("Return…"),
            [this, isToDecide] {
                return isToDecide() || (handling().standing == instructions::Standing::Checked &&
                                        m_session.desk.may(desk::Right::Operate) &&
                                        m_file.request->requested.by == m_session.desk.user()->login);
            },
            [this] { sendBack(m_session, Approval(*m_file.request)); });
        m_bar->addStretch();
        add(
            "notice", Text::tr("Its notice…"), [this] { return handling().notice != 0; },
            [this] { showNotice(m_session, handling().notice); });
        add(
            "letter", Text::tr("Letter to the manager…"), [this] { return !handling().told.empty(); },
            [this] {
                const QString name = shown(m_file.line.fund + '-' + m_file.line.instruction.id);
                if (const QString path = chooseNewFile(this, name, "pdf"); !path.isEmpty())
                    succeeded(this, desk::saveFile(path, toPdf(instructionLetter(m_file)).toStdString()));
            });
        m_bar->addWidget(button("dismiss", Text::tr("Close"), [this] { accept(); }));
    }

    QPushButton* add(const char* name, const QString& text, std::function<bool()> applies,
                     const std::function<void()>& act)
    {
        QPushButton* command = button(name, text, [this, act] {
            act();
            reload();
        });
        m_bar->addWidget(command);
        m_commands.emplace_back(command, std::move(applies));
        return command;
    }

    void release()
    {
        const instructions::Instruction& one = m_file.line.instruction;
        Form(this, nameOf(Step::Release), nameOf(Step::Release),
             Text::tr("Pay %1 from %2 to %3, account %4, on %5. It is screened once more, signed in your name and "
                      "entered in the books.")
                 .arg(shown(one.amount.value()), shown(m_file.line.fundName), shown(one.payeeName),
                      shown(one.payeeAccount), shown(m_file.line.payDay)))
            .run([this] { return desk::approve(m_session.desk, m_file.request->id); });
    }

    void reload()
    {
        m_file = desk::instructionCase(m_session.desk, m_file.line.instruction.serial).value_or(m_file);
        fill();
    }

    void fill()
    {
        setWindowTitle(shown(m_file.line.fund + ' ' + m_file.line.fundName + "  " + m_file.line.instruction.id));
        m_summary->say(summaryOf(m_file.line));
        m_elements->setGrid(elementsGrid(m_file.line));
        m_timeline->setGrid(timelineGrid(m_file));
        m_papers->showFor(m_file.line);
        for (const auto& [command, applies] : m_commands)
            command->setVisible(applies());
        const instructions::Verdict verdict = m_file.line.verdict();
        const Step next = verdict == instructions::Verdict::Refuse ? Step::Refuse
                          : verdict == instructions::Verdict::Hold ? Step::Hold
                                                                   : Step::Check;
        for (const auto& [step, command] : m_steps)
            setPrimary(command, step == next || step == Step::Send);
    }

    Session& m_session;
    desk::InstructionCase m_file;
    Badge* m_summary = new Badge(Badge::Style::Banner, "summary");
    GridView* m_elements = new GridView("elements", Text::tr("Instructions"));
    GridView* m_timeline = new GridView("timeline", Text::tr("Timeline"));
    SpecimenPair* m_papers = new SpecimenPair(m_session);
    std::map<Step, QPushButton*> m_steps;
    QHBoxLayout* m_bar = new QHBoxLayout;
    std::vector<std::pair<QPushButton*, std::function<bool()>>> m_commands;
};

} // namespace

SpecimenPair::SpecimenPair(Session& session)
    : m_scan(new PaperView(session, "scan", Text::tr("The instruction's scan"))),
      m_specimen(new PaperView(session, "specimen", Text::tr("Specimen")))
{
    setLayout(across({m_scan, m_specimen}));
    layout()->setContentsMargins({});
}

void SpecimenPair::showFor(const instructions::Screened& screened)
{
    const instructions::Instruction& one = screened.instruction;
    m_scan->showPapers(one.handling.scan != 0 ? std::vector{one.handling.scan} : std::vector<std::int64_t>(),
                       one.isOurs ? Text::tr("Paid under the agreement, with no instruction from the manager.")
                       : one.source.origin == Source::Origin::File ? Text::tr("It came in a file, and has no scan.")
                                                                   : Text::tr("Attach the scan before it is checked."));
    m_specimen->showPapers(screened.authority ? screened.authority->specimens : std::vector<std::int64_t>(),
                           one.isOurs ? QString() : Text::tr("No specimen is on file for %1.").arg(shown(one.sender)));
}

void showInstruction(Session& session, std::int64_t serial)
{
    if (desk::Result<desk::InstructionCase> file = desk::instructionCase(session.desk, serial);
        succeeded(session.window, file))
        InstructionDialog(session, std::move(*file)).exec();
    emit session.changed();
}

} // namespace tuoguan
