"""The controls that answer a question: a pay, a number, cards to pick, or a choice."""

from functools import partial

from PySide6.QtCore import QRegularExpression, Qt, Signal
from PySide6.QtGui import QKeyEvent, QRegularExpressionValidator
from PySide6.QtWidgets import QGridLayout, QLineEdit, QPushButton, QWidget

from dealerpad.engine.cards import Card
from dealerpad.engine.poker import BEST
from dealerpad.engine.rounds import POKER_CARDS
from dealerpad.layout.spots import Area, Spot
from dealerpad.layout.touches import Touch
from dealerpad.training.drills.felt_answers import FeltAnswer
from dealerpad.training.drills.pay_questions import PayQuestion
from dealerpad.training.drills.questions import Entry, Option, Question, Response
from dealerpad.training.pay_in_hand import PayInHand
from dealerpad.training.trainer.keys import ESCAPE, SIZE_IN
from dealerpad.ui.felt.look import Look
from dealerpad.ui.shared.key_names import key_name
from dealerpad.ui.shared.pay_line import PayLine
from dealerpad.ui.shared.questions.card_key import CardKey
from dealerpad.ui.shared.questions.keys import DONT_KNOW
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.key_layouts import as_meant
from dealerpad.ui.widgets.keys import ENTER_KEYS, order_tabs
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, holder, row
from dealerpad.ui.widgets.roles import set_role

_IN_A_ROW = 3  # more options than this go in two columns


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
        meant = as_meant(event)
        if meant.text().isalpha():
            event.ignore()
        else:
            super().keyPressEvent(meant)


class AnswerControls(QWidget):
    answered = Signal(object)  # a Response, or None for "I don't know"
    picks_changed = Signal()
    hand_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.question: Question | None = None
        self.pay, self.pay_line, self.number = PayInHand(), PayLine(), TotalField()
        self.on_felt: FeltAnswer | None = None
        self.size_button = button(f"Size in ({SIZE_IN})", self._size_in)
        self.submit = button("", self._submit, "primary")
        self.dont_know = button(f"I don't know ({DONT_KNOW})", partial(self._give, None), "quiet")
        self.cards = [CardKey(number, self._picked) for number in range(1, POKER_CARDS + 1)]
        self.options: dict[Option, QPushButton] = {}
        self._options = QGridLayout()
        self._options.setSpacing(2)
        self._card_row = holder(row(*self.cards, spacing=2))
        for made in (self.submit, self.size_button, self.dont_know):
            made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        moves = row(self.size_button, self.submit, spacing=4)
        entry = column(STRETCH, self.pay_line, self.number, self._card_row, self._options, moves, STRETCH, spacing=3)
        self.setLayout(row((entry, 1), self.dont_know, spacing=4))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName("Your answer")
        for part in (self.number, self._card_row):
            part.hide()
        self.pay_line.changed.connect(self._entry_changed)
        self.number.textChanged.connect(self._entry_changed)

    def ask(self, question: Question, look: Look) -> None:
        self.question, entry = question, question.entry
        self.setFocus()  # before a control that holds the focus is hidden
        self.pay.clear()
        self.on_felt = FeltAnswer(question, self.pay) if isinstance(question, PayQuestion) else None
        self.size_button.setVisible(self.on_felt is not None and not question.takes)
        self.number.clear()
        for key, card in zip(self.cards, question.round.dealer, strict=False):
            key.show_card(card, look)
        for part, needed in ((self.pay_line, Entry.MONEY), (self.number, Entry.NUMBER), (self._card_row, Entry.CARDS)):
            part.setVisible(entry is needed)
        self.submit.setVisible(entry is not Entry.NOTHING)
        self._offer(question.options)
        self._entry_changed()
        self.take_focus()

    def take_focus(self) -> None:
        is_a_total = self.question is not None and self.question.entry is Entry.NUMBER
        (self.number if is_a_total else self).setFocus()

    def _offer(self, options: tuple[Option, ...]) -> None:
        if tuple(self.options) == options:
            return
        clear(self._options)
        is_list = len(options) > _IN_A_ROW
        self.options = {e: button(_caption(e), partial(self._give, e), "pad" if is_list else "") for e in options}
        for at, made in enumerate(self.options.values()):
            self._options.addWidget(made, *(divmod(at, 2) if is_list else (0, at)))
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

    def tapped(self, touch: Touch) -> None:
        if self.on_felt:
            self._gestured(self.on_felt.tap(touch))

    def held(self, touch: Touch) -> None:
        if self.on_felt:
            self.on_felt.hold(touch)
            self._entry_changed()

    def dropped(self, start: Touch, end: Touch) -> None:
        self._gestured(self.on_felt.drop(start, end) if self.on_felt else None)

    def _size_in(self) -> None:
        self._gestured(self.on_felt.size_in() if self.on_felt else None)

    def _gestured(self, response: Response | None) -> None:
        if response is None:
            self._entry_changed()
        else:
            self._give(response)

    def _entered(self) -> Response | None:
        match self.question.entry if self.question else Entry.NOTHING:
            case Entry.MONEY:
                return self.on_felt.entered() if self.on_felt else self.pay.amount
            case Entry.NUMBER if self.number.text():
                return int(self.number.text())
            case Entry.CARDS if len(self.picks) == BEST:
                return self.picks
        return None

    def _entry_changed(self) -> None:
        entry = self.question.entry if self.question else Entry.NOTHING
        money = "Take it" if self.on_felt and not self.on_felt.pays else "Pay it"
        verb = {Entry.MONEY: money, Entry.NUMBER: "Call it"}.get(entry, "Play these")
        self.submit.setText(f"{verb} (Enter)")
        self.submit.setAccessibleName(verb)
        self.submit.setEnabled(self._entered() is not None)
        self.pay_line.show_pay(self.pay)
        self.hand_changed.emit()

    def _picked(self) -> None:
        self._entry_changed()
        self.setFocus()  # so that Enter plays the five, and does not press that card again
        self.picks_changed.emit()

    def _submit(self) -> None:
        if (response := self._entered()) is not None:
            self._give(response)

    def _give(self, response: Response | None) -> None:
        if self.question is not None:
            self.question = self.on_felt = None
            self.hand_changed.emit()
            self.answered.emit(response)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """A key that is held down answers once, not every question that follows."""
        keys = {option.key: choice for option, choice in self.options.items()} | {DONT_KNOW: self.dont_know}
        if self.question and self.question.entry is Entry.CARDS:
            keys |= {str(number): card for number, card in enumerate(self.cards, 1)}
        keys |= {SIZE_IN: self.size_button} if self.on_felt else {}
        pressed = self.submit if event.key() in ENTER_KEYS else keys.get(as_meant(event).text().upper())
        if pressed is None:
            event.setAccepted(self._builds_pay(key_name(event)))
        elif not event.isAutoRepeat():
            pressed.click()

    def _builds_pay(self, key: str) -> bool:
        if self.on_felt and self.pay and key == ESCAPE:
            self.on_felt.put_back()
        elif not (self.on_felt and self.pay.press(key)):
            return False
        self._entry_changed()
        return True
