"""One paytable, with its examples, amounts and odds, or all of that wager's paytables side by side."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from dealerpad.engine.meters import progressives
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.odds import Terms, exact_odds, one_in, why_no_figure
from dealerpad.engine.pays import Dollars, Percent
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.quotes import wager_paid_by
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.washington import aggregate_on, why_posted_gives_way
from dealerpad.floor.lookup.example_hands import examples_of
from dealerpad.floor.lookup.hits import Said
from dealerpad.floor.lookup.row_amounts import Offer
from dealerpad.floor.lookup.rule_sheets import topic_for
from dealerpad.simulation.examples.plain_tables import usual_decks
from dealerpad.ui.screens.lookup.grids import COUNTING, CompareGrid, RowGrid
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.odds_counter import OddsCounter
from dealerpad.ui.shared.paytable_view import terms_of
from dealerpad.ui.widgets.buttons import Segmented, button
from dealerpad.ui.widgets.fields import Choice, MoneyField
from dealerpad.ui.widgets.labels import ElidedLabel, ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.roles import set_tone

_USUAL_STAKE = Money(5)


class PaytablePage(QWidget):
    wants_paytable = Signal(object)
    wants_rules = Signal(object)  # the Paytable whose rules are wanted

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.paytable: Paytable | None = None
        self._offers: list[Offer] = []
        self._felt_stake = _USUAL_STAKE  # what was last typed here for a felt wager, kept until the next search
        self.counter = OddsCounter(self)
        self.counter.finished.connect(self._show_figures)
        self.title, self.badge = ElidedLabel("", "title"), label("", "caption")
        self.facts, self.how = label("", "muted", wrap=True), label(wrap=True)
        self.caveat, self.problem = ProblemLine(), ProblemLine()
        self.rows, self.compared = RowGrid(), CompareGrid()
        self.compared.opened.connect(self._open)
        self._grids = QStackedWidget()
        self._grids.addWidget(self.rows)
        self._grids.addWidget(self.compared)
        self.verdict, self.notes = label("", "heading", wrap=True), label("", "muted", wrap=True)
        self.rules_button = button("Rule sheet", lambda: self.wants_rules.emit(self.paytable))
        top = row((self.title, 1), self.badge, self.rules_button, spacing=14)
        parts = (top, self.facts, self.how, self.caveat, self._controls(), self.problem, (self._grids, 1))
        self.setLayout(column(*parts, self.verdict, self.notes, spacing=6))

    def _controls(self) -> QWidget:
        self.wager, self.meter, self.decks = MoneyField("Wager"), MoneyField("Jackpot meter"), Choice("Decks")
        self.wager.setFixedWidth(90)
        self.meter.setFixedWidth(120)
        self.decks.setMinimumWidth(110)
        self.view = Segmented("View", {False: "This paytable", True: "Compare"})
        for signal in (self.wager.changed, self.meter.changed, self.decks.chosen, self.view.chosen):
            signal.connect(self.refresh)
        self.wager.changed.connect(self._keep_stake)
        self._meter_box = holder(row(label("Meter"), self.meter))
        self._wager_box = holder(row(label("Wager"), self.wager))
        return holder(row(self._wager_box, self._meter_box, self.decks, STRETCH, self.view, spacing=16))

    def _keep_stake(self) -> None:
        if self.paytable and not self.paytable.is_jackpot:
            self._felt_stake = self.wager.amount or self._felt_stake

    def forget(self) -> None:
        """A new search has begun."""
        self._felt_stake = _USUAL_STAKE
        self.rows.setCurrentCell(-1, -1)

    def show_paytable(self, paytable: Paytable, event: str = "", said: Said | None = None) -> None:
        table = self._context.table
        self.paytable, here = paytable, wager_paid_by(table, paytable)
        sensor = table.sensors.get(here) if here else None
        stake, meter = said or Said(Money(1) if paytable.is_jackpot else self._felt_stake)
        posted = sensor.meter if sensor and here not in progressives(table) else None
        self.wager.set_amount(sensor.wager if sensor else stake)
        self.meter.set_amount(posted if meter is None else meter)
        self.decks.set_choices((decks, deck_counts([decks])) for decks in paytable.decks)
        self.decks.set_value(usual_decks(paytable, table.decks if table.game is paytable.game else None))
        self.decks.setVisible(len(paytable.decks) > 1 and not why_no_figure(paytable))
        self.view.buttons[True].setText(f"Compare all {len(self._rivals(paytable))}")
        self.view.setVisible(len(self._rivals(paytable)) > 1)
        if self.view.isHidden() or (said and event):
            self.view.set_value(False)
        self._describe(paytable, here is not None)
        self.refresh()
        self._light(paytable, event)

    def refresh(self) -> None:
        if self.paytable is None:
            return
        self.problem.say(self.wager.problem or self.meter.problem)
        comparing = self.view.value
        self._offers = [self._offer(each) for each in (self._rivals(self.paytable) if comparing else [self.paytable])]
        self._grids.setCurrentWidget(self.compared if comparing else self.rows)
        pays = {type(row.pay) for offer in self._offers for row in offer.paytable.rows}
        self._meter_box.setVisible(Percent in pays)
        self._wager_box.setVisible(not comparing or bool(pays & {Dollars, Percent}))
        waiting = "" if why_no_figure(self.paytable) else COUNTING
        if comparing:
            self.compared.show_offers(self._offers)
            self.compared.show_figures(self._offers, [None] * len(self._offers), waiting or "no figure")
            self.compared.point_to(self.paytable)
        else:
            self.rows.four_color = self._context.preferences.four_color
            terms = self._offers[0].terms
            self.rows.show_offer(self._offers[0], examples_of(self.paytable, terms.decks, terms.suit))
            self.rows.show_chances([waiting] * len(self.paytable.rows) if waiting else [])
        self._say("Counting the odds..." if waiting else "No exact odds", why_no_figure(self.paytable))
        self.counter.count((offer.paytable, offer.terms) for offer in self._offers)

    def take_focus(self) -> None:
        if self.view.value:
            self.compared.setFocus()
        else:
            self.wager.setFocus()
            self.wager.selectAll()

    def _describe(self, paytable: Paytable, here: bool) -> None:
        self.title.setText(f"{paytable.title} · {paytable.id}")
        is_own = paytable.game is self._context.table.game
        elsewhere = "Not at this table" if is_own else f"Another game: {paytable.game.title}"
        self.badge.setText("At this table" if here else elsewhere)
        set_tone(self.badge, "" if here else "warning")
        self.facts.setText(f"{paytable.source}. For {deck_counts(paytable.decks)}. {terms_of(paytable)}")
        self.how.setText(topic_for(paytable).printed)
        self.caveat.say(paytable.caveat and f"Note: {paytable.caveat}", warning=True)

    def _light(self, paytable: Paytable, event: str) -> None:
        self.rows.setCurrentCell(-1, -1)
        self.rows.scrollToTop()
        if (lit := paytable.row(event)) and not self.view.value:
            self.rows.selectRow(paytable.rows.index(lit))

    def _rivals(self, paytable: Paytable) -> list[Paytable]:
        """A table may hold a house paytable of its own that the library does not have."""
        listed = self._context.library.paytables(paytable.game, paytable.kind)
        return listed if paytable in listed else [*listed, paytable]

    def _offer(self, paytable: Paytable) -> Offer:
        table, decks = self._context.table, usual_decks(paytable, self.decks.value)
        terms = Terms.at(table, self.paytable) if self.paytable and table.game is paytable.game else Terms(decks)
        return Offer(paytable, replace(terms, decks=decks, meter=self.meter.amount, stake=self.wager.amount), table)

    def _show_figures(self) -> None:
        if self.paytable is None or why_no_figure(self.paytable):
            return
        figures = [exact_odds(offer.paytable, offer.terms) for offer in self._offers]
        own = figures[[offer.paytable for offer in self._offers].index(self.paytable)]
        if self.view.value:
            self.compared.show_figures(self._offers, figures)
            self.compared.point_to(self.paytable)
            favorable = any(each.house_edge is not None and each.house_edge < 0 for each in figures)
            self._say("", *own.notes, *["An edge below zero favors the player."] * favorable)
        else:
            self.rows.show_chances([one_in(chance) for chance in own.chances.values()])
            self._say(own.verdict, *own.details, *own.notes)

    def _say(self, verdict: str, *notes: str) -> None:
        self.verdict.setText(verdict if verdict.endswith("...") else verdict.removesuffix("."))
        self.verdict.setVisible(not self.view.value)
        more = self._reading_the_columns() if self.view.value else [*self._rulings(), self._house_limits()]
        self.notes.setText("\n".join(filter(None, (" ".join(notes), *more))))

    def _rulings(self) -> list[str]:
        rows = self.paytable.rows if self.paytable else ()
        return list(dict.fromkeys(f"* Our ruling: {row.ruling}" for row in rows if row.ruling))

    def _reading_the_columns(self) -> list[str]:
        paytables = self.compared.paytables
        marks = [
            f"* {each.misprint}" if each.misprint else f"{each.id}: {each.caveat}." for each in paytables if each.caveat
        ]
        return ["At a dash, the hand drops to the next row that it meets. Double-click a column to open it.", *marks]

    def _house_limits(self) -> str:
        table = self._context.table
        wager = wager_paid_by(table, self.paytable) if self.paytable and not self.paytable.is_jackpot else None
        if wager is None:
            return ""
        chip, most = table.smallest_chip, aggregate_on(table, wager)
        limits = (
            chip and f"rounds pays {table.rounding} to {dollars(chip)}",
            most and f"pays at most {dollars(most.amount)} a {most.per}",
        )
        said = " and ".join(words for words in limits if isinstance(words, str))
        allowed_for = said and f"This table {said}. The amounts above allow for that; the house edge does not."
        return f"{allowed_for} {why_posted_gives_way(table, wager)}".strip()

    def _open(self, paytable: Paytable) -> None:
        self.view.set_value(False)
        self.wants_paytable.emit(paytable)
        self.rows.setFocus()
