"""A list of paytables, with the pays and the house edge of the one selected beside it."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.odds import why_no_figure
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import deck_counts
from dealerpad.floor.tables.candidates import Candidate, edge_words, house_warnings
from dealerpad.ui.shared.odds_counter import OddsCounter
from dealerpad.ui.shared.paytable_view import PaytableView
from dealerpad.ui.widgets.grouped_list import GroupedList
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder
from dealerpad.ui.widgets.panels import scrolling

COUNTING = "Counting the house edge..."


class PaytableBrowser(QWidget):
    """It is the page on the right. Its `list` is placed by whoever holds it."""

    moved = Signal()

    def __init__(self, *, compare: bool = False) -> None:
        super().__init__()
        self.list = GroupedList("Paytables")
        self.view, self.warnings = PaytableView(numbered=True), ProblemLine()
        self.verdict, self.facts = label("", "strong", wrap=True), label("", "small", wrap=True)
        self._compare = compare
        self.counter = OddsCounter(self)
        self.counter.finished.connect(self._show_figures)
        self.list.chosen.connect(self._show)
        self._area = scrolling(holder(column(self.view, self.verdict, self.warnings, self.facts, STRETCH)), "Pays")
        self.setLayout(column(self._area))

    @property
    def selected(self) -> Candidate:
        candidate: Candidate = self.list.member
        return candidate

    def show_candidates(self, candidates: Sequence[Candidate], selected: Paytable | None) -> None:
        self.list.show_members(candidates)
        self.list.mark(next((each for each in candidates if each.paytable == selected), candidates[0]))
        self._show()

    def _compared(self) -> list[Candidate]:
        return [each for each in self.list.members.values() if self._compare and not each.objection]

    def _show(self) -> None:
        paytable = self.selected.paytable
        self.view.show_paytable(paytable)
        self.verdict.setText(why_no_figure(paytable) or COUNTING)
        self.warnings.say("")
        self.facts.setText(f"{paytable.source}. For {deck_counts(paytable.decks)}.")
        self._area.verticalScrollBar().setValue(0)
        self.counter.count((each.paytable, each.terms) for each in (self.selected, *self._compared()))
        self.moved.emit()

    def _show_figures(self) -> None:
        for candidate in self._compared():
            candidate.edge = candidate.edge or edge_words(candidate.figures)
        self.list.reword()
        self.warnings.say(house_warnings(self.selected.paytable, self.selected.terms), warning=True)
        if figures := self.selected.figures:
            shoe = f"With {deck_counts([self.selected.terms.decks])}:"
            self.verdict.setText(f"{shoe} {figures.verdict}")
            self.facts.setText(" ".join((*figures.details, *figures.notes)) + f"\n{self.facts.text()}")
