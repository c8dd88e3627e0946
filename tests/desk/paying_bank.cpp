#include "paying_bank.h"

#include "domain/instructions/amount_words.h"
#include "models/desk/agenda.h"
#include "models/tables/wording/text.h"

namespace tuoguan::test {

using desk::required;

QString reasonsIn(const instructions::Screened& screened)
{
    QStringList words{shown(keyOf(instructions::verdicts, screened.verdict()))};
    for (const instructions::Reason reason : screened.reasons)
        words << shown(keyOf(instructions::reasons, reason));
    return words.join(' ');
}

Cashier::Cashier(Bank& bank) : m_bank(bank)
{
    setTime("2025-03-04 10:00");
    const Moment given{"2025-03-03"_date};
    file(instructions::Authorisation{"甲", "10000000"_cny, given, given, {}, given}, "F1",
         {bank.files.write("specimen.png", "a seal")});
    file(
        safekeeping::FundAccount{.number = "9901", .name = "示例一号", .institution = "示例银行", .opened = given.day});
}

void Cashier::setTime(const std::string& time)
{
    for (desk::Desk* one : {&m_bank.officer, &m_bank.supervisor})
        one->setClock([time] { return time + ":00"; });
}

void Cashier::file(const safekeeping::Record& record, const std::string& fund, const QStringList& papers)
{
    required(desk::approve(m_bank.supervisor,
                           required(desk::requestFiling(m_bank.officer, fund, record, papers, "示例通知"))));
}

std::int64_t Cashier::instruct(const QString& purpose, Money amount, const QString& account,
                               std::optional<Date> payDate)
{
    const QString id = 'Z' + QString::number(++m_count);
    const QStringList cells{"F1",
                            id,
                            shown(m_bank.officer.moment().text()),
                            shown(payDate.value_or(m_bank.officer.today())),
                            "",
                            purpose,
                            shown(amount.text()),
                            shown(instructions::inWords(amount)),
                            "示例公司",
                            account,
                            shown(soundBankCode),
                            "甲"};
    m_bank.import({m_bank.files.write(id + ".csv", instructionHeadings + cells.join(','))});
    const std::vector<desk::InstructionLine> lines = required(desk::screenInstructions(m_bank.officer, "F1"));
    return std::ranges::max(lines, {}, [](const auto& one) { return one.instruction.serial; }).instruction.serial;
}

std::int64_t Cashier::check(std::int64_t serial, const std::vector<instructions::Reason>& waived)
{
    return required(desk::checkInstruction(m_bank.officer, serial, {true, "已电话确认", waived, "示例理由"}));
}

std::int64_t Cashier::pay(const QString& purpose, Money amount, const QString& account)
{
    const std::int64_t serial = instruct(purpose, amount, account);
    required(desk::approve(m_bank.supervisor, check(serial)));
    return serial;
}

std::int64_t Cashier::state(const QString& lines, const QString& name)
{
    QString text = "fund,account,date,amount,balance,counterparty_account,reference\n";
    for (const QString& one : lines.split('\n'))
        text.append("F1,9901,").append(one).append('\n');
    const Moment before = m_bank.officer.moment();
    setTime(std::max(before, Moment{Date::fromIso(lines.section('\n', -1).left(10).toStdString()).value()}).text());
    desk::require(m_bank.import({m_bank.files.write(name, text)}).at(0).fate == Fate::Imported, Why::BadInput);
    return required(desk::files(m_bank.officer)).at(0).id;
}

void Cashier::runThrough(Date last)
{
    QString text = "date,security,price\n";
    for (Date day = tue; day <= last; day = shippedCalendar().addDays(day, 1).value())
        text.append(shown(day)).append(",609001.SH,10\n");
    m_bank.import({m_bank.files.write("prices.csv", text)});
    desk::require(m_bank.run(last).stopped.empty(), Why::NeedsRun);
}

desk::InstructionLine Cashier::line(std::int64_t serial)
{
    return required(desk::instructionCase(m_bank.officer, serial)).line;
}

std::optional<Obligation> Cashier::duty(Obligation::Kind kind)
{
    for (const desk::AgendaLine& one : required(desk::agenda(m_bank.officer)).lines) {
        if (one.kind == kind && one.fund == "F1")
            return one;
    }
    return std::nullopt;
}

} // namespace tuoguan::test
