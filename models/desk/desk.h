#pragma once

#include "models/desk/refusal.h"
#include "models/store/database.h"
#include "models/store/records.h"

#include <functional>

namespace tuoguan::desk {

enum class BookKind : std::uint8_t {
    Real,
    Demo,  // Its users have no passwords, and one can stand in for another.
    Trial, // A parallel run: it has no users, and nothing in it can be signed.
};

enum class Right : std::uint8_t { None, Enter, Read, Operate, Sign, Administer, ReadConfirmations, Correspond };

[[nodiscard]] bool hasRight(Role role, Right right);

/// Business time is Beijing's, whatever the computer's zone: 2024-01-04 14:30:05.
[[nodiscard]] std::string beijingTime();
[[nodiscard]] Date beijingToday();

/// What a use case has in hand while its transaction is open.
struct Work
{
    store::Database& db;
    User user;
    Stamp stamp;

    [[nodiscard]] Date today() const { return Date::fromIso(stamp.at.substr(0, 10)).value(); }
    void audit(const std::string& action, const std::string& subject, const std::string& detail = {}) const;
};

/// A user at an open book. Every use case goes through `read` or `write`, which check the user's right.
class Desk
{
public:
    [[nodiscard]] static Result<Desk> open(const QString& path);
    [[nodiscard]] static Result<Desk> create(const QString& path, BookKind kind, const std::string& custodian = {});
    /// The same user at the same book. A connection belongs to the thread that opens it, so call this on the other.
    [[nodiscard]] Result<Desk> forThisThread() const;

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] BookKind kind() const { return m_kind; }
    [[nodiscard]] const std::string& custodian() const { return m_custodian; }
    [[nodiscard]] const std::optional<User>& user() const { return m_user; }
    [[nodiscard]] bool may(Right right) const;

    Result<> logIn(const std::string& login, const std::string& password);
    void logOut() { m_user.reset(); }
    /// Only in the demo.
    Result<> standIn(Role role);
    [[nodiscard]] Date today() const { return Date::fromIso(m_clock().substr(0, 10)).value(); }
    void setClock(std::function<std::string()> clock) { m_clock = std::move(clock); }

    template <class UseCase>
    auto read(Right right, UseCase useCase)
    {
        return attempt(right, store::Transaction::Mode::Read, useCase);
    }

    template <class UseCase>
    auto write(Right right, UseCase useCase)
    {
        return attempt(right, store::Transaction::Mode::Write, useCase);
    }

private:
    Desk() = default;

    template <class UseCase, class T = std::invoke_result_t<UseCase, Work&>>
    Result<T> attempt(Right right, store::Transaction::Mode mode, UseCase& useCase)
    {
        if constexpr (std::is_void_v<T>) {
            return transact(right, mode, std::ref(useCase));
        } else {
            std::optional<T> value;
            const Result<> done = transact(right, mode, [&](Work& work) { value.emplace(useCase(work)); });
            if (!done)
                return tl::unexpected(done.error());
            return std::move(*value);
        }
    }

    Result<> transact(Right right, store::Transaction::Mode mode, const std::function<void(Work&)>& useCase);
    static Result<Desk> connect(const QString& path, const std::function<void(Desk&)>& prepare);

    QString m_path;
    std::unique_ptr<store::Database> m_db;
    BookKind m_kind = BookKind::Real;
    std::string m_custodian;
    std::optional<User> m_user;
    std::function<std::string()> m_clock = beijingTime;
};

} // namespace tuoguan::desk
