#include "models/desk/people.h"

#include "models/formats/sheet/text.h"
#include "models/store/accounts.h"
#include "models/store/audit.h"
#include "models/store/users.h"

#include <QFileInfo>

namespace tuoguan::desk {
namespace {

constexpr auto roles = std::to_array<Word<Role>>({{Role::Officer, "officer"},
                                                  {Role::Supervisor, "supervisor"},
                                                  {Role::Liaison, "liaison"},
                                                  {Role::Administrator, "administrator"},
                                                  {Role::Auditor, "auditor"}});

void requireComplete(const User& user)
{
    require(!user.login.empty() && folded(user.login) == user.login, Why::InvalidLogin, user.login);
    require(!trimmed(user.name).empty() && (user.role != Role::Liaison || !user.manager.empty()), Why::Incomplete);
}

/// The signing key goes with the old password, so whoever sets the new one gains no key.
void setPassword(Work& work, const std::string& login, const std::string& password, bool isTemporary)
{
    requireStrong(password);
    work.audit(isTemporary ? "user.reset" : "user.password", login);
    store::saveCredentials(work.db, login, {store::hashPassword(password), isTemporary});
}

void save(Work& work, User user, const std::string& action)
{
    requireComplete(user);
    if (user.role != Role::Liaison)
        user.manager.clear();
    if (user.role == Role::Administrator)
        user.funds.clear();
    std::string detail = user.name + ' ' + std::string(keyOf(roles, user.role)) + ' ' + user.manager;
    for (const std::string& code : user.funds) {
        if (user.role == Role::Liaison && work.fund(code).manager != user.manager)
            throw Refusal{
                Why::BadInput, {}, {{.cause = Cause::DoesNotGoWith, .column = code, .expected = user.manager}}};
        detail.append(" ").append(work.fund(code).code);
    }
    work.audit(action, user.login, detail + (user.active ? "" : " disabled"));
    store::saveUser(work.db, user);
}

} // namespace

void requireStrong(const std::string& password)
{
    require(QString::fromStdString(password).size() >= shortestPassword, Why::WeakPassword);
}

Result<Desk> startBook(const Address& address, const std::string& custodian, User administrator,
                       const std::string& password)
{
    administrator.role = Role::Administrator;
    return guarded([&] {
               require(!trimmed(custodian).empty(), Why::Incomplete);
               requireComplete(administrator);
               requireStrong(password);
           })
        .and_then([&] {
            return Desk::create(address, BookKind::Real, custodian, [&](Work& work) {
                work.stamp.by = administrator.login;
                save(work, administrator, "user.add");
                setPassword(work, administrator.login, password, false);
            });
        })
        .and_then([&](Desk&& desk) {
            const Result<> entered = desk.logIn(administrator.login, password);
            return entered ? Result<Desk>(std::move(desk)) : tl::unexpected(entered.error());
        });
}

std::string nameIn(const People& people, const std::string& login)
{
    const auto found = people.find(login);
    return found == people.end() ? login : found->second;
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
    return desk.read(Right::ReadStaff, [](Work& work) { return peopleIn(work.db); });
}

Result<std::vector<User>> users(Desk& desk)
{
    return desk.read(Right::Oversee, [](Work& work) { return store::users(work.db); });
}

Result<> addUser(Desk& desk, const User& user, const std::string& password)
{
    return desk.write(Right::Administer, [&](Work& work) {
        for (const User& other : store::users(work.db))
            require(inCapitals(other.login) != inCapitals(user.login), Why::LoginTaken, other.login);
        save(work, user, "user.add");
        setPassword(work, user.login, password, true);
    });
}

Result<> changeUser(Desk& desk, const User& user, const std::string& password)
{
    return desk.write(Right::Administer, [&](Work& work) {
        const User stored = required(store::user(work.db, user.login), user.login);
        if (user.revision != 0 && user.revision != stored.revision)
            work.refuseAsChanged("user.change", user.login);
        // This also means that a book always has an administrator.
        require(user.login != work.user.login || (user.role == Role::Administrator && user.active), Why::OwnRole);
        save(work, user, "user.change");
        if (!password.empty())
            setPassword(work, user.login, password, true);
    });
}

Result<> unlockUser(Desk& desk, const std::string& login)
{
    return desk.write(Right::Administer, [&](Work& work) {
        required(store::user(work.db, login), login);
        store::Credentials credentials = store::credentials(work.db, login);
        credentials.failures = 0;
        credentials.waitsUntil.clear();
        store::saveCredentials(work.db, login, credentials);
        work.audit("user.unlock", login);
    });
}

Result<std::vector<ServerAccount>> serverAccounts(Desk& desk)
{
    return desk.read(Right::Oversee, [](Work& work) { return store::serverAccounts(work.db); });
}

Result<> admitAccount(Desk& desk, const ServerAccount& account, const std::optional<ServerAccount>& was)
{
    return desk.write(Right::Administer, [&](Work& work) {
        require(work.db.isServer() && store::isOwner(work.db), Why::NeedsOwner);
        require(!account.active || store::isOrdinaryRole(work.db, account.name), Why::NotAnOrdinaryAccount,
                account.name);
        require(account.manager.empty() || std::ranges::count(work.funds(), account.manager, &Fund::manager) > 0,
                Why::NotFound, account.manager);
        if (was && std::ranges::count(store::serverAccounts(work.db), *was) == 0)
            work.refuseAsChanged("account.change", account.name);
        store::saveServerAccount(work.db, account);
        store::secureServer(work.db, store::migrations());
        work.audit("account.change", account.name, account.manager + (account.active ? "" : " disabled"));
    });
}

instructions::WorkingHours workingHoursOf(store::Database& db)
{
    const QStringList times = QString::fromStdString(store::setting(db, "working_hours")).split(' ');
    instructions::WorkingHours hours = instructions::usualWorkingHours;
    for (qsizetype place = 0; TimeOfDay & time : hours)
        time = timeOfDayFrom(times.value(place++).toStdString()).value_or(time);
    return hours;
}

Result<Settings> settings(Desk& desk)
{
    return desk.read(Right::Enter, [](Work& work) {
        const std::string minutes = store::setting(work.db, "idle_minutes");
        Settings found{.backupFolder = QString::fromStdString(store::setting(work.db, "backup_folder")),
                       .hours = workingHoursOf(work.db)};
        found.idleMinutes = minutes.empty() ? found.idleMinutes : std::max(1, QString::fromStdString(minutes).toInt());
        return found;
    });
}

Result<> changeSettings(Desk& desk, const Settings& settings, const std::optional<Settings>& was)
{
    return desk.write(Right::Administer, [&](Work& work) {
        if (was && was != required(desk::settings(desk)))
            work.refuseAsChanged("book.settings", {});
        const QFileInfo folder(settings.backupFolder);
        require(settings.idleMinutes >= 1 && settings.idleMinutes <= longestIdleMinutes, Why::Incomplete);
        require(settings.backupFolder.isEmpty() || (folder.isAbsolute() && folder.isDir() && folder.isWritable()),
                Why::CannotWrite, settings.backupFolder.toStdString());
        require(std::ranges::is_sorted(settings.hours) && settings.hours.front() < settings.hours.back(),
                Why::Incomplete);
        std::string hours;
        for (const TimeOfDay time : settings.hours)
            hours.append(hours.empty() ? "" : " ").append(clockText(time));
        store::setSetting(work.db, "working_hours", hours);
        store::setSetting(work.db, "idle_minutes", std::to_string(settings.idleMinutes));
        store::setSetting(work.db, "backup_folder", settings.backupFolder.toStdString());
        work.audit("book.settings", {},
                   std::to_string(settings.idleMinutes) + ' ' + hours + ' ' + settings.backupFolder.toStdString());
    });
}

Result<std::vector<AuditRecord>> auditTrail(Desk& desk)
{
    return desk.read(Right::Oversee, [](Work& work) {
        std::vector<AuditRecord> latest = store::auditTrail(work.db, 20'000);
        // A record about a fund begins its subject with the fund's code.
        std::erase_if(latest, [&](const AuditRecord& one) {
            return !work.user.funds.empty() && !work.user.funds.contains(one.subject.substr(0, one.subject.find(' ')));
        });
        return latest;
    });
}

} // namespace tuoguan::desk
