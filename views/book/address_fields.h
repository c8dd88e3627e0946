#pragma once

#include "models/store/address.h"
#include "views/widgets/form.h"

#include <QCheckBox>

namespace tuoguan {

/// Where a book is, or is to be.
class AddressFields
{
public:
    enum class Places : std::uint8_t { DesksServer, Server, FileOrServer };

    AddressFields(Form& form, Places places, const store::Address& given);

    [[nodiscard]] store::Address address() const;
    /// Once the server has accepted it: keeps the password in the keychain, or takes it out, as the user chose.
    void rememberPassword() const;

private:
    [[nodiscard]] bool isServer() const { return m_place == nullptr || m_place->currentIndex() == 1; }

    Form& m_form;
    QComboBox* m_place = nullptr;
    QLineEdit* m_path = nullptr;
    QLineEdit* m_host;
    QLineEdit* m_port;
    QLineEdit* m_database;
    QLineEdit* m_account;
    QLineEdit* m_password;
    QLineEdit* m_certificate;
    QCheckBox* m_remember = new QCheckBox(Text::tr("Keep the password in the system's keychain"));
};

/// In the user's documents.
[[nodiscard]] QString usualBookPath(const QString& name);

} // namespace tuoguan
