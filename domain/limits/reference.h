#pragma once

#include "domain/limits/limit.h"

#include <unordered_map>

namespace tuoguan::limits {

/// Something known of a security, an institution or a fund, from a date on.
struct Fact
{
    std::string subject;
    std::string attribute; // Its key.
    std::string value;     // A flag is 1 or 0, a day is ISO, a choice is its key.
    Date from;
    std::string agency; // Of a rating.
    Source source;
};

struct Period
{
    std::string fund;
    PeriodKind kind = PeriodKind::Open;
    Date start;
    Date end;
    Source source;
};

/// A whole list, which takes the place of the one before.
struct NameList
{
    std::string owner; // A fund, or a manager for all its funds that have no list of their own.
    ListKind kind = ListKind::RelatedParties;
    Date sent;
    std::optional<Date> confirmed;
    std::map<std::string, std::string> names; // With a counterparty's methods of settlement, parted by slashes.
    Source source;
};

struct Consent
{
    std::string fund;
    ConsentKind kind = ConsentKind::RelatedParty;
    std::string subject; // A security or an institution.
    Date from;
    Date through;
    Source source;
};

/// Reference data as it is asked for and approved together.
struct Records
{
    std::vector<Fact> facts;
    std::vector<Period> periods;
    std::vector<NameList> lists;
    std::vector<Consent> consents;

    /// The first day on which they could matter. None if there are none.
    [[nodiscard]] std::optional<Date> firstDay() const;
};

/// One subject's facts, in the order added.
class Facts
{
public:
    void add(Fact fact);
    /// The latest on or before the day. Of ratings, the lowest of each agency's latest.
    [[nodiscard]] const Fact* on(Attribute attribute, Date day) const;

private:
    std::vector<std::pair<Attribute, Fact>> m_facts;
};

/// Once filled it is only read, so funds can use it in parallel.
class Reference
{
public:
    /// A period replaces an earlier one of its fund that it overlaps.
    void add(const Records& records);

    [[nodiscard]] const Facts& about(const std::string& subject) const;
    [[nodiscard]] std::span<const Period> periodsOf(const std::string& fund) const;
    [[nodiscard]] std::span<const NameList> listsOf(const std::string& owner) const;
    [[nodiscard]] std::span<const Consent> consentsOf(const std::string& fund) const;

private:
    std::unordered_map<std::string, Facts> m_facts;
    std::map<std::string, std::vector<Period>> m_periods;
    std::map<std::string, std::vector<NameList>> m_lists;
    std::map<std::string, std::vector<Consent>> m_consents;
};

/// None while it awaits our confirmation, or if the calendar cannot tell.
[[nodiscard]] std::optional<Date> effectiveDay(const NameList& list, const Rulebook& rules, const Calendar& calendar,
                                               DayCount workingDays);

} // namespace tuoguan::limits
