#pragma once

#include "views/widgets/parts.h"

namespace tuoguan {

/// Rows of fields that the user adds and removes. A Row is a widget made from an Item and its number, with `item()`.
template <class Item, class Row>
class RowList : public QWidget
{
public:
    RowList(const char* name, const std::vector<Item>& items, std::function<void()> changed)
        : m_changed(std::move(changed))
    {
        setObjectName(name);
        m_layout->setContentsMargins({});
        m_layout->setSpacing(3);
        m_layout->addLayout(across({button("", Text::tr("Add a line"), [this] { add({}); }), nullptr}));
        findChild<QPushButton*>()->setObjectName(objectName() + "Add");
        for (const Item& item : items)
            add(item);
    }

    [[nodiscard]] std::vector<Item> items() const
    {
        std::vector<Item> all;
        all.reserve(m_rows.size());
        for (const Row* row : m_rows)
            all.push_back(row->item());
        return all;
    }

private:
    void add(const Item& item)
    {
        auto* row = new Row(item, objectName() + QString::number(m_rows.size() + 1), m_changed);
        QPushButton* remove = button("remove", "×", [this, row] {
            std::erase(m_rows, row);
            row->hide();
            row->deleteLater();
            m_changed();
        });
        remove->setAccessibleName(Text::tr("Remove"));
        row->layout()->setContentsMargins({});
        row->layout()->addWidget(remove);
        m_layout->insertWidget(m_layout->count() - 1, row);
        m_rows.push_back(row);
        onEdit(row, m_changed);
        m_changed();
    }

    std::function<void()> m_changed;
    QVBoxLayout* m_layout = new QVBoxLayout(this);
    std::vector<Row*> m_rows;
};

} // namespace tuoguan
