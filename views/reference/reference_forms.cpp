#include "views/reference/reference_forms.h"

#include "models/desk/funds.h"
#include "models/formats/native/reference_tables.h"
#include "models/tables/wording/limit_sentences.h"
#include "views/widgets/form.h"
#include "views/widgets/word_box.h"

#include <QPlainTextEdit>

namespace tuoguan {
namespace {

using namespace limits;

class ReferenceForm : public Form
{
public:
    ReferenceForm(Session& session, const QString& title)
        : Form(session.window, title, Text::tr("Ask for approval"),
               Text::tr("It takes effect once a supervisor other than you approves it and the day-end is run.")),
          m_session(session)
    {
    }

    QComboBox* addFund()
    {
        auto* picker = new FundPicker(m_session);
        fields->addRow(Text::tr("Fund"), picker);
        checks.emplace_back(
            [any = picker->refresh()] { return any ? QString() : Text::tr("No fund has been taken on yet."); });
        return picker;
    }

    void ask(bool needsPapers, const std::function<Records()>& records)
    {
        QLineEdit* papers = addPath("papers", Text::tr("Papers"),
                                    [this] { return chooseAnyFiles(this, Text::tr("Papers")).join('|'); });
        QLineEdit* reason = addText("reason", Text::tr("Reason"));
        if (needsPapers)
            require(papers);
        require(reason);
        if (run([&] {
                return withoutValue(desk::requestReference(
                    m_session.desk, records(), papers->text().split('|', Qt::SkipEmptyParts), textOf(reason)));
            }))
            emit m_session.changed(Text::tr("Sent for approval."));
    }

private:
    Session& m_session;
};

std::string codeOf(const QComboBox* box)
{
    return box->currentData().toString().toStdString();
}

void offerValues(QComboBox& box, const AttributeWord& word)
{
    box.clear();
    box.setEditable(word.type != ValueType::Flag && word.type != ValueType::Choice && word.type != ValueType::Rating);
    if (word.type == ValueType::Flag) {
        box.addItem(Text::tr("Yes"), "1");
        box.addItem(Text::tr("No"), "0");
    } else if (word.type == ValueType::Choice) {
        for (const Named<int>& choice : choicesOf(word.value))
            box.addItem(phraseOf(choice), shown(choice.key));
    } else if (word.type == ValueType::Rating) {
        for (const std::string_view rating : ratings())
            box.addItem(shown(rating), shown(rating));
    } else {
        box.lineEdit()->setPlaceholderText(word.type == ValueType::Day        ? "YYYY-MM-DD"
                                           : word.type == ValueType::Fraction ? "35%"
                                                                              : "");
    }
}

QString linesOf(const desk::ReferenceView& known, const std::string& owner, ListKind kind)
{
    NameList latest;
    for (const Approval& approved : known.approvals) {
        for (const NameList& list : approved.records.lists)
            latest = list.owner == owner && list.kind == kind && latest.sent <= list.sent ? list : latest;
    }
    QStringList lines;
    for (const auto& [name, methods] : latest.names)
        lines << (methods.empty() ? shown(name) : shown(name) + '\t' + shown(methods));
    return lines.join('\n');
}

Checked<NameList> listIn(const QString& text, NameList list)
{
    for (QString line : text.split('\n')) {
        line.replace(u'，', '\t');
        if (line.trimmed().isEmpty())
            continue;
        const Checked<std::string> name = listedName(list.kind, line.section('\t', 0, 0).toStdString());
        if (!name)
            return fail(name.error());
        list.names[*name] = settlementMethodsIn(line.section('\t', 1).replace('\t', '/').toStdString());
    }
    return list;
}

} // namespace

void requestFact(Session& session, const desk::ReferenceView& known)
{
    ReferenceForm form(session, Text::tr("Record a fact"));
    auto* what =
        new WordBox("fact", attributes(), [](const AttributeWord& word) { return word.subject != Subject::None; });
    form.fields->addRow(Text::tr("Kind"), what);
    QLineEdit* subject = form.addText("subject", Text::tr("Subject"));
    QComboBox* value = form.addChoice("value", Text::tr("Content"), {});
    QLineEdit* agency = form.addText("agency", Text::tr("Rating agency"));
    const DateField* from = form.addDate("from", Text::tr("In force from"), session.day);

    std::map<std::string, std::string> funds;
    for (const Fund& fund : desk::funds(session.desk).value_or(std::vector<Fund>()))
        funds[fund.code] = fund.name;
    const auto word = [&] { return wordFor(what->value<Attribute>()); };
    const auto adapt = [&] {
        word().subject == Subject::OfParty
            ? offer(subject, known.institutions)
            : offer(subject, word().subject == Subject::OfFund ? funds : known.securities);
        subject->setPlaceholderText(word().subject == Subject::OfParty ? Text::tr("The institution's full name")
                                                                       : Text::tr("Its code, or part of its name"));
        agency->setEnabled(word().type == ValueType::Rating);
        offerValues(*value, word());
        form.recheck();
    };
    QObject::connect(what, &QComboBox::currentIndexChanged, &form, adapt);
    what->choose(Attribute::Rating);

    const auto subjectOf = [&] {
        return word().subject == Subject::OfParty  ? institutionName(textOf(subject))
               : word().subject == Subject::OfFund ? firstWordOf(subject)
                                                   : securityIn({firstWordOf(subject)}).value_or("");
    };
    const auto valueOf = [&] {
        return factValue(word(), {value->isEditable() ? value->currentText().toStdString() : codeOf(value)});
    };
    form.require(subject);
    form.checks.emplace_back([&] {
        if (subjectOf().empty() || (word().subject == Subject::OfFund && !funds.contains(subjectOf())))
            return causeOf(
                {.cause = word().subject == Subject::OfFund ? Cause::InvalidFundCode : Cause::InvalidSecurity,
                 .found = textOf(subject)});
        return valueOf() ? QString() : Text::tr("%1: %2").arg(Text::tr("Content"), describe(valueOf().error()));
    });
    form.ask(false, [&] {
        return Records{.facts = {{subjectOf(), std::string(word().key), *valueOf(), from->day(),
                                  agency->isEnabled() ? textOf(agency) : ""}}};
    });
}

void requestList(Session& session, const desk::ReferenceView& known)
{
    ReferenceForm form(session, Text::tr("Record a list"));
    QComboBox* owner = form.addChoice("owner", Text::tr("For"), {});
    for (const QString& manager : managersIn(session))
        owner->addItem(Text::tr("All funds of %1").arg(manager), manager);
    for (const Fund& fund : desk::funds(session.desk).value_or(std::vector<Fund>()))
        owner->addItem(shown(fund.code + ' ' + fund.name), shown(fund.code));
    auto* kind = new WordBox("kind", listKinds());
    form.fields->addRow(Text::tr("Kind"), kind);
    const DateField* sent = form.addDate("sent", Text::tr("Sent on"), session.day);
    QLineEdit* confirmed = form.addOptionalDate("confirmed", Text::tr("We confirmed it on"));
    confirmed->setPlaceholderText(Text::tr("The day it is approved, unless given"));
    QPlainTextEdit* names = form.addParagraphs("names", Text::tr("Names"), false);
    names->setPlaceholderText(Text::tr("The whole list, a name or a security's code a line. A counterparty's "
                                       "settlement method may be pasted beside it, from a spreadsheet's next column."));

    const auto list = [&] {
        return listIn(names->toPlainText(),
                      {codeOf(owner), kind->value<ListKind>(), sent->day(), dateIn({textOf(confirmed)})});
    };
    const auto startFromLatest = [&] { names->setPlainText(linesOf(known, codeOf(owner), kind->value<ListKind>())); };
    for (const QComboBox* box : {owner, static_cast<QComboBox*>(kind)})
        QObject::connect(box, &QComboBox::currentIndexChanged, &form, startFromLatest);
    startFromLatest();
    form.checks.emplace_back([&] {
        return owner->count() == 0 ? Text::tr("No fund has been taken on yet.")
               : list()            ? QString()
                                   : describe(list().error());
    });
    form.ask(false, [&] { return Records{.lists = {*list()}}; });
}

void requestPeriod(Session& session)
{
    ReferenceForm form(session, Text::tr("Record an open period"));
    const QComboBox* fund = form.addFund();
    auto* kind = new WordBox("kind", periodKinds());
    form.fields->addRow(Text::tr("Kind"), kind);
    const DateField* first = form.addDate("from", Text::tr("Opens on"), session.day);
    const DateField* last = form.addDate("through", Text::tr("Through"), session.day);
    QObject::connect(fund, &QComboBox::currentIndexChanged, &form, [&] { form.recheck(); });
    form.checks.emplace_back([&] {
        const auto versions = desk::termsVersions(session.desk, codeOf(fund));
        return versions && versions->back().terms.rules->isPeriodic
                   ? QString()
                   : Text::tr("This fund is open every day. Choose one that opens periodically.");
    });
    form.ask(false, [&] {
        return Records{.periods = {{codeOf(fund), kind->value<PeriodKind>(), first->day(), last->day()}}};
    });
}

void requestConsent(Session& session, const desk::ReferenceView& known)
{
    ReferenceForm form(session, Text::tr("Record our consent"));
    const QComboBox* fund = form.addFund();
    auto* kind = new WordBox("kind", consentKinds());
    form.fields->addRow(Text::tr("Kind"), kind);
    QLineEdit* subject = form.addText("subject", Text::tr("Security or institution"));
    std::map<std::string, std::string> subjects = known.securities;
    for (const std::string& name : known.institutions)
        subjects[name];
    offer(subject, subjects);
    form.require(subject);
    const DateField* first = form.addDate("from", Text::tr("We consented on"), session.day);
    const DateField* last = form.addDate("through", Text::tr("For deals through"), session.day);
    form.ask(true, [&] {
        return Records{.consents = {{codeOf(fund), kind->value<ConsentKind>(),
                                     securityIn({firstWordOf(subject)}).value_or(institutionName(textOf(subject))),
                                     first->day(), last->day()}}};
    });
}

} // namespace tuoguan
