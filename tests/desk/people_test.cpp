#include "bank.h"
#include "models/desk/disk.h"
#include "models/desk/people.h"
#include "models/desk/proof.h"
#include "models/tables/wording/problems.h"

namespace tuoguan::test {

class PeopleTest : public QObject
{
    Q_OBJECT

private slots:
    void letsInOnlyWithThePassword()
    {
        Bank bank;
        desk::Desk visitor = desk::Desk::open(bank.officer.path()).value();
        QCOMPARE(whyNot(visitor.logIn("officer", "another password")), Why::WrongPassword);
        QCOMPARE(whyNot(visitor.logIn("officer' OR '1'='1", password)), Why::WrongPassword);
        QCOMPARE(whyNot(visitor.standIn(Role::Supervisor)), Why::NotAllowed);
        QCOMPARE(whyNot(desk::today(visitor, tue)), Why::NotAllowed);
        QCOMPARE(desk::auditTrail(bank.administrator)->back().action, "login.failed");
        if (!isOnServer()) {
            const std::string stored = desk::bytesOf(visitor.path()).value();
            QVERIFY(stored.find("$argon2id$") != stored.npos && stored.find(password) == stored.npos);
        }
        QCOMPARE(whyNot(bank.officer.changePassword("a guess", "another password")), Why::WrongPassword);
        QVERIFY(bank.officer.changePassword(password, "another password"));
        QVERIFY(visitor.logIn("officer", "another password"));
    }

    void slowsAndLocksAfterWrongPasswords()
    {
        Bank bank;
        std::string now = "2025-03-04 09:00:00";
        bank.officer.setClock([&] { return now; });
        const auto waitAfter = [&](const std::string& typed) {
            return bank.officer.logIn("officer", typed).error().subject;
        };
        QCOMPARE(waitAfter("1") + waitAfter("2"), "");
        QCOMPARE(waitAfter("3"), "2025-03-04 09:00:10");
        QCOMPARE(whyNot(bank.officer.logIn("officer", password)), Why::MustWait);
        now = "2025-03-04 09:00:10";
        QCOMPARE(waitAfter("4"), "2025-03-04 09:01:10");
        now = "2025-03-04 23:45:00";
        QCOMPARE(waitAfter("5"), "2025-03-05 00:15:00");
        QCOMPARE(waitAfter(password), "2025-03-05 00:15:00");
        QVERIFY(desk::unlockUser(bank.administrator, "officer"));
        QVERIFY(bank.officer.logIn("officer", password));
    }

    void keepsOldSignaturesThroughAChangeAndAReset()
    {
        Bank bank;
        const auto keyOf = [&](Date day) { return desk::proveDay(bank.officer, "F1", day)->publicKey; };
        const auto resetAndReturn = [&] {
            QVERIFY(
                desk::changeUser(bank.administrator, {"supervisor", "示例主管", Role::Supervisor}, "a temporary one"));
            QCOMPARE(whyNot(desk::today(bank.supervisor, tue)), Why::NotAllowed);
            // So the administrator, who knows that password, can do nothing with it unseen.
            QVERIFY(bank.supervisor.logIn("supervisor", "a temporary one"));
            QCOMPARE(whyNot(desk::approve(bank.supervisor, 1)), Why::MustChangePassword);
            QCOMPARE(whyNot(bank.supervisor.changePassword("a temporary one", "a temporary one")), Why::SamePassword);
            QVERIFY(bank.supervisor.changePassword("a temporary one", password));
        };
        bank.work(tuesday);
        const std::int64_t first = bank.sign(tue);
        const std::string key = keyOf(tue);
        QVERIFY(bank.supervisor.changePassword(password, "another password"));
        QVERIFY(bank.supervisor.logIn("supervisor", "another password"));
        QVERIFY(desk::revoke(bank.supervisor, first, "重签"));
        bank.sign(tue);
        QCOMPARE(keyOf(tue), key);
        resetAndReturn();
        bank.work(wednesday);
        bank.sign(wed);
        QVERIFY(keyOf(wed) != key && desk::proveDay(bank.officer, "F1", tue)->holds());
        QCOMPARE(bank.faults().size(), 0U);
    }

    void keepsUsersSound()
    {
        Bank bank;
        QCOMPARE(whyNot(desk::addUser(bank.administrator, {"OFFICER", "乙"}, password)), Why::LoginTaken);
        QCOMPARE(whyNot(desk::addUser(bank.administrator, {"new", "乙"}, "short")), Why::WeakPassword);
        QCOMPARE(whyNot(desk::changeUser(bank.administrator, {"admin", "甲", Role::Supervisor}, {})), Why::OwnRole);
        QVERIFY(desk::changeUser(bank.administrator, {"officer", "示例经办", Role::Officer, {}, false}, {}));
        QCOMPARE(whyNot(desk::today(bank.officer, tue)), Why::NotAllowed);
        QCOMPARE(whyNot(bank.officer.logIn("officer", password)), Why::WrongPassword);
        QCOMPARE(desk::users(bank.administrator)->size(), 3U);
    }

    void tellsTheSecondPersonWhatTheFirstDid()
    {
        Bank bank;
        desk::Desk second = bank.enter({"second", "示例副主管", Role::Supervisor});
        for (desk::Desk* one : {&bank.officer, &bank.supervisor, &bank.administrator})
            one->setClock([] { return "2025-03-04 18:00:00"; });
        const auto told = [](const auto& result) { return describe(result.error()).section('\n', 1); };
        bank.work(tuesday);
        const std::int64_t asked = desk::submit(bank.officer, bank.summary(tue).id, Outcome::Agreed, {}).value();
        QCOMPARE(told(desk::submit(second, bank.summary(tue).id, Outcome::Agreed, {})),
                 "Sign-off: Submitted, by 示例经办 at 2025-03-04 18:00:00.");
        QVERIFY(desk::sendBack(bank.supervisor, asked, "再看"));
        QCOMPARE(told(desk::approve(second, asked)), "Sign-off: Returned, by 示例主管 at 2025-03-04 18:00:00.");

        const desk::Act edit{.step = notices::Step::Draft, .draft = {{"事由", "事实"}}, .eventsSeen = 1};
        QVERIFY(desk::takeStep(bank.officer, 1, edit));
        QCOMPARE(told(desk::takeStep(second, 1, edit)), "Notices: Edit the draft, by 示例经办 at 2025-03-04 18:00:00.");

        const std::string was = desk::letterTemplate(second, LetterKind::Notice).value();
        QVERIFY(desk::changeLetterTemplate(bank.supervisor, LetterKind::Notice, "甲\n乙\n丙", was));
        QCOMPARE(whyNot(desk::changeLetterTemplate(second, LetterKind::Notice, "丁\n戊\n己", was)), Why::Changed);

        QVERIFY(desk::changeSettings(bank.administrator, {5}, desk::Settings()));
        QCOMPARE(whyNot(desk::changeSettings(bank.administrator, {30}, desk::Settings())), Why::Changed);

        const User seen = desk::users(bank.administrator)->back();
        QVERIFY(desk::changeUser(bank.administrator, seen, {}));
        VERIFY_SHOWS(told(desk::changeUser(bank.administrator, seen, {})), "User changed, by 示例管理员");
    }
};

TEST_SUITE(PeopleTest)

} // namespace tuoguan::test

#include "people_test.moc"
