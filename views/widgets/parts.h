#pragma once

#include "models/desk/refusal.h"
#include "models/formats/letter.h"
#include "models/tables/grid.h"

#include <QBoxLayout>
#include <QDateEdit>
#include <QLabel>
#include <QPushButton>

#include <map>
#include <set>

namespace tuoguan {

/// Never reads its text as markup. `kind` is a style: "title" or "hint".
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, const char* kind = nullptr);
[[nodiscard]] QPushButton* button(const char* name, const QString& text, const std::function<void()>& act);
QPushButton* primary(QPushButton* button);
void setPrimary(QPushButton* button, bool isPrimary);
/// Side by side; a null pointer is the stretch.
[[nodiscard]] QHBoxLayout* across(std::initializer_list<QWidget*> widgets);

/// Calls `act` when any field in a widget changes.
void onEdit(QWidget* fields, const std::function<void()>& act);
/// Completes what is typed from any part of these. With names, a choice is its code and then its name.
void offer(QLineEdit* field, const std::set<std::string>& choices);
void offer(QLineEdit* field, const std::map<std::string, std::string>& names);
[[nodiscard]] std::string firstWordOf(const QLineEdit* field);

/// A status in words, with its icon.
class Badge : public QFrame
{
public:
    enum class Style : bool { Inline, Banner };

    explicit Badge(Style style, const char* name = "");
    /// Hidden while it has no text.
    void say(const GridCell& status);
    [[nodiscard]] QString text() const { return m_text->text(); }

private:
    QLabel* m_icon = new QLabel;
    QLabel* m_text = plainLabel();
};

class DateField : public QDateEdit
{
public:
    DateField(const char* name, Date day);

    [[nodiscard]] Date day() const;
    /// Emits nothing.
    void setDay(Date day);

private:
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

void tell(QWidget* parent, const QString& text);
void tell(QWidget* parent, const desk::Refusal& refusal);

/// Tells the user of a refusal, and says whether there was none.
template <class T>
bool succeeded(QWidget* parent, const desk::Result<T>& result)
{
    if (!result)
        tell(parent, result.error());
    return result.has_value();
}

// File dialogs that start where the last one ended. They return nothing if cancelled.
[[nodiscard]] QStringList chooseTables(QWidget* parent, const QString& title);
[[nodiscard]] QStringList chooseAnyFiles(QWidget* parent, const QString& title);
[[nodiscard]] QString chooseFile(QWidget* parent, const QString& title, const QString& filter = {});
[[nodiscard]] QString chooseFolder(QWidget* parent, const QString& title);
[[nodiscard]] QString chooseNewFile(QWidget* parent, const QString& name, const QString& suffix);

/// Asks where, and saves it there.
void savePdf(QWidget* parent, const QString& name, const Letter& letter);

/// Runs `work` on another thread behind a progress dialog that can cancel it, and returns when it has ended.
void runLong(QWidget* parent, const QString& label, const std::function<void(desk::Progress&)>& work);

[[nodiscard]] QDate qDateOf(Date day);
/// Qt's pure red cannot be read in the dark.
void tintWeekends(QCalendarWidget& calendar);

} // namespace tuoguan
