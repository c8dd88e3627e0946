#pragma once

#include "models/formats/sheet/cells.h"
#include "models/tables/wording/problems.h"
#include "views/widgets/parts.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

class QPlainTextEdit;

namespace tuoguan {

[[nodiscard]] std::string textOf(const QLineEdit* field);

/// Nothing, if the field is empty or holds a figure that is not negative.
template <class Number>
QString faultIn(const QLineEdit* field)
{
    const auto number = numberIn<Number>({textOf(field)});
    if (textOf(field).empty() || (number && !number->isNegative()))
        return {};
    return causeOf({.cause = number ? Cause::Negative : number.error(), .found = textOf(field)});
}

/// A dialog of fields that are checked as the user types. It stays open on a refusal, so nothing typed is lost.
class Form : public QDialog
{
public:
    Form(QWidget* parent, const QString& title, const QString& verb, const QString& introduction = {});

    QLineEdit* addText(const char* name, const QString& label, const QString& value = {});
    QPlainTextEdit* addParagraphs(const char* name, const QString& label, bool isNeeded, const QString& value = {});
    QLineEdit* addPassword(const char* name, const QString& label);
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& choices);
    DateField* addDate(const char* name, const QString& label, Date day);
    /// Typed, since a date field cannot be empty.
    QLineEdit* addOptionalDate(const char* name, const QString& label, std::optional<Date> day = {});
    /// A path with a button that calls `browse` for one.
    QLineEdit* addPath(const char* name, const QString& label, const std::function<QString()>& browse);
    /// For a figure that is not negative.
    template <class Number>
    QLineEdit* addNumber(const char* name, const QString& label, const QString& value = {})
    {
        QLineEdit* field = addText(name, label, value);
        checks.emplace_back([field] { return faultIn<Number>(field); });
        return field;
    }

    /// A heading and a table to the right of the fields, whose own width is 2.
    void addBeside(QWidget* heading, QWidget* table, int width);
    /// For more fields than a small screen has room for.
    void scrollFields();
    /// The fields added after this stay in sight, below those that scroll.
    void pinFields();

    void require(QLineEdit* field);

    /// Each says what is still wrong, or nothing.
    std::vector<std::function<QString()>> checks;
    void recheck();
    /// Shows the form until `act` succeeds or the user cancels.
    bool run(std::function<desk::Result<>()> act);

    /// For a form that shows a result: `act` may be done again and again.
    void runUntilClosed(std::function<desk::Result<>()> act);

    QFormLayout* fields = new QFormLayout;
    QHBoxLayout* body = new QHBoxLayout; // The fields, and room beside them.

private:
    void accept() override;
    void reject() override;

    std::function<desk::Result<>()> m_act;
    Badge* m_message = new Badge(Badge::Style::Banner, "message");
    QPushButton* m_ok;
    bool m_staysOpen = false;
};

template <class T>
desk::Result<> withoutValue(const desk::Result<T>& result)
{
    return result ? desk::Result<>() : tl::unexpected(result.error());
}

bool confirm(QWidget* parent, const QString& verb, const QString& consequence);
/// Asks for a reason and hands it to `act`.
bool withReason(QWidget* parent, const QString& verb, const QString& introduction,
                const std::function<desk::Result<>(const std::string&)>& act);

} // namespace tuoguan
