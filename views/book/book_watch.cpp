#include "views/book/book_watch.h"

#include "models/desk/desk.h"

namespace tuoguan {

BookWatch::BookWatch(store::Address address) : m_address(std::move(address))
{
    start();
}

BookWatch::~BookWatch()
{
    requestInterruption();
    wait();
}

void BookWatch::run()
{
    std::optional<desk::Desk> own;
    for (int tick = 1; !isInterruptionRequested(); ++tick, msleep(20)) {
        if (tick % 50 != 0)
            continue;
        if (!own)
            desk::Desk::open(m_address).map([&](desk::Desk&& opened) { own = std::move(opened); });
        if (const desk::Result<ChainHead> head = own ? own->head() : tl::unexpected(desk::Refusal()))
            emit looked(head->id);
        else if (m_address.isServer())
            emit unreachable();
    }
}

} // namespace tuoguan
