#include "views/review/comparison.h"

#include "models/desk/disk.h"
#include "models/tables/desk_grids.h"
#include "models/tables/review_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/problems.h"

#include <QDialog>
#include <QDropEvent>
#include <QFileInfo>
#include <QGridLayout>
#include <QLineEdit>
#include <QMimeData>

namespace tuoguan {
namespace {

class CompareDialog : public QDialog
{
public:
    explicit CompareDialog(QWidget* parent) : QDialog(parent)
    {
        setObjectName("compare");
        setWindowTitle(Text::tr("Compare two valuation tables"));
        setAcceptDrops(true);
        resize(1220, 660);
        auto* paths = new QGridLayout;
        addPath(*paths, m_ours, "ours", Text::tr("Our table"));
        addPath(*paths, m_theirs, "theirs", Text::tr("The manager's table"));
        m_comparison->tabs->addTab(m_warnings, {});
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(paths);
        layout->addWidget(m_verdict);
        layout->addWidget(m_comparison, 1000);
        layout->addStretch(1);
        compare();
    }

private:
    void addPath(QGridLayout& paths, QLineEdit* field, const char* name, const QString& label)
    {
        const int row = paths.count() / 3;
        field->setObjectName(name);
        field->setAcceptDrops(false);
        paths.addWidget(plainLabel(label), row, 0);
        paths.addWidget(field, row, 1);
        paths.addWidget(button("browse", Text::tr("Browse…"),
                               [this, field, label] {
                                   if (const QString path = chooseFile(this, label); !path.isEmpty())
                                       field->setText(path);
                               }),
                        row, 2);
        connect(field, &QLineEdit::textChanged, this, [this] { compare(); });
    }

    void dragEnterEvent(QDragEnterEvent* event) override { event->setAccepted(event->mimeData()->hasUrls()); }

    void dropEvent(QDropEvent* event) override
    {
        const QList<QUrl> urls = event->mimeData()->urls();
        if (urls.size() > 1)
            m_ours->clear();
        for (const QUrl& url : urls)
            (m_ours->text().isEmpty() ? m_ours : m_theirs)->setText(url.toLocalFile());
    }

    void compare()
    {
        m_comparison->hide();
        std::vector<ValuationTable> tables;
        for (const QLineEdit* field : {m_ours, m_theirs}) {
            if (!QFileInfo(field->text()).isFile())
                continue;
            Checked<ValuationTable> table = desk::valuationTableAt(field->text());
            if (!table)
                return m_verdict->say({describe(table.error()), Tone::Bad});
            tables.push_back(std::move(*table));
        }
        if (tables.size() < 2)
            return m_verdict->say(
                {Text::tr("Choose two valuation tables (xls, xlsx or csv), or drop them here. Nothing is stored."),
                 Tone::Waiting});
        try {
            showComparison(tables[0], tables[1]);
        } catch (const std::overflow_error&) {
            m_verdict->say({describe(Problem{.cause = Cause::AmountTooLarge}), Tone::Bad});
        }
    }

    void showComparison(const ValuationTable& ours, const ValuationTable& theirs)
    {
        const Review result = review(ours, theirs, {});
        const Problems warnings = warningsOf(ours, theirs);
        const bool isClean = result.verdict == Verdict::Match && warnings.empty();
        const auto title = [](const ValuationTable& table) { return shown(table.product + ' ' + table.date.iso()); };
        const QString titles =
            ours.product == theirs.product
                ? title(ours)
                : Text::tr("The titles differ: %1 and %2. Are they of one fund?").arg(title(ours), title(theirs));
        m_verdict->say({QStringList{titles, describe(result), describe(warnings, 1)}.join('\n').trimmed(),
                        isClean ? Tone::Good : Tone::Warning});
        m_comparison->showTables(result, ours, &theirs);
        m_warnings->setGrid(problemsGrid(warnings, Tone::Warning), Text::tr("Both tables add up."));
        m_comparison->tabs->setTabText(1, Text::tr("Faults in the tables (%1)").arg(warnings.size()));
        m_comparison->show();
    }

    QLineEdit* m_ours = new QLineEdit;
    QLineEdit* m_theirs = new QLineEdit;
    Badge* m_verdict = new Badge(Badge::Style::Banner, "verdict");
    TableComparison* m_comparison = new TableComparison;
    GridView* m_warnings = new GridView("warnings", Text::tr("Faults"));
};

} // namespace

TableComparison::TableComparison()
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(classes);
    layout->addWidget(differences);
    layout->addWidget(tabs, 1);
    tabs->addTab(lines, Text::tr("Side by side"));
}

void TableComparison::showTables(const Review& review, const ValuationTable& ours, const ValuationTable* theirs,
                                 std::int64_t theirFile)
{
    classes->setGrid(classesGrid(review, ours, theirs));
    differences->setGrid(differencesGrid(review, theirFile));
    differences->setHidden(review.differences.empty());
    lines->setGrid(theirs != nullptr ? sideBySideGrid(ours, *theirs, theirFile) : Grid(),
                   Text::tr("Import the manager's table and run the day-end again. Our own table is under Books."));
}

void compareTwoTables(QWidget* parent)
{
    CompareDialog(parent).exec();
}

} // namespace tuoguan
