#pragma once

#include "domain/dayend/day_end.h"
#include "domain/limits/breach.h"
#include "domain/notices/notice.h"
#include "domain/review/review.h"
#include "domain/terms/draft.h"
#include "models/store/records.h"

#include <tuple>

namespace tuoguan::store {

// The stored form of each record: an array of these fields, in this order. Old books depend on the order, so add a
// field only at the end. A field that an old record lacks keeps its default.

// clang-format off
inline auto fieldsOf(Problem& r) { return std::tie(r.cause, r.file, r.row, r.column, r.found, r.expected, r.source); }
inline auto fieldsOf(CalendarYear& r) { return std::tie(r.year, r.provisional, r.trading, r.statutory); }

inline auto fieldsOf(Passage& r) { return std::tie(r.from, r.to); }
inline auto fieldsOf(NumberedClause& r) { return std::tie(r.number, r.passage); }
inline auto fieldsOf(AgreementText& r) { return std::tie(r.text, r.clauses); }
inline auto fieldsOf(DraftTerm& r) { return std::tie(r.key, r.value, r.item, r.clause, r.passage, r.state, r.isWritten,
                                                     r.remark); }

inline auto fieldsOf(Coupon& r) { return std::tie(r.rate, r.frequency, r.start, r.maturity,
    r.issuePrice, r.isFloating, r.rates, r.repayments, r.callPrice, r.defaulted, r.putDeadline); }
inline auto fieldsOf(Security& r) { return std::tie(r.id, r.name, r.kind, r.issuer, r.rating, r.outstanding, r.coupon,
                                                    r.manager, r.custodian, r.source, r.maturity,
    r.pricing, r.listing, r.underlying, r.multiplier, r.strike, r.isPut, r.marginRate, r.isTaxExempt); }
inline auto fieldsOf(Quote& r) { return std::tie(r.date, r.security, r.price, r.exchangeRate, r.source,
    r.series, r.isFull, r.income, r.volatility, r.dividendYield, r.margin, r.through, r.precedence); }
inline auto fieldsOf(CorporateAction& r) { return std::tie(r.security, r.exDate, r.payDate, r.cashPerShare,
                                                           r.bonusPerShare, r.source,
    r.rightsPerShare, r.rights); }

inline auto fieldsOf(Trade& r) { return std::tie(r.id, r.date, r.settleDate, r.security, r.side, r.quantity, r.price,
                                                 r.exchangeRate, r.accrued, r.fee, r.commission, r.source,
                                                 r.counterparty, r.settlementMethod,
    r.lockedUntil, r.lockUp); }
inline auto fieldsOf(Placement& r) { return std::tie(r.id, r.kind, r.market, r.counterparty, r.start, r.end,
                                                     r.principal, r.rate, r.basis, r.source, r.settlementMethod,
                                                     r.isWithdrawable, r.isRolledOver,
    r.onHoliday, r.noticeDays); }
inline auto fieldsOf(Flow& r) { return std::tie(r.shareClass, r.kind, r.applyDate, r.confirmDate, r.settleDate, r.units,
                                                r.amount, r.feeToFund, r.feeToDistributor, r.source, r.holder, r.route, r.otherFund,
    r.serial); }
inline auto fieldsOf(CashMovement& r) { return std::tie(r.date, r.kind, r.amount, r.source); }
inline auto fieldsOf(Payment& r) { return std::tie(r.date, r.debit, r.amount, r.number, r.source); }
inline auto fieldsOf(ExpensePlan& r) { return std::tie(r.name, r.kind, r.total, r.first, r.last, r.isPrepaid, r.source); }
inline auto fieldsOf(ReserveLevel& r) { return std::tie(r.isMargin, r.from, r.required, r.source); }
inline auto fieldsOf(Activity& r) { return std::tie(r.trades, r.placements, r.flows, r.cash, r.manualEntries,
                                                    r.priceOverrides, r.payments, r.expenses, r.reserveLevels,
    r.events, r.special, r.distributions); }

inline auto fieldsOf(BondEvent& r) { return std::tie(r.security, r.date, r.kind, r.rate, r.amount); }
inline auto fieldsOf(FundEvent& r) { return std::tie(r.kind, r.id, r.date, r.settleDate, r.subject, r.into, r.quantity,
    r.price, r.amount, r.rate, r.source); }
inline auto fieldsOf(Swing& r) { return std::tie(r.day, r.isDown, r.factor); }
inline auto fieldsOf(ExtraPrecision& r) { return std::tie(r.day, r.decimals); }
inline auto fieldsOf(Suspension& r) { return std::tie(r.from, r.resumes); }
inline auto fieldsOf(Segregation& r) { return std::tie(r.day, r.security); }
inline auto fieldsOf(SpecialDays& r) { return std::tie(r.swings, r.precisions, r.suspensions, r.segregations); }
inline auto fieldsOf(NavError& r) { return std::tie(r.found, r.first, r.last, r.cause, r.fault, r.agreedShare,
    r.reported, r.announced, r.settled); }
inline auto fieldsOf(Lot& r) { return std::tie(r.kind, r.quantity, r.until, r.source, r.putPrice, r.price, r.discount,
    r.volatility, r.dividendYield); }
inline auto fieldsOf(DerivativeContract& r) { return std::tie(r.multiplier, r.isFuture, r.opened, r.marginEach,
    r.margin); }
inline auto fieldsOf(Shadow& r) { return std::tie(r.price, r.value, r.source); }
inline auto fieldsOf(SidePocket& r) { return std::tie(r.opened, r.book, r.journal); }
inline auto fieldsOf(DailyIncome& r) { return std::tie(r.day, r.letter, r.units, r.income, r.perTenThousand, r.yield); }
inline auto fieldsOf(MoneyFigures& r) { return std::tie(r.incomes, r.shadowGap, r.liquid, r.lowSince, r.highSince,
    r.uncoveredSince, r.daysBeyondCover); }
inline auto fieldsOf(IncomeLine& r) { return std::tie(r.perTenThousand, r.yield, r.row); }
inline auto fieldsOf(Holder& r) { return std::tie(r.day, r.letter, r.id, r.name, r.units, r.source, r.idNumber); }
inline auto fieldsOf(Concentration& r) { return std::tie(r.day, r.holders, r.units, r.largest, r.topTen, r.source,
    r.classes, r.top, r.rows, r.lackingIdNumber); }
inline auto fieldsOf(RegisterCall& r) { return std::tie(r.day, r.isForMeeting); }
inline auto fieldsOf(DistributionPlan::Class& r) { return std::tie(r.perUnit, r.distributable); }
inline auto fieldsOf(DistributionPlan& r) { return std::tie(r.baseDay, r.recordDay, r.exDay, r.payDay, r.classes,
    r.offersReinvestment, r.opinion, r.note, r.source); }
inline auto fieldsOf(reports::Place& r) { return std::tie(r.table, r.item, r.column, r.letter); }
inline auto fieldsOf(reports::Figure& r) { return std::tie(r.place, r.value, r.places, r.source); }
inline auto fieldsOf(reports::Report& r) { return std::tie(r.kind, r.first, r.last, r.received, r.title, r.figures); }
inline auto fieldsOf(reports::Line& r) { return std::tie(r.place, r.state, r.ours, r.theirs, r.places, r.source); }
inline auto fieldsOf(reports::Opinion& r) { return std::tie(r.file, r.title, r.first, r.last, r.verdict, r.text, r.lines, r.dayVersion); }
inline auto fieldsOf(reports::CustodianReport& r) { return std::tie(r.first, r.last, r.text); }
inline auto fieldsOf(life::EventId& r) { return std::tie(r.kind, r.fund, r.day); }
inline auto fieldsOf(life::Event& r) { return std::tie(r.id, r.party, r.note, r.templateName, r.former,
    r.isAbandoned); }
inline auto fieldsOf(life::Waterfall::Tier& r) { return std::tie(r.owed, r.paid); }
inline auto fieldsOf(life::Waterfall& r) { return std::tie(r.assets, r.costs, r.taxes, r.debts, r.classes); }
inline auto fieldsOf(life::Done& r) { return std::tie(r.event, r.step, r.day, r.note, r.amount, r.units, r.attending,
    r.holders, r.accountants, r.recordDay, r.waterfall, r.netAssets); }

inline auto fieldsOf(Account& r) { return std::tie(r.code, r.detail); }
inline auto fieldsOf(Posting& r) { return std::tie(r.account, r.amount); }
inline auto fieldsOf(DailyAccrual& r) { return std::tie(r.base, r.rate, r.daysInYear); }
inline auto fieldsOf(Entry& r) { return std::tie(r.date, r.kind, r.subject, r.source, r.postings, r.quantity, r.price,
                                                 r.accrual); }
inline auto fieldsOf(Mark& r) { return std::tie(r.date, r.price, r.exchangeRate, r.quantity, r.source,
    r.method, r.isFull, r.through); }
inline auto fieldsOf(Position& r) { return std::tie(r.name, r.account, r.quantity, r.cost, r.gain, r.interest, r.mark,
    r.lots, r.contract, r.effectiveRate, r.shadow); }
inline auto fieldsOf(Due& r) { return std::tie(r.date, r.balance, r.subject, r.source); }
inline auto fieldsOf(ShareClass& r) { return std::tie(r.letter, r.units, r.netAssets, r.nav,
    r.perTenThousand, r.yield, r.incomePlaces); }
inline auto fieldsOf(CarriedLine& r) { return std::tie(r.name, r.source); }
inline auto fieldsOf(Book& r) { return std::tie(r.date, r.navDecimals, r.balances, r.positions, r.placements, r.dues,
                                                r.classes, r.carried,
    r.taxedGains, r.taxedOtherGains, r.money, r.sidePockets, r.swing, r.isSuspended); }
inline auto fieldsOf(Flag& r) { return std::tie(r.kind, r.account, r.amount, r.date); }

inline auto fieldsOf(HoldingLine& r) { return std::tie(r.security, r.name, r.account, r.quantity, r.cost, r.price,
                                                       r.exchangeRate, r.marketValue, r.interest, r.row); }
inline auto fieldsOf(BalanceLine& r) { return std::tie(r.account, r.code, r.name, r.amount, r.carried, r.quantity,
                                                       r.cost, r.row,
    r.contract, r.price, r.isShort); }
inline auto fieldsOf(ValuationTable& r) { return std::tie(r.date, r.product, r.holdings, r.balances, r.totalAssets,
                                                          r.totalLiabilities, r.netAssets, r.units, r.nav, r.classes,
                                                          r.unitsRow, r.faults,
    r.incomes, r.deviation); }
inline auto fieldsOf(Difference& r) { return std::tie(r.kind, r.subject, r.name, r.amount, r.ours, r.theirs, r.theirRow,
                                                      r.explanation, r.entry, r.date, r.days); }
inline auto fieldsOf(ClassReview& r) { return std::tie(r.letter, r.ours, r.theirs, r.deviation, r.level); }
inline auto fieldsOf(Review& r) { return std::tie(r.verdict, r.level, r.difference, r.differences, r.classes); }

inline auto fieldsOf(limits::Fact& r) { return std::tie(r.subject, r.attribute, r.value, r.from, r.agency, r.source); }
inline auto fieldsOf(limits::Period& r) { return std::tie(r.fund, r.kind, r.start, r.end, r.source); }
inline auto fieldsOf(limits::NameList& r) { return std::tie(r.owner, r.kind, r.sent, r.confirmed, r.names, r.source); }
inline auto fieldsOf(limits::Consent& r) { return std::tie(r.fund, r.kind, r.subject, r.from, r.through, r.source); }
inline auto fieldsOf(limits::Records& r) { return std::tie(r.facts, r.periods, r.lists, r.consents); }

inline auto fieldsOf(limits::Span& r) { return std::tie(r.count, r.unit); }
inline auto fieldsOf(limits::Cure& r) { return std::tie(r.kind, r.span); }
inline auto fieldsOf(limits::Gap& r) { return std::tie(r.attribute, r.subject); }
inline auto fieldsOf(limits::Contribution& r) { return std::tie(r.fund, r.id, r.name, r.group, r.amount, r.counts); }
inline auto fieldsOf(limits::GroupReading& r) { return std::tie(r.group, r.state, r.amount, r.isPartial, r.base, r.ratio,
                                                                r.use, r.isBelow); }
inline auto fieldsOf(limits::Reading& r) { return std::tie(r.limit, r.item, r.state, r.lapse, r.least, r.most, r.groups,
                                                           r.gaps); }
inline auto fieldsOf(limits::Proof& r) { return std::tie(r.limit, r.least, r.most, r.found, r.withoutActs, r.holdings,
                                                         r.trades); }
inline auto fieldsOf(limits::Breach& r) { return std::tie(r.limit, r.item, r.group, r.firstDay, r.lastDay, r.ground,
                                                          r.cure, r.passiveCureBy, r.curedOn, r.addedToOn, r.proof,
                                                          r.hasLapsed); }

inline auto fieldsOf(notices::Draft& r) { return std::tie(r.title, r.facts, r.clause, r.deadline, r.evidence); }
inline auto fieldsOf(notices::Document& r) { return std::tie(r.letterhead, r.number, r.title, r.addressee, r.paragraphs,
                                                             r.evidence, r.signers, r.date); }
inline auto fieldsOf(notices::Event& r) { return std::tie(r.step, r.day, r.text, r.until, r.ground, r.draft, r.letter,
                                                          r.files, r.by, r.at); }
inline auto fieldsOf(notices::Notice& r) { return std::tie(r.origin, r.standing, r.number, r.draft, r.opened, r.lastMoved,
                                                           r.sentOn, r.receivedOn, r.replyBy, r.promisedBy, r.askedUntil,
                                                           r.remindedOn, r.curedOn, r.reportedOn, r.isReportSettled,
                                                           r.isOutcomeReported, r.isMajor); }

inline auto fieldsOf(Moment& r) { return std::tie(r.day, r.time); }
inline auto fieldsOf(instructions::Instruction& r) { return std::tie(r.id, r.received, r.payDate, r.payBy, r.purpose,
    r.amount, r.amountInWords, r.payeeName, r.payeeAccount, r.payeeBankCode, r.sender, r.business, r.source, r.isOurs); }
inline auto fieldsOf(instructions::Booking& r) { return std::tie(r.nature, r.expense, r.provision, r.counterparty,
    r.security, r.quantity, r.maturity); }
inline auto fieldsOf(instructions::Handling& r) { return std::tie(r.standing, r.waived, r.told, r.paidOn, r.confirmedOn,
    r.returnedOn, r.scan, r.isCompared, r.request, r.batch, r.notice, r.isConfirmedByHand); }
inline auto fieldsOf(instructions::Event& r) { return std::tie(r.step, r.text, r.source, r.by, r.at); }
inline auto fieldsOf(instructions::Authorisation& r) { return std::tie(r.sender, r.limit, r.statedFrom, r.confirmed,
    r.revoked, r.source, r.originalReceived, r.coversDealing, r.coversHolders, r.coversFees); }

inline auto fieldsOf(safekeeping::FundAccount& r) { return std::tie(r.kind, r.number, r.name, r.institution, r.opened,
    r.closed, r.threshold); }
inline auto fieldsOf(safekeeping::Payee& r) { return std::tie(r.use, r.name, r.account, r.bankCode, r.notified, r.until); }
inline auto fieldsOf(safekeeping::VaultItem& r) { return std::tie(r.kind, r.number, r.description, r.deposit, r.pieces,
    r.face, r.place, r.in, r.out, r.handedTo); }
inline auto fieldsOf(safekeeping::VaultCount& r) { return std::tie(r.day, r.pieces, r.face, r.note); }
inline auto fieldsOf(safekeeping::Contract& r) { return std::tie(r.title, r.party, r.signedOn, r.originalReceived,
    r.isCopyOnly, r.place); }
inline auto fieldsOf(safekeeping::Broker& r) { return std::tie(r.name, r.market, r.unit, r.commission, r.from, r.until); }
inline auto fieldsOf(safekeeping::ProductCode& r) { return std::tie(r.code, r.shareClass, r.subscriptionDays,
    r.redemptionDays); }
inline auto fieldsOf(safekeeping::Filing& r) { return std::tie(r.record, r.papers, r.source); }

inline auto fieldsOf(reconciliation::BankLine& r) { return std::tie(r.day, r.account, r.id, r.amount, r.balance,
    r.counterparty, r.counterpartyAccount, r.reference, r.memo, r.source); }
inline auto fieldsOf(reconciliation::DepositBalance& r) { return std::tie(r.day, r.deposit, r.principal, r.source); }
inline auto fieldsOf(reconciliation::Holding& r) { return std::tie(r.day, r.security, r.quantity, r.pledged,
    r.pledgeRate, r.source); }
inline auto fieldsOf(reconciliation::ManagerTrade& r) { return std::tie(r.day, r.id, r.security, r.side, r.quantity,
    r.amount, r.source); }
inline auto fieldsOf(reconciliation::Statements& r) { return std::tie(r.bank, r.deposits, r.holdings, r.trades); }
inline auto fieldsOf(reconciliation::Figure& r) { return std::tie(r.amount, r.quantity); }
inline auto fieldsOf(reconciliation::Finding& r) { return std::tie(r.kind, r.part, r.key, r.subject, r.ours, r.theirs,
    r.entry, r.source); }
inline auto fieldsOf(reconciliation::Coverage& r) { return std::tie(r.compared, r.missing, r.lines); }
inline auto fieldsOf(reconciliation::Break& r) { return std::tie(r.finding, r.day, r.lastDay, r.owner, r.resolution,
    r.closedOn, r.note, r.closedBy, r.matchedAs); }

inline auto fieldsOf(RowChange& r) { return std::tie(r.table, r.key, r.before, r.after); }
inline auto fieldsOf(Basis& r) { return std::tie(r.manager, r.custodian, r.templateName, r.termsText, r.overrides,
                                                 r.calendar); }
inline auto fieldsOf(Manifest& r) { return std::tie(r.basis, r.previousDay, r.adjustments, r.batches); }
// clang-format on

inline auto fieldsOf(Source& r)
{
    return std::tie(r.origin, r.id, r.row);
}

template <class First, class Second>
auto fieldsOf(std::pair<First, Second>& r)
{
    return std::tie(r.first, r.second);
}

template <class T>
concept Whole = std::is_integral_v<T> || std::is_enum_v<T>;

template <class T>
concept HasFields = requires(T& record)
{
    fieldsOf(record);
};

/// What becomes of the sources in a record as it is read.
struct Citation
{
    std::int64_t fileId = 0;
    std::optional<Source> cited;

    void applyTo(Source& source) const
    {
        if (source.origin == Source::Origin::File && source.id == 0)
            source.id = fileId;
        if (cited && source.origin != Source::Origin::Rule)
            source = *cited;
    }
};

} // namespace tuoguan::store
