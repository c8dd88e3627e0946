#include "models/desk/money_fund.h"

#include "domain/money/exact.h"
#include "domain/registers/privacy.h"
#include "models/desk/batches.h"
#include "models/desk/calendars.h"
#include "models/desk/family_day.h"
#include "models/desk/funds.h"
#include "models/desk/holders.h"
#include "models/desk/reference.h"
#include "models/desk/register_pages.h"
#include "models/desk/supervision.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/files.h"

namespace tuoguan::desk {
namespace {

/// Calendar days for which a fee that was not charged stays on the agenda.
constexpr int forcedFeeLookBack = 14;

/// Hands over each valuation day's books, oldest first, with the incomes of the days that it closed.
void forEachBook(store::Database& db, const Fund& fund, Date first, Date last,
                 const std::function<void(Book&, const std::vector<DailyIncome>&)>& take)
{
    Date before = store::dayBefore(db, fund.code, first).value_or(DaySummary{.day = fund.openingDay}).day;
    for (const DaySummary& day : store::days(db, fund.code, first, std::min(last, lastSoundDay(fund)))) {
        auto book = store::decode<Book>(store::bookOf(db, day.id));
        std::vector<DailyIncome> incomes = book.money.value_or(MoneyFigures()).incomes;
        std::erase_if(incomes, [&](const DailyIncome& one) { return one.day <= before; });
        before = day.day;
        take(book, incomes);
    }
}

std::optional<Rate> topTenOn(const limits::Reference& reference, const std::string& fund, Date day)
{
    const limits::Fact* fact = reference.about(fund).on(limits::Attribute::TopTenShare, day);
    return fact != nullptr ? std::optional(Rate::parse(fact->value).value()) : std::nullopt;
}

Average averageIn(const std::vector<limits::Reading>& readings, const limits::Rulebook& rules, limits::Formula formula)
{
    Average average;
    for (const limits::Reading& reading : readings) {
        const limits::Limit* limit = rules.limit(reading.limit);
        if (limit == nullptr || limit->formula != formula)
            continue;
        if (!reading.groups.empty() && !reading.groups.front().isPartial)
            average.days = reading.groups.front().ratio;
        if (reading.most && reading.state != limits::State::NotInForce)
            average.most = std::min(*reading.most, average.most.value_or(*reading.most));
    }
    return average;
}

/// The days, the incomes and the fees, from `first` on.
MoneyFundView viewOf(store::Database& db, const Fund& fund, const TermsHistory& terms, Date first, Date last,
                     const Calendar& calendar)
{
    MoneyFundView view{true, terms.on(last).moneyFund};
    const limits::Reference reference = referenceOf(db);
    const Activity activity = activityFrom(store::batchesOf(db, FileKind::Flows, fund.code, first, never));
    forEachBook(db, fund, first, last, [&](Book& book, const std::vector<DailyIncome>& incomes) {
        if (!book.money)
            return;
        std::ranges::copy(incomes, std::back_inserter(view.incomes));
        MoneyDay& day = view.days.emplace_back(MoneyDay{book.date, book.money->shadowGap, deviationOf(book)});
        if (book.money->liquid && book.netAssets().isPositive())
            day.liquid = (*book.money->liquid / book.netAssets()).rounded<Rate>();
        day.topTen = topTenOn(reference, fund.code, book.date);
        std::ranges::move(forcedFees(book, activity.flows, terms.on(book.date).moneyFund, day.topTen),
                          std::back_inserter(view.forcedFees));
        view.book = std::move(book);
    });
    view.duties = deviationDuties(view.book, view.rules, calendar);
    for (const ForcedFee& fee : view.forcedFees) {
        if (fee.charged < fee.due && fee.applied >= view.book.date - forcedFeeLookBack)
            view.duties.push_back({.kind = Obligation::Kind::ChargeForcedFee,
                                   .isOurs = false,
                                   .due = fee.applied,
                                   .clause = view.rules.forcedFeeClause,
                                   .isOptional = !fee.isCertain,
                                   .subject = (fee.due - fee.charged).text()});
    }
    return view;
}

/// A fund of one class need not name it.
std::vector<Holder> holdersIn(store::Database& db, const StoredRegister& stored,
                              const std::vector<DailyIncome>& incomes)
{
    const bool isOneClass =
        std::ranges::all_of(incomes, [&](const DailyIncome& one) { return one.letter == incomes.front().letter; });
    std::vector<Holder> holders;
    for (std::int64_t number = 0; number < stored.pages(); ++number)
        std::ranges::move(stored.page(db, number), std::back_inserter(holders));
    for (Holder& row : holders)
        row.letter = row.letter.empty() && isOneClass ? incomes.front().letter : row.letter;
    return holders;
}

/// Each holder gets a stand-in for their number, by which their earnings are then found.
void maskHolders(HoldersView& view)
{
    std::map<std::string, std::string> standIns;
    for (Holder& holder : view.holders) {
        const std::string id = holder.id;
        holder = masked(std::move(holder));
        holder.id = standIns.try_emplace(id, holder.id + " #" + std::to_string(standIns.size() + 1)).first->second;
    }
    for (auto& [letter, own] : view.classes) {
        for (const auto& [id, earned] : std::exchange(own.shares.earnings, {})) {
            if (const auto standIn = standIns.find(id); standIn != standIns.end())
                own.shares.earnings[standIn->second] = earned;
        }
    }
}

} // namespace

Result<std::set<std::string>> moneyFunds(Desk& desk)
{
    return desk.read(Right::Read, [](Work& work) {
        const store::ApprovalsByFund amendments(work.db, ApprovalKind::Amendment, ApprovalState::Approved);
        std::set<std::string> codes;
        for (const Fund& fund : work.funds()) {
            if (termsHistoryAfter(amendments.of(fund.code), fund).on(never).basis == ValuationBasis::AmortisedCost)
                codes.insert(fund.code);
        }
        return codes;
    });
}

Result<MoneyFundView> moneyFundView(Desk& desk, const std::string& fund, Date day)
{
    return desk.read(Right::Read, [&](Work& work) {
        const Fund stored = work.fund(fund);
        const TermsHistory terms = termsHistoryOf(work.db, stored);
        if (terms.on(day).basis != ValuationBasis::AmortisedCost)
            return MoneyFundView();
        MoneyFundView view = viewOf(work.db, stored, terms, day.plusMonths(-12), day, calendarOf(work.db));
        for (const auto& [date, readings] : required(limitHistory(desk, fund))) {
            const auto tested = std::ranges::find(view.days, date, &MoneyDay::day);
            if (tested == view.days.end())
                continue;
            tested->maturity = averageIn(readings, *terms.on(date).rules, limits::Formula::AverageMaturity);
            tested->life = averageIn(readings, *terms.on(date).rules, limits::Formula::AverageLife);
        }
        return view;
    });
}

std::vector<Obligation> moneyFundDuties(store::Database& db, const Fund& fund, const Calendar& calendar)
{
    const TermsHistory terms = termsHistoryOf(db, fund);
    const Date last = lastSoundDay(fund);
    if (terms.on(last).basis != ValuationBasis::AmortisedCost)
        return {};
    return viewOf(db, fund, terms, last - forcedFeeLookBack, last, calendar).duties;
}

Result<HoldersView> holdersView(Desk& desk, const std::string& fund, Date day)
{
    Result<HoldersView> found = desk.read(Right::Read, [&](Work& work) {
        const Fund stored = work.fund(fund);
        HoldersView view{.day = day, .classBFrom = termsHistoryOf(work.db, stored).on(day).moneyFund.classBFrom};
        std::map<Date, StoredRegister> registers = currentRegisters(work.db, fund);
        registers.erase(registers.lower_bound(day), registers.end());
        view.isTooLong = std::ranges::any_of(
            registers, [](const auto& one) { return one.second.summary.rows > HoldersView::mostRows; });
        if (registers.empty() || view.isTooLong)
            return view;
        // The remainder runs on from day to day, so the sharing starts from the first register.
        std::int64_t inUse = 0;
        const auto share = [&](Book&, const std::vector<DailyIncome>& incomes) {
            for (const DailyIncome& income : incomes) {
                const auto later = registers.lower_bound(income.day);
                if (later == registers.begin() || income.day > day)
                    continue;
                if (const StoredRegister& latest = std::prev(later)->second;
                    std::exchange(inUse, latest.id) != latest.id) {
                    view.holders = holdersIn(work.db, latest, incomes);
                    (view.concentration = latest.summary)->top.clear();
                }
                view.day = (view.classes[income.letter].earned = income).day;
                view.classes[income.letter].shares.share(income, view.holders);
            }
        };
        forEachBook(work.db, stored, registers.begin()->first + 1,
                    calendarOf(work.db).nextValuationDay(day - 1).value_or(day), share);
        std::erase_if(view.classes, [&](const auto& one) { return one.second.earned.day != view.day; });

        for (const Holder& holder : view.holders) {
            if (const auto own = view.classes.find(holder.letter); own != view.classes.end())
                own->second.registered += holder.units;
        }
        std::ranges::stable_sort(view.holders, std::greater(), &Holder::units);
        maskHolders(view);
        return view;
    });
    if (!found || found->holders.empty())
        return found;
    return noteHolderAccess(desk, fund, day.iso(), false).and_then([&] { return found; });
}

} // namespace tuoguan::desk
