#pragma once

#include <QString>

namespace tuoguan::store {

/// Where a book is kept: a SQLite file, or a database on a PostgreSQL server.
struct Address
{
    Address() = default;
    /// A path, or postgresql://ACCOUNT@HOST:PORT/DATABASE?sslrootcert=FILE. A password in it is never used.
    Address(const QString& written);

    QString file;

    QString host;
    int port = 5432;
    QString database;
    QString account;
    QString rootCertificate; // If empty, the system's authorities.
    QString password;        // If empty, libpq looks in PGPASSWORD and ~/.pgpass.
    bool wasWrittenWithPassword = false;

    [[nodiscard]] bool isServer() const { return file.isEmpty(); }
    [[nodiscard]] bool isThisComputer() const;
    /// Without the password.
    [[nodiscard]] QString text() const;
    /// Short enough for a title.
    [[nodiscard]] QString name() const;
};

} // namespace tuoguan::store
