"""The editor's page of dealing errors: the house's own remedy for each that has more than one."""

from PySide6.QtWidgets import QTabWidget

from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.descriptions import remedy_hint
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.screens.tables.page import Page
from dealerpad.ui.screens.tables.settings import ChoiceSetting
from dealerpad.ui.widgets.labels import label

_CHOICE_WIDTH = 200


class _HouseRemedy(ChoiceSetting):
    def __init__(self, open_table: OpenTable, what: ErrorKind) -> None:
        choices = {None: "No house rule"} | {remedy: remedy.label for remedy in what.remedies}
        super().__init__(open_table, f"house-rules/{what}", what.label, remedy_hint(what, None), choices, self._choose)
        self._what = what
        self.choice.setMinimumWidth(_CHOICE_WIDTH)
        self.only_if(lambda table: what.happens_in(poker=table.game.is_poker))

    @property
    def value(self) -> Remedy | None:
        return self.open_table.table.remedies.get(self._what)

    def show_value(self) -> str:
        self.hint.setText(remedy_hint(self._what, self.value))
        self.choice.setAccessibleDescription(self.hint.text())
        return super().show_value()

    def _choose(self, remedy: Remedy | None) -> None:
        self.open_table.change("remedies", edits.remedies_with(self.open_table.table, self._what, remedy))


class ErrorsPage(Page):
    title = "Errors"

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__(open_table, tabs)
        words = (
            "The approved rules do not cover these, so follow your internal controls. The calculator offers your "
            "remedy first, and the floor can still choose another. A misdeal is always a dead round."
        )
        remedies = (_HouseRemedy(open_table, what) for what in ErrorKind if len(what.remedies) > 1)
        self.group("What the house does about a dealing error", label(words, "small", wrap=True), *remedies)
