#include "models/tables/desk_grids.h"

#include "models/desk/disk.h"
#include "models/tables/book_grids.h"
#include "models/tables/file_grids.h"
#include "models/tables/reconciliation_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/problems.h"
#include "models/tables/wording/standing.h"

namespace tuoguan {
namespace {

GridCell daysOf(std::optional<Date> first, std::optional<Date> last)
{
    return first && last && first != last ? GridCell(shown(*first) + " ~ " + shown(*last)) : GridCell(first);
}

QString rateOf(std::optional<Rate> rate)
{
    return rate ? percent(*rate) : Text::tr("Not stated");
}

QString feeOf(const FeeTerm& fee)
{
    switch (fee.excludes) {
    case FeeExclusion::OwnManagedFunds: return Text::tr("%1, not on the manager's own funds").arg(rateOf(fee.rate));
    case FeeExclusion::OwnCustodiedFunds: return Text::tr("%1, not on funds in our custody").arg(rateOf(fee.rate));
    case FeeExclusion::None: break;
    }
    return rateOf(fee.rate);
}

} // namespace

Grid todayGrid(const desk::Today& today)
{
    Grid grid{{Text::tr("Status"), Text::tr("Code"), Text::tr("Fund"), Text::tr("Date"), Text::tr("NAV"),
               Text::tr("Difference"), Text::tr("Level"), Text::tr("Reconciliation"), Text::tr("What to know")}};
    for (const desk::FundDay& line : today.lines) {
        const bool stands = line.summary && line.stage != desk::Stage::Stale && line.stage != desk::Stage::Stopped;
        const bool differs = stands && line.summary->review.verdict == Verdict::Differs;
        QString note = describe(line);
        if (stands && line.summary->flagCount > 0)
            note += ' ' + Text::tr("(%1 flagged)").arg(line.summary->flagCount);
        grid.add({statusOf(line.stage), line.fund.code, line.fund.name, line.day,
                  stands ? navsOf(*line.summary) : QString(),
                  differs ? GridCell(line.summary->review.difference) : GridCell(),
                  differs ? statusOf(line.summary->review.level) : GridCell(),
                  line.stage == desk::Stage::Opening ? GridCell() : statusOf(line.reconciled), note});
    }
    return grid;
}

Grid receiptsGrid(const std::vector<desk::Receipt>& receipts)
{
    Grid grid{{Text::tr("Status"), Text::tr("File"), Text::tr("Kind"), Text::tr("Fund"), Text::tr("Date"),
               Text::tr("Rows"), Text::tr("Note")}};
    for (const desk::Receipt& receipt : receipts) {
        const QString funds = receipt.funds.size() > 1 ? Text::tr("%1 funds").arg(receipt.funds.size())
                              : receipt.funds.empty()  ? QString()
                                                       : shown(*receipt.funds.begin());
        const Problems notes = inFile(receipt.problems.empty() ? receipt.warnings : receipt.problems, {});
        GridCell status = statusOf(receipt.fate);
        if (status.tone == Tone::Good && !notes.empty())
            status = {Text::tr("Imported, with a note"), Tone::Warning};
        grid.add({status, receipt.name(), kindOf(receipt), funds, daysOf(receipt.firstDay, receipt.lastDay),
                  receipt.rows > 0 ? GridCell::count(receipt.rows) : GridCell(), describe(notes, 1)});
    }
    return grid;
}

Grid problemsGrid(const Problems& problems, Tone tone)
{
    Grid grid{{Text::tr("File"), Text::tr("Row"), Text::tr("Where"), Text::tr("Cause")}};
    for (const Problem& problem : problems) {
        grid.add({problem.file,
                  problem.row > 0 ? GridCell::count(problem.row) : GridCell(),
                  problem.column,
                  {causeOf(problem), tone}})
            .source = problem.source;
    }
    return grid;
}

Grid filesGrid(const std::vector<StoredFile>& files, const desk::People& people)
{
    Grid grid{{Text::tr("Status"), Text::tr("File"), Text::tr("Kind"), Text::tr("Date"), Text::tr("Rows"),
               Text::tr("Imported at"), Text::tr("By"), Text::tr("Hash")}};
    for (const StoredFile& file : files) {
        const GridCell status = file.wasSentBack      ? GridCell(Text::tr("Returned"), Tone::Done)
                                : file.withdrawn      ? GridCell(Text::tr("Withdrawn"), Tone::Done)
                                : file.awaitsApproval ? statusOf(desk::Receipt::Fate::Referred)
                                : file.stopsFunds     ? statusOf(desk::Receipt::Fate::Held)
                                                      : statusOf(desk::Receipt::Fate::Imported);
        grid.add({status, file.name, nameOf(file.kind), daysOf(file.firstDay, file.lastDay), GridCell::count(file.rows),
                  file.imported.at, desk::nameIn(people, file.imported.by), file.hash})
            .source = {Source::Origin::File, file.id};
    }
    return grid;
}

Grid fundsGrid(const std::vector<Fund>& funds)
{
    Grid grid{{Text::tr("Code"), Text::tr("Fund"), Text::tr("Manager"), Text::tr("Contract in force from"),
               Text::tr("Books open on"), Text::tr("Booked through"), Text::tr("Terms template")}};
    for (const Fund& fund : funds) {
        const auto terms = std::ranges::find(termsTemplates(), fund.templateName, &Terms::templateName);
        grid.add({fund.code, fund.name, fund.manager, fund.effectiveDate, fund.openingDay,
                  fund.closedOn ? GridCell(Text::tr("%1, when our books close").arg(shown(*fund.closedOn)), Tone::Done)
                                : fund.lastDay,
                  terms != termsTemplates().end() ? titleOf(*terms) : shown(fund.templateName)});
    }
    return grid;
}

Grid termsGrid(const std::vector<desk::TermsVersion>& versions)
{
    Grid grid{{Text::tr("Term"), Text::tr("Clause")}};
    if (versions.empty())
        return grid;
    for (const desk::TermsVersion& version : versions)
        grid.headings << Text::tr("From %1").arg(shown(version.from));
    const auto add = [&](const std::string& key, const std::string& clause,
                         const std::function<QString(const Terms&)>& value) {
        Grid::Line& line = grid.add({termName(key), clause});
        for (const desk::TermsVersion& version : versions)
            line.cells.emplace_back(value(version.terms));
    };
    const auto places = [](std::optional<int> count) {
        return count ? QString::number(*count) : Text::tr("Not stated");
    };
    const Terms& latest = versions.back().terms;
    add("management_rate", latest.management.clause, [](const Terms& terms) { return feeOf(terms.management); });
    add("custody_rate", latest.custody.clause, [](const Terms& terms) { return feeOf(terms.custody); });
    for (const auto& sales : latest.salesRates) {
        add("sales_rate_" + sales.first, latest.salesClause, [&](const Terms& terms) {
            return rateOf(terms.salesRates.contains(sales.first) ? std::optional(terms.salesRates.at(sales.first))
                                                                 : std::nullopt);
        });
    }
    add("bank_rate", {}, [](const Terms& terms) { return rateOf(terms.bankRate); });
    add("nav_decimals", latest.navClause, [&](const Terms& terms) { return places(terms.navDecimals); });
    for (const Word<Tax>& tax : taxes) {
        const auto isSet = [&](const desk::TermsVersion& one) {
            return !one.terms.valuation.rateOf(tax.value).isZero();
        };
        if (std::ranges::any_of(versions, isSet))
            add(std::string(tax.key), {},
                [&](const Terms& terms) { return percent(terms.valuation.rateOf(tax.value)); });
    }
    if (latest.moneyFund.classBFrom)
        add("class_b_from", {}, [](const Terms& terms) { return GridCell(terms.moneyFund.classBFrom).text; });
    const std::map<std::string, std::string> clauses{{"swing_pricing", latest.valuation.swing.clause},
                                                     {"extra_places", latest.valuation.extraPlaces.clause},
                                                     {"side_pocket", latest.valuation.sidePocket.clause},
                                                     {"forced_fee_on", latest.moneyFund.forcedFeeClause}};
    for (const auto& choice : choicesIn(latest)) {
        const std::string& key = choice.first;
        const bool isOfIncome = startsWithAny(key, {"income_", "yield_"});
        add(key,
            clauses.contains(key) ? clauses.at(key)
            : isOfIncome          ? latest.moneyFund.incomeClause
                                  : "",
            [&](const Terms& terms) {
                const auto choices = choicesIn(terms);
                return choices.contains(key) ? termValue(key, choices.at(key).front()) : QString();
            });
    }
    add("effective_date", {},
        [](const Terms& terms) { return terms.effectiveDate ? shown(*terms.effectiveDate) : Text::tr("Not stated"); });
    add("error_decimals", latest.review.clause, [&](const Terms& terms) { return places(terms.review.errorDecimals); });
    add("report_from", latest.review.clause, [](const Terms& terms) { return rateOf(terms.review.reportFrom); });
    add("announce_from", latest.review.clause, [](const Terms& terms) { return rateOf(terms.review.announceFrom); });
    return grid;
}

Grid approvalsGrid(const std::vector<Approval>& approvals, const desk::People& people)
{
    Grid grid{{Text::tr("Status"), Text::tr("Kind"), Text::tr("Fund"), Text::tr("Date"), Text::tr("Request"),
               Text::tr("Reason"), Text::tr("Submitted by"), Text::tr("Decided by"), Text::tr("Note")}};
    for (const Approval& one : approvals) {
        grid.add({statusOf(one.state), nameOf(one.kind), one.fund, one.day, describe(one), one.reason,
                  describe(one.requested, people), describe(one.decided, people), one.decisionReason});
    }
    return grid;
}

Grid confirmationsGrid(const std::vector<desk::SignedDay>& days)
{
    Grid grid{{Text::tr("Date"), Text::tr("Code"), Text::tr("Fund"), Text::tr("Our net assets"), Text::tr("Our NAV"),
               Text::tr("Signed by"), Text::tr("Signed at"), Text::tr("Conclusion")}};
    for (const desk::SignedDay& one : days) {
        grid.add({one.summary.day,
                  one.fund.code,
                  one.fund.name,
                  one.summary.netAssets,
                  navsOf(one.summary),
                  one.signer,
                  one.signOff.decided.at,
                  {nameOf(one.signOff.outcome), one.signOff.outcome == Outcome::Dissent ? Tone::Warning : Tone::Good}});
    }
    return grid;
}

Grid auditGrid(const std::vector<AuditRecord>& records)
{
    Grid grid{{Text::tr("No."), Text::tr("Time"), Text::tr("By"), Text::tr("Action"), Text::tr("Subject"),
               Text::tr("Detail")}};
    for (const AuditRecord& one : records)
        grid.add(
            {GridCell::count(one.id), one.stamp.at, one.stamp.by, actionName(one.action), one.subject, one.detail});
    std::ranges::reverse(grid.lines);
    return grid;
}

Grid calendarGrid(const Calendar& calendar)
{
    Grid grid{{Text::tr("Year"), Text::tr("Trading days"), Text::tr("Statutory working days"), Text::tr("Status")}};
    for (const auto& [number, year] : calendar.years()) {
        grid.add({std::to_string(number), GridCell::count(static_cast<std::int64_t>(year.trading.count())),
                  GridCell::count(static_cast<std::int64_t>(year.statutory.count())),
                  year.provisional
                      ? GridCell(Text::tr("Provisional: import the exchanges' own when they publish it"), Tone::Warning)
                      : GridCell(Text::tr("Final"), Tone::Good)});
    }
    return grid;
}

std::vector<GridCell> inputsOf(const desk::Today& today)
{
    const auto open = std::ranges::count_if(today.lines, [&](const desk::FundDay& line) {
        return line.day == today.day && line.stage != desk::Stage::Opening;
    });
    if (open == 0)
        return {};
    const auto tables = std::ranges::count_if(
        today.lines, [&](const desk::FundDay& line) { return line.day == today.day && line.hasTable; });
    std::vector<GridCell> inputs{
        today.needsPrices ? GridCell(Text::tr("Prices missing"), Tone::Bad)
                          : GridCell(nameOf(FileKind::Prices), Tone::Good),
        {Text::tr("Managers' tables %1 of %2").arg(tables).arg(open), tables < open ? Tone::Warning : Tone::Good}};
    for (const FileKind kind : {FileKind::Trades, FileKind::Flows, FileKind::Placements, FileKind::Cash}) {
        const int funds = today.fundsWithInput.at(kind);
        inputs.push_back(funds > 0 ? GridCell(Text::tr("%1: %2 funds").arg(nameOf(kind)).arg(funds), Tone::Good)
                                   : GridCell(Text::tr("%1: none").arg(nameOf(kind)), Tone::Done));
    }
    return inputs;
}

QString describe(const desk::RunReport& report)
{
    if (report.funds == 0 && report.limitsTested > 0)
        return Text::tr("The books were up to date. Fund-days whose limits were tested: %1.").arg(report.limitsTested);
    if (report.funds == 0)
        return Text::tr("Every fund is up to date: there was nothing to run.");
    return (report.cancelled ? Text::tr("Cancelled. Fund-days booked and kept: %1. Funds stopped: %2.")
                             : Text::tr("Day-end finished. Fund-days booked: %1. Funds stopped: %2."))
        .arg(report.newVersions)
        .arg(report.stopped.size());
}

} // namespace tuoguan
