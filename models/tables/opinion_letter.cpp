#include "models/tables/opinion_letter.h"

namespace tuoguan {

Letter opinionLetter(const std::string& custodian, const Fund& fund, const QString& title, const Approval& request,
                     const desk::People& people)
{
    const auto nameFor = [&](const Stamp& stamp) { return shown(desk::nameIn(people, stamp.by)); };
    Letter letter{
        .title = shown(fund.name) + title, .letterhead = shown(custodian), .addressee = shown(fund.manager) + "："};
    if (request.state != ApprovalState::Approved) {
        letter.title += "（草稿，未签署）";
        return letter;
    }
    letter.signers = {"经办：" + nameFor(request.requested), "签署：" + nameFor(request.decided)};
    if (const std::optional<Date> day = Date::fromIso(request.decided.at.substr(0, 10)))
        letter.date = letterDate(*day);
    return letter;
}

Letter::Section sectionOf(const QString& heading, const Grid& grid)
{
    Letter::Section section{heading, {}, {grid.headings}, 0};
    for (std::size_t line = 0; line < grid.lines.size(); ++line) {
        QStringList& row = section.table.emplace_back();
        for (std::size_t column = 0; column < static_cast<std::size_t>(grid.headings.size()); ++column)
            row << QString(grid.at(line, column).text)
                       .replace(QChar(0x3000), QString(6, QChar::Nbsp)); // Other spaces would be dropped.
    }
    while (section.textColumns < grid.headings.size() &&
           !grid.holdsFigures(static_cast<std::size_t>(section.textColumns)))
        ++section.textColumns;
    return section;
}

} // namespace tuoguan
