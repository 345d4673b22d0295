"""The buttons under the felt. They are the same all round, so they give nothing away, and they cover no spot."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy, QStackedLayout, QWidget

from dealerpad.engine.money import dollars
from dealerpad.engine.tables import Table
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.calls import call_text
from dealerpad.training.trainer import buttons, keys
from dealerpad.training.trainer.buttons import Offer
from dealerpad.training.trainer.directions import wager_name
from dealerpad.training.trainer.gestures import Gestures
from dealerpad.ui.screens.trainer.money_pad import MoneyPad, pad_button
from dealerpad.ui.shared.pay_line import PayLine
from dealerpad.ui.shared.screen import later
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, holder, row
from dealerpad.ui.widgets.roles import set_tip, set_tone

_GAP = 6
_LETTERS = 40  # the least width, in type sizes
_SETTLING = {Verb.TAKE: ("Take", "take"), Verb.PUSH: ("Push", "push"), Verb.PAY: ("Pay (Enter)", "pay")}


class Pad(QWidget):
    """What a dealer says, or while a wager or a pay is in hand, what can be done with that."""

    chosen = Signal(object)  # an Act with no place
    sized = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[str, QPushButton] = {}  # by their words
        self._offers: object = None
        self._calls, self._sayings, self._at_hand = column(spacing=2), QGridLayout(), row(spacing=2)
        self._sayings.setSpacing(2)
        self._say, self.money = holder(row((self._calls, 1), self._sayings, spacing=_GAP)), MoneyPad()
        self.money.chosen.connect(self.chosen)
        self.name, self.pay = ElidedLabel(role="caption"), PayLine()
        self.settling = {verb: self._button(words, Act(verb)) for verb, (words, _) in _SETTLING.items()}
        self.size_button = pad_button(f"Size in ({keys.SIZE_IN})")
        self.size_button.clicked.connect(self.sized)
        for verb, (_, tone) in _SETTLING.items():
            set_tone(self.settling[verb], tone)
        self.settling[Verb.PUSH].setText(f"Push ({keys.key_of(Act(Verb.PUSH))})")
        self.correct = self._button("Have it corrected", Act(Verb.CORRECT))
        take, push, pay = self.settling.values()
        moves = row(take, push, self.size_button, pay, self.correct, spacing=2)
        self._hand_row = holder(self._at_hand)
        self._wager = holder(column(self.name, self.pay, moves, self._hand_row, STRETCH, spacing=2))
        self._pages = QStackedLayout(self)
        for page in (self._say, self._wager, self.money):
            self._pages.addWidget(page)

    def _button(self, words: str, act: Act) -> QPushButton:
        made = pad_button(words)
        made.clicked.connect(partial(self._choose, act))
        return made

    def _choose(self, act: Act) -> None:
        self.chosen.emit(act)

    def set_table(self, table: Table) -> None:
        offers = calls, sayings, at_hand = buttons.calls(table), buttons.sayings(table), buttons.at_a_hand(table)
        if offers == self._offers:
            return
        self._offers, self.buttons = offers, {}
        for layout in (self._calls, self._sayings, self._at_hand):
            clear(layout)
        lines = [holder(row(*self._made(line), spacing=2)) for line in calls]
        for line in lines:
            self._calls.addWidget(line)
        for at, made in enumerate(self._made(sayings)):
            self._sayings.addWidget(made, *divmod(at, 2))
        for made in self._made(at_hand):
            self._at_hand.addWidget(made)
        for shown in (*lines, *self.buttons.values()):
            shown.show()  # a layout would wait for the event loop
        self._fit()

    def _fit(self) -> None:
        """One width for the whole round, so that the words beside it do not jump."""
        self._say.ensurePolished()
        said = self._calls.sizeHint().width() + self._sayings.sizeHint().width() + _GAP
        self.setFixedWidth(max(said, self.money.minimumSizeHint().width(), _LETTERS * self.fontInfo().pixelSize()))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            later(self, self._fit)  # once the buttons have the font too

    def _made(self, offers: Sequence[Offer]) -> list[QPushButton]:
        for words, key, act in offers:
            made = self.buttons[words] = self._button(words, act)
            made.setAccessibleName(f"Call {call_text(act)}" if call_text(act) else words)
            made.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Preferred)
            set_tip(made, f"“{call_text(act)}”. Key: {key}" if act.soft else f"Key: {key}")
        return [self.buttons[offer.words] for offer in offers]

    def show_for(self, gestures: Gestures) -> None:
        chosen, pay, layout = gestures.chosen, gestures.pay, gestures.layout
        if layout.is_exchanging:
            self._pages.setCurrentWidget(self.money)
            self.money.show_for(gestures)
            return
        is_in_hand = bool(chosen or pay or gestures.only_settles)
        self._pages.setCurrentWidget(self._wager if is_in_hand else self._say)
        if not is_in_hand:
            return
        name = f"Seat {chosen.seat}: {wager_name(layout, chosen)}" if chosen else "Click the wager to set this down"
        self.name.setText(name)
        self.pay.show_pay(pay, with_total=gestures.session.mode is not Mode.AUDITION)
        part = f" {dollars(pay.amount)}" if chosen and pay.amount and gestures.takes_part(chosen) else ""
        self.settling[Verb.TAKE].setText(f"Take{part} ({keys.key_of(Act(Verb.TAKE))})")
        for made in (*self.settling.values(), self.size_button):
            made.setEnabled(chosen is not None)
            made.setVisible(layout.sensors_locked)
        self.correct.setVisible(not layout.sensors_locked)
        self.correct.setEnabled(chosen is not None)
        self._hand_row.setVisible(bool(chosen and chosen.seat and layout.dealer and not gestures.only_settles))
