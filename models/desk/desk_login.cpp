// How a desk comes by its user, and their signing key.
#include "models/desk/people.h"
#include "models/formats/sheet/text.h"
#include "models/store/users.h"

#include <QDateTime>

namespace tuoguan::desk {
namespace {

/// After so many wrong passwords in a row. A lock lifts by itself, or the last administrator could be shut out.
std::string waitAfter(int failures, const std::string& now)
{
    constexpr std::array seconds{0, 0, 0, 10, 60, 30 * 60};
    const int wait = seconds.at(std::min(static_cast<std::size_t>(failures), seconds.size() - 1));
    const QDateTime time = QDateTime::fromString(QString::fromStdString(now).replace(' ', 'T') + 'Z', Qt::ISODate);
    return wait == 0 ? "" : time.addSecs(wait).toString("yyyy-MM-dd HH:mm:ss").toStdString();
}

} // namespace

store::SigningKey giveKey(Work& work, const std::string& login, const std::string& password)
{
    const store::SigningKey key = store::SigningKey::generate();
    store::Credentials credentials = store::credentials(work.db, login);
    credentials.lockedKey = key.locked(password);
    store::saveCredentials(work.db, login, credentials);
    store::addPublicKey(work.db, key.publicKey(), {login, work.stamp.at});
    work.audit("user.key", login, key.publicKey());
    return key;
}

Result<> Desk::admit(const std::string& login, const std::string& password)
{
    struct Attempt
    {
        std::optional<User> user;
        store::Credentials credentials;
        std::optional<store::SigningKey> key;
    };
    // It is recorded whether or not it succeeds, so the refusal comes after the commit.
    const Result<Attempt> made = write(Right::None, [&](Work& work) {
        const std::optional<User> user = store::user(work.db, login);
        store::Credentials credentials = store::credentials(work.db, login);
        const bool isKnown = user && !credentials.passwordHash.empty();
        // What was typed for an unknown login may be a password in the wrong box.
        work.stamp.by = isKnown ? login : "";
        if (!isKnown || !user->active || credentials.waitsUntil > work.stamp.at) {
            std::ignore = store::hashPassword(password); // So that the time taken tells nothing.
            work.audit("login.failed", work.stamp.by);
            return Attempt{.credentials = isKnown && user->active ? credentials : store::Credentials()};
        }
        const bool matches = store::passwordMatches(credentials.passwordHash, password);
        credentials.failures = matches ? 0 : credentials.failures + 1;
        credentials.waitsUntil = waitAfter(credentials.failures, work.stamp.at);
        work.audit(matches ? "login" : "login.failed", login);
        store::saveCredentials(work.db, login, credentials);
        Attempt attempt{matches ? user : std::nullopt, credentials};
        if (matches && credentials.lockedKey)
            attempt.key = store::SigningKey::unlock(*credentials.lockedKey, password);
        else if (matches && !credentials.isTemporary && hasRight(user->role, Right::Sign))
            attempt.key = giveKey(work, login, password);
        return attempt;
    });
    if (!made)
        return tl::unexpected(made.error());
    const std::string& until = made->credentials.waitsUntil;
    if (!made->user)
        return tl::unexpected(Refusal{until.empty() ? Why::WrongPassword : Why::MustWait, until});
    m_user = made->user;
    m_passwordHash = made->credentials.passwordHash;
    m_key = made->key;
    return {};
}

Result<> Desk::logIn(const std::string& login, const std::string& password)
{
    logOut();
    return admit(std::string(trimmed(login)), password);
}

void Desk::logOut()
{
    m_user.reset();
    m_key.reset();
}

Result<> Desk::confirmPassword(const std::string& password)
{
    return admit(m_user.value_or(User()).login, password);
}

Result<> Desk::changePassword(const std::string& current, const std::string& password)
{
    std::string hash;
    std::optional<store::SigningKey> key;
    const auto change = [&](Work& work) {
        requireStrong(password);
        require(password != current, Why::SamePassword);
        hash = store::hashPassword(password);
        key = m_key;
        work.audit("user.password", work.user.login);
        store::saveCredentials(
            work.db, work.user.login,
            {.passwordHash = hash, .lockedKey = key ? std::optional(key->locked(password)) : std::nullopt});
        if (!key && hasRight(work.user.role, Right::Sign))
            key = giveKey(work, work.user.login, password);
    };
    return confirmPassword(current).and_then([&] { return write(Right::Enter, change); }).map([&] {
        m_user->mustChangePassword = false;
        m_passwordHash = hash;
        m_key = key;
    });
}

Result<> Desk::standIn(Role role)
{
    return read(Right::None, [&](Work& work) {
        for (const User& user : store::users(work.db)) {
            const store::Credentials credentials = store::credentials(work.db, user.login);
            if (m_kind == BookKind::Demo && user.role == role && user.active && credentials.passwordHash.empty()) {
                m_user = user;
                m_key = store::SigningKey::unlock(credentials.lockedKey.value_or(store::Blob()), {});
                return;
            }
        }
        throw Refusal{Why::NotAllowed};
    });
}

} // namespace tuoguan::desk
