#include "views/widgets/printing.h"

#include "models/desk/disk.h"
#include "models/tables/wording/text.h"
#include "views/widgets/parts.h"

#include <QPrintDialog>
#include <QPrinter>

namespace tuoguan {

void printLetters(QWidget* parent, const std::vector<Letter>& letters)
{
    const Letter& letter = letters.at(0);
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(letter.title);
    printer.setPageSize(QPageSize(QPageSize::A4));
    printer.setPageOrientation(letter.isWide ? QPageLayout::Landscape : QPageLayout::Portrait);
    printer.setFullPage(true); // The document keeps margins of its own.
    QPrintDialog dialog(&printer, parent);
    dialog.setOption(QAbstractPrintDialog::PrintSelection, false);
    if (dialog.exec() != QDialog::Accepted)
        return;
    // Qt's own PDF could not be searched: see toPdf.
    if (!printer.outputFileName().isEmpty() && printer.printRange() == QPrinter::AllPages) {
        succeeded(parent, desk::saveFile(printer.outputFileName(), toPdf(letters).toStdString()));
        return;
    }
    printOn(printer, letters);
    if (printer.printerState() == QPrinter::Error)
        tell(parent, Text::tr("It could not be printed. Check the printer, or save a PDF."));
}

} // namespace tuoguan
