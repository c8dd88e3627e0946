#include "views/widgets/parts.h"

#include "models/desk/disk.h"
#include "models/tables/wording/problems.h"
#include "views/widgets/look.h"

#include <QCalendarWidget>
#include <QComboBox>
#include <QCompleter>
#include <QFileDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressBar>
#include <QSettings>
#include <QSpinBox>
#include <QStyle>
#include <QTextCharFormat>
#include <QThread>
#include <QTimer>

namespace tuoguan {
namespace {

const QDate epoch(1970, 1, 1);

QStringList choose(QFileDialog& dialog, QFileDialog::FileMode mode, const QString& name = {})
{
    QSettings settings;
    dialog.setFileMode(mode);
    dialog.setDirectory(settings.value("folder", QDir::homePath()).toString());
    if (!name.isEmpty())
        dialog.selectFile(name);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    settings.setValue("folder", QFileInfo(dialog.selectedFiles().value(0)).absolutePath());
    return dialog.selectedFiles();
}

QString tableFilter()
{
    return Text::tr("All files (*);;Tables (*.xls *.xlsx *.csv *.txt *.dbf *.xml *.zip)");
}

/// Stays up until the work has ended: closing it only asks the work to stop.
class ProgressDialog : public QDialog
{
public:
    ProgressDialog(QWidget* parent, const QString& label, desk::Progress& progress)
        : QDialog(parent), m_progress(progress)
    {
        setObjectName("progress");
        setWindowTitle(label);
        auto* bar = new QProgressBar;
        bar->setMinimumWidth(380);
        bar->setMaximum(0);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(label));
        layout->addWidget(bar);
        layout->addLayout(across({nullptr, m_cancel}));
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, [this, bar] {
            bar->setMaximum(m_progress.total);
            bar->setValue(m_progress.done);
        });
        timer->start(80);
    }

    void reject() override
    {
        m_progress.cancelled = true;
        m_cancel->setEnabled(false);
    }

private:
    desk::Progress& m_progress;
    QPushButton* m_cancel = button("cancel", Text::tr("Cancel"), [this] { reject(); });
};

} // namespace

QLabel* plainLabel(const QString& text, const char* kind)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("kind", QString(kind));
    return label;
}

QPushButton* button(const char* name, const QString& text, const std::function<void()>& act)
{
    auto* made = new QPushButton(text);
    made->setObjectName(name);
    made->setAutoDefault(false);
    QObject::connect(made, &QPushButton::clicked, made, act);
    return made;
}

QPushButton* primary(QPushButton* button)
{
    button->setProperty("kind", "primary");
    return button;
}

void setPrimary(QPushButton* button, bool isPrimary)
{
    button->setProperty("kind", isPrimary ? "primary" : "");
    button->style()->polish(button);
}

QHBoxLayout* across(std::initializer_list<QWidget*> widgets)
{
    auto* layout = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        if (widget != nullptr)
            layout->addWidget(widget);
        else
            layout->addStretch();
    }
    return layout;
}

void onEdit(QWidget* fields, const std::function<void()>& act)
{
    for (const QComboBox* box : fields->findChildren<QComboBox*>())
        QObject::connect(box, &QComboBox::currentIndexChanged, fields, act);
    for (const QLineEdit* line : fields->findChildren<QLineEdit*>())
        QObject::connect(line, &QLineEdit::textChanged, fields, act);
    for (const QSpinBox* count : fields->findChildren<QSpinBox*>())
        QObject::connect(count, &QSpinBox::valueChanged, fields, act);
    for (const QAbstractButton* box : fields->findChildren<QAbstractButton*>())
        QObject::connect(box, &QAbstractButton::toggled, fields, act);
}

void offer(QLineEdit* field, const std::set<std::string>& choices)
{
    QStringList all;
    for (const std::string& choice : choices)
        all << shown(choice);
    delete field->completer();
    field->setCompleter(new QCompleter(all, field));
    field->completer()->setFilterMode(Qt::MatchContains);
    field->completer()->setCaseSensitivity(Qt::CaseInsensitive);
}

void offer(QLineEdit* field, const std::map<std::string, std::string>& names)
{
    std::set<std::string> choices;
    for (const auto& [code, name] : names)
        choices.insert(name.empty() ? code : std::string(code).append(" ").append(name));
    offer(field, choices);
}

std::string firstWordOf(const QLineEdit* field)
{
    return field->text().trimmed().section(' ', 0, 0).toStdString();
}

Badge::Badge(Style style, const char* name)
{
    setObjectName(name);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(m_icon);
    layout->addWidget(m_text, 1);
    const bool isBanner = style == Style::Banner;
    layout->setContentsMargins(isBanner ? QMargins(10, 7, 10, 7) : QMargins(0, 0, 10, 0));
    setProperty("kind", isBanner ? "banner" : "");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_text->setWordWrap(isBanner);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    hide();
}

void Badge::say(const GridCell& status)
{
    m_icon->setPixmap(iconOf(status.tone).pixmap(16, 16));
    m_icon->setVisible(status.tone != Tone::Plain);
    m_text->setText(status.text);
    setHidden(status.text.isEmpty());
}

DateField::DateField(const char* name, Date day)
{
    setObjectName(name);
    setDisplayFormat("yyyy-MM-dd");
    setCalendarPopup(true);
    setLocale(QLocale(language() == Language::Chinese ? QLocale::Chinese : QLocale::English));
    setKeyboardTracking(false);
    setDateRange({1990, 1, 1}, {2199, 12, 31});
    setMinimumWidth(116);
    setDay(day);
}

/// The calendar is made only once it may be wanted, since it is slow to make.
void DateField::focusInEvent(QFocusEvent* event)
{
    calendarWidget()->setLocale(locale());
    calendarWidget()->setMinimumSize(300, 240);
    tintWeekends(*calendarWidget());
    QDateEdit::focusInEvent(event);
}

QDate qDateOf(Date day)
{
    return {day.year(), day.month(), day.day()};
}

void tintWeekends(QCalendarWidget& calendar)
{
    QTextCharFormat weekend;
    weekend.setForeground(QColor(isDarkLook() ? "#ff9c94" : "#c4362e"));
    for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday})
        calendar.setWeekdayTextFormat(day, weekend);
}

/// So that a date can be typed over the whole of another. Qt would forget its year, and skip a section at each dash.
void DateField::keyPressEvent(QKeyEvent* event)
{
    const QChar typed = event->text().isEmpty() ? QChar() : event->text().front();
    if (typed.isDigit() && lineEdit()->selectedText() == text())
        setSelectedSection(YearSection);
    if (QStringView(u"-/.").contains(typed) && lineEdit()->hasSelectedText())
        return;
    QDateEdit::keyPressEvent(event);
}

Date DateField::day() const
{
    return Date::fromSerial(static_cast<int>(epoch.daysTo(date())));
}

void DateField::setDay(Date day)
{
    const QSignalBlocker quiet(this);
    setDate(qDateOf(day));
}

void tell(QWidget* parent, const QString& text)
{
    QMessageBox box(QMessageBox::NoIcon, Text::tr("Tuoguan"), {}, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    box.exec();
}

void tell(QWidget* parent, const desk::Refusal& refusal)
{
    tell(parent, describe(refusal));
}

QStringList chooseTables(QWidget* parent, const QString& title)
{
    QFileDialog dialog(parent, title, {}, tableFilter());
    return choose(dialog, QFileDialog::ExistingFiles);
}

QStringList chooseAnyFiles(QWidget* parent, const QString& title)
{
    QFileDialog dialog(parent, title);
    return choose(dialog, QFileDialog::ExistingFiles);
}

QString chooseFile(QWidget* parent, const QString& title, const QString& filter)
{
    QFileDialog dialog(parent, title, {}, filter.isEmpty() ? tableFilter() : filter);
    return choose(dialog, QFileDialog::ExistingFile).value(0);
}

QString chooseFolder(QWidget* parent, const QString& title)
{
    QFileDialog dialog(parent, title);
    return choose(dialog, QFileDialog::Directory).value(0);
}

QString chooseNewFile(QWidget* parent, const QString& name, const QString& suffix)
{
    QFileDialog dialog(parent, Text::tr("Save as"), {}, "*." + suffix);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return choose(dialog, QFileDialog::AnyFile, desk::safeFileName(name) + '.' + suffix).value(0);
}

void savePdf(QWidget* parent, const QString& name, const Letter& letter)
{
    if (const QString path = chooseNewFile(parent, name, "pdf"); !path.isEmpty())
        succeeded(parent, desk::saveFile(path, toPdf(letter).toStdString()));
}

void runLong(QWidget* parent, const QString& label, const std::function<void(desk::Progress&)>& work)
{
    desk::Progress progress;
    const std::unique_ptr<QThread> thread(QThread::create([&] { work(progress); }));
    thread->start();
    // Short work would only make the dialog flash, but the window is frozen meanwhile.
    if (thread->wait(15))
        return;
    ProgressDialog dialog(parent, label, progress);
    QObject::connect(thread.get(), &QThread::finished, &dialog, &QDialog::accept);
    if (!thread->isFinished())
        dialog.exec();
    thread->wait();
}

} // namespace tuoguan
