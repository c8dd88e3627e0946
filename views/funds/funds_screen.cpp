#include "models/tables/desk_grids.h"
#include "views/funds/fund_forms.h"
#include "views/list_screens.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {
namespace {

class FundsScreen : public Screen
{
public:
    explicit FundsScreen(Session& session) : Screen(session)
    {
        m_layout->addLayout(
            across({plainLabel(Text::tr("Funds"), "title"), nullptr, m_amend,
                    primary(button("takeOn", Text::tr("Take on a fund…"), [&] { takeOnFund(session); }))}));
        m_layout->addWidget(m_list, 2);
        m_layout->addWidget(m_terms, 3);
        setFocusProxy(m_list);
        connect(m_list, &GridView::selectionChanged, this, [this] { showTerms(); });
        connect(m_list, &GridView::opened, this, [this] { emit m_session.placeWanted(Place::Books); });
    }

    void refresh() override
    {
        const std::string inHand = m_session.fund;
        m_funds = got(desk::funds(m_session.desk));
        m_list->setGrid(fundsGrid(m_funds),
                        Text::tr("This book has no funds yet. Take one on from its valuation table."));
        const auto found = std::ranges::find(m_funds, inHand, &Fund::code);
        m_list->selectLine(found == m_funds.end() ? 0 : static_cast<std::size_t>(found - m_funds.begin()));
    }

private:
    void showTerms()
    {
        const std::vector<Fund> chosen = m_list->selectedOf(m_funds);
        m_versions.clear();
        if (chosen.size() == 1) {
            m_session.fund = chosen[0].code;
            m_versions = got(desk::termsVersions(m_session.desk, m_session.fund));
        }
        m_terms->setGrid(termsGrid(m_versions), Text::tr("Choose a fund to see its terms."));
        m_amend->setEnabled(!m_versions.empty());
    }

    std::vector<Fund> m_funds;
    std::vector<desk::TermsVersion> m_versions;
    GridView* m_list = new GridView("funds", Text::tr("Funds"));
    GridView* m_terms = new GridView("terms", Text::tr("Terms"));
    QPushButton* m_amend = button("amend", Text::tr("Change the terms…"),
                                  [this] { requestAmendment(m_session, Terms(m_versions.back().terms)); });
};

} // namespace

Screen* makeFundsScreen(Session& session)
{
    return new FundsScreen(session);
}

} // namespace tuoguan
