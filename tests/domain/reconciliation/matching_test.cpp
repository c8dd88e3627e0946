#include "domain/reconciliation/matching.h"
#include "support/literals.h"
#include "support/suites.h"

#include <QTest>

#include <rapidcheck.h>

#include <numeric>

namespace tuoguan::test {

class MatchingTest : public QObject
{
    Q_OBJECT

    using Item = reconciliation::Item;

    /// Each is an amount, and after a slash its group.
    static std::vector<Item> itemsIn(const QString& text)
    {
        std::vector<Item> items;
        for (const QString& one : text.split(' ', Qt::SkipEmptyParts))
            items.push_back({.amount = Money::parse(one.section('/', 0, 0).toStdString()).value(),
                             .groups = {one.section('/', 1).toStdString()}});
        return items;
    }

private slots:
    void leavesOver_data()
    {
        QTest::addColumn<QString>("ours");
        QTest::addColumn<QString>("theirs");
        QTest::addColumn<int>("leftOver");
        QTest::newRow("one to one") << "1 2"
                                    << "2 1" << 0;
        QTest::newRow("a line is used once") << "5 5"
                                             << "5" << 1;
        QTest::newRow("a fen apart") << "5"
                                     << "5.01" << 2;
        QTest::newRow("the other way") << "5"
                                       << "-5" << 2;
        QTest::newRow("many to one") << "1/a 2/a -7/a"
                                     << "-4" << 0;
        QTest::newRow("one to many") << "3"
                                     << "1/a 2/a" << 0;
        QTest::newRow("a member has another line's amount") << "1/a 2/a 2"
                                                            << "2 3" << 0;
        QTest::newRow("strangers are not added up") << "1 2"
                                                    << "3" << 3;
        QTest::newRow("ours net to nothing") << "4/a -4/a"
                                             << "" << 0;
        QTest::newRow("the bank's never do") << ""
                                             << "4/a -4/a" << 2;
    }

    void leavesOver()
    {
        QFETCH(QString, ours);
        QFETCH(QString, theirs);
        const reconciliation::Match left = reconciliation::match(itemsIn(ours), itemsIn(theirs)).unmatched;
        QTEST(static_cast<int>(left.ours.size() + left.theirs.size()), "leftOver");
    }

    void usesEachLineOnceAndMatchesOnlyEqualSums()
    {
        QVERIFY(rc::check([] {
            std::array<std::vector<Item>, 2> sides;
            for (std::vector<Item>& side : sides) {
                for (const auto& [fen, group] :
                     *rc::gen::arbitrary<std::vector<std::pair<std::int8_t, std::uint8_t>>>())
                    side.push_back({.amount = Money::fromScaled(fen % 9),
                                    .groups = {std::to_string(group % 16), std::to_string(group % 2)}});
            }
            const reconciliation::Matching found = reconciliation::match(sides[0], sides[1]);
            std::array<std::set<std::size_t>, 2> used;
            const auto sumOf = [&](std::size_t side, const std::vector<std::size_t>& places) {
                Money sum;
                for (const std::size_t place : places) {
                    RC_ASSERT(used.at(side).insert(place).second);
                    sum += sides.at(side).at(place).amount;
                }
                return sum.scaled();
            };
            for (const reconciliation::Match& one : found.matches) {
                const std::int64_t difference = sumOf(0, one.ours) - sumOf(1, one.theirs);
                RC_ASSERT(difference == 0);
            }
            sumOf(0, found.unmatched.ours);
            sumOf(1, found.unmatched.theirs);
            RC_ASSERT(used[0].size() + used[1].size() == sides[0].size() + sides[1].size());
        }));
    }
};

TEST_SUITE(MatchingTest)

} // namespace tuoguan::test

#include "matching_test.moc"
