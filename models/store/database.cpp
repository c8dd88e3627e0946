#include "models/store/database.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <atomic>

namespace tuoguan::store {

Value::Value(const std::string& text) : bound(text.empty() ? QString("") : QString::fromStdString(text)) {}

Value::Value(const Blob& blob) : bound(QByteArray::fromStdString(blob.bytes)) {}

Value::Value(std::int64_t number) : bound(static_cast<qlonglong>(number)) {}

void assign(std::string& target, const QVariant& value)
{
    target = value.toString().toStdString();
}

void assign(Blob& target, const QVariant& value)
{
    target.bytes = value.toByteArray().toStdString();
}

void assign(Date& target, const QVariant& value)
{
    const std::optional<Date> date = Date::fromIso(value.toString().toStdString());
    if (!date)
        throw Failure("a stored date is damaged");
    target = *date;
}

void assign(Money& target, const QVariant& value)
{
    target = Money::fromScaled(value.toLongLong());
}

struct Database::Connection
{
    QString name;
    QSqlDatabase sql;
    std::map<std::string, QSqlQuery> prepared;

    ~Connection()
    {
        prepared.clear();
        sql = {};
        QSqlDatabase::removeDatabase(name);
    }

    QSqlQuery& run(const std::string& text, Values values)
    {
        auto statement = prepared.find(text);
        if (statement == prepared.end()) {
            QSqlQuery query(sql);
            query.setForwardOnly(true);
            if (!query.prepare(QString::fromStdString(text)))
                throw Failure(query.lastError().databaseText().toStdString());
            statement = prepared.emplace(text, std::move(query)).first;
        }
        QSqlQuery& query = statement->second;
        int position = 0;
        for (const Value& value : values)
            query.bindValue(position++, value.bound);
        if (!query.exec())
            throw Failure(query.lastError().databaseText().toStdString());
        return query;
    }
};

Database::Database(const QString& path) : m_connection(std::make_unique<Connection>())
{
    static std::atomic<int> opened;
    m_connection->name = "book" + QString::number(++opened);
    QSqlDatabase& sql = m_connection->sql = QSqlDatabase::addDatabase("QSQLITE", m_connection->name);
    sql.setDatabaseName(path);
    sql.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
    if (!sql.open())
        throw Failure(sql.lastError().text().toStdString());
    // The journal stays a rollback journal: SQLite 3.40 can damage a WAL that two connections write and checkpoint.
    execute("PRAGMA synchronous = EXTRA");
    execute("PRAGMA foreign_keys = ON");
    execute("PRAGMA cache_size = -65536");
}

Database::~Database() = default;

std::int64_t Database::execute(const std::string& sql, Values values)
{
    QSqlQuery& query = m_connection->run(sql, values);
    const std::int64_t id = query.lastInsertId().toLongLong();
    query.finish();
    return id;
}

std::vector<ResultRow> Database::select(const std::string& sql, Values values)
{
    QSqlQuery& query = m_connection->run(sql, values);
    const int columns = query.record().count();
    std::vector<ResultRow> rows;
    while (query.next()) {
        ResultRow& row = rows.emplace_back();
        for (int column = 0; column < columns; ++column)
            row.values.push_back(query.value(column));
    }
    const QSqlError error = query.lastError();
    query.finish();
    if (error.isValid())
        throw Failure(error.databaseText().toStdString());
    return rows;
}

Transaction::Transaction(Database& database, Mode mode) : m_database(database), m_nested(database.m_depth > 0)
{
    database.execute(m_nested ? "SAVEPOINT inner" : mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    ++database.m_depth;
}

Transaction::~Transaction()
{
    --m_database.m_depth;
    if (m_committed)
        return;
    try {
        m_database.execute(m_nested ? "ROLLBACK TO inner" : "ROLLBACK");
        if (m_nested)
            m_database.execute("RELEASE inner");
    } catch (const Failure&) {
        // After a full disk SQLite has rolled back by itself, and the first failure is already on its way up.
    }
}

void Transaction::commit()
{
    m_database.execute(m_nested ? "RELEASE inner" : "COMMIT");
    m_committed = true;
}

} // namespace tuoguan::store
