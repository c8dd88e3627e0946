#include "views/workspace.h"

#include "models/desk/calendars.h"
#include "models/tables/wording/problems.h"
#include "models/tables/wording/standing.h"
#include "views/books/books_screen.h"
#include "views/files/inbox_watch.h"
#include "views/list_screens.h"
#include "views/review/review_screen.h"
#include "views/today/today_screen.h"
#include "views/widgets/grid_view.h"

#include <QShortcut>
#include <QTimer>

namespace tuoguan {
namespace {

QString offlineWords()
{
    return Text::tr("No connection to the server. Trying again; what is shown may be out of date.");
}

Screen* makeScreen(Place place, Session& session)
{
    switch (place) {
    case Place::Today:
        return session.desk.may(desk::Right::Read) ? new TodayScreen(session) : makeLiaisonToday(session);
    case Place::Notices: return makeNoticesScreen(session);
    case Place::Instructions: return makeInstructionsScreen(session);
    case Place::Cash: return makeCashScreen(session);
    case Place::Reconciliation: return makeReconciliationScreen(session);
    case Place::Fees: return makeFeesScreen(session);
    case Place::Safekeeping: return makeSafekeepingScreen(session);
    case Place::Review: return new ReviewScreen(session);
    case Place::Limits: return makeLimitsScreen(session);
    case Place::Reference: return makeReferenceScreen(session);
    case Place::Books: return new BooksScreen(session);
    case Place::MoneyFund: return makeMoneyFundScreen(session);
    case Place::SpecialDays: return makeSpecialDaysScreen(session);
    case Place::Registers: return makeRegistersScreen(session);
    case Place::Distributions: return makeDistributionsScreen(session);
    case Place::Reports: return makeReportsScreen(session);
    case Place::Life: return makeLifeScreen(session);
    case Place::Archive: return makeArchiveScreen(session);
    case Place::Approvals: return makeApprovalsScreen(session);
    case Place::Confirmations: return makeConfirmationsScreen(session);
    case Place::Files: return makeFilesScreen(session);
    case Place::Funds: return makeFundsScreen(session);
    case Place::Administration: break;
    }
    return makeAdministrationScreen(session);
}

} // namespace

Workspace::Workspace(Session& session, Place place)
    : m_session(session), m_date(new DateField("businessDate", session.day)),
      m_revision(session.desk.user().value_or(User()).revision)
{
    m_sidebar->setObjectName("sidebar");
    m_sidebar->setFixedWidth(language() == Language::Chinese ? 140 : 180);
    m_sidebar->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QLabel* brand = plainLabel(Text::tr("Tuoguan"));
    brand->setObjectName("brand");
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(brand, 0, 0);
    layout->addWidget(m_sidebar, 1, 0);
    layout->addWidget(makeTopBar(), 0, 1);
    layout->addWidget(m_stack, 1, 1);
    m_stack->setSizePolicy(QSizePolicy::Ignored,
                           QSizePolicy::Ignored); // No screen may push the window off the desktop.
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 1);
    addPlaces();

    connect(m_sidebar, &QListWidget::currentRowChanged, this, [this] {
        if (!m_session.displacedFund.empty())
            m_session.fund = std::exchange(m_session.displacedFund, {});
        refresh();
    });
    connect(&session, &Session::changed, this, [this] { refresh(); });
    connect(&session, &Session::placeWanted, this, [this](Place wanted) {
        // The fund or the day may be another.
        m_session.displacedFund.clear();
        if (wanted == this->place())
            refresh();
        goTo(wanted);
    });
    connect(m_date, &QDateEdit::dateChanged, this, [this] {
        m_session.day = m_date->day();
        refresh();
    });
    goTo(place);
    QTimer::singleShot(0, this, [this] { goTo(this->place()); });
}

void Workspace::addPlaces()
{
    const auto add = [this](Place place, const QString& name, bool isShown) {
        if (!isShown)
            return;
        m_places.push_back(place);
        m_sidebar->addItem(name);
        if (m_places.size() > 20)
            return;
        const QKeySequence keys(QString(m_places.size() > 10 ? "Ctrl+Shift+%1" : "Ctrl+%1").arg(m_places.size() % 10));
        m_sidebar->item(m_sidebar->count() - 1)->setToolTip(keys.toString());
        new QShortcut(keys, this, [this, place] { goTo(place); });
    };
    const desk::Desk& desk = m_session.desk;
    const bool reads = desk.may(desk::Right::Read);
    const bool administers = desk.may(desk::Right::Administer);
    add(Place::Today, Text::tr("Today"), !administers);
    add(Place::Review, Text::tr("NAV review"), reads);
    add(Place::Limits, Text::tr("Limits"), reads);
    add(Place::Notices, Text::tr("Notices"), !administers);
    add(Place::Instructions, Text::tr("Instructions"), !administers);
    add(Place::Cash, Text::tr("Cash forecast"), reads);
    add(Place::Reconciliation, Text::tr("Reconciliation"), reads);
    add(Place::Fees, Text::tr("Fees"), reads);
    add(Place::Safekeeping, Text::tr("Safekeeping"), reads);
    add(Place::Books, Text::tr("Books"), reads);
    add(Place::MoneyFund, Text::tr("Money-market fund"), reads);
    add(Place::SpecialDays, Text::tr("Special valuation"), reads);
    add(Place::Registers, Text::tr("Holders and dealing"), reads);
    add(Place::Distributions, Text::tr("Distributions"), reads);
    add(Place::Reports, Text::tr("Reports"), reads);
    add(Place::Approvals, Text::tr("Approvals"), reads);
    add(Place::Confirmations, Text::tr("Confirmations"), !administers);
    add(Place::Files, Text::tr("Files"), reads);
    add(Place::Reference, Text::tr("Reference data"), reads);
    add(Place::Funds, Text::tr("Funds"), reads);
    add(Place::Life, Text::tr("Life events"), reads);
    add(Place::Archive, Text::tr("Archive"), reads);
    add(Place::Administration, Text::tr("Administration"), desk.user() && desk.may(desk::Right::Oversee));
}

QWidget* Workspace::makeTopBar()
{
    auto* bar = new QFrame;
    bar->setObjectName("topBar");
    bar->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPushButton* earlier = button("earlierDay", "‹", [this] { stepDay(false); });
    QPushButton* later = button("laterDay", "›", [this] { stepDay(true); });
    earlier->setShortcut(Qt::ALT | Qt::Key_Left);
    later->setShortcut(Qt::ALT | Qt::Key_Right);
    earlier->setToolTip(Text::tr("The valuation day before (Alt+Left)"));
    later->setToolTip(Text::tr("The valuation day after (Alt+Right)"));
    QHBoxLayout* layout = across({plainLabel(Text::tr("Business date")), earlier, m_date, later, m_offline, nullptr});
    layout->setContentsMargins(16, 8, 16, 8);
    bar->setLayout(layout);
    if (m_session.desk.may(desk::Right::Operate))
        layout->insertWidget(4, new InboxWatch(m_session));

    const std::optional<User>& user = m_session.desk.user();
    if (m_session.desk.kind() == desk::BookKind::Demo) {
        QLabel* hint = plainLabel(Text::tr("Fictional. Act as:"), "hint");
        hint->setMinimumWidth(1);
        layout->addWidget(hint);
        for (const auto& [role, name] :
             {std::pair(Role::Officer, "asOfficer"), std::pair(Role::Supervisor, "asSupervisor"),
              std::pair(Role::Liaison, "asLiaison"), std::pair(Role::Auditor, "asAuditor"),
              std::pair(Role::Administrator, "asAdministrator")}) {
            QPushButton* standIn = button(name, nameOf(role), [this, wanted = role] { emit standInWanted(wanted); });
            standIn->setCheckable(true);
            standIn->setChecked(user->role == role);
            layout->addWidget(standIn);
        }
        layout->addSpacing(8);
    }
    QLabel* who = plainLabel(user ? shown(user->name) + " · " + nameOf(user->role)
                                  : Text::tr("Trial book: nothing can be signed"));
    who->setObjectName("user");
    // So that the buttons beside it stay where they are, if there is room.
    who->setMinimumWidth(m_session.window->width() < 1200 ? 1 : language() == Language::Chinese ? 170 : 200);
    who->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    layout->addWidget(who);
    if (m_session.desk.kind() == desk::BookKind::Real)
        layout->addWidget(button("switchUser", Text::tr("Switch user"), [this] { emit switchWanted(); }));
    return bar;
}

Place Workspace::place() const
{
    return m_places.at(static_cast<std::size_t>(std::max(0, m_sidebar->currentRow())));
}

std::vector<std::pair<Place, QString>> Workspace::screens() const
{
    std::vector<std::pair<Place, QString>> all;
    all.reserve(m_places.size());
    for (const Place one : m_places)
        all.emplace_back(one, m_sidebar->item(static_cast<int>(all.size()))->text());
    return all;
}

void Workspace::goTo(Place place)
{
    const auto found = std::ranges::find(m_places, place);
    m_sidebar->setCurrentRow(found == m_places.end() ? 0 : static_cast<int>(found - m_places.begin()));
    if (QWidget* screen = m_stack->currentWidget())
        screen->setFocus();
}

void Workspace::refresh()
{
    const desk::Result<ChainHead> head = m_session.desk.head();
    m_offline->say({});
    // What is on the screen stays until the book can be read again.
    if (!head && m_stack->currentWidget() != nullptr) {
        m_head = -1;
        return m_offline->say(
            {m_session.desk.address().isServer() ? offlineWords() : describe(head.error()), Tone::Bad});
    }
    m_head = head.value_or(ChainHead()).id;
    if (const std::optional<User>& user = m_session.desk.user();
        user && (!user->active || user->revision != m_revision)) {
        m_head = -1;
        return emit userChanged();
    }
    if (m_date->day() != m_session.day)
        m_date->setDay(m_session.day);
    Screen*& screen = m_screens[place()];
    if (screen == nullptr) {
        m_stack->addWidget(screen = makeScreen(place(), m_session));
        const QString login = shown(m_session.desk.user().value_or(User()).login).toUtf8().toHex();
        for (GridView* grid : screen->findChildren<GridView*>())
            grid->remember('u' + login + '/' + screenName() + '/' + grid->objectName());
    }
    m_stack->setCurrentWidget(screen);
    screen->refresh();
    emit refreshed();
}

void Workspace::follow(std::int64_t head)
{
    if (head > m_head)
        refresh();
}

void Workspace::showOffline()
{
    m_head = -1;
    m_offline->say({offlineWords(), Tone::Bad});
}

void Workspace::stepDay(bool forward)
{
    const Calendar calendar = desk::calendar(m_session.desk).value_or(Calendar());
    const Checked<Date> day =
        forward ? calendar.nextValuationDay(m_session.day) : calendar.previousValuationDay(m_session.day);
    if (!day)
        return tell(this, desk::Refusal{desk::Why::BadInput, {}, day.error()});
    m_session.day = *day;
    refresh();
}

} // namespace tuoguan
