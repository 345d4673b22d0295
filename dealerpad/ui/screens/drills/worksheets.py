"""Asks how long a worksheet should be, then prints or saves it."""

from random import randrange

from PySide6.QtWidgets import QCheckBox, QFormLayout, QWidget

from dealerpad.engine.tables import Table
from dealerpad.training.exams.question_sets import MOST_EXERCISES
from dealerpad.ui.reports.worksheet import worksheet
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.print_dialogs import save_as_pdf, send_to_printer
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import Segmented
from dealerpad.ui.widgets.fields import number_field
from dealerpad.ui.widgets.keys import order_tabs
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, row

_LAST_SHEET = 999_999


class WorksheetForm(dialogs.Dialog):
    def __init__(self, parent: QWidget, table: Table) -> None:
        count = number_field("Exercises", 1, MOST_EXERCISES, 16)
        sheet = number_field("Sheet number", 0, _LAST_SHEET, randrange(1, 1000))
        output = Segmented("Send it to", {save_as_pdf: "A PDF file", send_to_printer: "A printer"})
        paytables = QCheckBox("Add a page with the paytables")
        paytables.setChecked(True)
        form = QFormLayout()
        for name, field in (("Exercises", count), ("Sheet number", sheet), ("", paytables), ("Send it to", output)):
            form.addRow(name, row(field, STRETCH))
        words = (
            f"Exercises that cover {table.title}, with the answer key on its own pages. "
            "The same sheet number gives the same exercises."
        )
        super().__init__(parent, "Worksheet", label(words, "muted", wrap=True), form, yes="Make it", no="Cancel")
        self.count, self.sheet, self.paytables, self.output = count, sheet, paytables, output
        order_tabs((count, sheet, paytables, *output.buttons.values(), self.yes))
        count.setFocus()


def ask_for_worksheet(context: Context, parent: QWidget) -> None:
    form = WorksheetForm(parent, context.training.table)
    if dialogs.run(form):
        send, count, seed = form.output.value, form.count.value(), form.sheet.value()
        paytables = form.paytables.isChecked()
        context.attempt(
            lambda: send(context, parent, worksheet(context.training.table, count, seed, paytables=paytables))
        )
