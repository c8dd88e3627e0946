#include "views/widgets/dialog_fit.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QPointer>
#include <QScreen>
#include <QScrollArea>

namespace tuoguan {
namespace {

void scrollWhole(QDialog& dialog)
{
    const QPointer<QWidget> focused = dialog.focusWidget();
    auto* page = new QWidget;
    page->setLayout(dialog.layout());
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(page);
    auto* layout = new QVBoxLayout(&dialog);
    layout->setContentsMargins({});
    layout->addWidget(area);
    area->show();
    dialog.setMinimumSize(0, 0);
    if (focused)
        focused->setFocus();
}

void fitDialog(QDialog& dialog)
{
    constexpr int titleBar = 32;
    const QRect screen = dialog.screen()->availableGeometry().adjusted(0, titleBar, 0, 0);
    QSize room = screen.size();
    // A window that spans screens has shown that there is more.
    if (const QWidget* parent = dialog.parentWidget())
        room = room.expandedTo(parent->window()->size());
    if (dialog.size().boundedTo(room) == dialog.size())
        return;
    if (const QSize least = dialog.minimumSizeHint(); least.boundedTo(room) != least)
        scrollWhole(dialog);
    const QSize size = dialog.size().boundedTo(room);
    const QSize spare = (screen.size() - size).expandedTo({0, 0}) / 2;
    dialog.setGeometry({screen.topLeft() + QPoint(spare.width(), spare.height()), size});
}

class DialogFit : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        auto* dialog =
            event->type() == QEvent::Show && !event->spontaneous() ? qobject_cast<QDialog*>(watched) : nullptr;
        // Qt's own see to themselves.
        if (dialog != nullptr && dialog->metaObject() == &QDialog::staticMetaObject && dialog->layout() != nullptr)
            fitDialog(*dialog);
        return false;
    }
};

} // namespace

void fitDialogsToTheScreen()
{
    static QPointer<DialogFit> fit;
    if (!fit)
        qApp->installEventFilter(fit = new DialogFit(qApp));
}

} // namespace tuoguan
