"""The editor's page of jackpots: their type, and each sensor."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QTabWidget

from dealerpad.engine import washington
from dealerpad.engine.cards import Suit
from dealerpad.engine.odds.tally import has_specific_suit
from dealerpad.engine.tables import JackpotType, JackpotWinners, Table
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.files.notation import read_percent
from dealerpad.floor.tables import edits
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.screens.tables.page import Page
from dealerpad.ui.screens.tables.settings import AmountSetting, ChoiceSetting, Setting, TextSetting
from dealerpad.ui.screens.tables.wagers_page import PaytableSetting
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, holder, row

_SUITS = {None: "Not set"} | {suit: suit.word.title() for suit in Suit}
_SEED_HINTS = {
    JackpotType.PROGRESSIVE: "What the meter goes back to after it is won.",
    JackpotType.HOUSE: "What the sign goes back to after a win. Left empty, it stays at the posted amount.",
}
_WINNERS_HINT = (
    "In turn: from the highest seat down, each from what the meter then shows. "
    "Share: winners of the same percentage split one award."
)
_PAID_WHOLE = "In a Washington card room each winner is paid from the whole posted prize."
_NEVER_FALLS = "Leave it empty: in a Washington card room the posted prize does not fall."


class JackpotsPage(Page):
    title = "Jackpots"

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__(open_table, tabs)
        self.add_button = button("Add a sensor...", self._add)
        self.add_hint = label("", "small", wrap=True)
        self.remove_buttons = {
            each: button("Remove", partial(open_table.take_off, each), "compact") for each in SENSORS
        }
        self._seeds: list[Setting] = []
        self.group("", holder(row(self.add_button, (self.add_hint, 1), spacing=14)))
        self.group("For the whole table", *self._shared(), only_if=lambda table: table.jackpots)
        for wager in SENSORS:
            self._sensor(wager)

    def refresh(self) -> None:
        super().refresh()
        table = self.open_table.table
        barred = edits.why_no_sensor(table, self.open_table.library)
        self.add_button.setEnabled(not barred)
        self.add_hint.setText(barred or "A sensor takes one fixed wager for a jackpot. A table can have two.")
        self.add_button.setAccessibleDescription(self.add_hint.text())
        is_fixed = washington.pays_each_winner_whole(table)
        self._winners.hint.setText(_PAID_WHOLE if is_fixed else _WINNERS_HINT)
        for seed in self._seeds:
            seed.hint.setText(_NEVER_FALLS if is_fixed else _SEED_HINTS[table.jackpot_type])

    def _add(self) -> None:
        self.open_table.choose_paytable(SENSORS[len(self.open_table.table.jackpots)])

    def _shared(self) -> list[Setting]:
        kind = ChoiceSetting(
            self.open_table,
            "jackpot-type",
            "Type",
            "A progressive meter grows with each wager. A house or bonus jackpot is a posted prize. "
            "The rules do not let one table mix the two.",
            {JackpotType.PROGRESSIVE: "Progressive", JackpotType.HOUSE: "House"},
        )
        self._winners = ChoiceSetting(
            self.open_table,
            "jackpot-winners",
            "Several winners in one round",
            _WINNERS_HINT,
            {JackpotWinners.IN_TURN: "In turn", JackpotWinners.SHARE: "Share"},
        )
        return [kind, self._winners.under_law()]

    def _sensor(self, wager: Wager) -> None:
        open_table, key, remove = self.open_table, f"jackpots/{SENSORS.index(wager) + 1}", self.remove_buttons[wager]
        remove.setAccessibleName(f"Remove {wager.label}")

        def there(table: Table) -> bool:
            return wager in table.sensors

        def amount(name: str, title: str, hint: str, **more: Any) -> Setting:
            return AmountSetting(open_table, f"{key}/{name}", title, hint, **more).only_if(there)

        seed = amount("seed", "Seed", _SEED_HINTS[JackpotType.PROGRESSIVE], empty="none", zero=True).under_law()
        self._seeds.append(seed)
        hint = "The share of each wager that goes to the meter, such as 20%."
        contribution = TextSetting(open_table, f"{key}/contribution", "Contribution", hint, read_percent)
        hint = "The suit that earns the top pay, as the sign shows it."
        suit = ChoiceSetting(open_table, f"{key}/suit", "Specific suit", hint, _SUITS)
        self.group(
            "",
            PaytableSetting(open_table, wager, label(wager.label, "strong"), STRETCH, remove).only_if(there),
            amount("meter", "Meter", "The amount on the sign now."),
            seed,
            amount("wager", "Fixed wager", "The only amount that the sensor takes. Dollar pays are multiplied by it."),
            contribution.only_if(lambda table: there(table) and table.jackpot_type is JackpotType.PROGRESSIVE),
            suit.only_if(lambda table: there(table) and has_specific_suit(table.sensors[wager].paytable)),
            only_if=there,
        )
