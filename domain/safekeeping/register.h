#pragma once

#include "domain/safekeeping/records.h"
#include "domain/terms/custody_rules.h"
#include "domain/terms/terms.h"

namespace tuoguan::safekeeping {

[[nodiscard]] PayeeUse useOf(Fee fee);

/// One fund's approved records, each in its latest version.
class Register
{
public:
    void add(Filing filing);
    [[nodiscard]] const std::map<std::string, Filing>& filings() const { return m_filings; }

    template <class T>
    [[nodiscard]] std::vector<T> all() const
    {
        std::vector<T> found;
        for (const auto& [key, filing] : m_filings) {
            if (const T* one = std::get_if<T>(&filing.record))
                found.push_back(*one);
        }
        return found;
    }

    /// In the order confirmed, each knowing whether it is among the fund's first and what follows from that.
    [[nodiscard]] std::vector<instructions::Authorisation> authorisations(const CustodyRules& rules) const;
    /// A change of account waits out the agreement's notice. None if the calendar cannot tell.
    [[nodiscard]] std::optional<Date> usableFrom(const Payee& payee, const Terms& terms,
                                                 const Calendar& calendar) const;
    [[nodiscard]] std::optional<Payee> payeeOn(PayeeUse use, Date day, const Terms& terms,
                                               const Calendar& calendar) const;
    [[nodiscard]] std::optional<FundAccount> custodyAccountOn(Date day) const;
    /// What a count at the close of the day should find.
    [[nodiscard]] VaultCount inVaultOn(Date day) const;

private:
    std::map<std::string, Filing> m_filings;
};

/// Every fund's.
class Registers
{
public:
    void add(const std::string& fund, const Filing& filing);

    [[nodiscard]] const Register& of(const std::string& fund) const;
    /// The fund whose own account it is, if any.
    [[nodiscard]] std::string ownerOf(const std::string& account) const;
    /// What is blocked for one fund is blocked for all.
    [[nodiscard]] bool isBlocked(const std::string& account, Date day) const;

private:
    std::map<std::string, Register> m_funds;
    std::map<std::string, std::string> m_owners;
    std::map<std::string, std::map<std::string, Payee>> m_blocked; // By account, and then by fund and key.
};

} // namespace tuoguan::safekeeping
