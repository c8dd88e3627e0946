#include "views/widgets/form.h"

#include "models/formats/sheet/cells.h"
#include "models/tables/wording/problems.h"

#include <QPlainTextEdit>
#include <QScrollArea>

namespace tuoguan {

Form::Form(QWidget* parent, const QString& title, const QString& verb, const QString& introduction)
    : QDialog(parent), m_ok(primary(button("ok", verb, [this] { accept(); })))
{
    setWindowTitle(title);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 16, 18, 14);
    layout->setSpacing(10);
    layout->addStrut(480);
    if (!introduction.isEmpty()) {
        QLabel* label = plainLabel(introduction);
        label->setWordWrap(true);
        layout->addWidget(label);
    }
    body->addLayout(fields, 2);
    layout->addLayout(body, 1);
    layout->addWidget(m_message);
    layout->addLayout(across({nullptr, m_ok, button("cancel", Text::tr("Cancel"), [this] { reject(); })}));
    m_ok->setDefault(true);
    // So that the fields do not jump when the last thing needed has been typed.
    QSizePolicy keepsItsPlace = m_message->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    m_message->setSizePolicy(keepsItsPlace);
}

QLineEdit* Form::addText(const char* name, const QString& label, const QString& value)
{
    auto* field = new QLineEdit(value);
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setMaxLength(500);
    fields->addRow(label, field);
    connect(field, &QLineEdit::textChanged, this, [this] { recheck(); });
    return field;
}

QPlainTextEdit* Form::addParagraphs(const char* name, const QString& label, bool isNeeded, const QString& value)
{
    auto* field = new QPlainTextEdit(value);
    field->setObjectName(name);
    field->setTabChangesFocus(true);
    fields->addRow(label, field);
    connect(field, &QPlainTextEdit::textChanged, this, [this] { recheck(); });
    checks.emplace_back([=] {
        return isNeeded && field->toPlainText().trimmed().isEmpty() ? Text::tr("Still needed: %1").arg(label)
                                                                    : QString();
    });
    return field;
}

QLineEdit* Form::addPassword(const char* name, const QString& label)
{
    QLineEdit* field = addText(name, label);
    field->setEchoMode(QLineEdit::Password);
    return field;
}

QComboBox* Form::addChoice(const char* name, const QString& label, const QStringList& choices)
{
    auto* field = new QComboBox;
    field->setObjectName(name);
    field->addItems(choices);
    fields->addRow(label, field);
    connect(field, &QComboBox::currentTextChanged, this, [this] { recheck(); });
    return field;
}

DateField* Form::addDate(const char* name, const QString& label, Date day)
{
    auto* field = new DateField(name, day);
    fields->addRow(label, field);
    return field;
}

QLineEdit* Form::addOptionalDate(const char* name, const QString& label, std::optional<Date> day)
{
    QLineEdit* field = addText(name, label, day ? shown(*day) : QString());
    field->setPlaceholderText("YYYY-MM-DD");
    checks.emplace_back([field] {
        const std::string text = textOf(field);
        return text.empty() || dateIn({text}) ? QString() : causeOf({.cause = Cause::InvalidDate, .found = text});
    });
    return field;
}

QLineEdit* Form::addPath(const char* name, const QString& label, const std::function<QString()>& browse)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(label);
    fields->addRow(label, across({field, button("browse", Text::tr("Browse…"), [field, browse] {
                                      if (const QString path = browse(); !path.isEmpty())
                                          field->setText(path);
                                  })}));
    connect(field, &QLineEdit::textChanged, this, [this] { recheck(); });
    return field;
}

void Form::addBeside(QWidget* heading, QWidget* table, int width)
{
    auto* side = new QVBoxLayout;
    side->addWidget(heading);
    side->addWidget(table, 1);
    body->addSpacing(10);
    body->addLayout(side, width);
}

void Form::scrollFields()
{
    body->removeItem(fields);
    fields->setParent(nullptr);
    fields->setContentsMargins(0, 0, 8, 0);
    auto* page = new QWidget;
    page->setLayout(fields);
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(page);
    body->insertWidget(0, area, 2);
}

void Form::pinFields()
{
    qobject_cast<QBoxLayout*>(layout())->insertLayout(layout()->indexOf(m_message), fields = new QFormLayout);
}

void Form::runUntilClosed(std::function<desk::Result<>()> act)
{
    m_staysOpen = true;
    findChild<QPushButton*>("cancel", Qt::FindDirectChildrenOnly)->setText(Text::tr("Close"));
    run(std::move(act));
}

void Form::require(QLineEdit* field)
{
    checks.emplace_back([field] {
        return field->text().trimmed().isEmpty() ? Text::tr("Still needed: %1").arg(field->accessibleName())
                                                 : QString();
    });
}

void Form::recheck()
{
    if (!m_act)
        return;
    QString wrong;
    for (auto check = checks.begin(); check != checks.end() && wrong.isEmpty(); ++check)
        wrong = (*check)();
    m_message->say({wrong, Tone::Waiting});
    m_ok->setEnabled(wrong.isEmpty());
}

bool Form::run(std::function<desk::Result<>()> act)
{
    m_act = std::move(act);
    recheck();
    // The buttons were made first, but come last.
    QWidget* cancel = findChild<QPushButton*>("cancel", Qt::FindDirectChildrenOnly);
    QWidget* last = previousInFocusChain();
    while (last->focusPolicy() == Qt::NoFocus)
        last = last->previousInFocusChain();
    setTabOrder(last, m_ok);
    setTabOrder(m_ok, cancel);
    const bool done = exec() == Accepted;
    m_act = nullptr;
    return done;
}

void Form::accept()
{
    const desk::Result<> done = m_act();
    if (done)
        return m_staysOpen ? recheck() : QDialog::accept();
    m_message->say({describe(done.error()), Tone::Bad});
    resize(size().expandedTo(sizeHint()));
}

void Form::reject()
{
    const auto wasTyped = [](const QPlainTextEdit* field) { return field->document()->isModified(); };
    if (std::ranges::none_of(findChildren<QPlainTextEdit*>(), wasTyped) ||
        confirm(this, Text::tr("Discard"), Text::tr("What you have typed will be lost.")))
        QDialog::reject();
}

bool confirm(QWidget* parent, const QString& verb, const QString& consequence)
{
    return Form(parent, verb, verb, consequence).run([] { return desk::Result<>(); });
}

std::string textOf(const QLineEdit* field)
{
    return (field->echoMode() == QLineEdit::Password ? field->text() : field->text().trimmed()).toStdString();
}

bool withReason(QWidget* parent, const QString& verb, const QString& introduction,
                const std::function<desk::Result<>(const std::string&)>& act)
{
    Form form(parent, verb, verb, introduction);
    QLineEdit* reason = form.addText("reason", Text::tr("Reason"));
    form.require(reason);
    return form.run([&] { return act(textOf(reason)); });
}

} // namespace tuoguan
