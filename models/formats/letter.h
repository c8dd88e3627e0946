#pragma once

#include "domain/calendar/date.h"

#include <QByteArray>
#include <QStringList>

#include <vector>

class QPagedPaintDevice;

namespace tuoguan {

/// A document on A4. All of it is plain text: nothing in it is read as markup.
struct Letter
{
    struct Section
    {
        QString heading;
        QStringList paragraphs;
        std::vector<QStringList> table; // The first row is its headings.
        int textColumns = 1;            // Those after them are figures, and stand to the right.
    };

    QString title;
    std::vector<Section> sections;
    QString footnote;
    bool isWide = false;

    // A letter that goes out under the bank's name has these too.
    QString letterhead;
    QString number;
    QString addressee;
    QStringList signers;
    QString date;
};

/// As Qt's rich text, for the screen.
[[nodiscard]] QString htmlOf(const Letter& letter);

/// As in 2025年3月4日.
[[nodiscard]] std::string chineseDate(Date day);

/// On the pages that the device is set to.
void printOn(QPagedPaintDevice& device, const std::vector<Letter>& letters);

/// Needs a QGuiApplication, for its fonts.
[[nodiscard]] QByteArray toPdf(const Letter& letter);
[[nodiscard]] QByteArray toPdf(const std::vector<Letter>& letters);

} // namespace tuoguan
