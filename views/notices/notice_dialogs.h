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
    void showText(const QString& title, const QString& text);
    void printOut();

private:
    Letter m_letter;
};

/// A case as one timeline, with the steps that the user can take.
void showNotice(Session& session, std::int64_t id);
void askForStep(Session& session, QWidget* parent, const desk::NoticeCase& file, notices::Step step);
/// Our own finding, or the manager's notice to us.
void askForNewNotice(Session& session, bool isFromManager);
/// The same, with the draft filled in.
void draftFinding(Session& session, const std::string& fund, const notices::Draft& given);
void editLetterTemplates(Session& session);

} // namespace tuoguan
