#pragma once

#include "models/store/address.h"

#include <QThread>

namespace tuoguan {

/// Looks at the head of a book's audit chain every second, on a connection of its own, so that a slow or absent server
/// does not hold the window up.
class BookWatch : public QThread
{
    Q_OBJECT

public:
    explicit BookWatch(store::Address address);
    ~BookWatch() override;
    BookWatch(const BookWatch&) = delete;
    BookWatch& operator=(const BookWatch&) = delete;

signals:
    void looked(qint64 head);
    void unreachable();

private:
    void run() override;

    store::Address m_address;
};

} // namespace tuoguan
