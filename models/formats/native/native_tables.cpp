#include "models/formats/native/native_tables.h"

#include "models/formats/native/instruction_tables.h"
#include "models/formats/native/reference_tables.h"
#include "models/formats/native/statement_tables.h"

namespace tuoguan {
namespace {

constexpr auto placementKinds = std::to_array<Word<PlacementKind>>({
    {PlacementKind::Deposit, "deposit", "存款"},
    {PlacementKind::Deposit, "deposit", "定期存款"},
    {PlacementKind::Repo, "repo", "正回购"},
    {PlacementKind::Repo, "repo", "卖出回购"},
    {PlacementKind::ReverseRepo, "reverse_repo", "逆回购"},
    {PlacementKind::ReverseRepo, "reverse_repo", "买入返售"},
});
constexpr auto flowKinds = std::to_array<Word<FlowKind>>(
    {{FlowKind::Subscription, "subscription", "申购"}, {FlowKind::Redemption, "redemption", "赎回"}});
constexpr auto cashKinds = std::to_array<Word<CashKind>>({
    {CashKind::ManagementFee, "management_fee", "管理费"},
    {CashKind::CustodyFee, "custody_fee", "托管费"},
    {CashKind::SalesFee, "sales_fee", "销售服务费"},
    {CashKind::BankInterest, "bank_interest", "银行利息"},
    {CashKind::Commission, "commission", "佣金"},
});

Particulars particularsIn(RowReader& row)
{
    Particulars fund{row.code("fund"), row.text("name"), row.code("template"), row.text("manager")};
    fund.row = row.source().row;
    if (row.has("effective_date"))
        fund.effectiveDate = row.date("effective_date");
    for (const char* key : {"bank_rate", "management_rate", "custody_rate", "sales_rate_A", "sales_rate_B",
                            "sales_rate_C", "sales_rate_E"}) {
        if (row.has(key))
            fund.overrides[key] = row.fraction(key).text(0);
    }
    if (row.has("nav_decimals"))
        fund.overrides["nav_decimals"] = std::to_string(row.wholeNumber("nav_decimals", {2, 3, 4, 5, 6, 7, 8}));
    return fund;
}

Security listingIn(RowReader& row)
{
    Security security{.id = row.security("security"),
                      .name = row.text("name"),
                      .kind = row.word("kind", securityKinds),
                      .issuer = institutionName(row.optionalText("issuer")),
                      .rating = inCapitals(folded(row.optionalText("rating"))),
                      .outstanding = row.optionalNumber<Quantity>("outstanding"),
                      .manager = row.optionalText("manager"),
                      .custodian = row.optionalText("custodian"),
                      .source = row.source()};
    if (row.has("coupon_rate")) {
        Coupon coupon{row.fraction("coupon_rate"), 1, row.date("start_date")};
        coupon.maturity = row.dateFrom("maturity_date", coupon.start + 1);
        if (!coupon.rate.isZero())
            coupon.frequency = row.wholeNumber("frequency", {1, 2, 3, 4, 6, 12});
        security.coupon = coupon;
    } else if (row.has("maturity_date")) {
        security.maturity = row.date("maturity_date");
    }
    return security;
}

Quote quoteIn(RowReader& row)
{
    return {row.date("date"), row.security("security"), row.number<Price>("price"), row.optionalNumber<Rate>("fx_rate"),
            row.source()};
}

CorporateAction actionIn(RowReader& row)
{
    CorporateAction action{.security = row.security("security"),
                           .exDate = row.date("ex_date"),
                           .cashPerShare = row.numberOrNone<Price>("cash_per_share"),
                           .bonusPerShare = row.numberOrNone<Rate>("bonus_per_share"),
                           .source = row.source()};
    const bool paysCash = !action.cashPerShare.isZero() || row.has("pay_date");
    action.payDate = paysCash ? row.dateFrom("pay_date", action.exDate) : action.exDate;
    return action;
}

Trade tradeIn(RowReader& row)
{
    const Date date = row.date("date");
    Trade trade{.id = row.code("id"),
                .date = date,
                .settleDate = row.dateFrom("settle_date", date),
                .security = row.security("security"),
                .side = row.word("side", sides),
                .quantity = row.number<Quantity>("quantity"),
                .price = row.number<Price>("price"),
                .exchangeRate = row.optionalNumber<Rate>("fx_rate"),
                .accrued = row.numberOrNone<Money>("accrued"),
                .fee = row.numberOrNone<Money>("fee"),
                .commission = row.numberOrNone<Money>("commission"),
                .source = row.source(),
                .counterparty = institutionName(row.optionalText("counterparty")),
                .settlementMethod = settlementMethodsIn(row.optionalText("settlement_method"))};
    if (trade.commission > trade.fee && row.isSound("fee"))
        row.refuse("commission", Cause::PartExceedsWhole, trade.fee.text());
    return trade;
}

std::string marketIn(RowReader& row)
{
    std::string market = inCapitals(folded(row.optionalText("market")));
    for (const char* key : {"SH", "SZ", "BJ", "IB"}) {
        if (market == chart::marketName(key))
            return key;
    }
    return market;
}

Placement placementIn(RowReader& row)
{
    const Date start = row.date("start_date");
    return {.id = row.code("id"),
            .kind = row.word("kind", placementKinds),
            .market = marketIn(row),
            .counterparty = institutionName(row.optionalText("counterparty")),
            .start = start,
            .end = row.dateFrom("end_date", start + 1),
            .principal = row.number<Money>("principal"),
            .rate = row.fraction("rate"),
            .basis = row.wholeNumber("basis", {360, 365, 366}),
            .source = row.source(),
            .settlementMethod = settlementMethodsIn(row.optionalText("settlement_method")),
            .isWithdrawable = row.has("withdrawable") && row.flag("withdrawable")};
}

Flow flowIn(RowReader& row)
{
    Flow flow{.shareClass = inCapitals(folded(row.optionalText("class"))),
              .kind = row.word("kind", flowKinds),
              .applyDate = row.date("apply_date"),
              .units = row.number<Quantity>("units"),
              .amount = row.number<Money>("amount"),
              .feeToFund = row.numberOrNone<Money>("fee_to_fund"),
              .feeToDistributor = row.numberOrNone<Money>("fee_to_distributor"),
              .source = row.source()};
    flow.shareClass = flow.shareClass.substr(0, flow.shareClass.find("类"));
    flow.confirmDate = row.dateFrom("confirm_date", flow.applyDate);
    flow.settleDate = row.dateFrom("settle_date", flow.confirmDate);
    if (flow.feeToFund + flow.feeToDistributor > flow.amount && row.isSound("amount"))
        row.refuse("fee_to_fund", Cause::PartExceedsWhole, flow.amount.text());
    return flow;
}

class TableReader
{
public:
    explicit TableReader(FileKind kind) { file.kind = kind; }

    void read(RowReader& row)
    {
        m_fund.clear();
        switch (file.kind) {
        case FileKind::Funds: add(row, file.funds, particularsIn(row), "fund", {}); break;
        case FileKind::Securities: add(row, file.securities, listingIn(row), "security", {}); break;
        case FileKind::Prices: add(row, file.quotes, quoteIn(row), "security", "date"); break;
        case FileKind::Actions: add(row, file.actions, actionIn(row), "security", "ex_date"); break;
        case FileKind::Trades: add(row, activityFor(row).trades, tradeIn(row), "id", "date"); break;
        case FileKind::Placements: add(row, activityFor(row).placements, placementIn(row), "id", "start_date"); break;
        case FileKind::Flows: add(row, activityFor(row).flows, flowIn(row), {}, "confirm_date"); break;
        case FileKind::Cash:
            add(row, activityFor(row).cash,
                {row.date("date"), row.word("kind", cashKinds), row.number<Money>("amount"), row.source()}, {}, "date");
            break;
        case FileKind::Instructions: addInstruction(row); break;
        case FileKind::Authorisations:
            add(row, file.authorisations[m_fund = row.code("fund")], authorisationIn(row), {}, {});
            break;
        case FileKind::BankStatement: add(row, statementsFor(row).bank, bankLineIn(row), {}, "date"); break;
        case FileKind::DepositBalances:
            add(row, statementsFor(row).deposits, depositBalanceIn(row), "deposit", "date");
            break;
        case FileKind::Depository: add(row, statementsFor(row).holdings, holdingIn(row), "security", "date"); break;
        case FileKind::ManagerTrades: add(row, statementsFor(row).trades, managerTradeIn(row), {}, "date"); break;
        case FileKind::Holidays: addCalendarDay(row); break;
        case FileKind::Facts:
        case FileKind::Lists:
        case FileKind::Periods: readReferenceRow(file.kind, row, file.reference); break;
        default: break; // Recognised and kept, though nothing is booked from it.
        }
        for (const Problem& problem : row.problems) {
            file.problems.push_back(problem);
            file.problemsByFund[m_fund].push_back(problem);
        }
    }

    void finish()
    {
        for (const auto& [number, year] : m_years) {
            const auto days = std::ranges::count_if(
                m_seen, [wanted = std::to_string(number)](const auto& seen) { return seen.first.starts_with(wanted); });
            if (days == Date(number, 1, 1).daysInYear()) {
                file.years.push_back(year);
            } else if (file.problems.empty()) {
                file.problems.push_back(
                    {Cause::IncompleteYear, {}, 0, {}, std::to_string(number), std::to_string(days)});
                file.problemsByFund[""] = file.problems;
            }
        }
    }

    InputFile file;

private:
    Activity& activityFor(RowReader& row)
    {
        m_fund = row.code("fund");
        return file.activity[m_fund];
    }

    reconciliation::Statements& statementsFor(RowReader& row) { return file.statements[m_fund = row.code("fund")]; }

    /// A row may stand once for its fund, its day and the value of `idKey`.
    template <class Item>
    void add(RowReader& row, std::vector<Item>& items, Item item, std::string_view idKey, std::string_view dateKey)
    {
        std::string identity = m_fund;
        if (!dateKey.empty() && row.isSound(dateKey)) {
            const Date date = row.date(dateKey);
            identity += '/' + std::to_string(date.serial());
            for (const std::string& fund : {m_fund, std::string()}) {
                Date& first = file.firstDays.try_emplace(fund, date).first->second;
                first = std::min(first, date);
            }
        }
        if (!idKey.empty() && row.problems.empty())
            requireOnce(row, idKey, identity + '/' + (idKey == "security" ? row.security(idKey) : row.code(idKey)));
        if (row.problems.empty())
            items.push_back(std::move(item));
    }

    void requireOnce(RowReader& row, std::string_view key, std::string identity)
    {
        if (const auto [first, isNew] = m_seen.try_emplace(std::move(identity), row.source().row); !isNew)
            row.refuse(key, Cause::RepeatedRow, std::to_string(first->second));
    }

    void addInstruction(RowReader& row)
    {
        m_fund = row.code("fund");
        instructions::Instruction one = instructionIn(row);
        if (row.problems.empty())
            requireOnce(row, "id", m_fund + '/' + one.received.day.iso() + '/' + one.id);
        add(row, file.instructions[m_fund], std::move(one), {}, {});
    }

    void addCalendarDay(RowReader& row)
    {
        const Date day = row.date("date");
        const bool trading = row.wholeNumber("exchange_open", {0, 1}) == 1;
        const bool statutory = row.wholeNumber("statutory_workday", {0, 1}) == 1;
        if (!row.problems.empty())
            return;
        requireOnce(row, "date", day.iso());
        m_years.try_emplace(day.year(), CalendarYear{day.year()}).first->second.set(day, trading, statutory);
    }

    std::string m_fund;
    std::unordered_map<std::string, int> m_seen;
    std::map<int, CalendarYear> m_years;
};

/// Short of the blank rows at the foot, and of a total that someone has added there.
std::size_t endOfRecords(const Sheet& sheet)
{
    std::size_t end = sheet.rows.size();
    while (end > 0 && isBlank(sheet.rows[end - 1]))
        --end;
    const bool isTotal = end > 0 && isOneOf(inCapitals(folded(cellAt(sheet.rows[end - 1], 0).text)),
                                            {"合计", "合计:", "总计", "总计:", "TOTAL", "TOTAL:"});
    return isTotal ? end - 1 : end;
}

bool repeatsHeadings(const Row& row, const Row& headings)
{
    return std::ranges::equal(row, headings, {}, &Cell::text, &Cell::text);
}

} // namespace

InputFile readNativeTable(const Sheet& sheet, const Headings& headings, KeepRecords keep)
{
    if (!headings.problems.empty())
        return {.kind = headings.kind, .problems = headings.problems, .problemsByFund = {{"", headings.problems}}};
    TableReader reader(headings.kind);
    for (std::size_t index = headings.row + 1, end = endOfRecords(sheet); index < end; ++index) {
        if (isBlank(sheet.rows[index]) || repeatsHeadings(sheet.rows[index], sheet.rows[headings.row]))
            continue;
        RowReader row(sheet, headings, index, keep);
        reader.read(row);
        ++reader.file.rows;
        if (keep == KeepRecords::Yes)
            reader.file.records.push_back(std::move(row.record));
    }
    reader.finish();
    return std::move(reader.file);
}

} // namespace tuoguan
