#include "models/desk/approvals.h"
#include "models/desk/disk.h"
#include "models/tables/notice_grids.h"
#include "models/tables/notice_papers.h"
#include "models/tables/wording/notice_words.h"
#include "views/agreements/agreement_forms.h"
#include "views/notices/notice_dialogs.h"
#include "views/review/sign_off.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"
#include "views/widgets/printing.h"

#include <QApplication>
#include <QFileInfo>

namespace tuoguan {
namespace {

using notices::Step;

std::optional<Step> stepFor(const Obligation& duty, bool isCustodian)
{
    using Kind = Obligation::Kind;
    static const std::map<Kind, Step> steps{
        {Kind::Issue, Step::Submit},  {Kind::Send, Step::Send},     {Kind::Reply, Step::Reply},
        {Kind::Remind, Step::Remind}, {Kind::Report, Step::Report}, {Kind::DecideOnTime, Step::GrantTime},
        {Kind::Close, Step::Close},   {Kind::Answer, Step::Answer}, {Kind::ReportOutcome, Step::ReportOutcome}};
    return duty.isOurs == isCustodian && steps.contains(duty.kind) ? std::optional(steps.at(duty.kind)) : std::nullopt;
}

class CaseDialog : public QDialog
{
public:
    CaseDialog(Session& session, desk::NoticeCase file)
        : QDialog(session.window), m_session(session), m_file(std::move(file))
    {
        setObjectName("case");
        resize(1280, 680);
        auto* left = new QVBoxLayout;
        left->addWidget(m_summary);
        left->addWidget(m_timeline, 1);
        left->addWidget(m_detail);
        left->addLayout(m_commands);
        auto* right = new QVBoxLayout;
        right->addWidget(m_letter, 1);
        right->addLayout(
            across({m_clause, m_papers, button("printLetter", Text::tr("Print…"), [this] { m_letter->printOut(); }),
                    m_mail, button("exportCase", Text::tr("Export the case…"), [this] { exportCase(); }), nullptr,
                    button("dismiss", Text::tr("Close"), [this] { accept(); })}));
        auto* layout = new QHBoxLayout(this);
        layout->addLayout(left, 1);
        layout->addLayout(right, 1);

        addCommand("sign", Text::tr("Sign"), [this] {
            Form(this, Text::tr("Sign"), Text::tr("Sign"),
                 Text::tr("The letter is numbered and signed in your name, and cannot be changed afterwards."))
                .run([this] { return desk::approve(m_session.desk, m_file.request->id); });
        });
        addCommand("return", Text::tr("Return…"), [this] { sendBack(m_session, Approval(*m_file.request)); });
        for (const Word<Step>& step : notices::steps) {
            if (step.value != Step::Return)
                addCommand(std::string(step.key), nameOf(step.value) + "…",
                           [this, which = step.value] { askForStep(m_session, this, m_file, which); });
        }
        connect(m_timeline, &GridView::selectionChanged, this, [this] { showChosen(); });
        connect(&session, &Session::bookGrew, this, [this] {
            if (QApplication::activeModalWidget() != this)
                return;
            if (auto now = desk::noticeCase(m_session.desk, m_file.notice.id);
                now && now->events.size() != m_file.events.size()) {
                m_file = std::move(*now);
                fill();
            }
        });
        fill();
    }

private:
    void addCommand(const std::string& name, const QString& text, const std::function<void()>& act)
    {
        m_buttons
            .emplace_back(button(name.c_str(), text,
                                 [this, act] {
                                     act();
                                     m_file = desk::noticeCase(m_session.desk, m_file.notice.id).value_or(m_file);
                                     fill();
                                 }))
            ->setParent(this);
    }

    [[nodiscard]] bool applies(const QString& command) const
    {
        if (command == "sign" || command == "return")
            return m_file.request &&
                   (mayDecide(m_session, *m_file.request) ||
                    (command == "return" && m_file.request->requested.by == m_session.desk.user()->login));
        return std::ranges::any_of(m_file.steps,
                                   [&](Step step) { return shown(keyOf(notices::steps, step)) == command; });
    }

    void fill()
    {
        setWindowTitle(shown(m_file.notice.number + "  " + m_file.notice.draft.title).trimmed());
        const bool isLate =
            std::ranges::any_of(m_file.obligations, [&](const Obligation& one) { return one.due < m_file.today; });
        m_summary->say({summaryOf(m_file), isLate ? Tone::Bad : statusOf(m_file.notice.standing).tone});
        const auto isDue = [this](const QPushButton* command) {
            return command->objectName() == "sign" ||
                   std::ranges::any_of(m_file.obligations, [&](const Obligation& one) {
                       const std::optional<Step> step = stepFor(one, m_session.desk.may(desk::Right::Operate));
                       return step && shown(keyOf(notices::steps, *step)) == command->objectName();
                   });
        };
        std::vector<QPushButton*> dueFirst = m_buttons;
        std::stable_partition(dueFirst.begin(), dueFirst.end(), isDue);
        int place = 0;
        for (QPushButton* command : dueFirst) {
            m_commands->removeWidget(command);
            setPrimary(command, isDue(command));
            command->setVisible(applies(command->objectName()));
            if (!command->isHidden()) {
                m_commands->addWidget(command, place / 3, place % 3);
                ++place;
            }
        }
        m_clause->setVisible(m_session.desk.may(desk::Right::Read) && !draftOf(m_file).clause.empty());
        m_timeline->setGrid(timelineGrid(m_file));
        m_timeline->selectLine(m_file.events.size() - 1);
    }

    [[nodiscard]] std::size_t chosen() const
    {
        const std::vector<std::size_t> lines = m_timeline->selectedLines();
        return std::min(lines.empty() ? m_file.events.size() : lines.back(), m_file.events.size() - 1);
    }

    /// The chosen line's letter, or the last before it.
    [[nodiscard]] const notices::Event* letterInHand() const
    {
        for (std::size_t line = chosen() + 1; line-- > 0;) {
            if (m_file.events[line].letter)
                return &m_file.events[line];
        }
        return nullptr;
    }

    void showChosen()
    {
        if (m_timeline->grid().lines.size() != m_file.events.size())
            return;
        m_detail->say(m_timeline->grid().at(chosen(), 3));
        const notices::Event* signedLetter = letterInHand();
        const bool isUnsigned = m_file.notice.standing <= notices::Standing::Submitted;
        if (signedLetter != nullptr && (!isUnsigned || signedLetter == &m_file.events[chosen()]))
            m_letter->showLetter(*signedLetter->letter);
        else if (m_file.notice.origin == notices::Origin::FromManager)
            m_letter->showText(shown(m_file.notice.draft.title), shown(m_file.notice.draft.facts));
        // What it would have said is no longer in the books.
        else if (m_file.notice.standing == notices::Standing::Discarded)
            m_letter->showText(shown(m_file.notice.draft.title),
                               statusOf(m_file.notice.standing).text + '\n' + shown(m_file.notice.draft.facts));
        else if (const auto preview = desk::previewLetter(
                     m_session.desk, m_file.notice.id,
                     {.step = Step::Draft, .draft = m_file.request ? m_file.notice.draft : draftOf(m_file)}))
            m_letter->showLetter(*preview);
        m_papers->setEnabled(!m_file.events[chosen()].files.empty() || signedLetter != nullptr);
        m_papers->setText(m_file.events[chosen()].files.size() > (m_file.events[chosen()].letter ? 1U : 0U)
                              ? Text::tr("Save the papers…")
                              : Text::tr("Save as PDF…"));
        m_mail->setVisible(signedLetter != nullptr && m_session.desk.may(desk::Right::Operate));
    }

    void save(const QString& name, const QString& suffix, const std::function<desk::Result<std::string>()>& bytes)
    {
        if (const QString path = chooseNewFile(this, name, suffix); !path.isEmpty())
            succeeded(this, bytes().and_then([&](const std::string& made) { return desk::saveFile(path, made); }));
    }

    void savePapers()
    {
        const std::vector<std::int64_t>& own = m_file.events[chosen()].files;
        for (const std::int64_t id : own.empty() ? std::vector{letterInHand()->files.at(0)} : own) {
            const QFileInfo name(shown(m_file.fileNames.at(id)));
            save(name.completeBaseName(), desk::safeFileName(name.suffix()), [&] {
                return desk::noticeFile(m_session.desk, m_file.notice.id, id).map([](const NamedBytes& paper) {
                    return paper.bytes;
                });
            });
        }
    }

    void exportCase()
    {
        save(shown(m_file.notice.fund + ' ' + m_file.notice.draft.title), "zip",
             [this] { return caseArchive(m_session.desk, m_file); });
    }

    Session& m_session;
    desk::NoticeCase m_file;
    Badge* m_summary = new Badge(Badge::Style::Banner, "summary");
    GridView* m_timeline = new GridView("timeline", Text::tr("Timeline"), GridView::Size::Bare);
    Badge* m_detail = new Badge(Badge::Style::Banner, "detail");
    QGridLayout* m_commands = new QGridLayout;
    std::vector<QPushButton*> m_buttons;
    LetterView* m_letter = new LetterView;
    QPushButton* m_clause = button("openClause", Text::tr("Its clause…"), [this] {
        showClause(m_session, m_file.notice.fund, m_file.notice.opened, draftOf(m_file).clause);
    });
    QPushButton* m_papers = button("savePapers", {}, [this] { savePapers(); });
    QPushButton* m_mail = button("saveMail", Text::tr("Mail draft…"), [this] {
        save(shown(letterInHand()->letter->number), "eml",
             [this] { return mailDraftOf(m_session.desk, m_file.notice.id, *letterInHand()); });
    });
};

} // namespace

LetterView::LetterView()
{
    setObjectName("letter");
    setOpenLinks(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    document()->setDocumentMargin(28);
    document()->setDefaultFont(QFont({"Noto Serif CJK SC", "SimSun"}, 10));
    setStyleSheet("QTextBrowser { background: white; color: black; }"); // Paper, in a dark window too.
    addAction(Text::tr("Copy"), this, &QTextBrowser::copy);
    addAction(Text::tr("Print…"), QKeySequence::Print, this, &LetterView::printOut)
        ->setShortcutContext(Qt::WidgetShortcut);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void LetterView::showLetter(const notices::Document& document)
{
    m_letter = letterOf(document);
    setHtml(htmlOf(m_letter));
}

void LetterView::showText(const QString& title, const QString& text)
{
    m_letter = {.title = title, .sections = {{{}, {text}}}};
    setHtml(htmlOf(m_letter));
}

void LetterView::printOut()
{
    printLetters(this, {m_letter});
}

void showNotice(Session& session, std::int64_t id)
{
    if (desk::Result<desk::NoticeCase> file = desk::noticeCase(session.desk, id); succeeded(session.window, file))
        CaseDialog(session, std::move(*file)).exec();
    emit session.changed();
}

} // namespace tuoguan
