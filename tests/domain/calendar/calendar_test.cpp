#include "../fixtures.h"

namespace tuoguan::test {

class CalendarTest : public QObject
{
    Q_OBJECT

private slots:
    void readsAndPrintsDates()
    {
        QCOMPARE(Date::fromIso("2024-02-29"), Date::fromSerial(19782));
        QCOMPARE(Date(2025, 3, 4).iso(), "2025-03-04");
        QCOMPARE(Date(2025, 3, 4).compact(), "20250304");
        for (const char* text : {"2025-02-29", "2100-02-29", "2025-13-01", "2025-04-00", "2025-3-4", "2025-+3-04", ""})
            QVERIFY2(!Date::fromIso(text), text);
    }

    void countsLeapYears()
    {
        QCOMPARE("2024-12-31"_date.dayOfYear(), 366);
        QCOMPARE("2000-01-01"_date.daysInYear(), 366);
        QCOMPARE("2100-01-01"_date.daysInYear(), 365);
    }

    void addsMonthsUpToTheMonthsEnd()
    {
        QCOMPARE("2023-08-31"_date.plusMonths(6), "2024-02-29"_date);
        QCOMPARE("2024-02-29"_date.plusMonths(12), "2025-02-28"_date);
        QCOMPARE("2025-01-31"_date.plusMonths(-2), "2024-11-30"_date);
    }

    void countsWorkingDaysOverAHoliday()
    {
        QCOMPARE(m_calendar.addDays("2025-09-30"_date, 3).value(), "2025-10-13"_date);
        QCOMPARE(m_calendar.addDays("2025-09-30"_date, 3, DayCount::Statutory).value(), "2025-10-11"_date);
        QCOMPARE(m_calendar.addDays("2025-10-09"_date, -1).value(), "2025-09-30"_date);
        QCOMPARE(m_calendar.addDays("2025-10-04"_date, 1).value(), "2025-10-09"_date);
    }

    void valuesOnHalfYearEndsThatAreSundays()
    {
        QCOMPARE(m_calendar.nextValuationDay("2024-06-28"_date).value(), "2024-06-30"_date);
        QCOMPARE(m_calendar.previousValuationDay("2024-01-02"_date).value(), "2023-12-31"_date);
        QCOMPARE(m_calendar.nextValuationDay("2024-03-29"_date).value(), "2024-04-01"_date);
        QVERIFY(!m_calendar.isValuationDay("2025-10-11"_date).value());
    }

    void refusesYearsThatItWasNotGiven()
    {
        QCOMPARE(problemsOf(m_calendar.counts("2026-01-05"_date)), problem(Cause::YearNotCovered, "2026"));
        QCOMPARE(problemsOf(m_calendar.addDays("2025-12-30"_date, 2)), problem(Cause::YearNotCovered, "2026"));
        QCOMPARE(problemsOf(m_calendar.previousValuationDay("2023-01-02"_date)),
                 problem(Cause::YearNotCovered, "2022"));
    }

private:
    Calendar m_calendar = sampleCalendar();
};

TEST_SUITE(CalendarTest)

} // namespace tuoguan::test

#include "calendar_test.moc"
