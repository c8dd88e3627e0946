#include "models/store/funds.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

std::vector<Fund> fundsWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<Fund> all;
    for (const ResultRow& row :
         db.select("SELECT code, name, manager, template, overrides, effective_date, product, opening_day, "
                   "opening_file, last_day, stale_from, stopped_on, stopped_by, untested_from, terminated_on, "
                   "closed_on FROM funds  " +
                       clause,
                   values)) {
        Fund& one = all.emplace_back();
        Blob overrides;
        std::optional<Blob> stoppedBy;
        row.into(one.code, one.name, one.manager, one.templateName, overrides, one.effectiveDate, one.product,
                 one.openingDay, one.openingFile, one.lastDay, one.staleFrom, one.stoppedOn, stoppedBy,
                 one.untestedFrom, one.terminatedOn, one.closedOn);
        one.overrides = decode<TermOverrides>(overrides);
        if (stoppedBy)
            one.stoppedBy = decode<Problems>(*stoppedBy);
    }
    return all;
}

std::string whereFund(const std::string& code)
{
    return code.empty() ? "? = ''" : "code = ?";
}

} // namespace

void addFund(Database& db, const Fund& fund)
{
    db.insert("funds", {{"code", fund.code},
                        {"name", fund.name},
                        {"manager", fund.manager},
                        {"template", fund.templateName},
                        {"overrides", encode(fund.overrides)},
                        {"effective_date", fund.effectiveDate},
                        {"product", fund.product},
                        {"opening_day", fund.openingDay},
                        {"opening_file", fund.openingFile},
                        {"last_day", fund.lastDay},
                        {"untested_from", fund.openingDay}});
}

std::vector<Fund> funds(Database& db)
{
    return fundsWhere(db, "ORDER BY code", {});
}

std::vector<Fund> fundsBetween(Database& db, const std::string& firstCode, const std::string& lastCode)
{
    return fundsWhere(db, "WHERE code BETWEEN ? AND ?", {firstCode, lastCode});
}

std::optional<Fund> fund(Database& db, const std::string& code)
{
    return firstOf(fundsWhere(db, "WHERE code = ?", {code}));
}

void saveProgress(Database& db, const Fund& fund)
{
    const std::optional<Blob> stoppedBy = fund.stoppedOn ? std::optional(encode(fund.stoppedBy)) : std::nullopt;
    db.update("funds",
              {{"last_day", fund.lastDay},
               {"stale_from", fund.staleFrom},
               {"stopped_on", fund.stoppedOn},
               {"stopped_by", stoppedBy}},
              "code = ?", {fund.code});
}

void saveLife(Database& db, const Fund& fund)
{
    db.update("funds", {{"manager", fund.manager}, {"terminated_on", fund.terminatedOn}, {"closed_on", fund.closedOn}},
              "code = ?", {fund.code});
}

void forgetStop(Database& db, const std::string& code)
{
    db.update("funds", {{"stopped_on", {}}, {"stopped_by", {}}}, whereFund(code) + " AND stopped_on IS NOT NULL",
              {code});
}

void markTested(Database& db, const std::string& code, Date through)
{
    db.update("funds", {{"untested_from", through + 1}}, "code = ?", {code});
}

void markUntested(Database& db, const std::string& code, Date day)
{
    db.update("funds", {{"untested_from", day}}, whereFund(code) + " AND untested_from > ?", {code, day});
}

bool hasReached(Database& db, const std::string& code, Date day)
{
    return !db.select("SELECT 1 FROM funds WHERE " + whereFund(code) +
                          " AND (last_day >= ? OR untested_from > ? OR stopped_on IS NOT NULL) LIMIT 1",
                      {code, day, day})
                .empty();
}

void markStale(Database& db, const std::string& code, Date day)
{
    markUntested(db, code, day);
    forgetStop(db, code);
    db.update("funds", {{"stale_from", day}},
              whereFund(code) +
                  " AND last_day >= ? AND last_day > opening_day AND (stale_from IS NULL OR stale_from > ?)",
              {code, day, day});
}

} // namespace tuoguan::store
