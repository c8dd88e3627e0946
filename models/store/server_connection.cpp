#include "models/store/connection.h"

#include <QFile>
#include <QScopeGuard>
#include <QtEndian>

#include <libpq-fe.h>

// libpq itself, since Qt's driver writes each value into the statement's text, a record in hex, and waits for each
// answer.
namespace tuoguan::store {
namespace {

using Answer = std::unique_ptr<PGresult, decltype(&PQclear)>;

constexpr int inText = 0;
constexpr int inBinary = 1;

/// The server's own numbers, as in pg_type.
enum class ServerType : Oid { Bool = 16, Bytea = 17, Name = 19, Int8 = 20, Int4 = 23, Text = 25, Void = 2278 };

std::map<std::string, QString> settingsFor(const Address& address)
{
    QString authorities = address.rootCertificate;
    if (const QString system = "/etc/ssl/certs/ca-certificates.crt"; authorities.isEmpty() && QFile::exists(system))
        authorities = system;
    return {{"host", address.host},
            {"port", QString::number(address.port)},
            {"dbname", address.database},
            {"user", address.account},
            {"password", address.password},
            {"sslmode", address.isThisComputer() ? "disable" : "verify-full"},
            {"sslrootcert", authorities},
            {"gssencmode", "disable"},
            {"client_encoding", "UTF8"},
            {"application_name", "tuoguan"},
            // The timeouts bound how long a desk that has hung or lost its network can keep the others from writing.
            {"connect_timeout", "5"},
            {"keepalives_idle", "10"},
            {"keepalives_interval", "5"},
            {"tcp_user_timeout", "30000"},
            {"options", "-c search_path=public -c client_min_messages=error -c synchronous_commit=on "
                        "-c lock_timeout=60s -c idle_in_transaction_session_timeout=10min "
                        "-c tcp_keepalives_idle=10 -c tcp_keepalives_interval=5"}};
}

/// Turns each ? outside quotes into $1, $2 and so on.
std::string withNumberedMarks(const std::string& sql)
{
    std::string numbered;
    bool isQuoted = false;
    int marks = 0;
    for (const char letter : sql) {
        isQuoted = isQuoted != (letter == '\'');
        if (letter == '?' && !isQuoted)
            numbered.append("$").append(std::to_string(++marks));
        else
            numbered += letter;
    }
    return numbered;
}

QVariant valueIn(const Answer& answer, int row, int column)
{
    if (PQgetisnull(answer.get(), row, column) != 0)
        return {};
    const char* bytes = PQgetvalue(answer.get(), row, column);
    const int size = PQgetlength(answer.get(), row, column);
    switch (static_cast<ServerType>(PQftype(answer.get(), column))) {
    case ServerType::Bool: return *bytes != 0;
    case ServerType::Int4: return qlonglong{qFromBigEndian<qint32>(bytes)};
    case ServerType::Int8: return qFromBigEndian<qint64>(bytes);
    case ServerType::Bytea: return QByteArray(bytes, size);
    case ServerType::Name:
    case ServerType::Text:
    case ServerType::Void: return QString::fromUtf8(bytes, size);
    }
    throw Failure(std::string("the column ") + PQfname(answer.get(), column) + " is of a type that no book has");
}

bool isGood(const Answer& answer)
{
    const ExecStatusType status = PQresultStatus(answer.get());
    return status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK;
}

std::string oneLine(const char* message)
{
    return QString::fromUtf8(message).simplified().toStdString();
}

class ServerConnection final : public Connection
{
public:
    explicit ServerConnection(const Address& address);

    int execute(const std::string& sql, std::span<const Value> values) override;
    void post(const std::string& sql, std::span<const Value> values) override;
    void abandon() override;
    std::vector<ResultRow> select(const std::string& sql, std::span<const Value> values) override;
    void scan(const std::string& sql, std::span<const Value> values, const std::function<void(Record)>& take) override;

private:
    [[nodiscard]] bool isUp() const { return PQstatus(m_line.get()) == CONNECTION_OK; }
    [[nodiscard]] bool isPiped() const { return PQpipelineStatus(m_line.get()) != PQ_PIPELINE_OFF; }
    const std::string& nameOf(const std::string& sql);
    void send(const std::string& name, std::span<const Value> values);
    Answer next() { return {PQgetResult(m_line.get()), PQclear}; }
    void drain();
    Answer collect();
    void settle();
    Answer run(const std::string& sql, std::span<const Value> values);
    Answer runUnprepared(const std::string& sql);
    void check(const Answer& answer) const;
    [[noreturn]] void fail(const PGresult* answer) const;

    std::string m_account;
    std::unique_ptr<PGconn, decltype(&PQfinish)> m_line{nullptr, PQfinish};
    std::map<std::string, std::string> m_names; // Of the prepared statements, by their SQL.
    int m_lastName = 0;
    int m_unanswered = 0;
};

ServerConnection::ServerConnection(const Address& address) : m_account(address.account.toStdString())
{
    const auto settings = settingsFor(address);
    std::vector<QByteArray> texts;
    std::vector<const char*> keys;
    std::vector<const char*> values;
    for (const auto& [key, value] : settings) {
        keys.push_back(key.c_str());
        values.push_back(texts.emplace_back(value.toUtf8()).constData());
    }
    keys.push_back(nullptr);
    values.push_back(nullptr);
    m_line.reset(PQconnectdbParams(keys.data(), values.data(), 0));
    if (!isUp())
        throw Failure(oneLine(PQerrorMessage(m_line.get())), Failure::Kind::Unreachable);
}

void ServerConnection::fail(const PGresult* answer) const
{
    const QByteArray code = PQresultErrorField(answer, PG_DIAG_SQLSTATE);
    if (code == "42501")
        throw Failure(m_account, Failure::Kind::Denied);
    const std::string message =
        oneLine(answer != nullptr ? PQresultErrorMessage(answer) : PQerrorMessage(m_line.get()));
    // Classes 08 and 57P are a server that is going away, though the socket may still be open.
    if (!isUp() || code.isEmpty() || code.startsWith("08") || code.startsWith("57P") || code == "25P03")
        throw Failure(message, Failure::Kind::Disconnected);
    throw Failure(message, code == "55P03" ? Failure::Kind::Busy : Failure::Kind::Other);
}

void ServerConnection::check(const Answer& answer) const
{
    if (!isGood(answer))
        fail(answer.get());
}

const std::string& ServerConnection::nameOf(const std::string& sql)
{
    if (const auto known = m_names.find(sql); known != m_names.end())
        return known->second;
    settle();
    const std::string name = std::to_string(++m_lastName);
    check({PQprepare(m_line.get(), name.c_str(), withNumberedMarks(sql).c_str(), 0, nullptr), PQclear});
    return m_names[sql] = name;
}

void ServerConnection::send(const std::string& name, std::span<const Value> values)
{
    std::vector<QByteArray> bytes;
    std::vector<const char*> starts;
    std::vector<int> sizes;
    std::vector<int> formats;
    for (const Value& value : values) {
        const QByteArray& one = bytes.emplace_back(value.bound.toByteArray());
        if (!std::in_range<int>(one.size()))
            throw Failure("a record is too large for the server");
        starts.push_back(value.bound.isNull() ? nullptr : one.constData());
        sizes.push_back(static_cast<int>(one.size()));
        formats.push_back(value.bound.typeId() == QMetaType::QByteArray ? inBinary : inText);
    }
    if (PQsendQueryPrepared(m_line.get(), name.c_str(), static_cast<int>(values.size()), starts.data(), sizes.data(),
                            formats.data(), inBinary) == 0)
        fail(nullptr);
    if (!isPiped())
        return;
    ++m_unanswered;
    // The server times an idle transaction only from a sync.
    if (PQpipelineSync(m_line.get()) == 0)
        fail(nullptr);
}

/// libpq takes no statement until it has given out all of the last one's answers.
void ServerConnection::drain()
{
    while (isUp() && next()) {
    }
}

void ServerConnection::post(const std::string& sql, std::span<const Value> values)
{
    // Few enough for their answers to fit in the socket's buffers, or the server would wait on us with no timer.
    constexpr int mostUnanswered = 200;
    if (m_unanswered >= mostUnanswered)
        settle();
    const std::string& name = nameOf(sql);
    if (PQenterPipelineMode(m_line.get()) == 0)
        fail(nullptr);
    send(name, values);
}

/// Waits for all that was posted. Gives the first answer that is a failure, or else the last.
Answer ServerConnection::collect()
{
    Answer kept(PQmakeEmptyPGresult(nullptr, PGRES_COMMAND_OK), PQclear);
    for (int left = std::exchange(m_unanswered, 0); left > 0 && isUp(); --left) {
        if (Answer answer = next(); isGood(kept))
            kept = std::move(answer);
        drain();
        if (isUp())
            next(); // The sync's.
    }
    if (isGood(kept) && !isUp())
        fail(nullptr);
    PQexitPipelineMode(m_line.get());
    return kept;
}

void ServerConnection::settle()
{
    if (isPiped())
        check(collect());
}

void ServerConnection::abandon()
{
    if (isPiped())
        collect();
}

Answer ServerConnection::run(const std::string& sql, std::span<const Value> values)
{
    send(nameOf(sql), values);
    // It never starts a pipeline, whose first statement libpq leaves in the single-row mode of the scan before.
    Answer answer = isPiped() ? collect() : next();
    drain();
    check(answer);
    return answer;
}

Answer ServerConnection::runUnprepared(const std::string& sql)
{
    settle();
    Answer answer(PQexec(m_line.get(), sql.c_str()), PQclear);
    check(answer);
    return answer;
}

int ServerConnection::execute(const std::string& sql, std::span<const Value> values)
{
    // The server refuses a prepared SELECT * that would come back with more columns than it had.
    if (sql.find("ALTER TABLE") != sql.npos)
        m_names.clear();
    const Answer answer = values.empty() ? runUnprepared(sql) : run(sql, values);
    return QByteArray(PQcmdTuples(answer.get())).toInt();
}

std::vector<ResultRow> ServerConnection::select(const std::string& sql, std::span<const Value> values)
{
    const Answer answer = run(sql, values);
    std::vector<ResultRow> rows;
    for (int row = 0; row < PQntuples(answer.get()); ++row) {
        ResultRow& one = rows.emplace_back();
        for (int column = 0; column < PQnfields(answer.get()); ++column)
            one.values.push_back(valueIn(answer, row, column));
    }
    return rows;
}

void ServerConnection::scan(const std::string& sql, std::span<const Value> values,
                            const std::function<void(Record)>& take)
{
    settle();
    send(nameOf(sql), values);
    PQsetSingleRowMode(m_line.get());
    const auto release = qScopeGuard([&] { drain(); });
    Answer answer = next();
    for (; PQresultStatus(answer.get()) == PGRES_SINGLE_TUPLE; answer = next()) {
        Record record;
        for (int column = 0; column < PQnfields(answer.get()); ++column) {
            record.push_back({PQfname(answer.get(), column), {}});
            record.back().value.bound = valueIn(answer, 0, column);
        }
        take(std::move(record));
    }
    check(answer);
}

} // namespace

std::unique_ptr<Connection> connectToServer(const Address& address)
{
    return std::make_unique<ServerConnection>(address);
}

} // namespace tuoguan::store
