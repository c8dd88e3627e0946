#include "views/today/day_actions.h"

#include "models/desk/disk.h"
#include "models/tables/desk_grids.h"
#include "models/tables/file_grids.h"
#include "views/files/mapping_dialog.h"
#include "views/funds/fund_forms.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {
namespace {

using desk::Receipt;

class ReceiptsDialog : public QDialog
{
public:
    ReceiptsDialog(Session& session, std::vector<Receipt> receipts)
        : QDialog(session.window), m_session(session), m_receipts(std::move(receipts))
    {
        setObjectName("receipts");
        setWindowTitle(Text::tr("Imported files"));
        resize(1080, 560);
        QPushButton* run = primary(button("run", Text::tr("Run the day-end"), [this] { accept(); }));
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(m_files, 1);
        layout->addWidget(m_problems);
        layout->addLayout(across({m_day, m_inputs, nullptr}));
        layout->addWidget(m_missing);
        layout->addLayout(across(
            {m_choose, m_takeOn, m_map, nullptr, run, button("close", Text::tr("Close"), [this] { reject(); })}));
        run->setDefault(true);
        connect(m_files, &GridView::selectionChanged, this, [this] { enableButtons(); });
        fill();
    }

private:
    void fill()
    {
        std::ranges::stable_sort(m_receipts, {},
                                 [](const Receipt& one) { return std::pair(one.fate, one.warnings.empty()); });
        m_files->setGrid(receiptsGrid(m_receipts), Text::tr("No tables were found there."));
        Problems problems;
        Problems warnings;
        for (const Receipt& receipt : m_receipts) {
            std::ranges::copy(receipt.problems, std::back_inserter(problems));
            std::ranges::copy(receipt.warnings, std::back_inserter(warnings));
            // The day in hand becomes the latest that these files value.
            if (receipt.fate >= Receipt::Fate::Held && receipt.lastDay &&
                (receipt.kind == FileKind::Prices || receipt.kind == FileKind::Valuation))
                m_session.day = std::max(m_session.day, *receipt.lastDay);
        }
        Grid notes = problemsGrid(problems);
        std::ranges::move(problemsGrid(warnings, Tone::Warning).lines, std::back_inserter(notes.lines));
        m_problems->setHidden(notes.lines.empty());
        m_problems->setGrid(std::move(notes));
        m_day->setText(Text::tr("For %1:").arg(shown(m_session.day)));
        m_inputs->showFor(desk::today(m_session.desk, m_session.day).value_or(desk::Today()));
        const auto homeless = std::ranges::find_if(m_receipts, &Receipt::needsFund);
        m_choose->setVisible(homeless != m_receipts.end());
        m_takeOn->setVisible(homeless != m_receipts.end());
        m_missing->say(missingFilesNote(
            desk::expectedFiles(m_session.desk, m_session.day).value_or(std::vector<desk::Expected>())));
        const auto first =
            homeless != m_receipts.end() ? homeless : std::ranges::find_if(m_receipts, &Receipt::needsMapping);
        m_files->selectLine(static_cast<std::size_t>(first - m_receipts.begin()));
        enableButtons();
        emit m_session.changed();
    }

    Receipt* homelessReceipt()
    {
        const std::vector<std::size_t> lines = m_files->selectedLines();
        return lines.size() == 1 && m_receipts[lines[0]].needsFund() ? &m_receipts[lines[0]] : nullptr;
    }

    void enableButtons()
    {
        m_choose->setEnabled(homelessReceipt() != nullptr);
        m_takeOn->setEnabled(homelessReceipt() != nullptr);
        const std::vector<Receipt> chosen = m_files->selectedOf(m_receipts);
        m_map->setEnabled(chosen.size() == 1 &&
                          (chosen[0].needsMapping() || (chosen[0].format == Industry::None &&
                                                        std::ranges::count(mappableKinds(), chosen[0].kind) > 0)));
    }

    /// Their receipts take the places of those that they had.
    desk::Result<> importAgain(const QStringList& paths, const std::string& fund = {})
    {
        const auto again = m_session.runLong<std::vector<Receipt>>(
            Text::tr("Reading the files…"),
            [&](desk::Desk& own, desk::Progress& progress) { return desk::importFiles(own, paths, progress, fund); });
        return again.map([&](const std::vector<Receipt>& fresh) {
            m_files->setGrid({});
            std::erase_if(m_receipts, [&](const Receipt& one) { return paths.contains(one.path); });
            std::ranges::copy(fresh, std::back_inserter(m_receipts));
        });
    }

    void map()
    {
        const Receipt chosen = m_files->selectedOf(m_receipts).at(0);
        if (!mapFile(m_session, this, chosen.path, chosen.sheet))
            return;
        // Others of the same sender may have come with it.
        QStringList paths{chosen.path};
        for (const Receipt& receipt : m_receipts) {
            if (receipt.needsMapping())
                paths << receipt.path;
        }
        succeeded(this, importAgain(paths));
        fill();
    }

    void chooseFund()
    {
        const QString path = homelessReceipt()->path;
        Form form(this, Text::tr("Choose the fund"), Text::tr("Import"), shown(desk::nameOf(path)));
        auto* picker = new FundPicker(m_session);
        form.fields->addRow(Text::tr("Fund"), picker);
        form.checks.emplace_back(
            [any = picker->refresh()] { return any ? QString() : Text::tr("No fund has been taken on yet."); });
        form.run([&] { return importAgain({path}, m_session.fund); });
        fill();
    }

    Session& m_session;
    std::vector<Receipt> m_receipts;
    GridView* m_files = new GridView("files", Text::tr("Imported files"));
    GridView* m_problems = new GridView("problems", Text::tr("Faults"), GridView::Size::Fitted);
    QLabel* m_day = plainLabel();
    InputsBar* m_inputs = new InputsBar;
    Badge* m_missing = new Badge(Badge::Style::Banner, "missing");
    QPushButton* m_map = button("map", Text::tr("Map its columns…"), [this] { map(); });
    QPushButton* m_choose = button("chooseFund", Text::tr("Choose the fund…"), [this] { chooseFund(); });
    QPushButton* m_takeOn = button("takeOn", Text::tr("Take on a fund…"), [this] {
        Receipt& receipt = *homelessReceipt();
        if (takeOnFund(m_session, receipt.path)) {
            receipt.fate = Receipt::Fate::Opened;
            receipt.problems.clear();
            fill();
        }
    });
};

} // namespace

void importPaths(Session& session, const QStringList& paths, const std::string& fund)
{
    if (paths.isEmpty())
        return;
    auto receipts = session.runLong<std::vector<Receipt>>(
        Text::tr("Reading the files…"),
        [&](desk::Desk& own, desk::Progress& progress) { return desk::importFiles(own, paths, progress, fund); });
    if (succeeded(session.window, receipts))
        showReceipts(session, std::move(*receipts));
}

void showReceipts(Session& session, std::vector<Receipt> receipts)
{
    // An empty book shows today, which may be long after the funds that have just been taken on.
    session.day = std::min(session.day, desk::businessDay(session.desk).value_or(session.day));
    if (ReceiptsDialog(session, std::move(receipts)).exec() == QDialog::Accepted)
        runDayEnd(session);
}

void importChosenFiles(Session& session)
{
    importPaths(session, chooseTables(session.window, Text::tr("Import files")));
}

void importChosenFolder(Session& session)
{
    if (const QString folder = chooseFolder(session.window, Text::tr("Import a folder")); !folder.isEmpty())
        importPaths(session, {folder});
}

void runDayEnd(Session& session)
{
    std::optional<desk::Today> today;
    const auto report = session.runLong<desk::RunReport>(
        Text::tr("Running the day-end…"), [&today, day = session.day](desk::Desk& own, desk::Progress& progress) {
            desk::Result<desk::RunReport> done = desk::runDays(own, day, progress);
            if (desk::Result<desk::Today> read = done ? desk::today(own, day) : tl::unexpected(done.error()))
                today = std::move(*read);
            return done;
        });
    const QString news = succeeded(session.window, report) ? describe(*report) : QString();
    session.readAhead = std::move(today);
    emit session.changed(news);
    session.readAhead.reset();
}

InputsBar::InputsBar()
{
    (new QHBoxLayout(this))->setContentsMargins({});
}

void InputsBar::showFor(const desk::Today& today)
{
    const std::vector<GridCell> inputs = inputsOf(today);
    while (m_badges.size() < inputs.size())
        layout()->addWidget(m_badges.emplace_back(new Badge(Badge::Style::Inline)));
    for (std::size_t index = 0; index < m_badges.size(); ++index)
        m_badges[index]->say(index < inputs.size() ? inputs[index] : GridCell());
}

} // namespace tuoguan
