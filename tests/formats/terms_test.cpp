#include "helpers.h"

namespace tuoguan::test {

class ShippedTermsTest : public QObject
{
    Q_OBJECT

private slots:
    void templatesStateTheirAgreementsRates()
    {
        QStringList lines;
        for (const Terms& terms : termsTemplates()) {
            std::string line = terms.templateName;
            for (const std::optional<Rate>& rate : {terms.management.rate, terms.custody.rate})
                line.append(" ").append(rate ? rate->text(0) : "none");
            for (const auto& [letter, rate] : terms.salesRates)
                line.append(" ").append(letter).append("=").append(rate.text(0));
            lines << QString::fromStdString(line);
        }
        QCOMPARE(lines,
                 QStringList({"bond-annual 0.007 0.002 A=0 C=0.003", "bond-half-year none none A=0",
                              "bond-two-windows 0.003 0.001 A=0 C=0.0035", "mixed-one-year 0.008 0.002 A=0 C=0.004",
                              "money-market 0.0033 0.001 A=0.0025 B=0.0001"}));
    }

    void templatesKeepWhatIsParticularToEach()
    {
        const Terms mixed = termsOf("mixed-one-year", {}).value();
        QCOMPARE(mixed.management.excludes, FeeExclusion::OwnManagedFunds);
        QCOMPARE(mixed.custody.excludes, FeeExclusion::OwnCustodiedFunds);
        const Terms annual = termsOf("bond-annual", {}).value();
        QCOMPARE(annual.review.errorDecimals, 3);
        QVERIFY(!annual.navDecimals);
        const Terms money = termsOf("money-market", {}).value();
        QCOMPARE(money.basis, ValuationBasis::AmortisedCost);
        QVERIFY(!money.review.reportFrom);
        QCOMPARE(money.review.announceFrom, "0.005"_rate);
    }

    void aFundFillsInWhatItsTemplateLeavesOpen()
    {
        QCOMPARE(missingTerms(termsOf("bond-half-year", {}).value()).size(), 3U);
        const TermOverrides overrides{{"management_rate", "0.004"}, {"custody_rate", "0.001"},
                                      {"bank_rate", "0"},           {"sales_rate_E", "0.002"},
                                      {"nav_decimals", "3"},        {"class_split", "units"}};
        const Terms terms = termsOf("bond-half-year", overrides).value();
        QCOMPARE(missingTerms(terms), Problems());
        QCOMPARE(terms.management.rate, "0.004"_rate);
        QCOMPARE(terms.salesRates.at("E"), "0.002"_rate);
        QCOMPARE(terms.navDecimals, 3);
        QCOMPARE(terms.classSplit, ClassSplit::ByUnits);
        QVERIFY(!termsOf("bond-half-year", {}).value().management.rate);
    }

    void namesEveryBadOverride()
    {
        const TermOverrides overrides{
            {"bank_rate", "0.35"}, {"class_split", "evenly"}, {"colour", "0.01"}, {"nav_decimals", "9"}};
        QCOMPARE(faultsOf(termsOf("bond-annual", overrides)),
                 Problems({faultAt(0, "bank_rate", Cause::BadTerms, "0.35"),
                           faultAt(0, "class_split", Cause::BadTerms, "evenly"),
                           faultAt(0, "colour", Cause::UnknownTerm, "0.01"),
                           faultAt(0, "nav_decimals", Cause::BadTerms, "9")}));
        QCOMPARE(faultsOf(termsOf("gold", {})).at(0).cause, Cause::UnknownTemplate);
    }

    void calendarHasEachYearsTradingAndWorkingDays()
    {
        QStringList years;
        for (const auto& [number, year] : shippedCalendar().years()) {
            years << QString("%1 %2 %3").arg(number).arg(year.trading.count()).arg(year.statutory.count()) +
                         (year.provisional ? " provisional" : "");
        }
        QCOMPARE(years, QStringList({"2015 244 249", "2016 244 250", "2017 244 249", "2018 243 250", "2019 244 250",
                                     "2020 243 249", "2021 243 250", "2022 242 249", "2023 242 249", "2024 242 251",
                                     "2025 243 248", "2026 242 248", "2027 243 248 provisional"}));
    }

    void calendarTellsWorkingDaysFromTradingDays()
    {
        // The exchanges shut on the eve of the 2024 Spring Festival, a working day, and on the Sunday worked in lieu.
        const Calendar& calendar = shippedCalendar();
        QCOMPARE(calendar.addDays("2024-02-08"_date, 1).value(), "2024-02-19"_date);
        QCOMPARE(calendar.addDays("2024-02-08"_date, 1, DayCount::Statutory).value(), "2024-02-09"_date);
        QCOMPARE(calendar.addDays("2024-02-08"_date, 2, DayCount::Statutory).value(), "2024-02-18"_date);
    }

    void calendarAgreesWithTheReferenceDayByDay()
    {
        if (!QFile::exists(sharedFolder + "rules/calendar.csv"))
            QSKIP("../shared/rules is absent");
        int days = 0;
        for (const char* name : {"rules/calendar.csv", "rules/calendar-2027-provisional.csv"}) {
            const QStringList lines = QString::fromStdString(bytesAt(sharedFolder + name)).simplified().split(' ');
            for (const QString& line : lines.mid(1)) {
                const Date day = Date::fromIso(line.left(10).toStdString()).value();
                const auto flag = [&](DayCount count) { return shippedCalendar().counts(day, count).value() ? 1 : 0; };
                QCOMPARE(line.left(10) + QString(",%1,%2").arg(flag(DayCount::Trading)).arg(flag(DayCount::Statutory)),
                         line);
                ++days;
            }
        }
        QCOMPARE(days, 13 * 365 + 3);
    }
};

TEST_SUITE(ShippedTermsTest)

} // namespace tuoguan::test

#include "terms_test.moc"
