#include "bank.h"
#include "models/demo/sample_agreement.h"
#include "models/desk/agreements.h"
#include "models/desk/disk.h"
#include "models/desk/funds.h"
#include "models/desk/replay.h"
#include "models/desk/supervision.h"
#include "models/formats/agreement/draft.h"
#include "models/formats/agreement/terms_writer.h"
#include "models/tables/agreement_grids.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace tuoguan::test {

class AgreementsTest : public QObject
{
    Q_OBJECT

    /// Confirms what is drafted, and sets the rest aside.
    static std::vector<DraftTerm> settled(std::vector<DraftTerm> terms)
    {
        for (DraftTerm& term : terms) {
            term.remark = "示例理由";
            if (term.isOpen())
                term.state = term.value.empty() ? DraftTerm::State::SetAside : DraftTerm::State::Confirmed;
        }
        return terms;
    }

    static void settle(
        Bank& bank, std::int64_t id, const std::function<void(DraftTerm&)>& change = [](DraftTerm&) {})
    {
        const desk::AgreementView view = desk::agreementView(bank.officer, id).value();
        std::map<std::size_t, DraftTerm> terms;
        for (const DraftTerm& term : settled(view.terms))
            change(terms.emplace(terms.size(), term).first->second);
        desk::required(desk::reviseDraft(bank.officer, id, view.revision, terms));
    }

    static QString sampleIn(Bank& bank) { return bank.files.write("协议.txt", shown(demo::sampleAgreement())); }

private slots:
    void takesAFundOnOnlyFromApprovedTerms()
    {
        Bank bank;
        const std::int64_t id = desk::readAgreement(bank.officer, sampleIn(bank), "").value();
        QCOMPARE(whyNot(desk::submitDraft(bank.officer, id, 0, {}, "新基金")), Why::TermsStillOpen);
        QCOMPARE(whyNot(desk::reviseDraft(
                     bank.officer, id, 0,
                     {{0, {.key = "custody_fee.rate", .value = "20%", .state = DraftTerm::State::Confirmed}}})),
                 Why::BadInput);
        settle(bank, id,
               [](DraftTerm& term) { term.state = term.item == "3" ? DraftTerm::State::SetAside : term.state; });
        QCOMPARE(whyNot(desk::reviseDraft(bank.supervisor, id, 0, {})), Why::Changed);
        QVERIFY(desk::submitDraft(bank.officer, id, 1, {}, "新基金"));
        QCOMPARE(whyNot(desk::reviseDraft(bank.officer, id, 1, {})), Why::DraftIsClosed);

        const Approval request = desk::agreementView(bank.officer, id)->approval.value();
        Particulars fund{"F3", "示例三号", "agreement", "示例基金公司", {}, request.amendment};
        fund.overrides["bank_rate"] = "0";
        const QString opening = bank.files.write("F3.csv", tuesday.table());
        QCOMPARE(whyNot(desk::takeOn(bank.officer, fund, opening)), Why::AgreementNotApproved);
        QVERIFY(desk::approve(bank.supervisor, request.id));
        Particulars dearer = fund;
        dearer.overrides["management_rate"] = "0.01";
        QCOMPARE(whyNot(desk::takeOn(bank.officer, dearer, opening)), Why::ChangesApprovedTerms);
        QVERIFY(desk::takeOn(bank.officer, fund, opening));

        const Terms terms = desk::termsVersions(bank.officer, "F3")->at(0).terms;
        QVERIFY(terms.management.rate == Rate::parse("0.0045").value() && terms.management.clause == "六(一)");
        QVERIFY(terms.rules->limits.size() == 7 && terms.rules->limit("3") == nullptr);
        QCOMPARE(terms.rules->limit("1")->cure.span.text(), "15td");
        QCOMPARE(desk::agreementOf(bank.officer, "F3", wed)->value().id, id);
        QCOMPARE(whyNot(desk::revoke(bank.supervisor, request.id, "有误")), Why::AgreementInUse);
        QVERIFY(bank.faults().empty());
    }

    void showsWhatAnAmendedAgreementChanges()
    {
        Bank bank;
        QVERIFY(desk::approve(bank.supervisor,
                              desk::requestAmendment(bank.officer, "F1", tue, {{limitKey + "4", ""}}, "暂停").value()));
        const std::int64_t id = desk::readAgreement(bank.officer, sampleIn(bank), "F1").value();
        settle(bank, id, [](DraftTerm& term) {
            term.state = term.isWritten && term.item == "16" ? DraftTerm::State::SetAside : term.state;
        });
        const desk::AgreementView view = desk::agreementView(bank.officer, id).value();
        const QString grid =
            draftGrid(view.text, view.terms, view.before).printed().replace(QRegularExpression(" +"), " ");
        for (const char* line : {R"(三\(二\)\(5\)① Confirmed Changed .*15%.*20%)", R"(三\(二\)\(3\) Confirmed New)",
                                 R"(三\(一\)\(16\) Set aside Removed)", R"(三\(一\)\(3\) Confirmed Not found, stays)"})
            QVERIFY2(grid.contains(QRegularExpression(line)), qPrintable(line + grid));
        QVERIFY(desk::submitDraft(bank.officer, id, 1, wed, "修订"));
        QVERIFY(!desk::agreementOf(bank.officer, "F1", wed)->has_value());
        QVERIFY(desk::approve(bank.supervisor, desk::agreementView(bank.officer, id)->approval->id));

        const Terms terms = desk::termsVersions(bank.officer, "F1")->back().terms;
        QVERIFY(terms.management.rate == Rate::parse("0.0045").value() && terms.bankRate);
        QVERIFY(terms.rules->limit("16") == nullptr && terms.rules->limit("3")->item == "3");
        // The cap on all ABS keeps its id, and the new item 4 takes none that a breach may have.
        QCOMPARE(limits::textOf(*terms.rules->limit("7b")).at("at_most"), "15%");
        QCOMPARE(terms.rules->limit("5a")->item, "4");
        QCOMPARE(desk::agreementView(bank.officer, id)->before, view.before);

        const std::int64_t later = desk::readAgreement(bank.officer, sampleIn(bank), "F1").value();
        settle(bank, later, [](DraftTerm&) {});
        QVERIFY(desk::submitDraft(bank.officer, later, 1, wed + 1, "再次修订"));
        QVERIFY(desk::approve(bank.supervisor, desk::agreementView(bank.officer, later)->approval->id));
        const std::vector<desk::AgreementLine> all = desk::agreements(bank.officer).value();
        for (const desk::AgreementLine& line : all)
            QCOMPARE(line.isReplaced, line.id == id);
    }

    void carriesAttestationsOverAndDoubtsAnotherFundsAgreement()
    {
        Bank bank;
        const auto attest = [](DraftTerm& term) {
            if (term.item == "7" && !term.isWritten)
                term = {DraftTerm::attestation,
                        "已核对“本基金的组合久期应当与剩余封闭期大体相当；”",
                        "7",
                        term.clause,
                        term.passage,
                        DraftTerm::State::Confirmed,
                        true};
        };
        for (const Date from : {tue, wed}) {
            const std::int64_t id = desk::readAgreement(bank.officer, sampleIn(bank), "F1").value();
            const desk::AgreementView view = desk::agreementView(bank.officer, id).value();
            const QString standing = standingOf(view, "示例银行资产托管部", {}).text;
            QVERIFY(standing.contains("Fund: it says 示例长青") && !standing.contains("Custodian"));
            QCOMPARE(std::ranges::count_if(view.terms,
                                           [](const DraftTerm& one) {
                                               return one.value.find("组合久期") != std::string::npos &&
                                                      !one.passage.isEmpty();
                                           }),
                     from == wed ? 1 : 0);
            QCOMPARE(agreement::bansFollowing(view.terms, "20td").begin()->second.value,
                     "cure: 20td\nforbids: share + warrant\n");
            settle(bank, id, attest);
            QVERIFY(desk::submitDraft(bank.officer, id, 1, from, "修订"));
            QVERIFY(desk::approve(bank.supervisor, desk::agreementView(bank.officer, id)->approval->id));
        }
    }

    void findsTheScenariosBreachesByDraftedTerms()
    {
        const QString scenario = referencePath("scenario");
        if (scenario.isEmpty())
            QSKIP("../shared/scenario is absent");
        const Scratch files;
        QVERIFY(QProcess::execute("cp", {"-r", "--no-preserve=mode", scenario, files.filePath("drafted")}) == 0);
        const TermsDraft draft = desk::draftAt(referencePath("agreements/001_6a0cca2875be457f.txt")).value();
        QVERIFY(QDir().mkpath(files.filePath("drafted/terms")));
        files.write("drafted/terms/drafted.toml", shown(agreement::termsFileOf(settled(draft.terms))));
        files.write("drafted/funds.csv",
                    shown(desk::bytesOf(scenario + "/funds.csv").value()).replace("mixed-one-year", "drafted"));
        const auto breachesIn = [&](const QString& folder, const char* name) {
            desk::Desk book = desk::trialBook(files.book(name)).value();
            desk::Progress progress;
            desk::required(desk::replay(book, folder, progress));
            QStringList all;
            for (const desk::BreachLine& one :
                 desk::required(desk::breaches(book, "990001", {2020, 1, 1}, {2026, 1, 1})))
                all << shown(one.item + ' ' + one.group + ' ' + one.firstDay.iso() + ' ' + one.lastDay.iso() + ' ' +
                             one.passiveCureBy.value_or(Date()).iso() + (one.isActive() ? " active" : ""));
            all.sort();
            return all;
        };
        const QStringList expected = breachesIn(scenario, "template");
        QCOMPARE(expected.size(), 4);
        QCOMPARE(breachesIn(files.filePath("drafted"), "own"), expected);
    }
};

TEST_SUITE(AgreementsTest)

} // namespace tuoguan::test

#include "agreements_test.moc"
