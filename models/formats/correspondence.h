#pragma once

#include "domain/notices/notice.h"
#include "models/formats/letter.h"

namespace tuoguan {

/// Books store the numbers: add at the end.
enum class LetterKind : std::uint8_t { Notice, Reminder, Report, Outcome, Answer };

inline constexpr auto letterKinds = std::to_array<Word<LetterKind>>({{LetterKind::Notice, "notice", "托管纠字"},
                                                                     {LetterKind::Reminder, "reminder", "托管催字"},
                                                                     {LetterKind::Report, "report", "托管报字"},
                                                                     {LetterKind::Outcome, "outcome", "托管报字"},
                                                                     {LetterKind::Answer, "answer", "托管复字"}});

/// The names that a template may have in braces.
[[nodiscard]] std::span<const std::string_view> letterFields();
/// A title, an addressee, and then a paragraph a line.
[[nodiscard]] std::string shippedLetterTemplate(LetterKind kind);
/// A problem's row is its line.
[[nodiscard]] Problems faultsInLetterTemplate(const std::string& text);
/// In one pass, so that braces in a value stay as they are. A paragraph that comes out empty is left out.
[[nodiscard]] notices::Document filledLetter(const std::string& text,
                                             const std::map<std::string_view, std::string>& values);

[[nodiscard]] Letter letterOf(const notices::Document& document);

struct NamedBytes
{
    std::string name;
    std::string bytes;
};

/// An .eml that a mail program opens as an unsent draft.
[[nodiscard]] std::string toMailDraft(const std::string& subject, const std::string& body, const NamedBytes& pdf);
/// Empty if the library fails.
[[nodiscard]] std::optional<std::string> toZip(const std::vector<NamedBytes>& files);

} // namespace tuoguan
