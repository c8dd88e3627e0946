#include "views/session.h"

#include "models/desk/approvals.h"
#include "models/desk/funds.h"

namespace tuoguan {

QStringList managersIn(Session& session)
{
    QStringList managers;
    for (const Fund& fund : desk::funds(session.desk).value_or(std::vector<Fund>()))
        managers << shown(fund.manager);
    managers.removeDuplicates();
    return managers;
}

GridCell waitingNote(Session& session, ApprovalKind kind)
{
    const std::vector<Approval> all = desk::pendingApprovals(session.desk).value_or(std::vector<Approval>());
    const auto count = std::ranges::count(all, kind, &Approval::kind);
    return {count > 0 ? Text::tr("Requests waiting under Approvals: %1.").arg(count) : QString(), Tone::Waiting};
}

Screen::Screen(Session& session) : m_session(session)
{
    m_layout->setContentsMargins(16, 12, 16, 6);
    m_layout->setSpacing(8);
}

QPushButton* Screen::command(const char* name, const QString& text, const std::function<void()>& act,
                             desk::Right right) const
{
    struct Withheld : QPushButton
    {
        void setVisible(bool /*visible*/) override { QPushButton::setVisible(false); }
    };
    if (m_session.desk.may(right))
        return button(name, text, act);
    auto* withheld = new Withheld;
    withheld->hide();
    return withheld;
}

FundPicker::FundPicker(Session& session) : m_session(session)
{
    setObjectName("fund");
    setAccessibleName(Text::tr("Fund"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(24);
    setMinimumWidth(150);
    setMaxVisibleItems(20);
    setStyleSheet("QComboBox { combobox-popup: 0; }");
    connect(this, &QComboBox::activated, this, [this] {
        m_session.displacedFund.clear();
        m_session.fund = currentData().toString().toStdString();
        emit m_session.changed();
    });
}

bool FundPicker::refresh()
{
    clear();
    for (const Fund& fund : desk::funds(m_session.desk).value_or(std::vector<Fund>()))
        addItem(shown(fund.code + ' ' + fund.name), shown(fund.code));
    setCurrentIndex(std::max(0, findData(shown(m_session.fund))));
    m_session.fund = currentData().toString().toStdString();
    return count() > 0;
}

} // namespace tuoguan
