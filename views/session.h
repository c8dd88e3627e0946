#pragma once

#include "models/desk/today.h"
#include "views/widgets/parts.h"

#include <QComboBox>

namespace tuoguan {

enum class Place : std::uint8_t {
    Today,
    Review,
    Limits,
    Notices,
    Instructions,
    Cash,
    Reconciliation,
    Fees,
    Safekeeping,
    Books,
    MoneyFund,
    SpecialDays,
    Approvals,
    Confirmations,
    Files,
    Reference,
    Funds,
    Registers,
    Distributions,
    Reports,
    Life,
    Archive,
    Administration
};

/// What the screens share: the book, the business date and the fund in hand.
class Session : public QObject
{
    Q_OBJECT

public:
    Session(desk::Desk opened, QWidget* mainWindow) : desk(std::move(opened)), window(mainWindow) {}

    /// Runs a long use case on another thread, with a connection of its own.
    template <class T>
    desk::Result<T> runLong(const QString& label,
                            const std::function<desk::Result<T>(desk::Desk&, desk::Progress&)>& useCase)
    {
        std::optional<desk::Result<T>> result;
        tuoguan::runLong(window, label, [&](desk::Progress& progress) {
            desk::Result<desk::Desk> own = desk.forThisThread();
            result.emplace(own ? useCase(*own, progress) : tl::unexpected(own.error()));
        });
        return std::move(*result);
    }

    desk::Desk desk;
    QWidget* window;
    Date day;
    std::string fund;
    std::string displacedFund;            // By a screen that chose one for itself. It comes back on leaving.
    std::optional<desk::Today> readAhead; // By a day-end's own thread, for the redraw that follows it.

signals:
    /// The book, the date or the fund has changed. The news, if any, goes to the status bar.
    void changed(const QString& news = {});
    void placeWanted(tuoguan::Place place);
    /// Some desk, maybe this one, has committed. For a dialog, since screens wait until it closes.
    void bookGrew();
    void moveWanted();
    void restoreWanted(const QString& backup);
    // For the screen that has just been gone to.
    void attestationsWanted();
    void tabWanted(const QString& grid);
    void requestWanted(std::int64_t approval);
};

/// The managers of the book's funds, each once.
[[nodiscard]] QStringList managersIn(Session& session);

/// Says how many requests of a kind are waiting, so that nobody asks twice. Empty if none is.
[[nodiscard]] GridCell waitingNote(Session& session, ApprovalKind kind);

class Screen : public QWidget
{
public:
    explicit Screen(Session& session);

    /// Reads the book again. Only the screen in sight is asked to.
    virtual void refresh() = 0;

protected:
    /// A button that a user without the right never sees.
    [[nodiscard]] QPushButton* command(const char* name, const QString& text, const std::function<void()>& act,
                                       desk::Right right = desk::Right::Operate) const;

    /// What was read, or an empty value after the user has been told why not.
    template <class T>
    T got(desk::Result<T> result)
    {
        return succeeded(this, result) ? std::move(*result) : T();
    }

    Session& m_session;
    QVBoxLayout* m_layout = new QVBoxLayout(this);
};

/// Chooses the session's fund.
class FundPicker : public QComboBox
{
public:
    explicit FundPicker(Session& session);

    /// Lists the funds, and says whether there are any.
    bool refresh();

private:
    Session& m_session;
};

} // namespace tuoguan
