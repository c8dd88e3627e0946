#include "models/desk/parallel.h"

#include <QThread>

#include <atomic>
#include <thread>

namespace tuoguan::desk {

// Standard threads rather than Qt's pool, whose locks ThreadSanitizer cannot see.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& work)
{
    std::vector<std::exception_ptr> failures(count);
    std::atomic<std::size_t> next = 0;
    const auto takeTurns = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                work(index);
            } catch (...) {
                failures[index] = std::current_exception();
            }
        }
    };
    {
        std::vector<std::jthread> others;
        while (others.size() + 1 < std::min(count, static_cast<std::size_t>(QThread::idealThreadCount())))
            others.emplace_back(takeTurns);
        takeTurns();
    }
    for (const std::exception_ptr& failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

} // namespace tuoguan::desk
