"""What the forms about trainees share."""

from collections.abc import Callable, Iterable

from PySide6.QtWidgets import QComboBox, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.records.names import LONGEST_NAME
from dealerpad.ui.widgets.dialogs import Dialog
from dealerpad.ui.widgets.labels import ProblemLine
from dealerpad.ui.widgets.layouts import Item


class Form(Dialog):
    """Saying yes runs `save`. If that is refused the form stays open, with the reason and all that was typed."""

    def __init__(self, parent: QWidget, heading: str, *items: Item, yes: str, save: Callable[[], object]) -> None:
        problem = ProblemLine()
        super().__init__(parent, heading, *items, problem, yes=yes, no="Cancel")
        self.problem = problem
        self._save = save

    def accept(self) -> None:
        try:
            self._save()
        except DealerPadError as error:
            self.problem.say(str(error))
        else:
            super().accept()


def class_field(classes: Iterable[str], chosen: str = "") -> QComboBox:
    """Takes a class that exists, a new one, or none."""
    field = QComboBox(editable=True)
    field.setAccessibleName("Class")
    field.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    field.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    field.addItems(list(classes))
    field.setCurrentIndex(-1)
    field.setEditText(chosen)
    field.setCompleter(None)  # type: ignore[arg-type]  # it would turn a new "Mon" into "Monday"
    if edit := field.lineEdit():
        edit.setPlaceholderText("No class")
        edit.setMaxLength(LONGEST_NAME)
    return field


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
