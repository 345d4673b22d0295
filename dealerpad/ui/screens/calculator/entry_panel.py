"""The clicks that put a hand in: whose it is, its total, its moves, the card picker and the wagers."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QWidget

from dealerpad.engine.moves import Move
from dealerpad.floor.calculator import card_edits, card_mends, pad
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.calculator.session import Session
from dealerpad.layout.spots import Area
from dealerpad.ui.screens.calculator.bets_panel import BetsPanel
from dealerpad.ui.screens.calculator.controls import Refusals, quick_button, rename
from dealerpad.ui.screens.calculator.hand_pad import HandPad
from dealerpad.ui.screens.calculator.picker import CardPicker
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import column, row

_MOVE_TIPS = {
    Move.HIT: "The next card goes to this hand",
    Move.STAND: "This hand took no more cards",
    Move.DOUBLE: "Double down",
    Move.SPLIT: "Split the pair",
    Move.SURRENDER: "Give up half the wager",
    Move.RESCUE: "Take back the double",
}


class EntryPanel(QWidget):
    def __init__(self, session: Session, line: QWidget) -> None:
        """After a click, the keyboard goes back to `line`."""
        super().__init__()
        self._session, self._line = session, line
        self._refusals = Refusals(session, self)
        self.four_color = False
        self.pad = HandPad(session)
        self.picker = CardPicker()
        self.picker.picked.connect(partial(self._picked, pad.pick_card))
        self.picker.rank_picked.connect(partial(self._picked, pad.pick_rank))
        self.moves = {move: quick_button(move.title(), partial(self._move, move)) for move in Move}
        self.back_button = quick_button("Take back", session.backspace, tip="Take back the last thing that was put in")
        self._make_mends(session)
        self.hint = ElidedLabel(role="small")
        self.bets = BetsPanel(session)
        for control in self._mends:
            control.clicked.connect(lambda: line.setFocus())
        self.bets.chip_added.connect(line.setFocus)  # or the next word typed would land in a wager
        self.bets.setMinimumWidth(312)
        actions = row(*self.moves.values(), *self._mends, (self.hint, 1), self.back_button, spacing=3)
        cards = column(self.pad, actions, (self.picker, 1), spacing=4)
        self.setLayout(row((cards, 3), (self.bets, 2), spacing=10))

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
        draft = self._session.draft
        self.pad.refresh()
        choosing = draft.target.area is Area.PLAY
        self.hint.setText(" Pick 1 to 5" if choosing else "")
        held, played = (frozenset(cards if choosing else ()) for cards in (draft.seat.cards, draft.seat.play))
        self.picker.show_cards(card_edits.unavailable(draft), held, played, four_color=self.four_color)
        if draft.singled_out is None:  # first, or for a moment both sets of buttons would widen the picker
            for control in self._mends:
                control.hide()
        self._refresh_moves(draft)
        self._refresh_mends(draft)
        self.bets.refresh()

    def _refresh_moves(self, draft: Draft) -> None:
        game, mending = draft.table.game, draft.singled_out is not None
        for move, control in self.moves.items():
            offered = not game.is_poker and (move is not Move.RESCUE or game.is_players_edge)
            control.setVisible(offered and (not mending or (move is Move.HIT and draft.target.area is Area.HAND)))
            self._refusals.set(control, pad.move_refusal(draft, move), _MOVE_TIPS[move])

    def _refresh_mends(self, draft: Draft) -> None:
        mending = draft.singled_out is not None
        self.back_button.setVisible(not mending)
        self.swap_button.setVisible(mending and not draft.table.game.is_poker)
        self.double_card_button.setVisible(mending and not card_mends.double_card_refusal(draft))
        rename(self.double_card_button, "It was a hit" if card_mends.is_double_card(draft) else "It was a double")
        self.remove_button.setVisible(mending)
        self.keep_button.setVisible(mending)

    def tab_stops(self) -> list[QWidget]:
        """Tab goes from the line straight to the wagers."""
        buttons = (*self.pad.tab_stops(), *self.moves.values(), *self._mends, self.back_button)
        return [*self.bets.tab_stops(), *buttons, self.picker]

    def _picked(self, pick: Callable[[Draft, Any], Draft], card: object) -> None:
        self._session.enter(pick, card)
        if not self.picker.hasFocus():
            self._line.setFocus()

    def _move(self, move: Move) -> None:
        self._session.enter(pad.make_move, move)
        self._line.setFocus()
