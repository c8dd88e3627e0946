#include "views/funds/fund_forms.h"

#include "domain/valuation/opening.h"
#include "models/desk/agreements.h"
#include "models/desk/approvals.h"
#include "models/desk/books.h"
#include "models/desk/disk.h"
#include "models/desk/funds.h"
#include "models/desk/mappings.h"
#include "models/formats/agreement/draft.h"
#include "models/formats/sheet/cells.h"
#include "models/tables/review_grids.h"
#include "models/tables/wording/problems.h"
#include "models/tables/wording/standing.h"
#include "views/funds/terms_fields.h"
#include "views/widgets/grid_view.h"

#include <QCompleter>
#include <QFileInfo>

namespace tuoguan {
namespace {

class TakeOnForm : public Form
{
public:
    TakeOnForm(Session& session, const QString& openingTable, const Particulars& known)
        : Form(session.window, Text::tr("Take on a fund"), Text::tr("Take on")),
          m_mappings(desk::mappingsInForce(session.desk).value_or(std::vector<Mapping>()))
    {
        setObjectName("takeOn");
        resize(1240, 660);
        scrollFields();
        m_path = addPath("openingTable", Text::tr("Opening valuation table"),
                         [this] { return chooseFile(this, Text::tr("Opening valuation table")); });
        m_code = addText("code", Text::tr("Fund code"), shown(known.code));
        m_name = addText("name", Text::tr("Fund name"), shown(known.name));
        m_manager = addText("manager", Text::tr("Manager"), shown(known.manager));
        m_effective = addOptionalDate("effectiveDate", Text::tr("Contract in force from"), known.effectiveDate);
        m_template = addChoice("template", Text::tr("Terms template"), {});
        m_template->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_template->setMinimumContentsLength(20);
        for (const Terms& terms : termsTemplates())
            m_template->addItem(titleOf(terms));
        for (const desk::AgreementLine& line :
             desk::agreements(session.desk).value_or(std::vector<desk::AgreementLine>())) {
            if (line.stage() == desk::AgreementLine::Stage::Approved) {
                m_agreements[m_template->count()] = line;
                m_template->addItem(Text::tr("%1: %2").arg(Text::tr("Custody agreement"), shown(line.paper.name)));
            }
        }
        m_template->addItem(Text::tr("From a terms file…"));
        m_template->setCurrentIndex(-1);
        // A liaison sees funds by the manager's name, so it should be spelt one way.
        m_manager->setCompleter(new QCompleter(managersIn(session), this));

        checks.emplace_back(
            [this] { return m_table ? QString() : Text::tr("Choose a valuation table that adds up."); });
        for (QLineEdit* field : {m_code, m_name, m_manager})
            require(field);
        checks.emplace_back([this] {
            return m_template->currentIndex() < 0 ? Text::tr("Still needed: %1").arg(Text::tr("Terms template"))
                                                  : QString();
        });
        m_terms = std::make_unique<TermsFields>(*this);

        addBeside(m_reading, m_lines, 3);
        connect(m_path, &QLineEdit::textChanged, this, [this] { readTable(); });
        connect(m_template, &QComboBox::currentIndexChanged, this, [this] { chooseTemplate(); });
        if (const auto terms = std::ranges::find(termsTemplates(), known.templateName, &Terms::templateName);
            terms != termsTemplates().end())
            m_template->setCurrentIndex(static_cast<int>(terms - termsTemplates().begin()));
        for (const auto& [index, line] : m_agreements) {
            if (line.id == desk::agreementIn(known.overrides))
                m_template->setCurrentIndex(index);
        }
        m_path->setText(openingTable);
        readTable();
    }

    [[nodiscard]] Particulars particulars() const
    {
        TermOverrides overrides = m_terms->changes();
        if (isOwn())
            overrides.insert(m_ownOverrides.begin(), m_ownOverrides.end());
        return {textOf(m_code),
                textOf(m_name),
                chosenTemplate().templateName,
                textOf(m_manager),
                dateIn({textOf(m_effective)}),
                overrides};
    }

    [[nodiscard]] QString path() const { return m_path->text(); }
    [[nodiscard]] Date openingDay() const { return m_table.value().date; }

private:
    [[nodiscard]] bool isOwn() const { return m_template->currentIndex() >= std::ssize(termsTemplates()); }

    [[nodiscard]] const Terms& chosenTemplate() const
    {
        return isOwn() ? m_own : termsTemplates().at(static_cast<std::size_t>(m_template->currentIndex()));
    }

    void chooseTemplate()
    {
        if (const auto chosen = m_agreements.find(m_template->currentIndex()); chosen != m_agreements.end()) {
            m_ownOverrides = chosen->second.approval->amendment;
            m_own = termsOf("agreement", m_ownOverrides).value();
            for (const auto& [field, key] : {std::pair(m_name, "fund.name"), std::pair(m_manager, "fund.manager")}) {
                if (const std::string value = agreement::valueOf(chosen->second.terms, key); !value.empty()) {
                    field->setText(shown(value));
                    field->setModified(true);
                }
            }
        } else if (isOwn()) {
            const QString file = chooseFile(this, Text::tr("Terms"), "*.toml");
            const Checked<std::string> text = desk::termsTextAt(file);
            if (!text && !file.isEmpty())
                tell(this, describe(text.error()));
            if (!text)
                return m_template->setCurrentIndex(-1);
            m_ownOverrides = {{ownTermsKey, *text}};
            m_own = readTerms(*text, QFileInfo(file).completeBaseName().toStdString()).value();
        }
        showTerms();
    }

    void readTable()
    {
        m_table.reset();
        m_lines->setGrid({}, Text::tr("The table's lines appear here as they are understood."));
        m_reading->say({});
        if (desk::bytesOf(path())) {

            const Checked<ValuationTable> table = desk::valuationTableAt(path(), &m_mappings);
            if (table)
                m_lines->setGrid(tableGrid(*table));
            if (const Problems& faults = table ? table->faults : table.error(); !faults.empty()) {
                m_reading->say({describe(faults, 5), Tone::Bad});
            } else {
                m_table = *table;
                m_reading->say({Text::tr("The table of %1 adds up: net assets %2, securities %3, lines carried at "
                                         "their opening amount %4.")
                                    .arg(shown(table->date), shown(table->netAssets))
                                    .arg(table->holdings.size())
                                    .arg(std::ranges::count(table->balances, true, &BalanceLine::carried)),
                                Tone::Good});
                if (!m_name->isModified())
                    m_name->setText(shown(table->product));
            }
        }
        showTerms();
    }

    void showTerms()
    {
        if (m_template->currentIndex() >= 0) {
            m_terms->showTerms(chosenTemplate(), m_table ? classesOf(*m_table) : std::vector<ShareClass>(),
                               m_table ? m_table->navDecimals() : 4);
        }
        recheck();
    }

    std::vector<Mapping> m_mappings;
    QLineEdit* m_path;
    QLineEdit* m_code;
    QLineEdit* m_name;
    QLineEdit* m_manager;
    QLineEdit* m_effective;
    QComboBox* m_template;
    Terms m_own;
    TermOverrides m_ownOverrides;
    std::map<int, desk::AgreementLine> m_agreements; // By their place among the templates.
    std::unique_ptr<TermsFields> m_terms;
    Badge* m_reading = new Badge(Badge::Style::Banner, "reading");
    GridView* m_lines = new GridView("lines", Text::tr("Opening valuation table"));
    std::optional<ValuationTable> m_table;
};

} // namespace

bool takeOnFund(Session& session, const QString& openingTable, const Particulars& known)
{
    TakeOnForm form(session, openingTable, known);
    if (!form.run([&] { return desk::takeOn(session.desk, form.particulars(), form.path()); }))
        return false;
    session.fund = form.particulars().code;
    session.day = form.openingDay();
    emit session.changed(
        Text::tr("Fund %1 is taken on. Its books start on %2.").arg(shown(session.fund), shown(session.day)));
    return true;
}

void requestAmendment(Session& session, const Terms& current)
{
    Form form(session.window, Text::tr("Change of terms"), Text::tr("Ask for approval"),
              shown(session.fund) + '\n' +
                  Text::tr("It takes effect once a supervisor other than you approves it and the day-end is run."));
    form.resize(720, 660);
    form.scrollFields();
    const DateField* from = form.addDate("from", Text::tr("In force from"), session.day);
    TermsFields terms(form);
    terms.showTerms(
        current,
        desk::latestDayView(session.desk, session.fund, session.day).value_or(desk::DayView()).books.book.classes, 4);
    const QLineEdit* effective =
        form.addOptionalDate("effectiveDate", Text::tr("Contract in force from"), current.effectiveDate);
    const QLineEdit* file = form.addPath("termsFile", Text::tr("A new terms file"),
                                         [&] { return chooseFile(&form, Text::tr("Terms"), "*.toml"); });
    const auto changes = [&]() -> Checked<TermOverrides> {
        TermOverrides all = terms.changes();
        if (const std::optional<Date> day = dateIn({textOf(effective)}); day && day != current.effectiveDate)
            all["effective_date"] = day->iso();
        if (file->text().isEmpty())
            return all;
        return desk::termsTextAt(file->text()).map([&](const std::string& text) {
            all[ownTermsKey] = text;
            return all;
        });
    };
    form.checks.emplace_back([&] {
        const Checked<TermOverrides> all = changes();
        return !all ? describe(all.error(), 5) : all->empty() ? Text::tr("Nothing has been changed yet.") : QString();
    });
    form.pinFields();
    QLineEdit* reason = form.addText("reason", Text::tr("Reason"));
    form.require(reason);
    if (form.run([&] {
            return withoutValue(desk::requestAmendment(session.desk, session.fund, from->day(),
                                                       changes().value_or(TermOverrides()), textOf(reason)));
        }))
        emit session.changed(Text::tr("Sent for approval."));
}

} // namespace tuoguan
