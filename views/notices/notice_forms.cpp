#include "models/tables/notice_grids.h"
#include "models/tables/notice_papers.h"
#include "models/tables/wording/notice_words.h"
#include "views/notices/notice_dialogs.h"
#include "views/widgets/form.h"

#include <QPlainTextEdit>

namespace tuoguan {
namespace {

using notices::Step;

/// What a step's form asks for. An empty label leaves its field out.
struct Questions
{
    QString introduction;
    QString text;
    bool needsText = false;
    QString day;
    QString until;
};

Questions questionsFor(Step step)
{
    const QString shared = Text::tr("Both the custodian and the manager can see this.");
    const QString internal = Text::tr("The manager cannot see this.");
    const QString signs = Text::tr("The letter is numbered and signed in your name, and cannot be changed afterwards.");
    switch (step) {
    case Step::Discard:
    case Step::WaiveReport: return {internal, Text::tr("Reason"), true};
    case Step::Send:
        return {Text::tr("From now on the manager's liaison can see the notice."), Text::tr("How it was sent"), false,
                Text::tr("Sent out on")};
    case Step::Receive: return {shared, Text::tr("Note"), false, Text::tr("Received on")};
    case Step::Reply:
        return {shared, Text::tr("Why it happened, and what will be done"), true, Text::tr("Received on"),
                Text::tr("It will be corrected by")};
    case Step::AskTime: return {shared, Text::tr("Reason"), true, Text::tr("Received on"), Text::tr("New deadline")};
    case Step::GrantTime:
        return {Text::tr("This moves the notice's deadline. It does not lengthen the agreement's cure period."),
                Text::tr("Note"),
                false,
                {},
                Text::tr("New deadline")};
    case Step::RefuseTime: return {shared, Text::tr("Reason"), true};
    case Step::Remind: return {signs, Text::tr("Note")};
    case Step::Phone: return {internal, Text::tr("Who was called, and what was said"), true, Text::tr("Date")};
    case Step::Note: return {internal, Text::tr("Content"), true};
    case Step::Attach: return {shared, Text::tr("Note")};
    case Step::Report:
    case Step::ReportOutcome: return {signs + ' ' + internal, Text::tr("Content"), true};
    case Step::Answer: return {signs, Text::tr("Content"), true};
    case Step::Close: return {Text::tr("Our books show the cure."), Text::tr("Note")};
    case Step::Accept: return {internal, Text::tr("The evidence"), true, {}, Text::tr("Cured on")};
    default: return {};
    }
}

QLineEdit* addPapers(Form& form, Step step)
{
    return form.addPath("papers", notices::sharesPapers(step) ? Text::tr("Papers") : Text::tr("Internal papers"),
                        [&form] { return chooseAnyFiles(&form, Text::tr("Papers")).join('|'); });
}

/// The parts of a notice that a person writes.
class DraftFields
{
public:
    DraftFields(Form& form, notices::Draft draft, bool needsAll)
        : m_draft(std::move(draft)), m_title(form.addText("title", Text::tr("Matter"), shown(m_draft.title))),
          m_facts(form.addParagraphs("facts", Text::tr("Facts"), true, shown(m_draft.facts))),
          m_clause(form.addText("clause", Text::tr("Clause"), shown(m_draft.clause))),
          m_deadline(form.addOptionalDate("deadline", Text::tr("Correct by"), m_draft.deadline))
    {
        form.require(m_title);
        if (needsAll) {
            form.require(m_clause);
            form.require(m_deadline);
        }
    }

    [[nodiscard]] notices::Draft draft() const
    {
        return {textOf(m_title), m_facts->toPlainText().toStdString(), textOf(m_clause), dateIn({textOf(m_deadline)}),
                m_draft.evidence};
    }

private:
    notices::Draft m_draft;
    QLineEdit* m_title;
    QPlainTextEdit* m_facts;
    QLineEdit* m_clause;
    QLineEdit* m_deadline;
};

QComboBox* addGrounds(Form& form, const desk::NoticeCase& file)
{
    QComboBox* box = form.addChoice("ground", Text::tr("Ground"), {});
    for (const Word<notices::ReportGround>& ground : notices::reportGrounds) {
        const bool isUncured = ground.value == notices::ReportGround::Uncured;
        if (isUncured ? file.isMissed && !file.notice.isReportSettled : ground.value != notices::ReportGround::Outcome)
            box->addItem(describe(ground.value, file.rules), static_cast<int>(ground.value));
    }
    return box;
}

} // namespace

void askForStep(Session& session, QWidget* parent, const desk::NoticeCase& file, Step step)
{
    const Questions asks = questionsFor(step);
    const notices::Notice& notice = file.notice;
    Form form(parent, nameOf(step), step == Step::Draft ? Text::tr("Save") : nameOf(step), asks.introduction);
    if (step == Step::Reply)
        form.fields->setRowWrapPolicy(QFormLayout::WrapAllRows);
    std::optional<DraftFields> draft;
    if (step == Step::Draft || step == Step::Submit)
        draft.emplace(form, draftOf(file), step == Step::Submit);
    const QComboBox* ground = step == Step::Report ? addGrounds(form, file) : nullptr;
    const QPlainTextEdit* text = asks.text.isEmpty() ? nullptr : form.addParagraphs("text", asks.text, asks.needsText);
    const DateField* day = asks.day.isEmpty() || !session.desk.may(desk::Right::Operate)
                               ? nullptr
                               : form.addDate("day", asks.day, file.today);
    const Date deadline = notice.draft.deadline.value_or(file.today);
    const DateField* until = asks.until.isEmpty()
                                 ? nullptr
                                 : form.addDate("until", asks.until,
                                                step == Step::Accept  ? file.today
                                                : step == Step::Reply ? deadline
                                                                      : notice.askedUntil.value_or(deadline + 7));
    const QLineEdit* promise =
        step == Step::Answer ? form.addOptionalDate("until", Text::tr("It will be corrected by")) : nullptr;
    QLineEdit* papers = addPapers(form, step);
    if (step == Step::Attach)
        form.require(papers);

    const auto act = [&] {
        return desk::Act{step,
                         day != nullptr ? std::optional(day->day()) : std::nullopt,
                         text != nullptr ? text->toPlainText().toStdString() : "",
                         until != nullptr     ? until->day()
                         : promise != nullptr ? dateIn({textOf(promise)})
                                              : std::nullopt,
                         static_cast<notices::ReportGround>(ground != nullptr ? ground->currentData().toInt() : 0),
                         draft ? draft->draft() : draftOf(file),
                         papers->text().split('|', Qt::SkipEmptyParts)};
    };
    if (desk::previewLetter(session.desk, file.notice.id, act())) {
        auto* letter = new LetterView;
        form.body->addWidget(letter, 2);
        form.resize(1200, 660);
        form.checks.insert(form.checks.begin(), [&, letter] {
            letter->showLetter(desk::previewLetter(session.desk, file.notice.id, act()).value_or(notices::Document()));
            return QString();
        });
    }
    std::size_t eventsSeen = file.events.size();
    form.run([&] {
        desk::Act taken = act();
        taken.eventsSeen = eventsSeen;
        desk::Result<> done = desk::takeStep(session.desk, file.notice.id, taken);
        // Having been told, they may go on with what they have typed.
        if (!done && done.error().meanwhile)
            eventsSeen = desk::noticeCase(session.desk, file.notice.id).value_or(file).events.size();
        return done;
    });
}

void askForNewNotice(Session& session, bool isFromManager)
{
    using notices::Origin;
    const bool isOurs = session.desk.may(desk::Right::Operate);
    Form form(session.window,
              !isFromManager ? Text::tr("New notice")
              : isOurs       ? Text::tr("Record the manager's notice")
                             : Text::tr("Notify the custodian"),
              Text::tr("Save"));
    QComboBox* fund = form.addChoice("fund", Text::tr("Fund"), {});
    for (const auto& [code, name] : desk::fundsForNotices(session.desk).value_or(std::map<std::string, std::string>()))
        fund->addItem(shown(code) + ' ' + shown(name), shown(code));
    fund->setCurrentIndex(std::max(0, fund->findData(shown(session.fund))));
    form.checks.emplace_back(
        [&] { return fund->count() > 0 ? QString() : Text::tr("No fund has been taken on yet."); });
    const QComboBox* origin =
        isFromManager
            ? nullptr
            : form.addChoice("origin", Text::tr("Kind"), {nameOf(Origin::Finding), nameOf(Origin::RefusedInstruction)});
    const DateField* day =
        isFromManager && isOurs ? form.addDate("day", Text::tr("Received on"), session.desk.today()) : nullptr;
    const DraftFields draft(form, {}, false);
    const QLineEdit* papers = addPapers(form, isFromManager ? Step::Arrive : Step::Draft);
    std::int64_t id = 0;
    if (form.run([&] {
            const desk::Act act{.day = day != nullptr ? std::optional(day->day()) : std::nullopt,
                                .draft = draft.draft(),
                                .files = papers->text().split('|', Qt::SkipEmptyParts)};
            return desk::openNotice(session.desk, fund->currentData().toString().toStdString(),
                                    isFromManager                 ? Origin::FromManager
                                    : origin->currentIndex() == 0 ? Origin::Finding
                                                                  : Origin::RefusedInstruction,
                                    act)
                .map([&](std::int64_t opened) { id = opened; });
        }))
        showNotice(session, id);
}

void draftFinding(Session& session, const std::string& fund, const notices::Draft& given)
{
    Form form(session.window, shown(fund) + "  " + Text::tr("New notice"), Text::tr("Save"));
    const DraftFields draft(form, given, false);
    std::int64_t id = 0;
    if (form.run([&] {
            return desk::openNotice(session.desk, fund, notices::Origin::Finding, {.draft = draft.draft()})
                .map([&](std::int64_t opened) { id = opened; });
        }))
        showNotice(session, id);
}

void editLetterTemplates(Session& session)
{
    QStringList fields;
    for (const std::string_view field : letterFields())
        fields << '{' + shown(field) + '}';
    Form form(session.window, Text::tr("Letter templates"), Text::tr("Save"),
              Text::tr("The title, the addressee, and then a paragraph a line. Letters already signed do not change. "
                       "These are filled in: %1")
                  .arg(fields.join(' ')));
    form.resize(900, 520);
    QComboBox* kind = form.addChoice("kind", Text::tr("Kind"), {});
    for (const Word<LetterKind>& one : letterKinds)
        kind->addItem(nameOf(one.value));
    QPlainTextEdit* text = form.addParagraphs("text", Text::tr("Content"), true);
    const auto chosen = [&] { return static_cast<LetterKind>(kind->currentIndex()); };
    std::string was;
    const auto load = [&] {
        text->setPlainText(shown(was = desk::letterTemplate(session.desk, chosen()).value_or("")));
    };
    form.fields->addRow({}, across({button("restore", Text::tr("Restore the original"),
                                           [&] { text->setPlainText(shown(shippedLetterTemplate(chosen()))); }),
                                    nullptr}));
    QObject::connect(kind, &QComboBox::currentIndexChanged, &form, load);
    load();
    form.checks.emplace_back([&] { return describe(faultsInLetterTemplate(text->toPlainText().toStdString()), 3); });
    if (form.run(
            [&] { return desk::changeLetterTemplate(session.desk, chosen(), text->toPlainText().toStdString(), was); }))
        emit session.changed(Text::tr("Letter template changed"));
}

} // namespace tuoguan
