#pragma once

#include "bank.h"
#include "models/desk/filings.h"
#include "models/desk/instructions.h"
#include "models/desk/payments.h"

namespace tuoguan::test {

inline const std::string soundBankCode = "102100099996";
inline const QString instructionHeadings =
    "fund,id,received_at,pay_date,pay_by,purpose,amount,amount_in_words,payee_name,"
    "payee_account,payee_bank_code,sender\n";

/// The verdict, and then the reasons.
[[nodiscard]] QString reasonsIn(const instructions::Screened& screened);

/// Works a bank's F1, whose custody account is 9901 and whose sender 甲 may instruct up to ten million. The clock
/// starts at 10:00 on Tuesday. Its helpers throw on a refusal.
class Cashier
{
public:
    explicit Cashier(Bank& bank);

    void setTime(const std::string& time);
    void file(const safekeeping::Record& record, const std::string& fund = "F1", const QStringList& papers = {});
    /// Imports one that comes now, and returns its serial.
    std::int64_t instruct(const QString& purpose, Money amount, const QString& account = "6201",
                          std::optional<Date> payDate = {});
    /// Returns the request.
    std::int64_t check(std::int64_t serial, const std::vector<instructions::Reason>& waived = {});
    std::int64_t pay(const QString& purpose, Money amount, const QString& account = "6201");
    /// Lines of date,amount,balance,counterparty_account,reference. The clock moves on to the last one's day. Returns
    /// the file's id.
    std::int64_t state(const QString& lines, const QString& name = "statement.csv");
    /// Imports a price of 10.00 for every trading day through one, and runs the books that far.
    void runThrough(Date last);

    [[nodiscard]] desk::InstructionLine line(std::int64_t serial);
    [[nodiscard]] QString reasons(std::int64_t serial) { return reasonsIn(line(serial)); }
    [[nodiscard]] instructions::Standing standing(std::int64_t serial)
    {
        return line(serial).instruction.handling.standing;
    }
    [[nodiscard]] Money cashOn(Date day) { return m_bank.view(day).books.book.balance(chart::demandDeposit); }
    /// The agenda's first line of a kind.
    [[nodiscard]] std::optional<Obligation> duty(Obligation::Kind kind);

private:
    Bank& m_bank;
    int m_count = 0;
};

/// For a test that has no use for the two apart.
struct PayingBank : Bank, Cashier
{
    PayingBank() : Cashier(static_cast<Bank&>(*this)) {}
};

} // namespace tuoguan::test
