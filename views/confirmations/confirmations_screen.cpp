#include "models/tables/desk_grids.h"
#include "views/list_screens.h"
#include "views/review/sign_off.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {
namespace {

class ConfirmationsScreen : public Screen
{
public:
    explicit ConfirmationsScreen(Session& session) : Screen(session)
    {
        m_layout->addLayout(across({plainLabel(Text::tr("Confirmations"), "title"), nullptr, m_span, m_save}));
        m_layout->addWidget(m_list, 1);
        setFocusProxy(m_list);
        connect(m_list, &GridView::opened, this, [this] { save(); });
        connect(m_list, &GridView::selectionChanged, this,
                [this] { m_save->setEnabled(!m_list->selectedLines().empty()); });
    }

    void refresh() override
    {
        const Date first = m_session.day.plusMonths(-1);
        m_span->setText(Text::tr("Signed days from %1 through the business date").arg(shown(first)));
        m_confirmations = got(desk::confirmations(m_session.desk, first, m_session.day));
        m_list->setGrid(confirmationsGrid(m_confirmations),
                        Text::tr("A confirmation appears here once a supervisor has signed the day."));
    }

private:
    void save() { saveConfirmations(m_session, m_list->selectedOf(m_confirmations)); }

    std::vector<desk::Confirmation> m_confirmations;
    QLabel* m_span = plainLabel({}, "hint");
    GridView* m_list = new GridView("confirmations", Text::tr("Confirmations"));
    QPushButton* m_save = primary(button("savePdf", Text::tr("Save as PDF…"), [this] { save(); }));
};

} // namespace

Screen* makeConfirmationsScreen(Session& session)
{
    return new ConfirmationsScreen(session);
}

} // namespace tuoguan
