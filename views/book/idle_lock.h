#pragma once

#include "views/session.h"

#include <QTimer>

namespace tuoguan {

/// Covers the window and its dialogs when nobody has touched them for a while. The same user's password brings back
/// all as it was.
class IdleLock : public QObject
{
    Q_OBJECT

public:
    static constexpr QKeyCombination keys = Qt::CTRL | Qt::SHIFT | Qt::Key_L;

    IdleLock(Session& session, QObject* parent);

    /// Reads the book's setting again.
    void follow();
    void lock();

signals:
    void unlocked();
    /// Every dialog has been closed, and the user is to be logged out.
    void abandoned();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeDialogs();

    Session& m_session;
    QTimer* m_timer = new QTimer(this);
    bool m_isLocked = false;
};

} // namespace tuoguan
