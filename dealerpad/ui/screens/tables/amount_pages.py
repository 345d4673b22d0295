"""The editor's pages of amounts: limits and pays, and what calls for the floor."""

from dataclasses import replace
from decimal import Decimal

from PySide6.QtWidgets import QTabWidget

from dealerpad.engine.money import Money
from dealerpad.engine.tables import MaxPayout, Per, Rounding, Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.notation import read_number
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.drafts import key_of
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.screens.tables.page import Page
from dealerpad.ui.screens.tables.settings import AmountSetting, ChoiceSetting, Setting, TextSetting, putting
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine, label


def _amount(open_table: OpenTable, group: str, name: str, title: str, hint: str, empty: str = "") -> Setting:
    """One amount among the table's limits or its reminders."""
    return AmountSetting(
        open_table,
        f"{group}/{name.replace('_', '-')}",
        title,
        hint,
        lambda table: getattr(getattr(table, group), name),
        lambda table, amount: _with(table, group, name, amount),
        empty,
    )


def _with(table: Table, group: str, name: str, value: Decimal) -> Table:
    return replace(table, **{group: replace(getattr(table, group), **{name: value})})


class LimitsPage(Page):
    title = "Limits"

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__(open_table, tabs)
        self.ante_note = ProblemLine()
        self.ante_button = button(
            "Choose the Ante paytable that fits...", lambda: open_table.choose_paytable(Wager.ANTE)
        )
        self.group(
            "Wager limits",
            _amount(open_table, "limits", "min", "Table minimum", "For the main wager, or the Ante.", "none"),
            self.ante_note,
            self.ante_button,
            _amount(open_table, "limits", "max", "Table maximum", "A larger wager is flagged as a bad bet.", "none"),
            _amount(open_table, "limits", "side_min", "Side wager minimum", "For each side wager on the felt.", "none"),
            _amount(
                open_table, "limits", "side_max", "Side wager maximum", "A sensor has its own fixed wager.", "none"
            ),
        )
        self._per = Per.HAND  # outlasts the moment in which the amount is retyped
        self.group("Maximum aggregate", *self._maximum())
        self.group("Odd amounts", *self._chips())

    def refresh(self) -> None:
        table = self.open_table.table
        self._per = table.max_payout.per if table.max_payout else self._per
        super().refresh()
        why = self.open_table.problems.get(key_of(edits.place_of(Wager.ANTE)), "")
        another_fits = bool(why and edits.fitting(table, Wager.ANTE, self.open_table.library))
        self.ante_note.say(f"{why} No other Ante paytable fits that minimum." if why and not another_fits else why)
        self.ante_button.setVisible(another_fits)

    def _maximum(self) -> list[Setting]:
        def put(table: Table, amount: Money | None) -> Table:
            return replace(table, max_payout=MaxPayout(amount, self._per) if amount else None)

        def put_per(table: Table, per: Per) -> Table:
            return replace(table, max_payout=table.max_payout and replace(table.max_payout, per=per))

        hint = "It caps each side wager by itself, never the main game or a jackpot."
        amount = AmountSetting(
            self.open_table,
            "max-payout",
            "Most that is paid",
            hint,
            lambda t: t.max_payout and t.max_payout.amount,
            put,
            "none",
        )
        hint = "Per hand caps one seat. Per round is shared by all seats that win."
        choices = {Per.HAND: "Per hand", Per.ROUND: "Per round"}
        per = ChoiceSetting(
            self.open_table,
            "max-payout/per",
            "It is counted",
            hint,
            choices,
            lambda _: self._per,
            putting(self.open_table, put_per),
        )
        return [amount, per.only_if(lambda table: table.max_payout)]

    def _chips(self) -> list[Setting]:
        chip = AmountSetting(
            self.open_table,
            "smallest-chip",
            "Smallest chip",
            "Pays are rounded to it. Left empty, they are paid to the cent.",
            lambda table: table.smallest_chip,
            lambda table, amount: replace(table, smallest_chip=amount),
            "none",
        )
        rounding = ChoiceSetting(
            self.open_table,
            "rounding",
            "A pay that chips cannot make",
            "Down favors the house, and up the player.",
            {Rounding.DOWN: "Round down", Rounding.UP: "Round up"},
            lambda table: table.rounding,
            putting(self.open_table, lambda table, way: replace(table, rounding=way)),
        )
        return [chip, rounding.only_if(lambda table: table.smallest_chip)]


class FloorPage(Page):
    title = "Floor"

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__(open_table, tabs)
        floor_call = AmountSetting(
            open_table,
            "floor-call",
            "Call the floor at",
            "A pay of this much or more waits for the floor. A share of the meter or a Super Bonus always does.",
            lambda table: table.floor_call,
            lambda table, amount: replace(table, floor_call=amount),
            "no amount",
        )
        times = TextSetting(
            open_table,
            "reminders/tax-form-odds",
            "Tax form, times the wager",
            "The win must also be at least this many times the wager.",
            lambda table: f"{table.reminders.tax_form_odds.normalize():f}",
            lambda table, text: _with(table, "reminders", "tax_form_odds", read_number(text)),
        )
        times.field.setAlignment(floor_call.field.alignment())
        dispute = "A dispute this large reminds you that Nevada wants it reported if it stays unresolved."
        self.group("Large pays", floor_call)
        self.group(
            "Reminders",
            _amount(open_table, "reminders", "tax_form", "Tax form amount", "A win this large may need a form W-2G."),
            times,
            _amount(open_table, "reminders", "dispute", "Dispute amount", dispute),
            label("These are reminders, not legal advice. Change them when the law does.", "small", wrap=True),
        )
