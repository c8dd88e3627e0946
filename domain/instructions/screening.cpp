#include "domain/instructions/screening.h"

#include "domain/instructions/amount_words.h"

#include <algorithm>

namespace tuoguan::instructions {
namespace {

using namespace std::chrono_literals;

constexpr std::array<std::pair<TimeOfDay, TimeOfDay>, 2> workingHours{{{9h, 11h + 30min}, {13h, 17h}}};

bool givesNotice(Moment from, Moment until, const Terms& terms, const Calendar& calendar)
{
    const Rules& rules = terms.instructionRules;
    if (!rules.noticeIsInWorkingHours || until < from)
        return until - from >= rules.notice;
    std::chrono::seconds worked{};
    for (Date day = from.day; day <= until.day && worked < rules.notice; ++day) {
        if (!calendar.counts(day, terms.workingDays).value_or(false))
            continue;
        for (const auto& [opens, closes] : workingHours)
            worked += std::max(0s, std::min(until, {day, closes}) - std::max(from, {day, opens}));
    }
    return worked >= rules.notice;
}

class Screener
{
public:
    explicit Screener(const Setting& setting) : m_setting(setting)
    {
        for (const Authorisation& one : setting.authorisations) {
            if (const std::optional<Moment> from = one.effective())
                m_authorities[one.sender][*from] = &one;
        }
    }

    Screened take(Instruction instruction)
    {
        Screened result{std::move(instruction)};
        checkForm(result);
        checkSender(result);
        checkMoney(result);
        checkTime(result);
        const Instruction& taken = result.instruction;
        // One that is sent again after a refusal is a correction, and no duplicate.
        if (result.verdict() != Verdict::Refuse)
            m_first.try_emplace({*taken.payDate, *taken.amount, taken.payeeAccount}, taken.id);
        if (result.verdict() >= Verdict::Late)
            *m_onHand.at(*taken.payDate) -= *taken.amount;
        return result;
    }

private:
    static void checkForm(Screened& result)
    {
        const Instruction& one = result.instruction;
        const std::array texts{&one.purpose,      &one.amountInWords, &one.payeeName,
                               &one.payeeAccount, &one.payeeBankCode, &one.sender};
        if (!one.payDate || !one.amount || std::ranges::any_of(texts, &std::string::empty))
            result.reasons.push_back(Reason::MissingElement);
        if (one.amount && !one.amountInWords.empty() && !spells(one.amountInWords, *one.amount))
            result.reasons.push_back(Reason::WordsDiffer);
        if (!one.payeeBankCode.empty() && !isBankCode(one.payeeBankCode))
            result.reasons.push_back(Reason::BadBankCode);
    }

    /// By the authority in force when it arrived. A later one for the same person ends the earlier.
    void checkSender(Screened& result)
    {
        const Instruction& one = result.instruction;
        if (one.sender.empty())
            return;
        const std::map<Moment, const Authorisation*>& theirs = m_authorities[one.sender];
        if (auto latest = theirs.upper_bound(one.received); latest != theirs.begin()) {
            const Authorisation& authority = *(--latest)->second;
            if (!authority.revoked || one.received < authority.revoked)
                result.authority = authority.limit;
        }
        if (!result.authority)
            result.reasons.push_back(Reason::Unauthorised);
        else if (one.amount > result.authority)
            result.reasons.push_back(Reason::OverAuthority);
    }

    void checkMoney(Screened& result)
    {
        const Instruction& one = result.instruction;
        if (!one.payDate || !one.amount)
            return;
        if (!m_onHand.contains(*one.payDate))
            m_onHand[*one.payDate] = m_setting.balanceBefore(*one.payDate);
        result.onHand = m_onHand[*one.payDate];
        if (one.amount > result.onHand)
            result.reasons.push_back(Reason::InsufficientFunds);
        if (const auto first = m_first.find({*one.payDate, *one.amount, one.payeeAccount}); first != m_first.end()) {
            result.duplicateOf = first->second;
            result.reasons.push_back(Reason::Duplicate);
        }
    }

    void checkTime(Screened& result) const
    {
        const Instruction& one = result.instruction;
        if (!one.payDate)
            return;
        const Terms& terms = m_setting.terms.on(one.received.day);
        if (const Rules::CutOff* cutOff = terms.instructionRules.cutOffFor(one.business))
            result.cutOff = *cutOff;
        result.noticeClause = terms.instructionRules.noticeClause;
        if (one.received.day > one.payDate ||
            (result.cutOff && one.received > Moment{*one.payDate, result.cutOff->time}))
            result.reasons.push_back(Reason::AfterCutOff);
        if (one.payBy && !givesNotice(one.received, {*one.payDate, *one.payBy}, terms, m_setting.calendar))
            result.reasons.push_back(Reason::ShortNotice);
    }

    const Setting& m_setting;
    std::map<std::string, std::map<Moment, const Authorisation*>> m_authorities;
    std::map<Date, std::optional<Money>> m_onHand;
    std::map<std::tuple<Date, Money, std::string>, std::string> m_first;
};

} // namespace

const Rules::CutOff* Rules::cutOffFor(Business business) const
{
    const CutOff* earliest = nullptr;
    for (const auto& [kind, cutOff] : cutOffs) {
        if ((kind == business || kind == Business::General) && (earliest == nullptr || cutOff.time <= earliest->time))
            earliest = &cutOff;
    }
    return earliest;
}

Verdict Screened::verdict() const
{
    if (reasons.empty())
        return Verdict::Accept;
    return reasons[0] <= Reason::OverAuthority ? Verdict::Refuse
           : reasons[0] <= Reason::Duplicate   ? Verdict::Hold
                                               : Verdict::Late;
}

std::vector<Screened> screen(std::vector<Instruction> all, const Setting& setting)
{
    std::ranges::stable_sort(all, {}, &Instruction::received);
    Screener screener(setting);
    std::vector<Screened> results;
    results.reserve(all.size());
    for (Instruction& one : all)
        results.push_back(screener.take(std::move(one)));
    return results;
}

bool isBankCode(std::string_view code)
{
    if (code.size() != 12 || code.find_first_not_of("0123456789") != code.npos)
        return false;
    int carry = 10;
    for (const char digit : code.substr(0, 11))
        carry = ((carry + digit - '0' + 9) % 10 + 1) * 2 % 11;
    return (11 - carry) % 10 == code.back() - '0';
}

} // namespace tuoguan::instructions
