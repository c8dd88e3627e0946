#include "domain/instructions/screening.h"

#include "domain/instructions/amount_words.h"

#include <algorithm>

namespace tuoguan::instructions {
namespace {

using namespace std::chrono_literals;

bool givesNotice(Moment from, Moment until, const Terms& terms, const Setting& setting)
{
    const Rules& rules = terms.instructionRules;
    if (!rules.noticeIsInWorkingHours || until < from)
        return until - from >= rules.notice;
    std::chrono::seconds worked{};
    for (Date day = from.day; day <= until.day && worked < rules.notice; ++day) {
        if (!setting.calendar.counts(day, terms.workingDays).value_or(false))
            continue;
        for (const std::size_t opens : {0U, 2U})
            worked += std::max(0s, std::min(until, {day, setting.hours.at(opens + 1)}) -
                                       std::max(from, {day, setting.hours.at(opens)}));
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

    /// Whatever the order in which they came, the one that has been paid is not the duplicate.
    void noteExecuted(const Instruction& one)
    {
        if (one.handling.isExecuted())
            m_first.try_emplace({one.payDate.value(), one.amount.value(), one.payeeAccount}, one.id);
    }

    Screened take(Instruction instruction)
    {
        Screened result{std::move(instruction)};
        const Instruction& taken = result.instruction;
        if (!taken.isOurs) {
            checkSender(result);
            checkTime(result);
        }
        if (!taken.handling.isPending()) {
            result.reasons.clear();
            return result;
        }
        checkForm(result);
        checkMoney(result);
        if (m_setting.holdAgainstRecords)
            m_setting.holdAgainstRecords(result);
        std::ranges::sort(result.reasons, {}, [](Reason reason) { return std::pair(verdictOf(reason), reason); });
        // One that is sent again after a refusal is a correction, and no duplicate.
        if (result.verdict() != Verdict::Refuse)
            m_first.try_emplace({*taken.payDate, *taken.amount, taken.payeeAccount}, taken.id);
        if (result.verdict() >= Verdict::Late && taken.handling.standing != Standing::Held)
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
            if (authority.limit.isPositive() && (!authority.revoked || one.received < authority.revoked))
                result.authority = authority;
        }
        if (!result.authority)
            result.reasons.push_back(Reason::Unauthorised);
        else if (one.amount > result.authority->limit)
            result.reasons.push_back(Reason::OverAuthority);
    }

    void checkMoney(Screened& result)
    {
        const Instruction& one = result.instruction;
        if (!one.payDate || !one.amount)
            return;
        if (!m_onHand.contains(*one.payDate))
            m_onHand[*one.payDate] = m_setting.onHandFor(*one.payDate);
        result.onHand = m_onHand[*one.payDate];
        if (one.amount > result.onHand)
            result.reasons.push_back(Reason::InsufficientFunds);
        if (const auto first = m_first.find({*one.payDate, *one.amount, one.payeeAccount}); first != m_first.end()) {
            result.particulars[Reason::Duplicate] = first->second;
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
        if (one.received.day > one.payDate ||
            (result.cutOff && one.received > Moment{*one.payDate, result.cutOff->time}))
            result.reasons.push_back(Reason::AfterCutOff);
        if (one.payBy && !givesNotice(one.received, {*one.payDate, *one.payBy}, terms, m_setting)) {
            result.reasons.push_back(Reason::ShortNotice);
            result.clauses[Reason::ShortNotice] = terms.instructionRules.noticeClause;
        }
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

Verdict verdictOf(Reason reason)
{
    if (reason == Reason::AfterCutOff || reason == Reason::ShortNotice)
        return Verdict::Late;
    const bool holds = reason == Reason::InsufficientFunds || reason == Reason::Duplicate;
    return holds || reason >= Reason::Unclassified ? Verdict::Hold : Verdict::Refuse;
}

bool mayBeWaived(Reason reason)
{
    using enum Reason;
    return std::ranges::count(std::array{Duplicate, BreachesLimit, NoList, AmountDiffers, LimitsUntested}, reason) > 0;
}

bool isUnlawful(Reason reason)
{
    using enum Reason;
    return std::ranges::count(std::array{NotOnList, OtherFundsAccount, NotBorne, BreachesLimit}, reason) > 0;
}

Verdict Screened::verdict() const
{
    for (const Reason reason : reasons) {
        if (std::ranges::count(instruction.handling.waived, reason) == 0)
            return verdictOf(reason);
    }
    return Verdict::Accept;
}

std::optional<Moment> Screened::deadline() const
{
    if (!instruction.payDate)
        return std::nullopt;
    const TimeOfDay dayEnd = 24h - 1min;
    return Moment{*instruction.payDate, std::min(cutOff ? cutOff->time : dayEnd, instruction.payBy.value_or(dayEnd))};
}

std::vector<Screened> screen(std::vector<Instruction> all, const Setting& setting)
{
    std::ranges::stable_sort(all, {}, &Instruction::received);
    Screener screener(setting);
    for (const Instruction& one : all)
        screener.noteExecuted(one);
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
