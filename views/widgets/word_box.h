#pragma once

#include "models/tables/wording/limit_sentences.h"

#include <QComboBox>

namespace tuoguan {

/// Chooses a word of the limits' vocabulary.
class WordBox : public QComboBox
{
public:
    template <class Entry>
    WordBox(const QString& name, std::span<const Entry> words,
            std::type_identity_t<std::function<bool(const Entry&)>> wanted = {})
    {
        setObjectName(name);
        setMaxVisibleItems(20);
        for (const Entry& word : words) {
            if (!wanted || wanted(word))
                addItem(phraseOf(word), static_cast<qulonglong>(word.value));
        }
    }

    template <class T>
    [[nodiscard]] T value() const
    {
        return static_cast<T>(currentData().toULongLong());
    }

    template <class T>
    void choose(T chosen)
    {
        setCurrentIndex(std::max(0, findData(static_cast<qulonglong>(chosen))));
    }
};

} // namespace tuoguan
