"""After a round or an audition: the score, the dollars, the pace, each mistake, and what to do next."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from dealerpad.engine.mistake_names import mistake_name
from dealerpad.engine.money import dollars
from dealerpad.training.answers import over_and_under
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.session import Miss, Summary
from dealerpad.training.trainer.stints import Dealt, added_up
from dealerpad.ui.screens.trainer.explanation import Explanation
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.lists import wrapping_list
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.roles import set_tone

_FIGURES = ("Right", "Per step", "Overpaid", "Underpaid")


class Results(QWidget):
    looked_at = Signal()  # another mistake was chosen

    def __init__(self) -> None:
        super().__init__()
        self.heading, self.note = label(role="heading", wrap=True), label(role="small", wrap=True)
        self.figures = {name: label(role="strong") for name in _FIGURES}
        self.mistakes, self.explanation = wrapping_list("Mistakes"), Explanation()
        self.next = button("Next round", role="primary")
        self.again = button("Deal it again (A)", role="compact")
        self.calculator = button("Open in the calculator (K)", role="compact")
        self._rounds: Sequence[Dealt] = ()
        self._misses: list[tuple[Dealt, Miss]] = []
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
        self._after = holder(column(self.again, self.calculator, spacing=3))
        outcome = scrolling(column(self.heading, self._score, self.note, STRETCH, spacing=1), sideways=False)
        onward = column(self.next, self._after, STRETCH, spacing=3)
        self.setLayout(row((outcome, 6), (self.mistakes, 5), (self.area, 9), onward, spacing=12))

    @property
    def chosen(self) -> tuple[Dealt, Miss | None] | None:
        """The round in view, and the mistake in it that is being explained."""
        if 0 <= self.mistakes.currentRow() < len(self._misses):
            return self._misses[self.mistakes.currentRow()]
        return (self._rounds[-1], None) if self._rounds else None

    def show_rounds(self, rounds: Sequence[Dealt], heading: str, note: str, next_words: str, key: str) -> None:
        """With no rounds it gives nothing away, as between those of an audition."""
        self._rounds, self._misses = rounds, [(dealt, miss) for dealt in rounds for miss in dealt.summary.misses]
        self.heading.setText(heading)
        set_tone(self.heading, "pay" if rounds and not self._misses else "")
        say(self.note, note)
        self.next.setText(f"{next_words} ({key})")
        self.next.setAccessibleName(next_words)
        self._show_score(added_up(rounds))
        for part in (self._score, self._after):
            part.setVisible(bool(rounds))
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
        for number, dealt in enumerate(self._rounds, 1):
            for miss in dealt.summary.misses:
                where = [f"round {number}"] if len(self._rounds) > 1 else []
                if seat := miss.step.spot.seat:
                    where.append(f"seat {seat}")
                is_skipped = miss.mistake.kind == Lapse.SKIPPED
                kind = f"Skipped: {miss.step.duty}" if is_skipped else mistake_name(miss.mistake.kind)
                self.mistakes.addItem(f"{kind} ({', '.join(where)})" if where else kind)
        self.mistakes.setVisible(len(self._misses) > 1)
        self.explanation.setVisible(bool(self._misses))
        if self._misses:
            self.mistakes.setCurrentRow(0)

    def _look_at(self, at: int) -> None:
        if 0 <= at < len(self._misses):
            miss = self._misses[at][1]
            self.explanation.explain(miss.step, miss.mistake)
            self.area.verticalScrollBar().setValue(0)
            self.looked_at.emit()
