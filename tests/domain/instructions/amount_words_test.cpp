#include "domain/instructions/amount_words.h"
#include "domain/instructions/screening.h"
#include "support/literals.h"
#include "support/suites.h"

#include <QTest>

namespace tuoguan::test {

class AmountWordsTest : public QObject
{
    Q_OBJECT

private slots:
    /// The first six are the People's Bank's own examples. We write the first of the right spellings.
    void knowsEachRightSpelling_data()
    {
        QTest::addColumn<QString>("right");
        QTest::addColumn<QString>("wrong");
        const auto row = [](const char* amount, const char* right, const char* wrong) {
            QTest::newRow(amount) << right << wrong;
        };
        row("1409.50", "壹仟肆佰零玖元伍角 壹仟肆佰零玖元伍角整",
            "壹仟肆佰玖元伍角 壹仟肆佰零玖元伍毛 壹仟肆佰零玖元零伍角");
        row("6007.14", "陆仟零柒元壹角肆分 陸仟零柒圓壹角肆分",
            "陆仟零零柒元壹角肆分 陆仟零柒元壹角肆分整 六千零七元一角四分");
        row("1680.32", "壹仟陆佰捌拾元零叁角贰分 壹仟陆佰捌拾元叁角贰分", "壹仟陆佰捌拾元贰角叁分");
        row("107000.53", "壹拾万柒仟元零伍角叁分 壹拾万零柒仟元伍角叁分 壹拾万零柒仟元零伍角叁分",
            "拾万柒仟元零伍角叁分");
        row("16409.02", "壹万陆仟肆佰零玖元零贰分", "壹万陆仟肆佰零玖元贰分");
        row("325.04", "叁佰贰拾伍元零肆分", "叁佰贰拾伍元肆角");
        row("10.00", "壹拾元整 壹拾元正", "壹拾元 拾元整 壹拾元整整");
        row("100500.00", "壹拾万零伍佰元整", "壹拾万伍佰元整");
        row("100001000.00", "壹亿零壹仟元整 壹亿壹仟元整", "壹亿零万壹仟元整");
        row("1020000000.00", "壹拾亿贰仟万元整 壹拾亿零贰仟万元整", "壹拾贰亿元整");
        row("1200300000000.00", "壹万贰仟零叁亿元整", "壹万亿贰仟零叁亿元整");
        row("0.05", "伍分 零元零伍分", "伍角");
    }

    void knowsEachRightSpelling()
    {
        QFETCH(QString, right);
        QFETCH(QString, wrong);
        const Money amount = Money::parse(QTest::currentDataTag()).value();
        QCOMPARE(QString::fromStdString(instructions::inWords(amount)), "人民币" + right.section(' ', 0, 0));
        for (const QString& words : right.split(' ')) {
            QVERIFY2(instructions::spells(words.toStdString(), amount), qPrintable(words));
            QVERIFY(instructions::spells("人民币" + words.toStdString(), amount));
            QVERIFY(!instructions::spells(words.toStdString(), amount + "0.01"_cny));
        }
        for (const QString& words : wrong.split(' '))
            QVERIFY2(!instructions::spells(words.toStdString(), amount), qPrintable(words));
    }

    /// The head offices of five banks. The check finds any one wrong digit.
    void checksABankCode()
    {
        for (const std::string code :
             {"102100099996", "103100000026", "104100000004", "301290000007", "308584000013"}) {
            QVERIFY(instructions::isBankCode(code) && !instructions::isBankCode(code.substr(1)));
            for (std::size_t place = 0; place < code.size(); ++place) {
                std::string slip = code;
                slip[place] = slip[place] == '7' ? '1' : '7';
                QVERIFY2(!instructions::isBankCode(slip), slip.c_str());
            }
        }
    }
};

TEST_SUITE(AmountWordsTest)

} // namespace tuoguan::test

#include "amount_words_test.moc"
