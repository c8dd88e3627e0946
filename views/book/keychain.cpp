#include "views/book/keychain.h"

#include <QEventLoop>
#include <qt6keychain/keychain.h>

namespace tuoguan {
namespace {

const QString keychainService = "tuoguan";

bool runJob(QKeychain::Job& job, store::Address server)
{
    server.rootCertificate.clear();
    job.setKey(server.text());
    job.setAutoDelete(false);
    job.setInsecureFallback(false);
    QEventLoop waiting;
    QObject::connect(&job, &QKeychain::Job::finished, &waiting, &QEventLoop::quit);
    job.start();
    waiting.exec(QEventLoop::ExcludeUserInputEvents);
    return job.error() == QKeychain::NoError;
}

} // namespace

QString passwordInKeychain(const store::Address& server)
{
    QKeychain::ReadPasswordJob job(keychainService);
    return runJob(job, server) ? job.textData() : QString();
}

bool keepInKeychain(const store::Address& server)
{
    QKeychain::WritePasswordJob job(keychainService);
    job.setTextData(server.password);
    return runJob(job, server);
}

void forgetInKeychain(const store::Address& server)
{
    QKeychain::DeletePasswordJob job(keychainService);
    runJob(job, server);
}

} // namespace tuoguan
