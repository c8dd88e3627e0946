#include "models/desk/people.h"

#include "models/formats/sheet/text.h"
#include "models/store/audit.h"
#include "models/store/users.h"

namespace tuoguan::desk {
namespace {

constexpr auto roles = std::to_array<Word<Role>>({{Role::Officer, "officer"},
                                                  {Role::Supervisor, "supervisor"},
                                                  {Role::Liaison, "liaison"},
                                                  {Role::Administrator, "administrator"}});

void requireComplete(const User& user)
{
    require(!user.login.empty() && folded(user.login) == user.login, Why::InvalidLogin, user.login);
    require(!trimmed(user.name).empty() && (user.role != Role::Liaison || !user.manager.empty()), Why::Incomplete);
}

void requireStrong(const std::string& password)
{
    require(QString::fromStdString(password).size() >= shortestPassword, Why::WeakPassword);
}

void setPassword(Work& work, const std::string& login, const std::string& password)
{
    requireStrong(password);
    store::setPasswordHash(work.db, login, store::hashPassword(password));
    work.audit("user.password", login);
}

void save(Work& work, const User& user, const std::string& action)
{
    requireComplete(user);
    store::saveUser(work.db, user);
    work.audit(action, user.login,
               user.name + ' ' + std::string(keyOf(roles, user.role)) + ' ' + user.manager +
                   (user.active ? "" : " disabled"));
}

} // namespace

Result<Desk> startBook(const QString& path, const std::string& custodian, User administrator,
                       const std::string& password)
{
    administrator.role = Role::Administrator;
    bool created = false;
    try {
        require(!trimmed(custodian).empty(), Why::Incomplete);
        requireComplete(administrator);
        requireStrong(password);
        Desk desk = required(Desk::create(path, BookKind::Real, custodian));
        created = true;
        required(desk.write(Right::None, [&](Work& work) {
            work.stamp.by = administrator.login;
            save(work, administrator, "user.add");
            setPassword(work, administrator.login, password);
        }));
        required(desk.logIn(administrator.login, password));
        return desk;
    } catch (const Refusal& refusal) {
        if (created)
            QFile::remove(path);
        return tl::unexpected(refusal);
    }
}

People peopleIn(store::Database& db)
{
    People names;
    for (const User& user : store::users(db))
        names[user.login] = user.name;
    return names;
}

Result<People> people(Desk& desk)
{
    return desk.read(Right::Read, [](Work& work) { return peopleIn(work.db); });
}

Result<std::vector<User>> users(Desk& desk)
{
    return desk.read(Right::Read, [](Work& work) { return store::users(work.db); });
}

Result<> addUser(Desk& desk, const User& user, const std::string& password)
{
    return desk.write(Right::Administer, [&](Work& work) {
        for (const User& other : store::users(work.db))
            require(inCapitals(other.login) != inCapitals(user.login), Why::LoginTaken, other.login);
        save(work, user, "user.add");
        setPassword(work, user.login, password);
    });
}

Result<> changeUser(Desk& desk, const User& user, const std::string& password)
{
    return desk.write(Right::Administer, [&](Work& work) {
        required(store::user(work.db, user.login), user.login);
        // This also means that a book always has an administrator.
        require(user.login != work.user.login || (user.role == Role::Administrator && user.active), Why::OwnRole);
        save(work, user, "user.change");
        if (!password.empty())
            setPassword(work, user.login, password);
    });
}

Result<> changeOwnPassword(Desk& desk, const std::string& current, const std::string& password)
{
    return desk.write(Right::Enter, [&](Work& work) {
        require(store::passwordMatches(store::passwordHash(work.db, work.user.login), current), Why::WrongPassword);
        setPassword(work, work.user.login, password);
    });
}

Result<std::vector<AuditRecord>> auditTrail(Desk& desk)
{
    return desk.read(Right::Read, [](Work& work) { return store::auditTrail(work.db, 20'000); });
}

} // namespace tuoguan::desk
