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
            if (one.effective())
                m_authorities[one.sender].push_back(&one);
        }
    }

    /// Whatever the order in which they came, the one that has been paid is not the duplicate.
    void noteExecuted(const Instruction& one)
    {
        if (one.handling.isExecuted())
            note(one, one.handling.paidOn.value());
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
        if (taken.payDate)
            result.payDay = m_setting.dayPaid ? m_setting.dayPaid(*taken.payDate) : *taken.payDate;
        checkForm(result);
        checkMoney(result);
        if (m_setting.holdAgainstRecords)
            m_setting.holdAgainstRecords(result);
        std::ranges::sort(result.reasons, {}, [](Reason reason) { return std::pair(verdictOf(reason), reason); });
        // One that is sent again after a refusal is a correction, and no duplicate.
        if (result.verdict() != Verdict::Refuse)
            note(taken, result.payDay);
        if (result.verdict() >= Verdict::Late && taken.handling.standing != Standing::Held)
            *m_onHand.at(result.payDay) -= *taken.amount;
        return result;
    }

private:
    /// Under both days, since one that was late may be sent again with the later date.
    void note(const Instruction& one, Date payDay)
    {
        for (const Date day : {one.payDate.value(), payDay})
            m_first.try_emplace({day, one.amount.value(), one.payeeAccount}, one.id);
    }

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

    /// By the authority in force when it arrived. Of one person's, the one confirmed last prevails, whenever the
    /// others take effect.
    void checkSender(Screened& result)
    {
        const Instruction& one = result.instruction;
        if (one.sender.empty())
            return;
        const auto rankOf = [](const Authorisation* given) { return std::pair(given->confirmed, given->effective()); };
        const Authorisation* latest = nullptr;
        for (const Authorisation* given : m_authorities[one.sender]) {
            if (given->effective() <= one.received && (latest == nullptr || rankOf(latest) <= rankOf(given)))
                latest = given;
        }
        if (latest != nullptr && latest->limit.isPositive() && (!latest->revoked || one.received < latest->revoked))
            result.authority = *latest;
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
        if (!m_onHand.contains(result.payDay))
            m_onHand[result.payDay] = m_setting.onHandFor(result.payDay);
        result.onHand = m_onHand[result.payDay];
        if (one.amount > result.onHand)
            result.reasons.push_back(Reason::InsufficientFunds);
        for (const Date day : {*one.payDate, result.payDay}) {
            const auto first = m_first.find({day, *one.amount, one.payeeAccount});
            if (first != m_first.end() && result.particulars.try_emplace(Reason::Duplicate, first->second).second)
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
    std::map<std::string, std::vector<const Authorisation*>> m_authorities;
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

bool Screened::isWaived(Reason reason) const
{
    const auto waived = instruction.handling.waived.find(reason);
    return mayBeWaived(reason) && waived != instruction.handling.waived.end() &&
           waived->second == particulars.at(reason);
}

Verdict Screened::verdict() const
{
    for (const Reason reason : reasons) {
        if (!isWaived(reason))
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
