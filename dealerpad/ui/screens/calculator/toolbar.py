"""The row over the felt: the round as a whole, and the seat in view."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QWidget

from dealerpad.engine.games import GAMES
from dealerpad.floor.calculator import bet_edits
from dealerpad.floor.calculator.session import Session
from dealerpad.ui.screens.calculator.actions import Actions
from dealerpad.ui.screens.calculator.controls import quick_button
from dealerpad.ui.widgets.buttons import Segmented
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, row
from dealerpad.ui.widgets.roles import set_tone

_MOST_SEATS = max(game.seats for game in GAMES.values())


class Toolbar(QWidget):
    def __init__(self, session: Session, do: Actions) -> None:
        super().__init__()
        self._session = session
        self.new_button = quick_button("New round", do.new_round, "primary", tip="Clear the felt (Ctrl+N)")
        self.undo_button = quick_button("Undo", session.undo, tip="Undo (Ctrl+Z)")
        self.redo_button = quick_button("Redo", session.redo, tip="Redo (Ctrl+Y)")
        self.seats = Segmented("Seat", {number: str(number) for number in range(1, _MOST_SEATS + 1)})
        self.seats.chosen.connect(lambda number: session.look(bet_edits.go_to_seat, number))
        for number, seat in self.seats.buttons.items():
            seat.setAccessibleName(f"Seat {number}")
            set_tone(seat, "narrow")
            seat.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.paytables_button = quick_button(
            "Pays, meters...", do.change_paytable, tip="Change a paytable, a meter or a house option (Ctrl+E)"
        )
        self.more_button = quick_button("More", lambda: None, "")
        self.menu = QMenu(self)
        move_menu = self.menu.addMenu("Move this player to")
        self.moves = {
            number: move_menu.addAction(f"Seat {number}", partial(self._move_to, number))
            for number in self.seats.buttons
        }
        self.menu.addAction("Clear this seat", lambda: session.change(bet_edits.clear_seat))
        self.menu.addAction("Open a round...\tCtrl+O", do.open_file)
        self.menu.addAction("Save this round...\tCtrl+S", do.save_round)
        self.more_button.setMenu(self.menu)
        self.trainer_button = quick_button("Deal it in the trainer", do.deal_in_trainer, tip="Deal this round (Ctrl+T)")
        history = row(self.new_button, self.undo_button, self.redo_button, spacing=4)
        rest = row(self.paytables_button, self.trainer_button, self.more_button, spacing=4)
        self.setLayout(row(history, label("Seat", "muted"), self.seats, STRETCH, rest, spacing=6))

    def _move_to(self, number: int) -> None:
        self._session.change(bet_edits.move_seat, number)

    def refresh(self) -> None:
        history, draft = self._session.history, self._session.draft
        self.undo_button.setEnabled(history.can_undo)
        self.redo_button.setEnabled(history.can_redo)
        self.seats.set_value(draft.seat_number)
        for number, seat in self.seats.buttons.items():
            seat.setVisible(number <= draft.table.game.seats)
            self.moves[number].setVisible(number <= draft.table.game.seats and number != draft.seat_number)
