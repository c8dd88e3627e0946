#include "models/store/database.h"

namespace tuoguan::store {
namespace {

std::pair<std::string, std::vector<Value>> insertionOf(const std::string& table, const Record& record)
{
    std::string names;
    std::string marks;
    std::vector<Value> values;
    for (const Column& column : record) {
        names.append(values.empty() ? "" : ", ").append(column.name);
        marks.append(values.empty() ? "?" : ", ?");
        values.push_back(column.value);
    }
    return {"INSERT INTO " + table + " (" + names + ") VALUES (" + marks + ')', std::move(values)};
}

RowChange additionOf(const std::string& table, const Record& record)
{
    return {table, record.at(0).value.bytes(), {}, rowHash(record)};
}

} // namespace

void Database::connect()
{
    m_connection = isServer() ? connectToServer(m_address) : connectToFile(m_address.file);
}

Connection& Database::line()
{
    // Or else the rest of the transaction would be committed a statement at a time.
    if (m_isAborted)
        throw Failure("the transaction was cut off");
    return *m_connection;
}

void Database::execute(const std::string& sql, Values values)
{
    line().execute(sql, values);
}

std::vector<ResultRow> Database::select(const std::string& sql, Values values)
{
    return line().select(sql, values);
}

void Database::scan(const std::string& sql, Values values, const std::function<void(Record)>& take)
{
    line().scan(sql, values, take);
}

void Database::insertUnsealed(const std::string& table, const Record& record)
{
    const auto [sql, values] = insertionOf(table, record);
    if (m_depth > 0)
        line().post(sql, values);
    else
        line().execute(sql, values);
}

void Database::insert(const std::string& table, const Record& record)
{
    insertUnsealed(table, record);
    unsealed.changes.push_back(additionOf(table, record));
}

bool Database::insertIfNew(const std::string& table, const Record& record)
{
    const auto [sql, values] = insertionOf(table, record);
    const bool isNew = line().execute(sql + " ON CONFLICT DO NOTHING", values) > 0;
    if (isNew)
        unsealed.changes.push_back(additionOf(table, record));
    return isNew;
}

std::int64_t Database::lastId(const std::string& table)
{
    // Writers take turns, so ids need no sequence, and have no gaps. On a server an account may not see every row.
    if (!unsealed.lastIds.contains(table)) {
        unsealed.lastIds[table] = (isServer() ? scalar<std::int64_t>("SELECT last_id(?)", {table})
                                              : scalar<std::int64_t>("SELECT max(id) FROM " + table))
                                      .value_or(0);
    }
    return unsealed.lastIds[table];
}

std::int64_t Database::add(const std::string& table, Record record)
{
    const std::int64_t id = lastId(table) + 1;
    unsealed.lastIds[table] = id;
    record.insert(record.begin(), {"id", id});
    insert(table, record);
    return id;
}

std::size_t Database::update(const std::string& table, const Record& changes, const std::string& where, Values values)
{
    // The chain is told what each row was, so that a change made behind our back is not sealed along with ours.
    std::vector<Record> rows;
    scan("SELECT * FROM " + table + " WHERE " + where + " ORDER BY 1", values,
         [&](Record row) { rows.push_back(std::move(row)); });
    for (Record& row : rows) {
        RowChange change{table, row[0].value.bytes(), rowHash(row)};
        std::string settings;
        std::vector<Value> bound;
        for (const Column& column : changes) {
            const auto stored = std::ranges::find(row, column.name, &Column::name);
            if (stored == row.end())
                throw std::logic_error("no column " + column.name);
            stored->value = column.value;
            settings.append(bound.empty() ? "" : ", ").append(column.name).append(" = ?");
            bound.push_back(column.value);
        }
        change.after = rowHash(row);
        if (change.after == change.before)
            continue;
        bound.push_back(row[0].value);
        settings.append(" WHERE ").append(row[0].name).append(" = ?");
        if (line().execute(settings.insert(0, "UPDATE " + table + " SET "), bound) != 1)
            throw Failure("a row of " + table + " cannot be changed");
        unsealed.changes.push_back(std::move(change));
    }
    return rows.size();
}

void Database::put(const std::string& table, const Record& record)
{
    if (update(table, {record.begin() + 1, record.end()}, record[0].name + " = ?", {record[0].value}) == 0 &&
        !insertIfNew(table, record))
        throw Failure("a row of " + table + " cannot be changed");
}

} // namespace tuoguan::store
