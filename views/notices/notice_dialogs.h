#pragma once

#include "models/desk/notices.h"
#include "views/session.h"

#include <QTextBrowser>

namespace tuoguan {

class LetterView : public QTextBrowser
{
public:
    LetterView();
    void showLetter(const notices::Document& document);
};

/// A case as one timeline, with the steps that the user can take.
void showNotice(Session& session, std::int64_t id);
void askForStep(Session& session, QWidget* parent, const desk::NoticeCase& file, notices::Step step);
/// Our own finding, or the manager's notice to us.
void askForNewNotice(Session& session, bool isFromManager);
void editLetterTemplates(Session& session);

} // namespace tuoguan
