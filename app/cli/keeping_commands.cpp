// The commands that check, copy and restore a book.
#include "commands.h"
#include "models/desk/disk.h"
#include "models/desk/people.h"
#include "models/tables/keeping_grids.h"
#include "output.h"

namespace tuoguan::cli {
namespace {

using desk::required;

Exit printProof(const desk::DayProof& proof, bool asJson)
{
    if (asJson) {
        print(QJsonObject{{"proved", proof.holds()},
                          {"fund", json(proof.fund)},
                          {"date", json(proof.day)},
                          {"signer", json(proof.signer)},
                          {"public_key", json(proof.publicKey)},
                          {"chain_head", json(proof.chainHead)},
                          {"net_assets", json(proof.netAssets)},
                          {"signature", proof.isSigned},
                          {"inputs", proof.hasItsInputs},
                          {"books", proof.hasItsBooks},
                          {"same_again", proof.comesOutTheSame}});
    } else {
        print(verdictOn(proof).text + '\n' + proofGrid(proof).printed());
    }
    return proof.holds() ? Clean : Findings;
}

Exit printDone(const Options& options, const QJsonObject& result, const QString& words)
{
    options.json ? print(result) : print(words);
    return Clean;
}

} // namespace

Exit verifyBook(const Options& options)
{
    std::vector<ChainHead> heads;
    for (const std::string& text : options.heads) {
        const std::optional<ChainHead> head = desk::headIn(text);
        heads.push_back(required(
            head ? Checked<ChainHead>(*head)
                 : fail(Problems{
                       {.cause = Cause::NotLike, .column = "--head", .found = text, .expected = "1234:9f3c…"}})));
    }
    desk::Desk book = required(desk::Desk::open(pathOf(options.book)));
    desk::Progress progress;
    const std::vector<desk::Fault> faults = required(desk::verify(book, progress, heads));
    QJsonArray listed;
    QStringList lines;
    for (const desk::Fault& fault : faults) {
        listed.append(QJsonObject{{"kind", json(keyOf(desk::faultKinds, fault.kind))},
                                  {"subject", json(fault.subject)},
                                  {"how", json(keyOf(desk::faultManners, fault.how))},
                                  {"table", json(fault.table)},
                                  {"key", json(fault.key)}});
        lines << describe(fault);
    }
    printDone(
        options,
        {{"intact", faults.empty()}, {"faults", listed}, {"head", json(book.head().value_or(ChainHead()).text())}},
        (lines << verdictOn(faults).text).join('\n'));
    return faults.empty() ? Clean : Findings;
}

Exit proveDay(const Options& options)
{
    desk::Desk book = entered(options);
    const Date day = dateOf(options.date);
    const desk::DayProof proof = required(desk::proveDay(book, options.fund, day));
    if (!options.out.empty())
        required(desk::saveFile(pathOf(options.out), required(desk::evidencePack(book, options.fund, day))));
    return printProof(proof, options.json);
}

Exit checkPack(const Options& options)
{
    return printProof(required(desk::checkPack(pathOf(options.file))), options.json);
}

Exit backUpBook(const Options& options)
{
    desk::Desk book = entered(options, Role::Administrator);
    desk::Progress progress;
    const desk::Backup made = required(desk::backUp(book, progress, pathOf(options.out)));
    printDone(options, {{"file", made.path}, {"head", json(made.head.text())}, {"intact", made.faults == 0}},
              verdictOn(made).text);
    return made.faults == 0 ? Clean : Findings;
}

Exit restoreBook(const Options& options)
{
    const store::Address to(pathOf(options.to));
    desk::Progress progress;
    required(desk::restore(pathOf(options.file), to, progress,
                           options.despiteFaults ? desk::OnFaults::Restore : desk::OnFaults::Refuse));
    return printDone(options, {{"book", to.text()}}, Text::tr("Saved to %1").arg(to.text()));
}

Exit moveBook(const Options& options)
{
    desk::Desk book = entered(options, Role::Administrator);
    const store::Address to(pathOf(options.to));
    desk::Progress progress;
    const qint64 rows = required(desk::moveBook(book, to, progress));
    return printDone(options, {{"book", to.text()}, {"rows", rows}},
                     Text::tr("Rows copied and found equal: %1.").arg(rows));
}

Exit admitAccount(const Options& options)
{
    desk::Desk book = entered(options, Role::Administrator);
    required(desk::admitAccount(book, {options.account, options.manager, !options.disable}));
    return printDone(
        options, {{"account", json(options.account)}, {"manager", json(options.manager)}, {"active", !options.disable}},
        accountsGrid(required(desk::serverAccounts(book))).printed());
}

} // namespace tuoguan::cli
