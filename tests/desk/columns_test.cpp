#include "bank.h"
#include "models/store/codec.h"
#include "models/store/columns.h"

#include <random>

namespace tuoguan::test {
namespace {

using store::columns::Column;

Journal twoRevaluations()
{
    Journal journal;
    for (const std::string security : {"609001.SH", "609002.SH"}) {
        journal.push_back(
            {.date = tue,
             .kind = EntryKind::Opening,
             .subject = security,
             .source = {Source::Origin::File, 0, 7},
             .postings = {{Account("1102.99", security), "-1234.56"_cny}, {Account("6101"), "1234.56"_cny}},
             .price = Price::whole(11)});
    }
    return journal;
}

} // namespace

/// The stored form of a day's books.
class ColumnsTest : public QObject
{
    Q_OBJECT

private slots:
    void spellsFiguresAsTheFormatSays()
    {
        Column column;
        // 300 is 3 with a pair of zeros dropped; then its opposite; then 17, whose top bit needs a second byte.
        for (const std::int64_t figure : {0, 300, -300, -17})
            column.putFigure(figure);
        QCOMPARE(QByteArray::fromStdString(column.bytes).toHex(), "0019048c01");
    }

    void keepsEveryNumber()
    {
        std::vector<std::int64_t> numbers{INT64_MIN, INT64_MIN, INT64_MAX, -INT64_MAX, 0, 0, 1'000'000'000'000'000'000};
        std::mt19937_64 dice(20261224);
        for (int count = 0; count < 2'000; ++count) {
            const auto number = static_cast<std::int64_t>(dice()) / (std::int64_t{1} << (dice() % 63));
            numbers.insert(numbers.end(), {number, -(number / 10'000 * 10'000), number / 10'000 * 10'000});
        }
        Column figures;
        Column steps;
        for (const std::int64_t number : numbers) {
            figures.putFigure(number);
            steps.putNear(number);
        }
        figures.last = steps.last = 0;
        for (const std::int64_t number : numbers) {
            QCOMPARE(figures.takeFigure(), number);
            QCOMPARE(steps.takeNear(), number);
        }
    }

    void givesRowsTheirFile()
    {
        const auto read = store::decode<Journal>(store::encode(twoRevaluations()), 42);
        QVERIFY(store::sameFigures(read, twoRevaluations()));
        QCOMPARE(read.at(1).postings.at(0).account.detail, "609002.SH");
        QCOMPARE(std::pair(read[1].source.id, read[1].source.row), std::pair(std::int64_t{42}, 7));
    }

    void leavesAFieldThatAnOldRecordLacks()
    {
        Column root = store::columns::split(store::decompress(store::encode(twoRevaluations())));
        root.parts.at(0).parts.resize(5); // Through the postings.
        const auto read = store::decode<Journal>(store::columns::compressed(root));
        QCOMPARE(read.at(1).postings.at(1).amount, "1234.56"_cny);
        QVERIFY(!read[1].price);
    }

    void refusesARecordThatIsCutShortOrCountsTooMuch()
    {
        const std::string whole = store::decompress(store::encode(twoRevaluations()));
        for (std::size_t size = 0; size < whole.size(); ++size)
            QVERIFY_THROWS_EXCEPTION(store::Failure,
                                     std::ignore = store::decode<Journal>(store::compress(whole.substr(0, size))));
        Column root = store::columns::split(whole);
        root.bytes.clear();
        root.putCount(std::uint64_t{1} << 40U);
        QVERIFY_THROWS_EXCEPTION(store::Failure,
                                 std::ignore = store::decode<Journal>(store::columns::compressed(root)));
    }
};

TEST_SUITE(ColumnsTest)

} // namespace tuoguan::test

#include "columns_test.moc"
