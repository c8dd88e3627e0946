#pragma once

#include "domain/cash/on_hand.h"
#include "domain/limits/what_if.h"
#include "models/desk/family_day.h"

namespace tuoguan::desk {

/// Holds a fund's instructions to buy, deposit or lend against its limits, as at its last close with the deals that
/// have been released since.
class DealLimits
{
public:
    /// What all funds share. Each part is read when first wanted.
    class Shared
    {
    public:
        explicit Shared(store::Database& db) : m_db(db) {}

        const LimitContext& context();
        FamilyDay& family(const std::string& manager, Date day);

    private:
        store::Database& m_db;
        std::optional<LimitContext> m_context;
        std::map<std::pair<std::string, Date>, FamilyDay> m_families;
    };

    DealLimits(Shared& shared, const Fund& fund, const CashPosition& position)
        : m_shared(shared), m_fund(fund), m_position(position)
    {
    }

    /// The items that it would breach. None if it cannot be tested against a limit that it moves.
    [[nodiscard]] std::optional<std::string> breachedBy(const instructions::Instruction& one);

private:
    [[nodiscard]] bool isInTheBooks(const instructions::Instruction& one) const;

    Shared& m_shared;
    const Fund& m_fund;
    const CashPosition& m_position;
    std::unique_ptr<const limits::Family> m_others;
    std::optional<limits::DealTest> m_test;
};

} // namespace tuoguan::desk
