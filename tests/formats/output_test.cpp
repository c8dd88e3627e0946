#include "helpers.h"
#include "models/formats/letter.h"
#include "models/formats/sheet/archive.h"
#include "models/formats/sheet/sheet_writer.h"

#include <QProcess>
#include <QStandardPaths>

namespace tuoguan::test {

class OutputTest : public QObject
{
    Q_OBJECT

private slots:
    void writesTextAsTextInAWorkbook()
    {
        const std::string bytes =
            toXlsx({{{"示例"}, {"=1+1"}, {"@SUM(A1)"}}, {{"009002"}, {}, {"-1234.50", true}}}).value();
        QCOMPARE(printoutOf(bytes), "示例|=1+1|@SUM(A1) / 009002||-1234.5#");
        const std::string xml = memberOf(bytes, Archive::Zip, "xl/worksheets/sheet1.xml").value();
        QVERIFY(xml.find("<v>-1234.5</v>") != xml.npos);
        QVERIFY(xml.find("<f>") == xml.npos);
    }

    void keepsTheFenOfAFigureTooLongForASpreadsheet()
    {
        QCOMPARE(printoutOf(toXlsx({{{"9876543210987.65", true}, {"98765432109876.54", true}}}).value()),
                 "9876543210987.65#|98765432109876.54");
    }

    void disarmsFormulasInDelimitedText()
    {
        const auto written = [](const char* text) { return QString::fromStdString(toDelimited({{{text}}})); };
        QCOMPARE(written("=1+1"), "'=1+1\n");
        QCOMPARE(written("+1"), "'+1\n");
        QCOMPARE(written("-A1"), "'-A1\n");
        QCOMPARE(written("@SUM(A1,A2)"), "\"'@SUM(A1,A2)\"\n");
        QCOMPARE(written("\t=1+1"), "'\t=1+1\n");
        QCOMPARE(written(" =1+1"), "' =1+1\n");
        QCOMPARE(toDelimited({{{"-1.50", true}}}), "-1.50\n");
    }

    void quotesOnlyWhatNeedsIt()
    {
        const std::vector<Row> rows{{{"a,b"}, {}, {"c\td"}}, {{"say \"x\""}, {"e\nf"}}};
        QCOMPARE(toDelimited(rows), "\"a,b\",,c\td\n\"say \"\"x\"\"\",\"e\nf\"\n");
        QCOMPARE(toDelimited(rows, '\t'), "a,b\t\t\"c\td\"\n\"say \"\"x\"\"\"\t\"e\nf\"\n");
    }

    void countsAChineseCharacterAsTwoColumns() { QCOMPARE(displayWidth("示例A（é）"), 10U); }

    void printsMarkupAsText()
    {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is not installed");
        const Letter letter{"<i>示例</i>",
                            {{"<u>复核</u>", {"<img src=x> A &amp; B"}, {{"</table>", "<!--"}, {"<b>", "1,234.50"}}}},
                            "<hr>end"};
        QProcess reader;
        reader.start("pdftotext", {"-layout", "-enc", "UTF-8", "-", "-"});
        reader.write(toPdf(letter));
        reader.closeWriteChannel();
        QVERIFY(reader.waitForFinished());
        // 示 shares its glyph with a radical, and must still be found. The page number ends the text.
        const QString text = QString::fromUtf8(reader.readAll());
        QCOMPARE(text.simplified().remove(' '),
                 "<i>示例</i><u>复核</u><imgsrc=x>A&amp;B</table><!--<b>1,234.50<hr>end1");
    }
};

TEST_SUITE(OutputTest)

} // namespace tuoguan::test

#include "output_test.moc"
