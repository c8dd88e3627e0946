#pragma once

#include "views/session.h"

class QGraphicsView;

namespace tuoguan {

/// Scans, as pictures or PDFs, one under another. The wheel zooms with Ctrl, and a drag moves them.
class PaperView : public QWidget
{
public:
    PaperView(Session& session, const char* name, const QString& title);

    void showPapers(const std::vector<std::int64_t>& files, const QString& whenNone);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void zoom(double by);

    Session& m_session;
    std::vector<std::int64_t> m_files;
    QGraphicsView* m_view;
    QLabel* m_note = plainLabel({}, "hint");
    double m_zoom = 1; // At 1 the widest page fills the width.
};

} // namespace tuoguan
