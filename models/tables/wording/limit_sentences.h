#pragma once

#include "domain/limits/limit.h"
#include "models/tables/wording/text.h"

// A limit in plain words.
namespace tuoguan {

/// For any entry of the limits' vocabulary.
template <class Entry>
[[nodiscard]] QString phraseOf(const Entry& word)
{
    return shown(language() == Language::Chinese || word.english.empty() ? word.chinese : word.english);
}

template <class Entry, class T>
[[nodiscard]] QString phraseOf(std::span<const Entry> words, T value)
{
    return phraseOf(limits::entryFor(words, value));
}

[[nodiscard]] QString describe(limits::Span span);
[[nodiscard]] QString describe(const std::vector<limits::Condition>& conditions);
[[nodiscard]] QString describe(const limits::Cure& cure);
/// As a percentage, or in days.
[[nodiscard]] QString boundText(const limits::Limit& limit, Rate bound);

/// What is limited, and to what.
[[nodiscard]] QString ruleOf(const limits::Limit& limit);
/// The rule, with its exemptions and its cure.
[[nodiscard]] QString sentenceOf(const limits::Limit& limit);

} // namespace tuoguan
