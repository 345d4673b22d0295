"""The whole table at a glance: every wager at every seat, and what goes in and out of the tray."""

from PySide6.QtWidgets import QWidget

from dealerpad.engine.disputes import LineKey
from dealerpad.floor.calculator.answer import AnswerRow, in_all
from dealerpad.floor.calculator.session import Session
from dealerpad.ui.screens.calculator.answer_list import AnswerList, Listed, listed
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column


class SeatsPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.total = label(role="strong", wrap=True)
        self.list = AnswerList("Wagers at every seat")
        self.list.chosen.connect(session.choose)
        self.setLayout(column(self.total, self.list, STRETCH, spacing=5))

    def refresh(self) -> None:
        answer = self._session.answer
        assert answer.settlement is not None
        rows: list[Listed] = []
        for seat in answer.settlement.seats:
            if seat.lines or seat.tokes:
                rows.append(Listed(None, f"Seat {seat.seat}", in_all(seat.lines), "gold"))
                rows += [listed(AnswerRow(*each[:3])) for each in answer.findings if each.key.seat == seat.seat]
        total = in_all(answer.settlement.lines)
        self.total.setText(f"The table {total}" if total else "No wager is decided yet.")
        self.list.show_rows(tuple(rows), self._current())

    def tab_stops(self) -> list[QWidget]:
        return [self.list]

    def _current(self) -> LineKey | None:
        shown = self._session.answer.row(self._session.chosen)
        return shown.key if shown and shown.is_bet else None
