#include "models/store/copy.h"

namespace tuoguan::store {
namespace {

std::string digestOf(Database& db, const std::string& table, const std::function<void()>& tick)
{
    std::string digest;
    db.scan("SELECT * FROM " + table + " ORDER BY 1", {}, [&](const Record& row) {
        digest = fileHash(digest + rowHash(row));
        tick();
    });
    return digest;
}

} // namespace

std::int64_t copyBook(Database& from, Database& to, Migrations steps, const std::function<void()>& tick)
{
    steps = steps.first(formatOf(from).version);
    migrate(to, steps);
    to.execute("DELETE FROM chain_head");
    std::int64_t rows = 0;
    for (const std::string& table : tablesOf(steps)) {
        from.scan("SELECT * FROM " + table + " ORDER BY 1", {}, [&](const Record& row) {
            to.insertUnsealed(table, row);
            ++rows;
            tick();
        });
        if (digestOf(from, table, tick) != digestOf(to, table, tick))
            throw Failure("the copy of " + table + " is not equal to it");
    }
    return rows;
}

} // namespace tuoguan::store
