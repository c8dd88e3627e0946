#pragma once

#include "models/desk/notices.h"

namespace tuoguan {

/// The draft as it stands. Until someone has written its facts, they come from the breach or the review, in Chinese.
[[nodiscard]] notices::Draft draftOf(const desk::NoticeCase& file);

/// One zip: the timeline as a PDF, and every letter and attachment that the user may see.
[[nodiscard]] desk::Result<std::string> caseArchive(desk::Desk& desk, const desk::NoticeCase& file);
/// For an event that has a letter.
[[nodiscard]] desk::Result<std::string> mailDraftOf(desk::Desk& desk, std::int64_t notice, const notices::Event& event);

} // namespace tuoguan
