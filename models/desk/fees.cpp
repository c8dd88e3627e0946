#include "models/desk/fees.h"

#include "domain/instructions/amount_words.h"
#include "models/desk/fund_cash.h"
#include "models/desk/instruction_intake.h"
#include "models/store/instructions.h"

namespace tuoguan::desk {
namespace {

FeeMonth monthOf(Work& work, const std::string& code, Date inMonth)
{
    CashContext context(work.db);
    const FundCash cash(context, work.fund(code));
    FeeMonth month{cash.fund, cash.feeStatement(inMonth)};
    if (inMonth.monthEnd() < cash.fund.openingDay)
        return {cash.fund, {month.statement.first, month.statement.last}};

    const Terms& terms = cash.terms.on(inMonth.monthEnd());
    const std::map<Fee, Money> claim = store::feeClaim(work.db, code, inMonth);
    const std::vector<StoredInstruction> open = store::openInstructions(work.db, code);
    for (const auto& [fee, total] : month.statement.totals) {
        if (total.owed().isZero() && total.paid.isZero() && !claim.contains(fee))
            continue;
        FeeLine& line = month.lines.emplace_back(FeeLine{total, fee});
        if (claim.contains(fee))
            line.claimed = claim.at(fee);
        if (const Checked<Date> due = feeDueDay(fee, inMonth.monthEnd(), terms, context.calendar))
            line.due = *due;
        line.rule = terms.custodyRules->paymentOf(fee);
        line.payee = context.registers.of(code).payeeOn(safekeeping::useOf(fee), work.today(), terms, context.calendar);
        for (const StoredInstruction& one : open) {
            if (one.handling.isPending() && one.booking.fee() == fee && one.payDate &&
                one.payDate->monthStart() == inMonth.monthEnd() + 1)
                line.pending = one;
        }
    }
    return month;
}

} // namespace

Result<FeeMonth> feeMonth(Desk& desk, const std::string& fund, Date inMonth)
{
    return desk.read(Right::Read, [&](Work& work) { return monthOf(work, fund, inMonth); });
}

Result<> recordFeeClaim(Desk& desk, const std::string& fund, Date inMonth, const std::map<Fee, Money>& amounts)
{
    return desk.write(Right::Operate, [&](Work& work) {
        std::ignore = work.fund(fund);
        std::string detail;
        for (const auto& [fee, amount] : amounts)
            detail.append(detail.empty() ? "" : " ").append(keyOf(fees, fee)).append("=").append(amount.text());
        require(!amounts.empty(), Why::Incomplete);
        work.audit("fee.claim", fund + ' ' + inMonth.iso().substr(0, 7), detail);
        store::addFeeClaim(work.db, fund, inMonth, amounts);
    });
}

Result<std::int64_t> raiseFeePayment(Desk& desk, const std::string& fund, Fee fee)
{
    return desk.write(Right::Operate, [&](Work& work) {
        require(!work.user.login.empty(), Why::NotAllowed);
        const FeeMonth month = monthOf(work, fund, work.today().monthStart() - 1);
        const auto line = std::ranges::find(month.lines, fee, &FeeLine::fee);
        require(month.statement.isComplete, Why::NeedsRun);
        require(line != month.lines.end() && line->unpaid().isPositive() && !line->pending, Why::NothingOwed);
        require(line->rule.isAutomatic, Why::FeeNotAutomatic, line->rule.due.clause);
        require(line->isAgreed(), Why::FeeNotAgreed);
        require(line->payee.has_value(), Why::NoPayee);

        const instructions::Nature nature = instructions::natureOf(fee);
        const std::string_view name =
            std::ranges::find(instructions::natures, nature, &Word<instructions::Nature>::value)->chinese;
        const Date first = month.statement.first;
        const auto earlier = std::ranges::count_if(store::instructionsSince(work.db, fund, work.today().monthStart()),
                                                   [](const StoredInstruction& one) { return one.isOurs; });
        return receive(work, {{.id = "FEE-" + first.compact().substr(0, 6) + '-' + std::to_string(earlier + 1),
                               .received = work.now(),
                               .payDate = work.today(),
                               .purpose = std::to_string(first.year()) + "年" + std::to_string(first.month()) + "月" +
                                          std::string(name),
                               .amount = line->unpaid(),
                               .amountInWords = instructions::inWords(line->unpaid()),
                               .payeeName = line->payee->name,
                               .payeeAccount = line->payee->account,
                               .payeeBankCode = line->payee->bankCode,
                               .sender = desk.custodian(),
                               .isOurs = true,
                               .booking = {nature}},
                              fund});
    });
}

} // namespace tuoguan::desk
