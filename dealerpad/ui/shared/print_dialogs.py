"""Asks where a document should go, a printer or a PDF, and sends it there."""

from functools import partial

from PySide6.QtWidgets import QWidget

from dealerpad.ui.reports.output import Document, Paper, page_layout, paint_document, save_pdf
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets import dialogs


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
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(document.title)
    printer.setPageLayout(page_layout(document, chosen_paper(context)))
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
    if not dialogs.run(dialog) or not context.attempt(partial(paint_document, printer, document)):
        return False
    context.notify(f"Saved {printer.outputFileName()}" if printer.outputFileName() else "Sent to the printer.")
    return True
