#include "models/tables/cash_grids.h"

#include "models/tables/wording/findings.h"

namespace tuoguan {
namespace {

GridCell alertCell(const Alert& alert)
{
    return {nth(alert.kind,
                {Text::tr("Settlement overdraft"), Text::tr("Overdraft"), Text::tr("Oversold"),
                 Text::tr("Pledged bonds sold"), Text::tr("Short of repo collateral"), Text::tr("Receivable is late"),
                 Text::tr("Settles too late"), Text::tr("Relies on the day's receipts"), Text::tr("Pledges not known"),
                 Text::tr("Deals not known")}),
            alert.isGrave() ? Tone::Bad : Tone::Warning};
}

GridCell balanceCell(Money balance)
{
    GridCell cell(balance);
    cell.tone = balance.isNegative() ? Tone::Bad : Tone::Plain;
    return cell;
}

} // namespace

QString nameOf(Stream stream)
{
    return nth(stream, {Text::tr("Exchange settlement"), Text::tr("Interbank deals"), Text::tr("Deposits and repos"),
                        Text::tr("Coupons and dividends"), Text::tr("Registrar's money"), Text::tr("Fees"),
                        Text::tr("Reserve and margin"), Text::tr("Other")});
}

QString describe(const CashLine& line)
{
    const QString account = line.against.code.empty() || line.against.topLevel() == chart::settlement
                                ? QString()
                                : headingOf(line.against.code);
    return (nameOf(line.kind) + ' ' + shown(line.subject) + ' ' + account).simplified();
}

QString describe(const Alert& alert)
{
    const QString amount = GridCell(alert.amount).text;
    const QString when = shown(alert.day) + (alert.by ? ' ' + shown(clockText(*alert.by)) : QString());
    const QString quantity = GridCell(alert.quantity).text;
    const QString subject = shown(alert.subject);
    switch (alert.kind) {
    case Alert::Kind::TopUp:
        return Text::tr("The exchanges' settlement is short by %1. The manager must make it up by %2.")
                   .arg(amount, when) +
               (alert.collateral
                    ? ' ' + Text::tr("Failing that, securities worth %1 are to be named as collateral (clause %2).")
                                .arg(shown(*alert.collateral), shown(alert.collateralClause))
                    : QString());
    case Alert::Kind::Overdraft: return Text::tr("The account would be overdrawn by %1 on %2.").arg(amount, when);
    case Alert::Kind::Oversold:
        return Text::tr("On %1, %2 more of %3 is sold than is held.").arg(when, quantity, subject);
    case Alert::Kind::PledgedSold: return Text::tr("%1 of %2 has been sold while pledged.").arg(quantity, subject);
    case Alert::Kind::RepoShortfall:
        return Text::tr("The bonds pledged in %1 fall short of the repos by %2.").arg(subject, amount);
    case Alert::Kind::LateReceivable:
        return Text::tr("%1 from the registrar was due by %2, and the statement does not show it.").arg(amount, when);
    case Alert::Kind::LateSettlement:
        return Text::tr("The registrar's %1 settles after %2, the last time allowed.").arg(amount, when);
    case Alert::Kind::ReliesOnReceipts:
        return Text::tr("%1 of the exchanges' settlement must come from the same day's receipts, by %2.")
            .arg(amount, when);
    case Alert::Kind::DealsUnknown:
        return Text::tr("A file of trades or repos has faults, and the forecast lacks its rows.");
    case Alert::Kind::PledgesUnknown: break;
    }
    return Text::tr("Repos of %2 are open in %1, and no depository's statement gives the pledges and their rates.")
        .arg(subject, amount);
}

Grid forecastGrid(const Forecast& forecast)
{
    Grid grid{{Text::tr("Item")}};
    for (const Forecast::Day& day : forecast.days)
        grid.headings << shown(day.day);
    const auto add = [&](const QString& name, bool isStrong,
                         const std::function<GridCell(const Forecast::Day&)>& cellOf) {
        Grid::Line& line = grid.add({name});
        line.isStrong = isStrong;
        std::ranges::transform(forecast.days, std::back_inserter(line.cells), cellOf);
    };
    add(Text::tr("Balance at the start"), true, [](const Forecast::Day& day) { return balanceCell(day.opening); });
    for (const Word<Stream>& stream : streams) {
        if (std::ranges::count(forecast.lines, stream.value, &CashLine::stream) > 0)
            add(nameOf(stream.value), false, [&](const Forecast::Day& day) {
                return day.streams.contains(stream.value) ? GridCell(day.streams.at(stream.value)) : GridCell();
            });
    }
    add(Text::tr("Closing balance"), true, [](const Forecast::Day& day) { return balanceCell(day.closing); });
    return grid;
}

Grid alertsGrid(const std::vector<Alert>& alerts)
{
    Grid grid{{Text::tr("Status"), Text::tr("Clause"), Text::tr("What to know")}};
    for (const Alert& alert : alerts)
        grid.add({alertCell(alert), alert.clause, describe(alert)});
    return grid;
}

Grid cashLinesGrid(const std::vector<CashLine>& lines)
{
    Grid grid{{Text::tr("Date"), Text::tr("Kind"), Text::tr("Amount"), Text::tr("Content")}};
    for (const CashLine& line : lines)
        grid.add({line.day, nameOf(line.stream), line.amount, describe(line)}).source = line.source;
    return grid;
}

Grid transfersGrid(const std::vector<RegistrarTransfer>& transfers)
{
    Grid grid{{Text::tr("Date"), Text::tr("To receive"), Text::tr("To pay"), Text::tr("By this hour"),
               Text::tr("Last day allowed"), Text::tr("Clause")}};
    for (const RegistrarTransfer& one : transfers) {
        grid.add({one.day, GridCell::unlessZero(std::max(one.amount, Money())),
                  GridCell::unlessZero(std::max(-one.amount, Money())), one.by ? clockText(*one.by) : "",
                  one.lastAllowed, one.clause});
    }
    return grid;
}

Grid forecastsGrid(const std::vector<desk::CashView>& views)
{
    Grid grid{{Text::tr("Code"), Text::tr("Fund"), Text::tr("Status"), Text::tr("Booked through"),
               Text::tr("Balance at that close"), Text::tr("Lowest balance"), Text::tr("What to know")}};
    for (const auto& [fund, forecast] : views) {
        const std::vector<Forecast::Day>& days = forecast.days;
        const bool isWell = forecast.alerts.empty();
        grid.add({fund.code, fund.name,
                  isWell ? GridCell(Text::tr("Enough cash"), Tone::Good) : alertCell(forecast.alerts[0]),
                  forecast.closed, days.empty() ? GridCell() : balanceCell(days[0].opening),
                  days.empty() ? GridCell()
                               : balanceCell(std::ranges::min_element(days, {}, &Forecast::Day::closing)->closing),
                  isWell ? QString() : describe(forecast.alerts[0])});
    }
    return grid;
}

notices::Draft draftOf(const Alert& alert)
{
    const InChinese chinese;
    return {alertCell(alert).text.toStdString(), describe(alert).toStdString(), alert.clause};
}

} // namespace tuoguan
