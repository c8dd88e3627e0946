#pragma once

#include <algorithm>
#include <array>
#include <initializer_list>
#include <stdexcept>
#include <string_view>

namespace tuoguan {

/// An enumerator with the key that scripts rely on and the word that Chinese files use.
template <class Enum>
struct Word
{
    Enum value;
    std::string_view key;
    std::string_view chinese = {};
};

template <class Enum, std::size_t Count>
std::string_view keyOf(const std::array<Word<Enum>, Count>& words, Enum value)
{
    for (const Word<Enum>& word : words) {
        if (word.value == value)
            return word.key;
    }
    throw std::logic_error("an enumerator has no key");
}

inline bool containsAny(std::string_view text, std::initializer_list<std::string_view> parts)
{
    return std::ranges::any_of(parts, [&](std::string_view part) { return text.find(part) != text.npos; });
}

inline bool startsWithAny(std::string_view text, std::initializer_list<std::string_view> prefixes)
{
    return std::ranges::any_of(prefixes, [&](std::string_view prefix) { return text.starts_with(prefix); });
}

inline bool isOneOf(std::string_view text, std::initializer_list<std::string_view> choices)
{
    return std::ranges::find(choices, text) != choices.end();
}

constexpr bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

constexpr bool isCapital(char c)
{
    return c >= 'A' && c <= 'Z';
}

constexpr bool isLetterOrDigit(char c)
{
    return isDigit(c) || isCapital(c) || (c >= 'a' && c <= 'z');
}

inline bool isDigits(std::string_view text)
{
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

} // namespace tuoguan
