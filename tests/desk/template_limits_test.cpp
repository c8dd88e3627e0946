#include "holdings.h"
#include "support/literals.h"
#include "support/small_fund.h"
#include "support/suites.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

#include <set>

namespace tuoguan::test {
namespace {

using limits::State;

struct Agreement
{
    const char* templateName;
    const char* filePrefix;
    const char* listStarts; // Words before and after its main list of limits.
    const char* listEnds;
    int items;
};

const std::map<QChar, Agreement> agreements{{u'W', {"bond-two-windows", "000", "\n3.1.2", "\n3.1.3", 14}},
                                            {u'X', {"mixed-one-year", "001", "遵循以下限制", "除上述(2)", 18}},
                                            {u'A', {"bond-annual", "002", "遵循以下限制", "除上述第", 18}},
                                            {u'H', {"bond-half-year", "003", "遵循以下投资限制", "除第（2）", 16}},
                                            {u'M', {"money-market", "004", "遵循以下限制", "对上述比例限制另有", 14}}};

struct Case
{
    /// Each is its template's letter, its id, and its cure unless that is ten trading days.
    const char* limits;
    /// With {at the bound|just past it}. OPEN is an open period around the day.
    const char* recipe;
};

// Every figure here is from the agreement. Net and total assets are 10,000.
// clang-format off
constexpr auto cases = std::to_array<Case>({
    {"W1 A1 H1", "hold corporate_bond {8000|7999.99}; hold abs 500 id=B.IB; hold ncd 500 id=N.IB"},
    {"W3 A2:none H2a:none X2:none", "OPEN; hold cash {200|199.99}; hold government_bond 300 due=2026-03-03; hold government_bond 900 id=L.IB due=2026-03-04"},
    {"H2a:none X2:none", "OPEN; hold cash 600; hold treasury_future 0 margin={100|100.01}"},
    {"H2b:none", "hold cash {200|199.99}; hold treasury_future 0 margin=100"},
    {"W4 X4 A4 H5", "hold stock 400 id=S.SH; hold stock 100 id=S.HK; hold corporate_bond {500|500.01}; hold policy_bank_bond 5000 id=G.IB party=G"},
    {"W5 X5a A5a H6", "fact S.IB issue_size 1000; hold corporate_bond 1 qty=60; other corporate_bond 1 qty={40|41}"},
    {"X5b A5b H13a", "OPEN; fact P tradable_shares 1000; hold stock 1 id=S.SH qty=100; other stock 1 id=S.HK qty={50|51}"},
    {"X5c A5c H13b", "fact P tradable_shares 1000; hold stock 1 id=S.SH qty=100; other stock 1 id=S.SH qty={200|201}"},
    {"W6 X7a A8 H8a", "fact B.IB originator P; hold abs 500; hold abs {500|500.01} id=B.IB party=Q"},
    {"W7 X7b A9 H8b M6a", "hold abs 1000; hold abs {1000|1000.01} id=B.IB party=Q"},
    {"W8 X7c A10 H8c M6b", "fact S.IB issue_size 1000; hold abs 1 qty={100|101}; other abs 1 qty=500"},
    {"W9 X7d A11 H9a", "fact P abs_issued 1000; hold abs 1 qty=60; other abs 1 id=B.IB qty={40|41}"},
    {"W10:3m_after_downgrade A12:3m_after_downgrade", "hold abs 1 rating={BBB|BBB-}"},
    {"H9b:3m_after_downgrade", "hold abs 1 rating={AA-|A+}"},
    {"Mabs-rating:3m_after_downgrade", "fact S.IB rating AAA one; fact S.IB rating {AAA|AA+} another; hold abs 1"},
    {"W11a A13a H7a", "hold repo {4000|4000.01}; hold repo 1000 id=R.SH; hold reverse_repo 1000"},
    {"W11b X14a A13b H7b M9a", "hold repo 1 due={2026-03-03|2026-03-04}"},
    {"W11c X14b A13c H7c M9b", "hold reverse_repo 1 rolled={0|1}"},
    {"W12 A15 H10", "hold corporate_bond {20000|20000.01}; hold repo 10000"},
    {"W12 A15 H10 X13 M10", "OPEN; hold corporate_bond 13000; hold cash {1000|1000.01}"},
    {"W13a A14a H11a", "hold sme_private_bond {1000|1000.01}; hold sme_private_bond 1000 id=B.IB"},
    {"W13b", "period restricted_open 2025-06-03 2025-06-04; period free_open 2025-09-01 2025-09-05; hold sme_private_bond 1 due={2025-08-31|2025-09-01}"},
    {"A14b H11b", "period open 2025-09-01 2025-09-05; hold sme_private_bond 1 due={2025-08-31|2025-09-01}"},
    {"W2:10td_after_tradable Hshares:10td_after_tradable Ashares:6m_after_tradable", "hold {convertible_bond|stock} 0.01"},
    {"A3", "hold cash 5000; hold deposit {5000|5000.01}"},
    {"A3", "OPEN; hold cash 5000; hold deposit {4500|4500.01}"},
    {"A6 H3", "hold warrant {300|300.01}"},
    {"A7 H4", "fact S.IB issue_size 1000; hold warrant 1 qty=60; other warrant 1 qty={40|41}"},
    {"X16:no_new_purchases A16:no_new_purchases H14:no_new_purchases", "OPEN; fact S.SH suspended 1; hold stock 500 id=S.SH; hold abs 500; hold deposit {500|500.01} due=2025-03-17; hold reverse_repo 900 due=2025-03-14"},
    {"M12:no_new_purchases", "hold reverse_repo {1000|1000.01} due=2025-03-17"},

    {"X1a", "hold stock 500; hold exchangeable_bond {500|499.99} id=B.SH"},
    {"X1a", "fact F.SH fund_type equity; fact G.SH fund_type other; hold depositary_receipt 2000; hold fund {1000|1000.01} id=F.SH; hold fund 500 id=G.SH"},
    {"X1b", "hold stock 1000 id=S.SH; hold stock {1000|1000.01} id=S.HK"},
    {"X1c", "hold ncd {2000|2000.01}"},
    {"X3", "fact S.IB fund_net_assets 5000; hold fund 600; other fund {400|400.01}"},
    {"X6a", "hold fund {1000|1000.01}"},
    {"X6b:none", "fact S.IB inception {2024-03-03|2024-03-04}; fact S.IB fund_net_assets 100000000; buy fund 1"},
    {"X6b:none", "fact S.IB inception 2020-01-01; fact S.IB fund_net_assets {100000000|99999999.99}; buy fund 1"},
    {"X6c:none", "fact S.IB etf {1|0}; hold fund 1 manager=别家; hold fund 1 id=O.SH manager=示例基金公司"},
    {"X6d", "fact S.IB fund_type {other|fund_of_funds}; hold fund 1"},
    {"X6e", "fact S.IB fund_type {equity|structured}; hold fund 1"},
    {"X8a", "hold share_bid {10000|10000.01}"},
    {"X8b", "fact S.IB issue_size 700; hold share_bid 1 qty={700|701}"},
    {"X10a H12a", "hold treasury_future 0 notional={1500|1500.01}; hold treasury_future 0 short notional=900"},
    {"X10b H12b", "hold government_bond 5000; hold treasury_future 0 short notional={1500|1500.01}"},
    {"X10c H12d", "buy treasury_future 0 notional={3000|3000.01}; buy treasury_future 0 closes notional=900"},
    {"X10d", "hold index_future 0 notional={1000|1000.01}"},
    {"X10e", "hold stock 2000; hold index_future 0 short notional={400|400.01}"},
    {"X10f", "buy index_future 0 short notional={2000|2000.01}"},
    {"X10g", "hold index_future 0 notional=500; hold corporate_bond {9000|9000.01}; hold government_bond 400 id=G.IB due=2025-12-01"},
    {"X10i", "hold stock 2500; hold index_future 0 notional={600|600.01}; hold index_future 0 short notional=100"},
    {"X10i", "hold stock 1200; hold index_future 0 short notional={200|200.01}"},
    {"H12c", "hold corporate_bond 8500; hold government_bond 900 id=G.IB due=2025-12-01; hold treasury_future 0 short notional={500|500.01}"},
    {"X11a", "hold option 0 premium=400; hold option 0 short premium={600|600.01}"},
    {"X11b", "hold stock 1 id=S.SH qty={100|99}; hold option 0 short call on=S.SH delivers=100 notional=500"},
    {"X11b", "hold cash {500|499.99}; hold option 0 short notional=500"},
    {"X11c", "hold option 0 notional={2000|2000.01}"},
    {"X12a:none", "hold credit_derivative 0 short={0|1}"},
    {"X12a:none", "hold credit_derivative 0 contractual={0|1}"},
    {"X12b:none", "hold corporate_bond 990 qty=10; hold credit_derivative 0 id=C on=S.IB notional={1000|1000.01}"},
    {"X12c:3m", "hold credit_derivative 0 notional={1000|1000.01}; hold credit_derivative 0 party=Q notional=1000"},
    {"X15", "hold margin_loan 100; hold stock 3000 id=S.SH; hold abs {6500|6500.01}"},

    {"M1a:none", "hold cash 5000; hold ncd {5000|5000.01} due=2025-10-29; hold repo 900 due=2025-03-04"},
    {"M1a:none", "fact S.IB next_reset {2025-07-01|2025-07-02}; hold policy_bank_bond 5000 due=2026-03-01"},
    {"M1b:none", "fact S.IB next_reset 2025-04-01; hold policy_bank_bond 5000 due={2025-10-29|2025-10-30}"},
    {"M2", "hold cash 300; hold policy_bank_bond 300 due=2025-12-01; hold reverse_repo {400|399.99} due=2025-03-10; hold ncd 900 id=N.IB due=2025-03-11"},
    {"M3a", "fact F top10 0.2001; hold ncd 1 due={2025-06-01|2025-06-02}"},
    {"M3a", "fact F top10 {0.5|0.5001}; hold ncd 1 due=2025-05-03"},
    {"M3a", "fact F top10 0.6; hold ncd 1 due={2025-05-02|2025-05-03}"},
    {"M3b", "fact F top10 0.3; hold ncd 1 due={2025-08-30|2025-08-31}"},
    {"M3b", "fact F top10 0.6; hold ncd 1 due={2025-07-01|2025-07-02}"},
    {"M3c", "fact F top10 0.3; hold cash {2000|1999.99}"},
    {"M3c", "fact F top10 0.6; hold cash {3000|2999.99}"},
    {"M4", "hold corporate_bond 600; hold abs {400|400.01} id=B.IB; hold central_bank_bill 5000 id=G.IB party=G"},
    {"M5a Hfixed-deposits:10wd", "hold deposit {3000|3000.01}; hold deposit 900 withdrawable"},
    {"M5b Hone-bank:10wd", "fact P custody_licence 1; hold deposit 1500; hold ncd {500|500.01}"},
    {"M5c Hunlicensed-bank:10wd", "fact P custody_licence 0; fact Q custody_licence 1; hold deposit 300; hold ncd {200|200.01}; hold deposit 900 party=Q"},
    {"M7:none", "hold cash 100; hold government_bond {400|399.99}; hold reverse_repo 900 due=2025-03-04"},
    {"M8", "hold repo 1000; hold repo {1000|1000.01} id=R.SH"},
    {"M13a", "fact P issuer_rating AA+; fact Q issuer_rating AAA; hold deposit 500; hold corporate_bond {500|500.01}; hold ncd 900 id=N.IB party=Q"},
    {"M13b", "fact P issuer_rating AA+; hold ncd 100; hold abs {100|100.01} id=B.IB"},
    {"M13c:none", "fact P issuer_rating {AA+|AA}; hold deposit 1"},
    {"M13c:none", "fact P issuer_rating AA; consent low_rated_bank {P|Q}; buy ncd 1"},
    {"M14", "fact P net_assets 9000; hold deposit 400; other ncd 300; other financial_bond {200|200.01} id=B.IB"},
    {"Mshares:none", "hold {ncd|stock} 0.01"},
    {"Mconvertibles:none", "hold {corporate_bond|exchangeable_bond} 0.01"},
    {"Mfloaters:none", "fact S.IB deposit_rate_floater {0|1}; hold policy_bank_bond 1"},
    {"Mratings:none", "hold corporate_bond 1 rating={AA+|AA}"},
    {"Mratings:none", "fact P issuer_rating AAA; hold enterprise_bond 1 rating={AAA|AA+}"},
    {"Mscope:none", "hold corporate_bond 1 due={2026-04-04|2026-04-05}"},

    {"Wscope:none Ascope:none Hscope:none", "hold {ncd|index_future} 0"},
    {"Xscope:none", "fact S.IB fund_type {other|money}; hold fund 1"},
    {"Wfunds:none Hfunds:none", "hold {abs|fund} 0.01"},
    {"Xpool:none Apool:none Hpool:none", "list pool S.IB; buy corporate_bond 1 id={S.IB|T.IB}"},
    {"Wcounterparty:none Xcounterparty:none Hcounterparty:none", "list counterparties C; buy corporate_bond 1 with={C|D}; buy stock 1 id=S.SH"},
    {"Wsettlement:none Xsettlement:none Hsettlement:none", "list counterparties C 券款对付/见款付券; hold repo 1 with=C method={券款对付|见券付款}"},
    {"Wrelated:none Xrelated:none Hrelated:none", "list related_parties P; consent related_party {S.IB|T.IB}; buy corporate_bond 1"},
    {"Wrestricted:none Xrestricted:none", "fact S.IB tradable_from 2025-09-01; consent {restricted_security|related_party} S.IB; buy stock 1"},
    {"Wbank:none Xbank:none Hbank:none", "list deposit_banks P; hold deposit 1 party={P|Q}"},
});
// clang-format on

QString recipeAt(QString recipe, bool isPast)
{
    return recipe.replace("OPEN", "period restricted_open 2025-03-03 2025-03-03")
        .replace(QRegularExpression(R"(\{([^|]*)\|([^}]*)\})"), isPast ? "\\2" : "\\1");
}

std::shared_ptr<const limits::Rulebook> rulesOf(const Agreement& agreement)
{
    return termsOf(agreement.templateName, {})->rules;
}

std::set<std::string> itemsIn(const limits::Rulebook& rules)
{
    std::set<std::string> items;
    for (const limits::Limit& limit : rules.limits)
        items.insert(limit.item);
    for (const limits::Attestation& duty : rules.attestations)
        items.insert(duty.item);
    return items;
}

} // namespace

class TemplateLimitsTest : public QObject
{
    Q_OBJECT

private slots:
    void holdsAtItsBoundAndFailsJustPastIt_data()
    {
        QTest::addColumn<QString>("limit");
        QTest::addColumn<QString>("recipe");
        for (const Case& one : cases) {
            for (const QString& limit : QString(one.limits).split(' '))
                QTest::addRow("%s, case %d", qPrintable(limit), static_cast<int>(&one - cases.data()))
                    << limit << one.recipe;
        }
    }

    void holdsAtItsBoundAndFailsJustPastIt()
    {
        QFETCH(QString, limit);
        QFETCH(QString, recipe);
        const Agreement& agreement = agreements.at(limit[0]);
        const std::string id = limit.mid(1).section(':', 0, 0).toStdString();
        const State atBound = Holdings(agreement.templateName, recipeAt(recipe, false)).test(id).state;
        QVERIFY2(atBound == State::Holds || atBound == State::Warning,
                 std::string(keyOf(limits::states, atBound)).c_str());
        QCOMPARE(Holdings(agreement.templateName, recipeAt(recipe, true)).test(id).state, State::Breached);
        const QString cure = limit.contains(':') ? limit.section(':', 1).replace("_after_", " after ") : "10td";
        QCOMPARE(QString::fromStdString(limits::textOf(*rulesOf(agreement)->limit(id))["cure"]), cure);
    }

    void hasACaseAndALineOfTheManualForEveryLimit()
    {
        QStringList tested;
        for (const Case& one : cases)
            tested << QString(one.limits).remove(QRegularExpression(":\\w+")).split(' ');
        QFile page(PROJECT_FOLDER "/docs/clauses.md");
        QVERIFY(page.open(QIODevice::ReadOnly));
        const QString manual = page.readAll();
        for (const auto& [letter, agreement] : agreements) {
            const QString section = manual.section(QString("## ") + agreement.templateName, 1).section("\n## ", 0, 0);
            for (const limits::Limit& limit : rulesOf(agreement)->limits) {
                const QString id = QString::fromStdString(limit.id);
                QVERIFY2(tested.contains(letter + id), qPrintable(letter + id));
                QVERIFY2(section.contains("| " + QString::fromStdString(limit.clause) + " | " + id + " |"),
                         qPrintable(letter + id));
                QCOMPARE(limits::packed(limits::unpackedLimit(limits::packed(limit)).value()), limits::packed(limit));
            }
        }
    }

    void leavesNoNumberedItemOut()
    {
        for (const auto& [letter, agreement] : agreements) {
            const std::set<std::string> items = itemsIn(*rulesOf(agreement));
            for (int item = 1; item <= agreement.items; ++item)
                QVERIFY2(items.contains(std::to_string(item)), qPrintable(letter + QString::number(item)));
        }
    }

    void countsTheItemsAsTheAgreementsDo()
    {
        const QDir folder(referencePath("agreements"));
        if (referencePath("agreements").isEmpty())
            QSKIP("../shared/agreements is absent");
        for (const auto& [letter, agreement] : agreements) {
            QFile file(folder.filePath(folder.entryList({QString(agreement.filePrefix) + '*'}).value(0)));
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QString list =
                QString(file.readAll()).section(agreement.listStarts, 1).section(agreement.listEnds, 0, 0);
            int last = 0;
            while (list.contains(QRegularExpression(QString("[(（]%1[)）]").arg(last + 1))))
                ++last;
            QCOMPARE(last, agreement.items);
        }
    }

    void isExemptAroundOpenPeriods_data()
    {
        QTest::addColumn<QString>("templateName");
        QTest::addColumn<QString>("period");
        QTest::addColumn<Date>("first");
        QTest::addColumn<Date>("last");

        const auto row = [](const char* name, const char* period, Date first, Date last) {
            QTest::addRow("%s %s", name, period) << name << period << first << last;
        };
        // The exchanges were shut from 9 to 18 February 2024.
        row("bond-two-windows", "restricted_open 2024-01-29 2024-01-31", "2024-01-15"_date, "2024-02-22"_date);
        row("bond-two-windows", "free_open 2024-05-13 2024-05-17", "2024-04-13"_date, "2024-06-17"_date);
        row("bond-annual", "open 2024-05-13 2024-05-17", "2024-02-13"_date, "2024-08-17"_date);
        row("bond-half-year", "open 2024-01-29 2024-01-31", "2024-01-15"_date, "2024-02-22"_date);
    }

    void isExemptAroundOpenPeriods()
    {
        QFETCH(QString, templateName);
        QFETCH(QString, period);
        QFETCH(Date, first);
        QFETCH(Date, last);
        const auto on = [&](Date day) {
            return Holdings(templateName.toStdString(), "period " + period, day).test("1").state;
        };
        QCOMPARE(on(first - 1), State::Breached);
        QCOMPARE(on(first), State::NotInForce);
        QCOMPARE(on(last), State::NotInForce);
        QCOMPARE(on(last + 1), State::Breached);
    }

    void allowsABuildUpForRatiosAlone()
    {
        for (const auto& [name, limit, effective] : {std::tuple("bond-two-windows", "4", "2024-09-03"_date),
                                                     std::tuple("money-market", "4", "2024-12-03"_date)}) {
            Holdings held(name, "hold corporate_bond 2000; hold fund 1 id=F.SH");
            held.terms.effectiveDate = effective;
            QCOMPARE(held.test(limit).state, State::Breached);
            held.terms.effectiveDate = effective + 1;
            QCOMPARE(held.test(limit).lapse, limits::Lapse::BuildUp);
            QCOMPARE(held.test(held.terms.rules->isPeriodic ? "funds" : "scope").state, State::Breached);
        }
    }

    void namesWhatItLacks_data()
    {
        QTest::addColumn<QString>("limit");
        QTest::addColumn<QString>("recipe");
        QTest::addColumn<QString>("found");

        const auto row = [](const char* limit, const char* recipe, const char* found) {
            QTest::addRow("%s: %s", limit, recipe) << limit << recipe << found;
        };
        row("W10", "hold abs 1", "unevaluated rating S.IB");
        row("W10", "hold abs 1 rating=A-1", "unevaluated rating S.IB");
        row("W5", "hold corporate_bond 1", "unevaluated issue_size S.IB");
        row("W4", "hold stock 600 id=S.SH; hold corporate_bond 600 party=", "unevaluated issuer S.IB");
        row("W4", "hold stock 300 id=S.SH; hold corporate_bond 300 party=", "holds");
        row("W4", "hold corporate_bond 1001 party=", "breached");
        row("X10d", "hold derivative 5", "unevaluated kind S.IB");
        row("X2", "hold cash 9000; hold index_future 0", "unevaluated figure S.IB");
        row("M3a", "hold ncd 1 due=2025-05-20", "unevaluated top10 F");
        row("M3a", "hold ncd 1 due=2025-04-01", "holds");
        row("M1a", "hold ncd 1", "unevaluated maturity S.IB");
        row("M5c", "hold deposit 600", "unevaluated custody_licence P");
        row("Xcounterparty", "buy corporate_bond 1 with=C", "unevaluated counterparty_list 2025-03-03");
        row("Xcounterparty", "list counterparties C; buy corporate_bond 1", "unevaluated counterparty S.IB");
        row("M5b", "hold deposit 2500", "breached");
        row("M5b", "fact P custody_licence 0; hold deposit 2500", "holds");
        row("Xpool", "buy stock 1", "not_in_force");
        row("W4", "hold stock 900", "warning");
    }

    void namesWhatItLacks()
    {
        QFETCH(QString, limit);
        QFETCH(QString, recipe);
        const limits::Reading reading =
            Holdings(agreements.at(limit[0]).templateName, recipe).test(limit.mid(1).toStdString());
        std::string found(keyOf(limits::states, reading.state));
        for (const limits::Gap& gap : reading.gaps)
            found += ' ' + gap.attribute + ' ' + gap.subject;
        QTEST(QString::fromStdString(found), "found");
    }
};

TEST_SUITE(TemplateLimitsTest)

} // namespace tuoguan::test

#include "template_limits_test.moc"
