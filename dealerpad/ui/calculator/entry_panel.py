"""Everything that puts a round in: the prompt, the typing box, the moves, the card picker and the wagers."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QWidget

from dealerpad.engine.cards import Card
from dealerpad.engine.moves import Move
from dealerpad.training.spots import Area
from dealerpad.ui.calculator import bet_edits, card_edits
from dealerpad.ui.calculator.bets_panel import BetsPanel
from dealerpad.ui.calculator.controls import AmountField, Refusals, is_undo_key, quick_button
from dealerpad.ui.calculator.draft import DEALER, PLAY, Draft, Target, prompt
from dealerpad.ui.calculator.picker import CardPicker
from dealerpad.ui.calculator.session import Session
from dealerpad.ui.widgets.fields import mark
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import column, row
from dealerpad.ui.widgets.roles import set_tone

_MOVE_TIPS = {
    Move.HIT: "The next card goes to this hand",
    Move.STAND: "This hand took no more cards (Enter)",
    Move.DOUBLE: "Double down (type * or double)",
    Move.SPLIT: "Split the pair (type / or split)",
    Move.SURRENDER: "Give up half the wager (type surrender)",
    Move.RESCUE: "Take back the double (type rescue)",
}
_DOUBLE_FIELD = "double"


class TypingBox(QLineEdit):
    """While it is empty, the keys that would edit text edit the round instead."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._when_empty: dict[Qt.Key, Callable[[], None]] = {
            Qt.Key.Key_Backspace: session.backspace,
            Qt.Key.Key_Delete: partial(session.change, card_edits.take_back),
            Qt.Key.Key_Return: partial(session.enter, card_edits.move_on),
            Qt.Key.Key_Enter: partial(session.enter, card_edits.move_on),
            Qt.Key.Key_Left: partial(session.look, card_edits.step_card, -1),
            Qt.Key.Key_Right: partial(session.look, card_edits.step_card, 1),
            Qt.Key.Key_Up: partial(session.look, card_edits.step_place, -1),
            Qt.Key.Key_Down: partial(session.look, card_edits.step_place, 1),
        }
        self.setAccessibleName("Type cards, moves and wagers")
        self.setPlaceholderText("Type: qh 10s $25")
        self.setMaxLength(400)
        self.textEdited.connect(session.type)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key is Qt.Key.Key_Escape:
            self._session.type("")
        elif not self.text() and key in self._when_empty:
            self._when_empty[key]()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._session.type(f"{self.text()} ")
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        return not is_undo_key(event) and super().event(event)


class EntryPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._refusals = Refusals(session, self)
        self.four_color = False
        self.prompt = ElidedLabel(role="heading")
        self.prompt.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        set_tone(self.prompt, "gold")
        self.box = TypingBox(session)
        self.box.setFixedWidth(170)
        self.picker = CardPicker()
        self.picker.picked.connect(self._picked)
        self.moves = {move: quick_button(move.title(), partial(self._move, move)) for move in Move}
        self.places = {
            place: quick_button(words, partial(session.look, Draft.aimed, place), tip=tip)
            for place, words, tip in (
                (PLAY, "Play", "Choose the one to five cards that the player played"),
                (Target(), "Don't Play", "Enter the rest of the player's seven cards"),
                (DEALER, "Dealer", "The next card goes to the dealer (Down)"),
            )
        }
        self.back_button = quick_button("Take back", session.backspace, tip="Take back the last card (Backspace)")
        self.double_field = AmountField("Doubled for", "For less? $")
        self.double_field.setFixedWidth(100)
        self.double_field.changed.connect(self._doubled_for)
        self.hint = ElidedLabel(role="small")
        self.bets = BetsPanel(session)
        for control in (*self.bets.chips.values(), *self.places.values()):
            control.clicked.connect(lambda: self.box.setFocus())  # or the next card typed would land in a wager
        self.bets.setMinimumWidth(340)
        actions = row(*self.moves.values(), *self.places.values(), (self.hint, 1), self.back_button, spacing=3)
        cards = column(row((self.prompt, 1), self.double_field, self.box), actions, (self.picker, 1), spacing=4)
        self.setLayout(row((cards, 3), (self.bets, 2), spacing=12))

    def refresh(self) -> None:
        session, draft = self._session, self._session.draft
        self.prompt.setText(prompt(draft))
        if self.box.text() != session.typed:
            self.box.setText(session.typed)
        mark(self.box, session.fault if session.typed else "")
        choosing = draft.target.area is Area.PLAY
        self.hint.setText(" Pick 1 to 5, then the dealer's cards" if choosing else "")
        held, played = (frozenset(cards if choosing else ()) for cards in (draft.seat.cards, draft.seat.play))
        self.picker.show_cards(card_edits.unavailable(draft), held, played, four_color=self.four_color)
        self._refresh_moves(draft)
        self.bets.refresh()

    def _refresh_moves(self, draft: Draft) -> None:
        game = draft.table.game
        for move, control in self.moves.items():
            control.setVisible(not game.is_poker and (move is not Move.RESCUE or game.is_players_edge))
            reason = card_edits.acting_hand(draft, move)[1]
            if move is Move.STAND:
                reason = card_edits.stand_refusal(draft)
            self._refusals.set(control, reason, _MOVE_TIPS[move])
        for place, control in self.places.items():
            control.setVisible(game.is_poker or place == DEALER)
        doubled = bet_edits.paid_double(draft)
        self.double_field.setVisible(doubled is not None and not draft.table.options.double_double)
        if doubled is None:
            self._session.unreadable.pop(_DOUBLE_FIELD, None)
        elif _DOUBLE_FIELD not in self._session.unreadable:
            self.double_field.set_amount(doubled.doubles[-1].amount)

    def tab_stops(self) -> list[QWidget]:
        """Tab goes from the typing box straight to the wagers."""
        rest = (self.double_field, *self.moves.values(), *self.places.values(), self.back_button, self.picker)
        return [self.box, *self.bets.tab_stops(), *rest]

    def _picked(self, card: Card) -> None:
        self._session.enter(card_edits.add_card, card)
        if not self.picker.hasFocus():
            self.box.setFocus()

    def _move(self, move: Move) -> None:
        self._session.enter(card_edits.make_move, move)
        self.box.setFocus()

    def _doubled_for(self) -> None:
        field = self.double_field
        problem = f"The double: {field.problem}" if field.problem else ""
        self._session.fill(_DOUBLE_FIELD, problem, lambda draft: bet_edits.double_for(draft, field.amount))
