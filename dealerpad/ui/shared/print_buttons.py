"""Print... and Save PDF..., the same on every screen."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from dealerpad.ui.reports.output import Document, Paper, page_layout, paint_document, save_pdf
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.layouts import row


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


class PrintButtons(QWidget):
    """`make_document` is asked at each click. With nothing to print, it gives None or raises a DealerPadError."""

    def __init__(self, context: Context, make_document: Callable[[], Document | None]) -> None:
        super().__init__()
        self._context = context
        self._make_document = make_document
        self.print_button = button("Print...", partial(self._put_out, send_to_printer))
        self.save_button = button("Save PDF...", partial(self._put_out, save_as_pdf))
        self.setLayout(row(self.print_button, self.save_button))

    def _put_out(self, send: Callable[[Context, QWidget, Document], bool]) -> None:
        def make_and_send() -> None:
            if (document := self._make_document()) is not None:
                send(self._context, self, document)

        self._context.attempt(make_and_send)
