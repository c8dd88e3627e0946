#include "models/store/connection.h"

#include <QFile>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

#include <atomic>

namespace tuoguan::store {
namespace {

/// SQLite gives its journal the same permissions. A file that exists must not be opened here: closing it again would
/// drop the locks that this process holds on it.
void createPrivately(const QString& path)
{
    QFile(path).open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner);
}

class FileConnection final : public Connection
{
public:
    FileConnection();
    ~FileConnection() override;
    FileConnection(const FileConnection&) = delete;
    FileConnection& operator=(const FileConnection&) = delete;

    void open(const QString& path);
    int execute(const std::string& sql, std::span<const Value> values) override;
    std::vector<ResultRow> select(const std::string& sql, std::span<const Value> values) override;
    void scan(const std::string& sql, std::span<const Value> values, const std::function<void(Record)>& take) override;

private:
    QSqlQuery& run(const std::string& sql, std::span<const Value> values);
    void finish(QSqlQuery& query);
    [[noreturn]] void fail(const QSqlQuery& query) const;

    QSqlDatabase m_sql;
    std::map<std::string, QSqlQuery> m_prepared;
};

FileConnection::FileConnection()
{
    static std::atomic<int> opened;
    m_sql = QSqlDatabase::addDatabase("QSQLITE", "book" + QString::number(++opened));
}

FileConnection::~FileConnection()
{
    const QString name = m_sql.connectionName();
    m_prepared.clear();
    m_sql = {};
    QSqlDatabase::removeDatabase(name);
}

void FileConnection::open(const QString& path)
{
    createPrivately(path);
    m_sql.setDatabaseName(path);
    m_sql.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
    if (!m_sql.open())
        throw Failure(m_sql.lastError().text().toStdString());
    // The journal stays a rollback journal: SQLite 3.40 can damage a WAL that two connections write and checkpoint.
    execute("PRAGMA synchronous = EXTRA", {});
    execute("PRAGMA foreign_keys = ON", {});
    execute("PRAGMA cache_size = -8192", {}); // A larger cache costs a search more in page faults than it saves.
}

void FileConnection::fail(const QSqlQuery& query) const
{
    const QSqlError error = query.lastError();
    const QString code = error.nativeErrorCode();
    if (code == "26")
        throw Failure(m_sql.databaseName().toStdString(), Failure::Kind::NotADatabase);
    throw Failure(error.databaseText().simplified().toStdString(),
                  code == "5" ? Failure::Kind::Busy : Failure::Kind::Other);
}

QSqlQuery& FileConnection::run(const std::string& sql, std::span<const Value> values)
{
    auto statement = m_prepared.find(sql);
    if (statement == m_prepared.end()) {
        QSqlQuery query(m_sql);
        query.setForwardOnly(true);
        if (!query.prepare(QString::fromStdString(sql)))
            fail(query);
        statement = m_prepared.emplace(sql, std::move(query)).first;
    }
    QSqlQuery& query = statement->second;
    int position = 0;
    for (const Value& value : values)
        query.bindValue(position++, value.bound);
    if (!query.exec())
        fail(query);
    return query;
}

void FileConnection::finish(QSqlQuery& query)
{
    if (query.lastError().isValid()) {
        const auto release = qScopeGuard([&] { query.finish(); });
        fail(query);
    }
    query.finish();
}

int FileConnection::execute(const std::string& sql, std::span<const Value> values)
{
    // Qt overruns its buffers if a prepared SELECT * comes back with more columns than it had.
    if (sql.find("ALTER TABLE") != sql.npos)
        m_prepared.clear();
    QSqlQuery once(m_sql);
    if (values.empty() && !once.exec(QString::fromStdString(sql)))
        fail(once);
    QSqlQuery& query = values.empty() ? once : run(sql, values);
    const int changed = query.numRowsAffected();
    finish(query);
    return changed;
}

std::vector<ResultRow> FileConnection::select(const std::string& sql, std::span<const Value> values)
{
    QSqlQuery& query = run(sql, values);
    const int columns = query.record().count();
    std::vector<ResultRow> rows;
    while (query.next()) {
        ResultRow& row = rows.emplace_back();
        for (int column = 0; column < columns; ++column)
            row.values.push_back(query.value(column));
    }
    finish(query);
    return rows;
}

void FileConnection::scan(const std::string& sql, std::span<const Value> values,
                          const std::function<void(Record)>& take)
{
    QSqlQuery& query = run(sql, values);
    // Left open, it would keep SQLite's lock.
    const auto release = qScopeGuard([&] { query.finish(); });
    const QSqlRecord fields = query.record();
    Record blank;
    for (int column = 0; column < fields.count(); ++column)
        blank.push_back({fields.fieldName(column).toStdString(), {}});
    while (query.next()) {
        Record record = blank;
        for (int column = 0; column < fields.count(); ++column)
            record[static_cast<std::size_t>(column)].value.bound = query.value(column);
        take(std::move(record));
    }
    finish(query);
}

} // namespace

std::unique_ptr<Connection> connectToFile(const QString& path)
{
    auto connection = std::make_unique<FileConnection>();
    connection->open(path);
    return connection;
}

} // namespace tuoguan::store
