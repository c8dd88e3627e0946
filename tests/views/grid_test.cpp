#include "support/literals.h"
#include "support/suites.h"
#include "views/widgets/grid_view.h"
#include "views/widgets/parts.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QClipboard>
#include <QHeaderView>
#include <QTest>

namespace tuoguan::test {

class GridTest : public QObject
{
    Q_OBJECT

private slots:
    void takesADateTypedOverAnother()
    {
        for (const char* typed : {"2027-01-05", "20270105", "2027-1-5", "2027/01/05"}) {
            DateField field("date", {2026, 12, 31});
            field.show();
            field.selectAll();
            QTest::keyClicks(&field, typed);
            QTest::keyClick(&field, Qt::Key_Return);
            QCOMPARE(field.day().iso(), "2027-01-05");
        }
    }

    void sortsFiltersAndCopies()
    {
        GridView view("grid", "示例");
        const QAbstractItemModelTester tester(view.table()->model());
        Grid grid{{"名称", "金额"}};
        grid.add({QString("示例 a"), "1200.5"_cny});
        grid.add({QString("=1+1"), "-30"_cny});
        grid.add({QString("示例 b"), "90"_cny});
        view.setGrid(grid);
        view.show();
        const auto copied = [&] {
            view.actions().front()->trigger();
            return QGuiApplication::clipboard()->text().remove('\r');
        };
        QCOMPARE(view.table()->model()->index(0, 1).data().toString(), "1,200.50");

        QHeaderView* header = view.table()->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionPosition(1) + 20, 8});
        QCOMPARE(copied(), "名称\t金额\n'=1+1\t-30.00\n示例 b\t90.00\n示例 a\t1200.50\n");

        QTest::keyClicks(view.findChild<QLineEdit*>("filter"), "B");
        QCOMPARE(copied(), "名称\t金额\n示例 b\t90.00\n");
        view.table()->selectRow(0);
        QCOMPARE(view.selectedLines(), std::vector<std::size_t>{2});
    }
};

TEST_SUITE(GridTest)

} // namespace tuoguan::test

#include "grid_test.moc"
