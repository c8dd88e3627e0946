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
        m_layout->addLayout(across({plainLabel(Text::tr("Confirmations"), "title"), nullptr, m_span, m_print, m_save}));
        m_layout->addWidget(m_list, 1);
        setFocusProxy(m_list);
        connect(m_list, &GridView::opened, this, [this] { save(); });
        connect(m_list, &GridView::selectionChanged, this, [this] {
            for (QPushButton* one : {m_print, m_save})
                one->setEnabled(!m_list->selectedLines().empty());
        });
    }

    void refresh() override
    {
        m_days = got(desk::signedDays(m_session.desk, m_session.day));
        m_span->setText(
            m_days.empty()
                ? QString()
                : Text::tr("Signed days from %1 through the business date").arg(shown(m_days.back().summary.day)));
        m_list->setGrid(confirmationsGrid(m_days),
                        Text::tr("A confirmation appears here once a supervisor has signed the day."));
    }

private:
    /// None, once the user has been told why, if one cannot be read.
    std::vector<desk::Confirmation> chosen()
    {
        std::vector<desk::Confirmation> all;
        for (const desk::SignedDay& one : m_list->selectedOf(m_days)) {
            auto found = desk::confirmations(m_session.desk, one.summary.day, one.summary.day, one.fund.code);
            if (!succeeded(this, found))
                return {};
            std::ranges::move(*found, std::back_inserter(all));
        }
        return all;
    }

    void save() { saveConfirmations(m_session, chosen()); }

    std::vector<desk::SignedDay> m_days;
    QLabel* m_span = plainLabel({}, "hint");
    GridView* m_list = new GridView("confirmations", Text::tr("Confirmations"));
    QPushButton* m_print = button("printLetters", Text::tr("Print the confirmations…"),
                                  [this] { printConfirmations(m_session, chosen()); });
    QPushButton* m_save = primary(button("savePdf", Text::tr("Save as PDF…"), [this] { save(); }));
};

} // namespace

Screen* makeConfirmationsScreen(Session& session)
{
    return new ConfirmationsScreen(session);
}

} // namespace tuoguan
