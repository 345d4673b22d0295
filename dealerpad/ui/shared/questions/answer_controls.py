"""The controls that answer a question: the tray, a number, cards to pick, or a choice."""

from functools import partial

from PySide6.QtCore import QRegularExpression, Qt, Signal
from PySide6.QtGui import QKeyEvent, QRegularExpressionValidator
from PySide6.QtWidgets import QLineEdit, QPushButton, QWidget

from dealerpad.engine.cards import Card
from dealerpad.engine.poker import BEST
from dealerpad.engine.rounds import POKER_CARDS
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.drills.questions import Entry, Option, Question, Response
from dealerpad.ui.felt.look import Look
from dealerpad.ui.shared.pay_tray import PayTray
from dealerpad.ui.shared.questions.card_key import CardKey
from dealerpad.ui.shared.questions.keys import DONT_KNOW
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.keys import ENTER_KEYS, order_tabs
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, holder, row
from dealerpad.ui.widgets.roles import set_role

SIDE_BY_SIDE = 2  # more options than this go in a list


def _caption(option: Option) -> str:
    """A digit after an amount would read as part of it."""
    return f"{option.key}.  {option.text}" if option.key.isdigit() else f"{option.text} ({option.key})"


class TotalField(QLineEdit):
    def __init__(self) -> None:
        super().__init__(placeholderText="Total")
        self.setAccessibleName("Total")
        self.setValidator(QRegularExpressionValidator(QRegularExpression("[0-9]{0,2}"), self))
        set_role(self, "amount")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Letters are the screen's keys."""
        if event.text().isalpha():
            event.ignore()
        else:
            super().keyPressEvent(event)


class AnswerControls(QWidget):
    answered = Signal(object)  # a Response, or None for "I don't know"
    picks_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.question: Question | None = None
        self.tray, self.number = PayTray(), TotalField()
        self.submit = button("", self._submit, "primary")
        self.dont_know = button(f"I don't know ({DONT_KNOW})", partial(self._give, None), "quiet")
        self.cards = [CardKey(number, self._picked) for number in range(1, POKER_CARDS + 1)]
        self.options: dict[Option, QPushButton] = {}
        self._options = column()
        self._card_row = holder(
            column(label("Click the cards, or press their numbers.", "small"), row(*self.cards, spacing=3))
        )
        parts = (self.tray, self.number, self._card_row, self.submit, self._options, STRETCH, self.dont_know)
        self.setLayout(column(*parts))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName("Your answer")
        for part in (self.number, self._card_row):
            part.hide()
        self.tray.entered.connect(self._submit)
        self.tray.changed.connect(self._entry_changed)
        self.number.textChanged.connect(self._entry_changed)

    def ask(self, question: Question, look: Look) -> None:
        self.question, entry = question, question.entry
        self.setFocus()  # before a control that holds the focus is hidden
        self.tray.clear()
        self.tray.set_verb("Take" if question.takes else "Pay")
        self.number.clear()
        for key, card in zip(self.cards, question.round.dealer, strict=False):
            key.show_card(card, look)
        for part, needed in ((self.tray, Entry.MONEY), (self.number, Entry.NUMBER), (self._card_row, Entry.CARDS)):
            part.setVisible(entry is needed)
        verb = {Entry.MONEY: "Take it" if question.takes else "Pay it", Entry.NUMBER: "Call it"}.get(
            entry, "Play these"
        )
        self.submit.setText(f"{verb} (Enter)")
        self.submit.setAccessibleName(verb)
        self.submit.setVisible(entry is not Entry.NOTHING)
        self._offer(question.options)
        self._entry_changed()
        self.take_focus()

    def take_focus(self) -> None:
        entry = self.question.entry if self.question else Entry.NOTHING
        fields: dict[Entry, QWidget] = {Entry.MONEY: self.tray, Entry.NUMBER: self.number}
        fields.get(entry, self).setFocus()

    def _offer(self, options: tuple[Option, ...]) -> None:
        if tuple(self.options) == options:
            return
        clear(self._options)
        self.options = {each: button(_caption(each), partial(self._give, each)) for each in options}
        is_list = len(options) > SIDE_BY_SIDE
        self._options.addLayout((column if is_list else row)(*self.options.values(), spacing=4 if is_list else 8))
        order = [self.submit, *self.options.values(), self.dont_know]
        order_tabs(order)

    @property
    def picks(self) -> frozenset[Card]:
        if self.question is None or self.question.entry is not Entry.CARDS:
            return frozenset()
        return frozenset(
            card for key, card in zip(self.cards, self.question.round.dealer, strict=True) if key.isChecked()
        )

    def felt_clicked(self, spot: Spot) -> None:
        """A card is picked, or a wager is named as the wrong one."""
        if self.question and self.question.entry is Entry.CARDS and spot.area is Area.DEALER and spot.card is not None:
            self.cards[spot.card].click()
        for option in self.options:
            if option.spot == spot.whole:
                self._give(option)
                return

    def _entered(self) -> Response | None:
        match self.question.entry if self.question else Entry.NOTHING:
            case Entry.MONEY:
                return self.tray.amount
            case Entry.NUMBER if self.number.text():
                return int(self.number.text())
            case Entry.CARDS if len(self.picks) == BEST:
                return self.picks
        return None

    def _entry_changed(self) -> None:
        self.submit.setEnabled(self._entered() is not None)

    def _picked(self) -> None:
        self._entry_changed()
        self.setFocus()  # so that Enter plays the five, and does not press that card again
        self.picks_changed.emit()

    def _submit(self) -> None:
        if (response := self._entered()) is not None:
            self._give(response)

    def _give(self, response: Response | None) -> None:
        if self.question is not None:
            self.question = None
            self.answered.emit(response)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """A key that is held down answers once, not every question that follows."""
        keys = {option.key: choice for option, choice in self.options.items()} | {DONT_KNOW: self.dont_know}
        if self.question and self.question.entry is Entry.CARDS:
            keys |= {str(number): card for number, card in enumerate(self.cards, 1)}
        pressed = self.submit if event.key() in ENTER_KEYS else keys.get(event.text().upper())
        if pressed is None:
            event.ignore()
        elif not event.isAutoRepeat():
            pressed.click()
