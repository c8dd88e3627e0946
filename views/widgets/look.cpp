#include "views/widgets/look.h"

#include "views/widgets/dialog_fit.h"

#include <QApplication>
#include <QPainter>
#include <QSettings>
#include <QStyleFactory>

namespace tuoguan {
namespace {

constexpr const char* styleSheet = R"(
QListWidget#sidebar { background: #1d2b3f; color: #d3dbe6; border: none; outline: none; font-size: 10.5pt; padding-top: 6px; }
QListWidget#sidebar::item { padding: 2px 14px; border-left: 3px solid transparent; }
QListWidget#sidebar::item:hover { background: #273a54; }
QListWidget#sidebar::item:selected { background: #30496b; color: white; border-left-color: #7db4ff; }
QListWidget#sidebar::item:focus { background: #3a5a85; }
#brand { background: #1d2b3f; color: white; font-size: 13pt; font-weight: bold; padding: 13px 16px 8px; }
#topBar { background: @base; border-bottom: 1px solid @line; }
QLabel[kind="title"] { font-size: 14pt; font-weight: bold; }
QLabel[kind="hint"] { color: @hint; }
QLabel[kind="notice"] { color: @notice; }
QFrame[kind="banner"] { background: @base; border: 1px solid @line; border-radius: 4px; }
QPushButton { background: @base; border: 1px solid @edge; border-radius: 4px; padding: 5px 12px; }
QPushButton:hover, QPushButton:focus { border-color: #2563b0; }
QPushButton:pressed, QPushButton:checked { background: @pressed; border-color: #2563b0; }
QPushButton[kind="primary"] { background: #2563b0; border-color: #2563b0; color: white; }
QPushButton[kind="primary"]:hover, QPushButton[kind="primary"]:focus { background: #184a8a; }
QPushButton:disabled, QPushButton[kind="primary"]:disabled { background: @header; border-color: @line; color: @faint; }
QTableView { border: 1px solid @line; outline: none; }
QTableView::item { padding: 0 4px; border: none; }
QCalendarWidget QTableView::item { padding: 0; }
QTableView::item:selected { background: @selected; color: @text; }
QHeaderView::section { background: @header; color: @heading; border: none; border-right: 1px solid @line;
                       border-bottom: 1px solid @line; padding: 4px 7px; }
QTabWidget::pane { border: none; }
QTabBar::tab { padding: 5px 14px; margin-bottom: 4px; border: none; border-bottom: 2px solid transparent; color: @heading; }
QTabBar::tab:selected { color: @accent; border-bottom-color: #2563b0; }
QTabBar::tab:focus { background: @pressed; }
)";

// Fusion's own edges are darker than the window, and vanish in the dark.
constexpr const char* darkEdges = R"(
QCheckBox::indicator:unchecked { width: 12px; height: 12px; border: 1px solid @hint; background: @base; }
QDialog QPlainTextEdit { border: 1px solid @edge; }
QDialog > QLineEdit { border: 1px solid @edge; border-radius: 2px; padding: 2px; }
)";

struct Shade
{
    const char* name;
    const char* light;
    const char* dark;
};

constexpr auto shades = std::to_array<Shade>({
    {"@window", "#f5f7fa", "#1b2029"},
    {"@base", "#ffffff", "#242b36"},
    {"@stripe", "#f8fafc", "#28303c"},
    {"@text", "#000000", "#e6eaf0"},
    {"@hint", "#5c6878", "#9fabbb"},
    {"@faint", "#8792a2", "#7a8798"},
    {"@heading", "#3d4a5c", "#bcc6d4"},
    {"@header", "#eef1f6", "#2d3644"},
    {"@line", "#d9dee6", "#3b4554"},
    {"@edge", "#c3cbd6", "#4d596b"},
    {"@pressed", "#dbe8fa", "#2f4a70"},
    {"@selected", "#d3e3f9", "#34527d"},
    {"@accent", "#184a8a", "#8fbdff"},
    {"@notice", "#9a5b00", "#f0b44c"},
});

QString shaded(QString text, bool isDark)
{
    for (const Shade& shade : shades)
        text.replace(shade.name, isDark ? shade.dark : shade.light);
    return text;
}

QPalette paletteOf(bool isDark)
{
    const auto colour = [&](const char* name) { return QColor(shaded(name, isDark)); };
    QPalette palette(colour("@window"));
    for (const auto& [role, name] : {std::pair(QPalette::Base, "@base"),
                                     {QPalette::AlternateBase, "@stripe"},
                                     {QPalette::Highlight, "@selected"},
                                     {QPalette::PlaceholderText, "@faint"},
                                     {QPalette::Mid, "@line"},
                                     {QPalette::Link, "@accent"}})
        palette.setColor(role, colour(name));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::HighlightedText}) {
        palette.setColor(role, colour("@text"));
        palette.setColor(QPalette::Disabled, role, colour("@faint"));
    }
    return palette;
}

QIcon drawn(const std::function<void(QPainter&)>& draw)
{
    QPixmap pixmap(64, 64);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(4, 4);
    painter.setPen(Qt::NoPen);
    draw(painter);
    painter.end();
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

void stroke(QPainter& painter, const QColor& colour, const QList<QPointF>& points)
{
    painter.setPen(QPen(colour, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF(points));
}

void drawTone(QPainter& painter, Tone tone)
{
    const QRectF round(1.5, 1.5, 13, 13);
    if (tone == Tone::Good) {
        painter.setBrush(QColor("#1e8a55"));
        painter.drawEllipse(round);
        stroke(painter, Qt::white, {{5, 8.2}, {7.2, 10.4}, {11, 6}});
    } else if (tone == Tone::Done) {
        painter.setBrush(QColor("#7a8798"));
        painter.drawRoundedRect(QRectF(4, 4, 8, 8), 1.5, 1.5);
    } else if (tone == Tone::Waiting) {
        painter.setPen(QPen(QColor("#3f7fd1"), 1.5));
        painter.drawEllipse(round.adjusted(0.5, 0.5, -0.5, -0.5));
        stroke(painter, QColor("#3f7fd1"), {{8, 4.8}, {8, 8.3}, {10.4, 9.6}});
    } else if (tone == Tone::Warning) {
        painter.setBrush(QColor("#e09112"));
        painter.drawPolygon(QPolygonF({{8, 1}, {15.3, 14.3}, {0.7, 14.3}}));
        stroke(painter, Qt::white, {{8, 6}, {8, 9.4}});
        stroke(painter, Qt::white, {{8, 12}, {8, 12.1}});
    } else {
        painter.setBrush(QColor("#c4362e"));
        painter.drawRoundedRect(round, 3, 3);
        stroke(painter, Qt::white, {{5.4, 5.4}, {10.6, 10.6}});
        stroke(painter, Qt::white, {{10.6, 5.4}, {5.4, 10.6}});
    }
}

} // namespace

bool isDarkLook()
{
    // The desktop's own choice, seen before ours replaces it.
    static const bool isDesktopDark = QApplication::palette().window().color().lightness() < 128;
    return QSettings().value("dark", isDesktopDark).toBool();
}

void setDarkLook(bool isDark)
{
    QSettings().setValue("dark", isDark);
    applyLook();
}

void applyLook()
{
    const bool isDark = isDarkLook();
    QApplication::setStyle(QStyleFactory::create("Fusion"));
    QApplication::setPalette(paletteOf(isDark));
    // The digits of both are all of one width.
    QApplication::setFont(QFont({"Noto Sans CJK SC", "Microsoft YaHei UI"}, 10));
    QApplication::setWindowIcon(programIcon());
    qApp->setStyleSheet(shaded(styleSheet, isDark) + (isDark ? shaded(darkEdges, true) : QString()));
    fitDialogsToTheScreen();
}

QIcon iconOf(Tone tone)
{
    static std::map<Tone, QIcon> icons{{Tone::Plain, {}}};
    if (!icons.contains(tone))
        icons[tone] = drawn([tone](QPainter& painter) { drawTone(painter, tone); });
    return icons[tone];
}

QIcon programIcon()
{
    return drawn([](QPainter& painter) {
        painter.setBrush(QColor("#2563b0"));
        painter.drawPolygon(QPolygonF({{8, 0.5}, {14.5, 3}, {13.5, 11}, {8, 15.5}, {2.5, 11}, {1.5, 3}}));
        stroke(painter, Qt::white, {{5, 8}, {7.2, 10.2}, {11, 5.6}});
    });
}

} // namespace tuoguan
