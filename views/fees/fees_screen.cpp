#include "models/desk/funds.h"
#include "models/tables/fee_grids.h"
#include "views/instructions/instruction_dialogs.h"
#include "views/list_screens.h"
#include "views/safekeeping/fund_tabs_screen.h"
#include "views/widgets/form.h"

namespace tuoguan {
namespace {

class FeesScreen : public FundTabsScreen
{
public:
    explicit FeesScreen(Session& session) : FundTabsScreen(session, Text::tr("Fees"))
    {
        m_month->setObjectName("month");
        m_month->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        addTab(pageOf(across({plainLabel(Text::tr("Month")), m_month, nullptr, m_claim, m_pay}), {m_totals, m_days}),
               Text::tr("Monthly statement"), [this] { showMonth(); });
        addFilings(
            "expenses",
            [&] {
                return ExpensePlan{.first = session.desk.today(), .last = {session.desk.today().year(), 12, 31}};
            },
            Text::tr("An expense is spread evenly over its days, which must not be signed. To change it, add one of "
                     "the same name from a later day."));
        connect(m_month, &QComboBox::activated, this, [this] { showMonth(); });
        connect(m_totals, &GridView::selectionChanged, this, [this] { showChosen(); });
    }

private:
    void showMonth()
    {
        // Last month's is the one that is to be paid.
        const QString wanted =
            m_month->count() > 0 ? m_month->currentText() : shown(m_session.desk.today().plusMonths(-1)).left(7);
        m_month->clear();
        for (const Fund& fund : got(desk::funds(m_session.desk))) {
            for (Date first = fund.lastDay.monthStart();
                 fund.code == m_session.fund && first.monthEnd() >= fund.openingDay; first = first.plusMonths(-1))
                m_month->addItem(shown(first).left(7), first.serial());
        }
        m_month->setCurrentIndex(std::max(0, m_month->findText(wanted)));
        m_fees =
            m_month->count() > 0
                ? got(desk::feeMonth(m_session.desk, m_session.fund, Date::fromSerial(m_month->currentData().toInt())))
                : desk::FeeMonth();
        m_totals->setGrid(feeTotalsGrid(m_fees, m_session.desk.today()));
        m_days->setGrid(feeDaysGrid(m_fees.statement), Text::tr("No fee has been accrued in this month."));
        if (m_totals->selectedLines().empty())
            m_totals->selectLine(0);
        m_claim->setEnabled(!m_fees.lines.empty());
        showChosen();
    }

    [[nodiscard]] const desk::FeeLine* chosen() const
    {
        const std::vector<std::size_t> lines = m_totals->selectedLines();
        return lines.size() == 1 && lines[0] < m_fees.lines.size() ? &m_fees.lines[lines[0]] : nullptr;
    }

    void showChosen()
    {
        const desk::FeeLine* line = chosen();
        const bool isLastMonth = m_fees.statement.last + 1 == m_session.desk.today().monthStart();
        m_pay->setEnabled(line != nullptr &&
                          (line->pending || (isLastMonth && line->rule.isAutomatic && line->unpaid().isPositive())));
        m_pay->setText(line != nullptr && line->pending ? Text::tr("Open its instruction…")
                                                        : Text::tr("Pay this fee…"));
    }

    void recordClaim()
    {
        Form form(m_session.window, Text::tr("Manager's claim"), Text::tr("Save"),
                  Text::tr("What the manager says was accrued in %1.").arg(m_month->currentText()));
        std::map<Fee, QLineEdit*> typed;
        for (const desk::FeeLine& line : m_fees.lines)
            typed[line.fee] = form.addNumber<Money>(std::string(keyOf(fees, line.fee)).c_str(), nameOf(line.fee),
                                                    GridCell(line.claimed).text);
        if (form.run([&] {
                std::map<Fee, Money> amounts;
                for (const auto& [fee, field] : typed) {
                    if (!textOf(field).empty())
                        amounts[fee] = numberIn<Money>({textOf(field)}).value();
                }
                return desk::recordFeeClaim(m_session.desk, m_session.fund, m_fees.statement.first, amounts);
            }))
            emit m_session.changed();
    }

    void pay()
    {
        const desk::FeeLine line = *chosen();
        const desk::Result<std::int64_t> serial =
            line.pending ? line.pending->serial : desk::raiseFeePayment(m_session.desk, m_session.fund, line.fee);
        if (succeeded(this, serial))
            showInstruction(m_session, *serial);
    }

    desk::FeeMonth m_fees;
    QComboBox* m_month = new QComboBox;
    QPushButton* m_claim = command("claim", Text::tr("Enter the manager's claim…"), [this] { recordClaim(); });
    QPushButton* m_pay = primary(command("pay", {}, [this] { pay(); }));
    GridView* m_totals = new GridView("feeTotals", Text::tr("Monthly statement"), GridView::Size::Fitted);
    GridView* m_days = new GridView("feeDays", Text::tr("Monthly statement"));
};

} // namespace

Screen* makeFeesScreen(Session& session)
{
    return new FeesScreen(session);
}

} // namespace tuoguan
