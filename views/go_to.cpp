#include "views/go_to.h"

#include "models/desk/books.h"
#include "models/desk/funds.h"
#include "models/desk/reference.h"
#include "models/tables/book_grids.h"
#include "views/notices/notice_dialogs.h"
#include "views/widgets/grid_view.h"

#include <QCoreApplication>
#include <QDialog>
#include <QKeyEvent>

namespace tuoguan {
namespace {

constexpr std::size_t mostOfAKind = 30;

struct Destination
{
    QString kind;
    QString code;
    QString name;
    std::function<void()> go;
};

void goToFund(Session& session, const std::string& fund, Place place)
{
    session.fund = fund;
    emit session.placeWanted(place);
}

void showWhoHolds(Session& session, const SecurityId& security, const QString& title)
{
    const auto funds = session.runLong<std::vector<desk::HeldBy>>(
        Text::tr("Looking through the books…"),
        [&](desk::Desk& own, desk::Progress&) { return desk::fundsHolding(own, security, session.day); });
    if (!succeeded(session.window, funds))
        return;
    QDialog dialog(session.window);
    dialog.setWindowTitle(title);
    dialog.resize(900, 420);
    auto* list = new GridView("heldBy", title);
    list->setGrid(heldByGrid(*funds), Text::tr("No fund holds it on this day."));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(title, "title"));
    layout->addWidget(list);
    if (!funds->empty())
        list->selectLine(0);
    list->setFocus();

    QObject::connect(list, &GridView::opened, &dialog, &QDialog::accept);
    if (dialog.exec() == QDialog::Accepted)
        goToFund(session, list->selectedOf(*funds).at(0).fund.code, Place::Books);
}

class GoToDialog : public QDialog
{
public:
    GoToDialog(Session& session, const std::vector<std::pair<Place, QString>>& screens)
        : QDialog(session.window), m_session(session)
    {
        setWindowTitle(Text::tr("Go to"));
        resize(720, 420);
        for (const auto& screen : screens)
            m_known.push_back({Text::tr("Screen"), {}, screen.second, [&session, place = screen.first] {
                                   emit session.placeWanted(place);
                               }});
        if (session.desk.may(desk::Right::Read))
            addFundsAndSecurities();
        m_words->setObjectName("words");
        m_words->setPlaceholderText(Text::tr("A screen, or the code or name of a fund, a security or a notice"));
        m_words->setAccessibleName(m_words->placeholderText());
        m_words->installEventFilter(this);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(m_words);
        layout->addWidget(m_list);
        connect(m_words, &QLineEdit::textChanged, this, [this] { search(); });
        connect(m_words, &QLineEdit::returnPressed, this, &QDialog::accept);
        connect(m_list, &GridView::opened, this, &QDialog::accept);
        search();
    }

    [[nodiscard]] std::vector<Destination> chosen() const { return m_list->selectedOf(m_found); }

private:
    void addFundsAndSecurities()
    {
        Session& session = m_session;
        for (const Fund& fund : desk::funds(session.desk).value_or(std::vector<Fund>()))
            m_known.push_back({Text::tr("Fund"), shown(fund.code), shown(fund.name),
                               [&session, code = fund.code] { goToFund(session, code, Place::Review); }});
        const desk::ReferenceView reference = desk::referenceView(session.desk).value_or(desk::ReferenceView());
        for (const auto& security : reference.securities)
            m_known.push_back(
                {Text::tr("Security"), shown(security.first), shown(security.second), [&session, security] {
                     showWhoHolds(session, security.first, shown(security.first + ' ' + security.second));
                 }});
    }

    void search()
    {
        const QString words = m_words->text().trimmed();
        m_found.clear();
        std::map<QString, std::size_t> counts;
        for (const Destination& one : m_known) {
            if ((one.code + ' ' + one.name).contains(words, Qt::CaseInsensitive) && ++counts[one.kind] <= mostOfAKind)
                m_found.push_back(one);
        }
        const auto notices =
            words.isEmpty() ? std::vector<NoticeLine>()
                            : desk::listNotices(m_session.desk, {.words = words.toStdString(), .most = mostOfAKind})
                                  .value_or(std::vector<NoticeLine>());
        for (const NoticeLine& one : notices)
            m_found.push_back({Text::tr("Correction notice"), shown(one.number), shown(one.fund + ' ' + one.title),
                               [&session = m_session, id = one.id] { showNotice(session, id); }});
        Grid grid{{Text::tr("Kind"), Text::tr("Code"), Text::tr("Name")}};
        for (const Destination& one : m_found)
            grid.add({one.kind, one.code, one.name});
        m_list->setGrid(std::move(grid), Text::tr("Nothing has these words."));
        if (!m_found.empty())
            m_list->selectLine(0);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        if (key != nullptr && (key->key() == Qt::Key_Up || key->key() == Qt::Key_Down))
            return QCoreApplication::sendEvent(m_list->table(), event);
        return QDialog::eventFilter(watched, event);
    }

    Session& m_session;
    std::vector<Destination> m_known;
    std::vector<Destination> m_found;
    QLineEdit* m_words = new QLineEdit;
    GridView* m_list = new GridView("destinations", Text::tr("Go to"), GridView::Size::Bare);
};

} // namespace

void askWhereToGo(Session& session, const std::vector<std::pair<Place, QString>>& screens)
{
    GoToDialog dialog(session, screens);
    if (dialog.exec() != QDialog::Accepted)
        return;
    if (const std::vector<Destination> chosen = dialog.chosen(); !chosen.empty())
        chosen.front().go();
}

} // namespace tuoguan
