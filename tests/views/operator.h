#pragma once

#include "support/small_fund.h"
#include "support/suites.h"
#include "views/main_window.h"

#include <QTest>

namespace tuoguan::test {

/// Works the real window, in Chinese, with its own settings and files. Each step acts on the dialog in front, or else
/// on the window, and throws if its control is not there to be used.
class Operator
{
public:
    using Steps = std::function<void()>;

    Operator();
    void restart();
    /// As of a fixed day, so that its stories are the same whenever the tests run.
    void openDemo();

    /// Does `open`, which brings up a dialog, and `inside` in that dialog, which must close it.
    void through(const Steps& open, const Steps& inside);
    /// For dialogs that follow one another.
    void through(const std::vector<Steps>& inEach, const Steps& open);
    /// In the login dialog.
    void logIn(const QString& login);
    void click(const QString& button);
    void click(const QString& button, const Steps& inDialog);
    void menu(const QString& action);
    void menu(const QString& action, const Steps& inDialog);
    void drop(const QStringList& paths, const Steps& inDialog);
    void type(const QString& field, const QString& text);
    void choose(const QString& comboBox, const QString& text);
    /// In a file dialog.
    void pick(const QString& path);
    void escape();
    void goTo(const QString& screen);
    void showTab(const QString& title);
    /// Selects the first line of a grid that has the text.
    void select(const QString& grid, const QString& text);
    void open(const QString& grid, const QString& text);

    [[nodiscard]] bool offers(const QString& control) const;
    /// All that a part of the window shows: its labels, lists and tables, a line a row.
    [[nodiscard]] QString read(const QString& part = {}) const;

    Scratch files;
    std::unique_ptr<MainWindow> window;

private:
    [[nodiscard]] QWidget* front() const;
    [[nodiscard]] QWidget* usable(const QString& name) const;
    template <class Widget>
    [[nodiscard]] Widget* control(const QString& name) const;
};

/// A real book with its administrator logged in, and these people, who have chosen their passwords.
[[nodiscard]] desk::Desk staffedBook(const Scratch& files, const std::vector<User>& people);

} // namespace tuoguan::test
