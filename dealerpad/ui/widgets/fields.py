"""Fields to type in, and lists to choose from."""

from collections.abc import Iterable
from itertools import chain
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFontMetrics, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QSpinBox, QStyledItemDelegate

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import Money, plain
from dealerpad.files.notation import read_money
from dealerpad.ui.widgets.roles import set_tip, set_tone

_FRAME_AND_ARROW = 38  # pixels of a drop-down list's width, as the style sheet has them


def text_field(name: str, placeholder: str = "") -> QLineEdit:
    made = QLineEdit()
    made.setAccessibleName(name)
    made.setPlaceholderText(placeholder)
    return made


def number_field(name: str, least: int, most: int, value: int, suffix: str = "") -> QSpinBox:
    field = QSpinBox(minimum=least, maximum=most, suffix=suffix)
    field.setValue(value)
    field.setAccessibleName(name)
    field.setMinimumWidth(130)
    return field


def mark(field: QLineEdit, problem: str) -> None:
    """Outline a field that is wrong, leaving its text as typed. No problem takes the mark off."""
    set_tone(field, "error" if problem else "")
    set_tip(field, problem)
    field.setAccessibleDescription(problem)


class MoneyField(QLineEdit):
    """Reads dollars as files do. `amount` is None while it is empty or unreadable, and `problem` says which."""

    changed = Signal()  # by the user, never by set_amount

    def __init__(self, name: str, placeholder: str = "$") -> None:
        super().__init__()
        self.amount: Money | None = None
        self.problem = ""
        self.setAccessibleName(name)
        self.setPlaceholderText(placeholder)
        self.setInputMethodHints(Qt.InputMethodHint.ImhFormattedNumbersOnly)
        self.textChanged.connect(self._read)
        self.textEdited.connect(self._edited)

    def set_amount(self, amount: Money | None) -> None:
        """Text that already means this amount is left as the user typed it."""
        if amount != self.amount or self.problem:
            self.setText("" if amount is None else plain(amount))

    def _edited(self, text: str) -> None:
        self._read(text)  # Qt sends textEdited before textChanged
        self.changed.emit()

    def _read(self, text: str) -> None:
        try:
            self.amount, self.problem = (read_money(text) if text.strip() else None), ""
        except DealerPadError as error:
            self.amount, self.problem = None, str(error)
        mark(self, self.problem)


def fitted_words(text: str, metrics: QFontMetrics, room: int) -> str:
    """As many whole words as fit, and an ellipsis for the rest."""
    words = text.split(" ")
    shorter = (f"{' '.join(words[:count])}…" for count in range(len(words) - 1, 0, -1))
    fitting = (each for each in chain([text], shorter) if metrics.horizontalAdvance(each) <= room)
    return next(fitting, None) or metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)


class Choice(QComboBox):
    """A drop-down list of values. They stay Python objects: Qt's item data would turn an enum into a string."""

    chosen = Signal(object)  # by the user, never by set_value

    def __init__(self, name: str, choices: Iterable[tuple[object, str]] = ()) -> None:
        super().__init__()
        self._values: list[object] = []
        self.setAccessibleName(name)
        self.setItemDelegate(QStyledItemDelegate(self))
        self.setMaxVisibleItems(18)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.set_choices(choices)
        self.activated.connect(self._activated)

    @property
    def value(self) -> Any:
        return self._values[self.currentIndex()] if self.currentIndex() >= 0 else None

    def set_value(self, value: object) -> None:
        if value in self._values:
            self.setCurrentIndex(self._values.index(value))

    def set_choices(self, choices: Iterable[tuple[object, str]]) -> None:
        """The value that was chosen stays so, if it is still offered."""
        before, choices = self.value, list(choices)
        self.clear()
        self._values = [value for value, _ in choices]
        self.addItems([text for _, text in choices])
        self.set_value(before)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        super().showPopup()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt would cut a long choice off anywhere, and a pay of 125 could read as 12."""
        shown = fitted_words(self.currentText(), self.fontMetrics(), self.width() - _FRAME_AND_ARROW)
        if shown == self.currentText():
            super().paintEvent(event)
        else:
            self._paint_as(shown)

    def _paint_as(self, text: str) -> None:
        from PySide6.QtWidgets import QStyle, QStyleOptionComboBox, QStylePainter  # they would slow every start

        self.initStyleOption(option := QStyleOptionComboBox())
        option.currentText = text
        painter = QStylePainter(self)
        painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
        painter.end()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling down a form must not change a paytable on the way."""
        event.ignore()

    def _activated(self) -> None:
        self.chosen.emit(self.value)
