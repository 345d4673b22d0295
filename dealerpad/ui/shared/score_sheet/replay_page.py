"""A sheet's mistakes one by one, each on the felt as it lay."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.training.audition import sheet_words
from dealerpad.training.audition.replay import Moment, moment_of
from dealerpad.training.audition.sheet import Error
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.strip import Strip
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import EmptyState, scrolling

_LOST = "The copy of it on the sheet cannot be read. What went wrong is told below."


class ReplayPage(QWidget):
    closed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._errors: Sequence[Error] = ()
        self._moment: Moment | None = None
        self.place = 0
        self.felt, self.lost = FeltView(), EmptyState("This round cannot be shown", _LOST)
        self.felt.set_keyboard_cursor(False)
        self._table = QStackedWidget()
        self._table.addWidget(self.felt)
        self._table.addWidget(self.lost)
        self.heading, self.words, self.due = ElidedLabel(role="heading"), label(wrap=True), label(tone="pay", wrap=True)
        self.previous = button("‹ Previous", partial(self._step, -1), tip="The mistake before (Left arrow)")
        self.next = button("Next ›", partial(self._step, 1), "primary", tip="The next mistake (Right arrow)")
        self.again = button("Deal this again", self._deal_again)
        self.back = button("Back to the sheet (Esc)", self.closed.emit)
        explanation = scrolling(column(self.words, self.due, STRETCH, spacing=4), "Explanation", sideways=False)
        buttons = column(row(self.previous, self.next), row(self.again, self.back), STRETCH)
        strip = Strip(row((column(self.heading, (explanation, 1), spacing=4), 1), buttons, spacing=20, margin=10))
        self.setLayout(column((self._table, 1), strip, spacing=0))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        bind(self, {"Left": self.previous.click, "Right": self.next.click})

    def show_errors(self, errors: Sequence[Error], place: int, *, own: bool) -> None:
        self._errors, self.place = errors, place
        self.again.setVisible(own)
        self.felt.set_look(self._context.look)
        self._step(0)

    def _step(self, by: int) -> None:
        self.place += by
        error, count = self._errors[self.place], len(self._errors)
        about = f"Mistake {self.place + 1} of {count}", sheet_words.place_of(error), error.part
        self.heading.setText("  ·  ".join(filter(None, (*about, sheet_words.cost_of(error)))))
        self.words.setText(error.words)
        self.due.setText(f"What was due: {error.due}" if error.due else "")
        self._lay_out(error)
        usable = {self.previous: self.place > 0, self.next: self.place + 1 < count, self.again: bool(self._moment)}
        for each, is_usable in usable.items():
            if each.hasFocus() and not is_usable:
                self.setFocus()  # or one Enter too many would press the next button along
            each.setEnabled(is_usable)

    def _lay_out(self, error: Error) -> None:
        try:
            self._moment = moment_of(error, self._context.library)
        except DealerPadError:
            self._moment = None
        else:
            self.felt.show_layout(self._moment.layout)
            self.felt.set_lit([self._moment.spot])
        self._table.setCurrentWidget(self.felt if self._moment else self.lost)

    def _deal_again(self) -> None:
        if self._moment:
            self._context.go("trainer", self._moment.deal)
