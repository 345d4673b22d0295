"""What a house paytable comes to: its house edge, and the warnings that it earns here and at the tables that use it."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.odds import Terms, exact_odds, one_in, paytable_warnings, ranking_warnings, why_no_figure
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import deck_counts
from dealerpad.floor.tables.drafts import approved_base
from dealerpad.ui.screens.tables.browser import COUNTING
from dealerpad.ui.shared.odds_counter import OddsCounter
from dealerpad.ui.widgets.fields import Choice, MoneyField
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row


class HouseCheck(QWidget):
    counted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.decks, self.meter = Choice("Decks to count for"), MoneyField("Meter to count for")
        self.decks.setMinimumWidth(110)
        self.meter.setFixedWidth(110)
        self._meter_box = holder(row(label("and a meter of"), self.meter))
        self.verdict, self.details = label("", "heading", wrap=True), label("", "small", wrap=True)
        self.note = ProblemLine()
        self.warnings: list[str] = []
        self.chances: dict[str, str] = {}
        self._paytable: Paytable | None = None
        self._usual, self._others = Terms(1), list[Terms]()
        self.counter = OddsCounter(self)
        self.counter.finished.connect(self._show_figures)
        self.decks.chosen.connect(self._count)
        self.meter.changed.connect(self._count)
        terms = row(label("With"), self.decks, self._meter_box, STRETCH)
        self.setLayout(column(terms, self.verdict, self.note, self.details))

    def begin(self, base: Paytable, terms: Sequence[Terms]) -> None:
        """The first terms are shown, and can be changed. The others are those of more tables that use it."""
        self._usual, *self._others = terms
        self._others.insert(0, self._usual)
        self.decks.set_choices((decks, deck_counts([decks])) for decks in base.decks)
        self.decks.set_value(self._usual.decks)
        self.meter.set_amount(self._usual.meter)
        self._meter_box.setVisible(base.is_jackpot)

    def check(self, paytable: Paytable | None) -> None:
        """None while some pay cannot be read: no figure is better than the figure of other pays."""
        self._paytable = paytable
        self._count()

    @property
    def _terms(self) -> list[Terms]:
        return [replace(self._usual, decks=self.decks.value, meter=self.meter.amount), *self._others]

    def _count(self) -> None:
        paytable, self.chances = self._paytable, {}
        self.verdict.setText(COUNTING if paytable else "No figure until every pay can be read")
        self.details.setText("")
        self._warn(ranking_warnings(paytable, self._terms[0]) if paytable else ())
        self.counter.count((paytable, terms) for terms in self._terms if paytable)

    def _show_figures(self) -> None:
        if paytable := self._paytable:
            base = approved_base(paytable)
            self._warn([each for terms in self._terms for each in paytable_warnings(paytable, terms, base)])
            if why := why_no_figure(paytable):
                self.verdict.setText("No exact house edge")
                self.details.setText(f"{why} DealerPad cannot tell whether these pays favor the player.")
            else:
                self._show_odds(paytable, base)
        self.counted.emit()

    def _show_odds(self, paytable: Paytable, base: Paytable) -> None:
        figures, approved = (exact_odds(each, self._terms[0]) for each in (paytable, base))
        self.chances = {event: one_in(chance) for event, chance in figures.chances.items()}
        self.verdict.setText(figures.verdict.removesuffix("."))
        before = [] if approved.house_edge is None else [f"The approved paytable: {approved.verdict}"]
        self.details.setText("\n".join((*before, " ".join((*figures.details, *figures.notes)))))

    def _warn(self, warnings: Sequence[str]) -> None:
        self.warnings = list(dict.fromkeys(warnings))
        self.note.say("\n".join(f"Warning: {warning}" for warning in self.warnings), warning=True)
