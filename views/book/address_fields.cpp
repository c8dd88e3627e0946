#include "views/book/address_fields.h"

#include "views/book/keychain.h"

#include <QDir>
#include <QIntValidator>
#include <QScreen>
#include <QStandardPaths>

namespace tuoguan {

AddressFields::AddressFields(Form& form, Places places, const store::Address& given) : m_form(form)
{
    if (places == Places::FileOrServer) {
        m_place =
            form.addChoice("place", Text::tr("Kept in"),
                           {Text::tr("A file on this computer"), Text::tr("A PostgreSQL server, for several desks")});
        m_path =
            form.addPath("path", Text::tr("Book file"), [&form] { return chooseNewFile(&form, "tuoguan", "tgbook"); });
        m_path->setText(given.file);
    }
    const int firstRow = form.fields->rowCount();
    m_host = form.addText("host", Text::tr("Server"), given.host);
    m_port = form.addText("port", Text::tr("Port"), QString::number(given.port));
    m_port->setValidator(new QIntValidator(1, 65'535, m_port));
    m_database = form.addText("database", Text::tr("Database"), given.database);
    m_account = form.addText("account", Text::tr("Server account"), given.account);
    m_password = form.addPassword("serverPassword", Text::tr("Its password"));
    m_password->setText(given.password);
    m_certificate = form.addPath("certificate", Text::tr("CA certificate"),
                                 [&form] { return chooseAnyFiles(&form, Text::tr("CA certificate")).value(0); });
    m_certificate->setText(given.rootCertificate);
    m_certificate->setPlaceholderText(Text::tr("If not one that the system trusts"));
    m_certificate->setToolTip(Text::tr("Any server but this computer must prove its name by TLS."));
    m_remember->setObjectName("remember");
    m_remember->setChecked(places == Places::DesksServer); // Not the owner's.
    form.fields->addRow({}, m_remember);

    if (m_place != nullptr) {
        const auto showRows = [this, firstRow, lastRow = form.fields->rowCount() - 1] {
            for (int row = firstRow - 1; row <= lastRow; ++row)
                m_form.fields->setRowVisible(row, isServer() == (row >= firstRow));
        };
        showRows();
        QObject::connect(m_place, &QComboBox::currentIndexChanged, &form, [showRows, &form] {
            showRows();
            form.layout()->activate();
            form.adjustSize();
            // It has grown downwards, maybe off a small screen.
            const int overhang = form.frameGeometry().bottom() - form.screen()->availableGeometry().bottom();
            form.move(form.x(), form.y() - std::max(overhang, 0));
        });
    }
    form.checks.emplace_back([this] {
        for (const QLineEdit* field :
             isServer() ? std::vector{m_host, m_port, m_database, m_account} : std::vector{m_path}) {
            if (textOf(field).empty())
                return Text::tr("Still needed: %1").arg(field->accessibleName());
        }
        return QString();
    });
}

store::Address AddressFields::address() const
{
    if (!isServer())
        return m_path->text().trimmed();
    store::Address server;
    server.host = m_host->text().trimmed();
    server.port = m_port->text().toInt();
    server.database = m_database->text().trimmed();
    server.account = m_account->text().trimmed();
    server.password = m_password->text();
    server.rootCertificate = m_certificate->text().trimmed();
    return server;
}

void AddressFields::rememberPassword() const
{
    if (!isServer() || m_password->text().isEmpty())
        return;
    if (!m_remember->isChecked())
        forgetInKeychain(address());
    else if (!keepInKeychain(address()))
        tell(m_form.parentWidget(), Text::tr("The system's keychain did not take the password. It is kept nowhere "
                                             "else, and will be asked for next time."));
}

QString usualBookPath(const QString& name)
{
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    return (documents.exists() ? documents : QDir::home()).filePath(name + ".tgbook");
}

} // namespace tuoguan
