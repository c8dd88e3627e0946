#include "support/server.h"

#include <QCoreApplication>
#include <QDir>
#include <QThread>
#include <QUrl>

#include <netinet/in.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>
#include <stdexcept>

namespace tuoguan::test {
namespace {

constexpr unsigned nobody = 65'534;

QString tool(const QString& name)
{
    const QDir versions("/usr/lib/postgresql");
    return versions.exists("15") ? versions.filePath("15/bin/" + name) : name;
}

int freePort()
{
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    const int probe = socket(AF_INET, SOCK_STREAM, 0);
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    const bool isFound = bind(probe, generic, size) == 0 && getsockname(probe, generic, &size) == 0;
    close(probe);
    return isFound ? ntohs(address.sin_port) : throw std::runtime_error("no free port");
}

} // namespace

bool isOnServer()
{
    return qgetenv("TUOGUAN_ENGINE") == "postgresql";
}

Server& Server::shared()
{
    static std::unique_ptr<Server> one;
    if (!one) {
        one.reset(new Server);
        qAddPostRoutine([] { one.reset(); });
    }
    return *one;
}

Server::Server()
{
    qputenv("PGPASSWORD", password);
    QFile secret(m_folder.filePath("password"));
    if (!secret.open(QIODevice::WriteOnly) || secret.write(password) < 0 || !secret.flush() ||
        (geteuid() == 0 && chown(qPrintable(m_folder.path()), nobody, nobody) != 0))
        throw std::runtime_error("cannot prepare the server's folder");
    secret.setPermissions(QFile::ReadOwner | QFile::ReadOther);
    runTool(tool("initdb"), {"-D", "data", "-U", "root", "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8",
                             "--locale=C.UTF-8", "--no-sync"});
    runTool("openssl",
            {"req", "-x509", "-nodes", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-subj", "/CN=test",
             "-addext", "subjectAltName=IP:127.0.0.2", "-keyout", "server.key", "-out", "server.crt"});
    m_port = freePort();
    start();
    QString roles;
    for (const char* role : {"owner", "desk", "liaison1", "liaison2"})
        roles += QString("CREATE ROLE %1 LOGIN PASSWORD $$%2$$;").arg(role, password);
    administer(roles);
}

/// PostgreSQL will not run as root.
void Server::prepare(QProcess& process) const
{
    process.setWorkingDirectory(m_folder.path());
    process.setChildProcessModifier([] {
        if (geteuid() == 0 && (setgid(nobody) != 0 || setuid(nobody) != 0))
            _exit(1);
        prctl(PR_SET_PDEATHSIG, SIGQUIT);
    });
}

void Server::runTool(const QString& program, const QStringList& arguments) const
{
    QProcess process;
    prepare(process);
    process.start(program, arguments);
    if (!process.waitForFinished(120'000) || process.exitCode() != 0)
        throw std::runtime_error((program + ": " + process.readAllStandardError()).toStdString());
}

void Server::administer(const QString& sql) const
{
    runTool(tool("psql"), {"-X", addressOf("root", "postgres"), "-c", sql});
}

void Server::start()
{
    prepare(m_process);
    m_process.setStandardErrorFile(QProcess::nullDevice());
    m_process.start(tool("postgres"),
                    {"-D", "data", "-p", QString::number(m_port), "-h", "127.0.0.1,127.0.0.2,127.0.0.3", "-k", "", "-F",
                     "-l", "--ssl_cert_file=" + certificate(), "--ssl_key_file=" + m_folder.filePath("server.key")});
    for (int attempt = 0; attempt < 1'200; ++attempt, QThread::msleep(50)) {
        if (QProcess::execute(tool("pg_isready"), {"-q", "-d", addressOf("root", "postgres")}) == 0)
            return;
    }
    throw std::runtime_error("the server did not start");
}

void Server::crash()
{
    if (m_process.processId() > 0)
        kill(static_cast<pid_t>(m_process.processId()), SIGQUIT);
    m_process.waitForFinished();
}

QString Server::addressOf(const QString& account, const QString& database) const
{
    return QString("postgresql://%1@127.0.0.1:%2/%3").arg(account).arg(m_port).arg(database);
}

QString Server::newDatabase(const QString& copyOf)
{
    const QString name = "book" + QString::number(++m_databases);
    administer("CREATE DATABASE " + name + " OWNER owner" +
               (copyOf.isEmpty() ? "" : " TEMPLATE " + QUrl(copyOf).fileName()));
    return addressOf("owner", name);
}

void Server::drop(const QString& address) const
{
    administer("DROP DATABASE " + QUrl(address).fileName() + " (FORCE)");
}

QString asAccount(const QString& address, const QString& account)
{
    QUrl url(address);
    url.setUserName(account);
    return url.scheme() == "postgresql" ? url.toString() : address;
}

int rounds()
{
    return std::max(1, qEnvironmentVariableIntValue("TUOGUAN_ROUNDS"));
}

unsigned seed()
{
    return static_cast<unsigned>(
        qEnvironmentVariableIsSet("TUOGUAN_SEED") ? qEnvironmentVariableIntValue("TUOGUAN_SEED") : 2026);
}

} // namespace tuoguan::test
