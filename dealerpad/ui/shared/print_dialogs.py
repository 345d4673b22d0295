"""Asks where a document should go, a printer or a PDF, and sends it there."""

import sys
from functools import partial

from PySide6.QtWidgets import QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.ui.reports.output import Document, Paper, page_layout, paint_document, save_pdf
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets import dialogs

_NOT_STARTED = "It could not be printed", "Check that the printer is on and connected, or save a PDF instead."


def chosen_paper(context: Context) -> Paper:
    return Paper.A4 if context.preferences.a4_paper else Paper.LETTER


def save_as_pdf(context: Context, parent: QWidget, document: Document) -> bool:
    path = dialogs.ask_save(parent, "Save PDF", f"{document.title}.pdf", "PDF files (*.pdf)")
    if path is None or not context.attempt(partial(save_pdf, path, document, chosen_paper(context))):
        return False
    context.notify(f"Saved {path}")
    return True


def send_to_printer(context: Context, parent: QWidget, document: Document) -> bool:
    # Looking for printers can take seconds, so nothing of it is loaded until now.
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo

    def offer_pdf(heading: str, text: str) -> bool:
        return dialogs.confirm(parent, heading, text, yes="Save PDF...") and save_as_pdf(context, parent, document)

    if not QPrinterInfo.availablePrinterNames():  # Windows would show no dialog at all
        return offer_pdf("No printer is set up on this computer", "You can save a PDF, and print it from another one.")
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(document.title)
    printer.setPageLayout(page_layout(document, chosen_paper(context)))
    has_no_driver = sys.platform == "win32" and printer.outputFormat() != QPrinter.OutputFormat.NativeFormat
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
    if not dialogs.run(dialog):
        return has_no_driver and offer_pdf(*_NOT_STARTED)  # then Windows showed no dialog
    try:
        paint_document(printer, document)
    except DealerPadError as error:
        return offer_pdf(_NOT_STARTED[0], str(error))
    if printer.printerState() == QPrinter.PrinterState.Error:
        return offer_pdf(*_NOT_STARTED)
    context.notify(f"Saved {printer.outputFileName()}" if printer.outputFileName() else "Sent to the printer.")
    return True
