"""Buttons, and the segmented toggle that picks one of a few choices."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QButtonGroup, QFrame, QHBoxLayout, QPushButton, QSizePolicy, QVBoxLayout

from dealerpad.ui.widgets.keys import ENTER_KEYS, bind
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import fill
from dealerpad.ui.widgets.roles import literal, set_role, set_tip


class Button(QPushButton):
    """Enter presses it when it has the focus. Outside a dialog, Qt's own answers only to Space."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in ENTER_KEYS:
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            self.click()


def button(
    text: str, action: Callable[[], object] | None = None, role: str = "", *, key: str = "", tip: str = ""
) -> QPushButton:
    made = Button(literal(text))
    made.setAccessibleName(text)
    made.setAutoDefault(False)
    set_role(made, role)
    if action is not None:
        made.clicked.connect(lambda: action())
    if key:
        # A button's own shortcut presses it a tenth of a second late, and the next keys would go astray.
        bind(made, {key: made.click})
    set_tip(made, f"{tip or text} ({key.replace('Return', 'Enter')})" if key else tip)
    return made


class Tile(Button):
    """A large button with a heading and a sentence or two under it."""

    def __init__(self, heading: str, text: str = "", action: Callable[[], object] | None = None) -> None:
        super().__init__()
        set_role(self, "tile")
        self.setAccessibleName(heading)
        self.setAccessibleDescription(text)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self.heading = label(heading, "heading", wrap=True)
        self.words = label(text, "muted", wrap=True)
        self.body = fill(QVBoxLayout(self), self.heading, spacing=4)
        self.body.setContentsMargins(16, 12, 16, 12)
        self.body.addWidget(self.words, 1, Qt.AlignmentFlag.AlignTop)
        if action is not None:
            self.clicked.connect(lambda: action())

    def sizeHint(self) -> QSize:
        return self.body.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self.body.minimumSize()


class Segmented(QFrame):
    """A row of choices with one on. Tab reaches it, and the arrow keys move along it."""

    chosen = Signal(object)  # by the user, never by set_value

    def __init__(self, name: str, choices: Mapping[Any, str]) -> None:
        super().__init__()
        set_role(self, "segments")
        self.setAccessibleName(name)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.buttons = {value: button(text, role="segment") for value, text in choices.items()}
        self._group = QButtonGroup(self)
        self._setting = False
        fill(QHBoxLayout(self), *self.buttons.values(), spacing=0, margin=2)
        for number, segment in enumerate(self.buttons.values()):
            segment.setCheckable(True)
            segment.setChecked(number == 0)
            self._group.addButton(segment, number)
        self._group.idToggled.connect(self._toggled)

    @property
    def value(self) -> Any:
        return next((value for value, segment in self.buttons.items() if segment.isChecked()), None)

    def clear(self) -> None:
        """Leave none of the choices on."""
        self._group.setExclusive(False)
        for segment in self.buttons.values():
            segment.setChecked(False)
        self._group.setExclusive(True)

    def set_value(self, value: object) -> None:
        """A value that is not among the choices, such as one remembered by another release, changes nothing."""
        if value in self.buttons:
            self._setting = True
            self.buttons[value].setChecked(True)
            self._setting = False

    def _toggled(self, number: int, on: bool) -> None:
        if on and not self._setting:
            self.chosen.emit(list(self.buttons)[number])
