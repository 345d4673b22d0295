"""The pay in hand, in words, beside a box to type one in. Its chips come from the felt's own tray."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from dealerpad.training.pay_in_hand import LONGEST_FIGURE, PayInHand
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import mark
from dealerpad.ui.widgets.key_layouts import as_meant
from dealerpad.ui.widgets.keys import ENTER_KEYS
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.roles import set_tone

_EMPTY = "Click chips in the tray"


class _Figures(QLineEdit):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        """No letter belongs in an amount, so the screen may have it."""
        meant = as_meant(event)
        is_the_screens = event.key() in (*ENTER_KEYS, Qt.Key.Key_Escape, Qt.Key.Key_Space, Qt.Key.Key_Question)
        if is_the_screens or meant.text().isalpha() or (event.key() == Qt.Key.Key_Backspace and not self.text()):
            event.ignore()
        else:
            super().keyPressEvent(meant)


class PayLine(QWidget):
    changed = Signal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self._pay = PayInHand()
        self.chips = ElidedLabel(role="strong")
        self.chips.setAccessibleName("The pay so far")
        self.field = _Figures(placeholderText="or type it", maxLength=LONGEST_FIGURE)
        self.field.setAccessibleName("Amount")
        self.field.setFixedWidth(self.fontMetrics().horizontalAdvance("$25,000.00") + 24)
        self.field.setInputMethodHints(Qt.InputMethodHint.ImhFormattedNumbersOnly)
        self.field.textEdited.connect(self._typed)
        self.clear_button = button("Put back", self._clear, "compact", tip="Put the whole pay back (Esc)")
        self.clear_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setLayout(row((self.chips, 1), self.field, self.clear_button, spacing=4))

    def show_pay(self, pay: PayInHand, *, with_total: bool = True) -> None:
        self._pay = pay
        words = pay.words(with_total=with_total) or ("" if pay else _EMPTY)
        if words != self.chips.text():
            self.chips.setText(words)
        set_tone(self.chips, "gold" if pay.chips else "warning" if pay else "muted")
        if pay.typed != self.field.text():
            self.field.setText(pay.typed)
        mark(self.field, pay.problem)
        self.clear_button.setEnabled(bool(pay))

    def _typed(self, text: str) -> None:
        self._pay.type(text)
        self.changed.emit()

    def _clear(self) -> None:
        self._pay.clear()
        self.changed.emit()
