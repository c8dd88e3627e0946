#include "disk_faults.h"
#include "models/desk/people.h"
#include "models/desk/replay.h"
#include "models/desk/verify.h"
#include "models/store/users.h"
#include "paying_bank.h"

#include <QElapsedTimer>

#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <random>

namespace tuoguan::test {
namespace {

enum class Plot : std::uint8_t {
    DayEnd,  // Import, day-end and sign-off on a desk's book.
    Replay,  // Into a trial book that does not exist yet.
    Payment, // Release, posting and the batch file.
};

class Story
{
public:
    explicit Story(Plot plot) : m_plot(plot), m_start(m_files.book("start"))
    {
        m_files.managerTable("F1", tuesday);
        m_files.managerTable("F1", wednesday);
        m_folder = m_files.dataFolder();
        if (plot != Plot::Replay) {
            desk::required(desk::Desk::create(m_start, desk::BookKind::Demo, "示例银行", [](desk::Work& work) {
                for (const User& user : {User{"officer", "甲"}, User{"supervisor", "乙", Role::Supervisor}}) {
                    store::saveUser(work.db, user);
                    desk::giveKey(work, user.login, {});
                }
            }));
        }
        if (plot == Plot::Payment)
            checkAnInstruction();
        // A step's start is where the last commit's state can be seen.
        m_between.insert(stateOf(freshBook()));
        desk::required(tell([&] { m_between.insert(stateOf(book)); }));
        m_between.insert(m_end = stateOf(book));
    }

    QString freshBook()
    {
        if (isOnServer()) {
            if (!book.isEmpty())
                Server::shared().drop(book);
            return book = Server::shared().newDatabase(m_start);
        }
        book = m_files.filePath("book.tgbook");
        QFile::remove(book);
        QFile::remove(book + "-journal");
        QFile::copy(m_start, book);
        return book;
    }

    /// From wherever the book stands.
    desk::Result<> tell(const std::function<void()>& atEachStep = {}) const
    {
        return desk::guarded([&] {
            desk::Desk own = desk::required(m_plot == Plot::Replay ? desk::trialBook(book) : desk::Desk::open(book));
            own.setClock([&] {
                if (atEachStep)
                    atEachStep();
                return "2025-03-05 18:00:00";
            });
            desk::Progress progress;
            if (m_plot == Plot::Payment)
                return pay(own);
            if (m_plot == Plot::Replay)
                return void(desk::required(desk::replay(own, m_folder, progress)));
            desk::required(own.standIn(Role::Officer));
            desk::required(desk::importFiles(own, {m_folder}, progress));
            desk::required(desk::runDays(own, wed, progress));
            for (const desk::FundDay& line : desk::required(desk::today(own, wed)).lines) {
                if (line.stage == Stage::Matches)
                    desk::required(desk::submit(own, line.summary->id, Outcome::Agreed, {}));
            }
            approveAll(own);
        });
    }

    /// What is wrong with the book as it was left, or with finishing the story in it.
    [[nodiscard]] QString trouble() const
    {
        if (const QString left = stateOf(book); !m_between.contains(left))
            return "a step is half done: " + left;
        if (!verifies())
            return "it does not verify";
        if (const desk::Result<> again = tell(); !again)
            return "it cannot be finished: " + QString::fromStdString(again.error().subject);
        return stateOf(book) != m_end ? "it ends otherwise: " + stateOf(book) + " and not " + m_end
               : verifies()           ? ""
                                      : "it does not verify in the end";
    }

    [[nodiscard]] bool isFinished() const { return stateOf(book) == m_end; }
    [[nodiscard]] qsizetype steps() const { return m_between.size() - 1; }

    /// Each table's count of rows, and the seals of the days.
    static QString stateOf(const QString& address)
    {
        store::Database db(address);
        const store::Transaction reading(db, store::Transaction::Mode::Read);
        if (store::formatOf(db).isEmpty)
            return "empty";
        std::string sql = "SELECT seal FROM days";
        for (const std::string& table : store::tablesOf(store::migrations()))
            sql.append(" UNION SELECT '").append(table).append("' || count(*) FROM ").append(table);
        QStringList parts;
        for (const store::ResultRow& row : db.select(sql + " ORDER BY 1"))
            parts << row.values[0].toString().left(24);
        return parts.join(' ');
    }

    QString book;

private:
    static void approveAll(desk::Desk& own)
    {
        desk::required(own.standIn(Role::Supervisor));
        for (const Approval& waiting : desk::required(desk::pendingApprovals(own)))
            desk::required(desk::approve(own, waiting.id));
    }

    void checkAnInstruction() const
    {
        desk::Desk own = desk::required(desk::Desk::open(m_start));
        own.setClock([] { return "2025-03-05 10:00:00"; });
        desk::required(own.standIn(Role::Officer));
        m_files.write("data/z.csv",
                      instructionHeadings +
                          "F1,Z1,2025-03-05 09:00,2025-03-05,,审计费,1,壹元整,示例公司,1,102100099996,甲\n");
        desk::Progress progress;
        desk::required(desk::importFiles(own, {m_folder}, progress));
        desk::required(desk::runDays(own, wed, progress));
        const Moment given{tue};
        desk::required(desk::requestFiling(
            own, "F1", instructions::Authorisation{"甲", "1"_cny, given, given, {}, given}, {}, "x"));
        desk::required(desk::requestFiling(
            own, "F1", safekeeping::FundAccount{.number = "9901", .institution = "示例银行"}, {}, "x"));
        approveAll(own);
        desk::required(own.standIn(Role::Officer));
        desk::required(desk::checkInstruction(own, 1, {.telephoned = "x"}));
    }

    static void pay(desk::Desk& own)
    {
        approveAll(own);
        desk::Progress progress;
        desk::required(desk::runDays(own, wed, progress));
        const Money cash = desk::required(desk::dayView(own, "F1", wed)).books.book.balance(chart::demandDeposit);
        desk::require(cash == "6299999"_cny, Why::Unbalanced, cash.text());
        if (desk::required(desk::instructionCase(own, 1)).line.instruction.handling.batch == 0)
            desk::required(desk::sendBatch(own, {1}));
    }

    [[nodiscard]] bool verifies() const
    {
        desk::Result<desk::Desk> opened = desk::Desk::open(book);
        desk::Progress progress;
        return opened ? desk::verify(*opened, progress).value().empty() : stateOf(book) == "empty";
    }

    Plot m_plot;
    Scratch m_files;
    QString m_folder;
    QString m_start;
    QSet<QString> m_between;
    QString m_end;
};

/// Says whether it was killed.
bool inChildProcess(const std::function<void()>& work)
{
    const pid_t child = fork();
    if (child == 0) {
        work();
        _exit(0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    return WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
}

void killSelfAfter(std::int64_t microseconds)
{
    signal(SIGALRM, [](int) { raise(SIGKILL); });
    const itimerval timer{.it_value = {microseconds / 1'000'000, microseconds % 1'000'000}};
    setitimer(ITIMER_REAL, &timer, nullptr);
}

/// The Nth row written fails, or ends the connection. A deferred trigger does the same inside each commit.
void setTrap(const QString& book, int atWrite, bool dropsConnection)
{
    store::Database db(asAccount(book, "root"));
    db.execute(
        QString(R"(
        CREATE SEQUENCE writes; GRANT ALL ON writes TO PUBLIC;
        CREATE FUNCTION trap() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS $$ BEGIN
            IF nextval('writes') = %1 THEN %2; END IF;
            RETURN NEW;
        END $$;
        CREATE CONSTRAINT TRIGGER at_commit AFTER UPDATE ON chain_head INITIALLY DEFERRED
            FOR EACH ROW EXECUTE FUNCTION trap())")
            .arg(atWrite)
            .arg(dropsConnection ? "PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(9)" : "RAISE disk_full")
            .toStdString());
    for (const std::string& table : store::tablesOf(store::migrations()))
        db.execute("CREATE TRIGGER trap BEFORE INSERT OR UPDATE ON " + table + " FOR EACH ROW EXECUTE FUNCTION trap()");
}

} // namespace

class CrashTest : public QObject
{
    Q_OBJECT

    static void addStories()
    {
        QTest::addColumn<Plot>("plot");
        QTest::newRow("import, day-end and sign-off") << Plot::DayEnd;
        QTest::newRow("replay") << Plot::Replay;
        QTest::newRow("release and posting") << Plot::Payment;
    }

private slots:
    void survivesBeingKilled_data() { addStories(); }

    /// On SQLite at a random write, sync or unlink; on a server at a random moment.
    void survivesBeingKilled()
    {
        QFETCH(Plot, plot);
        Story story(plot);
        QVERIFY(story.steps() >= 4);
        story.freshBook();
        QElapsedTimer clock;
        clock.start();
        const DiskFault counter;
        QVERIFY(story.tell());
        std::uniform_int_distribution<std::int64_t> points(1,
                                                           isOnServer() ? clock.nsecsElapsed() / 1'000 : counter.calls);
        std::mt19937 dice(seed());
        const int wanted = (isOnServer() ? 15 : plot != Plot::DayEnd ? 50 : 200) * rounds();
        for (int kills = 0, tries = 0; kills < wanted; ++tries) {
            QVERIFY2(tries < 20 * wanted, "the child is not being killed");
            const std::int64_t point = points(dice);
            story.freshBook();
            kills += inChildProcess([&] {
                if (isOnServer())
                    killSelfAfter(point);
                const DiskFault fault(isOnServer() ? DiskFault::Kind::None : DiskFault::Kind::Kill,
                                      static_cast<int>(point));
                story.tell();
            })
                         ? 1
                         : 0;
            const QString trouble = story.trouble();
            QVERIFY2(trouble.isEmpty(),
                     qPrintable(QString("seed %1, point %2: %3").arg(seed()).arg(point).arg(trouble)));
        }
    }

    void survivesAWriteFailingAtEachPoint_data() { addStories(); }

    /// The two kinds of failure take turns, and change places in the next round.
    void survivesAWriteFailingAtEachPoint()
    {
        QFETCH(Plot, plot);
        if (plot == Plot::Replay && isOnServer())
            QSKIP("The trap needs tables to stand on");
        Story story(plot);
        for (int round = 0; round < std::min(rounds(), 2); ++round) {
            int refusals = 0;
            for (int point = 1;; ++point) {
                const bool isFull = (point + round) % 2 == 0;
                story.freshBook();
                if (isOnServer())
                    setTrap(story.book, point, !isFull);
                std::optional<DiskFault> fault(std::in_place,
                                               isOnServer() ? DiskFault::Kind::None
                                               : isFull     ? DiskFault::Kind::Full
                                                            : DiskFault::Kind::IoError,
                                               point);
                const desk::Result<> told = story.tell();
                if (isOnServer() ? told.has_value() : fault->calls < point)
                    break;
                fault.emplace();
                refusals += told ? 0 : 1;
                // What the user is told must be true.
                QVERIFY2(told.has_value() == story.isFinished(), qPrintable(QString::number(point)));
                QVERIFY(told || whyNot(told) == (isOnServer() && !isFull ? Why::Disconnected : Why::Storage));
                const QString trouble = story.trouble();
                QVERIFY2(trouble.isEmpty(), qPrintable(QString("point %1: %2").arg(point).arg(trouble)));
            }
            QVERIFY(refusals > (plot == Plot::Payment ? 20 : 50));
            qInfo("%d failed writes", refusals);
        }
    }
};

TEST_SUITE(CrashTest)

} // namespace tuoguan::test

#include "crash_test.moc"
