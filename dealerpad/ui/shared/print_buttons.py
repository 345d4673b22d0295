"""Print... and Save PDF..., the same on every screen."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.layouts import row

if TYPE_CHECKING:
    from dealerpad.ui.reports.output import Document


class PrintButtons(QWidget):
    """`make_document` is asked at each click. With nothing to print, it gives None or raises a DealerPadError."""

    def __init__(self, context: Context, make_document: Callable[[], "Document | None"]) -> None:
        super().__init__()
        self._context = context
        self._make_document = make_document
        self.print_button = button("Print...", partial(context.attempt, partial(self._put_out, as_pdf=False)))
        self.save_button = button("Save PDF...", partial(context.attempt, partial(self._put_out, as_pdf=True)))
        self.setLayout(row(self.print_button, self.save_button))

    def _put_out(self, *, as_pdf: bool) -> None:
        from dealerpad.ui.shared.print_dialogs import save_as_pdf, send_to_printer

        if (document := self._make_document()) is not None:
            (save_as_pdf if as_pdf else send_to_printer)(self._context, self, document)
