"""Everything that puts a round in: the prompt, the typing box, the moves, the card picker and the wagers."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QWidget

from dealerpad.engine.cards import Card
from dealerpad.engine.moves import Move
from dealerpad.engine.round_rules import POKER_CARDS
from dealerpad.floor.calculator import card_edits, card_mends
from dealerpad.floor.calculator.draft import DEALER, PLAY, Draft, Target, prompt
from dealerpad.floor.calculator.session import Session
from dealerpad.layout.spots import Area
from dealerpad.ui.screens.calculator.bets_panel import BetsPanel
from dealerpad.ui.screens.calculator.controls import Refusals, is_screen_key, quick_button, rename
from dealerpad.ui.screens.calculator.picker import CardPicker
from dealerpad.ui.widgets.fields import mark
from dealerpad.ui.widgets.keys import ENTER_KEYS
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
        if key is Qt.Key.Key_Escape and not self.text() and self._session.draft.singled_out:
            self._session.look(Draft.done_mending)
        elif key is Qt.Key.Key_Escape:
            self._session.type("")
        elif not self.text() and key in self._when_empty:
            self._when_empty[key]()
        elif key in ENTER_KEYS:
            self._session.type(f"{self.text()} ")
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        return not is_screen_key(event) and super().event(event)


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
                (Target(), "Don't Play", "Enter the rest of the player's seven cards, or change one"),
                (DEALER, "Dealer", "The next card goes to the dealer (Down)"),
            )
        }
        self.back_button = quick_button("Take back", session.backspace, tip="Take back the last card (Backspace)")
        self._make_mends(session)
        self.hint = ElidedLabel(role="small")
        self.bets = BetsPanel(session)
        for control in (*self.places.values(), *self._mends):
            control.clicked.connect(lambda: self.box.setFocus())
        self.bets.chip_added.connect(self.box.setFocus)  # or the next card typed would land in a wager
        self.bets.setMinimumWidth(340)
        buttons = (*self.moves.values(), *self.places.values(), *self._mends)
        actions = row(*buttons, (self.hint, 1), self.back_button, spacing=3)
        cards = column(row((self.prompt, 1), self.box), actions, (self.picker, 1), spacing=4)
        self.setLayout(row((cards, 3), (self.bets, 2), spacing=12))

    def _make_mends(self, session: Session) -> None:
        """What can be done with a card that is singled out, besides picking another in its place."""
        self.swap_button = quick_button(
            "Swap with...", partial(session.look, card_mends.start_swap), tip="Two cards went to each other's places"
        )
        self.double_card_button = quick_button("", partial(session.change, card_mends.toggle_double_card))
        self.remove_button = quick_button("Remove it", partial(session.change, card_edits.take_back), tip="Delete")
        self.keep_button = quick_button("Keep it", partial(session.look, Draft.done_mending), tip="Esc")
        self._mends = (self.swap_button, self.double_card_button, self.remove_button, self.keep_button)

    def refresh(self) -> None:
        session, draft = self._session, self._session.draft
        self.prompt.setText(prompt(draft))
        if self.box.text() != session.typed:
            self.box.setText(session.typed)
        mark(self.box, session.fault if session.typed else "")
        choosing = draft.target.area is Area.PLAY
        self.hint.setText(" Pick 1 to 5" if choosing else "")
        held, played = (frozenset(cards if choosing else ()) for cards in (draft.seat.cards, draft.seat.play))
        self.picker.show_cards(card_edits.unavailable(draft), held, played, four_color=self.four_color)
        self._refresh_moves(draft)
        self._refresh_mends(draft)
        self.bets.refresh()

    def _refresh_moves(self, draft: Draft) -> None:
        game, mending = draft.table.game, draft.singled_out is not None
        for move, control in self.moves.items():
            offered = not game.is_poker and (move is not Move.RESCUE or game.is_players_edge)
            control.setVisible(offered and (not mending or (move is Move.HIT and draft.target.area is Area.HAND)))
            reason = card_edits.acting_hand(draft, move)[1]
            if move is Move.STAND:
                reason = card_edits.stand_refusal(draft)
            self._refusals.set(control, reason, _MOVE_TIPS[move])
        for place, control in self.places.items():
            control.setVisible(not mending and (game.is_poker or place == DEALER))
        rename(self.places[Target()], "Change a card" if len(draft.seat.cards) >= POKER_CARDS else "Don't Play")

    def _refresh_mends(self, draft: Draft) -> None:
        mending = draft.singled_out is not None
        self.back_button.setVisible(not mending)
        self.swap_button.setVisible(mending and not draft.table.game.is_poker)
        self.double_card_button.setVisible(mending and not card_mends.double_card_refusal(draft))
        rename(self.double_card_button, "It was a hit" if card_mends.is_double_card(draft) else "It was a double")
        self.remove_button.setVisible(mending)
        self.keep_button.setVisible(mending)

    def tab_stops(self) -> list[QWidget]:
        """Tab goes from the typing box straight to the wagers."""
        buttons = (*self.moves.values(), *self.places.values(), *self._mends, self.back_button)
        return [self.box, *self.bets.tab_stops(), *buttons, self.picker]

    def _picked(self, card: Card) -> None:
        self._session.enter(card_edits.add_card, card)
        if not self.picker.hasFocus():
            self.box.setFocus()

    def _move(self, move: Move) -> None:
        self._session.enter(card_edits.make_move, move)
        self.box.setFocus()
