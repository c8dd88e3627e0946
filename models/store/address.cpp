#include "models/store/address.h"

#include <QFileInfo>
#include <QUrlQuery>

namespace tuoguan::store {

Address::Address(const QString& written)
{
    if (!written.startsWith("postgresql://") && !written.startsWith("postgres://")) {
        file = QFileInfo(written.isEmpty() ? "." : written).absoluteFilePath();
        return;
    }
    const QUrl url(written);
    const QUrlQuery query(url);
    host = url.host();
    port = url.port(port);
    database = url.path().mid(1);
    account = url.userName();
    rootCertificate = query.queryItemValue("sslrootcert", QUrl::FullyDecoded);
    wasWrittenWithPassword = !url.password().isEmpty() || query.hasQueryItem("password");
}

bool Address::isThisComputer() const
{
    return host == "localhost" || host == "127.0.0.1" || host == "::1";
}

QString Address::text() const
{
    if (!isServer())
        return file;
    QUrl url;
    url.setScheme("postgresql");
    if (!account.isEmpty())
        url.setUserName(account);
    url.setHost(host);
    url.setPort(port);
    url.setPath('/' + database);
    if (!rootCertificate.isEmpty())
        url.setQuery("sslrootcert=" + QUrl::toPercentEncoding(rootCertificate, "/"));
    return url.toString();
}

QString Address::name() const
{
    return isServer() ? host + '/' + database : QFileInfo(file).fileName();
}

} // namespace tuoguan::store
