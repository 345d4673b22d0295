"""After a round: the score, the dollars, the pace, each mistake, and what to do next."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from dealerpad.engine.mistake_names import mistake_name
from dealerpad.engine.money import dollars
from dealerpad.training.answers import over_and_under
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.marks import Miss, Summary
from dealerpad.training.trainer.stints import Dealt
from dealerpad.ui.screens.trainer.explanation import Explanation
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.next_step import NextButton
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.lists import wrapping_list
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.roles import set_role, set_tone

_FIGURES = ("Right", "Per step", "Overpaid", "Shorted")


class Results(QWidget):
    looked_at = Signal()  # another mistake was chosen

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.heading, self.note = label(role="heading", wrap=True), label(role="small", wrap=True)
        self.figures = {name: label(role="strong") for name in _FIGURES}
        self.mistakes, self.explanation = wrapping_list("Mistakes"), Explanation()
        self.next = button("Next round", role="primary")
        self.again = button("Deal it again (A)", role="compact")
        self.calculator = button("Calculator (K)", role="compact")
        self.planned = NextButton(context)
        self.dealt: Dealt | None = None
        self._misses: Sequence[Miss] = ()
        self._build()

    def _build(self) -> None:
        self.mistakes.currentRowChanged.connect(self._look_at)
        bind(self.again, {"A": self.again.click})
        bind(self.calculator, {"K": self.calculator.click})
        bind(self.mistakes, {"Up": partial(self._step_through, -1), "Down": partial(self._step_through, 1)})
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        for index, (name, figure) in enumerate(self.figures.items()):
            line, side = divmod(index, 2)
            grid.addWidget(label(name, "muted"), line, 2 * side)
            grid.addWidget(figure, line, 2 * side + 1)
        self._score = holder(grid)
        self.area = scrolling(column(self.explanation, STRETCH), sideways=False)
        self._after = holder(row(self.again, self.calculator, spacing=3))
        outcome = scrolling(column(self.heading, self._score, self.note, STRETCH, spacing=1), sideways=False)
        onward = column(self.planned, self.next, self._after, STRETCH, spacing=3)
        self.setLayout(row((outcome, 6), (self.mistakes, 5), (self.area, 9), onward, spacing=12))

    @property
    def chosen(self) -> Miss | None:
        """The mistake that is being explained."""
        return self._misses[at] if 0 <= (at := self.mistakes.currentRow()) < len(self._misses) else None

    def show_round(self, dealt: Dealt | None, heading: str, note: str, next_words: str, *, offers_plan: bool) -> None:
        """With no round it gives nothing away, as in an audition."""
        self.dealt, self._misses = dealt, dealt.summary.misses if dealt else ()
        self.heading.setText(heading)
        set_tone(self.heading, "pay" if dealt and not self._misses else "")
        say(self.note, note)
        self.next.setText(f"{next_words} (Enter)")
        self.next.setAccessibleName(next_words)
        set_role(self.next, "" if offers_plan else "primary")
        self.planned.setVisible(offers_plan)
        if offers_plan:
            self.planned.refresh()
        if dealt:
            self._show_score(dealt.summary)
        for part in (self._score, self._after):
            part.setVisible(dealt is not None)
        self.calculator.setVisible(dealt is not None and dealt.deal.is_whole)
        self._list_mistakes()

    def _step_through(self, rows: int) -> None:
        if 0 <= (at := self.mistakes.currentRow() + rows) < self.mistakes.count():
            self.mistakes.setCurrentRow(at)

    def _show_score(self, summary: Summary) -> None:
        texts = (
            f"{summary.right} of {summary.steps}",
            f"{summary.seconds_per_step:.1f} s",
            *map(dollars, over_and_under(miss.overpaid for miss in summary.misses)),
        )
        for figure, text in zip(self.figures.values(), texts, strict=True):
            figure.setText(text)

    def _list_mistakes(self) -> None:
        self.mistakes.clear()
        for miss in self._misses:
            is_skipped, seat = miss.mistake.kind == Lapse.SKIPPED, miss.step.spot.seat
            kind = f"Skipped: {miss.step.duty}" if is_skipped else mistake_name(miss.mistake.kind)
            self.mistakes.addItem(f"{kind} (seat {seat})" if seat else kind)
        self.mistakes.setVisible(len(self._misses) > 1)
        self.explanation.setVisible(bool(self._misses))
        if self._misses:
            self.mistakes.setCurrentRow(0)

    def _look_at(self, at: int) -> None:
        if 0 <= at < len(self._misses):
            miss = self._misses[at]
            self.explanation.explain(miss.step, miss.mistake)
            self.area.verticalScrollBar().setValue(0)
            self.looked_at.emit()
