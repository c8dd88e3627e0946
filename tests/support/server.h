#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace tuoguan::test {

/// Whether this run keeps its books on PostgreSQL, as TUOGUAN_ENGINE=postgresql asks.
[[nodiscard]] bool isOnServer();

/// A throwaway PostgreSQL on loopback, started when first wanted and gone with the process. Its accounts are root,
/// owner, desk, liaison1 and liaison2, whose one password is put in PGPASSWORD.
class Server
{
public:
    static constexpr auto password = "a test's own password";

    [[nodiscard]] static Server& shared();
    ~Server() { crash(); }
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;

    /// The owner's address for a database that is empty, or else a copy of that one.
    [[nodiscard]] QString newDatabase(const QString& copyOf = {});
    void drop(const QString& address) const;
    /// Self-signed, for 127.0.0.2 and not for 127.0.0.3. The server listens on both.
    [[nodiscard]] QString certificate() const { return m_folder.filePath("server.crt"); }

    void start();
    /// With no checkpoint and no goodbye.
    void crash();

private:
    Server();
    void prepare(QProcess& process) const;
    void runTool(const QString& program, const QStringList& arguments) const;
    void administer(const QString& sql) const;
    [[nodiscard]] QString addressOf(const QString& account, const QString& database) const;

    QTemporaryDir m_folder;
    QProcess m_process;
    int m_port = 0;
    int m_databases = 0;
};

/// The same database through another account. A file's path is left as it is.
[[nodiscard]] QString asAccount(const QString& address, const QString& account);

/// How many times over a seeded test does its work: TUOGUAN_ROUNDS, or once.
[[nodiscard]] int rounds();
/// TUOGUAN_SEED, or a fixed one.
[[nodiscard]] unsigned seed();

} // namespace tuoguan::test
