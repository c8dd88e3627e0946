#include "views/funds/limit_rows.h"

#include "domain/money/exact.h"
#include "views/widgets/form.h"

#include <QCheckBox>
#include <QRegularExpressionValidator>
#include <QSpinBox>

namespace tuoguan {
namespace {

using namespace limits;

void takeFiguresOnly(QLineEdit* field, const char* pattern)
{
    field->setValidator(new QRegularExpressionValidator(QRegularExpression(pattern), field));
    field->setAlignment(Qt::AlignRight);
}

class ConditionRow : public QWidget
{
public:
    ConditionRow(const Condition& condition, const QString& name, const std::function<void()>& /*changed*/)
        : m_attribute(new WordBox(name + "Attribute", attributes(), &AttributeWord::selects)),
          m_comparison(new WordBox(name + "Comparison", comparisons())),
          m_span(new SpanField(name, Span::parse(condition.value).value_or(Span{1, Span::Unit::Years})))
    {
        m_choice->setObjectName(name + "Value");
        m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        takeFiguresOnly(m_number, R"(\d{0,14}(\.\d{0,2})?)");
        setLayout(across({m_attribute, m_comparison, m_choice, m_number, m_span, nullptr}));
        m_attribute->choose(condition.attribute);
        adapt();
        m_comparison->choose(condition.comparison);
        m_choice->setCurrentIndex(condition.value.empty() ? int{condition.comparison == Comparison::IsNot}
                                                          : m_choice->findData(shown(condition.value)));
        if (word().type == ValueType::Number)
            m_number->setText(shown(condition.value));
        connect(m_attribute, &QComboBox::currentIndexChanged, this, [this] { adapt(); });
    }

    [[nodiscard]] Condition item() const
    {
        if (word().type == ValueType::Flag)
            return {word().value, m_choice->currentIndex() == 0 ? Comparison::Is : Comparison::IsNot};
        return {word().value, m_comparison->value<Comparison>(),
                word().type == ValueType::Duration ? m_span->span().text()
                : word().type == ValueType::Number ? Amount::parse(textOf(m_number)).value_or(Amount()).text(0)
                                                   : m_choice->currentData().toString().toStdString()};
    }

private:
    [[nodiscard]] const AttributeWord& word() const { return wordFor(m_attribute->value<Attribute>()); }

    void adapt()
    {
        const ValueType type = word().type;
        m_choice->clear();
        if (type == ValueType::Flag)
            m_choice->addItems({Text::tr("Yes"), Text::tr("No")});
        for (const std::string_view rating : ratings().first(type == ValueType::Rating ? ratings().size() : 0))
            m_choice->addItem(shown(rating), shown(rating));
        for (const Named<int>& choice :
             type == ValueType::Choice ? choicesOf(word().value) : std::span<const Named<int>>())
            m_choice->addItem(phraseOf(choice), shown(choice.key));
        m_comparison->setHidden(type == ValueType::Flag);
        m_choice->setHidden(m_choice->count() == 0);
        m_number->setHidden(type != ValueType::Number);
        m_span->setHidden(type != ValueType::Duration);
    }

    WordBox* m_attribute;
    WordBox* m_comparison;
    SpanField* m_span;
    QComboBox* m_choice = new QComboBox;
    QLineEdit* m_number = new QLineEdit;
};

bool editConditions(QWidget* parent, std::vector<Condition>& conditions)
{
    Form form(parent, Text::tr("Conditions"), Text::tr("Save"),
              Text::tr("Only holdings that meet all of these count."));
    auto* rows = new RowList<Condition, ConditionRow>("conditions", conditions, [] {});
    rows->setMinimumWidth(700);
    form.fields->addRow(rows);
    return form.run([&] {
        conditions = rows->items();
        return desk::Result<>();
    });
}

} // namespace

SpanField::SpanField(const QString& name, Span span)
    : m_count(new QSpinBox), m_unit(new WordBox(name + "Unit", spanUnits()))
{
    m_count->setObjectName(name + "Count");
    m_count->setRange(0, 999);
    m_count->setValue(span.count);
    m_unit->choose(span.unit);
    setLayout(across({m_count, m_unit}));
    layout()->setContentsMargins({});
}

Span SpanField::span() const
{
    return {m_count->value(), m_unit->value<Span::Unit>()};
}

PartRow::PartRow(const Part& part, const QString& name, const std::function<void()>& changed)
    : m_class(new WordBox(name + "Class", classes())), m_measure(new WordBox(name + "Measure", measures())),
      m_narrow(button("", {},
                      [this, changed] {
                          if (editConditions(this, m_conditions)) {
                              showConditions();
                              changed();
                          }
                      })),
      m_conditions(part.conditions)
{
    m_sign->addItems({Text::tr("Plus"), Text::tr("Less")});
    m_sign->setCurrentIndex(part.subtracts ? 1 : 0);
    m_class->choose(part.kinds);
    m_measure->choose(part.measure);
    m_narrow->setObjectName(name + "Conditions");
    m_narrow->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QHBoxLayout* row = across({m_sign, m_class, m_measure});
    row->addWidget(m_narrow, 1);
    setLayout(row);
    showConditions();
}

void PartRow::showConditions()
{
    m_narrow->setText(m_conditions.empty() ? Text::tr("Narrow it…") : describe(m_conditions));
}

Part PartRow::item() const
{
    return {m_sign->currentIndex() == 1, m_measure->value<Measure>(), m_class->value<Kinds>(), m_conditions};
}

TierRow::TierRow(const TypedTier& typed, const QString& name, const std::function<void()>& /*changed*/)
    : m_holds(new WordBox(name + "Holds", classes())), m_pool(new QCheckBox(Text::tr("With a pool")))
{
    m_side->setObjectName(name + "Side");
    m_side->addItems({Text::tr("At most"), Text::tr("At least")});
    m_side->setCurrentIndex(typed.isFloor ? 1 : 0);
    m_bound->setObjectName(name + "Bound");
    m_bound->setText(shown(typed.bound));
    m_bound->setFixedWidth(70);
    takeFiguresOnly(m_bound, R"(\d{0,4}(\.\d{0,6})?)");
    m_period->setObjectName(name + "Period");
    m_period->addItems({Text::tr("At any time"), Text::tr("Open period"), Text::tr("Closed period")});
    m_period->setCurrentIndex(!typed.tier.open ? 0 : *typed.tier.open ? 1 : 2);
    m_topTen->setMinimumWidth(125);
    m_topTen->setPlaceholderText(Text::tr("Top ten over, %"));
    takeFiguresOnly(m_topTen, R"(\d{0,2}(\.\d{0,4})?)");
    if (typed.tier.topTenAbove)
        m_topTen->setText(shown((*typed.tier.topTenAbove * 100).rounded<Rate>().text(0)));
    for (int index = 0; index < m_holds->count(); ++index)
        m_holds->setItemText(index, Text::tr("while it has %1").arg(m_holds->itemText(index)));
    m_holds->insertItem(0, Text::tr("Whatever it holds"), qulonglong{0});
    m_holds->setMinimumWidth(150);
    m_holds->choose(typed.tier.holds);
    m_pool->setChecked(typed.tier.withPool);
    setLayout(across({m_side, m_bound, m_period, m_topTen, m_holds, m_pool}));
}

TypedTier TierRow::item() const
{
    Tier tier{.holds = m_holds->value<Kinds>(), .withPool = m_pool->isChecked()};
    if (m_period->currentIndex() > 0)
        tier.open = m_period->currentIndex() == 1;
    if (const auto share = Rate::parse(textOf(m_topTen) + "e-2"))
        tier.topTenAbove = *share;
    return {tier, m_side->currentIndex() == 1, textOf(m_bound)};
}

ExemptionRow::ExemptionRow(const Exemption& exemption, const QString& name, const std::function<void()>& /*changed*/)
    : m_period(new WordBox(name + "Period", periodKinds())), m_margin(new SpanField(name, exemption.margin))
{
    m_period->choose(exemption.period);
    setLayout(across({m_period, plainLabel(Text::tr("and either side of it")), m_margin, nullptr}));
}

} // namespace tuoguan
