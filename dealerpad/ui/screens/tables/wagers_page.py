"""The editor's page of felt wagers, each with the paytable that it has."""

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QTabWidget, QWidget

from dealerpad.engine.games import GAMES
from dealerpad.engine.odds import Terms, exact_odds, why_no_figure
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import MAIN_GAME, Wager
from dealerpad.floor.lookup.rule_sheets import topic_for
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.candidates import house_warnings, terms_for
from dealerpad.floor.tables.descriptions import pays_in_full, wager_title
from dealerpad.floor.tables.drafts import key_of
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.screens.tables.page import Page
from dealerpad.ui.screens.tables.settings import Setting
from dealerpad.ui.shared.odds_counter import OddsCounter
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row


class PaytableSetting(Setting):
    """The paytable of one felt wager or sensor, with its pays, and its house edge at this table."""

    def __init__(self, open_table: OpenTable, wager: Wager, *heading: QWidget | None) -> None:
        self.change_button = button("Change paytable...", lambda: open_table.choose_paytable(wager), "compact")
        super().__init__(open_table, key_of(edits.place_of(wager)), self.change_button)
        self.wager = wager
        self.change_button.setAccessibleName(f"Change the {wager.label} paytable")
        self.name, self.pays = label("", "caption", wrap=True), label("", "small", wrap=True)
        self.warnings, self.hint = ProblemLine(), label("", "small", wrap=True)
        self._details = holder(column(self.name, self.pays, self.warnings, spacing=3))
        self._counter = OddsCounter(self)
        self._counter.finished.connect(self._show_figures)
        self._shown: tuple[Paytable, Terms] | None = None
        self.setLayout(column(row(*heading, self.change_button), self.hint, self._details, self.note, spacing=3))
        self.hint.hide()

    @property
    def paytable(self) -> Paytable | None:
        return edits.in_use(self.open_table.table).get(self.wager)

    def show_value(self) -> str:
        table, paytable = self.open_table.table, self.paytable
        self._details.setVisible(paytable is not None)
        self.change_button.setVisible(paytable is not None)
        if paytable and self._shown != (shown := (paytable, terms_for(table, self.wager, paytable))):
            self._shown = shown
            self._name(paytable)
            self.pays.setText(pays_in_full(paytable))
            self.warnings.say("")
            self._count()
        return ""

    def showEvent(self, event: QShowEvent) -> None:
        self._count()

    def hideEvent(self, event: QHideEvent) -> None:
        self._counter.stop()

    def _count(self) -> None:
        """Only while it is in view, so that the page being read is the one that is counted."""
        if self.isVisible() and self._shown:
            self._counter.count([self._shown] if self._shown[1].decks in self._shown[0].decks else [])

    def _name(self, paytable: Paytable, verdict: str = "") -> None:
        title = "" if wager_title(self.wager, paytable) == self.wager.label else paytable.title
        self.name.setText(" · ".join(filter(None, (title, paytable.label, verdict))))

    def _show_figures(self) -> None:
        assert self._shown is not None
        paytable, terms = self._shown
        if terms.decks in paytable.decks and not why_no_figure(paytable):
            self._name(paytable, exact_odds(paytable, terms).verdict.removesuffix("."))
        self.warnings.say(house_warnings(paytable, terms), warning=True)


class WagerSetting(PaytableSetting):
    """A wager that the rules forbid at this table cannot be checked, and says why."""

    def __init__(self, open_table: OpenTable, wager: Wager) -> None:
        box = QCheckBox(wager.label)
        title = label(f"{wager.label} (always offered)") if wager in MAIN_GAME else box
        super().__init__(open_table, wager, title, STRETCH)
        self.box = box
        box.clicked.connect(self._toggled)

    def show_value(self) -> str:
        on = self.paytable is not None
        barred = "" if on else edits.why_barred(self.open_table.table, self.wager, self.open_table.library)
        self.box.setChecked(on)
        self.box.setEnabled(not barred)
        self.hint.setVisible(not on)
        if not on:
            example = edits.offered(self.open_table.table, self.wager, self.open_table.library)[0]
            self.hint.setText(barred or topic_for(example).printed)
        self.box.setAccessibleDescription(barred)
        return super().show_value()

    def take_focus(self) -> None:
        (self.change_button if self.paytable else self.box).setFocus()

    def _toggled(self) -> None:
        (self.open_table.choose_paytable if self.box.isChecked() else self.open_table.take_off)(self.wager)


class WagersPage(Page):
    title = "Wagers"

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__(open_table, tabs)
        for wager in (wager for wager in Wager if any(wager in game.wagers for game in GAMES.values())):
            self._add(wager)

    def _add(self, wager: Wager) -> None:
        def applies(table: Table) -> bool:
            return wager in table.game.wagers

        self.group("", WagerSetting(self.open_table, wager).only_if(applies), only_if=applies)
