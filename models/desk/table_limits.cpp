#include "models/desk/table_limits.h"

#include "domain/valuation/opening.h"
#include "models/desk/disk.h"
#include "models/desk/family_day.h"

#include <QFileInfo>

namespace tuoguan::desk {
namespace {

std::vector<LimitDetail> tested(const TableTest& test, LimitContext context)
{
    for (const QString& path : test.reference) {
        InputFile file = inspect(path);
        if (file.problems.empty() && file.securities.empty() && !file.reference.firstDay())
            file.problems = {{.cause = Cause::NotReferenceData, .file = nameOf(path)}};
        if (!file.problems.empty())
            throw Refusal{Why::BadInput, {}, file.problems};
        for (Security& security : file.securities)
            context.securities.add(std::move(security));
        context.reference.add(file.reference);
    }
    ValuationTable table = required(valuationTableAt(test.table));
    // Units and classes do not bear on limits.
    if (table.foots())
        table.faults.clear();
    table.units = Quantity::whole(1);
    table.classes.clear();
    const Book book = required(openBooks(table, 0, 4)).book;

    const std::string fund = table.product.empty() ? nameOf(test.table) : table.product;
    if (test.isOpen)
        context.reference.add({.periods = {{fund, limits::PeriodKind::Open, table.date, table.date}}});
    const limits::Portfolio portfolio = limits::portfolioOf(
        {fund, {}, context.custodian, &test.terms, &context.securities, &context.reference, &context.calendar}, book);
    std::vector<LimitDetail> all;
    for (const limits::Limit& limit : test.terms.rules->limits) {
        // A table shows no trades, and none of the manager's other funds.
        const bool needsTrades = std::ranges::any_of(
            limit.holdings, [](const limits::Part& part) { return part.measure >= limits::Measure::Purchases; });
        const limits::Family alone({&portfolio});
        limits::Reading reading = limits::test(limit, portfolio, alone);
        const bool seesPart = needsTrades || (limit.across != limits::Reach::OneFund && !reading.groups.empty());
        if (seesPart && reading.state != limits::State::NotInForce) {
            reading.state = std::min(reading.state, limits::State::Unknown);
            reading.gaps.emplace_back(needsTrades ? limits::Attribute::Trades : limits::Attribute::OtherFunds, "");
        }
        all.push_back({limit, std::move(reading), limits::holdingsBehind(limit, std::nullopt, portfolio, alone)});
    }
    return all;
}

} // namespace

Result<std::vector<LimitDetail>> testTable(const TableTest& test, Desk* desk)
{
    if (desk != nullptr)
        return desk->read(Right::Read, [&](Work& work) { return tested(test, LimitContext::of(work.db)); });
    std::vector<LimitDetail> all;
    return guarded([&] { all = tested(test, {shippedCalendar()}); }).map([&] { return std::move(all); });
}

Checked<Terms> termsAt(const QString& nameOrPath)
{
    if (!QFileInfo(nameOrPath).isFile())
        return termsOf(nameOrPath.toStdString(), {});
    return bytesOf(nameOrPath)
        .and_then([&](const std::string& bytes) {
            return readTerms(bytes, QFileInfo(nameOrPath).completeBaseName().toStdString());
        })
        .map_error([&](const Problems& problems) { return inFile(problems, nameOf(nameOrPath)); });
}

} // namespace tuoguan::desk
