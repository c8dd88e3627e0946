#pragma once

#include "views/widgets/row_list.h"
#include "views/widgets/word_box.h"

class QCheckBox;
class QSpinBox;

// The repeating parts of the form for a limit. A row's fields are named after it: holdings1Class, caps2Bound.
namespace tuoguan {

class SpanField : public QWidget
{
public:
    SpanField(const QString& name, limits::Span span);
    [[nodiscard]] limits::Span span() const;

private:
    QSpinBox* m_count;
    WordBox* m_unit;
};

class PartRow : public QWidget
{
public:
    PartRow(const limits::Part& part, const QString& name, const std::function<void()>& changed);
    [[nodiscard]] limits::Part item() const;

private:
    void showConditions();

    QComboBox* m_sign = new QComboBox;
    WordBox* m_class;
    WordBox* m_measure;
    QPushButton* m_narrow;
    std::vector<limits::Condition> m_conditions;
};

/// A tier, with its bound as it is typed: in percent or in days, which the form knows.
struct TypedTier
{
    limits::Tier tier;
    bool isFloor = false;
    std::string bound;
};

class TierRow : public QWidget
{
public:
    TierRow(const TypedTier& typed, const QString& name, const std::function<void()>& changed);
    [[nodiscard]] TypedTier item() const;

private:
    QComboBox* m_side = new QComboBox;
    QLineEdit* m_bound = new QLineEdit;
    QComboBox* m_period = new QComboBox;
    QLineEdit* m_topTen = new QLineEdit;
    WordBox* m_holds;
    QCheckBox* m_pool;
};

class ExemptionRow : public QWidget
{
public:
    ExemptionRow(const limits::Exemption& exemption, const QString& name, const std::function<void()>& changed);
    [[nodiscard]] limits::Exemption item() const { return {m_period->value<limits::PeriodKind>(), m_margin->span()}; }

private:
    WordBox* m_period;
    SpanField* m_margin;
};

} // namespace tuoguan
