#include "bank.h"
#include "models/demo/sample_files.h"
#include "models/desk/backups.h"
#include "models/desk/funds.h"
#include "models/desk/proof.h"
#include "models/desk/replay.h"
#include "models/tables/notice_papers.h"

#include <future>
#include <random>
#include <thread>

namespace tuoguan::test {
namespace {

using notices::Step;
using namespace std::chrono_literals;

bool isDenied(store::Database& db, const std::string& sql)
{
    return whyNot(desk::guarded([&] { db.execute(sql); })) == Why::Denied;
}

/// One of several supervisors, who does each thing again until the server is there to take it.
class Client
{
public:
    Client(const desk::Desk& loggedIn, std::atomic<int>& steps) : m_steps(steps)
    {
        insist([&] { return loggedIn.forThisThread().map([&](desk::Desk&& own) { m_desk = std::move(own); }); });
    }

    /// Adds a note to the one shared case, submits a notice of its own, and signs whatever waits.
    void work(const std::string& mark)
    {
        desk::required(insist([&] { return desk::takeStep(*m_desk, 1, {.step = Step::Note, .text = mark}); }));
        const notices::Draft draft{mark, "事实", "三(七)", "2099-01-05"_date};
        const std::int64_t id = desk::required(
            insist([&] { return desk::openNotice(*m_desk, "F1", notices::Origin::Finding, {.draft = draft}); }));
        desk::required(insist([&] { return desk::takeStep(*m_desk, id, {Step::Submit}); }));
        for (const Approval& waiting : desk::required(insist([&] { return desk::pendingApprovals(*m_desk); }))) {
            const desk::Result<> done = insist([&] { return desk::approve(*m_desk, waiting.id); });
            if (done)
                won.push_back(waiting.id);
            else if (whyNot(done) != Why::OwnWork && !done.error().meanwhile)
                desk::required(done);
        }
    }

    std::vector<std::int64_t> won;
    int setbacks = 0;

private:
    template <class Attempt>
    std::invoke_result_t<Attempt> insist(Attempt attempt)
    {
        for (int tries = 0;; ++tries, ++setbacks, std::this_thread::sleep_for(50ms)) {
            auto result = attempt();
            if (tries == 1'000 || (whyNot(result) != Why::Disconnected && whyNot(result) != Why::Unreachable)) {
                ++m_steps;
                return result;
            }
        }
    }

    std::optional<desk::Desk> m_desk;
    std::atomic<int>& m_steps;
};

} // namespace

/// What only PostgreSQL does.
class ServerTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { qputenv("TUOGUAN_ENGINE", "postgresql"); }

    void verifiesAnyOtherHostByTls()
    {
        const Bank bank;
        const auto refusal = [&](const QString& host, const QString& certificate) {
            store::Address address(bank.book);
            address.host = host;
            address.rootCertificate = certificate;
            const desk::Result<desk::Desk> opened = desk::Desk::open(address.text());
            return opened ? "" : shown(opened.error().subject);
        };
        QCOMPARE(refusal("127.0.0.2", Server::shared().certificate()), "");
        VERIFY_SHOWS(refusal("127.0.0.2", {}), "certificate");
        VERIFY_SHOWS(refusal("127.0.0.3", Server::shared().certificate()), "does not match host name");
        QCOMPARE(whyNot(desk::Desk::open(QString(bank.book).replace("owner@", "owner:secret@"))),
                 Why::PasswordInAddress);
        QCOMPARE(whyNot(desk::Desk::open(QString("postgresql://"))), Why::BadAddress);
    }

    void movesAFileToTheServer()
    {
        qunsetenv("TUOGUAN_ENGINE");
        Bank bank;
        initTestCase();
        bank.work(tuesday);
        bank.sign(tue);
        const QString there = Server::shared().newDatabase();
        desk::Progress progress;
        QVERIFY(desk::moveBook(bank.administrator, there, progress).value() > 40);
        QCOMPARE(bank.officer.logIn("officer", password).error().subject,
                 QString(there).remove("owner@").toStdString());
        desk::Desk moved = desk::Desk::open(there).value();
        QVERIFY(moved.logIn("supervisor", password));
        QVERIFY(desk::proveDay(moved, "F1", tue)->holds());
        QVERIFY(desk::verify(moved, progress)->empty());
    }

    void keepsTheOrdinaryAccountFromRewriting()
    {
        Bank bank;
        bank.fillEveryTable();
        store::Database db(bank.officer.address());
        for (const std::string& table : store::tablesOf(store::migrations())) {
            for (const char* verb : {"DELETE FROM ", "TRUNCATE ", "DROP TABLE "})
                QVERIFY2(isDenied(db, verb + table), table.c_str());
        }
        for (const char* sql :
             {"UPDATE day_records SET journal = ''", "UPDATE audit SET login = ''", "UPDATE decisions SET state = 0",
              "UPDATE days SET net_assets = 0", "UPDATE days SET is_current = 0 WHERE id = 3",
              "UPDATE approvals SET state = 0", "UPDATE approvals SET reason = ''",
              "UPDATE signing_keys SET login = 'admin'", "UPDATE file_contents SET bytes = ''",
              "UPDATE batches SET records = ''", "UPDATE notice_events SET record = ''",
              "UPDATE supervisions SET is_current = 0", "UPDATE letter_numbers SET serial = 9",
              "INSERT INTO accounts VALUES ('x', '', 1)", "ALTER TABLE days DISABLE TRIGGER ALL"})
            QVERIFY2(isDenied(db, sql), sql);

        QCOMPARE(whyNot(desk::admitAccount(bank.administrator, {"root"})), Why::NotAnOrdinaryAccount);
        QVERIFY(desk::admitAccount(bank.administrator, {"desk", {}, false}));
        QVERIFY(isDenied(db, "SELECT * FROM funds"));
    }

    void showsALiaisonsAccountOnlyItsManagersRows()
    {
        Bank bank;
        bank.fillEveryTable();
        QVERIFY(desk::takeStep(bank.officer, 1,
                               {.step = Step::Note, .text = "机密", .files = {bank.files.write("机密.txt", "机密")}}));
        desk::Desk outsider = bank.enter({"other", "外人", Role::Liaison, "另一示例基金公司"});
        store::Database theirs(outsider.address());
        QStringList seen;
        for (const std::string& table : store::tablesOf(store::migrations())) {
            theirs.scan("SELECT * FROM " + table, {}, [&](const store::Record& row) {
                seen << shown(table);
                for (const store::Column& column : row)
                    QVERIFY2(column.value.bytes() != "F1" && (table == "users" || column.value.bytes() != "supervisor"),
                             table.c_str());
            });
        }
        seen.removeDuplicates();
        QCOMPARE(seen.join(' '), "settings users credentials audit chain_head funds days");
        QVERIFY(isDenied(theirs, "INSERT INTO notices (id, fund, origin, is_shared) VALUES (99, 'F1', 4, 1)"));
        theirs.execute("INSERT INTO files SELECT 99, 'x', 0, ?::text, 0, NULL, NULL, '', '', 0, NULL, 'F2', 'F2'",
                       {store::fileHash(monday.table().toStdString())});
        QCOMPARE(theirs.scalar<int>("SELECT count(*) FROM file_contents"), 0);
        QVERIFY(isDenied(theirs, "UPDATE users SET manager = ''"));
        QCOMPARE(whyNot(outsider.logIn("supervisor", password)), Why::WrongPassword);
        desk::Progress progress;
        QCOMPARE(whyNot(desk::verify(outsider, progress)), Why::NotAllowed);

        store::Database own(bank.enter({"liaison", "示例联络人", Role::Liaison, "示例基金公司"}).address());
        QCOMPARE(own.scalar<std::string>("SELECT string_agg(name, ' ') FROM files"), "托管纠字〔2025〕1号.pdf");
        QCOMPARE(own.scalar<int>("SELECT count(*) FROM notice_events"), 2);
    }

    void tellsOfARefusalThatItDidNotWaitFor()
    {
        using Mode = store::Transaction::Mode;
        const Bank bank;
        store::Database db(bank.officer.address());
        const auto add = [&](const char* key) { db.insertUnsealed("settings", {{"key", key}, {"value", "示例"}}); };
        const auto added = [&] {
            return db.scalar<std::string>(
                "SELECT string_agg(key, ' ' ORDER BY key) FROM settings WHERE value = '示例'");
        };
        std::optional<store::Transaction> whole(std::in_place, db, Mode::Write);
        add("a");
        const desk::Result<> twice = desk::guarded([&] {
            store::Transaction step(db, Mode::Write);
            for (const char* key : {"b", "a", "c"})
                add(key);
            step.commit();
        });
        VERIFY_SHOWS(shown(twice.error().subject), "settings_pkey");
        {
            const store::Transaction givenUp(db, Mode::Write);
            add("a");
        }
        add("d");
        whole->commit();
        whole.reset();
        QCOMPARE(added(), "a d");

        {
            store::Transaction denied(db, Mode::Write);
            add("e");
            db.insertUnsealed("chain_head", {{"id", 1}, {"hash", ""}});
            QCOMPARE(whyNot(desk::guarded([&] { denied.commit(); })), Why::Denied);
        }
        QCOMPARE(added(), "a d");
    }

    void cutsOffADeskThatHangsAfterAnInsert()
    {
        const Bank bank;
        store::Database hung(bank.officer.address());
        store::Transaction turn(hung, store::Transaction::Mode::Write);
        hung.execute("SET idle_in_transaction_session_timeout = '1s'");
        hung.insertUnsealed("file_contents", {{"hash", "long"}, {"bytes", store::Blob{std::string(100'000, 'x')}}});

        store::Database other(bank.officer.address());
        other.execute("SET lock_timeout = '20s'");
        QVERIFY(desk::guarded([&] { const store::Transaction next(other, store::Transaction::Mode::Write); }));
        QCOMPARE(whyNot(desk::guarded([&] { turn.commit(); })), Why::Disconnected);
    }

    void carriesValuesAsTheyAre()
    {
        const Bank bank;
        store::Database db(bank.officer.address());
        const store::Blob bytes{std::string("\\x00\0\xff'?", 8)};
        QCOMPARE(db.scalar<store::Blob>("SELECT ?::bytea", {bytes}), bytes);
        QCOMPARE(db.scalar<store::Blob>("SELECT ?::bytea", {store::Blob()}), store::Blob());
        QCOMPARE(db.scalar<std::string>("SELECT '?''?' || ?", {"$1 '示例' \\ ?"}), "?'?$1 '示例' \\ ?");
        QCOMPARE(db.scalar<std::string>("SELECT ?::text", {store::Value()}), std::nullopt);
        QCOMPARE(db.scalar<std::int64_t>("SELECT ?::bigint", {-9'007'199'254'740'993}), -9'007'199'254'740'993);

        const std::string three = "SELECT generate_series(-1, 1)";
        QCOMPARE(db.select(three).size(), 3U);
        const auto giveUp = [](const store::Record&) { throw store::Failure("enough"); };
        QVERIFY(!desk::guarded([&] { db.scan(three, {}, giveUp); }));
        QCOMPARE(db.select(three).size(), 3U);
        QCOMPARE(db.scalar<int>(three), -1);
    }

    void carriesOnAfterTheServerHasBeenAway()
    {
        Bank bank;
        bank.work(tuesday);
        Server::shared().crash();
        QCOMPARE(whyNot(desk::today(bank.officer, tue)), Why::Unreachable);
        QCOMPARE(whyNot(desk::submit(bank.officer, 3, Outcome::Agreed, {})), Why::Unreachable);
        Server::shared().start();
        bank.sign(tue);
        QCOMPARE(bank.stage(tue), Stage::Signed);
    }

    /// The server commits, and then waits for a standby that will never come until the connection is cut.
    void findsOutThatACommitWhoseAnswerWasLostWasKept()
    {
        Bank bank;
        bank.work(tuesday);
        store::Database root(asAccount(bank.book, "root"));
        const auto setStandby = [&](const std::string& name) {
            root.execute("ALTER SYSTEM SET synchronous_standby_names = '" + name + '\'');
            root.execute("SELECT pg_reload_conf(), pg_sleep(0.3)");
        };
        setStandby("absent");
        auto submitted = std::async(std::launch::async, [&] {
            desk::Desk own = bank.officer.forThisThread().value();
            return desk::submit(own, 3, Outcome::Agreed, {});
        });
        const bool wasCut = QTest::qWaitFor(
            [&] {
                return !root.select(
                                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event = 'SyncRep'")
                            .empty();
            },
            30'000);
        setStandby("");
        QVERIFY(wasCut && submitted.get());
        QCOMPARE(desk::pendingApprovals(bank.officer)->size(), 1U);
    }

    void leavesAClaimedFundToTheOtherDeskUntilItGoes()
    {
        Bank bank;
        bank.import({bank.files.prices(tuesday)});
        std::optional<store::Database> other(bank.officer.address());
        other->execute("SELECT pg_advisory_lock(1, hashtext('F1'))");
        auto run = std::async(std::launch::async, [&] {
            desk::Desk own = bank.supervisor.forThisThread().value();
            desk::Progress progress;
            return desk::runDays(own, tue, progress);
        });
        const bool ranF2 = QTest::qWaitFor([&] { return bank.stage(tue, "F2") == Stage::NoTable; }, 30'000);
        const Stage whileClaimed = bank.stage(tue);
        other.reset();
        QCOMPARE(run.get()->newVersions, 2);
        QVERIFY(ranF2);
        QCOMPARE(whileClaimed, Stage::NotRun);
    }

    void sharesOneDayEndBetweenDesks()
    {
        const Scratch files;
        const Date last(2025, 1, 10);
        const std::vector<Date> days =
            demo::writeSampleFiles(files.filePath("data"), {last, 8, 48, 10, 3, false, seed()}).value();
        desk::Desk book = desk::trialBook(files.book("trial")).value();
        desk::Progress progress;
        QVERIFY(desk::importFiles(book, {files.filePath("data")}, progress));
        std::vector<std::future<desk::RunReport>> desks(3);
        for (auto& one : desks) {
            one = std::async(std::launch::async, [&] {
                desk::Desk own = book.forThisThread().value();
                desk::Progress unseen;
                return desk::runDays(own, last, unseen).value();
            });
        }
        int booked = 0;
        for (auto& one : desks)
            booked += one.get().newVersions;
        QCOMPARE(booked, 8 * 48);
        for (const desk::FundDay& line : desk::required(desk::today(book, last)).lines)
            QVERIFY(line.stage == Stage::Matches && line.summary->version == 1);
        QVERIFY(desk::verify(book, progress)->empty());
    }

    void losesNothingOfEightClientsThroughRestarts()
    {
        constexpr int clients = 8;
        const int turns = 3 * rounds();
        Bank bank;
        bank.work(tuesday);
        QVERIFY(desk::submit(bank.officer, bank.summary(tue).id, Outcome::Agreed, {}));
        std::vector<desk::Desk> people;
        people.reserve(clients);
        for (int one = 0; one < clients; ++one)
            people.push_back(bank.enter({"s" + std::to_string(one), "示例主管", Role::Supervisor}));

        std::atomic<int> steps = 0;
        std::vector<std::future<std::pair<std::vector<std::int64_t>, int>>> running;
        running.reserve(clients);
        for (const desk::Desk& person : people) {
            running.push_back(std::async(std::launch::async, [&] {
                Client client(person, steps);
                for (int turn = 0; turn < turns; ++turn)
                    client.work(person.user()->login + '/' + std::to_string(turn));
                return std::pair(client.won, client.setbacks);
            }));
        }
        std::mt19937 dice(seed());
        for (int restart = 0, next = clients; restart < turns; ++restart) {
            next += std::uniform_int_distribution(1, 4 * clients - 1)(dice);
            for (int wait = 0; steps < next && wait < 30'000; ++wait)
                std::this_thread::sleep_for(1ms);
            Server::shared().crash();
            Server::shared().start();
        }
        std::multiset<std::int64_t> won;
        int setbacks = 0;
        for (auto& one : running) {
            const auto [approvals, itsSetbacks] = one.get();
            won.insert(approvals.begin(), approvals.end());
            setbacks += itsSetbacks;
        }
        QVERIFY(setbacks > 0);
        for (const Approval& left : desk::required(desk::pendingApprovals(bank.supervisor))) {
            QVERIFY(desk::approve(bank.supervisor, left.id));
            won.insert(left.id);
        }

        const auto all = static_cast<std::size_t>(clients) * static_cast<std::size_t>(turns);
        std::multiset<std::int64_t> eachOnce;
        std::set<std::string> gapless{""};
        for (std::size_t number = 1; number <= all + 1; ++number)
            eachOnce.insert(static_cast<std::int64_t>(number));
        for (std::size_t number = 1; number <= all; ++number)
            gapless.insert("托管纠字〔" + std::to_string(bank.officer.today().year()) + "〕" + std::to_string(number) +
                           "号");
        QCOMPARE(won, eachOnce);
        std::set<std::string> numbers;
        for (const NoticeLine& line : desk::required(desk::listNotices(bank.officer, {})))
            numbers.insert(line.number);
        QCOMPARE(numbers, gapless);
        std::set<std::string> notes;
        const std::vector<notices::Event> events = desk::noticeCase(bank.officer, 1)->events;
        for (const notices::Event& event : events)
            notes.insert(event.text);
        QCOMPARE(events.size(), all + 1);
        QCOMPARE(notes.size(), all + 1);
        QCOMPARE(store::Database(bank.book).scalar<std::size_t>("SELECT count(signature) FROM decisions"), all + 1);
        QCOMPARE(bank.faults().size(), 0U);
    }
};

TEST_SUITE(ServerTest)

} // namespace tuoguan::test

#include "server_test.moc"
