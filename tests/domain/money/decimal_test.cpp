#include "domain/money/exact.h"
#include "support/literals.h"
#include "support/suites.h"

#include <QTest>

namespace tuoguan::test {

class DecimalTest : public QObject
{
    Q_OBJECT

private slots:
    void readsText()
    {
        QCOMPARE(Money::parse("1234.5")->scaled(), 123450);
        QCOMPARE(Money::parse("-.07")->scaled(), -7);
        QCOMPARE(Money::parse("+3.")->scaled(), 300);
        QCOMPARE(Money::parse("1.2300000")->scaled(), 123);
        QCOMPARE(Money::parse("1.5E+3")->scaled(), 150000);
        QCOMPARE(Rate::parse("8e-4")->scaled(), 8000000);
        QCOMPARE(Money::parse("9999999999999999.99")->scaled(), 999999999999999999);
    }

    void refusesText_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<Cause>("cause");
        for (const char* text : {"", "-", ".", "1,000", " 1", "1.2.3", "1O", "--1", "1e", "e5", "1e1000", "NaN"})
            QTest::addRow("'%s'", text) << text << Cause::NotANumber;
        for (const char* text : {"0.001", "1.230001", "1e-9"})
            QTest::addRow("'%s'", text) << text << Cause::TooManyDecimals;
        for (const char* text : {"10000000000000000.00", "1e16", "-1e999"})
            QTest::addRow("'%s'", text) << text << Cause::OutOfRange;
    }

    void refusesText()
    {
        QFETCH(QString, text);
        QFETCH(Cause, cause);
        const auto parsed = Money::parse(text.toStdString());
        QVERIFY(!parsed);
        QCOMPARE(parsed.error(), cause);
    }

    void roundsExtraPlacesWhenAsked()
    {
        QCOMPARE(*Money::parse("2.6749999", ExtraPlaces::Round), "2.67"_cny);
        QCOMPARE(*Money::parse("-2.665", ExtraPlaces::Round), "-2.67"_cny);
        QCOMPARE(*Money::parse("0.9999999999", ExtraPlaces::Round), "1.00"_cny);
        QCOMPARE(*Money::parse("9e-4", ExtraPlaces::Round), "0.00"_cny);
    }

    void printsWithoutRounding()
    {
        QCOMPARE(Money().text(), "0.00");
        QCOMPARE(Money::fromScaled(-5).text(), "-0.05");
        QCOMPARE(Quantity::whole(1200).text(0), "1200");
        QCOMPARE("10.5"_price.text(2), "10.50");
        QCOMPARE("0.60603261"_price.text(2), "0.60603261");
    }

    void roundsHalfAwayFromZero()
    {
        // Exactly 1000.005, which rounding to even would take down.
        QCOMPARE(("182500912.50"_cny * "0.002"_rate / 365).toFen(), "1000.01"_cny);
        QCOMPARE(("182500912.49"_cny * "0.002"_rate / 365).toFen(), "1000.00"_cny);
        QCOMPARE(("-182500912.50"_cny * "0.002"_rate / 365).toFen(), "-1000.01"_cny);
        QCOMPARE(("0.05"_cny / -2).toFen(), "-0.03"_cny);
        QCOMPARE(("-0.05"_cny / -2).toFen(), "0.03"_cny);
    }

    void roundsOnceToTheGivenPlaces()
    {
        QCOMPARE(("123445"_cny / "100000"_qty).rounded<Price>(4), "1.2345"_price);
        QCOMPARE(("123445"_cny / "100000"_qty).rounded<Price>(3), "1.234"_price);
        QCOMPARE(("-999"_qty * "0.1"_rate).rounded<Quantity>(0, Rounding::TowardZero), "-99"_qty);
    }

    void keepsEveryDigitOfLargeProducts()
    {
        QCOMPARE(("800000000000"_cny * "0.002"_rate / 365).toFen(), "4383561.64"_cny);
        // The numerator needs more than 128 bits.
        const Exact wide = "9000000000000.01"_cny * "1234567.12345678"_price * "0.9123456789"_rate;
        QCOMPARE((wide / "7654321.87654321"_price).toFen(), "1324371771540.69"_cny);
    }

    void comparesRatiosBeforeRounding()
    {
        const Money netAssets = "90000000000000"_cny;
        QVERIFY(std::is_eq(("9000000000000.00"_cny / netAssets).compare("0.1"_rate)));
        QVERIFY(std::is_gt(("9000000000000.01"_cny / netAssets).compare("0.1"_rate)));
        QVERIFY(std::is_lt(("8999999999999.99"_cny / netAssets).compare("0.1"_rate)));
        QVERIFY(std::is_lt(("1"_cny / "-3"_cny).compare(0)));
    }

    void throwsRatherThanWrapping()
    {
        const Money most = Money::fromScaled(std::numeric_limits<std::int64_t>::max());
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, most + "0.01"_cny);
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, -most - "0.01"_cny);
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, std::ignore = (most * 2).toFen());
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, std::ignore = (most / 0).toFen());
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, std::ignore = (most / 0).compare(1));
    }
};

TEST_SUITE(DecimalTest)

} // namespace tuoguan::test

#include "decimal_test.moc"
