#include "models/desk/desk.h"

#include "models/store/audit.h"
#include "models/store/funds.h"
#include "models/store/schema.h"
#include "models/store/users.h"

#include <QDateTime>

namespace tuoguan::desk {

bool hasRight(Role role, Right right)
{
    const bool keepsBooks = role == Role::Officer || role == Role::Supervisor;
    switch (right) {
    case Right::None:
    case Right::Enter: return true;
    case Right::ReadShared: return role != Role::Administrator;
    case Right::ReadStaff: return role != Role::Liaison;
    case Right::Read: return keepsBooks || role == Role::Auditor;
    case Right::Oversee: return role == Role::Supervisor || role == Role::Auditor || role == Role::Administrator;
    case Right::Correspond: return keepsBooks || role == Role::Liaison;
    case Right::Operate: return keepsBooks;
    case Right::Sign:
    case Right::SeeHolders: return role == Role::Supervisor;
    case Right::Administer: return role == Role::Administrator;
    }
    return false;
}

std::string beijingTime()
{
    return QDateTime::currentDateTimeUtc().addSecs(8LL * 3600).toString("yyyy-MM-dd HH:mm:ss").toStdString();
}

Date beijingToday()
{
    return Date::fromIso(beijingTime().substr(0, 10)).value();
}

Result<> guarded(const std::function<void()>& work)
{
    try {
        work();
        return {};
    } catch (const Refusal& refusal) {
        return tl::unexpected(refusal);
    } catch (const store::Failure& failure) {
        constexpr std::array whys{Why::Storage, Why::Busy,     Why::Unreachable, Why::Disconnected,
                                  Why::InDoubt, Why::NotABook, Why::Denied};
        return tl::unexpected(Refusal{whys.at(static_cast<std::size_t>(failure.kind)), failure.what()});
    } catch (const std::overflow_error&) {
        return tl::unexpected(Refusal{Why::BadInput, {}, {{.cause = Cause::AmountTooLarge}}});
    }
}

void Work::audit(const std::string& action, const std::string& subject, const std::string& detail) const
{
    store::appendAudit(db, {.stamp = stamp, .action = action, .subject = subject, .detail = detail});
}

bool Work::sees(const std::string& code) const
{
    return code.empty() || user.funds.empty() || user.funds.contains(code);
}

bool Work::sees(const Fund& fund) const
{
    return sees(fund.code) && (user.role != Role::Liaison || fund.manager == user.manager);
}

bool Work::sees(const StoredFile& file) const
{
    constexpr std::array common{FileKind::Prices,  FileKind::Securities, FileKind::Schedules,
                                FileKind::Actions, FileKind::Holidays,   FileKind::Facts,
                                FileKind::Lists,   FileKind::Paper,      FileKind::Mapping};
    // Any other that names no fund could not be read, and may be anyone's.
    return user.funds.empty() || (file.funds.empty() ? std::ranges::count(common, file.kind) > 0
                                                     : std::ranges::includes(user.funds, file.funds));
}

bool Work::sees(const Approval& approval) const
{
    const auto seesFundOf = [this](const auto& one) { return sees(one.fund); };
    const auto seesOwnerOf = [this](const limits::NameList& list) {
        return sees(list.owner) || !store::fund(db, list.owner);
    };
    return sees(approval.fund) && std::ranges::all_of(approval.records.periods, seesFundOf) &&
           std::ranges::all_of(approval.records.consents, seesFundOf) &&
           std::ranges::all_of(approval.records.lists, seesOwnerOf);
}

Fund Work::fund(const std::string& code) const
{
    return seen(store::fund(db, code), code);
}

std::vector<Fund> Work::funds() const
{
    return seen(store::funds(db));
}

void Work::refuseAsOvertaken(Why why, const Stamp& other, const std::string& action) const
{
    throw Refusal{.why = why, .meanwhile = {{store::user(db, other.by).value_or(User()).name, other.at, action}}};
}

void Work::refuseAsChanged(const std::string& action, const std::string& subject) const
{
    refuseAsOvertaken(Why::Changed, required(store::lastAudit(db, action, subject)).stamp, action);
}

bool Desk::may(Right right) const
{
    if (m_kind == BookKind::Trial)
        return right != Right::Sign && right != Right::SeeHolders && right != Right::Administer;
    return right == Right::None || (m_user && m_user->active && hasRight(m_user->role, right) &&
                                    (right == Right::Enter || !m_user->mustChangePassword));
}

Result<ChainHead> Desk::head()
{
    return read(Right::None, [](Work& work) { return store::chainHead(work.db); });
}

Result<> Desk::transact(Right right, store::Transaction::Mode mode, const std::function<void(Work&)>& useCase)
{
    return guarded([&] {
        const bool writes = mode == store::Transaction::Mode::Write;
        require(!writes || !m_isBackup, Why::IsBackup, path().toStdString());
        store::Transaction transaction(*m_db, mode);
        // Another desk may have upgraded or moved the book since this one opened it.
        if (writes && m_format > 0 && !transaction.isWithinAnother()) {
            require(store::formatOf(*m_db).version == m_format, Why::NewerBook, path().toStdString());
            const std::string moved = store::setting(*m_db, "moved_to");
            require(moved.empty(), Why::Moved, moved);
        }
        // Read afresh, so that a role taken away or a password reset tells at once.
        if (m_user) {
            m_user = store::user(*m_db, m_user->login).value_or(User{.active = false});
            m_user->active &= store::credentials(*m_db, m_user->login).passwordHash == m_passwordHash;
        }
        require(may(right),
                may(Right::Enter) && m_user && m_user->mustChangePassword ? Why::MustChangePassword : Why::NotAllowed);
        const User user = m_user.value_or(User());
        Work work{*m_db, user, {user.login, m_clock()}, m_key};
        useCase(work);
        if (transaction.needsAuditRecord())
            work.audit("book.update", {});
        transaction.commit();
    });
}

} // namespace tuoguan::desk
