#pragma once

#include "domain/accounts/book.h"
#include "domain/fees/expense.h"

namespace tuoguan {

enum class Side : std::uint8_t { Buy, Sell };

struct Trade
{
    std::string id;
    Date date;
    Date settleDate;
    SecurityId security;
    Side side = Side::Buy;
    Quantity quantity;
    Price price; // Clean, for a bond.
    std::optional<Rate> exchangeRate;
    Money accrued;
    Money fee;
    Money commission; // The part of the fee that waits to be paid to the broker.
    Source source;
    std::string counterparty;
    std::string settlementMethod;
};

enum class FlowKind : std::uint8_t { Subscription, Redemption };

/// A confirmation from the registrar.
struct Flow
{
    std::string shareClass;
    FlowKind kind = FlowKind::Subscription;
    Date applyDate;
    Date confirmDate;
    Date settleDate;
    Quantity units;
    Money amount; // Units × NAV, before any redemption fee.
    Money feeToFund;
    Money feeToDistributor;
    Source source;
};

enum class CashKind : std::uint8_t { ManagementFee, CustodyFee, SalesFee, BankInterest, Commission };

struct CashMovement
{
    Date date;
    CashKind kind = CashKind::ManagementFee;
    Money amount;
    Source source;
};

[[nodiscard]] std::string_view accountOf(CashKind kind);

/// A released instruction that the books learn of in no other way.
struct Payment
{
    Date date;
    Account debit;
    Money amount; // Negative when it comes back.
    std::string number;
    Source source;
};

/// What the clearing house requires from a day on, as its minimum reserve or as margin.
struct ReserveLevel
{
    bool isMargin = false;
    Date from;
    Money required;
    Source source;
};

/// What one fund did, in any order and over any days: each day takes what is dated on it.
struct Activity
{
    std::vector<Trade> trades;
    std::vector<Placement> placements;
    std::vector<Flow> flows;
    std::vector<CashMovement> cash;
    Journal manualEntries;
    std::vector<Quote> priceOverrides;
    std::vector<Payment> payments;
    std::vector<ExpensePlan> expenses;
    std::vector<ReserveLevel> reserveLevels;
};

inline constexpr int paymentLookBack = 7;

/// A row, or a day's rows together, with the account and amount of a payment of that day or the week before is that
/// payment, and must not be booked twice.
[[nodiscard]] std::vector<CashMovement> cashBesidesPayments(const Activity& activity);

} // namespace tuoguan
