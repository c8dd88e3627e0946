#include "views/widgets/grid_view.h"

#include "models/desk/disk.h"
#include "models/formats/sheet/sheet_writer.h"
#include "views/widgets/grid_layout.h"
#include "views/widgets/parts.h"
#include "views/widgets/printing.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>

namespace tuoguan {
namespace {

constexpr int lineHeight = 26;

/// The first column is often a status, which is what changes.
QString identityOf(const Grid& grid, std::size_t line)
{
    return grid.at(line, 1).text + grid.at(line, 2).text + grid.at(line, 3).text;
}

} // namespace

GridView::GridView(const char* name, QString title, Size size)
    : m_title(std::move(title)), m_size(size), m_empty(plainLabel({}, "hint")), m_count(plainLabel({}, "notice"))
{
    setObjectName(name);
    m_table->setAccessibleName(m_title);
    m_table->setModel(m_model);
    m_table->setItemDelegate(makeGridDelegate(this));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setAlternatingRowColors(true);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(lineHeight);
    QHeaderView* header = m_table->horizontalHeader();
    header->setHighlightSections(false);
    header->setTextElideMode(Qt::ElideRight);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    m_table->setSortingEnabled(true);
    m_empty->setAlignment(Qt::AlignCenter);
    m_empty->setWordWrap(true);
    (new QVBoxLayout(m_table->viewport()))->addWidget(m_empty);

    m_filter->setObjectName("filter");
    m_filter->setPlaceholderText(Text::tr("Filter (Ctrl+F)"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(240);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_table);
    QPushButton* exporter = button("export", Text::tr("Export xlsx…"), [this] { exportAll(); });
    QPushButton* printer = button("print", Text::tr("Print…"), [this] { print(); });
    layout->addLayout(across({m_filter, m_count, nullptr, printer, exporter}));
    m_filter->setVisible(size == Size::Full);
    for (QPushButton* one : {printer, exporter}) {
        one->setVisible(size == Size::Full);
        one->setAutoDefault(false);
    }
    m_count->hide();
    m_table->viewport()->installEventFilter(this);
    setFocusProxy(m_table);
    addCommands();

    watchHeader();
    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& words) {
        m_model->setFilter(words);
        m_choices.filter = namesHolders ? QString() : words;
        m_choices.keep(m_key);
        if (words.isEmpty())
            measureColumns();
        showCount();
    });
    connect(m_model, &GridModel::modelReset, this, &GridView::selectionChanged);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &GridView::selectionChanged);
    connect(m_table, &QTableView::activated, this, [this](const QModelIndex& index) {
        emit opened(m_model->shownLines().at(static_cast<std::size_t>(index.row())));
    });
}

void GridView::addCommands()
{
    const auto add = [this](const QString& text, const QKeySequence& keys, const std::function<void()>& act) {
        QAction* action = addAction(text, keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        connect(action, &QAction::triggered, this, act);
    };
    add(Text::tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    add(Text::tr("Filter (Ctrl+F)"), QKeySequence::Find, [this] {
        m_filter->show();
        m_filter->setFocus();
    });
    add(Text::tr("Export xlsx…"), Qt::CTRL | Qt::Key_E, [this] { exportAll(); });
    add(Text::tr("Print…"), QKeySequence::Print, [this] { print(); });
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void GridView::watchHeader()
{
    QHeaderView* header = m_table->horizontalHeader();
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QWidget::customContextMenuRequested, this, &GridView::chooseColumns);
    connect(header, &QHeaderView::sortIndicatorChanged, this, [this](int column, Qt::SortOrder order) {
        if (m_isArranging)
            return;
        m_choices.sortedBy = grid().headings.value(column);
        m_choices.isDescending = order == Qt::DescendingOrder;
        m_choices.keep(m_key);
    });
    connect(header, &QHeaderView::sectionResized, this, [this, header](int column, int, int width) {
        if (m_isArranging || !header->underMouse() || width == 0)
            return;
        m_choices.widths[grid().headings.value(column)] = width;
        m_choices.keep(m_key);
    });
}

void GridView::chooseColumns(QPoint at)
{
    QMenu menu(this);
    QHeaderView* header = m_table->horizontalHeader();
    for (const QString& heading : grid().headings) {
        QAction* action = menu.addAction(QString(heading).replace('&', "&&"), this, [this, heading] {
            if (m_choices.hidden.removeAll(heading) == 0)
                m_choices.hidden << heading;
        });
        action->setCheckable(true);
        action->setChecked(!m_choices.hidden.contains(heading));
        action->setEnabled(!action->isChecked() || header->hiddenSectionCount() + 1 < header->count());
    }
    menu.addSeparator();
    menu.addAction(Text::tr("Reset the columns"), this, [this] { m_choices = {.filter = m_choices.filter}; });
    if (menu.exec(header->mapToGlobal(at)) == nullptr)
        return;
    m_choices.keep(m_key);
    applyChoices();
}

void GridView::remember(const QString& key)
{
    m_choices = GridChoices::kept(m_key = key);
    m_filter->setText(m_choices.filter);
    if (!m_choices.filter.isEmpty())
        m_filter->show();
    applyChoices();
}

void GridView::applyChoices()
{
    const QScopedValueRollback arranging(m_isArranging, true);
    const QStringList& headings = grid().headings;
    for (int column = 0; column < headings.size(); ++column)
        m_table->setColumnHidden(column, m_choices.hidden.contains(headings[column]));
    const int column = m_choices.sortedBy.isEmpty() ? -1 : static_cast<int>(headings.indexOf(m_choices.sortedBy));
    m_table->horizontalHeader()->setSortIndicator(column,
                                                  m_choices.isDescending ? Qt::DescendingOrder : Qt::AscendingOrder);
    measureColumns();
    showCount();
}

/// A filter that was left on must not pass for an empty list.
void GridView::showCount()
{
    m_count->setText(Text::tr("Filtered: %1 of %2 lines").arg(m_model->rowCount()).arg(grid().lines.size()));
    m_count->setVisible(!m_filter->text().isEmpty());
}

void GridView::setGrid(Grid grid, const QString& whenEmpty)
{
    const std::vector<std::size_t> selected = selectedLines();
    const QString identity = selected.size() == 1 ? identityOf(m_model->grid(), selected[0]) : QString();
    m_empty->setText(whenEmpty);
    m_empty->setVisible(grid.lines.empty());
    m_model->setGrid(std::move(grid));
    applyChoices();
    if (m_size == Size::Fitted) {
        const int lines = std::clamp(m_model->rowCount(), 1, mostLines);
        m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() + lines * lineHeight + 4);
    }
    for (std::size_t line = 0; !identity.isEmpty() && line < m_model->grid().lines.size(); ++line) {
        if (identityOf(m_model->grid(), line) == identity)
            return selectLine(line);
    }
}

void GridView::measureColumns()
{
    m_widths = wholeWidths(*m_table, *m_model);
    fitColumns();
}

void GridView::fitColumns()
{
    if (m_widths.empty())
        return;
    const QScopedValueRollback arranging(m_isArranging, true);
    const std::vector<int> widths = fittedWidths(m_widths, *m_model, m_table->viewport()->width());
    for (int column = 0; column < std::ssize(widths); ++column) {
        const int fitted = widths[static_cast<std::size_t>(column)];
        if (!m_table->isColumnHidden(column))
            m_table->setColumnWidth(column, m_choices.widths.value(grid().headings.value(column), fitted).toInt());
    }
}

bool GridView::eventFilter(QObject* watched, QEvent* event)
{
    // The style sheet's padding applies only once it is shown.
    if (event->type() == QEvent::Show && !std::exchange(m_wasShown, true))
        measureColumns();
    if (event->type() == QEvent::Resize)
        fitColumns();
    return QWidget::eventFilter(watched, event);
}

std::vector<std::size_t> GridView::selectedLines() const
{
    std::set<int> rows;
    for (const QModelIndex& index : m_table->selectionModel()->selectedRows())
        rows.insert(index.row());
    std::vector<std::size_t> lines;
    lines.reserve(rows.size());
    for (const int row : rows)
        lines.push_back(m_model->shownLines().at(static_cast<std::size_t>(row)));
    return lines;
}

void GridView::selectLine(std::size_t line)
{
    const std::vector<std::size_t>& shownLines = m_model->shownLines();
    const QModelIndex index =
        m_model->index(static_cast<int>(std::ranges::find(shownLines, line) - shownLines.begin()), 0);
    m_table->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    m_table->scrollTo(index, QAbstractItemView::PositionAtCenter);
}

void GridView::revealLine(std::size_t line)
{
    if (std::ranges::count(m_model->shownLines(), line) == 0)
        m_filter->clear();
    selectLine(line);
}

void GridView::copy() const
{
    if (!mayLeave())
        return;
    const std::vector<std::size_t> selected = selectedLines();
    QGuiApplication::clipboard()->setText(
        shown(toDelimited(grid().rows(selected.empty() ? m_model->shownLines() : selected), '\t')));
}

void GridView::exportAll()
{
    if (const QString path = chooseNewFile(this, m_title, "xlsx"); !path.isEmpty() && mayLeave())
        succeeded(this, desk::saveXlsx(path, grid().rows(m_model->shownLines())));
}

void GridView::print()
{
    if (!mayLeave())
        return;
    Letter::Section section{.table = std::vector<QStringList>(m_model->shownLines().size() + 1), .textColumns = 0};
    bool isAmongFigures = false;
    for (int column = 0; column < m_model->columnCount(); ++column) {
        if (m_table->isColumnHidden(column))
            continue;
        const auto place = static_cast<std::size_t>(column);
        isAmongFigures |= m_model->holdsFigures(place);
        section.textColumns += isAmongFigures ? 0 : 1;
        auto row = section.table.begin();
        *row << grid().headings[column];
        for (const std::size_t line : m_model->shownLines())
            *++row << grid().at(line, place).text;
    }
    printLetters(this, {Letter{.title = m_title,
                               .sections = {section},
                               .footnote = m_count->isHidden() ? QString() : m_count->text(),
                               .isWide = true}});
}

} // namespace tuoguan
