"""The buttons under the felt while money is changed or the tray is counted."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QWidget

from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act
from dealerpad.training.dealing.heaps import next_to_prove
from dealerpad.training.trainer.between_rounds import HANDFULS, OFFERS
from dealerpad.training.trainer.gestures import Gestures
from dealerpad.ui.shared.pay_line import PayLine
from dealerpad.ui.widgets.buttons import Segmented, button
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import column, row
from dealerpad.ui.widgets.roles import set_tip


def pad_button(words: str, key: str = "") -> QPushButton:
    made = button(words, role="pad")
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the felt keeps the keys, and each of these has one
    set_tip(made, key and f"Key: {key}")
    return made


class MoneyPad(QWidget):
    chosen = Signal(object)  # an Act

    def __init__(self) -> None:
        super().__init__()
        self.pay, self.to_prove = PayLine(), ElidedLabel(role="small")
        self.handful = Segmented("Chips a click", {count: str(count) for count in HANDFULS})
        for segment in self.handful.buttons.values():
            segment.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            segment.setFixedHeight(self.fontMetrics().height() + 4)
            segment.setProperty("tone", "flat")
        self.buttons = {words: pad_button(words, key) for words, key, _ in OFFERS}
        for words, _, act in OFFERS:
            self.buttons[words].clicked.connect(partial(self._choose, act))
        made = list(self.buttons.values())
        top = row(label("Chips a click", "small"), self.handful, (self.to_prove, 1))
        self.setLayout(column(top, self.pay, row(*made[:5], spacing=2), row(*made[5:], spacing=2), spacing=2))

    def _choose(self, act: Act) -> None:
        self.chosen.emit(act)

    def show_for(self, gestures: Gestures) -> None:
        self.pay.show_pay(gestures.pay, with_total=gestures.session.mode is not Mode.AUDITION)
        self.handful.set_value(gestures.handful)
        chip = next_to_prove(gestures.layout)
        self.to_prove.setText(f"Prove acts on the {chip.color} chips" if chip else "")
