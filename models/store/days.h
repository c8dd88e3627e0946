#pragma once

#include "domain/dayend/day_end.h"
#include "models/store/database.h"
#include "models/store/records.h"

namespace tuoguan::store {

/// A version of a day as it is stored. Packing and unpacking need no connection, so they can run in parallel.
struct PackedDay
{
    DaySummary summary;
    Blob classes;
    Blob review;
    Blob book;
    Blob journal;
    Blob flags;

    [[nodiscard]] static PackedDay of(const std::string& fund, int version, const DayEnd& day, Review review);
    [[nodiscard]] DayEnd unpacked() const;
    [[nodiscard]] std::string seal() const;
};

/// Makes it the day's current version. The earlier ones stay.
std::int64_t addDay(Database& db, const PackedDay& day);
[[nodiscard]] PackedDay packedDay(Database& db, std::int64_t id);

[[nodiscard]] Blob bookOf(Database& db, std::int64_t id);
/// The current books of all of a manager's funds on a day, by code.
[[nodiscard]] std::map<std::string, Blob> booksOn(Database& db, const std::string& manager, Date day);
/// Of the funds whose codes are in the range, oldest first.
[[nodiscard]] std::vector<DaySummary> daysOfFunds(Database& db, const std::string& firstCode,
                                                  const std::string& lastCode);
/// Current versions, oldest first.
[[nodiscard]] std::vector<DaySummary> days(Database& db, const std::string& fund, Date first = {},
                                           Date last = {9999, 1, 1});
[[nodiscard]] std::optional<DaySummary> dayBefore(Database& db, const std::string& fund, Date day);
/// The same for all of a manager's funds, by code.
[[nodiscard]] std::map<std::string, DaySummary> daysBefore(Database& db, const std::string& manager, Date day);
/// All funds' current versions of `day`, and of earlier days that are neither signed nor a fund's opening.
[[nodiscard]] std::vector<DaySummary> daysInHand(Database& db, Date day);
/// All funds' current versions, by fund.
[[nodiscard]] std::vector<DaySummary> daysOn(Database& db, Date day);
/// Newest first.
[[nodiscard]] std::vector<DaySummary> versions(Database& db, const std::string& fund, Date day);

} // namespace tuoguan::store
