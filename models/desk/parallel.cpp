#include "models/desk/parallel.h"

#include <QtConcurrentMap>

namespace tuoguan::desk {

void inParallel(std::size_t count, const std::function<void(std::size_t)>& work)
{
    std::vector<std::exception_ptr> failures(count);
    QtConcurrent::blockingMap(failures, [&](std::exception_ptr& failure) {
        try {
            work(static_cast<std::size_t>(&failure - failures.data()));
        } catch (...) {
            failure = std::current_exception();
        }
    });
    for (const std::exception_ptr& failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

} // namespace tuoguan::desk
