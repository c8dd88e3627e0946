#pragma once

#include "domain/limits/vocabulary.h"

#include <map>
#include <vector>

namespace tuoguan::limits {

struct Condition
{
    Attribute attribute = Attribute::Market;
    Comparison comparison = Comparison::Is;
    std::string value; // Empty for a flag.
};

/// One class of holdings, narrowed by conditions that must all be met.
struct Part
{
    bool subtracts = false;
    Measure measure = Measure::Value;
    Kinds kinds = 0;
    std::vector<Condition> conditions;
};

/// A holding counts once among the parts that have the same sign and measure.
using Selection = std::vector<Part>;

/// A bound, and when it applies. Of a limit's tiers the last that applies is in force.
struct Tier
{
    Rate bound;
    std::optional<bool> open;
    std::optional<Rate> topTenAbove;
    Kinds holds = 0;
    bool withPool = false;

    [[nodiscard]] bool isAlways() const { return !open && !topTenAbove && holds == 0 && !withPool; }
};

/// A kind of open period, with a margin before and after it.
struct Exemption
{
    PeriodKind period = PeriodKind::Open;
    Span margin;
};

/// What the agreement allows after a passive breach.
struct Cure
{
    enum class Kind : std::uint8_t { None, NoNewPurchases, AfterBreach, AfterDowngrade, AfterTradable };

    Kind kind = Kind::None;
    Span span;

    [[nodiscard]] bool hasDeadline() const { return kind >= Kind::AfterBreach; }
};

struct Limit
{
    std::string id;
    std::string item; // Its number in the agreement's main list, or else its clause.
    std::string clause;

    Formula formula = Formula::Sum;
    Selection holdings;
    Grouping per = Grouping::None;
    Reach across = Reach::OneFund;
    Base of = Base::None;
    Selection ofHoldings;

    std::vector<Tier> atLeast;
    std::vector<Tier> atMost;
    std::vector<Exemption> exemptions;
    bool exceptHeavyRedemptions = false;
    bool fromStart = false; // In force during the build-up too.
    Cure cure;
    Rate warnAt = Rate::fromScaled(9'000'000'000);

    [[nodiscard]] bool isInDays() const
    {
        return formula == Formula::AverageMaturity || formula == Formula::AverageLife;
    }
    /// It allows none of its holdings at all.
    [[nodiscard]] bool isBan() const { return of == Base::None && !isInDays(); }
};

/// A clause that no data can test, which a person confirms from time to time.
struct Attestation
{
    std::string id;
    std::string item;
    std::string clause;
    std::string chinese;
    std::string english;
    Span every{3, Span::Unit::Months};
};

/// When a list that the manager sends takes effect.
struct ListRule
{
    std::optional<Span> notice; // After it is sent. If empty, when we confirm it.
    std::string clause;
};

/// An agreement's chapter on supervision.
struct Rulebook
{
    Span buildUp;
    Cure cure; // Of a limit that states none.
    bool isPeriodic = false;
    std::vector<Limit> limits;
    std::vector<Attestation> attestations;
    std::map<ListKind, ListRule> lists;

    [[nodiscard]] const Limit* limit(std::string_view id) const;
};

/// A limit as a terms file has it, key by key.
using LimitText = std::map<std::string, std::string>;

/// A problem's column is the key at fault.
[[nodiscard]] Checked<Limit> parseLimit(const LimitText& text, Cure usualCure = {});
[[nodiscard]] Checked<Cure> parseCure(std::string_view text);
[[nodiscard]] LimitText textOf(const Limit& limit);
[[nodiscard]] std::string textOf(const Selection& selection);
/// In one string, a line a key, as an amendment or a breach keeps it.
[[nodiscard]] std::string packed(const Limit& limit);
[[nodiscard]] Checked<Limit> unpackedLimit(std::string_view text);

} // namespace tuoguan::limits
