#pragma once

#include "models/desk/books.h"
#include "views/review/comparison.h"
#include "views/session.h"

namespace tuoguan {

/// One fund's day: the evidence, and the steps from submitting to signing.
class ReviewScreen : public Screen
{
public:
    explicit ReviewScreen(Session& session);
    void refresh() override;

private:
    void showVersion(int version);

    void addCommand(QPushButton* action, std::function<bool()> applies);
    [[nodiscard]] GridCell headline() const;
    [[nodiscard]] std::string selectedSecurity() const;
    void saveConfirmation();

    desk::DayView m_view;
    FundPicker* m_fund = new FundPicker(m_session);
    QComboBox* m_version = new QComboBox;
    Badge* m_stage = new Badge(Badge::Style::Inline, "stage");
    Badge* m_headline = new Badge(Badge::Style::Banner, "headline");
    GridView* m_problems = new GridView("problems", Text::tr("Faults"), GridView::Size::Fitted);
    TableComparison* m_comparison = new TableComparison;
    GridView* m_flags = new GridView("flags", Text::tr("Flags"));
    QHBoxLayout* m_bar = across({m_fund, m_version, m_stage, nullptr});
    std::vector<std::pair<QPushButton*, std::function<bool()>>> m_commands;
};

} // namespace tuoguan
