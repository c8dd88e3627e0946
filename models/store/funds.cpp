#include "models/store/funds.h"

#include "models/store/codec.h"

namespace tuoguan::store {
namespace {

std::vector<Fund> fundsWhere(Database& db, const std::string& clause, Database::Values values)
{
    std::vector<Fund> all;
    for (const ResultRow& row :
         db.select("SELECT code, name, manager, template, overrides, effective_date, product, opening_day, "
                   "opening_file, last_day, stale_from, stopped_on, stopped_by, untested_from FROM funds " +
                       clause,
                   values)) {
        Fund& one = all.emplace_back();
        Blob overrides;
        std::optional<Blob> stoppedBy;
        row.into(one.code, one.name, one.manager, one.templateName, overrides, one.effectiveDate, one.product,
                 one.openingDay, one.openingFile, one.lastDay, one.staleFrom, one.stoppedOn, stoppedBy,
                 one.untestedFrom);
        one.overrides = decode<TermOverrides>(overrides);
        if (stoppedBy)
            one.stoppedBy = decode<Problems>(*stoppedBy);
    }
    return all;
}

std::string whereFund(const std::string& code)
{
    return code.empty() ? " WHERE ? = ''" : " WHERE code = ?";
}

} // namespace

void addFund(Database& db, const Fund& fund)
{
    db.execute("INSERT INTO funds (code, name, manager, template, overrides, effective_date, product, opening_day, "
               "opening_file, last_day, untested_from) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
               {fund.code, fund.name, fund.manager, fund.templateName, encode(fund.overrides), fund.effectiveDate,
                fund.product, fund.openingDay, fund.openingFile, fund.lastDay, fund.openingDay});
}

std::vector<Fund> funds(Database& db)
{
    return fundsWhere(db, "ORDER BY code", {});
}

std::optional<Fund> fund(Database& db, const std::string& code)
{
    return firstOf(fundsWhere(db, "WHERE code = ?", {code}));
}

void saveProgress(Database& db, const Fund& fund)
{
    const std::optional<Blob> stoppedBy = fund.stoppedOn ? std::optional(encode(fund.stoppedBy)) : std::nullopt;
    db.execute("UPDATE funds SET last_day = ?, stale_from = ?, stopped_on = ?, stopped_by = ? WHERE code = ?",
               {fund.lastDay, fund.staleFrom, fund.stoppedOn, stoppedBy, fund.code});
}

void forgetStop(Database& db, const std::string& code)
{
    db.execute("UPDATE funds SET stopped_on = NULL, stopped_by = NULL" + whereFund(code) +
                   " AND stopped_on IS NOT NULL",
               {code});
}

void markTested(Database& db, const std::string& code, Date through)
{
    db.execute("UPDATE funds SET untested_from = ? WHERE code = ?", {through + 1, code});
}

void markUntested(Database& db, const std::string& code, Date day)
{
    db.execute("UPDATE funds SET untested_from = ?" + whereFund(code) + " AND untested_from > ?", {day, code, day});
}

void markStale(Database& db, const std::string& code, Date day)
{
    markUntested(db, code, day);
    forgetStop(db, code);
    db.execute("UPDATE funds SET stale_from = ?" + whereFund(code) +
                   " AND last_day >= ? AND last_day > opening_day AND (stale_from IS NULL OR stale_from > ?)",
               {day, code, day, day});
}

} // namespace tuoguan::store
