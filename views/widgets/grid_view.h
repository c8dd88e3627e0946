#pragma once

#include "models/tables/grid_model.h"
#include "views/widgets/grid_choices.h"

#include <QLabel>
#include <QLineEdit>
#include <QTableView>

namespace tuoguan {

/// A table that sorts, filters, copies into a spreadsheet, exports and prints.
class GridView : public QWidget
{
    Q_OBJECT

public:
    enum class Size : std::uint8_t {
        Full,   // With a filter box and an export button.
        Fitted, // As tall as its few lines; the same commands are in its menu.
        Bare,   // As tall as there is room for, with its commands in its menu.
    };

    GridView(const char* name, QString title, Size size = Size::Full);

    /// `whenEmpty` says what to do next. The selection stays on the line that has the same first cells.
    void setGrid(Grid grid, const QString& whenEmpty = {});
    [[nodiscard]] const Grid& grid() const { return m_model->grid(); }
    [[nodiscard]] std::vector<std::size_t> selectedLines() const;
    void selectLine(std::size_t line);
    /// The same, clearing a filter that hides it.
    void revealLine(std::size_t line);
    /// Takes up the columns, order and filter that were last left under this key.
    void remember(const QString& key);
    [[nodiscard]] QTableView* table() const { return m_table; }

    /// The items behind the selected lines, for a grid that has a line an item.
    template <class Item>
    [[nodiscard]] std::vector<Item> selectedOf(const std::vector<Item>& items) const
    {
        std::vector<Item> chosen;
        for (const std::size_t line : selectedLines())
            chosen.push_back(items.at(line));
        return chosen;
    }

    int mostLines = 6;         // That a fitted one shows without scrolling.
    bool namesHolders = false; // What is typed in its filter is then not kept.
    /// Asked before lines are copied or exported.
    std::function<bool()> mayLeave = [] { return true; };

signals:
    void opened(std::size_t line);
    void selectionChanged();

private:
    void addCommands();
    void watchHeader();
    void chooseColumns(QPoint at);
    void applyChoices();
    void showCount();
    void measureColumns();
    void fitColumns();
    bool eventFilter(QObject* watched, QEvent* event) override;
    void copy() const;
    void exportAll();
    void print();

    QString m_title;
    Size m_size;
    GridModel* m_model = new GridModel(this);
    QTableView* m_table = new QTableView;
    QLineEdit* m_filter = new QLineEdit;
    QLabel* m_empty;
    QLabel* m_count;
    QString m_key;
    GridChoices m_choices;
    bool m_wasShown = false;
    bool m_isArranging = false; // The header is changing by our hand, and not the user's.
    std::vector<int> m_widths;  // That would show each column whole.
};

} // namespace tuoguan
