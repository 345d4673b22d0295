"""Asks how long a worksheet should be, then prints or saves it."""

from random import randrange

from PySide6.QtWidgets import QFormLayout, QSpinBox, QWidget

from dealerpad.training.exams.setting import MOST_EXERCISES
from dealerpad.ui.context import Context
from dealerpad.ui.printing.buttons import PrintButtons
from dealerpad.ui.printing.output import Document
from dealerpad.ui.printing.worksheet import worksheet
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, row
from dealerpad.ui.widgets.roles import set_role

_LAST_SHEET = 999_999


def number_field(name: str, least: int, most: int, value: int, suffix: str = "") -> QSpinBox:
    field = QSpinBox(minimum=least, maximum=most, suffix=suffix)
    field.setValue(value)
    field.setAccessibleName(name)
    field.setMinimumWidth(130)
    return field


class WorksheetForm(dialogs.Dialog):
    def __init__(self, context: Context, parent: QWidget) -> None:
        count = number_field("Exercises", 1, MOST_EXERCISES, 16)
        sheet = number_field("Sheet number", 0, _LAST_SHEET, randrange(1, 1000))
        form = QFormLayout()
        form.addRow("Exercises", row(count, STRETCH))
        form.addRow("Sheet number", row(sheet, STRETCH))
        words = f"Exercises that cover {context.table.title}, with the answer key on its own pages."
        words += " The same sheet number gives the same exercises."
        buttons = row()
        super().__init__(parent, "Worksheet", label(words, "muted", wrap=True), form, buttons, yes="Close")
        self.count, self.sheet, self._table = count, sheet, context.table
        self.output = PrintButtons(context, self._document)
        buttons.addWidget(self.output)
        buttons.addStretch()
        QWidget.setTabOrder(sheet, self.output.print_button)
        QWidget.setTabOrder(self.output.print_button, self.output.save_button)
        set_role(self.yes, "")
        set_role(self.output.save_button, "primary")
        self.output.save_button.setDefault(True)
        count.setFocus()

    def _document(self) -> Document:
        return worksheet(self._table, self.count.value(), self.sheet.value())


def ask_for_worksheet(context: Context, parent: QWidget) -> None:
    dialogs.run(WorksheetForm(context, parent))
