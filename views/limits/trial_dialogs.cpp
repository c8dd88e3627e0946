#include "domain/money/exact.h"
#include "models/desk/books.h"
#include "models/desk/reference.h"
#include "models/desk/table_limits.h"
#include "models/formats/native/reference_tables.h"
#include "models/tables/limit_grids.h"
#include "models/tables/wording/limit_sentences.h"
#include "models/tables/wording/standing.h"
#include "views/limits/limit_dialogs.h"
#include "views/widgets/form.h"
#include "views/widgets/grid_view.h"

// Trying limits on what is not in the books: a trade that is only proposed, or any valuation table.
namespace tuoguan {
namespace {

GridCell verdictOn(const limits::Proposal& proposal, const limits::Outlook& outlook, const limits::Rulebook& rules)
{
    const auto breaches = std::ranges::count(outlook.effects, true, &limits::Effect::breaches);
    const auto unknown =
        std::ranges::count(outlook.effects, limits::State::Unknown, [](const auto& one) { return one.after.state; });
    QStringList lines{breaches > 0 ? Text::tr("Limits that it would breach: %1.").arg(breaches)
                                   : Text::tr("It would breach no limit that can be evaluated.")};
    if (unknown > 0)
        lines << Text::tr("Limits that it moves and that cannot be evaluated: %1.").arg(unknown);
    if (outlook.cashAfter.isNegative())
        lines << Text::tr("Cash would be %1 short.").arg(shown(-outlook.cashAfter));
    const QString stop = !outlook.stoppedBy.empty()
                             ? Text::tr("Item %1").arg(shown(rules.limit(outlook.stoppedBy)->item))
                         : proposal.kind == limits::Proposal::Kind::Sell ? Text::tr("the holding")
                                                                         : Text::tr("cash");
    return {lines.join(' ') + '\n' +
                Text::tr("The most at this price is %1, set by %2.").arg(GridCell(outlook.most).text, stop),
            breaches > 0       ? Tone::Bad
            : lines.size() > 1 ? Tone::Warning
                               : Tone::Good};
}

} // namespace

void askWhatIf(Session& session, const desk::LimitsView& fund)
{
    const Book book =
        desk::latestDayView(session.desk, fund.fund.code, session.day).value_or(desk::DayView()).books.book;
    const desk::ReferenceView known = desk::referenceView(session.desk).value_or(desk::ReferenceView());
    std::map<SecurityId, std::string> names = known.securities;
    for (const auto& [id, position] : book.positions)
        names.try_emplace(id, position.name);

    Form form(session.window, Text::tr("What if"), Text::tr("Work it out"),
              shown(fund.fund.code + ' ' + fund.fund.name) + "  " +
                  Text::tr("As if dealt and settled at the close of %1. Nothing is booked.").arg(shown(book.date)));
    form.resize(1240, 560);
    const QComboBox* side = form.addChoice("side", Text::tr("Trade"),
                                           {Text::tr("Purchase"), Text::tr("Sale"), Text::tr("Bid in a share offer")});
    QLineEdit* security = form.addText("security", Text::tr("Security"));
    offer(security, names);
    QLineEdit* quantity = form.addNumber<Quantity>("quantity", Text::tr("Quantity"));
    QLineEdit* price = form.addNumber<Price>("price", Text::tr("Price"));
    price->setPlaceholderText(Text::tr("In yuan; clean, for a bond"));
    QLineEdit* counterparty = form.addText("counterparty", Text::tr("Counterparty"));
    offer(counterparty, known.institutions);
    const QLineEdit* method = form.addText("method", Text::tr("Settlement method"));
    const auto chosen = [&] { return securityIn({firstWordOf(security)}).value_or(""); };
    QObject::connect(security, &QLineEdit::textChanged, &form, [&] {
        const auto held = book.positions.find(chosen());
        const std::optional<Mark> mark = held != book.positions.end() ? held->second.mark : std::nullopt;
        price->setText(mark
                           ? shown((mark->price * mark->exchangeRate.value_or(Rate::whole(1))).rounded<Price>().text(2))
                           : QString());
    });
    for (QLineEdit* field : {security, quantity, price})
        form.require(field);

    auto* verdict = new Badge(Badge::Style::Banner, "verdict");
    auto* effects = new GridView("effects", Text::tr("What if"));
    effects->setGrid({}, Text::tr("The limits that the trade moves appear here."));
    form.addBeside(verdict, effects, 5);
    form.runUntilClosed([&] {
        const limits::Proposal proposal{static_cast<limits::Proposal::Kind>(side->currentIndex()),
                                        chosen().empty() ? textOf(security) : chosen(),
                                        numberIn<Quantity>({textOf(quantity)}).value(),
                                        numberIn<Price>({textOf(price)}).value(),
                                        institutionName(textOf(counterparty)),
                                        settlementMethodsIn(textOf(method))};
        verdict->say({});
        effects->setGrid({});
        return session
            .runLong<limits::Outlook>(Text::tr("What if"),
                                      [&](desk::Desk& own, desk::Progress&) {
                                          return desk::whatIf(own, fund.fund.code, book.date, proposal);
                                      })
            .map([&](const limits::Outlook& outlook) {
                verdict->say(verdictOn(proposal, outlook, *fund.rules));
                effects->setGrid(effectsGrid(*fund.rules, outlook));
            });
    });
}

void testTableLimits(QWidget* parent, desk::Desk* desk)
{
    Form form(parent, Text::tr("Test a valuation table against limits"), Text::tr("Test"),
              Text::tr("A table does not show issuers, kinds of bond or ratings: a securities table lets more limits "
                       "be evaluated. Nothing is stored."));
    form.resize(1300, 640);
    QLineEdit* table = form.addPath("table", Text::tr("Valuation table"),
                                    [&] { return chooseFile(&form, Text::tr("Valuation table")); });
    QComboBox* terms = form.addChoice("template", Text::tr("Terms template"), {});
    for (const Terms& one : termsTemplates())
        terms->addItem(titleOf(one));
    terms->setMinimumWidth(150);
    const QComboBox* period =
        form.addChoice("period", Text::tr("Period"), {Text::tr("Closed period"), Text::tr("Open period")});
    const QLineEdit* securities =
        form.addPath("securities", Text::tr("Securities"), [&] { return chooseFile(&form, Text::tr("Securities")); });
    form.require(table);

    auto* verdict = new Badge(Badge::Style::Banner, "verdict");
    auto* grid = new GridView("readings", Text::tr("Limits"));
    form.addBeside(verdict, grid, 7);
    std::vector<desk::LimitDetail> details;
    std::vector<limits::Reading> readings;
    QObject::connect(grid, &GridView::opened, &form, [&](std::size_t line) {
        showLimit(&form, Text::tr("Valuation table"),
                  *std::ranges::find(details, readings.at(line).limit, [](const auto& one) { return one.limit.id; }));
    });
    form.runUntilClosed([&] {
        const desk::TableTest test{table->text(), termsTemplates().at(static_cast<std::size_t>(terms->currentIndex())),
                                   securities->text().isEmpty() ? QStringList() : QStringList{securities->text()},
                                   period->currentIndex() == 1};
        verdict->say({});
        grid->setGrid({});
        return desk::testTable(test, desk).map([&](std::vector<desk::LimitDetail>&& found) {
            details = std::move(found);
            readings.clear();
            for (const desk::LimitDetail& one : details)
                readings.push_back(one.reading);
            sortWorstFirst(readings);
            grid->setGrid(readingsGrid(*test.terms.rules, readings));
            const auto count = [&](limits::State state) {
                return std::ranges::count(readings, state, &limits::Reading::state);
            };
            verdict->say(
                {Text::tr("Breached: %1. Cannot evaluate: %2. Double-click a limit to see the holdings behind it.")
                     .arg(count(limits::State::Breached))
                     .arg(count(limits::State::Unknown)),
                 count(limits::State::Breached) > 0 ? Tone::Bad : Tone::Waiting});
        });
    });
}

} // namespace tuoguan
