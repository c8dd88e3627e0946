#include "domain/safekeeping/register.h"

namespace tuoguan::safekeeping {

using instructions::Authorisation;

PayeeUse useOf(Fee fee)
{
    constexpr std::array uses{PayeeUse::ManagementFee, PayeeUse::CustodyFee, PayeeUse::SalesFee};
    return uses.at(static_cast<std::size_t>(fee));
}

void Register::add(Filing filing)
{
    std::visit(
        [&](auto& record) {
            if constexpr (requires { record.source; })
                record.source = filing.source;
        },
        filing.record);
    Filing& kept = m_filings[keyOf(filing.record)];
    filing.papers.insert(filing.papers.end(), kept.papers.begin(), kept.papers.end());
    if (auto* authorisation = std::get_if<Authorisation>(&filing.record))
        authorisation->specimens = filing.papers;
    kept = std::move(filing);
}

std::vector<Authorisation> Register::authorisations(const CustodyRules& rules) const
{
    std::vector<Authorisation> found = all<Authorisation>();
    std::ranges::stable_sort(found, {}, &Authorisation::confirmed);
    std::optional<Moment> firstInForce;
    std::map<std::string, std::vector<std::int64_t>> specimens;
    for (Authorisation& one : found) {
        one.isFirst = !firstInForce || one.confirmed <= firstInForce;
        one.needsOriginal = one.isFirst && rules.firstOriginalComesFirst;
        if (one.effective() && !firstInForce)
            firstInForce = std::max(one.confirmed, one.needsOriginal ? one.originalReceived : std::nullopt);
        // A change of limit alone comes with no new specimen.
        if (one.specimens.empty())
            one.specimens = specimens[one.sender];
        specimens[one.sender] = one.specimens;
    }
    // One notice is the rows that were confirmed together. A revocation touches its own sender alone.
    for (Authorisation& one : found) {
        for (const Authorisation& later : found) {
            const std::optional<Moment> from = later.effective();
            if (rules.newNoticeVoidsOld && from && later.limit.isPositive() && later.confirmed > one.confirmed)
                one.revoked = std::min(one.revoked.value_or(*from), *from);
        }
    }
    return found;
}

std::optional<Date> Register::usableFrom(const Payee& payee, const Terms& terms, const Calendar& calendar) const
{
    const auto fee = std::ranges::find(fees, payee.use, [](const Word<Fee>& one) { return useOf(one.value); });
    const auto isEarlier = [&](const Payee& other) {
        return other.use == payee.use && other.notified < payee.notified;
    };
    const std::optional<limits::Span> notice =
        fee == fees.end() ? std::nullopt : terms.custodyRules->paymentOf(fee->value).accountChange.within;
    if (!notice || std::ranges::none_of(all<Payee>(), isEarlier))
        return payee.notified;
    const Checked<Date> day = notice->after(payee.notified, calendar, terms.workingDays);
    return day ? std::optional(*day) : std::nullopt;
}

std::optional<Payee> Register::payeeOn(PayeeUse use, Date day, const Terms& terms, const Calendar& calendar) const
{
    std::optional<Payee> latest;
    for (const Payee& payee : all<Payee>()) {
        if (payee.use == use && day <= payee.until.value_or(day) &&
            usableFrom(payee, terms, calendar).value_or(day + 1) <= day &&
            (!latest || latest->notified < payee.notified))
            latest = payee;
    }
    return latest;
}

std::optional<FundAccount> Register::custodyAccountOn(Date day) const
{
    std::optional<FundAccount> latest;
    for (const FundAccount& account : all<FundAccount>()) {
        if (account.kind == AccountKind::Custody && account.isOpenOn(day) &&
            (!latest || latest->opened < account.opened))
            latest = account;
    }
    return latest;
}

VaultCount Register::inVaultOn(Date day) const
{
    VaultCount count{day};
    for (const VaultItem& item : all<VaultItem>()) {
        if (item.in <= day && day < item.out.value_or(day + 1)) {
            count.pieces += item.pieces;
            count.face += item.face;
        }
    }
    return count;
}

void Registers::add(const std::string& fund, const Filing& filing)
{
    m_funds[fund].add(filing);
    if (const auto* account = std::get_if<FundAccount>(&filing.record))
        m_owners[account->number] = fund;
    if (const auto* payee = std::get_if<Payee>(&filing.record); payee != nullptr && payee->use == PayeeUse::Blocked)
        m_blocked[payee->account][fund + ' ' + keyOf(filing.record)] = *payee;
}

const Register& Registers::of(const std::string& fund) const
{
    static const Register none;
    const auto found = m_funds.find(fund);
    return found == m_funds.end() ? none : found->second;
}

std::string Registers::ownerOf(const std::string& account) const
{
    const auto found = m_owners.find(account);
    return found == m_owners.end() ? std::string() : found->second;
}

bool Registers::isBlocked(const std::string& account, Date day) const
{
    const auto found = m_blocked.find(account);
    return found != m_blocked.end() && std::ranges::any_of(found->second, [&](const auto& entry) {
               return entry.second.notified <= day && day <= entry.second.until.value_or(day);
           });
}

} // namespace tuoguan::safekeeping
