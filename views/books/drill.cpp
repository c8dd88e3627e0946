#include "views/books/drill.h"

#include "models/desk/disk.h"
#include "models/desk/funds.h"
#include "models/desk/holders.h"
#include "models/desk/people.h"
#include "models/tables/book_grids.h"
#include "models/tables/filing_grids.h"
#include "models/tables/instruction_grids.h"
#include "models/tables/limit_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/limit_sentences.h"
#include "models/tables/wording/standing.h"
#include "views/registers/holders_dialog.h"
#include "views/widgets/grid_view.h"

#include <QDialog>
#include <QFileInfo>
#include <QTimer>

namespace tuoguan {
namespace {

void saveOriginal(QWidget* parent, const desk::Provenance& provenance)
{
    const QFileInfo name(shown(provenance.file->name));
    if (const QString path = chooseNewFile(parent, name.completeBaseName(), name.suffix()); !path.isEmpty())
        succeeded(parent, desk::saveFile(path, provenance.bytes));
}

void saveWithHolders(Session& session, QWidget* parent, desk::Provenance provenance)
{
    if (!session.desk.may(desk::Right::SeeHolders))
        return tell(parent, desk::Refusal{desk::Why::NamesHolders});
    const std::string reason = askWhyUnmask(parent).toStdString();
    if (reason.empty())
        return;
    if (desk::Result<NamedBytes> original = desk::originalWithHolders(session.desk, provenance.file->id, reason);
        succeeded(parent, original)) {
        provenance.bytes = std::move(original->bytes);
        saveOriginal(parent, provenance);
    }
}

void showFile(QWidget* parent, const desk::Provenance& provenance, int row)
{
    const StoredFile& file = *provenance.file;
    QDialog dialog(parent);
    dialog.setObjectName("source");
    dialog.setWindowTitle(row > 0 ? Text::tr("%1: %2").arg(shown(file.name), Text::tr("row %1").arg(row))
                                  : shown(file.name));
    dialog.resize(1100, 560);
    auto* grid = new GridView("sheet", shown(file.name));
    grid->setGrid(sheetGrid(provenance.sheet, row));
    const auto save = [&] { saveOriginal(&dialog, provenance); };
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(
        across({plainLabel(Text::tr("%1, imported by %2 at %3")
                               .arg(shown(file.name), shown(desk::nameIn(provenance.people, file.imported.by)),
                                    shown(file.imported.at))),
                nullptr, button("saveOriginal", Text::tr("Save the original…"), save)}));
    layout->addWidget(grid);
    if (row > 0)
        QTimer::singleShot(0, grid, [&] { grid->selectLine(static_cast<std::size_t>(row - 1)); });
    grid->setFocus();
    dialog.exec();
}

/// Each limit that an amendment touches, as it stood the day before and as it would stand.
Grid changesOf(Session& session, const Approval& amendment)
{
    std::shared_ptr<const limits::Rulebook> rules;
    for (const desk::TermsVersion& version :
         desk::termsVersions(session.desk, amendment.fund).value_or(std::vector<desk::TermsVersion>())) {
        if (!rules || version.from < amendment.day ||
            (version.from == amendment.day && amendment.state == ApprovalState::Pending))
            rules = version.terms.rules;
    }
    Grid grid{{Text::tr("Version"), Text::tr("Clause"), Text::tr("Limit")}};
    for (const auto& [key, value] : amendment.amendment) {
        if (!rules || !key.starts_with(limitKey))
            continue;
        if (const limits::Limit* before = rules->limit(key.substr(limitKey.size())))
            grid.add({Text::tr("Before the change"), before->clause, sentenceOf(*before)});
        grid.add({Text::tr("After the change"), limits::unpackedLimit(value).value_or(limits::Limit()).clause,
                  termValue(key, value)})
            .isStrong = true;
    }
    return grid;
}

/// What a request holds that one line cannot show: its records, its clauses or its terms file, and its papers.
Grid contentsOf(Session& session, const Approval& approval)
{
    if (const auto file = approval.amendment.find(ownTermsKey); file != approval.amendment.end())
        return readTerms(file->second, {})
            .map([](const Terms& terms) { return rulesGrid(*terms.rules); })
            .value_or(Grid());
    if (approval.kind == ApprovalKind::Amendment)
        return changesOf(session, approval);
    if (approval.kind == ApprovalKind::Filing)
        return filingsGrid(approval.filings);
    if (approval.kind == ApprovalKind::Payment)
        return elementsGrid({approval.payment});
    if (approval.kind != ApprovalKind::Attestation)
        return recordsGrid(approval.records);
    limits::Rulebook attested;
    for (const desk::AttestationLine& line :
         desk::limitsOf(session.desk, approval.fund, approval.day).value_or(desk::LimitsView()).attestations) {
        if (std::ranges::count(approval.attested, line.duty.id) > 0)
            attested.attestations.push_back(line.duty);
    }
    return rulesGrid(attested);
}

void showApproval(Session& session, QWidget* parent, const Approval& approval, const desk::People& people)
{
    const QString history = nameOf(approval.kind) + '\n' + historyOf(approval, people);
    Grid contents = contentsOf(session, approval);
    if (contents.lines.empty())
        return tell(parent, history);
    QDialog dialog(parent);
    dialog.setObjectName("request");
    dialog.setWindowTitle(nameOf(approval.kind));
    dialog.resize(1000, 520);
    auto* story = new Badge(Badge::Style::Banner);
    story->say(history);
    auto* grid = new GridView("contents", nameOf(approval.kind));
    grid->setGrid(std::move(contents));
    QHBoxLayout* papers = across({nullptr});
    for (const std::int64_t id : approval.files) {
        const Source source{Source::Origin::File, id};
        const QString name =
            shown(desk::provenance(session.desk, source).value_or(desk::Provenance()).file.value_or(StoredFile()).name);
        papers->addWidget(button("paper", Text::tr("Attached: %1").arg(name).replace('&', "&&"),
                                 [&, source] { showSource(session, &dialog, source); }));
    }
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(story);
    layout->addWidget(grid, 1);
    layout->addLayout(papers);
    dialog.exec();
}

void showLedger(Session& session, const desk::DayView& view, const Account& account, const Source& theirRow)
{
    const Book& book = view.books.book;
    QDialog dialog(session.window);
    dialog.setObjectName("ledger");
    dialog.setWindowTitle(shown(view.standing.fund.name) + "  " + nameOf(account, book));
    dialog.resize(1100, 560);
    auto* grid = new GridView("entries", nameOf(account, book));
    auto* from = new DateField("from", std::max(book.date.plusMonths(-1), view.standing.fund.openingDay));
    const auto load = [&] {
        if (const auto entries = desk::ledger(session.desk, *view.standing.summary, account, from->day());
            succeeded(&dialog, entries)) {
            grid->setGrid(ledgerGrid(*entries, account, book));
            grid->selectLine(entries->entries.size());
        }
    };
    QHBoxLayout* bar =
        across({plainLabel(nameOf(account, book), "title"), nullptr, plainLabel(Text::tr("Since")), from});
    const auto addSource = [&](const char* name, const QString& text, const Source& source) {
        if (source.origin != Source::Origin::Rule)
            bar->addWidget(button(name, text, [&, source] { showSource(session, &dialog, source); }));
    };
    if (const auto held = book.positions.find(account.detail); held != book.positions.end() && held->second.mark)
        addSource("ourPrice", Text::tr("Where our price came from"), held->second.mark->source);
    addSource("theirRow", Text::tr("The row in their table"), theirRow);

    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(bar);
    layout->addWidget(
        plainLabel(Text::tr("Double-click an entry to see the row of the file that it came from."), "hint"));
    layout->addWidget(grid);
    QObject::connect(from, &QDateEdit::dateChanged, &dialog, load);
    QObject::connect(grid, &GridView::opened, &dialog, [&](std::size_t line) {
        // What was brought forward is explained by going back to the opening.
        if (line > 0)
            return showSource(session, &dialog, grid->grid().lines.at(line).source);
        from->setDay(view.standing.fund.openingDay);
        load();
    });
    QTimer::singleShot(0, &dialog, load);
    grid->setFocus();
    dialog.exec();
}

} // namespace

void drill(Session& session, const desk::DayView& view, const Grid::Line& line)
{
    if (line.account && view.standing.summary)
        showLedger(session, view, *line.account, line.source);
    else if (line.source.origin != Source::Origin::Rule)
        showSource(session, session.window, line.source);
}

void showSource(Session& session, QWidget* parent, const Source& source)
{
    const desk::Result<desk::Provenance> provenance = desk::provenance(session.desk, source);
    if (!succeeded(parent, provenance))
        return;
    if (provenance->file && namesHolders(provenance->file->kind))
        saveWithHolders(session, parent, *provenance);
    else if (provenance->file && provenance->sheet.rows.empty())
        saveOriginal(parent, *provenance);
    else if (provenance->file)
        showFile(parent, *provenance, source.row);
    else if (provenance->approval)
        showApproval(session, parent, *provenance->approval, provenance->people);
    else
        tell(parent, Text::tr("No file is behind this entry: it is computed from the fund's terms and its own books, "
                              "as its line shows."));
}

} // namespace tuoguan
