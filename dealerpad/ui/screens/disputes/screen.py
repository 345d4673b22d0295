"""The saved disputes: list, search, count, export, reopen, print, delete, and hand one to the trainer."""

import re
from datetime import datetime
from functools import cached_property, partial
from pathlib import Path
from textwrap import fill
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QStackedLayout, QTreeWidget, QTreeWidgetItem

from dealerpad.engine.plurals import counted
from dealerpad.files.disk import remove, save
from dealerpad.files.disputes import dispute_folder
from dealerpad.floor.disputes.periods import Period
from dealerpad.floor.disputes.register import Entry, Register, undated_words
from dealerpad.floor.disputes.settled import dealt
from dealerpad.ui.screens.disputes.preview import Preview
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.print_buttons import PrintButtons
from dealerpad.ui.shared.screen import Help, Screen
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import Segmented, button
from dealerpad.ui.widgets.fields import text_field
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import ElidedLabel, ProblemLine, label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.lists import first_few, headed_list
from dealerpad.ui.widgets.panels import EmptyState, Panel, scrolling
from dealerpad.ui.widgets.roles import plain_tip

if TYPE_CHECKING:
    from dealerpad.ui.reports.output import Document
    from dealerpad.ui.screens.disputes.counts_page import CountsPage

_COLUMNS = ("When", "Table", "Who", "Error", "Owed")
_MOST_PROBLEMS_SHOWN = 4
_READ_AT_ONCE, _READ_BETWEEN_EVENTS = 100, 20  # files
_LIST, _COUNTS = "List", "Counts and drills"
_READING = "Reading the older disputes..."
_NO_MATCH = "No dispute matches", "Try fewer words, or a longer period."
_HOW = "Enter the round in the calculator, choose Dispute, say what the dealer paid or took, and save it."


def _item(entry: Entry) -> QTreeWidgetItem:
    when, table, people, owed = ("\n".join(lines) for lines in entry.cell_lines)
    if entry.when:
        when = re.sub(r" (?=\d\d?:)", "\n", when, count=1)  # the hour goes under the day
    cells = [when, table, people, "\n".join(fill(line, 18) for line in entry.error_lines), owed]
    item = QTreeWidgetItem(cells)
    for at, words in enumerate(cells):
        item.setToolTip(at, plain_tip(words))
    return item


class DisputesScreen(Screen):
    help = Help(
        f"{_HOW} It is then listed here, newest first.\n\n"
        "A saved dispute keeps its own copy of the table and of its result, so a later change to the table does not "
        "change it. Search looks at the time, table, people, wagers, amounts, notes, dealing errors, remedies and "
        "goodwill.\n\n"
        "The search and the period narrow the list, the counts and the CSV alike. A dispute whose time cannot be read "
        "as a date, such as 2026-12-24 14:02, is in every period.\n\n"
        f"{_COUNTS} shows each dealer's errors by kind. Click a count to list its disputes, or a drill to start it.",
        keys=(
            ("Ctrl+F", "Search"),
            ("Ctrl+E", "Export the listed disputes as CSV"),
            ("Enter", "Reopen in the calculator"),
            ("Ctrl+P", "Print the report"),
            ("Ctrl+T", "Deal it in the trainer"),
            ("Delete", "Delete, after asking"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._register = Register(context.library)
        self._reader = QTimer(self)
        self._reader.timeout.connect(self._read_more)
        self.entries: list[Entry] = []  # those that are listed
        self._counted: tuple[str, set[Path]] | None = None  # the count that was clicked, and its disputes
        self.views = Segmented("View", {view: view for view in (_LIST, _COUNTS)})
        self.views.chosen.connect(self._list_all)
        self.period = Segmented("Period", {period: period.label for period in Period})
        self.period.set_value(Period.ALL)
        self.period.chosen.connect(self._list_all)
        self.export_button = button(
            "Export CSV...", self._export, key="Ctrl+E", tip="These disputes, for the shift's log"
        )
        self.undated = label(tone="warning")
        self.showing = ElidedLabel(role="muted")
        self.all_button = button("Show all", self._list_all, "compact")
        self.search = text_field("Search the disputes", "Search by date, table, name, wager, error, amount or note")
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self._find)
        self.search.returnPressed.connect(self._enter)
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
        self._detail = Panel(actions, (scrolling(self.preview), 1))  # a toast at the foot would cover the buttons
        self.no_match = EmptyState("")
        folder = ElidedLabel(f"Kept in {dispute_folder(context.library)}", "small")
        self._listing = holder(row((column((self.list, 1), folder), 4), (self._detail, 3), spacing=12))
        self._pages = QStackedLayout()
        bar = row(self.views, (self.search, 1), self.period, self.export_button, spacing=12)
        self._body = holder(column(bar, row(self.showing, self.all_button, STRETCH, self.undated), (self._pages, 1)))
        self._pages.addWidget(self._listing)  # not sooner: with no parent it would open as a window
        self._pages.addWidget(self.no_match)
        self._start_button = button("Open the calculator", partial(context.go, "calculator"), "primary")
        self.empty = EmptyState("No disputes are saved yet", _HOW, self._start_button)
        self.setLayout(column(self.problems, (self._body, 1), (self.empty, 1), margin=12))
        bind(self, {"Ctrl+F": self.search.setFocus, "Ctrl+P": self._print})
        bind(self.list, {"Return": self._reopen, "Delete": self._delete}, with_focus=True)
        bind(self.search, {"Down": self._leave_search}, with_focus=True)

    @cached_property
    def counts(self) -> "CountsPage":
        from dealerpad.ui.screens.disputes.counts_page import CountsPage

        page = CountsPage(self.context)
        page.chosen.connect(self._list_counted)
        self._pages.addWidget(page)
        return page

    @property
    def current(self) -> Entry | None:
        at = self.list.currentIndex().row()
        return self.entries[at] if 0 <= at < len(self.entries) else None

    def opened(self, payload: object = None) -> None:
        before = {entry.path for entry in self._register.entries}
        self._register.reload(_READ_AT_ONCE)
        if any(entry.path not in before for entry in self._register.entries):  # one that was just saved must show
            self._counted = None
            self.views.set_value(_LIST)
        if self._register.waiting:
            self._reader.start()
        self._show_register()
        (self.search if self._register.entries else self._start_button).setFocus()

    def left(self) -> None:
        self._reader.stop()

    def _read_more(self) -> None:
        self._register.read_more(_READ_BETWEEN_EVENTS)
        if not self._register.waiting:
            self._reader.stop()
            self._show_register()

    def _show_register(self) -> None:
        shown = first_few(list(map(str, self._register.problems)), _MOST_PROBLEMS_SHOWN)
        self.problems.say(
            "\n".join(["Left as it is, because it cannot be read:", *shown]) if shown else "", warning=True
        )
        self._body.setVisible(bool(self._register.entries))
        self.empty.setVisible(not self._register.entries)
        self._fill()

    def _make_list(self) -> QTreeWidget:
        made = headed_list("Saved disputes", *_COLUMNS, wide=(2, 3))
        made.setAllColumnsShowFocus(True)
        made.header().setMaximumSectionSize(200)
        made.currentItemChanged.connect(self._show)
        made.itemDoubleClicked.connect(self._reopen)
        return made

    def _fill(self) -> None:
        before: Path | None = self.current.path if self.current else None
        self.entries = []
        self.list.clear()
        entries = self._register.matching(self.search.text(), self.period.value.start(datetime.now()))
        what, paths = self._counted or ("", None)
        self.entries = [entry for entry in entries if paths is None or entry.path in paths]
        listed = f"Showing {len(self.entries):,} of {counted(len(self._register.entries), 'dispute')}"
        is_reading = bool(self._register.waiting)  # a count or a log of only a part would mislead
        self.showing.setText(_READING if is_reading else f"{listed}. {what}" if what else listed)
        self.all_button.setVisible(bool(what))
        say(self.undated, undated_words(self.entries, self.period.value))
        self.export_button.setEnabled(bool(self.entries) and not is_reading)
        if not self.entries or (is_reading and self.views.value == _COUNTS):
            self.no_match.say(*((_READING,) if is_reading else _NO_MATCH))
            self._pages.setCurrentWidget(self.no_match)
        elif self.views.value == _COUNTS:
            self.counts.count(self.entries)
            self._pages.setCurrentWidget(self.counts)
        else:
            items = [_item(entry) for entry in self.entries]
            self.list.addTopLevelItems(items)
            self._pages.setCurrentWidget(self._listing)
            self.list.setCurrentItem(items[next((at for at, e in enumerate(self.entries) if e.path == before), 0)])

    def _find(self) -> None:
        self.entries = []  # so that each search starts from its newest match
        self._fill()

    def _list_all(self) -> None:
        self._counted = None
        self._fill()

    def _list_counted(self, what: str, entries: list[Entry]) -> None:
        self._counted = what, {entry.path for entry in entries}
        self.views.set_value(_LIST)
        self._fill()
        self.list.setFocus()

    def _show(self) -> None:
        if self.current:
            self.preview.show_entry(self.current, self.context.look)

    def _leave_search(self) -> None:
        if self.entries:
            (self.counts.dealers if self.views.value == _COUNTS else self.list).setFocus()

    def _enter(self) -> None:
        if self.current:
            self._reopen()
        else:
            self._leave_search()

    def _print(self) -> None:
        if self.current:
            self.print_buttons.print_button.click()

    def _export(self) -> None:
        from dealerpad.files.sheets import sheet_file
        from dealerpad.floor.disputes.shift_log import HEADER, log_rows

        name = f"Disputes {datetime.now():%Y-%m-%d %H%M}.csv"
        path = dialogs.ask_save(self, "Save the listed disputes for a spreadsheet", name, "CSV (*.csv)")
        if path and self.context.attempt(partial(save, path, sheet_file(HEADER, log_rows(self.entries)))):
            self.context.notify(f"Saved {counted(len(self.entries), 'dispute')} in {path.name}.")

    def _reopen(self) -> None:
        if self.current:
            self.context.go("calculator", self.current.path)

    def _train(self) -> None:
        if entry := self.current:
            self.context.attempt(lambda: self.context.go("trainer", dealt(entry.dispute)))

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
