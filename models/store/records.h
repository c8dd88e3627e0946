#pragma once

#include "domain/dayend/flag.h"
#include "domain/limits/breach.h"
#include "domain/notices/notice.h"
#include "domain/reconciliation/break.h"
#include "domain/review/review.h"
#include "domain/safekeeping/records.h"
#include "models/formats/input_file.h"
#include "models/store/bytes.h"

namespace tuoguan {

// What a book keeps. It stores the numbers of these enumerations: add at the end.

enum class Role : std::uint8_t { Officer, Supervisor, Liaison, Administrator, Auditor };

struct User
{
    std::string login;
    std::string name;
    Role role = Role::Officer;
    std::string manager; // A liaison's firm.
    bool active = true;
    std::set<std::string> funds; // None: all of them, or all of the liaison's firm's.
    int revision = 0;
    bool mustChangePassword = false;
    std::string waitsUntil; // After wrong passwords.
};

/// A role on a PostgreSQL server that the book lets in.
struct ServerAccount
{
    std::string name;
    std::string manager; // None for the custodian's desks.
    bool active = true;

    bool operator==(const ServerAccount&) const = default;
};

/// Who did something, and when in Beijing.
struct Stamp
{
    std::string by;
    std::string at;
};

struct AuditRecord
{
    std::int64_t id = 0;
    Stamp stamp;
    std::string action;
    std::string subject;
    std::string detail;
    std::string hash; // Of the record and the hash before it.
};

/// The hashes of a row before and after a write.
struct RowChange
{
    std::string table;
    std::string key;
    std::string before; // Empty for a new row.
    std::string after;
};

/// The last record of the audit chain at some moment. It vouches for all before it.
struct ChainHead
{
    std::int64_t id = 0;
    std::string hash;

    bool operator==(const ChainHead&) const = default;
    [[nodiscard]] std::string text() const { return std::to_string(id) + ':' + hash; }
};

struct StoredFile
{
    std::int64_t id = 0;
    std::string name;
    FileKind kind = FileKind::Unknown;
    std::string hash;
    int rows = 0;
    std::optional<Date> firstDay;
    std::optional<Date> lastDay;
    Stamp imported;
    bool withdrawn = false;
    bool stopsFunds = false;     // It has a hold that stands.
    std::set<std::string> funds; // Whose rows it has. Market data has none.
    bool isShared = false;       // A paper that its one fund's manager may see.
    bool awaitsApproval = false;
    bool wasSentBack = false;
};

/// One file's rows for one fund and day. Market data has no fund.
struct Batch
{
    FileKind kind = FileKind::Unknown;
    std::string fund;
    Date day;
    store::Blob records;
    std::int64_t id = 0;
    std::int64_t file = 0;
    std::string fileName;
    std::string fileHash;
    std::string hash; // Of its records.
};

/// What a day's books were worked out by, besides files and approvals. It is kept when the day is signed, since a later
/// release may ship other templates and calendars.
struct Basis
{
    std::string manager;
    std::string custodian;
    std::string templateName;
    std::string termsText;
    std::vector<std::pair<Date, TermOverrides>> overrides; // By the day from which they apply.
    std::vector<CalendarYear> calendar;
};

/// Where in the book a signed day's inputs are.
struct Manifest
{
    std::string basis; // Its hash.
    std::int64_t previousDay = 0;
    std::string adjustments; // Entries and prices, as they were encoded.
    std::vector<std::int64_t> batches;
};

struct Signature
{
    std::string publicKey;
    std::string statement; // The very bytes that were signed.
    std::string signature;
    std::optional<Manifest> inputs;
};

/// Rows that could not be read. They stop their fund's day-end, or every fund's if they have none, until a later
/// file takes their place or theirs is withdrawn.
struct Hold
{
    std::string fund;
    std::optional<Date> day; // The first that the rows concern. If unknown, they stop the days not yet run.
    Problems problems;
    std::int64_t id = 0;
    std::int64_t file = 0;
};

struct Fund : Particulars
{
    std::string product; // Its name in the title of its valuation tables.
    Date openingDay;
    std::int64_t openingFile = 0;
    Date lastDay;
    std::optional<Date> staleFrom; // The first booked day whose input has changed since it was run.
    std::optional<Date> stoppedOn; // Where the last run stopped, and why.
    Problems stoppedBy;
    Date untestedFrom;                // The first day whose limits are still to be tested, or tested again.
    std::optional<Date> terminatedOn; // The last day of its contract.
    std::optional<Date> closedOn;     // Our last day: it has been paid out, or handed to another custodian.

    [[nodiscard]] bool isStaleOn(Date day) const { return staleFrom && *staleFrom <= day; }
    [[nodiscard]] bool isHeldOn(Date day, const Hold& hold) const
    {
        return (hold.fund.empty() || hold.fund == code) && day >= hold.day.value_or(lastDay + 1);
    }
};

/// One version of a fund's valuation day, less its bulk.
struct DaySummary
{
    std::int64_t id = 0;
    std::string fund;
    Date day;
    int version = 1;
    bool isCurrent = true;
    Money totalAssets;
    Money netAssets;
    int navDecimals = 4;
    std::vector<ShareClass> classes;
    Review review;
    int flagCount = 0;
    std::optional<std::int64_t> managerTable; // The batch that it was reviewed against.
    Stamp made;
    std::string seal; // A hash of all that is stored of the version.

    /// Whether it is a money-market fund's day.
    [[nodiscard]] bool hasIncome() const
    {
        return std::ranges::any_of(classes, [](const ShareClass& one) { return one.perTenThousand.has_value(); });
    }
};

enum class ApprovalKind : std::uint8_t {
    SignOff,
    ManualEntry,
    PriceOverride,
    Amendment,
    ReferenceData,
    Attestation,
    Notice,
    Filing,
    Payment,
    Agreement // For a fund that is still to be taken on. Any other fund's is an amendment.
};
enum class ApprovalState : std::uint8_t { Pending, Approved, Returned, Lapsed, Revoked };

/// What a sign-off says of the manager's figure.
enum class Outcome : std::uint8_t {
    Agreed,
    Noted,     // The NAVs agree, though some lines do not.
    Dissent,   // The manager's figure is published, and we disagree with it.
    Suspended, // No NAV is published.
};

/// Anything that takes a second person.
struct Approval
{
    std::int64_t id = 0;
    ApprovalKind kind = ApprovalKind::SignOff;
    std::string fund;
    Date day;
    std::optional<std::int64_t> dayVersion; // Of a sign-off, as is the outcome.
    Outcome outcome = Outcome::Agreed;
    Activity adjustment;     // The manual entry or the price override.
    TermOverrides amendment; // The terms that change.
    std::string reason;
    Stamp requested;
    ApprovalState state = ApprovalState::Pending;
    Stamp decided; // The latest decision.
    std::string decisionReason;
    limits::Records records;         // Reference data, which has no one fund.
    std::vector<std::int64_t> files; // The file that those came in, or their papers.
    std::vector<std::string> attested;
    std::int64_t notice = 0;
    std::vector<safekeeping::Filing> filings;
    instructions::Instruction payment; // As it was checked.

    /// Whether it goes into the books from its day, and so cannot touch a signed one.
    [[nodiscard]] bool isAdjustment() const
    {
        const auto isBooked = [](const safekeeping::Filing& one) { return bookedFrom(one.record).has_value(); };
        return (kind > ApprovalKind::SignOff && kind <= ApprovalKind::Amendment) ||
               std::ranges::any_of(filings, isBooked);
    }
};

struct StoredInstruction : instructions::Instruction
{
    std::string fund;
};

struct StoredBreak : reconciliation::Break
{
    std::string fund;
};

/// How a fund's day stands against the statements.
struct Reconciled
{
    std::optional<reconciliation::Coverage> coverage; // None until a statement has been held against its books.
    bool isDue = false;                               // Something has changed since.
    int openBreaks = 0;                               // Of that day and before.

    [[nodiscard]] bool isComplete() const { return coverage && !isDue && coverage->missing.empty(); }
    [[nodiscard]] bool isClean() const { return isComplete() && openBreaks == 0; }
};

struct StoredBreach : limits::Breach
{
    std::int64_t id = 0;
    std::string fund;
    bool withdrawn = false; // A correction showed that there was none.
};

struct StoredNotice : notices::Notice
{
    std::int64_t id = 0;
    std::string fund;
    std::optional<std::int64_t> breach;
    std::optional<Date> navDay;
};

/// A notice in a list.
struct NoticeLine
{
    std::int64_t id = 0;
    std::string fund;
    std::string fundName;
    notices::Origin origin = notices::Origin::Finding;
    notices::Standing standing = notices::Standing::Draft;
    std::string number;
    std::string title;
    Date opened; // Or sent, once it has been.
    std::optional<Date> replyBy;
    std::optional<Date> deadline;
    std::optional<Date> nextDate; // On a closed case, the day by which we owe a report.
    bool isReported = false;
};

struct NoticeQuery
{
    std::string words;
    notices::Standing first = notices::Standing::Draft;
    notices::Standing last = notices::Standing::Discarded;
    std::optional<std::string> manager; // As that manager may see them.
    std::int64_t most = 2'000;
    std::set<std::string> funds; // None: all.
};

/// A supervisor's word on the cause of a breach.
struct Ruling
{
    bool isActive = false;
    std::string reason;
    Stamp stamp;
};

} // namespace tuoguan
