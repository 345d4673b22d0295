"""The saved disputes: list, search, reopen, print, delete, and hand one to the trainer."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from dealerpad.files.disk import remove
from dealerpad.files.disputes import dispute_folder
from dealerpad.floor.disputes.register import COLUMNS, Entry, Register
from dealerpad.floor.disputes.settled import dealt
from dealerpad.ui.screens.disputes.preview import Preview
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.print_buttons import PrintButtons
from dealerpad.ui.shared.screen import Help, Screen
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import text_field
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import ElidedLabel, ProblemLine
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.lists import first_few, headed_list
from dealerpad.ui.widgets.panels import EmptyState, Panel, scrolling
from dealerpad.ui.widgets.roles import plain_tip

if TYPE_CHECKING:
    from dealerpad.ui.reports.output import Document

_MOST_PROBLEMS_SHOWN = 4
_HOW = "Enter the round in the calculator, choose Dispute, say what the dealer paid or took, and save it."


def _item(entry: Entry) -> QTreeWidgetItem:
    item = QTreeWidgetItem(["\n".join(lines) for lines in entry.cell_lines])
    for at, words in enumerate(entry.cells):
        item.setToolTip(at, plain_tip(words))
    return item


class DisputesScreen(Screen):
    help = Help(
        f"{_HOW} It is then listed here, newest first.\n\n"
        "A saved dispute keeps its own copy of the table and of its result, so a later change to the table does not "
        "change it. Search looks at the time, table, people, wagers, amounts and notes.",
        keys=(
            ("Ctrl+F", "Search"),
            ("Enter", "Reopen in the calculator"),
            ("Ctrl+P", "Print the report"),
            ("Ctrl+T", "Deal it in the trainer"),
            ("Delete", "Delete, after asking"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._register = Register(context.library)
        self.entries: list[Entry] = []  # those that the search lets through
        self.search = text_field("Search the disputes", "Search by date, table, name, wager, amount or note")
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self._fill)
        self.search.returnPressed.connect(self._reopen)
        self.list = self._make_list()
        self.problems = ProblemLine()
        self.preview = Preview()
        self.reopen_button = button("Reopen", self._reopen, "primary", tip="Open it in the calculator")
        self.trainer_button = button("Deal it in the trainer", self._train, key="Ctrl+T")
        self.print_buttons = PrintButtons(context, self._report)
        self.delete_button = button("Delete...", self._delete, "danger")
        actions = row(
            self.reopen_button, self.print_buttons, self.trainer_button, STRETCH, self.delete_button, spacing=6
        )
        self._detail = Panel((scrolling(self.preview), 1), actions)
        self.no_match = EmptyState("No dispute matches", "Try fewer words.")
        folder = ElidedLabel(f"Kept in {dispute_folder(context.library)}", "small")
        listing = column(self.search, (self.list, 1), folder)
        self._body = holder(row((listing, 1), (self._detail, 1), (self.no_match, 1), spacing=12))
        start = button("Open the calculator", partial(context.go, "calculator"), "primary")
        self.empty = EmptyState("No disputes are saved yet", _HOW, start)
        self.setLayout(column(self.problems, (self._body, 1), (self.empty, 1), margin=12))
        bind(self, {"Ctrl+F": self.search.setFocus, "Ctrl+P": self.print_buttons.print_button.click})
        bind(self.list, {"Return": self._reopen, "Enter": self._reopen, "Delete": self._delete}, with_focus=True)
        bind(self.search, {"Down": self.list.setFocus}, with_focus=True)

    @property
    def current(self) -> Entry | None:
        at = self.list.currentIndex().row()
        return self.entries[at] if 0 <= at < len(self.entries) else None

    def opened(self, payload: object = None) -> None:
        self._register.reload()
        shown = first_few(list(map(str, self._register.problems)), _MOST_PROBLEMS_SHOWN)
        self.problems.say(
            "\n".join(["Left as it is, because it cannot be read:", *shown]) if shown else "", warning=True
        )
        self._body.setVisible(bool(self._register.entries))
        self.empty.setVisible(not self._register.entries)
        self._fill()
        self.search.setFocus()

    def _make_list(self) -> QTreeWidget:
        made = headed_list("Saved disputes", *COLUMNS, wide=(1, 2))
        made.setAllColumnsShowFocus(True)
        made.header().setMaximumSectionSize(200)
        made.currentItemChanged.connect(self._show)
        made.itemDoubleClicked.connect(self._reopen)
        return made

    def _fill(self) -> None:
        before: Path | None = self.current.path if self.current else None
        self.entries = []
        self.list.clear()
        self.entries = self._register.matching(self.search.text())
        items = [_item(entry) for entry in self.entries]
        self.list.addTopLevelItems(items)
        if items:  # the change of current item shows it
            self.list.setCurrentItem(items[next((at for at, e in enumerate(self.entries) if e.path == before), 0)])
        else:
            self._show()

    def _show(self) -> None:
        entry = self.current
        self._detail.setVisible(entry is not None)
        self.no_match.setVisible(entry is None)
        if entry:
            self.preview.show_entry(entry, self.context.look)

    def _reopen(self) -> None:
        if self.current:
            self.context.go("calculator", self.current.path)

    def _train(self) -> None:
        if self.current and self.context.attempt(partial(dealt, self.current.dispute)):
            self.context.go("trainer", self.current.dispute.round)

    def _report(self) -> "Document | None":
        from dealerpad.ui.reports.dispute import report

        return report(self.current.dispute, self.current.settled()) if self.current else None

    def _delete(self) -> None:
        entry = self.current
        if entry is None:
            return
        which = f"{', '.join(filter(None, entry.cells[:3]))}.\nThis cannot be undone."
        if dialogs.confirm(self, "Delete this dispute?", which, yes="Delete", danger=True):
            self.context.attempt(partial(remove, entry.path))
            self.opened()
