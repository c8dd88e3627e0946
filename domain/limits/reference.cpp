#include "domain/limits/reference.h"

namespace tuoguan::limits {
namespace {

template <class Item>
std::span<const Item> itemsOf(const std::map<std::string, std::vector<Item>>& all, const std::string& key)
{
    const auto found = all.find(key);
    return found == all.end() ? std::span<const Item>() : found->second;
}

} // namespace

std::optional<Date> Records::firstDay() const
{
    std::optional<Date> first;
    const auto note = [&](Date day) { first = std::min(first.value_or(day), day); };
    for (const Fact& fact : facts)
        note(fact.from);
    // A limit looks ahead to the next period, for its exemption or for a bond that outlasts it.
    for (const Period& period : periods)
        note(period.start.plusMonths(-12));
    for (const NameList& list : lists)
        note(list.sent);
    for (const Consent& consent : consents)
        note(consent.from);
    return first;
}

void Facts::add(Fact fact)
{
    if (const AttributeWord* word = entryNamed(attributes(), fact.attribute))
        m_facts.emplace_back(word->value, std::move(fact));
}

const Fact* Facts::on(Attribute attribute, Date day) const
{
    if (m_facts.empty())
        return nullptr;
    std::vector<const Fact*> latest; // Of each agency.
    for (const auto& [of, fact] : m_facts) {
        if (of != attribute || fact.from > day)
            continue;
        const auto same = std::ranges::find(latest, fact.agency, &Fact::agency);
        if (same == latest.end())
            latest.push_back(&fact);
        else if ((*same)->from <= fact.from)
            *same = &fact;
    }
    if (latest.size() < 2)
        return latest.empty() ? nullptr : latest.front();
    return std::ranges::min(latest, {}, [](const Fact* fact) { return std::pair(rankOf(fact->value), fact->from); });
}

void Reference::add(const Records& records)
{
    for (const Fact& fact : records.facts)
        m_facts[fact.subject].add(fact);
    for (const Period& period : records.periods) {
        std::erase_if(m_periods[period.fund], [&](const Period& earlier) {
            return earlier.source.id != period.source.id && earlier.start <= period.end && period.start <= earlier.end;
        });
        m_periods[period.fund].push_back(period);
    }
    for (const NameList& list : records.lists)
        m_lists[list.owner].push_back(list);
    for (const Consent& consent : records.consents)
        m_consents[consent.fund].push_back(consent);
}

const Facts& Reference::about(const std::string& subject) const
{
    static const Facts none;
    const auto found = m_facts.find(subject);
    return found == m_facts.end() ? none : found->second;
}

std::span<const Period> Reference::periodsOf(const std::string& fund) const
{
    return itemsOf(m_periods, fund);
}

std::span<const NameList> Reference::listsOf(const std::string& owner) const
{
    return itemsOf(m_lists, owner);
}

std::span<const Consent> Reference::consentsOf(const std::string& fund) const
{
    return itemsOf(m_consents, fund);
}

std::optional<Date> effectiveDay(const NameList& list, const Rulebook& rules, const Calendar& calendar,
                                 DayCount workingDays)
{
    const auto rule = rules.lists.find(list.kind);
    if (rule == rules.lists.end() || !rule->second.notice)
        return list.confirmed;
    const Checked<Date> day = rule->second.notice->after(list.sent, calendar, workingDays);
    return day ? std::optional(*day) : std::nullopt;
}

} // namespace tuoguan::limits
