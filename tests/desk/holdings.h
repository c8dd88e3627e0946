#pragma once

#include "domain/limits/reading.h"
#include "models/formats/terms_file.h"

#include <QStringList>

namespace tuoguan::test {

/// A fund F with net and total assets of 10,000 on Monday 3 March 2025, and its manager's other fund, from a recipe.
/// Statements part with semicolons:
///   hold|buy|other KIND VALUE [KEY=VALUE…]   what F holds, bought that day, or the other fund holds
///   fact SUBJECT ATTRIBUTE VALUE, period KIND FIRST LAST, list KIND NAME [METHOD], consent KIND SUBJECT
/// A holding's id is S.IB and its party P unless they are given.
class Holdings
{
public:
    Holdings(const std::string& templateName, const QString& recipe, Date day = {2025, 3, 3});
    Holdings(const Holdings&) = delete;
    Holdings& operator=(const Holdings&) = delete;

    [[nodiscard]] limits::Reading test(const std::string& limit) const;

    Terms terms;
    limits::Portfolio fund;

private:
    void record(const QStringList& words);
    void add(const QStringList& words);

    Market m_market;
    limits::Reference m_reference;
    limits::Portfolio m_other;
};

} // namespace tuoguan::test
