#include "views/widgets/paper_view.h"

#include "models/desk/filings.h"
#include "models/tables/wording/problems.h"
#include "views/books/drill.h"

#include <QBuffer>
#include <QGraphicsPixmapItem>
#include <QGraphicsView>
#include <QImageReader>
#include <QWheelEvent>

#include <poppler-qt6.h>

namespace tuoguan {
namespace {

constexpr int mostPages = 10;
constexpr int pageWidth = 1'400;

std::vector<QImage> pagesOf(QByteArray bytes)
{
    std::vector<QImage> pages;
    if (bytes.left(1024).contains("%PDF-")) {
        const std::unique_ptr<Poppler::Document> document = Poppler::Document::loadFromData(bytes);
        if (!document || document->isLocked())
            return {};
        document->setRenderHint(Poppler::Document::Antialiasing);
        document->setRenderHint(Poppler::Document::TextAntialiasing);
        for (int number = 0; number < std::min(document->numPages(), mostPages); ++number) {
            if (const std::unique_ptr<Poppler::Page> page = document->page(number)) {
                const double dots =
                    72.0 * 1.4 * pageWidth / std::max({page->pageSizeF().width(), page->pageSizeF().height(), 1.0});
                pages.push_back(page->renderToImage(dots, dots));
            }
        }
    } else {
        // A fax is a TIFF of several pages.
        QBuffer buffer(&bytes);
        QImageReader reader(&buffer);
        reader.setAutoTransform(true);
        do
            pages.push_back(reader.read());
        while (std::ssize(pages) < mostPages && reader.jumpToNextImage());
    }
    std::erase_if(pages, [](const QImage& page) { return page.isNull(); });
    return pages;
}

} // namespace

PaperView::PaperView(Session& session, const char* name, const QString& title)
    : m_session(session), m_view(new QGraphicsView(new QGraphicsScene(this)))
{
    setObjectName(name);
    m_view->setDragMode(QGraphicsView::ScrollHandDrag);
    m_view->setAlignment(Qt::AlignTop | Qt::AlignHCenter);
    m_view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_view->setFocusPolicy(Qt::ClickFocus);
    m_view->setMinimumSize(280, 220);
    m_view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_view->viewport()->installEventFilter(this);
    m_note->setWordWrap(true);

    QHBoxLayout* bar = across({plainLabel(title), nullptr});
    for (QPushButton* tool :
         {button("smaller", "−", [this] { zoom(0.8); }), button("larger", "+", [this] { zoom(1.25); }),
          button("savePaper", Text::tr("Save as"), [this] {
              for (const std::int64_t file : m_files)
                  showSource(m_session, this, {Source::Origin::File, file});
          })}) {
        tool->setFocusPolicy(Qt::NoFocus);
        bar->addWidget(tool);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(bar);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_note);
}

void PaperView::showPapers(const std::vector<std::int64_t>& files, const QString& whenNone)
{
    if (files.empty())
        m_note->setText(whenNone);
    if (files == m_files)
        return;
    m_files = files;
    QGraphicsScene* scene = m_view->scene();
    scene->clear();
    QStringList notes;
    double top = 0;
    for (const std::int64_t file : files) {
        const desk::Result<NamedBytes> paper = desk::paper(m_session.desk, file);
        const std::vector<QImage> pages =
            paper ? pagesOf(QByteArray::fromStdString(paper->bytes)) : std::vector<QImage>();
        notes
            << (!paper ? describe(paper.error())
                : pages.empty()
                    ? Text::tr("%1 is no picture or PDF that can be shown. Save it to open it.").arg(shown(paper->name))
                    : shown(paper->name));
        for (const QImage& page : pages) {
            QGraphicsPixmapItem* item = scene->addPixmap(QPixmap::fromImage(page));
            item->setTransformationMode(Qt::SmoothTransformation);
            item->setScale(static_cast<double>(pageWidth) / page.width());
            item->setY(top);
            top += item->sceneBoundingRect().height() + 20;
        }
    }
    scene->setSceneRect(0, 0, pageWidth, top);
    if (!files.empty())
        m_note->setText(notes.join(Text::tr("; ")));
    zoom(1);
}

void PaperView::zoom(double by)
{
    m_zoom = std::clamp(m_zoom * by, 0.5, 8.0);
    const double scale = m_zoom * (m_view->viewport()->width() - 4) / pageWidth;
    m_view->setTransform(QTransform::fromScale(scale, scale));
}

bool PaperView::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        zoom(1);
    const auto* wheel = dynamic_cast<QWheelEvent*>(event);
    if (wheel == nullptr || !wheel->modifiers().testFlag(Qt::ControlModifier))
        return QWidget::eventFilter(watched, event);
    zoom(wheel->angleDelta().y() > 0 ? 1.25 : 0.8);
    return true;
}

} // namespace tuoguan
