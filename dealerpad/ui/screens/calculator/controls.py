"""Small controls that the calculator's panels share."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QPushButton, QWidget

from dealerpad.floor.calculator.session import Session
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import MoneyField
from dealerpad.ui.widgets.roles import set_tip


def quick_button(text: str, action: Callable[[], object], role: str = "compact", *, tip: str = "") -> QPushButton:
    """A click on it leaves the keyboard in the line."""
    made = button(text, action, role, tip=tip)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return made


def rename(control: QPushButton, text: str) -> None:
    if text != control.text():
        control.setText(text)
        control.setAccessibleName(text)


def is_screen_key(event: QEvent) -> bool:
    """Whether a field is being asked if it wants one of the screen's keys for itself.

    Undo and Redo belong to the round here, and a Linux desktop would take Ctrl+E for the end of the line.
    """
    if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.ShortcutOverride:
        return False
    if event.key() == Qt.Key.Key_E and event.modifiers() == Qt.KeyboardModifier.ControlModifier:
        return True
    return event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)


class Refusals(QObject):
    """Disables a control with the reason, which shows on hover and is said in full when the control is clicked."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._reasons: dict[QObject, str] = {}

    def set(self, control: QWidget, reason: str, tip: str = "") -> None:
        if self._reasons.get(control) == reason:
            return
        self._reasons[control] = reason
        control.setEnabled(not reason)
        control.setAccessibleDescription(reason)
        set_tip(control, reason or tip)
        if reason:
            control.installEventFilter(self)
        else:
            control.removeEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress:
            self._session.refuse(self._reasons[watched])
            return True
        return False


class AmountField(MoneyField):
    """Typing in it replaces the old amount, whether it was reached by Tab or by a click."""

    reached = Signal()

    def __init__(self, name: str, placeholder: str = "$") -> None:
        super().__init__(name, placeholder)
        self._just_reached = False
        self.setMaxLength(24)

    @property
    def is_zero(self) -> bool:
        """Nothing, or on the way to $25 or 0.50."""
        return bool(self.text()) and not self.text().strip("$0. ")

    def event(self, event: QEvent) -> bool:
        return not is_screen_key(event) and super().event(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._just_reached = event.reason() is Qt.FocusReason.MouseFocusReason
        if event.reason() is not Qt.FocusReason.ActiveWindowFocusReason:
            self.reached.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        if self._just_reached:
            self._just_reached = False
            self.selectAll()
