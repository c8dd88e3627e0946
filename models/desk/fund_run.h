#pragma once

#include "models/store/days.h"

namespace tuoguan::desk {

/// What all funds share in a run.
struct RunContext
{
    Calendar calendar;
    Market market;
    std::vector<Hold> holds;
    std::string custodian;
    /// On a desk, a trading day with no prices at all is waiting for its file. A trial goes on with the last prices.
    bool needsPrices = true;
};

/// One fund's part in a run. It is loaded and saved on the connection's thread, and computed on any.
class FundRun
{
public:
    /// From the first day that is stale or not yet booked, through `through` or the last booked day.
    FundRun(store::Database& db, Fund stored, Date through);

    void compute(const RunContext& context);
    [[nodiscard]] bool stoppedForPrice() const;
    /// Whether the fund's books still stand where they did when this was loaded.
    [[nodiscard]] bool startsFrom(const Fund& now) const
    {
        return now.lastDay == m_before.lastDay && now.staleFrom == m_before.staleFrom;
    }

    Date startsAfter;
    Fund fund; // With its progress brought up to date by `compute`.
    std::vector<store::PackedDay> newVersions;
    std::vector<std::int64_t> superseded;

private:
    struct Booked
    {
        store::PackedDay day;
        bool isSigned = false;
    };

    [[nodiscard]] Problems obstacles(const RunContext& context, Date day) const;
    [[nodiscard]] Checked<Book> bookDay(const Book& previous, const DayInputs& inputs);

    Fund m_before;
    Date m_through;
    store::Blob m_previous;
    TermsHistory m_terms;
    std::vector<Batch> m_batches;
    Activity m_adjustments;
    std::map<Date, Booked> m_booked;
};

[[nodiscard]] Review reviewAgainst(const Batch* table, const Book& previous, const DayEnd& day,
                                   const DayInputs& inputs);
/// Whether they differ at most in the files and rows that they cite.
[[nodiscard]] bool comeOutTheSame(const DayEnd& one, const Review& itsReview, const DayEnd& other,
                                  const Review& otherReview);

/// The first day that a run of this fund would book.
[[nodiscard]] Date firstDayToRun(const Fund& fund);

} // namespace tuoguan::desk
