"""The editor's pages of amounts: limits and pays, and what calls for the floor."""

from functools import partial

from PySide6.QtWidgets import QTabWidget

from dealerpad.engine import washington
from dealerpad.engine.games import Jurisdiction
from dealerpad.engine.money import dollars
from dealerpad.engine.reminders import TAX_FORM_YEAR
from dealerpad.engine.tables import USUAL_REMINDERS, MaxPayout, Per, Rounding
from dealerpad.engine.wagers import Wager
from dealerpad.files.notation import read_number
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.descriptions import OVER_LIMIT
from dealerpad.floor.tables.drafts import key_of
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.screens.tables.page import Page
from dealerpad.ui.screens.tables.settings import AmountSetting, ChoiceSetting, TextSetting
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine, label

_AGGREGATE_HINT = "It caps each side wager by itself, never the main game or a jackpot."
_MUST_BE_POSTED = f" {washington.AGGREGATE_RULE}(4) requires it to be displayed at the table."


class _Maximum(AmountSetting):
    _per = Per.HAND  # outlasts the moment in which the amount is retyped

    def show_value(self) -> str:
        self._per = self.value.per if self.value else self._per
        self.hint.setText(_AGGREGATE_HINT + _MUST_BE_POSTED * washington.governs(self.open_table.table))
        return super().show_value()

    def read(self, text: str) -> MaxPayout | None:
        amount = super().read(text)
        return MaxPayout(amount, self._per) if amount else None

    def write(self, value: MaxPayout | None) -> str:
        return super().write(value and value.amount)


class LimitsPage(Page):
    title = "Limits"

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__(open_table, tabs)
        amount, choice = partial(AmountSetting, open_table, empty="none"), partial(ChoiceSetting, open_table)
        self.ante_note = ProblemLine()
        self.ante_button = button(
            "Choose the Ante paytable that fits...", lambda: open_table.choose_paytable(Wager.ANTE)
        )
        self.group(
            "Wager limits",
            amount("limits/min", "Table minimum", "For the main wager, or the Ante."),
            self.ante_note,
            self.ante_button,
            amount("limits/max", "Table maximum", "A larger wager is flagged as a bad bet."),
            amount("limits/side-min", "Side wager minimum", "For each side wager on the felt."),
            amount("limits/side-max", "Side wager maximum", "A sensor has its own fixed wager."),
            choice(
                "over-limit",
                "A wager over the limit",
                "To the limit: it wins or loses as a wager of the maximum, and the rest goes back.",
                OVER_LIMIT,
            ),
        )
        self.group(
            "Maximum aggregate",
            _Maximum(open_table, "max-payout", "Most that is paid", _AGGREGATE_HINT, "none").under_law(),
            choice(
                "max-payout/per",
                "It is counted",
                "Per hand caps one seat. Per round is shared by all seats that win.",
                {Per.HAND: "Per hand", Per.ROUND: "Per round"},
            ).only_if(lambda table: table.max_payout),
        )
        self.group(
            "Odd amounts",
            amount("smallest-chip", "Smallest chip", "Pays are rounded to it. Left empty, they are paid to the cent."),
            choice(
                "rounding",
                "A pay that chips cannot make",
                "Down favors the house, and up the player.",
                {Rounding.DOWN: "Round down", Rounding.UP: "Round up"},
            ).only_if(lambda table: table.smallest_chip),
        )

    def refresh(self) -> None:
        table = self.open_table.table
        super().refresh()
        why = self.open_table.problems.get(key_of(edits.place_of(Wager.ANTE)), "")
        another_fits = bool(why and edits.fitting(table, Wager.ANTE, self.open_table.library))
        self.ante_note.say(f"{why} No other Ante paytable fits that minimum." if why and not another_fits else why)
        self.ante_button.setVisible(another_fits)


class FloorPage(Page):
    title = "Floor"

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__(open_table, tabs)
        amount = partial(AmountSetting, open_table)
        large = "A pay of this much or more waits for the floor. A share of the meter or a Super Bonus always does."
        self.group("Large pays", amount("floor-call", "Call the floor at", large, "no amount"))
        times = TextSetting(
            open_table,
            "reminders/tax-form-odds",
            "Tax form, times the wager",
            "The win must also be at least this many times the wager.",
            read_number,
            lambda odds: f"{odds.normalize():f}",
        )
        dispute = "A dispute this large reminds you that Nevada wants it reported if it stays unresolved."
        usual = dollars(USUAL_REMINDERS.tax_form)
        tax_form = f"A win this large may need a form W-2G. The figure for {TAX_FORM_YEAR} is {usual}."
        self.group(
            "Reminders",
            amount("reminders/tax-form", "Tax form amount", tax_form),
            times,
            amount("reminders/dispute", "Dispute amount", dispute).only_if(
                lambda table: (table.jurisdiction or table.game.state) is Jurisdiction.NEVADA
            ),
            label("These are reminders, not legal advice. Change them when the law does.", "small", wrap=True),
        )
