"""The field for a trainee's class."""

from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox

from dealerpad.records.names import LONGEST_NAME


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
