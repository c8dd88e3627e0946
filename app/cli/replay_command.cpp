#include "commands.h"
#include "models/desk/breaks.h"
#include "models/desk/disk.h"
#include "models/desk/money_fund.h"
#include "models/desk/replay.h"
#include "models/formats/valuation/valuation_file.h"
#include "models/tables/book_grids.h"
#include "models/tables/desk_grids.h"
#include "models/tables/instruction_grids.h"
#include "models/tables/limit_grids.h"
#include "models/tables/notice_papers.h"
#include "models/tables/reconciliation_grids.h"
#include "models/tables/wording/findings.h"
#include "money_json.h"
#include "output.h"

#include <QTemporaryDir>

namespace tuoguan::cli {
namespace {

using desk::required;

QJsonArray positionsJson(const Book& book)
{
    QJsonArray positions;
    for (const auto& [security, position] : book.positions) {
        const int places = chart::bearsInterest(position.account) ? 4 : 2;
        positions.append(
            QJsonObject{{"security", json(security)},
                        {"quantity", json(position.quantity, 0)},
                        {"cost", json(position.cost)},
                        {"price", position.mark ? json(position.mark->price, places) : QJsonValue()},
                        {"method", position.mark ? json(keyOf(valuationMethods, position.mark->method)) : QJsonValue()},
                        {"market_value", json(position.marketValue())},
                        {"accrued_interest", json(position.interest)}});
    }
    return positions;
}

QJsonArray flagsJson(const std::vector<Flag>& flags)
{
    QJsonArray array;
    for (const Flag& flag : flags) {
        array.append(QJsonObject{{"kind", json(keyOf(flagKinds, flag.kind))},
                                 {"account", json(flag.account.code)},
                                 {"detail", json(flag.account.detail)},
                                 {"amount", json(flag.amount)},
                                 {"date", json(flag.date)}});
    }
    return array;
}

template <class Line>
std::map<std::string, std::vector<Line>> byFund(std::vector<Line> lines)
{
    std::map<std::string, std::vector<Line>> all;
    for (Line& line : lines)
        all[line.fund].push_back(std::move(line));
    return all;
}

std::vector<desk::BreachLine> breachesOf(desk::Desk& book, const Fund& fund, std::span<const DaySummary> days)
{
    std::vector<desk::BreachLine> all =
        required(desk::breaches(book, fund.code, Date(), days.empty() ? Date() : days.back().day));
    std::erase_if(all, [](const desk::BreachLine& one) { return one.withdrawn; });
    std::ranges::sort(all, {}, [](const desk::BreachLine& one) {
        return std::tuple(one.firstDay, one.item.size(), one.item, one.group);
    });
    return all;
}

QJsonArray breachesJson(const std::vector<desk::BreachLine>& breaches)
{
    QJsonArray array;
    for (const desk::BreachLine& one : breaches) {
        QJsonArray worsened;
        for (const Date day : one.worsenedOn())
            worsened.append(json(day));
        array.append(QJsonObject{{"limit", json(one.limit)},
                                 {"item", json(one.item)},
                                 {"group", json(one.group)},
                                 {"first_date", json(one.firstDay)},
                                 {"cause", one.isActive() ? "active" : "passive"},
                                 {"cure_by", json(one.cureBy())},
                                 {"cured_on", json(one.curedOn)},
                                 {"overdue", one.isOverdue()},
                                 {"worsened_on", worsened}});
    }
    return array;
}

/// For a notice sent on the breach's first day.
QJsonArray noticesJson(desk::Desk& book, const std::vector<desk::BreachLine>& breaches)
{
    QJsonArray array;
    for (const desk::BreachLine& one : breaches) {
        const auto [replyBy, deadline] =
            required(desk::datesIfSentOn(book, required(desk::noticeOfBreach(book, one.id)), one.firstDay));
        array.append(QJsonObject{{"item", json(one.item)},
                                 {"group", json(one.group)},
                                 {"date", json(one.firstDay)},
                                 {"reply_by", json(replyBy)},
                                 {"deadline", json(deadline)}});
    }
    return array;
}

void saveNotices(desk::Desk& book, const std::vector<desk::BreachLine>& breaches, const QString& folder)
{
    for (const desk::BreachLine& one : breaches) {
        desk::NoticeCase file = required(desk::noticeCase(book, required(desk::noticeOfBreach(book, one.id))));
        file.breach->rewindTo(one.firstDay);
        notices::Draft draft = draftOf(file);
        draft.deadline = required(desk::datesIfSentOn(book, file.notice.id, one.firstDay)).second;
        const notices::Document letter = required(desk::previewLetter(
            book, file.notice.id, {.step = notices::Step::Draft, .day = one.firstDay, .draft = draft}));
        const QString name = desk::safeFileName(
            shown(one.fund + '-' + one.firstDay.compact() + "-notice-" + std::to_string(one.id) + '-' + one.limit));
        required(desk::saveFile(folder + '/' + name + ".pdf", toPdf(letterOf(letter)).toStdString()));
    }
}

/// Each item with each kind of thing that it lacked on some day.
QJsonArray unevaluatedJson(desk::Desk& book, const Fund& fund)
{
    std::map<std::pair<std::string, std::string>, std::set<std::string>> gaps;
    for (const auto& [day, readings] : required(desk::limitHistory(book, fund.code))) {
        for (const limits::Reading& reading : readings) {
            for (const limits::Gap& gap : reading.gaps)
                gaps[{reading.item, gap.attribute}].insert(gap.subject);
        }
    }
    QJsonArray array;
    for (const auto& [key, subjects] : gaps) {
        QJsonArray some;
        for (const std::string& subject : subjects)
            some.append(json(subject));
        array.append(QJsonObject{{"item", json(key.first)}, {"missing", json(key.second)}, {"for", some}});
    }
    return array;
}

/// Of its last year. Null for a fund of another kind.
QJsonValue moneyFundJson(const desk::MoneyFundView& view)
{
    QJsonArray incomes;
    for (const DailyIncome& one : view.incomes)
        incomes.append(QJsonObject{{"date", json(one.day)},
                                   {"class", json(one.letter)},
                                   {"units", json(one.units, 2)},
                                   {"income", json(one.income)},
                                   {"per_10000", json(one.perTenThousand, view.rules.incomePlaces)},
                                   {"yield7", json(one.yield, 5)}});
    QJsonArray days;
    for (const desk::MoneyDay& day : view.days)
        days.append(QJsonObject{{"date", json(day.day)},
                                {"deviation", json(day.deviation, 0)},
                                {"average_maturity", json(day.maturity.days, 0)},
                                {"average_life", json(day.life.days, 0)},
                                {"top10_share", json(day.topTen, 0)}});
    return view.isMoneyFund ? QJsonObject{{"incomes", incomes}, {"days", days}} : QJsonValue();
}

QJsonObject fundJson(desk::Desk& book, const Fund& fund, std::span<const DaySummary> days,
                     const std::vector<desk::BreachLine>& breaches)
{
    QJsonArray listed;
    for (const DaySummary& day : days) {
        listed.append(QJsonObject{{"date", json(day.day)},
                                  {"total_assets", json(day.totalAssets)},
                                  {"net_assets", json(day.netAssets)},
                                  {"classes", json(day.classes, day.navDecimals)},
                                  {"review", json(day.review, false)}});
    }
    const DayEnd closing =
        required(desk::dayView(book, fund.code, days.empty() ? fund.openingDay : days.back().day)).books;
    return {{"fund", json(fund.code)},
            {"days", listed},
            {"breaches", breachesJson(breaches)},
            {"notices", noticesJson(book, breaches)},
            {"unevaluated", unevaluatedJson(book, fund)},
            {"positions", positionsJson(closing.book)},
            {"flags", flagsJson(closing.flags)},
            {"money_market", moneyFundJson(required(desk::moneyFundView(book, fund.code, closing.book.date)))},
            {"stopped_on", json(fund.stoppedOn)}};
}

void printFund(const Fund& fund, std::span<const DaySummary> days, const std::vector<desk::BreachLine>& breaches)
{
    Grid grid{
        {Text::tr("Date"), Text::tr("Total assets"), Text::tr("Net assets"), Text::tr("NAV"), Text::tr("NAV review")}};
    for (const DaySummary& day : days) {
        grid.add({day.day, day.totalAssets, day.netAssets, navsOf(day), describe(day.review)});
        for (const Difference& difference : day.review.differences)
            grid.add({{}, {}, {}, {}, "  " + shown(difference.amount) + "  " + describe(difference)});
    }
    print(shown(fund.code + ' ' + fund.name) + '\n' + grid.printed() + '\n');
    if (!breaches.empty())
        print(breachesGrid(breaches).printed() + '\n');
}

void saveTables(desk::Desk& book, const Fund& fund, std::span<const DaySummary> days, const QString& folder)
{
    for (const DaySummary& day : days) {
        const Book closing = required(desk::dayView(book, fund.code, day.day)).books.book;
        required(desk::saveXlsx(folder + '/' + shown(fund.code + '-' + day.day.compact()) + ".xlsx",
                                valuationRows(closing, fund.manager, fund.name), valuationHeadingRow));
    }
}

} // namespace

Exit replayFolder(const Options& options)
{
    const QTemporaryDir scratch;
    desk::Desk book =
        required(desk::trialBook(options.book.empty() ? scratch.filePath("trial.tgbook") : pathOf(options.book)));
    desk::Progress progress;
    const desk::Replay done = required(desk::replay(book, pathOf(options.folder), progress));
    const Problems problems = done.problems();
    const Problems notes = done.rowsLeftOut();

    std::optional<StreamedList> funds;
    if (options.json)
        funds.emplace("funds");
    bool allMatch = notes.empty();
    // Asked once for all funds, since each question to a server is a round trip.
    const auto breached = byFund(required(desk::breaches(book, {}, Date(), never)));
    auto instructions = byFund(required(desk::screenInstructions(book, {})));
    auto openBreaks = byFund(required(desk::openBreaks(book, {})));
    const std::vector<Fund> all = required(desk::funds(book));
    std::map<std::string, std::vector<DaySummary>> histories;
    for (std::size_t index = 0; index < all.size(); ++index) {
        constexpr std::size_t atOnce = 50;
        const Fund& fund = all[index];
        if (index % atOnce == 0)
            histories =
                byFund(required(desk::histories(book, fund.code, all[std::min(index + atOnce, all.size()) - 1].code)));
        std::vector<DaySummary>& days = histories[fund.code];
        std::erase_if(days,
                      [&](const DaySummary& day) { return day.day == fund.openingDay || fund.isStaleOn(day.day); });
        const std::vector<desk::BreachLine> breaches =
            breached.contains(fund.code) ? breachesOf(book, fund, days) : std::vector<desk::BreachLine>();
        allMatch &= breaches.empty() && std::ranges::all_of(days, [](const DaySummary& day) {
                        return day.review.verdict == Verdict::Match;
                    });
        const std::vector<desk::InstructionLine>& screened = instructions[fund.code];
        allMatch &= std::ranges::all_of(screened, [](const desk::InstructionLine& one) { return one.reasons.empty(); });
        const std::vector<StoredBreak>& breaks = openBreaks[fund.code];
        allMatch &= breaks.empty();
        if (funds) {
            QJsonObject result = fundJson(book, fund, days, breaches);
            result["instructions"] = instructionsJson(screened);
            result["breaks"] = breaksJson(breaks);
            funds->add(result);
        } else {
            printFund(fund, days, breaches);
            if (!screened.empty())
                print(instructionsGrid(screened).printed() + '\n');
            if (!breaks.empty())
                print(breaksGrid(breaks, {}, fund.lastDay).printed() + '\n');
        }
        if (!options.out.empty()) {
            saveTables(book, fund, days, pathOf(options.out));
            saveNotices(book, breaches, pathOf(options.out));
        }
    }
    if (funds)
        funds->finish({{"notes", json(notes)}});
    complain(notes);
    complain(problems);
    return !problems.empty() ? Failed : allMatch ? Clean : Findings;
}

} // namespace tuoguan::cli
