"""Chooses among one trainee's score sheets."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.games import GAMES
from dealerpad.engine.plurals import counted
from dealerpad.records.auditions import KeptSheet
from dealerpad.records.history import History
from dealerpad.records.progress_words import short_date
from dealerpad.training.audition.sheet import Marks
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import row


class SheetList(QWidget):
    """One line high: a drop-down list, newest first, and a button that opens the sheet shown in it.

    Fill it with `show_history`. On `chosen`, give the KeptSheet's sheet and day to `SheetPage.show_sheet`.
    """

    chosen = Signal(object)  # a KeptSheet

    def __init__(self) -> None:
        super().__init__()
        self._sheets: list[KeptSheet] = []
        self.choice, self.open = Choice("Score sheets"), button("Open score sheet", self._open)
        self.choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.choice.setMinimumContentsLength(20)
        self.unreadable = label(role="small", tone="warning")
        self.unreadable.hide()
        self.setLayout(row(self.unreadable, (self.choice, 1), self.open))

    def show_history(self, history: History, game: str, marks: Marks | None = None) -> None:
        """With `marks`, a sheet that was scored against others says so."""
        sheets = history.sheets(game)
        lines = [(place, _line(place + 1, kept, marks)) for place, kept in enumerate(sheets)]
        self.choice.set_choices(lines[::-1] or [(None, "No auditions yet")])
        if sheets != self._sheets:
            self.choice.setCurrentIndex(0)
        self._sheets = sheets
        self.choice.setEnabled(bool(sheets))
        self.open.setEnabled(bool(sheets))
        lost = sum(outcome.game == game for outcome in history.outcomes) - len(sheets)
        say(self.unreadable, f"{counted(lost, 'sheet')} cannot be read" if lost > 0 else "")

    def _open(self) -> None:
        self.chosen.emit(self._sheets[self.choice.value])


def _line(number: int, kept: KeptSheet, marks: Marks | None) -> str:
    day, sheet = kept
    table = sheet.table.removeprefix(GAMES[sheet.game].title).lstrip(", ") if sheet.game in GAMES else sheet.table
    notes = ("" if sheet.finished else "broken off", "" if marks in (None, sheet.marks) else "other marks", table)
    return f"{number}.  {short_date(day)}: {', '.join(filter(None, (sheet.verdict, *notes)))}"
