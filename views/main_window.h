#pragma once

#include "views/session.h"

#include <QMainWindow>
#include <QPointer>

namespace tuoguan {

class BookWatch;
class IdleLock;
class Workspace;

/// Opens books, lets users in and out, and holds the menus.
class MainWindow : public QMainWindow
{
public:
    explicit MainWindow(QString demoFolder);
    ~MainWindow() override;
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;

    /// The book that was open last, or else the demo.
    void openLastBook();
    void openBook(const store::Address& address);
    void openDemo(bool afresh = false);
    /// Beijing time, for the books opened from now on.
    void setClock(std::function<std::string()> clock) { m_clock = std::move(clock); }

private:
    void adopt(std::optional<desk::Desk> desk);
    void closeBook();
    void watchBook();
    void lockWhenIdle();
    void switchUser();
    void rebuild();
    QWidget* makeDoorway();
    void makeMenus();
    void chooseBook();
    void chooseServer();

    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    [[nodiscard]] bool operates() const;

    QString m_demoFolder;
    std::function<std::string()> m_clock = desk::beijingTime;
    std::unique_ptr<Session> m_session;
    std::unique_ptr<BookWatch> m_watch;
    Workspace* m_workspace = nullptr;
    QPointer<IdleLock> m_idleLock; // It goes with the workspace.
};

/// The language chosen last time; at first, Chinese.
[[nodiscard]] Language savedLanguage();

} // namespace tuoguan
