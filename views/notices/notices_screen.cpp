#include "models/tables/notice_grids.h"
#include "models/tables/wording/notice_words.h"
#include "views/list_screens.h"
#include "views/notices/notice_dialogs.h"
#include "views/widgets/grid_view.h"

#include <QTimer>

namespace tuoguan {
namespace {

using notices::Standing;

class NoticesScreen : public Screen
{
public:
    explicit NoticesScreen(Session& session) : Screen(session)
    {
        const bool isOurs = session.desk.may(desk::Right::Read);
        QPushButton* templates = command(
            "letterTemplates", Text::tr("Letter templates") + "…", [&] { editLetterTemplates(session); },
            desk::Right::Sign);
        QPushButton* incoming = command(
            "incoming", (isOurs ? Text::tr("Record the manager's notice") : Text::tr("Notify the custodian")) + "…",
            [&] { askForNewNotice(session, true); }, desk::Right::Correspond);
        QPushButton* fresh =
            primary(command("newNotice", Text::tr("New notice") + "…", [&] { askForNewNotice(session, false); }));
        m_layout->addLayout(
            across({plainLabel(Text::tr("Notices"), "title"), m_which, m_search, nullptr, templates, incoming, fresh}));
        m_layout->addWidget(m_list, 1);
        m_layout->addWidget(m_more);
        setFocusProxy(m_list);

        m_which->setObjectName("standing");
        addChoice(Text::tr("All"), Standing::Draft, Standing::Discarded);
        addChoice(Text::tr("Open cases"), Standing::Draft, Standing::Answered);
        for (auto one = static_cast<int>(isOurs ? Standing::Draft : Standing::Sent);
             one <= static_cast<int>(isOurs ? Standing::Discarded : Standing::Closed); ++one)
            addChoice(statusOf(static_cast<Standing>(one)).text, static_cast<Standing>(one),
                      static_cast<Standing>(one));
        m_search->setObjectName("search");
        m_search->setPlaceholderText(Text::tr("Search numbers, facts and replies"));
        m_search->setClearButtonEnabled(true);
        m_search->setMinimumWidth(220);

        auto* pause = new QTimer(this);
        pause->setSingleShot(true);
        connect(pause, &QTimer::timeout, this, [this] { refresh(); });
        connect(m_search, &QLineEdit::textChanged, pause, [pause] { pause->start(250); });
        connect(m_which, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
        connect(m_list, &GridView::opened, this,
                [this](std::size_t line) { showNotice(m_session, m_lines.at(line).id); });
    }

    void refresh() override
    {
        NoticeQuery query = m_choices.at(static_cast<std::size_t>(m_which->currentIndex()));
        query.words = m_search->text().trimmed().toStdString();
        m_lines = got(desk::listNotices(m_session.desk, query));
        m_list->setGrid(noticesGrid(m_lines, m_session.desk.today()),
                        query.words.empty() && m_which->currentIndex() == 0
                            ? Text::tr("There are no notices. A breach or a NAV error drafts one.")
                            : Text::tr("No notice matches."));
        m_more->say({std::ssize(m_lines) == query.most
                         ? Text::tr("The first %1 are shown. Search to find others.").arg(query.most)
                         : QString(),
                     Tone::Done});
    }

private:
    void addChoice(const QString& name, Standing first, Standing last)
    {
        m_choices.push_back({.first = first, .last = last});
        m_which->addItem(name);
    }

    std::vector<NoticeQuery> m_choices;
    std::vector<NoticeLine> m_lines;
    QComboBox* m_which = new QComboBox;
    QLineEdit* m_search = new QLineEdit;
    GridView* m_list = new GridView("notices", Text::tr("Notices"));
    Badge* m_more = new Badge(Badge::Style::Inline);
};

} // namespace

Screen* makeNoticesScreen(Session& session)
{
    return new NoticesScreen(session);
}

} // namespace tuoguan
