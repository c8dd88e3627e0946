#include "models/desk/payments.h"

#include "models/desk/approvals.h"
#include "models/desk/calendars.h"
#include "models/desk/disk.h"
#include "models/desk/filings.h"
#include "models/desk/fund_cash.h"
#include "models/desk/funds.h"
#include "models/desk/instructions.h"
#include "models/desk/intake.h"
#include "models/desk/notices.h"
#include "models/desk/reconciliations.h"
#include "models/desk/statements.h"
#include "models/formats/payment_batch.h"
#include "models/formats/sheet/text.h"
#include "models/store/approvals.h"
#include "models/store/codec.h"
#include "models/store/days.h"
#include "models/store/funds.h"
#include "models/store/instructions.h"
#include "models/store/notices.h"

namespace tuoguan::desk {
namespace {

using instructions::Reason;
using PaymentStep = instructions::Step;

void requireStep(Work& work, const StoredInstruction& one, PaymentStep step)
{
    if (standingAfter(step, one.handling))
        return;
    const instructions::Event last = store::instructionEvents(work.db, one.serial).back();
    work.refuseAsOvertaken(Why::WrongStanding, {last.by, last.at},
                           "instruction." + std::string(keyOf(instructions::steps, last.step)));
}

StoredInstruction inHand(Work& work, std::int64_t serial, PaymentStep step)
{
    StoredInstruction one = required(store::instruction(work.db, serial));
    std::ignore = work.fund(one.fund);
    require(mayHandle(step, work.user, one), Why::NotAllowed);
    requireStep(work, one, step);
    return one;
}

void requirePasses(const instructions::Screened& screened)
{
    for (const Reason reason : screened.reasons) {
        require(screened.isWaived(reason) || verdictOf(reason) >= instructions::Verdict::Late, Why::ScreeningStops,
                std::string(keyOf(instructions::reasons, reason)));
    }
}

/// A revocation or a change of account must not lose a race with the payment that it would stop.
void requireNoFilingWaits(store::Database& db, const StoredInstruction& one)
{
    for (const Approval& waiting : store::approvalsOfKind(db, ApprovalKind::Filing, ApprovalState::Pending)) {
        for (const safekeeping::Filing& filing : waiting.filings) {
            const auto* authority = std::get_if<instructions::Authorisation>(&filing.record);
            const auto* payee = std::get_if<safekeeping::Payee>(&filing.record);
            const bool isOfSender = authority != nullptr && waiting.fund == one.fund && authority->sender == one.sender;
            const bool isOfPayee = payee != nullptr && payee->account == one.payeeAccount &&
                                   (waiting.fund == one.fund || payee->use == safekeeping::PayeeUse::Blocked);
            require(!isOfSender && !isOfPayee, Why::FilingPending);
        }
    }
}

std::int64_t draftRefusal(Desk& desk, Work& work, const StoredInstruction& one, const std::string& reason)
{
    const std::vector<Reason> reasons = screenOne(work, one).reasons;
    const notices::Draft draft{
        .title = one.id + "号划款指令不予执行",
        .facts = "贵司于 " + one.received.text() + " 送达的划款指令 " + one.id + "，我行不予执行。原因：" + reason +
                 (reason.ends_with("。") ? "" : "。"),
        .clause = termsHistoryOf(work.db, work.fund(one.fund)).on(one.received.day).custodyRules->refusalClause,
        .evidence = {{"指令编号", "用途", "收款户名", "收款账号", "金额（元）"},
                     {one.id, one.purpose, one.payeeName, one.payeeAccount, one.amount ? one.amount->text() : ""}}};
    const bool isUnlawful = std::ranges::any_of(reasons, instructions::isUnlawful);
    return required(openNotice(desk, one.fund,
                               isUnlawful ? notices::Origin::UnlawfulInstruction : notices::Origin::RefusedInstruction,
                               {.draft = draft}));
}

} // namespace

bool mayHandle(PaymentStep step, const User& user, const instructions::Instruction& one)
{
    using enum instructions::Step;
    const bool followsARelease = step == Fail || step == Confirm || (step == Withdraw && one.handling.paidOn);
    const bool isByHand =
        std::ranges::count(std::array{Classify, Attach, Hold, Resume, Check, Send, Confirm, Refuse, Withdraw, Fail},
                           step) > 0;
    return isByHand && !user.login.empty() && !(one.isOurs && (step == Refuse || step == Classify)) &&
           hasRight(user.role, followsARelease ? Right::Sign : Right::Operate);
}

void advance(Work& work, StoredInstruction& one, instructions::Event event)
{
    requireStep(work, one, event.step);
    instructions::Handling& handling = one.handling;
    const bool wasAsked = handling.standing >= instructions::Standing::Checked;
    handling.standing = standingAfter(event.step, handling).value();
    if (wasAsked && !handling.isExecuted() && event.step != PaymentStep::Return)
        takeBack(work, handling.request, event.text);
    if (handling.standing < instructions::Standing::Checked)
        handling.waived.clear();

    event.by = work.stamp.by;
    event.at = work.stamp.at;
    work.audit("instruction." + std::string(keyOf(instructions::steps, event.step)), one.fund + ' ' + one.id,
               event.text);
    store::addEvent(work.db, one, event);
}

std::vector<Account> provisionsOf(store::Database& db, const Fund& fund)
{
    std::set<Account> accounts;
    for (const ExpensePlan& plan : registerOf(db, fund.code).all<ExpensePlan>())
        accounts.insert(plan.account());
    const DaySummary last = required(store::dayBefore(db, fund.code, fund.lastDay + 1));
    for (const auto& [account, amount] : store::decode<Book>(store::bookOf(db, last.id)).balances) {
        if (account.topLevel() == chart::accrued && amount.isNegative())
            accounts.insert(account);
    }
    return {accounts.begin(), accounts.end()};
}

Result<> classify(Desk& desk, std::int64_t serial, const instructions::Booking& booking)
{
    return desk.write(Right::Operate, [&](Work& work) {
        StoredInstruction one = inHand(work, serial, PaymentStep::Classify);
        if (booking.provision)
            require(std::ranges::count(provisionsOf(work.db, work.fund(one.fund)), *booking.provision) > 0,
                    Why::NotFound, booking.provision->printed());
        // Both readings stay in the trail, since the checks that apply depend on it.
        const auto wordsOf = [](const instructions::Booking& reading) {
            const std::string nature(keyOf(instructions::natures, reading.nature));
            return reading.nature == instructions::Nature::Expense
                       ? nature + '/' + std::string(keyOf(expenseKinds, reading.expense))
                       : nature;
        };
        const std::string change = wordsOf(one.booking) + ' ' + wordsOf(booking);
        one.booking = booking;
        advance(work, one, {PaymentStep::Classify, change});
    });
}

Result<> attachScan(Desk& desk, std::int64_t serial, const QString& path)
{
    return desk.write(Right::Operate, [&](Work& work) {
        StoredInstruction one = inHand(work, serial, PaymentStep::Attach);
        one.handling.scan = keepPaper(work, nameOf(path), required(bytesOf(path)), {one.fund});
        advance(work, one, {PaymentStep::Attach, nameOf(path), {Source::Origin::File, one.handling.scan}});
    });
}

Result<std::int64_t> checkInstruction(Desk& desk, std::int64_t serial, const Check& check)
{
    return desk.write(Right::Operate, [&](Work& work) {
        StoredInstruction one = inHand(work, serial, PaymentStep::Check);
        require(one.received <= work.now(), Why::InTheFuture, one.received.text());
        InstructionLine line = screenOne(work, one);
        for (const Reason reason : line.reasons) {
            if (mayBeWaived(reason) && std::ranges::count(check.waived, reason) > 0)
                one.handling.waived[reason] = line.particulars.at(reason);
        }
        line.instruction.handling.waived = one.handling.waived;
        requirePasses(line);
        if (!one.handling.waived.empty())
            requireReason(check.explanation);

        one.handling.isCompared = !one.isOurs && (one.handling.scan != 0 || one.source.origin != Source::Origin::File);
        if (one.handling.isCompared) {
            require(one.handling.scan != 0, Why::NeedsScan);
            require(!line.authority.value().specimens.empty(), Why::NeedsSpecimen, one.sender);
            require(check.matchesSpecimen, Why::Incomplete);
        }
        require(one.isOurs || !trimmed(check.telephoned).empty(), Why::Incomplete);

        const std::string note(
            trimmed(check.telephoned + (one.handling.waived.empty() ? "" : " " + check.explanation)));
        one.handling.told.clear();
        one.handling.request = ask(work, {.kind = ApprovalKind::Payment,
                                          .fund = one.fund,
                                          .day = one.payDate.value(),
                                          .reason = note.empty() ? one.purpose : note,
                                          .payment = one});
        advance(work, one, {PaymentStep::Check, note});
        return one.handling.request;
    });
}

void paymentDecided(Work& work, const Approval& approval, ApprovalState state, const std::string& reason)
{
    StoredInstruction one = required(store::instruction(work.db, approval.payment.serial));
    if (state != ApprovalState::Approved)
        return advance(work, one, {PaymentStep::Return, reason});

    requireNoFilingWaits(work.db, one);
    const InstructionLine screened = screenOne(work, one);
    requirePasses(screened);
    const Date day = screened.payDay;
    std::ignore = required(calendarOf(work.db).counts(day));
    one.handling.paidOn = day;
    advance(work, one, {PaymentStep::Release, day.iso(), {Source::Origin::Approval, approval.id}});
    if (one.booking.debit())
        store::markStale(work.db, one.fund, day);
    confirmPayments(work, registersOf(work.db), one.fund, day);
    reconcileWhatIsDue(work);
}

Result<> stopOrResume(Desk& desk, std::int64_t serial, PaymentStep step, const std::string& reason)
{
    return desk.write(Right::Operate, [&](Work& work) {
        using enum instructions::Step;
        require(std::ranges::count(std::array{Hold, Resume, Refuse, Withdraw, Fail}, step) > 0, Why::NotAllowed);
        StoredInstruction one = inHand(work, serial, step);
        requireReason(reason);
        const std::string text(trimmed(reason));
        one.handling.told = step == Resume ? "" : text;
        if (step == Refuse)
            one.handling.notice = draftRefusal(desk, work, one, text);
        if (const std::optional<Date> paidOn = one.handling.paidOn) {
            // Money that never left is put back on its own day, if that is not signed.
            const Date day = one.handling.confirmedOn ? std::max(work.today(), *paidOn) : *paidOn;
            one.handling.returnedOn = firstDayToPay(work.db, calendarOf(work.db), work.fund(one.fund), day);
            if (one.booking.debit())
                store::markStale(work.db, one.fund, *one.handling.returnedOn);
        }
        advance(work, one, {step, text});
    });
}

Result<> confirmByHand(Desk& desk, std::int64_t serial, const std::string& reason)
{
    return desk.write(Right::Sign, [&](Work& work) {
        StoredInstruction one = inHand(work, serial, PaymentStep::Confirm);
        requireReason(reason);
        // Its money then counts as gone from the bank's balance, so that balance must be late enough.
        const Date day = one.handling.paidOn.value();
        require(!statementsOf(work.db, one.fund, day, work.today(), FileKind::BankStatement).bank.empty(),
                Why::NoStatementYet, day.iso());
        one.handling.confirmedOn = day;
        one.handling.isConfirmedByHand = true;
        advance(work, one, {PaymentStep::Confirm, reason});
    });
}

Result<NamedBytes> sendBatch(Desk& desk, const std::vector<std::int64_t>& serials)
{
    return desk.write(Right::Operate, [&](Work& work) {
        require(!serials.empty(), Why::Incomplete);
        const safekeeping::Registers registers = registersOf(work.db);
        std::vector<StoredInstruction> all;
        std::vector<BatchLine> lines;
        std::set<std::string> funds;
        for (const std::int64_t serial : std::set(serials.begin(), serials.end())) {
            const StoredInstruction& one = all.emplace_back(inHand(work, serial, PaymentStep::Send));
            const Date day = std::max(one.handling.paidOn.value(), work.today());
            const auto account = registers.of(one.fund).custodyAccountOn(day);
            require(account.has_value(), Why::NoCustodyAccount, one.fund);
            require(!registers.isBlocked(one.payeeAccount, day), Why::ScreeningStops,
                    std::string(keyOf(instructions::reasons, Reason::BlockedAccount)));
            lines.push_back({one.fund, *account, one});
            funds.insert(one.fund);
        }
        const std::string number =
            work.today().compact() + '-' + std::to_string(store::takeNumber(work.db, "batch", work.today().year()));
        NamedBytes batch{"payments-" + number + ".csv", paymentBatch(number, lines)};
        const std::int64_t file = keepPaper(work, batch.name, batch.bytes, funds);
        for (StoredInstruction& one : all) {
            one.handling.batch = file;
            advance(work, one, {PaymentStep::Send, batch.name, {Source::Origin::File, file}});
        }
        return batch;
    });
}

} // namespace tuoguan::desk
