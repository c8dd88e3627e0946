#include "models/desk/approvals.h"
#include "models/desk/books.h"
#include "models/desk/people.h"
#include "models/tables/desk_grids.h"
#include "models/tables/wording/findings.h"
#include "models/tables/wording/standing.h"
#include "views/agreements/agreement_forms.h"
#include "views/approvals/decision_buttons.h"
#include "views/books/drill.h"
#include "views/instructions/instruction_dialogs.h"
#include "views/list_screens.h"
#include "views/notices/notice_dialogs.h"
#include "views/review/sign_off.h"
#include "views/widgets/grid_view.h"

namespace tuoguan {
namespace {

class ApprovalsScreen : public Screen
{
public:
    explicit ApprovalsScreen(Session& session) : Screen(session)
    {
        m_layout->addLayout(across({plainLabel(Text::tr("Approvals"), "title"),
                                    plainLabel(Text::tr("Double-click a request to see all of it"), "hint"), nullptr,
                                    m_revoke, m_return, m_approve}));
        m_layout->addWidget(m_list, 1);
        m_layout->addWidget(m_detail);
        setFocusProxy(m_list);
        for (QPushButton* decision : {m_revoke, m_approve})
            decision->setVisible(session.desk.may(desk::Right::Sign));
        connect(m_list, &GridView::selectionChanged, this, [this] { showChosen(); });
        connect(&session, &Session::requestWanted, this, [this](std::int64_t id) {
            if (isVisible())
                m_list->selectLine(
                    static_cast<std::size_t>(std::ranges::find(m_approvals, id, &Approval::id) - m_approvals.begin()));
        });
        connect(m_list, &GridView::opened, this, [this] { open(); });
    }

    void refresh() override
    {
        const auto isOnPending = [this] {
            return m_list->selectedLines().size() == 1 && chosen().state == ApprovalState::Pending;
        };
        const bool wasOnPending = isOnPending();
        m_approvals = got(desk::approvals(m_session.desk));
        m_people = got(desk::people(m_session.desk));
        m_list->setGrid(
            approvalsGrid(m_approvals, m_people),
            Text::tr("Sign-offs, manual entries, price overrides and changes of terms wait here for a supervisor."));
        if (m_list->selectedLines().empty())
            m_list->selectLine(0);
        else if (wasOnPending && !isOnPending()) // What still waits is at the top.
            m_list->table()->scrollToTop();
    }

private:
    [[nodiscard]] Approval chosen() const { return m_list->selectedOf(m_approvals).at(0); }

    /// A day, a notice or a payment is signed where its evidence is.
    [[nodiscard]] bool isSignedElsewhere() const
    {
        return chosen().kind == ApprovalKind::SignOff || chosen().kind == ApprovalKind::Notice ||
               chosen().kind == ApprovalKind::Payment || placeToSign(chosen()) ||
               chosen().amendment.contains(agreementKey);
    }

    [[nodiscard]] QString effectOfChosen() const
    {
        const Approval asked = chosen();
        if (asked.kind != ApprovalKind::PriceOverride || asked.state != ApprovalState::Pending)
            return {};
        const auto view = desk::latestDayView(m_session.desk, asked.fund, asked.day);
        return view ? '\n' + effectOf(asked.adjustment.priceOverrides.at(0), view->books.book) : QString();
    }

    void showChosen()
    {
        const bool isOne = m_list->selectedLines().size() == 1;
        m_detail->say(isOne ? historyOf(chosen(), m_people) + effectOfChosen() : QString());
        m_approve->setEnabled(isOne && mayDecide(m_session, chosen()));
        m_approve->setText(isOne && isSignedElsewhere() ? Text::tr("Review and sign") : Text::tr("Approve"));
        const bool isOwn = isOne && chosen().requested.by == m_session.desk.user()->login;
        m_return->setText(isOwn ? Text::tr("Withdraw…") : Text::tr("Return…"));
        m_return->setEnabled(isOne && chosen().state == ApprovalState::Pending &&
                             (isOwn || m_session.desk.may(desk::Right::Sign)));
        m_revoke->setEnabled(isOne && chosen().state == ApprovalState::Approved &&
                             chosen().kind != ApprovalKind::Notice && chosen().kind != ApprovalKind::Payment);
    }

    void open()
    {
        if (const std::int64_t agreement = desk::agreementIn(chosen().amendment); agreement != 0)
            return showAgreement(m_session, agreement);
        if (chosen().kind == ApprovalKind::Notice)
            return showNotice(m_session, chosen().notice);
        if (chosen().kind == ApprovalKind::Payment)
            return showInstruction(m_session, chosen().payment.serial);
        if (const Approval request = chosen(); placeToSign(request) && request.state == ApprovalState::Pending)
            return goToRequest(m_session, request);
        if (chosen().kind >= ApprovalKind::Amendment)
            return showSource(m_session, this, {Source::Origin::Approval, chosen().id});
        m_session.fund = chosen().fund;
        m_session.day = chosen().day;
        emit m_session.placeWanted(chosen().kind == ApprovalKind::SignOff ? Place::Review : Place::Books);
    }

    void approve()
    {
        if (isSignedElsewhere())
            return open();
        const bool needsRun = chosen().isAdjustment() || chosen().kind == ApprovalKind::ReferenceData;
        if (succeeded(this, desk::approve(m_session.desk, chosen().id)))
            emit m_session.changed(needsRun
                                       ? Text::tr("Approved. It enters the books when the day-end is next run (F5).")
                                       : Text::tr("Approved"));
        // Or a double click would approve the next one too.
        m_list->table()->clearSelection();
    }

    std::vector<Approval> m_approvals;
    desk::People m_people;
    GridView* m_list = new GridView("approvals", Text::tr("Approvals"));
    Badge* m_detail = new Badge(Badge::Style::Banner, "detail");
    QPushButton* m_approve = primary(button("approve", {}, [this] { approve(); }));
    QPushButton* m_return = command("return", Text::tr("Return…"), [this] { sendBack(m_session, chosen()); });
    QPushButton* m_revoke = button("revoke", Text::tr("Revoke…"), [this] { revoke(m_session, chosen()); });
};

} // namespace

Screen* makeApprovalsScreen(Session& session)
{
    return new ApprovalsScreen(session);
}

} // namespace tuoguan
